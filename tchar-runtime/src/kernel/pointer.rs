//! Measures text that only a pointer leads to.

use crate::kernel::Width;

/// The units before the first NUL.
///
/// As C's `strlen` does, it reads the aligned 16 bytes around each unit, which lie in that unit's
/// page. Rust allows that only to assembly.
///
/// # Safety
///
/// `start` is aligned and leads to readable units that end with a NUL.
#[cfg(all(target_feature = "sse2", not(miri)))]
#[inline]
pub(crate) unsafe fn length_from_pointer<U: Width>(start: *const U) -> usize {
    use super::bits::first_bit;
    use super::simd::arch::*;

    const BLOCK: usize = 16;

    // One bit for each byte of the NULs in the block.
    let nuls_of = |block: *const U| {
        // SAFETY: the target has SSE2. The block is aligned and holds a unit of the text, so its
        // page can be read.
        unsafe {
            let units;
            core::arch::asm!(
                "movdqa {}, [{}]",
                lateout(xmm_reg) units,
                in(reg) block,
                options(pure, readonly, nostack, preserves_flags),
            );
            let nul = _mm_setzero_si128();
            let nuls =
                if U::WIDE { _mm_cmpeq_epi16(units, nul) } else { _mm_cmpeq_epi8(units, nul) };
            _mm_movemask_epi8(nuls) as u64
        }
    };
    let before = start.addr() % BLOCK;
    let mut offset = 0;
    let mut next = BLOCK - before;
    let mut nuls = nuls_of(start.wrapping_byte_sub(before)) >> before;
    while nuls == 0 {
        offset = next;
        next += BLOCK;
        nuls = nuls_of(start.wrapping_byte_add(offset));
    }
    (offset + first_bit(nuls)) / size_of::<U>()
}

/// The units before the first NUL.
///
/// # Safety
///
/// `start` is aligned and leads to readable units that end with a NUL.
#[cfg(any(not(target_feature = "sse2"), miri))]
#[inline]
pub(crate) unsafe fn length_from_pointer<U: Width>(start: *const U) -> usize {
    let mut len = 0;
    // SAFETY: the caller vouches for every unit up to the first NUL, where the loop stops.
    while unsafe { *start.add(len) } != U::NUL {
        len += 1;
    }
    len
}
