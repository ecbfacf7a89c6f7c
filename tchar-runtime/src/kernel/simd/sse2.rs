//! SSE2, which every x86-64 CPU has.

#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

use crate::kernel::Width;
use crate::kernel::simd::{Simd, as_bytes, zero_extend};

/// Anyone may make one: this module exists only where the target has SSE2.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sse2;

impl Simd for Sse2 {
    const BYTES: usize = 16;
    type Vector = __m128i;
    type Flags = __m128i;

    #[inline(always)]
    unsafe fn read(self, source: *const u8) -> __m128i {
        // SAFETY: `self` proves SSE2, and the caller vouches for the bytes.
        unsafe { _mm_loadu_si128(source.cast()) }
    }
    #[inline(always)]
    unsafe fn write(self, dest: *mut u8, vector: __m128i) {
        // SAFETY: `self` proves SSE2, and the caller vouches for the bytes.
        unsafe { _mm_storeu_si128(dest.cast(), vector) }
    }
    // Few CPUs stop at SSE2, so its size counts for more than its speed.
    #[inline(never)]
    fn load_short<U: Width>(self, units: &[U]) -> __m128i {
        // SAFETY: the array is a whole vector.
        unsafe { self.read(zero_extend(as_bytes(units)).as_ptr()) }
    }
    #[inline(always)]
    fn splat<U: Width>(self, unit: U) -> __m128i {
        // SAFETY: `self` proves SSE2.
        unsafe {
            if U::WIDE {
                _mm_set1_epi16(unit.into() as i16)
            } else {
                _mm_set1_epi8(unit.into() as i8)
            }
        }
    }
    #[inline(always)]
    fn or(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` proves SSE2.
        unsafe { _mm_or_si128(left, right) }
    }
    #[inline(always)]
    fn xor(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` proves SSE2.
        unsafe { _mm_xor_si128(left, right) }
    }
    #[inline(always)]
    fn min<U: Width>(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` proves SSE2.
        unsafe {
            if U::WIDE {
                _mm_sub_epi16(left, _mm_subs_epu16(left, right))
            } else {
                _mm_min_epu8(left, right)
            }
        }
    }
    #[inline(always)]
    fn equal<U: Width>(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` proves SSE2.
        unsafe { if U::WIDE { _mm_cmpeq_epi16(left, right) } else { _mm_cmpeq_epi8(left, right) } }
    }
    #[inline(always)]
    fn differ<U: Width>(self, left: __m128i, right: __m128i) -> __m128i {
        self.except(self.splat(0xff_u8), self.equal::<U>(left, right))
    }
    #[inline(always)]
    fn within<U: Width>(self, vector: __m128i, first: U, last: U) -> __m128i {
        let start = self.splat(first);
        let span = self.splat(U::truncate(last.into().wrapping_sub(first.into())));
        // SAFETY: `self` proves SSE2.
        let excess = unsafe {
            if U::WIDE {
                _mm_subs_epu16(_mm_sub_epi16(vector, start), span)
            } else {
                _mm_subs_epu8(_mm_sub_epi8(vector, start), span)
            }
        };
        self.holds(excess, U::NUL)
    }
    #[inline(always)]
    fn keep<U: Width>(self, vector: __m128i, flags: __m128i) -> __m128i {
        self.both(vector, flags)
    }
    #[inline(always)]
    fn either(self, left: __m128i, right: __m128i) -> __m128i {
        self.or(left, right)
    }
    #[inline(always)]
    fn both(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: `self` proves SSE2.
        unsafe { _mm_and_si128(left, right) }
    }
    #[inline(always)]
    fn except(self, flags: __m128i, excluded: __m128i) -> __m128i {
        // SAFETY: `self` proves SSE2.
        unsafe { _mm_andnot_si128(excluded, flags) }
    }
    #[inline(always)]
    fn any(self, flags: __m128i) -> bool {
        // SAFETY: `self` proves SSE2.
        unsafe { _mm_movemask_epi8(flags) != 0 }
    }
    #[inline(always)]
    fn bits<U: Width>(self, flags: __m128i) -> u64 {
        // SAFETY: `self` proves SSE2.
        unsafe {
            let bytes = if U::WIDE { _mm_packs_epi16(flags, _mm_setzero_si128()) } else { flags };
            _mm_movemask_epi8(bytes) as u64
        }
    }
}
