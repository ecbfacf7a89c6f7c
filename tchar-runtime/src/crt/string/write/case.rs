//! `_strlwr`, `_strupr` and their kin.

use super::checked::{fail, terminated_length};
use crate::encoding::{
    ByWidth, Case, CaseRules as _, Charset, CodePage, Locale, Mbcs, Unit, Width,
};
use crate::error::{EILSEQ, Errno};
use crate::kernel;

entry_points! {
    /// Lowers the case of the text in `buffer`, which ends at its first NUL or at its end.
    ///
    /// Until a locale is named only ASCII letters change, and for `_mbslwr` the code page's own.
    /// Valid text keeps its length. The result is `false` where C sets `errno`, which is for
    /// malformed text. [`_strlwr_s`](crate::_strlwr_s) says what the buffer then holds.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = text_buf!("ReadMe.TXT");
    /// _tcslwr(&mut name[6..]);
    /// assert_eq!(name, text_buf!("ReadMe.txt"));
    /// ```
    pub fn _strlwr | _mbslwr | _wcslwr (buffer: &mut [Unit]) -> bool {
        change_if_valid::<Chars>(Locale::current(), buffer, Case::Lower).is_ok()
    }

    /// Raises the case of the text in `buffer`, which ends at its first NUL or at its end.
    ///
    /// The rules are those of [`_strlwr`](crate::_strlwr). One letter never becomes two, so `ß`
    /// stays.
    pub fn _strupr | _mbsupr | _wcsupr (buffer: &mut [Unit]) -> bool {
        change_if_valid::<Chars>(Locale::current(), buffer, Case::Upper).is_ok()
    }

    /// Lowers the case of the text in `buffer` by the rules of `locale`.
    pub fn _strlwr_l | _mbslwr_l | _wcslwr_l (buffer: &mut [Unit], locale: Locale) -> bool {
        change_if_valid::<Chars>(locale, buffer, Case::Lower).is_ok()
    }

    /// Raises the case of the text in `buffer` by the rules of `locale`.
    pub fn _strupr_l | _mbsupr_l | _wcsupr_l (buffer: &mut [Unit], locale: Locale) -> bool {
        change_if_valid::<Chars>(locale, buffer, Case::Upper).is_ok()
    }

    /// Lowers the case of the string in `buffer`.
    ///
    /// # Errors
    ///
    /// - `EINVAL` if `buffer` has no terminator. It then holds the empty string.
    /// - `EILSEQ` if the text is malformed. `_mbslwr_s` notices that in double-byte characters, and
    ///   leaves the empty string; `_strlwr_s` in a named locale, and leaves the text as it was.
    pub fn _strlwr_s | _mbslwr_s | _wcslwr_s (buffer: &mut [Unit]) -> Result<(), Errno> {
        change_checked::<Chars>(Locale::current(), buffer, Case::Lower)
    }

    /// Raises the case of the string in `buffer`.
    ///
    /// # Errors
    ///
    /// As [`_strlwr_s`](crate::_strlwr_s).
    pub fn _strupr_s | _mbsupr_s | _wcsupr_s (buffer: &mut [Unit]) -> Result<(), Errno> {
        change_checked::<Chars>(Locale::current(), buffer, Case::Upper)
    }

    /// Lowers the case of the string in `buffer` by the rules of `locale`.
    ///
    /// # Errors
    ///
    /// As [`_strlwr_s`](crate::_strlwr_s).
    pub fn _strlwr_s_l | _mbslwr_s_l | _wcslwr_s_l (
        buffer: &mut [Unit], locale: Locale,
    ) -> Result<(), Errno> {
        change_checked::<Chars>(locale, buffer, Case::Lower)
    }

    /// Raises the case of the string in `buffer` by the rules of `locale`.
    ///
    /// # Errors
    ///
    /// As [`_strlwr_s`](crate::_strlwr_s).
    pub fn _strupr_s_l | _mbsupr_s_l | _wcsupr_s_l (
        buffer: &mut [Unit], locale: Locale,
    ) -> Result<(), Errno> {
        change_checked::<Chars>(locale, buffer, Case::Upper)
    }
}

/// Changes the case of the text in `buffer`. A malformed character stays as it is.
pub(crate) fn change_case<C: Charset>(locale: Locale, buffer: &mut [C::Unit], case: Case) {
    if let Some(rest) = after_ascii(buffer, case) {
        let len = kernel::length(rest);
        C::case_rules(locale).map_text(&mut rest[..len], case);
    }
}

/// Changes the case of the ASCII that starts the text, and gives the rest if there is any.
#[inline]
fn after_ascii<U: Unit>(buffer: &mut [U], case: Case) -> Option<&mut [U]> {
    let len = case.map_leading_ascii(buffer);
    (kernel::code_at(buffer, len) != 0).then(|| &mut buffer[len..])
}

/// `_strlwr_s` and `_strupr_s`.
fn change_checked<C: Charset>(
    locale: Locale,
    buffer: &mut [C::Unit],
    case: Case,
) -> Result<(), Errno> {
    terminated_length(buffer)?;
    change_if_valid::<C>(locale, buffer, case)
}

/// [`change_case`], and what each family of the C runtime does about malformed text: the wide
/// routines nothing, while the single-byte ones check all of the text before they change any.
fn change_if_valid<C: Charset>(
    locale: Locale,
    buffer: &mut [C::Unit],
    case: Case,
) -> Result<(), Errno> {
    if let ByWidth::Narrow(bytes) = C::Unit::by_width_mut(buffer) {
        if C::CAN_BE_MULTIBYTE {
            return change_multibyte(locale, bytes, case);
        }
        if locale.ctype_page().is_some_and(|page| first_malformed(page, bytes, |_| true).is_some())
        {
            return Err(EILSEQ);
        }
    }
    change_case::<C>(locale, buffer, case);
    Ok(())
}

/// `_mbslwr` changes the text up to a malformed double-byte character, and then empties the string.
fn change_multibyte(locale: Locale, buffer: &mut [u8], case: Case) -> Result<(), Errno> {
    let Some(rest) = after_ascii(buffer, case) else { return Ok(()) };
    let is_lead = |byte| Mbcs::of(locale).is_lead(byte);
    let page = locale.multibyte_case_page();
    let malformed = page.and_then(|page| first_malformed(page, rest, is_lead));
    let end = malformed.unwrap_or(rest.len());
    change_case::<Mbcs>(locale, &mut rest[..end], case);
    if malformed.is_some() { fail(buffer, EILSEQ) } else { Ok(()) }
}

/// The index of the first byte that starts no character of `page`, among those that `is_checked`.
fn first_malformed(
    page: CodePage,
    buffer: &[u8],
    is_checked: impl Fn(u8) -> bool,
) -> Option<usize> {
    let text = &buffer[..kernel::length(buffer)];
    let mut at = 0;
    while let Some(ascii) = text[at..].iter().position(|byte| !byte.is_ascii()) {
        at += ascii;
        let (character, len) = page.decode_first(&text[at..]);
        if character.is_none() && is_checked(text[at]) {
            return Some(at);
        }
        at += len;
    }
    None
}
