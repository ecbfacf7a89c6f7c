//! AVX2, with the bit instructions that came with it.

use super::arch::*;
use super::stays_in_page;
use crate::kernel::Width;
use crate::kernel::simd::{Simd, as_bytes};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Avx2(());

impl Avx2 {
    pub(crate) fn detect() -> Option<Self> {
        super::has_avx2().then_some(Self(()))
    }

    /// # Safety
    ///
    /// [`detect`](Self::detect) has succeeded.
    #[inline(always)]
    pub(crate) unsafe fn new_unchecked() -> Self {
        Self(())
    }
}

impl Simd for Avx2 {
    const BYTES: usize = 32;
    type Vector = __m256i;
    type Flags = __m256i;

    #[inline(always)]
    fn load_short<U: Width>(self, units: &[U]) -> __m256i {
        let bytes = as_bytes(units);
        let Some(last) = bytes.len().checked_sub(1) else { return self.splat(0_u8) };
        // The mask works on words of four bytes, so the bytes after the last word go in apart.
        let whole = bytes.len() & !3;
        let rest = if U::WIDE {
            units[units.len() - 1].into()
        } else {
            let byte = |index: usize| bytes[last.min(whole + index)];
            u32::from_le_bytes([byte(0), byte(1), bytes[last], 0])
        };
        let in_words = self.leading_ones(whole);
        let in_slice = self.leading_ones(bytes.len());
        // SAFETY: `self` proves AVX2, and each mask lets only the slice's whole words be read.
        unsafe {
            let words = if stays_in_page(bytes, Self::BYTES) {
                _mm256_maskload_epi32(bytes.as_ptr().cast(), in_words)
            } else {
                // The vector that ends with the words starts in their page, and is then turned.
                let before = Self::BYTES - whole;
                let mask = self.except(self.splat(0xff_u8), self.leading_ones(before));
                let ending =
                    _mm256_maskload_epi32(bytes.as_ptr().wrapping_sub(before).cast(), mask);
                let places = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
                let turn = _mm256_set1_epi32(before as i32 / 4);
                _mm256_permutevar8x32_epi32(ending, _mm256_add_epi32(places, turn))
            };
            self.or(words, self.both(_mm256_set1_epi32(rest as i32), self.xor(in_words, in_slice)))
        }
    }
    // On `run` the attribute would not be heeded, because of its features.
    #[inline(never)]
    fn out_of_line<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn run<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the CPU has these features.
        unsafe { run(work) }
    }
    #[inline(always)]
    fn splat<U: Width>(self, unit: U) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe {
            if U::WIDE {
                _mm256_set1_epi16(unit.into() as i16)
            } else {
                _mm256_set1_epi8(unit.into() as i8)
            }
        }
    }
    #[inline(always)]
    fn or(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_or_si256(left, right) }
    }
    #[inline(always)]
    fn xor(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_xor_si256(left, right) }
    }
    #[inline(always)]
    fn min<U: Width>(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe {
            if U::WIDE { _mm256_min_epu16(left, right) } else { _mm256_min_epu8(left, right) }
        }
    }
    #[inline(always)]
    fn equal<U: Width>(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe {
            if U::WIDE { _mm256_cmpeq_epi16(left, right) } else { _mm256_cmpeq_epi8(left, right) }
        }
    }
    #[inline(always)]
    fn differ<U: Width>(self, left: __m256i, right: __m256i) -> __m256i {
        self.except(self.splat(0xff_u8), self.equal::<U>(left, right))
    }
    #[inline(always)]
    fn within<U: Width>(self, vector: __m256i, first: U, last: U) -> __m256i {
        let start = self.splat(first);
        let span = self.splat(U::truncate(last.into().wrapping_sub(first.into())));
        // SAFETY: `self` proves AVX2.
        let excess = unsafe {
            if U::WIDE {
                _mm256_subs_epu16(_mm256_sub_epi16(vector, start), span)
            } else {
                _mm256_subs_epu8(_mm256_sub_epi8(vector, start), span)
            }
        };
        self.nuls::<U>(excess)
    }
    #[inline(always)]
    fn keep<U: Width>(self, vector: __m256i, flags: __m256i) -> __m256i {
        self.both(vector, flags)
    }
    #[inline(always)]
    fn either(self, left: __m256i, right: __m256i) -> __m256i {
        self.or(left, right)
    }
    #[inline(always)]
    fn both(self, left: __m256i, right: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_and_si256(left, right) }
    }
    #[inline(always)]
    fn except(self, flags: __m256i, excluded: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_andnot_si256(excluded, flags) }
    }
    #[inline(always)]
    fn any(self, flags: __m256i) -> bool {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_movemask_epi8(flags) != 0 }
    }
    #[inline(always)]
    fn bits<U: Width>(self, flags: __m256i) -> u64 {
        // SAFETY: `self` proves AVX2.
        unsafe {
            if U::WIDE {
                let low = _mm256_castsi256_si128(flags);
                let high = _mm256_extracti128_si256::<1>(flags);
                _mm_movemask_epi8(_mm_packs_epi16(low, high)) as u64
            } else {
                u64::from(_mm256_movemask_epi8(flags) as u32)
            }
        }
    }
    #[inline(always)]
    fn bits_of_two<U: Width>(self, first: __m256i, second: __m256i) -> u64 {
        if !U::WIDE {
            return self.bits::<u8>(first) | self.bits::<u8>(second) << 32;
        }
        // SAFETY: `self` proves AVX2.
        let packed =
            unsafe { _mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(first, second)) };
        self.bits::<u8>(packed)
    }
}
