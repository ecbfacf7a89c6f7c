//! The scan that finds a terminator, a unit or a difference, and is fast on long text too.
//!
//! All three are a search for a zero. The caller's probe turns each vector of the input into one
//! that is zero where the scan must stop: for a unit, `min(units, units ^ target)`.

use super::input::Input;
use super::pass::{ONE_VECTOR, Pass, in_two_passes};
use super::simd::Simd;
use super::window::{WIDEST, Window};
use crate::kernel::Width;

/// The first lane that `probe` makes zero, or the input's length. It makes a lane of NULs zero.
#[inline(always)]
pub(super) fn first_zero<S: Simd, I: Input<S>>(
    simd: S,
    input: I,
    probe: impl Fn(I::Vectors) -> S::Vector + Copy,
) -> usize {
    // The widest window of wide text spans three cache lines, and most words fit in one.
    if const { I::Unit::WIDE && S::BYTES == 32 }
        && let Some(index) = first_zero_in_pass(simd, Pass::Glance(ONE_VECTOR), input, probe)
    {
        return index;
    }
    in_two_passes::<WIDEST, _, _>(
        simd,
        #[inline(always)]
        move |pass| first_zero_in_pass(simd, pass, input, probe),
    )
}

/// As [`first_zero`], or `None` if the answer is not within the pass.
#[inline(always)]
pub(super) fn first_zero_in_pass<S: Simd, I: Input<S>>(
    simd: S,
    pass: Pass,
    input: I,
    probe: impl Fn(I::Vectors) -> S::Vector + Copy,
) -> Option<usize> {
    let mut at = pass.start(input.len());
    let mut has_skipped = matches!(pass, Pass::Glance(_));
    loop {
        if !has_skipped && at >= simd.lanes::<I::Unit>() {
            at = near_first_zero(simd, input, at, probe);
            has_skipped = true;
        }
        let window = Window::read(
            simd,
            pass,
            input,
            at,
            #[inline(always)]
            |vectors| (simd.nuls::<I::Unit>(probe(vectors)), []),
        )?;
        if window.is_last {
            return Some(at + window.len);
        }
        at = window.next;
    }
}

/// Passes over long text, four vectors a step, up to an index that is still inside the input.
/// The first `clear` lanes, at least a vector, have no zero.
#[inline(always)]
fn near_first_zero<S: Simd, I: Input<S>>(
    simd: S,
    input: I,
    clear: usize,
    probe: impl Fn(I::Vectors) -> S::Vector,
) -> usize {
    let size = input.len();
    let lanes = simd.lanes::<I::Unit>();
    // Steps start on a vector's boundary, so that no load straddles two cache lines.
    let mut at = clear - input.address() % S::BYTES / size_of::<I::Unit>();
    while at + 4 * lanes < size {
        // SAFETY: four vectors lie between `at` and the input's end.
        let (first, second, third, fourth) = unsafe {
            (
                probe(input.read(simd, at)),
                probe(input.read(simd, at + lanes)),
                probe(input.read(simd, at + 2 * lanes)),
                probe(input.read(simd, at + 3 * lanes)),
            )
        };
        // Zeros survive `min`, so one test covers all four.
        let front = simd.min::<I::Unit>(first, second);
        let back = simd.min::<I::Unit>(third, fourth);
        if simd.any(simd.nuls::<I::Unit>(simd.min::<I::Unit>(front, back))) {
            break;
        }
        at += 4 * lanes;
    }
    at
}
