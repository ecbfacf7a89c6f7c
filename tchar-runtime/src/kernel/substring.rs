//! Substring search, in three stages that each cost more to set up than the one before.
//!
//! 1. Most searches end [near the start](super::near_start).
//! 2. A vector filter finds each further place where three units of the needle stand.
//! 3. If the filter keeps stopping in vain, as it does for `aaab` in a long run of `a`, Two-Way
//!    takes over, so that no input makes the search quadratic.

use core::hint::select_unpredictable;

use super::bits::{first_bit, lesser};
use super::input::Input;
use super::near_start::first_match;
use super::simd::Simd;
use super::{code_at, find_or_end, length, mismatch, two_way};
use crate::kernel::Width;

/// The first place where `needle` stands in the text and `accept` agrees. The text ends at a
/// NUL or with its slice, and `needle` holds no NUL. `accept` sees the matches in rising order, overlapping ones too.
///
/// The work is linear in the needle and in the text up to the answer.
#[inline(always)]
pub(crate) fn find_slice<U: Width>(
    text: &[U],
    needle: &[U],
    mut accept: impl FnMut(usize) -> bool,
) -> Option<usize> {
    let first = first_match(text, needle)?;
    if accept(first) { Some(first) } else { find_from(text, first + 1, needle, &mut { accept }) }
}

dispatch! {
    /// The text's end, the slice's, or an index that holds the needle's first unit and is not after
    /// its first match. `needle` is not empty.
    fn next_candidate<U: Width>(text: &[U], needle: &[U]) -> usize
        = next_candidate_on up to 32 bytes, else next_first_unit(text, needle);
}

/// As [`find_slice`], from `at` on.
pub(super) fn find_from<U: Width>(
    text: &[U],
    mut at: usize,
    needle: &[U],
    accept: &mut dyn FnMut(usize) -> bool,
) -> Option<usize> {
    /// What it costs to stop at a candidate, and what each unit passed earns, in units compared.
    const STOP: usize = 16;
    const EARNED: usize = 4;

    if needle.is_empty() {
        return (at..=length(text)).find(|&at| accept(at));
    }
    let mut spent = 0_usize;
    while spent / EARNED <= at + needle.len() + 4 * STOP {
        at += match text.get(at..)? {
            rest if spent == 0 && !is_common(needle[0]) => next_first_unit(rest, needle),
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
pub(super) fn is_common<U: Width>(unit: U) -> bool {
    let code = U::widen(unit);
    code >= 0x41 || matches!(code as u8, b' ' | b'/' | b'0'..=b'9')
}

#[inline(always)]
fn next_first_unit<U: Width>(text: &[U], needle: &[U]) -> usize {
    find_or_end(text, needle[0])
}

#[inline(always)]
fn next_candidate_on<S: Simd, U: Width>(simd: S, text: &[U], needle: &[U]) -> usize {
    match *needle {
        [first, second, .., last] | [first, second @ last]
            if text.len() >= simd.lanes::<U>() + needle.len() =>
        {
            filter(simd, text, [first, second, last], needle.len() - 1)
        }
        _ => next_first_unit(text, needle),
    }
}

/// The first index that holds NUL, or the first of `wanted` with the second next to it and the
/// third `reach` units on; else the slice's length. A vector follows the first `reach` units.
#[inline(always)]
fn filter<S: Simd, U: Width>(simd: S, text: &[U], wanted: [U; 3], reach: usize) -> usize {
    let lanes = simd.lanes::<U>();
    assert!(reach > 0 && text.len() >= lanes + reach);
    let wanted = [simd.splat(wanted[0]), simd.splat(wanted[1]), simd.splat(wanted[2])];
    let last = text.len() - reach - lanes;
    let mut at = 0;
    loop {
        let front = lesser(at, last);
        let back = lesser(at + lanes, last);
        // SAFETY: a vector follows `last + reach`, and neither start is after `last`.
        let (in_front, in_back) = unsafe {
            (
                zero_at_stops(simd, text, front, wanted, reach),
                zero_at_stops(simd, text, back, wanted, reach),
            )
        };
        if simd.any(simd.nuls::<U>(simd.min::<U>(in_front, in_back))) {
            let in_front = simd.bits::<U>(simd.nuls::<U>(in_front));
            let in_back = simd.bits::<U>(simd.nuls::<U>(in_back));
            return select_unpredictable(
                in_front != 0,
                front + first_bit(in_front),
                back + first_bit(in_back),
            );
        }
        if back == last {
            return text.len();
        }
        at += 2 * lanes;
    }
}

/// The vector at `at`, with zeros where [`filter`] stops.
///
/// # Safety
///
/// `reach` is not 0, and the text has a vector from `at + reach` on.
#[inline(always)]
unsafe fn zero_at_stops<S: Simd, U: Width>(
    simd: S,
    text: &[U],
    at: usize,
    wanted: [S::Vector; 3],
    reach: usize,
) -> S::Vector {
    // SAFETY: the caller vouches for the last of these vectors.
    let [firsts, seconds, thirds] =
        unsafe { [text.read(simd, at), text.read(simd, at + 1), text.read(simd, at + reach)] };
    let pairs = simd.or(simd.xor(firsts, wanted[0]), simd.xor(seconds, wanted[1]));
    simd.min::<U>(firsts, simd.or(pairs, simd.xor(thirds, wanted[2])))
}
