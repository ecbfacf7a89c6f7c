//! Finds the terminator, or one unit.

use core::hint::select_unpredictable;

use super::bits::{last_bit, lesser};
use super::head::{HEAD, first_stop};
use super::pass::in_two_passes;
use super::plain;
use super::scan::first_zero;
use super::simd::Simd;
use super::window::{WIDEST, Window};
use crate::kernel::Width;

dispatch! {
    /// The index of the first NUL, or the slice's length.
    pub(crate) fn length<U: Width>(text: &[U]) -> usize = length_on, else plain::length(text);

    fn long_find_or_end<U: Width>(text: &[U], target: U) -> usize
        = find_or_end_on up to 32 bytes, else plain::find_or_end(text, target);

    /// The last `target` before the end of the text. `target` is not NUL.
    pub(crate) fn rfind<U: Width>(text: &[U], target: U) -> Option<usize>
        = rfind_on up to 32 bytes, else plain::rfind(text, target);

    /// The last `target` in the whole slice, looked for from its end. `target` is not NUL.
    pub(crate) fn rfind_measured<U: Width>(text: &[U], target: U) -> Option<usize>
        = rfind_measured_on up to 32 bytes, else plain::rfind_measured(text, target);
}

on_target_vectors! {
    #[inline(always)]
    fn find_from_head<U: Width>(text: &[U], target: U) -> usize
        = find_from_head_on, else long_find_or_end(text, target);

    #[inline(always)]
    fn length_in_head<U: Width>(head: &[U; HEAD]) -> Option<usize> = length_in_head_on, else None;
}

/// The index of the first `target` or NUL, or the slice's length.
#[inline]
pub(crate) fn find_or_end<U: Width>(text: &[U], target: U) -> usize {
    if text.len() >= HEAD { find_from_head(text, target) } else { in_short(text, target) }
}

/// Only a whole head is worth its code in every caller.
#[inline(never)]
fn in_short<U: Width>(text: &[U], target: U) -> usize {
    find_from_head(&text[..lesser(text.len(), HEAD - 1)], target)
}

/// As [`length`], for text that has just been copied. A load waits unless one store wrote all of it,
/// and [`copy_units`](super::copy_units) writes narrow text 16 bytes at a time.
#[inline]
pub(crate) fn length_as_written<U: Width>(text: &[U]) -> usize {
    let mut len = 0;
    while !U::WIDE
        && len < 4 * HEAD
        && let Some(head) = text[len..].first_chunk()
    {
        match length_in_head(head) {
            Some(rest) => return len + rest,
            None => len += HEAD,
        }
    }
    len + length(&text[len..])
}

/// As [`length`], and quicker for a word. It is more code, and slower for a path.
#[inline]
pub(crate) fn length_from_head<U: Width>(text: &[U]) -> usize {
    let Some(head) = text.first_chunk() else { return in_short(text, U::NUL) };
    length_in_head(head).unwrap_or_else(|| length(text))
}

/// The first `target` before the end of the text. `target` is not NUL.
#[inline]
pub(crate) fn find<U: Width>(text: &[U], target: U) -> Option<usize> {
    let at = find_or_end(text, target);
    if at < text.len() && U::widen(text[at]) != 0 { Some(at) } else { None }
}

#[inline(always)]
fn length_on<S: Simd, U: Width>(simd: S, text: &[U]) -> usize {
    first_zero(
        simd,
        text,
        #[inline(always)]
        |units| units,
    )
}

#[inline(always)]
fn length_in_head_on<S: Simd, U: Width>(simd: S, head: &[U; HEAD]) -> Option<usize> {
    first_stop(
        simd,
        [head],
        #[inline(always)]
        |[units]| simd.nuls::<U>(units),
        |[unit]| unit == U::NUL,
    )
}

#[inline(always)]
fn find_from_head_on<S: Simd, U: Width>(simd: S, text: &[U], target: U) -> usize {
    first_stop(
        simd,
        [text],
        #[inline(always)]
        |[units]| simd.either(simd.nuls::<U>(units), simd.holds(units, target)),
        |[unit]| unit == U::NUL || unit == target,
    )
    .unwrap_or_else(|| long_find_or_end(text, target))
}

#[inline(always)]
fn find_or_end_on<S: Simd, U: Width>(simd: S, text: &[U], target: U) -> usize {
    // Spread here: the whole pass would wait long for a byte that it spreads from the stack.
    let target = simd.splat(target);
    first_zero(
        simd,
        text,
        #[inline(always)]
        move |units| simd.min::<U>(units, simd.xor(units, target)),
    )
}

#[inline(always)]
fn rfind_on<S: Simd, U: Width>(simd: S, text: &[U], target: U) -> Option<usize> {
    in_two_passes::<WIDEST, _, _>(
        simd,
        #[inline(always)]
        move |pass| {
            let target = simd.splat(target);
            let mut at = 0;
            let mut last_hits = (0, 0);
            loop {
                let Window { next, is_last, flags: [hits], .. } = Window::read(
                    simd,
                    pass,
                    text,
                    at,
                    #[inline(always)]
                    |units| (simd.nuls::<U>(units), [simd.equal::<U>(units, target)]),
                )?;
                last_hits = select_unpredictable(hits != 0, (at, hits), last_hits);
                if is_last {
                    let (at, hits) = last_hits;
                    return Some(if hits == 0 { None } else { Some(at + last_bit(hits)) });
                }
                at = next;
            }
        },
    )
}

#[inline(always)]
fn rfind_measured_on<S: Simd, U: Width>(simd: S, mut text: &[U], target: U) -> Option<usize> {
    while !text.is_empty() {
        let (before, block) = text.split_at(text.len().saturating_sub(simd.lanes::<U>()));
        let hits = simd.holds(simd.load(block), target);
        if simd.any(hits) {
            return Some(before.len() + last_bit(simd.bits::<U>(hits)));
        }
        text = before;
    }
    None
}
