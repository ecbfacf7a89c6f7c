//! The loop that the forward scans share, and arithmetic on flagged lanes.

use super::simd::Simd;
use crate::unit::Unit;

/// What a scan reads: one slice, or two side by side for as long as both last.
pub(super) trait Input<S: Simd>: Copy {
    type Unit: Unit;
    type Vectors;

    fn len(self) -> usize;

    /// The address by which the scan aligns its loads.
    fn address(self) -> usize;

    /// # Safety
    ///
    /// A whole vector lies between `at` and `len()`.
    unsafe fn read(self, simd: S, at: usize) -> Self::Vectors;

    /// All of an input that is shorter than a vector, and NULs after it.
    fn load_short(self, simd: S) -> Self::Vectors;
}

impl<S: Simd, U: Unit> Input<S> for &[U] {
    type Unit = U;
    type Vectors = S::Vector;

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
        unsafe { simd.read(self.as_ptr().add(at).cast()) }
    }
    #[inline(always)]
    fn load_short(self, simd: S) -> S::Vector {
        simd.load(self)
    }
}

impl<S: Simd, U: Unit> Input<S> for (&[U], &[U]) {
    type Unit = U;
    type Vectors = (S::Vector, S::Vector);

    #[inline(always)]
    fn len(self) -> usize {
        self.0.len().min(self.1.len())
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
        let len = Input::<S>::len(self);
        (simd.load_compact(&self.0[..len]), simd.load_compact(&self.1[..len]))
    }
}

/// The first lane that `probe` flags, or the input's length. `probe` flags a lane of NULs.
#[inline(always)]
pub(super) fn first_flagged<S: Simd, I: Input<S>>(
    simd: S,
    input: I,
    probe: impl Fn(I::Vectors) -> S::Flags,
) -> usize {
    let (len, lanes) = (input.len(), simd.lanes::<I::Unit>());
    if len < lanes {
        return first_bit(simd.bits::<I::Unit>(probe(input.load_short(simd))));
    }
    // SAFETY: `len >= lanes`.
    let flags = probe(unsafe { input.read(simd, 0) });
    if simd.any(flags) {
        return first_bit(simd.bits::<I::Unit>(flags));
    }

    // Steps start on a vector's boundary, so that no load straddles two cache lines. But the last
    // one ends with the input, and overlaps lanes that were not flagged.
    let mut at = lanes - input.address() % S::BYTES / size_of::<I::Unit>();
    if let Some(last) = len.checked_sub(4 * lanes) {
        loop {
            at = at.min(last);
            // SAFETY: `at <= len - 4 * lanes`.
            let (first_half, second_half) = unsafe {
                (
                    simd.either(probe(input.read(simd, at)), probe(input.read(simd, at + lanes))),
                    simd.either(
                        probe(input.read(simd, at + 2 * lanes)),
                        probe(input.read(simd, at + 3 * lanes)),
                    ),
                )
            };
            if simd.any(simd.either(first_half, second_half)) {
                at += if simd.any(first_half) { 0 } else { 2 * lanes };
                break;
            }
            if at == last {
                return len;
            }
            at += 4 * lanes;
        }
    }
    let last = len - lanes;
    loop {
        at = at.min(last);
        // SAFETY: `at <= len - lanes`.
        let flags = probe(unsafe { input.read(simd, at) });
        if simd.any(flags) {
            return at + first_bit(simd.bits::<I::Unit>(flags));
        }
        if at == last {
            return len;
        }
        at += lanes;
    }
}

/// The lowest set bit, or 64.
#[inline(always)]
pub(super) fn first_bit(bits: u64) -> usize {
    bits.trailing_zeros() as usize
}

/// The highest set bit of `bits`, which is not 0.
#[inline(always)]
pub(super) fn last_bit(bits: u64) -> usize {
    63 - bits.leading_zeros() as usize
}

/// The lanes before the first of `terminators`; all lanes if there is none.
#[inline(always)]
pub(super) fn before_first(terminators: u64) -> u64 {
    !terminators & terminators.wrapping_sub(1)
}
