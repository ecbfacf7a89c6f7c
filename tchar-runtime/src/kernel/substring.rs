//! Substring search: a vector filter for ordinary text, and Two-Way where that stops paying.

use super::compare::mismatch_on;
use super::scan::first_flagged;
use super::simd::Simd;
use super::two_way;
use crate::unit::Unit;

/// The first place where `needle`, which holds no NUL, stands in the text and `accept` agrees.
/// `accept` sees the matches in rising order, overlapping ones too.
///
/// The work is linear in the needle and in the text up to the answer.
#[inline]
pub(crate) fn find_slice<U: Unit>(
    text: &[U],
    needle: &[U],
    mut accept: impl FnMut(usize) -> bool,
) -> Option<usize> {
    find_accepted(text, needle, &mut accept)
}

dispatch! {
    /// `accept` is erased, so that all callers share one copy of the kernel.
    fn find_accepted<U: Unit>(text: &[U], needle: &[U], accept: &mut dyn FnMut(usize) -> bool)
        -> Option<usize> = find_slice_on;
}

#[inline(always)]
fn find_slice_on<S: Simd, U: Unit>(
    simd: S,
    text: &[U],
    needle: &[U],
    accept: &mut dyn FnMut(usize) -> bool,
) -> Option<usize> {
    /// What it costs to stop at a candidate, and what each unit passed earns, in units compared.
    const STOP: usize = 16;
    const EARNED: usize = 4;

    let (Some(&first), Some(&last)) = (needle.first(), needle.last()) else {
        return two_way::find(text, 0, needle, accept);
    };
    // The text as the needle's last unit sees it: it has one unit for each possible start.
    let ends = text.get(needle.len() - 1..)?;
    let (mut at, mut spent) = (0, 0_usize);
    loop {
        at += first_flagged(
            simd,
            (&text[at..], &ends[at..]),
            #[inline(always)]
            |(starts, ends)| {
                let candidates = simd.both(simd.holds(starts, first), simd.holds(ends, last));
                simd.either(candidates, simd.holds(starts, U::NUL))
            },
        );
        if at >= ends.len() || text[at] == U::NUL {
            return None;
        }
        let matched = mismatch_on(simd, &text[at..], needle);
        if matched == needle.len() && accept(at) {
            return Some(at);
        }
        at += 1;
        spent = spent.saturating_add(STOP + matched);
        if spent / EARNED > at + needle.len() + 4 * STOP {
            return two_way::find(text, at, needle, accept);
        }
    }
}
