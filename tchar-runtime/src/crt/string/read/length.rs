//! Lengths, in units and in characters.

use super::first_char;
use crate::crt::string::lead_bytes::{bytes, is_lone_lead};
use crate::encoding::{Charset, Layout, Locale, Mbcs};
use crate::kernel;
use crate::text::{Source, Text};

entry_points! {
    /// The units before the terminator, or all of them if there is none. A `TStr` or `TString`
    /// knows its length and is not read.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let name = text_buf!("app.log", MAX_PATH);
    /// assert_eq!(_tcslen(&name), 7);
    /// // Units are not characters: `表` is two bytes in page 932, and one wide unit.
    /// assert_eq!(mbcs::_tcslen(mbcs::text!("表.log", cp = 932)), 6);
    /// assert_eq!(unicode::_tcslen(unicode::text!("表.log")), 5);
    /// ```
    #[must_use]
    pub fn strlen | wcslen (text: &(impl Text<Unit> + ?Sized)) -> usize {
        text.source().len()
    }

    /// The units before the terminator, but at most `count`.
    #[must_use]
    pub fn strnlen | wcsnlen (text: &(impl Text<Unit> + ?Sized), count: usize) -> usize {
        text.source().limit(count).len()
    }

    /// The same as [`strnlen`](crate::strnlen). In C only this one takes null.
    #[must_use]
    pub fn strnlen_s | wcsnlen_s (text: &(impl Text<Unit> + ?Sized), count: usize) -> usize {
        text.source().limit(count).len()
    }

    /// The characters in `text`, read in the page of `locale`. Only the multibyte routine counts
    /// anything but units, and it leaves out a lead byte that lacks its trail.
    #[must_use]
    pub fn _strlen_l | _mbslen_l | _wcslen_l (text: &(impl Text<Unit> + ?Sized), locale: Locale) -> usize {
        char_count(Chars::of(locale), text.source())
    }

    /// The characters in `text`, read in the page of `locale`; or `count` if the text has that many
    /// units or more.
    #[must_use]
    pub fn _strnlen_l | _mbsnlen_l | _wcsnlen_l (
        text: &(impl Text<Unit> + ?Sized), count: usize, locale: Locale,
    ) -> usize {
        let text = text.source().limit(count).text();
        if text.len() == count { count } else { char_count(Chars::of(locale), Source::measured(text)) }
    }

    /// The units in the first `count` characters, or in all if there are fewer. A lead byte that
    /// lacks its trail is no character.
    ///
    /// ```
    /// use tchar::mbcs::*;
    ///
    /// let name = text!("ソフト", cp = 932);
    /// Locale::for_code_page(932).unwrap().scope(|| {
    ///     assert_eq!(_tcsnbcnt(name, 2), 4);
    ///     assert_eq!(_tcsnccnt(name, 5), 2);
    /// });
    /// ```
    #[must_use]
    pub fn _strncnt | _mbsnbcnt | _wcsncnt (text: &(impl Text<Unit> + ?Sized), count: usize) -> usize {
        units_in_chars(Chars::active(), text.source(), count)
    }
}

/// The characters in `text`. A lead byte that lacks its trail is not one; in UTF-8, each byte that
/// belongs to no valid sequence is.
///
/// ```
/// use tchar::mbcs::*;
///
/// let name = text!("表.log", cp = 932);
/// Locale::for_code_page(932).unwrap().scope(|| assert_eq!(_tcsclen(name), 5));
/// assert_eq!(_tcslen(name), 6);
/// ```
#[inline]
#[must_use]
pub fn _mbslen(text: &(impl Text<u8> + ?Sized)) -> usize {
    _mbslen_l(text, Locale::current())
}

/// The characters in `text`; or `count` if the text has that many *bytes* or more, which tells the
/// caller that a buffer of that size has no terminator.
#[inline]
#[must_use]
pub fn _mbsnlen(text: &(impl Text<u8> + ?Sized), count: usize) -> usize {
    _mbsnlen_l(text, count, Locale::current())
}

/// The whole characters in the first `count` bytes.
#[inline]
#[must_use]
pub fn _mbsnccnt(text: &(impl Text<u8> + ?Sized), count: usize) -> usize {
    let chars = Mbcs::active();
    let text = text.source();
    let end = chars.char_start(text.units(), text.limit(count).len());
    char_count(chars, text.limit(end))
}

/// The characters in `text`. A lead byte that lacks its trail is not one.
#[inline]
fn char_count<C: Charset>(chars: C, text: Source<C::Unit>) -> usize {
    match chars.layout() {
        Layout::SingleByte => text.text().len(),
        Layout::DoubleByte(page) => {
            kernel::count_double_byte(bytes(text.units()), &page.lead_ranges)
        }
        Layout::Utf8 => kernel::count_utf8(bytes(text.units())),
    }
}

/// The units in the first `count` characters. A lead byte that lacks its trail is not one.
#[inline]
pub(crate) fn units_in_chars<C: Charset>(chars: C, text: Source<C::Unit>, count: usize) -> usize {
    if !chars.is_multibyte() {
        return text.limit(count).len();
    }
    let mut at = 0;
    for _ in 0..count {
        let (code, len) = first_char(chars, text.skip(at));
        if code == 0 || is_lone_lead(chars, text.units(), at) {
            break;
        }
        at += len;
    }
    at
}
