//! What a scan loads its vectors from.

use super::bits::lesser;
use super::simd::Simd;
use crate::kernel::Width;

/// What a scan reads: one slice, or two side by side for as long as both last.
pub(super) trait Input<S: Simd>: Copy {
    type Unit: Width;
    type Vectors;

    /// Whether it is often shorter than a vector. If not, a glance leaves that to the whole pass.
    const IS_OFTEN_SHORT: bool = false;

    fn len(self) -> usize;

    /// The address by which the scan aligns its loads.
    fn address(self) -> usize;

    /// # Safety
    ///
    /// A whole vector lies between `at` and `len()`.
    unsafe fn read(self, simd: S, at: usize) -> Self::Vectors;

    /// The start of an input that is shorter than a vector. A slice has NULs after its end.
    fn load_short(self, simd: S) -> Self::Vectors;
}

impl<S: Simd, U: Width> Input<S> for &[U] {
    type Unit = U;
    type Vectors = S::Vector;

    const IS_OFTEN_SHORT: bool = true;

    #[inline(always)]
    fn len(self) -> usize {
        <[U]>::len(self)
    }
    #[inline(always)]
    fn address(self) -> usize {
        self.as_ptr().addr()
    }
    #[inline(always)]
    unsafe fn read(self, simd: S, at: usize) -> S::Vector {
        // SAFETY: the caller vouches that the vector lies within the slice.
        unsafe { simd.read(self.as_ptr().wrapping_add(at) as *const u8) }
    }
    #[inline(always)]
    fn load_short(self, simd: S) -> S::Vector {
        simd.load_short(self)
    }
}

impl<S: Simd, U: Width> Input<S> for (&[U], &[U]) {
    type Unit = U;
    type Vectors = (S::Vector, S::Vector);

    #[inline(always)]
    fn len(self) -> usize {
        lesser(self.0.len(), self.1.len())
    }
    #[inline(always)]
    fn address(self) -> usize {
        self.0.as_ptr().addr()
    }
    #[inline(always)]
    unsafe fn read(self, simd: S, at: usize) -> Self::Vectors {
        // SAFETY: the caller vouches that the vector lies within the shorter slice.
        unsafe { (self.0.read(simd, at), self.1.read(simd, at)) }
    }
    #[inline(always)]
    fn load_short(self, simd: S) -> Self::Vectors {
        (load_out_of_line(simd, self.0), load_out_of_line(simd, self.1))
    }
}

/// One copy of [`Simd::load`] for the scans that seldom need a short one.
#[inline(always)]
fn load_out_of_line<S: Simd, U: Width>(simd: S, units: &[U]) -> S::Vector {
    simd.out_of_line(
        #[inline(always)]
        move || simd.load(units),
    )
}
