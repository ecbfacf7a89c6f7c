//! Passes over the text in which a needle cannot start, by three of the needle's units.
//!
//! A *candidate* is an index with no NUL before it, and no match. The text's end is one too.

use core::hint::select_unpredictable;

use super::bits::{first_bit, lesser};
use super::input::Input;
use super::simd::Simd;
use super::{code_at, find_or_end};
use crate::kernel::Width;

/// The places that [`in_buffer`] tries. Few paths and lines are longer.
const PLACES: usize = 96;
/// Those, and two more units of a needle.
const BUFFER: usize = PLACES + 2;

/// A candidate for a needle that is not empty, and whose end may not have been looked for. It is
/// mostly the match, unless that is far from the start.
#[inline(always)]
pub(super) fn first_candidate<U: Width>(text: &[U], needle: &[U]) -> usize {
    let start = match *needle {
        [_, second, third, ..] if second != U::NUL && third != U::NUL => &needle[..3],
        [_, second, ..] if second != U::NUL => &needle[..2],
        _ => &needle[..1],
    };
    match text.first_chunk() {
        Some(buffer) if start.len() > 1 => in_buffer(buffer, start),
        _ => next_candidate(text, start),
    }
}

/// A candidate that has the needle's first unit, or is the end. `needle` is not empty and holds no NUL.
#[inline(always)]
pub(super) fn next_candidate<U: Width>(text: &[U], needle: &[U]) -> usize {
    if text.len() >= 32 / size_of::<U>() + needle.len() {
        in_long(text, needle)
    } else {
        in_short(text, needle)
    }
}

dispatch! {
    /// `start` is the needle's first two or three units.
    fn in_buffer<U: Width>(text: &[U; BUFFER], start: &[U]) -> usize
        = in_buffer_on up to 32 bytes, else next_in_plain_buffer(text, start);

    fn in_long<U: Width>(text: &[U], needle: &[U]) -> usize
        = filter_on up to 32 bytes, else in_short(text, needle);
}

on_target_vectors! {
    #[inline(never)]
    fn in_short<U: Width>(text: &[U], needle: &[U]) -> usize = filter_on, else by_units(text, needle);
}

/// A match may start in the last two units, and go on beyond them.
fn next_in_plain_buffer<U: Width>(text: &[U; BUFFER], start: &[U]) -> usize {
    lesser(in_short(text, start), PLACES)
}

/// The size is known, so the loop unrolls, and has nothing to test but what it finds.
#[inline(always)]
fn in_buffer_on<S: Simd, U: Width>(simd: S, text: &[U; BUFFER], start: &[U]) -> usize {
    let lanes = simd.lanes::<U>();
    let reach @ (1 | 2) = start.len().wrapping_sub(1) else { return 0 };
    let wanted = [simd.splat(start[0]), simd.splat(start[1]), simd.splat(start[reach])];
    for step in 0..PLACES / lanes {
        // SAFETY: the vector lies within the places, and the buffer has `reach` units after those.
        let found =
            simd.nuls::<U>(unsafe { zero_at_stops(simd, text, step * lanes, wanted, reach) });
        if simd.any(found) {
            return step * lanes + first_bit(simd.bits::<U>(found));
        }
    }
    PLACES / lanes * lanes
}

#[inline(always)]
fn filter_on<S: Simd, U: Width>(simd: S, text: &[U], needle: &[U]) -> usize {
    match *needle {
        [first, second, .., last] | [first, second @ last]
            if text.len() >= simd.lanes::<U>() + needle.len() =>
        {
            filter(simd, text, [first, second, last], needle.len() - 1)
        }
        _ => by_units(text, needle),
    }
}

/// For a needle of one unit, and for text that fills no vector.
#[inline(always)]
fn by_units<U: Width>(text: &[U], needle: &[U]) -> usize {
    let &[first, second, ..] = needle else { return by_first_unit(text, needle) };
    let mut at = 0;
    while at + 1 < text.len() {
        if text[at] == U::NUL || text[at] == first && text[at + 1] == second {
            return at;
        }
        at += 1;
    }
    text.len()
}

#[inline(never)]
fn by_first_unit<U: Width>(text: &[U], needle: &[U]) -> usize {
    find_or_end(text, U::truncate(code_at(needle, 0)))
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
