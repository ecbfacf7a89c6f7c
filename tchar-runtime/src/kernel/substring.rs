//! Substring search, in three stages that each cost more to set up than the one before.
//!
//! 1. Tries near the start: find the next place that has the needle's first three units, and
//!    compare there. Most searches end here, without even measuring the needle.
//! 2. A vector filter finds each further place where three units of the needle stand.
//! 3. If the filter keeps stopping in vain, as it does for `aaab` in a long run of `a`, Two-Way
//!    takes over, so that no input makes the search quadratic.

use super::candidates::{first_candidate, next_candidate};
use super::{code_at, find_or_end, length, mismatch, two_way};
use crate::kernel::Width;

/// The first place where `needle` stands in the text and `accept` agrees. Both end at a NUL or
/// with their slice. `accept` sees the matches in rising order, overlapping ones too.
///
/// The work is linear in the needle and in the text up to the answer.
#[inline(always)]
pub(crate) fn find_slice<U: Width>(
    text: &[U],
    needle: &[U],
    mut accept: impl FnMut(usize) -> bool,
) -> Option<usize> {
    /// A try that fails within so many units is followed by another.
    const NEAR: usize = 64;

    let mut from = 0;
    while from < NEAR && code_at(needle, 0) != 0 {
        let at = from + first_candidate(text.get(from..)?, needle);
        if code_at(text, at) == 0 {
            return None;
        }
        if starts_with(&text[at..], needle) && accept(at) {
            return Some(at);
        }
        from = at + 1;
    }
    find_from(text, from, needle, &mut { accept })
}

/// A loop, which a literal needle unrolls to a few comparisons.
#[inline]
fn starts_with<U: Width>(text: &[U], needle: &[U]) -> bool {
    let mut matched = 0;
    loop {
        match code_at(needle, matched) {
            0 => return true,
            unit if unit == code_at(text, matched) => matched += 1,
            _ => return false,
        }
    }
}

/// As [`find_slice`], from `at` on.
fn find_from<U: Width>(
    text: &[U],
    mut at: usize,
    needle: &[U],
    accept: &mut dyn FnMut(usize) -> bool,
) -> Option<usize> {
    /// What it costs to stop at a candidate, and what each unit passed earns, in units compared.
    const STOP: usize = 16;
    const EARNED: usize = 4;

    let needle = needle.get(..length(needle))?;
    if needle.is_empty() {
        return (at..=length(text)).find(|&at| accept(at));
    }
    let mut spent = 0_usize;
    while spent / EARNED <= at + needle.len() + 4 * STOP {
        at += match text.get(at..)? {
            rest if spent == 0 && !is_common(needle[0]) => find_or_end(rest, needle[0]),
            rest => next_candidate(rest, needle),
        };
        if code_at(text, at) == 0 {
            return None;
        }
        let matched = mismatch(text.get(at..)?, needle);
        if matched == needle.len() && accept(at) {
            return Some(at);
        }
        at += 1;
        spent = spent.saturating_add(STOP + matched);
    }
    two_way::find(text, at, needle, accept)
}

/// Whether text is full of such units. A needle that starts with another, as `.txt` or `://` do,
/// mostly stands at the first place that has it, and one unit is quicker to look for than three.
#[inline(always)]
fn is_common<U: Width>(unit: U) -> bool {
    let code = U::widen(unit);
    code >= 0x41 || matches!(code as u8, b' ' | b'/' | b'0'..=b'9')
}
