//! Taking a string apart at its separators.

use alloc::vec::Vec;
use core::ops::Range;
use core::{iter, mem};

use super::piece::CharOrText;
use super::search::{find_each, find_last};
use super::trim::is_space;
use crate::encoding::letters::whole_characters;
use crate::encoding::{Charset, Unit};
use crate::text::{Boundaries, UnitStr, UnitString};

/// Rust's ways to take a string apart. A separator is a character or a whole text, and is never
/// found inside a multibyte character. An empty one is found nowhere.
///
/// As with [`mid`](Self::mid), a piece is a copy: it needs a terminator of its own to be a string
/// with all of these methods. [`find_all`](Self::find_all) gives the places without copying.
///
/// ```
/// use tchar::*;
///
/// let mut sizes = Vec::new();
/// for line in text!("# sizes\r\nicon=16,32\r\n").lines().filter(|line| !line.starts_with('#')) {
///     let (key, values) = line.split_once('=').unwrap();
///     assert_eq!(key, "icon");
///     sizes.extend(values.split(',').map(|value| _ttoi(&value)));
/// }
/// assert_eq!(sizes, [16, 32]);
/// ```
impl<U: Unit> UnitStr<U> {
    /// The pieces between the separators, empty ones too. [`tokenize`](Self::tokenize) skips those.
    #[doc(alias("AfxExtractSubString", "CStringArray"))]
    pub fn split(
        &self,
        separator: impl CharOrText<U>,
    ) -> impl Iterator<Item = UnitString<U>> + Clone {
        self.splitn(usize::MAX, separator)
    }

    /// As [`split`](Self::split), but into at most `count` pieces: the last is all that is left.
    pub fn splitn(
        &self,
        count: usize,
        separator: impl CharOrText<U>,
    ) -> impl Iterator<Item = UnitString<U>> + Clone {
        self.between(separator.piece().members().to_vec(), count).map(|range| self.part(range))
    }

    /// As [`split`](Self::split), from the end.
    pub fn rsplit(
        &self,
        separator: impl CharOrText<U>,
    ) -> impl Iterator<Item = UnitString<U>> + Clone {
        let separator = separator.piece().members().to_vec();
        let mut text = Boundaries::<U::Chars>::of(self);
        let mut next_end = Some(self.len());
        iter::from_fn(move || {
            let end = next_end?;
            next_end = find_last(&mut text, &separator, end).filter(|_| !separator.is_empty());
            Some(self.part(next_end.map_or(0, |found| found + separator.len())..end))
        })
    }

    /// What comes before the first `separator`, and what comes after it.
    pub fn split_once(&self, separator: impl CharOrText<U>) -> Option<(UnitString<U>, &Self)> {
        let piece = separator.piece();
        let separator = piece.members();
        let found = find_each(self.as_slice(), separator).next()?;
        Some((self.left(found), &self[found + separator.len()..]))
    }

    /// What comes before the last `separator`, and what comes after it.
    pub fn rsplit_once(&self, separator: impl CharOrText<U>) -> Option<(UnitString<U>, &Self)> {
        let piece = separator.piece();
        let separator = Some(piece.members()).filter(|units| !units.is_empty())?;
        let found = self.rfind(separator)?;
        Some((self.left(found), &self[found + separator.len()..]))
    }

    /// The lines, without the LF or CR LF that ends each. The last needs no such end.
    pub fn lines(&self) -> impl Iterator<Item = UnitString<U>> + Clone {
        let text = self.as_slice();
        let len = self.len();
        let lines = self.between(Vec::from([b'\n'.into()]), usize::MAX);
        lines.filter(move |line| line.start < len).map(move |Range { start, end }| {
            let ends_in_cr_lf = end < len && text[start..end].ends_with(&[b'\r'.into()]);
            self.part(start..end - usize::from(ends_in_cr_lf))
        })
    }

    /// The runs of characters that are not white space, as `_istspace` knows it.
    pub fn split_whitespace(&self) -> impl Iterator<Item = UnitString<U>> + Clone {
        let mut rest = whole_characters(U::Chars::active(), self.as_slice());
        iter::from_fn(move || {
            let (start, _) = rest.find(|(_, character)| !is_space(character))?;
            let end = rest.find(|(_, character)| is_space(character));
            Some(self.part(start..end.map_or(self.len(), |(index, _)| index)))
        })
    }

    /// At most `count` ranges between the separators.
    fn between(
        &self,
        separator: Vec<U>,
        count: usize,
    ) -> impl Iterator<Item = Range<usize>> + Clone {
        let gap = separator.len();
        let separators = find_each(self.as_slice(), separator).take(count.saturating_sub(1));
        let ends = separators.chain([self.len()]).take(count);
        // A piece ends at a separator or with the text, and the next starts after that separator.
        let mut start = 0;
        ends.map(move |end| mem::replace(&mut start, end + gap)..end)
    }
}
