//! Scans text in two passes: a glance at its start, and then, if need be, a loop over the rest.
//!
//! Most strings are short enough for one window. A glance reads that one window without a loop, so
//! the length of the string decides no branch, and the CPU has nothing to mispredict. The loop for
//! long text is a function of its own, so that short text does not pay for setting it up.
//!
//! A kernel writes its scan once, as a closure that takes a [`Pass`]. The closure is compiled for
//! each pass, and in a glance the compiler finds that its loop runs only once.

use super::simd::Simd;

/// The width of a glance at a single vector: widths count units, and are rounded up to a vector.
/// It suits text that is mostly short, or that a scan mostly leaves early.
pub(super) const ONE_VECTOR: usize = 1;

/// How much of its input a scan reads.
#[derive(Clone, Copy)]
pub(super) enum Pass {
    /// One window of this many units, or of one vector if that has more.
    Glance(usize),
    /// All of it, after a glance at this many units gave no answer.
    Whole { glanced: usize },
}

impl Pass {
    /// Where to start in an input of `size` units, for a scan that remembers nothing from one
    /// window to the next, and so need not read again what the glance has read. If the glance gave
    /// no answer for an input no longer than itself, it has read nothing.
    #[inline(always)]
    pub(super) fn start(self, size: usize) -> usize {
        match self {
            Self::Whole { glanced } if glanced < size => glanced,
            _ => 0,
        }
    }
}

/// Whether a back end glances at all. With vectors of 16 bytes it is not worth the code.
pub(super) const fn glances<S: Simd>() -> bool {
    S::BYTES >= 32
}

/// Runs `scan` on one window of `WIDTH` units, and on the whole input if that gives no answer.
#[inline(always)]
pub(super) fn in_two_passes<const WIDTH: usize, S: Simd, T>(
    simd: S,
    scan: impl Fn(Pass) -> Option<T>,
) -> T {
    if const { glances::<S>() }
        && let Some(answer) = scan(Pass::Glance(WIDTH))
    {
        return answer;
    }
    simd.out_of_line(
        #[inline(always)]
        move || {
            let glanced = if glances::<S>() { WIDTH } else { 0 };
            scan(Pass::Whole { glanced }).expect("the two passes get every window between them")
        },
    )
}
