//! `CString`'s comparisons, spans and tokens.

use crate::crt::string::{self, CharacterSet};
use crate::encoding::{Charset, Locale, Unit};
use crate::text::{Text, UnitStr, UnitString};

/// The methods of `CString` that only read. As there, indices and counts are in units. A search
/// never matches half a double-byte character.
///
/// ```
/// use tchar::*;
///
/// let pair = text!("key=a, b");
/// let equals = pair.find('=').unwrap();
/// assert_eq!(pair.left(equals), text!("key"));
/// assert_eq!(pair.mid(equals + 1, 99), text!("a, b"));
///
/// let mut position = equals + 1;
/// assert_eq!(pair.tokenize(text!(", "), &mut position).unwrap(), text!("a"));
/// assert_eq!(pair.tokenize(text!(", "), &mut position).unwrap(), text!("b"));
/// assert_eq!(pair.tokenize(text!(", "), &mut position), None);
/// ```
impl<U: Unit> UnitStr<U> {
    /// The number of units: the same as [`len`](Self::len).
    pub const fn get_length(&self) -> usize {
        self.len()
    }

    /// The unit at `index`: the same as `self[index]`.
    ///
    /// # Panics
    ///
    /// If `index` is past the terminator.
    #[doc(alias = "GetAt")]
    #[track_caller]
    pub fn get_at(&self, index: usize) -> U {
        self.as_slice_with_nul()[index]
    }

    /// The index of the first character that is in `set`.
    #[doc(alias = "FindOneOf")]
    pub fn find_one_of(&self, set: &(impl Text<U> + ?Sized)) -> Option<usize> {
        string::find_any(U::Chars::active(), self.source(), set.source())
    }

    /// The order of the two texts, as `_tcscmp` gives it.
    pub fn compare(&self, other: &(impl Text<U> + ?Sized)) -> i32 {
        string::compare(U::Chars::active(), self.source(), other.source()) as i32
    }

    /// The order of the two texts, as `_tcsicmp` gives it.
    #[doc(alias = "CompareNoCase")]
    pub fn compare_no_case(&self, other: &(impl Text<U> + ?Sized)) -> i32 {
        string::compare_ignoring_case::<U::Chars>(Locale::current(), self.source(), other.source())
            as i32
    }

    /// The start of the text, up to the first character that is not in `set`.
    #[doc(alias = "SpanIncluding")]
    #[must_use]
    pub fn span_including(&self, set: &(impl Text<U> + ?Sized)) -> UnitString<U> {
        self.left(string::span(U::Chars::active(), self.source(), set.source()))
    }

    /// The start of the text, up to the first character that is in `set`.
    #[doc(alias = "SpanExcluding")]
    #[must_use]
    pub fn span_excluding(&self, set: &(impl Text<U> + ?Sized)) -> UnitString<U> {
        self.left(string::complement_span(U::Chars::active(), self.source(), set.source()))
    }

    /// The next run of characters that are not `delimiters`, from `position` on, which then moves
    /// past the delimiter that ended the run. `None` when no token is left; a token is never empty.
    /// `position` starts at 0, or at another character's start.
    ///
    /// With empty `delimiters`, all the text from `position` on is one token. ATL then leaves
    /// `position` where it was, so that a loop never ends; here it moves.
    pub fn tokenize(
        &self,
        delimiters: &(impl Text<U> + ?Sized),
        position: &mut usize,
    ) -> Option<UnitString<U>> {
        let chars = U::Chars::active();
        let text = self.as_slice_with_nul();
        let delimiters = CharacterSet::new(chars, delimiters.source().text());
        let start = *position + delimiters.span(text.get(*position..)?);
        let end = start + delimiters.span_excluding(&text[start..]);
        (start < end).then(|| {
            *position = end + chars.char_len(&text[end..]);
            UnitString::from_units(&text[start..end])
        })
    }
}
