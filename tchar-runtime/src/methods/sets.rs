//! Looking for any character of a set, or for any other.
//!
//! Each search walks over whole characters, forwards or backwards, until one passes a test. Trimming
//! uses the same tests.

use core::ops::Range;

use super::piece::CharOrText;
use crate::crt::string::{CharacterSet, first_char};
use crate::encoding::letters::whole_characters;
use crate::encoding::{ByWidth, Charset, Unit};
use crate::text::{Boundaries, Source, UnitStr};

/// The set searches of C++'s `std::basic_string`. `set` is one character, or a text of them. A
/// multibyte character or a surrogate pair is one member, and is found only whole.
///
/// The `_from` forms take C++'s position: a search forwards skips the characters that start before
/// it, and a search backwards those that start after it. In a double-byte page each call
/// [looks back](Self#looking-back) from that position, or from the end. A loop over
/// [`char_indices`](Self::char_indices) does not.
///
/// ```
/// use tchar::*;
///
/// let line = text!("  copy  a.txt ");
/// let blanks = text!(" \t");
/// let start = line.find_first_not_of(blanks).unwrap();
/// let end = line.find_first_of_from(blanks, start).unwrap();
/// assert_eq!(line.mid(start, end - start), text!("copy"));
/// assert_eq!((line.find_last_of('.'), line.find_last_not_of(blanks)), (Some(9), Some(12)));
/// ```
impl<U: Unit> UnitStr<U> {
    /// The index of the first character that is in `set`.
    pub fn find_first_of(&self, set: impl CharOrText<U>) -> Option<usize> {
        self.find_first_of_from(set, 0)
    }

    /// As [`find_first_of`](Self::find_first_of), from `start` on.
    pub fn find_first_of_from(&self, set: impl CharOrText<U>, start: usize) -> Option<usize> {
        first_where(Boundaries::of(self), start, is_in(set.piece().members()))
    }

    /// The index of the first character that is not in `set`.
    pub fn find_first_not_of(&self, set: impl CharOrText<U>) -> Option<usize> {
        self.find_first_not_of_from(set, 0)
    }

    /// As [`find_first_not_of`](Self::find_first_not_of), from `start` on.
    pub fn find_first_not_of_from(&self, set: impl CharOrText<U>, start: usize) -> Option<usize> {
        first_where(Boundaries::of(self), start, not(is_in(set.piece().members())))
    }

    /// The index at which the last character that is in `set` starts.
    pub fn find_last_of(&self, set: impl CharOrText<U>) -> Option<usize> {
        self.find_last_of_from(set, usize::MAX)
    }

    /// As [`find_last_of`](Self::find_last_of), from `start` back.
    pub fn find_last_of_from(&self, set: impl CharOrText<U>, start: usize) -> Option<usize> {
        last_where(Boundaries::of(self), start, is_in(set.piece().members()))
    }

    /// The index at which the last character that is not in `set` starts. That character can have
    /// several units, so its end is not `found + 1` but
    /// [`ceil_char_boundary(found + 1)`](Self::ceil_char_boundary).
    pub fn find_last_not_of(&self, set: impl CharOrText<U>) -> Option<usize> {
        self.find_last_not_of_from(set, usize::MAX)
    }

    /// As [`find_last_not_of`](Self::find_last_not_of), from `start` back.
    pub fn find_last_not_of_from(&self, set: impl CharOrText<U>, start: usize) -> Option<usize> {
        last_where(Boundaries::of(self), start, not(is_in(set.piece().members())))
    }
}

/// The index of the first character from `start` on whose units `is_wanted` accepts.
pub(super) fn first_where<U: Unit>(
    mut text: Boundaries<U::Chars>,
    start: usize,
    is_wanted: impl Fn(&[U]) -> bool,
) -> Option<usize> {
    let start = text.ceil(start);
    let mut rest = whole_characters(text.chars, &text.units()[start..]);
    rest.find(|(_, character)| is_wanted(character)).map(|(index, _)| start + index)
}

/// The same from `start` back.
pub(super) fn last_where<U: Unit>(
    mut text: Boundaries<U::Chars>,
    start: usize,
    is_wanted: impl Fn(&[U]) -> bool,
) -> Option<usize> {
    let end = text.ceil(start.saturating_add(1));
    last_before(text, end, is_wanted).map(|found| found.start)
}

/// The place of the last character before `end` whose units `is_wanted` accepts.
pub(super) fn last_before<U: Unit>(
    mut text: Boundaries<U::Chars>,
    mut end: usize,
    is_wanted: impl Fn(&[U]) -> bool,
) -> Option<Range<usize>> {
    loop {
        let start = text.floor(end.checked_sub(1)?);
        if is_wanted(&text.units()[start..end]) {
            return Some(start..end);
        }
        end = start;
    }
}

/// A test of whether one whole character is among those of `members`.
pub(super) fn is_in<U: Unit>(members: &[U]) -> impl Fn(&[U]) -> bool {
    let chars = U::Chars::active();
    let set = CharacterSet::new(chars, members);
    move |character| match U::by_width(character) {
        // `CharacterSet` takes each half of a surrogate pair for a member, so it cannot judge one.
        ByWidth::Wide([0xd800..=0xdfff, ..]) => {
            whole_characters(chars, members).any(|(_, member)| member == character)
        }
        _ => set.contains(first_char(chars, Source::measured(character)).0),
    }
}

/// The opposite of a test.
pub(super) fn not<U>(test: impl Fn(&[U]) -> bool) -> impl Fn(&[U]) -> bool {
    move |character| !test(character)
}
