//! SSE2, which the target promises. No kernel is dispatched to it: it reads the
//! [head](crate::kernel::head) of a text.

use super::arch::*;
use crate::kernel::Width;
use crate::kernel::simd::{Simd, as_bytes};

/// Anyone may make one: this module exists only where the target has SSE2.
#[derive(Clone, Copy)]
pub(crate) struct Sse2;

impl Simd for Sse2 {
    const BYTES: usize = 16;
    type Vector = __m128i;
    type Flags = __m128i;

    #[inline(always)]
    fn load_short<U: Width>(self, units: &[U]) -> __m128i {
        let mut bytes = [0; Self::BYTES];
        bytes[..size_of_val(units)].copy_from_slice(as_bytes(units));
        self.load(&bytes)
    }
    #[inline(always)]
    fn splat<U: Width>(self, unit: U) -> __m128i {
        let code = U::widen(unit);
        // SAFETY: the target has SSE2.
        unsafe { if U::WIDE { _mm_set1_epi16(code as i16) } else { _mm_set1_epi8(code as i8) } }
    }
    #[inline(always)]
    fn or(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: the target has SSE2.
        unsafe { _mm_or_si128(left, right) }
    }
    #[inline(always)]
    fn xor(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: the target has SSE2.
        unsafe { _mm_xor_si128(left, right) }
    }
    #[inline(always)]
    fn min<U: Width>(self, left: __m128i, right: __m128i) -> __m128i {
        // SAFETY: the target has SSE2.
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
        // SAFETY: the target has SSE2.
        unsafe { if U::WIDE { _mm_cmpeq_epi16(left, right) } else { _mm_cmpeq_epi8(left, right) } }
    }
    #[inline(always)]
    fn differ<U: Width>(self, left: __m128i, right: __m128i) -> __m128i {
        self.except(self.splat(0xff_u8), self.equal::<U>(left, right))
    }
    #[inline(always)]
    fn within<U: Width>(self, vector: __m128i, first: U, last: U) -> __m128i {
        let start = self.splat(first);
        let span = self.splat(U::truncate(U::widen(last).wrapping_sub(U::widen(first))));
        // SAFETY: the target has SSE2.
        let excess = unsafe {
            if U::WIDE {
                _mm_subs_epu16(_mm_sub_epi16(vector, start), span)
            } else {
                _mm_subs_epu8(_mm_sub_epi8(vector, start), span)
            }
        };
        self.nuls::<U>(excess)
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
        // SAFETY: the target has SSE2.
        unsafe { _mm_and_si128(left, right) }
    }
    #[inline(always)]
    fn except(self, flags: __m128i, excluded: __m128i) -> __m128i {
        // SAFETY: the target has SSE2.
        unsafe { _mm_andnot_si128(excluded, flags) }
    }
    #[inline(always)]
    fn any(self, flags: __m128i) -> bool {
        self.bits::<u8>(flags) != 0
    }
    #[inline(always)]
    fn bits<U: Width>(self, flags: __m128i) -> u64 {
        if U::WIDE {
            return self.bits_of_two::<U>(flags, self.splat(0_u8));
        }
        // SAFETY: the target has SSE2.
        unsafe { _mm_movemask_epi8(flags) as u32 as u64 }
    }
    #[inline(always)]
    fn bits_of_two<U: Width>(self, first: __m128i, second: __m128i) -> u64 {
        // SAFETY: the target has SSE2.
        let bits = |flags| unsafe { _mm_movemask_epi8(flags) as u32 as u64 };
        if U::WIDE {
            // SAFETY: as above.
            bits(unsafe { _mm_packs_epi16(first, second) })
        } else {
            bits(first) | bits(second) << 16
        }
    }
}
