//! Substring search, in three stages that each cost more to set up than the one before.
//!
//! 1. One try: find the first place near the start that has the needle's first three units, and
//!    compare there. Most searches end here, without even measuring the needle.
//! 2. A vector filter finds each further place where three units of the needle stand.
//! 3. If the filter keeps stopping in vain, as it does for `aaab` in a long run of `a`, Two-Way
//!    takes over, so that no input makes the search quadratic.

use core::hint::select_unpredictable;

use super::bits::{first_bit, lesser};
use super::input::Input;
use super::simd::Simd;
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
    let has_vector = text.len() >= 32 / size_of::<U>() + 2;
    let from = match if has_vector { try_long(text, needle) } else { try_short(text, needle) } {
        Tried::Nowhere => return None,
        Tried::Match(at) if accept(at) => return Some(at),
        Tried::Match(at) => at + 1,
        Tried::NotBefore(at) => at,
    };
    find_from(text, from, needle, &mut { accept })
}

/// The units that the try looks at. Few paths and lines have more.
const NEAR: usize = 130;

enum Tried {
    Nowhere,
    Match(usize),
    /// The text has no NUL before this index, and no match.
    NotBefore(usize),
}

dispatch! {
    fn try_long<U: Width>(text: &[U], needle: &[U]) -> Tried
        = try_on up to 32 bytes, else try_short(text, needle);

    /// The text's end, the slice's, or an index that holds the needle's first unit and is not after
    /// its first match. `needle` is not empty and holds no NUL.
    fn next_candidate<U: Width>(text: &[U], needle: &[U]) -> usize
        = next_candidate_on up to 32 bytes, else next_first_unit(text, needle);
}

on_target_vectors! {
    #[inline(never)]
    fn try_short<U: Width>(text: &[U], needle: &[U]) -> Tried = try_on, else try_first_unit(text, needle);
}

#[inline(always)]
fn try_on<S: Simd, U: Width>(simd: S, text: &[U], needle: &[U]) -> Tried {
    if text.len() < simd.lanes::<U>() + 2 {
        return try_by_units(text, needle);
    }
    let Some((wanted, reach)) = first_units(needle) else { return try_first_unit(text, needle) };
    match filter(simd, &text[..lesser(text.len(), NEAR)], wanted, reach) {
        Some(at) => tried_at(text, at, needle, reach + 1),
        None if text.len() > NEAR => Tried::NotBefore(NEAR - 2),
        None => Tried::Nowhere,
    }
}

/// For text that fills no vector.
#[inline(never)]
fn try_by_units<U: Width>(text: &[U], needle: &[U]) -> Tried {
    let first @ 1.. = code_at(needle, 0) else { return Tried::NotBefore(0) };
    let mut at = 0;
    while let unit @ 1.. = code_at(text, at) {
        if unit == first
            && let found @ Tried::Match(_) = tried_at(text, at, needle, 1)
        {
            return found;
        }
        at += 1;
    }
    Tried::Nowhere
}

/// The needle's first two units and the last of its first three, and the index of that.
#[inline(always)]
fn first_units<U: Width>(needle: &[U]) -> Option<([U; 3], usize)> {
    let &[first, second, ref rest @ ..] = needle else { return None };
    if first.min(second) == U::NUL {
        return None;
    }
    Some(match *rest {
        [third, ..] if third != U::NUL => ([first, second, third], 2),
        _ => ([first, second, second], 1),
    })
}

#[inline(never)]
fn try_first_unit<U: Width>(text: &[U], needle: &[U]) -> Tried {
    if code_at(needle, 0) == 0 {
        Tried::NotBefore(0)
    } else {
        tried_at(text, next_first_unit(text, needle), needle, 1)
    }
}

/// Whether the needle stands at `at`, which holds its first `matched` units or is the end.
#[inline(always)]
fn tried_at<U: Width>(text: &[U], at: usize, needle: &[U], mut matched: usize) -> Tried {
    if code_at(text, at) == 0 {
        return Tried::Nowhere;
    }
    loop {
        match code_at(needle, matched) {
            0 => return Tried::Match(at),
            unit if unit == code_at(text, at + matched) => matched += 1,
            _ => return Tried::NotBefore(at + 1),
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
            rest if spent == 0 && !is_common(code_at(needle, 0)) => next_first_unit(rest, needle),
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
fn is_common(code: u32) -> bool {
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
            filter(simd, text, [first, second, last], needle.len() - 1).unwrap_or(text.len())
        }
        _ => next_first_unit(text, needle),
    }
}

/// The first index that holds NUL, or the first of `wanted` with the second next to it and the
/// third `reach` units on. A vector follows the first `reach` units.
#[inline(always)]
fn filter<S: Simd, U: Width>(simd: S, text: &[U], wanted: [U; 3], reach: usize) -> Option<usize> {
    let lanes = simd.lanes::<U>();
    assert!(reach > 0 && text.len() >= lanes + reach);
    let wanted = [simd.splat(wanted[0]), simd.splat(wanted[1]), simd.splat(wanted[2])];
    let last = text.len() - reach - lanes;
    // Most text ends within a vector, and a second one might be in another cache line.
    // SAFETY: a vector follows `reach`.
    let found = simd.nuls::<U>(unsafe { zero_at_stops(simd, text, 0, wanted, reach) });
    if simd.any(found) {
        return Some(first_bit(simd.bits::<U>(found)));
    }
    let mut at = lanes;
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
            return Some(select_unpredictable(
                in_front != 0,
                front + first_bit(in_front),
                back + first_bit(in_back),
            ));
        }
        if back == last {
            return None;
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
