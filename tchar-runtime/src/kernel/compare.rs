//! Finds where two texts part.

use core::cmp::Ordering;

use super::bits::lesser;
use super::pass::in_two_passes;
use super::plain;
use super::scan::first_zero;
use super::simd::Simd;
use super::window::{WIDEST, Window};
use crate::kernel::Width;

dispatch! {
    fn long_mismatch<U: Width>(left: &[U], right: &[U]) -> usize
        = mismatch_on up to 32 bytes, else plain::mismatch(left, right);
    fn long_common_ascii<U: Width>(left: &[U], right: &[U]) -> usize
        = common_ascii_on up to 32 bytes, else common_ascii_by_units(left, right);
}

/// Up to this length, comparing unit by unit is quicker than loading part of a vector.
const SHORT: usize = 12;

/// The first index at which the texts differ or either ends.
#[inline(never)]
pub(crate) fn mismatch<U: Width>(left: &[U], right: &[U]) -> usize {
    let len = lesser(left.len(), right.len());
    let mut at = 0;
    if len > SHORT {
        return long_mismatch(left, right);
    }
    while at < len && U::widen(left[at]) == U::widen(right[at]) && U::widen(left[at]) != 0 {
        at += 1;
    }
    at
}

/// As [`mismatch`], but only ASCII matches, and its letters in either case.
#[inline(never)]
pub(crate) fn common_ascii_ignoring_case<U: Width>(left: &[U], right: &[U]) -> usize {
    if lesser(left.len(), right.len()) > SHORT {
        long_common_ascii(left, right)
    } else {
        common_ascii_by_units(left, right)
    }
}

#[inline(always)]
fn common_ascii_by_units<U: Width>(left: &[U], right: &[U]) -> usize {
    let len = lesser(left.len(), right.len());
    let mut at = 0;
    while at < len
        && let unit @ 1..0x80 = U::widen(left[at])
        && (unit ^ U::widen(right[at])) & COMPARED_BITS[unit as usize] == 0
    {
        at += 1;
    }
    at
}

/// For each ASCII unit, all bits but the one that is a letter's case.
const COMPARED_BITS: &[u32; 128] = &{
    let mut bits = [u32::MAX; 128];
    let mut unit = 0;
    while unit < bits.len() {
        bits[unit] ^= if (unit as u8).is_ascii_alphabetic() { 0x20 } else { 0 };
        unit += 1;
    }
    bits
};

/// The order of two texts, unit by unit.
#[inline]
pub(crate) fn compare<U: Width>(left: &[U], right: &[U]) -> Ordering {
    let at = mismatch(left, right);
    code_at(left, at).cmp(&code_at(right, at))
}

/// The unit at `index`, as a number. The end of the slice reads as a terminator.
#[inline(always)]
pub(crate) fn code_at<U: Width>(units: &[U], index: usize) -> u32 {
    if index < units.len() { U::widen(units[index]) } else { 0 }
}

#[inline(always)]
fn mismatch_on<S: Simd, U: Width>(simd: S, left: &[U], right: &[U]) -> usize {
    first_zero(
        simd,
        (left, right),
        #[inline(always)]
        move |(left, right)| simd.keep::<U>(left, simd.equal::<U>(left, right)),
    )
}

#[inline(always)]
fn common_ascii_on<S: Simd, U: Width>(simd: S, left: &[U], right: &[U]) -> usize {
    in_two_passes::<{ WIDEST / 2 }, _, _>(
        simd,
        #[inline(always)]
        move |pass| {
            let case_bit = simd.splat(U::truncate(0x20));
            let a = U::truncate(0x61);
            let z = U::truncate(0x7a);
            let mut at = pass.start(lesser(left.len(), right.len()));
            loop {
                let window = Window::read(
                    simd,
                    pass,
                    (left, right),
                    at,
                    #[inline(always)]
                    |(left, right)| {
                        let ignored =
                            simd.keep::<U>(case_bit, simd.within(simd.or(left, case_bit), a, z));
                        let differ =
                            simd.differ::<U>(simd.or(left, ignored), simd.or(right, ignored));
                        (simd.either(differ, simd.within(left, U::truncate(0x80), U::NUL)), [])
                    },
                )?;
                if window.is_last {
                    return Some(at + window.len);
                }
                at = window.next;
            }
        },
    )
}
