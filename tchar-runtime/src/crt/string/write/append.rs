//! `strcat` and its kin.

use super::checked::{append_checked, append_part};
use super::output::{self, append_counted};
use crate::crt::string::Count;
use crate::encoding::{Charset as _, Mbcs};
use crate::error::Errno;
use crate::text::Text;

// What the panic of a buffer that is too small recommends.
const CAT_S: &str = "`_tcscat_s` (`strcat_s`, `_mbscat_s`, `wcscat_s`)";
const NCAT_S: &str = "`_tcsncat_s` (`strncat_s`, `_mbsnbcat_s`, `wcsncat_s`)";

entry_points! {
    /// Appends `source` to the string in `dest`.
    ///
    /// # Panics
    ///
    /// If the result and its terminator do not fit. Nothing is written then.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// // Seven units and the terminator. One unit fewer would be a panic, not an overrun.
    /// let mut name = text_buf!("app", 8);
    /// _tcscat(&mut name, text!(".log"));
    /// assert_eq!(name.as_tstr(), text!("app.log"));
    /// ```
    #[track_caller]
    precompiled pub fn strcat | _mbscat | wcscat (dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized)) {
        output::append(dest, source, CAT_S);
    }

    /// Appends `source` to the string in `dest`.
    ///
    /// # Errors
    ///
    /// - `EINVAL` if `dest` has no terminator, and `ERANGE` if the result does not fit. `dest`
    ///   then holds the empty string.
    /// - `EILSEQ` from `_mbscat_s` if either text ends in a lead byte. The result lacks that byte.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = text_buf!("app", 8);
    /// assert_eq!(_tcscat_s(&mut name, text!(".log")), Ok(()));
    /// assert_eq!(name, text_buf!("app.log"));
    /// assert_eq!(_tcscat_s(&mut name, text!(".1")), Err(ERANGE));
    /// assert_eq!(_tcslen(&name), 0);
    /// ```
    precompiled pub fn strcat_s | _mbscat_s | wcscat_s (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
    ) -> Result<(), Errno> {
        append_checked(Chars::active(), dest, source)
    }

    /// Appends at most `count` units of `source`, and a terminator, to the string in `dest`.
    ///
    /// `_mbsnbcat` overwrites a lead byte that ends `dest`. It leaves out a character that the
    /// count cuts, and a lead byte that ends the source.
    ///
    /// # Panics
    ///
    /// If the result and its terminator do not fit. Nothing is written then.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut label = text_buf!("Day: ", 16);
    /// // The count limits the source. It is not the size of the buffer.
    /// _tcsncat(&mut label, text!("Monday"), 3);
    /// assert_eq!(label.as_tstr(), text!("Day: Mon"));
    /// ```
    #[track_caller]
    pub fn strncat | _mbsnbcat | wcsncat (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize,
    ) {
        append_counted(Chars::active(), dest, source.source(), Count::Units(count), NCAT_S);
    }

    /// Appends at most `count` units of `source`, and a terminator, to the string in `dest`. A
    /// count of [`_TRUNCATE`](crate::_TRUNCATE) appends as many whole characters as fit.
    ///
    /// # Errors
    ///
    /// - `EINVAL` if `dest` has no terminator, and `ERANGE` if the result does not fit. `dest`
    ///   then holds the empty string.
    /// - `STRUNCATE` if `_TRUNCATE` had to cut the text.
    /// - `EILSEQ` from `_mbsnbcat_s` if the count cuts a character or either text ends in a lead
    ///   byte. `dest` then holds the whole characters.
    pub fn strncat_s | _mbsnbcat_s | wcsncat_s (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize,
    ) -> Result<(), Errno> {
        append_part(Chars::active(), dest, source.source(), Some(Count::Units(count)))
    }
}

/// As [`_mbsnbcat`], but `count` is in characters, and a lead byte that ends `dest` stays.
///
/// # Panics
///
/// If the result and its terminator do not fit. Nothing is written then.
#[inline]
#[track_caller]
pub fn _mbsncat(dest: &mut [u8], source: &(impl Text<u8> + ?Sized), count: usize) {
    let checked = "`_tcsnccat_s` (`_mbsncat_s`)";
    append_counted(Mbcs::active(), dest, source.source(), Count::Characters(count), checked);
}

/// As [`_mbsnbcat_s`], but `count` is in characters.
///
/// # Errors
///
/// As `_mbsnbcat_s`, except that with `_TRUNCATE` a lead byte that ends the source is copied.
#[inline]
pub fn _mbsncat_s(
    dest: &mut [u8],
    source: &(impl Text<u8> + ?Sized),
    count: usize,
) -> Result<(), Errno> {
    append_part(Mbcs::active(), dest, source.source(), Some(Count::Characters(count)))
}
