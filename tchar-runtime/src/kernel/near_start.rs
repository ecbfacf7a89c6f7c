//! The first stage of a [substring search](super::substring): compare at each place near the start that
//! has two of the needle's units.
//!
//! Most searches end here within a few dozen instructions, so each kind of slice has the shortest code
//! that is sound for it.

use core::ops::ControlFlow::{self, Break, Continue};

use super::bits::{first_bit, lesser};
use super::find_or_end;
use super::input::Input;
use super::simd::Simd;
use super::substring::{find_from, is_common};
use crate::kernel::Width;

/// The first match. `needle` holds no NUL.
#[inline(always)]
pub(super) fn first_match<U: Width>(text: &[U], needle: &[U]) -> Option<usize> {
    if text.len() >= BUFFER && needle.len().wrapping_sub(1) < BUFFER - IN_BUFFER {
        first_in_buffer(text, needle)
    } else if text.len() >= 32 / size_of::<U>() + needle.len() {
        first_in_long(text, needle)
    } else {
        first_in_short(text, needle)
    }
}

/// The places that this stage looks at. After those, the next repays its setting up.
const NEAR: usize = 384;

/// Those that are tried with no look at the slice's end. Few paths and lines have more.
const IN_BUFFER: usize = 96;

/// A slice of so many units has all of those, for a needle that is no longer than the difference.
const BUFFER: usize = IN_BUFFER + 32;

dispatch! {
    fn first_in_buffer<U: Width>(text: &[U], needle: &[U]) -> Option<usize>
        = first_in_buffer_on up to 32 bytes, else first_in_short(text, needle);

    fn first_in_long<U: Width>(text: &[U], needle: &[U]) -> Option<usize>
        = first_on up to 32 bytes, else first_in_short(text, needle);
}

on_target_vectors! {
    #[inline(never)]
    fn first_in_short<U: Width>(text: &[U], needle: &[U]) -> Option<usize> = first_on, else first_by_units(text, needle);
}

/// As [`first_on`], with no end to look out for.
#[inline(always)]
fn first_in_buffer_on<S: Simd, U: Width>(simd: S, text: &[U], needle: &[U]) -> Option<usize> {
    assert!(text.len() >= BUFFER && (1..=BUFFER - IN_BUFFER).contains(&needle.len()));
    let pair = Pair::of(simd, needle);
    let mut from = 0;
    while from < IN_BUFFER {
        // SAFETY: the vector ends by `IN_BUFFER`, and the assertion leaves room for the needle after that.
        if let Break(first) = unsafe { pair.try_vector(simd, text, from, needle) } {
            return first;
        }
        from += simd.lanes::<U>();
    }
    first_in_rest(text, needle)
}

#[inline(never)]
fn first_in_rest<U: Width>(text: &[U], needle: &[U]) -> Option<usize> {
    let mut from = IN_BUFFER;
    if !is_common(needle[0]) {
        from += find_or_end(&text[from..], needle[0]);
    }
    Some(from + first_in_long(&text[from..], needle)?)
}

#[inline(always)]
fn first_on<S: Simd, U: Width>(simd: S, text: &[U], needle: &[U]) -> Option<usize> {
    let lanes = simd.lanes::<U>();
    let Some(last) =
        text.len().checked_sub(needle.len() + lanes - 1).filter(|_| !needle.is_empty())
    else {
        return first_by_units(text, needle);
    };
    let pair = Pair::of(simd, needle);
    let mut from = 0;
    while from < NEAR {
        // SAFETY: `from` is not after `last`, where the last vector of places with room starts.
        if let Break(first) = unsafe { pair.try_vector(simd, text, from, needle) } {
            return first;
        }
        if from == last {
            return None;
        }
        from = lesser(from + lanes, last);
    }
    first_beyond(text, needle)
}

/// A needle's first unit and another, each in every lane.
struct Pair<S: Simd> {
    first: S::Vector,
    other: S::Vector,
    /// The index of the other.
    reach: usize,
}

impl<S: Simd> Pair<S> {
    #[inline(always)]
    fn of<U: Width>(simd: S, needle: &[U]) -> Self {
        let last = needle.len() - 1;
        // Text has runs of one unit, such as the space at both ends of ` = `.
        let reach = last >> usize::from(needle[0] == needle[last]);
        Self { first: simd.splat(needle[0]), other: simd.splat(needle[reach]), reach }
    }

    /// Tries one vector of places. A second might be in a cache line that the text does not reach.
    ///
    /// # Safety
    ///
    /// This is the pair of `needle`, and each of those places has room for that in the text.
    #[inline(always)]
    unsafe fn try_vector<U: Width>(
        &self,
        simd: S,
        text: &[U],
        from: usize,
        needle: &[U],
    ) -> ControlFlow<Option<usize>> {
        // SAFETY: the caller vouches for the units, since `reach` is an index into the needle.
        let [firsts, others] =
            unsafe { [text.read(simd, from), text.read(simd, from + self.reach)] };
        let pairs = simd.or(simd.xor(firsts, self.first), simd.xor(others, self.other));
        let found = simd.nuls::<U>(simd.min::<U>(firsts, pairs));
        if !simd.any(found) {
            return Continue(());
        }
        let mut stops = simd.bits::<U>(found);
        while stops != 0 {
            let at = from + first_bit(stops);
            // SAFETY: `at` is one of the places.
            let place = unsafe { text.get_unchecked(at..at + needle.len()) };
            if place[0] == U::NUL {
                return Break(None);
            }
            if is_same(place, needle) {
                return Break(Some(at));
            }
            stops &= stops - 1;
        }
        Continue(())
    }
}

/// For text that fills no vector.
#[inline(never)]
fn first_by_units<U: Width>(text: &[U], needle: &[U]) -> Option<usize> {
    let Some(&first) = needle.first() else { return Some(0) };
    for (at, &unit) in text.iter().enumerate() {
        if unit == U::NUL {
            return None;
        }
        if unit == first {
            if is_same(text[at..].get(..needle.len())?, needle) {
                return Some(at);
            }
            if at >= NEAR {
                return first_beyond(text, needle);
            }
        }
    }
    None
}

/// A call of `memcmp` would cost more than most needles do.
#[inline(always)]
fn is_same<U: Width>(place: &[U], needle: &[U]) -> bool {
    place.iter().zip(needle).all(|(unit, wanted)| unit == wanted)
}

#[inline(never)]
fn first_beyond<U: Width>(text: &[U], needle: &[U]) -> Option<usize> {
    find_from(text, NEAR, needle, &mut |_| true)
}
