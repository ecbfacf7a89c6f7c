//! shlwapi's searches that mind case. Unlike the C runtime's, they find no empty text.

use crate::crt::string::{find_char, find_text, rfind_char, span_before, span_of, unless_at_end};
use crate::text::{Character, Text};

entry_points! {
    /// The index of the first `wanted` in `text`. An empty `wanted` is never found.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let line = text!("Key=a=b");
    /// assert_eq!(StrStr(line, text!("key")), None);
    /// assert_eq!(StrStrI(line, text!("key")), Some(0));
    /// assert_eq!(StrChr(line, '='), Some(3));
    /// assert_eq!(StrRChr(line, None, '='), Some(5));
    /// ```
    #[must_use]
    pub fn StrStrA | StrStrW (
        text: &(impl Text<Unit> + ?Sized), wanted: &(impl Text<Unit> + ?Sized)
    ) -> Option<usize> {
        let wanted = wanted.source().text();
        if wanted.is_empty() { None } else { find_text(Chars::active(), text.source(), wanted) }
    }

    /// The index of the first `wanted` in `text`. The terminator is never found.
    #[must_use]
    pub fn StrChrA | StrChrW (
        text: &(impl Text<Unit> + ?Sized), wanted: impl Character
    ) -> Option<usize> {
        let text = text.source();
        unless_at_end(text, find_char(Chars::active(), text, wanted.char_value())?)
    }

    /// The index of the last `wanted` in `text`, before the index `end` if there is one. The
    /// terminator is never found.
    ///
    /// A string is searched from `end`, and in a double-byte page the search
    /// [looks back](crate::UnitStr#looking-back). A buffer is read from its start, for its terminator.
    #[must_use]
    pub fn StrRChrA | StrRChrW (
        text: &(impl Text<Unit> + ?Sized), end: Option<usize>, wanted: impl Character
    ) -> Option<usize> {
        let text = text.source().limit(end.unwrap_or(usize::MAX));
        unless_at_end(text, rfind_char(Chars::active(), text, wanted.char_value())?)
    }

    /// The units at the start of `text` whose characters are all in `set`.
    #[must_use]
    pub fn StrSpnA | StrSpnW (
        text: &(impl Text<Unit> + ?Sized), set: &(impl Text<Unit> + ?Sized)
    ) -> usize {
        span_of(Chars::active(), set.source().text(), text.source().units())
    }

    /// The index of the first character of `text` that is in `set`, or of the end.
    #[must_use]
    pub fn StrCSpnA | StrCSpnW (
        text: &(impl Text<Unit> + ?Sized), set: &(impl Text<Unit> + ?Sized)
    ) -> usize {
        span_before(Chars::active(), set.source().text(), text.source().units())
    }

    /// The index of the first character of `text` that is in `set`.
    #[must_use]
    pub fn StrPBrkA | StrPBrkW (
        text: &(impl Text<Unit> + ?Sized), set: &(impl Text<Unit> + ?Sized)
    ) -> Option<usize> {
        let text = text.source();
        unless_at_end(text, span_before(Chars::active(), set.source().text(), text.units()))
    }
}
