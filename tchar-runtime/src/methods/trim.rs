//! Trimming, by whole characters.

use super::piece::CharOrText;
use super::sets::{first_where, is_in, last_before, not};
use crate::crt::ctype::{_ismbcspace, iswspace};
use crate::encoding::{ByWidth, Encoded, Unit};
use crate::text::{Boundaries, UnitStr, UnitString};

/// Whether one whole character is white space, as `_istspace` knows it.
pub(super) fn is_space<U: Unit>(character: &[U]) -> bool {
    match U::by_width(character) {
        ByWidth::Narrow(bytes) => _ismbcspace(Encoded::new(bytes).code()),
        ByWidth::Wide(units) => iswspace(units[0]),
    }
}

/// Trimming. Each method returns the string, so calls can be chained.
///
/// ```
/// use tchar::*;
///
/// let mut value = TString::from(text!("  \"C:\\logs\\\" "));
/// value.trim().trim_matches('"').trim_right_matches(text!("\\/"));
/// assert_eq!(value, text!("C:\\logs"));
/// ```
impl<U: Unit> UnitString<U> {
    /// Removes white space, as `_istspace` knows it, from both ends.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = TString::from(text!(" a b\r\n"));
    /// assert_eq!(*line.trim(), "a b");
    /// ```
    #[doc(alias = "Trim in CString")]
    pub fn trim(&mut self) -> &mut Self {
        self.trim_right().trim_left()
    }

    /// Removes white space from the start.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = TString::from(text!("\t a "));
    /// assert_eq!(*line.trim_left(), "a ");
    /// ```
    #[doc(alias("TrimLeft in CString", "trim_start"))]
    pub fn trim_left(&mut self) -> &mut Self {
        self.trim_left_while(is_space)
    }

    /// Removes white space from the end.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = TString::from(text!(" a\r\n"));
    /// assert_eq!(*line.trim_right(), " a");
    /// ```
    #[doc(alias("TrimRight in CString", "trim_end"))]
    pub fn trim_right(&mut self) -> &mut Self {
        self.trim_right_while(is_space)
    }

    /// Removes a character, or any of a text's characters, from both ends: `Trim` with an argument.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("<[a]>"));
    /// assert_eq!(*name.trim_matches(text!("<>[]")), "a");
    /// ```
    #[doc(alias = "Trim in CString")]
    pub fn trim_matches(&mut self, set: impl CharOrText<U>) -> &mut Self {
        let set = set.piece();
        let is_trimmed = is_in(set.members());
        self.trim_right_while(&is_trimmed).trim_left_while(&is_trimmed)
    }

    /// As [`trim_matches`](Self::trim_matches), from the start only.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut number = TString::from(text!("0070"));
    /// assert_eq!(*number.trim_left_matches('0'), "70");
    /// ```
    #[doc(alias = "TrimLeft in CString")]
    pub fn trim_left_matches(&mut self, set: impl CharOrText<U>) -> &mut Self {
        self.trim_left_while(is_in(set.piece().members()))
    }

    /// As [`trim_matches`](Self::trim_matches), from the end only.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut folder = TString::from(text!("/logs//"));
    /// assert_eq!(*folder.trim_right_matches('/'), "/logs");
    /// ```
    #[doc(alias = "TrimRight in CString")]
    pub fn trim_right_matches(&mut self, set: impl CharOrText<U>) -> &mut Self {
        self.trim_right_while(is_in(set.piece().members()))
    }

    fn trim_left_while(&mut self, is_trimmed: impl Fn(&[U]) -> bool) -> &mut Self {
        self.splice(0..kept_start(self, is_trimmed), &[]);
        self
    }

    fn trim_right_while(&mut self, is_trimmed: impl Fn(&[U]) -> bool) -> &mut Self {
        let end = kept_end(self.boundaries(), is_trimmed);
        self.truncate(end);
        self
    }
}

/// Rust's trimming, which leaves the text alone. A result whose end may be cut is a copy, since it
/// needs a terminator of its own. White space is what `_istspace` knows.
///
/// On a `TString`, `trim` and `trim_matches` are `CString`'s, which change it. For a copy, write
/// `string.as_tstr().trim()`.
///
/// ```
/// use tchar::*;
///
/// let line = text!("  [main]\r\n");
/// assert_eq!(line.trim(), "[main]");
/// assert_eq!(line.trim_start(), "[main]\r\n");
/// assert_eq!(line.trim_end(), "  [main]");
/// assert_eq!(line.trim_matches(text!(" []\r\n")), "main");
/// ```
impl<U: Unit> UnitStr<U> {
    /// The text without the white space at both ends.
    #[must_use = "this gives a copy, and leaves the text as it is"]
    pub fn trim(&self) -> UnitString<U> {
        self.trim_start().trim_end()
    }

    /// The text from its first character that is not white space; empty if there is none.
    #[must_use = "this leaves the text as it is; `trim_left` changes a `TString`"]
    pub fn trim_start(&self) -> &Self {
        &self[kept_start(self, is_space)..]
    }

    /// The text without the white space at its end.
    #[must_use = "this gives a copy; `trim_right` changes a `TString`"]
    pub fn trim_end(&self) -> UnitString<U> {
        self.without_end(is_space)
    }

    /// The text without a character, or any of a text's characters, at both ends. An empty `set`
    /// removes nothing.
    #[must_use = "this gives a copy, and leaves the text as it is"]
    pub fn trim_matches(&self, set: impl CharOrText<U>) -> UnitString<U> {
        let set = set.piece();
        let is_trimmed = is_in(set.members());
        self[kept_start(self, &is_trimmed)..].without_end(&is_trimmed)
    }

    fn without_end(&self, is_trimmed: impl Fn(&[U]) -> bool) -> UnitString<U> {
        self.left(kept_end(Boundaries::of(self), is_trimmed))
    }
}

/// Where the first character that is not trimmed starts.
fn kept_start<U: Unit>(text: &UnitStr<U>, is_trimmed: impl Fn(&[U]) -> bool) -> usize {
    first_where(Boundaries::of(text), 0, not(is_trimmed)).unwrap_or(text.len())
}

/// Where the last character that is not trimmed ends.
fn kept_end<U: Unit>(text: Boundaries<U::Chars>, is_trimmed: impl Fn(&[U]) -> bool) -> usize {
    let len = text.units().len();
    last_before(text, len, not(is_trimmed)).map_or(0, |kept| kept.end)
}
