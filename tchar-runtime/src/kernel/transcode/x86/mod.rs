//! UTF-8 of mixed lengths on the x86 back ends that can push chosen lanes together. They do that
//! too differently to share the vector trait.
//!
//! Every lane is worked out as if a character started there, and only the lanes where one does are
//! kept. Characters of four bytes, faults and a nearly full destination are left to the plain loops.

mod avx2;
mod avx512;

use super::utf8::FastSteps;
use crate::kernel::simd::{Avx2, Avx512, arch};

impl FastSteps for Avx512 {
    #[inline(always)]
    fn decode(self, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
        // SAFETY: `self` proves that the CPU has the features.
        unsafe { avx512::decode(self, bytes, wide) }
    }
    #[inline(always)]
    fn encode(self, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        // SAFETY: `self` proves that the CPU has the features.
        unsafe { avx512::encode(self, wide, bytes) }
    }
}

impl FastSteps for Avx2 {
    #[inline(always)]
    fn decode(self, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
        // SAFETY: `self` proves that the CPU has the features.
        unsafe { avx2::decode(self, bytes, wide) }
    }
    #[inline(always)]
    fn encode(self, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        // SAFETY: `self` proves that the CPU has the features.
        unsafe { avx2::encode(self, wide, bytes) }
    }
}
