//! Scans over units. Text ends at its first NUL or at the end of its slice, and no scan reads
//! outside the slice. None of them knows about multibyte characters.

use core::cmp::Ordering;

use crate::unit::Unit;

/// The index of the first NUL, or the slice's length.
pub(crate) fn length<U: Unit>(text: &[U]) -> usize {
    text.iter().position(|&unit| unit == U::NUL).unwrap_or(text.len())
}

/// The first `target` before the end of the text. `target` is not NUL.
pub(crate) fn find<U: Unit>(text: &[U], target: U) -> Option<usize> {
    text.iter().take_while(|&&unit| unit != U::NUL).position(|&unit| unit == target)
}

/// The last `target` before the end of the text. `target` is not NUL.
pub(crate) fn rfind<U: Unit>(text: &[U], target: U) -> Option<usize> {
    text[..length(text)].iter().rposition(|&unit| unit == target)
}

/// The first place where `needle`, which holds no NUL, stands in the text and `accept` agrees.
/// `accept` sees the matches in rising order, overlapping ones too.
pub(crate) fn find_slice<U: Unit>(
    text: &[U],
    needle: &[U],
    mut accept: impl FnMut(usize) -> bool,
) -> Option<usize> {
    (0..=length(text)).find(|&at| text[at..].starts_with(needle) && accept(at))
}

/// The first index at which the texts differ or either ends.
pub(crate) fn mismatch<U: Unit>(left: &[U], right: &[U]) -> usize {
    left.iter().zip(right).take_while(|&(&l, &r)| l == r && l != U::NUL).count()
}

/// As [`mismatch`], but ASCII letters match in either case.
pub(crate) fn mismatch_ignoring_ascii_case<U: Unit>(left: &[U], right: &[U]) -> usize {
    let fold = |unit: U| match unit.into() {
        upper @ 0x41..=0x5a => upper | 0x20,
        other => other,
    };
    left.iter().zip(right).take_while(|&(&l, &r)| fold(l) == fold(r) && l != U::NUL).count()
}

/// The order of two texts, unit by unit.
pub(crate) fn compare<U: Unit>(left: &[U], right: &[U]) -> Ordering {
    let at = mismatch(left, right);
    left.get(at).unwrap_or(&U::NUL).cmp(right.get(at).unwrap_or(&U::NUL))
}
