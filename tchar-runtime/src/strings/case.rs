//! `_strlwr`, `_strupr` and their kin.

use super::checked::terminated_length;
use crate::charset::Charset;
use crate::error::Errno;
use crate::kernel;
use crate::locale::{Case, CaseRules as _, Locale};

entry_points! {
    /// Lowers the case of the text in `buffer`, which ends at its first NUL or at its end.
    ///
    /// Until a locale is named only ASCII letters change, and for `_mbslwr` the code page's own.
    /// The length never changes.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = text_buf!("ReadMe.TXT");
    /// _tcslwr(&mut name[6..]);
    /// assert_eq!(name, text_buf!("ReadMe.txt"));
    /// ```
    pub fn _strlwr | _mbslwr | _wcslwr (buffer: &mut [Unit]) {
        change_case::<Chars>(Locale::current(), buffer, Case::Lower);
    }

    /// Raises the case of the text in `buffer`, which ends at its first NUL or at its end.
    ///
    /// Until a locale is named only ASCII letters change, and for `_mbsupr` the code page's own.
    /// The length never changes, so `ß` stays.
    pub fn _strupr | _mbsupr | _wcsupr (buffer: &mut [Unit]) {
        change_case::<Chars>(Locale::current(), buffer, Case::Upper);
    }

    /// Lowers the case of the text in `buffer` by the rules of `locale`.
    pub fn _strlwr_l | _mbslwr_l | _wcslwr_l (buffer: &mut [Unit], locale: Locale) {
        change_case::<Chars>(locale, buffer, Case::Lower);
    }

    /// Raises the case of the text in `buffer` by the rules of `locale`.
    pub fn _strupr_l | _mbsupr_l | _wcsupr_l (buffer: &mut [Unit], locale: Locale) {
        change_case::<Chars>(locale, buffer, Case::Upper);
    }

    /// Lowers the case of the string in `buffer`.
    ///
    /// # Errors
    ///
    /// `EINVAL` if `buffer` has no terminator. It then holds the empty string.
    pub fn _strlwr_s | _mbslwr_s | _wcslwr_s (buffer: &mut [Unit]) -> Result<(), Errno> {
        change_case_checked::<Chars>(Locale::current(), buffer, Case::Lower)
    }

    /// Raises the case of the string in `buffer`.
    ///
    /// # Errors
    ///
    /// `EINVAL` if `buffer` has no terminator. It then holds the empty string.
    pub fn _strupr_s | _mbsupr_s | _wcsupr_s (buffer: &mut [Unit]) -> Result<(), Errno> {
        change_case_checked::<Chars>(Locale::current(), buffer, Case::Upper)
    }

    /// Lowers the case of the string in `buffer` by the rules of `locale`.
    ///
    /// # Errors
    ///
    /// `EINVAL` if `buffer` has no terminator. It then holds the empty string.
    pub fn _strlwr_s_l | _mbslwr_s_l | _wcslwr_s_l (
        buffer: &mut [Unit], locale: Locale,
    ) -> Result<(), Errno> {
        change_case_checked::<Chars>(locale, buffer, Case::Lower)
    }

    /// Raises the case of the string in `buffer` by the rules of `locale`.
    ///
    /// # Errors
    ///
    /// `EINVAL` if `buffer` has no terminator. It then holds the empty string.
    pub fn _strupr_s_l | _mbsupr_s_l | _wcsupr_s_l (
        buffer: &mut [Unit], locale: Locale,
    ) -> Result<(), Errno> {
        change_case_checked::<Chars>(locale, buffer, Case::Upper)
    }
}

pub(crate) fn change_case<C: Charset>(locale: Locale, buffer: &mut [C::Unit], case: Case) {
    let len = kernel::length(buffer);
    C::case_rules(locale).map_text(&mut buffer[..len], case);
}

fn change_case_checked<C: Charset>(
    locale: Locale,
    buffer: &mut [C::Unit],
    case: Case,
) -> Result<(), Errno> {
    let len = terminated_length(buffer)?;
    C::case_rules(locale).map_text(&mut buffer[..len], case);
    Ok(())
}
