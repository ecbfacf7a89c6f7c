//! `CString`'s comparisons, spans and tokens.

use crate::crt::string;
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
/// ```
impl<U: Unit> UnitStr<U> {
    /// The number of units: the same as [`len`](Self::len).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("log").get_length(), 3);
    /// assert_eq!(unicode::text!("😀").get_length(), 2);
    /// ```
    #[doc(alias = "GetLength in CString")]
    pub const fn get_length(&self) -> usize {
        self.len()
    }

    /// The unit at `index`: the same as `self[index]`.
    ///
    /// # Panics
    ///
    /// If `index` is past the terminator.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("C:").get_at(1), text!(':'));
    /// assert_eq!(text!("C:").get_at(2), 0);
    /// ```
    #[doc(alias = "GetAt in CString")]
    #[track_caller]
    pub fn get_at(&self, index: usize) -> U {
        self.as_slice_with_nul()[index]
    }

    /// The index of the first character that is in `set`.
    #[doc(alias = "FindOneOf in CString")]
    pub fn find_one_of(&self, set: &(impl Text<U> + ?Sized)) -> Option<usize> {
        string::find_any(U::Chars::active(), self.source(), set.source())
    }

    /// The order of the two texts, as `_tcscmp` gives it.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("log").compare(text!("log")), 0);
    /// assert!(text!("Log").compare(text!("log")) < 0);
    /// ```
    #[doc(alias = "Compare in CString")]
    pub fn compare(&self, other: &(impl Text<U> + ?Sized)) -> i32 {
        string::compare(U::Chars::active(), self.source(), other.source()) as i32
    }

    /// The order of the two texts, as `_tcsicmp` gives it.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("LOG").compare_no_case(text!("log")), 0);
    /// assert!(text!("a").compare_no_case(text!("B")) < 0);
    /// ```
    #[doc(alias = "CompareNoCase in CString")]
    pub fn compare_no_case(&self, other: &(impl Text<U> + ?Sized)) -> i32 {
        string::compare_ignoring_case::<U::Chars>(Locale::current(), self.source(), other.source())
            as i32
    }

    /// The start of the text, up to the first character that is not in `set`.
    #[doc(alias = "SpanIncluding in CString")]
    #[must_use]
    pub fn span_including(&self, set: &(impl Text<U> + ?Sized)) -> UnitString<U> {
        self.left(string::span(U::Chars::active(), self.source(), set.source()))
    }

    /// The start of the text, up to the first character that is in `set`.
    #[doc(alias = "SpanExcluding in CString")]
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
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let list = text!("a,,b");
    /// let mut position = 0;
    /// assert_eq!(list.tokenize(text!(","), &mut position).unwrap(), "a");
    /// assert_eq!(list.tokenize(text!(","), &mut position).unwrap(), "b");
    /// assert_eq!(list.tokenize(text!(","), &mut position), None);
    /// ```
    #[doc(alias = "Tokenize in CString")]
    pub fn tokenize(
        &self,
        delimiters: &(impl Text<U> + ?Sized),
        position: &mut usize,
    ) -> Option<UnitString<U>> {
        let chars = U::Chars::active();
        let text = self.as_slice_with_nul();
        let delimiters = delimiters.source().text();
        let start = *position + string::span_of(chars, delimiters, text.get(*position..)?);
        let end = start + string::span_before(chars, delimiters, &text[start..]);
        (start < end).then(|| {
            *position = end + chars.char_len(&text[end..]);
            self.part(start..end)
        })
    }
}
