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
    use super::simd::{Simd, Sse2};

    let nuls_of = |block: *const U| {
        let units;
        // SAFETY: the block is aligned and holds a unit of the text, so its page can be read.
        unsafe {
            core::arch::asm!(
                "movdqa {}, [{}]",
                lateout(xmm_reg) units,
                in(reg) block,
                options(pure, readonly, nostack, preserves_flags),
            );
        }
        Sse2.bits::<U>(Sse2.nuls::<U>(units))
    };
    let before = start.addr() % Sse2::BYTES / size_of::<U>();
    let mut at = 0;
    let mut next = Sse2.lanes::<U>() - before;
    let mut nuls = nuls_of(start.wrapping_sub(before)) >> before;
    while nuls == 0 {
        (at, next) = (next, next + Sse2.lanes::<U>());
        nuls = nuls_of(start.wrapping_add(at));
    }
    at + first_bit(nuls)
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
