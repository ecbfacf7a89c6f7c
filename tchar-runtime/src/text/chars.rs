//! Reading a string as Rust characters.

use core::iter::FusedIterator;

use super::UnitStr;
use crate::encoding::{ByWidth, CodePage, Locale, TextError, TextErrorKind, Unit, first_scalar};

/// The characters of a string. See [`UnitStr::chars`].
#[derive(Clone, Debug)]
pub struct Chars<'a, U> {
    text: &'a [U],
    offset: usize,
    /// The page of narrow text. Wide text does not use it.
    page: CodePage,
}

impl<'a, U: Unit> Chars<'a, U> {
    /// The index, in units, of the character that comes next.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The next character's units, and what they stand for.
    pub(crate) fn next_with_units(&mut self) -> Option<(&'a [U], Option<char>)> {
        let rest = self.text.get(self.offset..).filter(|rest| !rest.is_empty())?;
        let (character, len) = match U::by_width(rest) {
            ByWidth::Narrow(bytes) => self.page.decode_first(bytes),
            ByWidth::Wide(units) => first_scalar(units),
        };
        self.offset += len;
        Some((&rest[..len], character))
    }
}

impl<U: Unit> Iterator for Chars<'_, U> {
    type Item = Result<char, TextError>;

    fn next(&mut self) -> Option<Self::Item> {
        let kind = if U::WIDE {
            TextErrorKind::MalformedWide
        } else {
            TextErrorKind::Malformed(self.page)
        };
        let error = TextError::new(kind, self.offset);
        Some(self.next_with_units()?.1.ok_or(error))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let units = self.text.len() - self.offset;
        (units.div_ceil(4), Some(units))
    }
}

impl<U: Unit> FusedIterator for Chars<'_, U> {}

impl<U: Unit> UnitStr<U> {
    /// The characters, with an error in the place of each that is malformed.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// Locale::for_code_page(932).unwrap().scope(|| {
    ///     let name = text!("a表", cp = 932);
    ///     assert_eq!(name.chars().collect::<Vec<_>>(), [Ok('a'), Ok('表')]);
    /// });
    /// ```
    pub fn chars(&self) -> Chars<'_, U> {
        let page = if U::WIDE { CodePage::UTF8 } else { Locale::current().code_page() };
        Chars { text: self.as_slice(), offset: 0, page }
    }

    /// The characters, with U+FFFD in the place of each that is malformed.
    pub fn chars_lossy(&self) -> impl Iterator<Item = char> + Clone {
        self.chars().map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    /// The characters, each with its index in units.
    pub fn char_indices(&self) -> impl Iterator<Item = (usize, Result<char, TextError>)> + Clone {
        let mut chars = self.chars();
        core::iter::from_fn(move || Some((chars.offset(), chars.next()?)))
    }
}
