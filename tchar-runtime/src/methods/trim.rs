//! Trimming, by whole characters.

use super::piece::CharOrText;
use super::sets::{is_in, not};
use crate::crt::ctype::{_ismbcspace, iswspace};
use crate::encoding::{ByWidth, Encoded, Unit};
use crate::text::UnitString;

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
        let kept = self.first_where(0, not(is_trimmed)).unwrap_or(self.len());
        self.splice(0..kept, &[]);
        self
    }

    fn trim_right_while(&mut self, is_trimmed: impl Fn(&[U]) -> bool) -> &mut Self {
        // The string's own `char_start` remembers its place, which keeps many trims in a row fast.
        let mut end = self.len();
        while end > 0
            && let start = self.char_start(end - 1)
            && is_trimmed(&self[start..end])
        {
            end = start;
        }
        self.truncate(end);
        self
    }
}
