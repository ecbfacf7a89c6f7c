//! AVX-512 (BW, VL, VBMI and VBMI2), whose masked loads take short text in one step.

use super::arch::*;
use super::{Avx2, stays_in_page};
use crate::kernel::Width;
use crate::kernel::simd::{Simd, as_bytes};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Avx512(());

impl Avx512 {
    pub(crate) fn detect() -> Option<Self> {
        super::has_avx512().then_some(Self(()))
    }

    /// # Safety
    ///
    /// [`detect`](Self::detect) has succeeded.
    #[inline(always)]
    pub(crate) unsafe fn new_unchecked() -> Self {
        Self(())
    }

    #[inline(always)]
    pub(crate) fn as_avx2(self) -> Avx2 {
        // SAFETY: `detect` asks for AVX2 too.
        unsafe { Avx2::new_unchecked() }
    }

    /// Fills `room` from the start of `vector`, up to 64 bytes.
    #[inline(always)]
    pub(crate) fn store_up_to<U: Width>(self, room: &mut [U], vector: __m512i) {
        if room.len() >= self.lanes::<U>() {
            self.store(room, vector);
        } else if stays_in_page(room, Self::BYTES) {
            let mask = bits_below(size_of_val(room));
            // SAFETY: `self` proves AVX-512, the mask lets only `room` be written, and any bits
            // are valid units.
            unsafe { _mm512_mask_storeu_epi8(room.as_mut_ptr().cast(), mask, vector) }
        } else if !room.is_empty() {
            let mut units = [U::NUL; Self::BYTES];
            self.store(&mut units, vector);
            room.copy_from_slice(&units[..room.len()]);
        }
    }
}

impl Simd for Avx512 {
    const BYTES: usize = 64;
    type Vector = __m512i;
    type Flags = u64;

    #[inline(always)]
    fn load_short<U: Width>(self, units: &[U]) -> __m512i {
        let bytes = as_bytes(units);
        if !stays_in_page(bytes, Self::BYTES) {
            // SAFETY: the array is a whole vector.
            return unsafe { self.read(padded(bytes).as_ptr()) };
        }
        // SAFETY: `self` proves AVX-512, and the mask lets only the slice be read.
        unsafe { _mm512_maskz_loadu_epi8(bits_below(bytes.len()), bytes.as_ptr().cast()) }
    }
    // On `run` the attribute would not be heeded, because of its features.
    #[inline(never)]
    fn out_of_line<T>(self, work: impl FnOnce() -> T) -> T {
        #[target_feature(
            enable = "avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi1,bmi2,lzcnt,popcnt"
        )]
        fn run<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: `self` proves that the CPU has these features.
        unsafe { run(work) }
    }
    #[inline(always)]
    fn splat<U: Width>(self, unit: U) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe {
            if U::WIDE {
                _mm512_set1_epi16(unit.into() as i16)
            } else {
                _mm512_set1_epi8(unit.into() as i8)
            }
        }
    }
    #[inline(always)]
    fn or(self, left: __m512i, right: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_or_si512(left, right) }
    }
    #[inline(always)]
    fn xor(self, left: __m512i, right: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_xor_si512(left, right) }
    }
    #[inline(always)]
    fn min<U: Width>(self, left: __m512i, right: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe {
            if U::WIDE { _mm512_min_epu16(left, right) } else { _mm512_min_epu8(left, right) }
        }
    }
    #[inline(always)]
    fn equal<U: Width>(self, left: __m512i, right: __m512i) -> u64 {
        // SAFETY: `self` proves AVX-512.
        unsafe {
            if U::WIDE {
                _mm512_cmpeq_epi16_mask(left, right).into()
            } else {
                _mm512_cmpeq_epi8_mask(left, right)
            }
        }
    }
    #[inline(always)]
    fn differ<U: Width>(self, left: __m512i, right: __m512i) -> u64 {
        // SAFETY: `self` proves AVX-512.
        unsafe {
            if U::WIDE {
                _mm512_cmpneq_epi16_mask(left, right).into()
            } else {
                _mm512_cmpneq_epi8_mask(left, right)
            }
        }
    }
    #[inline(always)]
    fn within<U: Width>(self, vector: __m512i, first: U, last: U) -> u64 {
        let start = self.splat(first);
        let span = self.splat(U::truncate(last.into().wrapping_sub(first.into())));
        // SAFETY: `self` proves AVX-512.
        unsafe {
            if U::WIDE {
                _mm512_cmple_epu16_mask(_mm512_sub_epi16(vector, start), span).into()
            } else {
                _mm512_cmple_epu8_mask(_mm512_sub_epi8(vector, start), span)
            }
        }
    }
    #[inline(always)]
    fn keep<U: Width>(self, vector: __m512i, flags: u64) -> __m512i {
        // SAFETY: `self` proves AVX-512.
        unsafe {
            if U::WIDE {
                _mm512_maskz_mov_epi16(flags as u32, vector)
            } else {
                _mm512_maskz_mov_epi8(flags, vector)
            }
        }
    }
    #[inline(always)]
    fn either(self, left: u64, right: u64) -> u64 {
        left | right
    }
    #[inline(always)]
    fn both(self, left: u64, right: u64) -> u64 {
        left & right
    }
    #[inline(always)]
    fn except(self, flags: u64, excluded: u64) -> u64 {
        flags & !excluded
    }
    #[inline(always)]
    fn any(self, flags: u64) -> bool {
        flags != 0
    }
    #[inline(always)]
    fn bits<U: Width>(self, flags: u64) -> u64 {
        flags
    }
}

#[cold]
fn padded(bytes: &[u8]) -> [u8; Avx512::BYTES] {
    let mut vector = [0; Avx512::BYTES];
    vector[..bytes.len()].copy_from_slice(bytes);
    vector
}

/// The `count` lowest bits, for a `count` below 64.
#[inline(always)]
fn bits_below(count: usize) -> u64 {
    (1 << (count % 64)) - 1
}
