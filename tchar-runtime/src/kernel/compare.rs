//! Finds where two texts part.

use core::cmp::Ordering;

use super::bits::lesser;
use super::head::first_stop;
use super::pass::in_two_passes;
use super::plain;
use super::scan::first_zero;
use super::simd::Simd;
use super::window::{WIDEST, Window};
use crate::kernel::Width;

dispatch! {
    fn long_mismatch<U: Width>(left: &[U], right: &[U]) -> usize
        = mismatch_on up to 32 bytes, else plain::mismatch(left, right);
    /// As [`mismatch`], but only ASCII matches, and its letters in either case.
    pub(crate) fn common_ascii_ignoring_case<U: Width>(left: &[U], right: &[U]) -> usize
        = common_ascii_on up to 32 bytes, else plain::common_ascii(left, right);
}

on_target_vectors! {
    #[inline(always)]
    fn mismatch_in_head<U: Width>(left: &[U], right: &[U]) -> Option<usize> = mismatch_in_head_on, else None;

    /// As [`common_ascii_ignoring_case`], unless the answer is beyond the head.
    #[inline]
    pub(crate) fn common_ascii_in_head<U: Width>(left: &[U], right: &[U]) -> Option<usize>
        = common_ascii_in_head_on, else None;
}

/// The first index at which the texts differ or either ends.
#[inline(never)]
pub(crate) fn mismatch<U: Width>(left: &[U], right: &[U]) -> usize {
    mismatch_in_head(left, right).unwrap_or_else(|| long_mismatch(left, right))
}

/// The order of two texts, unit by unit.
#[inline(never)]
pub(crate) fn compare<U: Width>(left: &[U], right: &[U]) -> Ordering {
    match mismatch_in_head(left, right) {
        Some(at) => order_at(left, right, at),
        None => long_compare(left, right),
    }
}

/// The order of the first `count` units of two texts.
#[inline(never)]
pub(crate) fn compare_first<U: Width>(left: &[U], right: &[U], count: usize) -> Ordering {
    // A whole head is quicker to read than part of one.
    match mismatch_in_head(left, right) {
        Some(at) if at < count => order_at(left, right, at),
        Some(_) => Ordering::Equal,
        None => {
            long_compare(&left[..lesser(count, left.len())], &right[..lesser(count, right.len())])
        }
    }
}

/// Apart, so that its callers have nothing to do after it, and save no registers.
#[inline(never)]
fn long_compare<U: Width>(left: &[U], right: &[U]) -> Ordering {
    order_at(left, right, long_mismatch(left, right))
}

#[inline(always)]
fn order_at<U: Width>(left: &[U], right: &[U], at: usize) -> Ordering {
    code_at(left, at).cmp(&code_at(right, at))
}

/// The unit at `index`, as a number. The end of the slice reads as a terminator.
#[inline(always)]
pub(crate) fn code_at<U: Width>(units: &[U], index: usize) -> u32 {
    if index < units.len() { U::widen(units[index]) } else { 0 }
}

#[inline(always)]
fn mismatch_in_head_on<S: Simd, U: Width>(simd: S, left: &[U], right: &[U]) -> Option<usize> {
    first_stop(
        simd,
        [left, right],
        #[inline(always)]
        |[left, right]| simd.nuls::<U>(zero_where_parted::<S, U>(simd, left, right)),
        |[left, right]| left != right || left == U::NUL,
    )
}

#[inline(always)]
fn common_ascii_in_head_on<S: Simd, U: Width>(simd: S, left: &[U], right: &[U]) -> Option<usize> {
    first_stop(
        simd,
        [left, right],
        #[inline(always)]
        |[left, right]| not_same_ascii::<S, U>(simd, left, right),
        |[left, right]| !plain::is_same_ascii(left, right),
    )
}

#[inline(always)]
fn mismatch_on<S: Simd, U: Width>(simd: S, left: &[U], right: &[U]) -> usize {
    first_zero(
        simd,
        (left, right),
        #[inline(always)]
        move |(left, right)| zero_where_parted::<S, U>(simd, left, right),
    )
}

#[inline(always)]
fn common_ascii_on<S: Simd, U: Width>(simd: S, left: &[U], right: &[U]) -> usize {
    in_two_passes::<{ WIDEST / 2 }, _, _>(
        simd,
        #[inline(always)]
        move |pass| {
            let mut at = pass.start(lesser(left.len(), right.len()));
            loop {
                let window = Window::read(
                    simd,
                    pass,
                    (left, right),
                    at,
                    #[inline(always)]
                    |(left, right)| (not_same_ascii::<S, U>(simd, left, right), []),
                )?;
                if window.is_last {
                    return Some(at + window.len);
                }
                at = window.next;
            }
        },
    )
}

#[inline(always)]
fn zero_where_parted<S: Simd, U: Width>(simd: S, left: S::Vector, right: S::Vector) -> S::Vector {
    simd.keep::<U>(left, simd.equal::<U>(left, right))
}

/// The lanes that are NUL, are not ASCII, or differ in more than a letter's case.
#[inline(always)]
fn not_same_ascii<S: Simd, U: Width>(simd: S, left: S::Vector, right: S::Vector) -> S::Flags {
    let case_bit = simd.splat(U::truncate(0x20));
    let letters = simd.within(simd.or(left, case_bit), U::truncate(0x61), U::truncate(0x7a));
    let ignored = simd.keep::<U>(case_bit, letters);
    let differ = simd.differ::<U>(simd.or(left, ignored), simd.or(right, ignored));
    simd.either(differ, simd.within(left, U::truncate(0x80), U::NUL))
}
