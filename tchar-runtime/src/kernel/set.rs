//! Runs of units that are, or are not, in a small set.

use super::bits::{first_bit, lesser};
use super::pass::{ONE_VECTOR, Pass, in_two_passes};
use super::plain;
use super::simd::Simd;
use super::window::{WIDEST, Window};
use crate::kernel::Width;

dispatch! {
    /// The units that start the text and are in `set`, which holds no NUL.
    pub(crate) fn span<U: Width>(text: &[U], set: &[U]) -> usize
        = span_on up to 32 bytes, else plain::span(text, set);

    /// The units before the first that is in `set`, which holds no NUL, or before the text's end.
    pub(crate) fn span_excluding<U: Width>(text: &[U], set: &[U]) -> usize
        = span_excluding_on up to 32 bytes, else plain::span_excluding(text, set);

    /// Where the [`span`] ends, and where the [`span_excluding`] after it does.
    pub(crate) fn token<U: Width>(text: &[U], set: &[U]) -> (usize, usize)
        = token_on up to 32 bytes, else long_token(text, set);
}

/// The window at `at`, with its members flagged.
#[inline(always)]
fn members<S: Simd, U: Width>(
    simd: S,
    pass: Pass,
    text: &[U],
    at: usize,
    set: &[U],
) -> Option<Window<1>> {
    Window::read(
        simd,
        pass,
        text,
        at,
        #[inline(always)]
        |units| {
            // The window leaves out the flags of NULs.
            let nuls = simd.nuls::<U>(units);
            let mut members = nuls;
            let mut rest = set;
            // Taking pairs also keeps the compiler from unrolling this short loop.
            while let [first, others @ ..] = rest {
                let second = others.first().unwrap_or(first);
                members = simd.either(
                    members,
                    simd.either(simd.holds(units, *first), simd.holds(units, *second)),
                );
                rest = others.get(1..).unwrap_or_default();
            }
            (nuls, [members])
        },
    )
}

#[inline(always)]
fn span_on<S: Simd, U: Width>(simd: S, text: &[U], set: &[U]) -> usize {
    in_two_passes::<ONE_VECTOR, _, _>(
        simd,
        #[inline(always)]
        move |pass| {
            let mut at = 0;
            loop {
                let Window { len, next, is_last, flags: [members] } =
                    members(simd, pass, text, at, set)?;
                let run = first_bit(!members);
                if run < len || is_last {
                    return Some(at + run);
                }
                at = next;
            }
        },
    )
}

#[inline(always)]
fn span_excluding_on<S: Simd, U: Width>(simd: S, text: &[U], set: &[U]) -> usize {
    in_two_passes::<{ WIDEST / 2 }, _, _>(
        simd,
        #[inline(always)]
        move |pass| {
            let mut at = 0;
            loop {
                let Window { len, next, is_last, flags: [members] } =
                    members(simd, pass, text, at, set)?;
                if members != 0 || is_last {
                    return Some(at + lesser(first_bit(members), len));
                }
                at = next;
            }
        },
    )
}

#[inline(always)]
fn token_on<S: Simd, U: Width>(simd: S, text: &[U], set: &[U]) -> (usize, usize) {
    if let Some(Window { len, is_last, flags: [members], .. }) =
        members(simd, Pass::Glance(ONE_VECTOR), text, 0, set)
    {
        let later_members = members & members.wrapping_add(1);
        if later_members != 0 || is_last {
            return (first_bit(!members), lesser(first_bit(later_members), len));
        }
    }
    long_token(text, set)
}

#[inline(never)]
fn long_token<U: Width>(text: &[U], set: &[U]) -> (usize, usize) {
    let start = span(text, set);
    (start, start + span_excluding(&text[start..], set))
}
