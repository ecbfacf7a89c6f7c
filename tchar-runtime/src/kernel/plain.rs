//! The kernels as plain loops, for a CPU with neither AVX2 nor NEON.
//!
//! Each gives the answer that the kernel of its name documents. Every x86 program carries them
//! beside the vector forms, so they are written to be small.

use core::iter::successors;

use super::bits::lesser;
use super::{LeadRanges, Which, Width, code_at};

pub(super) fn length<U: Width>(text: &[U]) -> usize {
    first_stop(text, text, U::NUL)
}

pub(super) fn find_or_end<U: Width>(text: &[U], target: U) -> usize {
    first_stop(text, text, target)
}

pub(super) fn mismatch<U: Width>(left: &[U], right: &[U]) -> usize {
    first_stop(left, right, U::NUL)
}

pub(super) fn common_ascii<U: Width>(left: &[U], right: &[U]) -> usize {
    left.iter().zip(right).take_while(|&(&left, &right)| is_same_ascii(left, right)).count()
}

#[inline(always)]
pub(super) fn is_same_ascii<U: Width>(left: U, right: U) -> bool {
    let left = U::widen(left);
    let differing = left ^ U::widen(right);
    matches!(left, 1..0x80)
        && (differing == 0 || differing == 0x20 && (left as u8).is_ascii_alphabetic())
}

/// The first index at which the texts differ, or either ends or holds `target`.
#[inline(never)]
fn first_stop<U: Width>(left: &[U], right: &[U], target: U) -> usize {
    let stops = |left: U, right: U| (left == U::NUL) | (left == target) | (left != right);
    let mut at = 0;
    // Within a block nothing branches, which lets the compiler use what vectors the target has.
    for (left, right) in left.as_chunks::<16>().0.iter().zip(right.as_chunks::<16>().0) {
        let mut flags = [0_u8; 16];
        for index in 0..16 {
            flags[index] = if stops(left[index], right[index]) { u8::MAX } else { 0 };
        }
        let flags = u128::from_le_bytes(flags);
        if flags != 0 {
            return at + flags.trailing_zeros() as usize / 8;
        }
        at += 16;
    }
    while at < lesser(left.len(), right.len()) && !stops(left[at], right[at]) {
        at += 1;
    }
    at
}

pub(super) fn rfind<U: Width>(text: &[U], target: U) -> Option<usize> {
    rfind_measured(&text[..length(text)], target)
}

pub(super) fn rfind_measured<U: Width>(text: &[U], target: U) -> Option<usize> {
    text.iter().rposition(|&unit| unit == target)
}

pub(super) fn copy<U: Width>(dest: &mut [U], source: &[U]) -> usize {
    let len = length(&source[..lesser(dest.len(), source.len())]);
    dest[..len].copy_from_slice(&source[..len]);
    len
}

pub(super) fn span<U: Width>(text: &[U], set: &[U]) -> usize {
    text.iter().take_while(|&unit| is_member(unit, set)).count()
}

pub(super) fn span_excluding<U: Width>(text: &[U], set: &[U]) -> usize {
    text.iter().take_while(|&unit| *unit != U::NUL && !is_member(unit, set)).count()
}

#[allow(clippy::manual_contains, reason = "`contains` is large, and made for long slices")]
fn is_member<U: Width>(unit: &U, set: &[U]) -> bool {
    set.iter().any(|member| member == unit)
}

pub(super) fn count_utf8(text: &[u8]) -> usize {
    let mut count = 0;
    for chunk in text[..length(text)].utf8_chunks() {
        count += chunk.valid().chars().count() + chunk.invalid().len();
    }
    count
}

pub(super) fn count_double_byte(text: &[u8], page: &LeadRanges) -> usize {
    let is_whole = |&at: &usize| !is_lead(text[at], page) || code_at(text, at + 1) != 0;
    character_starts(text, page).filter(is_whole).count()
}

pub(super) fn find_double_byte(
    text: &[u8],
    page: &LeadRanges,
    [first, trail]: [u8; 2],
    which: Which,
) -> Option<usize> {
    let is_wanted =
        |&at: &usize| text[at] == first && (trail == 0 || text.get(at + 1) == Some(&trail));
    let mut places = character_starts(text, page).filter(is_wanted);
    match which {
        Which::First => places.next(),
        Which::Last => places.last(),
    }
}

pub(super) fn trailing_leads(bytes: &[u8], page: &LeadRanges) -> usize {
    bytes.iter().rev().take_while(|&&byte| is_lead(byte, page)).count()
}

fn character_starts(text: &[u8], page: &LeadRanges) -> impl Iterator<Item = usize> {
    let next = |&at: &usize| {
        let is_pair = is_lead(*text.get(at)?, page) && code_at(text, at + 1) != 0;
        Some(at + if is_pair { 2 } else { 1 })
    };
    successors(Some(0), next).take_while(|&at| code_at(text, at) != 0)
}

fn is_lead(byte: u8, page: &LeadRanges) -> bool {
    page.iter().any(|&(first, last)| (first..=last).contains(&byte))
}
