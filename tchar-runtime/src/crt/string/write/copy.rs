//! `strcpy` and its kin.

use super::checked::{copy_checked, write_part};
use super::output::{self, copy_padded};
use crate::crt::string::Count;
use crate::encoding::{Charset as _, Mbcs};
use crate::error::Errno;
use crate::text::Text;
#[cfg(feature = "alloc")]
use crate::text::UnitString;

// What the panic of a buffer that is too small recommends.
const CPY_S: &str = "`_tcscpy_s` (`strcpy_s`, `_mbscpy_s`, `wcscpy_s`)";
const NCPY_S: &str = "`_tcsncpy_s` (`strncpy_s`, `_mbsnbcpy_s`, `wcsncpy_s`)";

entry_points! {
    /// Copies `source` and a terminator to `dest`.
    ///
    /// # Panics
    ///
    /// If they do not fit. Nothing is written then.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = text_buf!("untitled");
    /// _tcscpy(&mut name, text!("app"));
    /// assert_eq!(name.as_tstr(), text!("app"));
    /// // What lies behind the new terminator stays.
    /// assert_eq!(name, text_buf!("app\0tled"));
    /// ```
    #[track_caller]
    precompiled pub fn strcpy | _mbscpy | wcscpy (dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized)) {
        output::copy(dest, source, CPY_S);
    }

    /// Copies `source` and a terminator to `dest`. The narrow routine is `_tcscpy_s` in both narrow
    /// modes.
    ///
    /// # Errors
    ///
    /// - `EINVAL` if `dest` is empty.
    /// - `ERANGE` if the text does not fit. `dest` then holds the empty string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut drive: [TCHAR; 3] = [0; 3];
    /// assert_eq!(_tcscpy_s(&mut drive, text!("C:")), Ok(()));
    /// assert_eq!(drive, text_buf!("C:"));
    /// assert_eq!(_tcscpy_s(&mut drive, text!("C:\\")), Err(ERANGE));
    /// assert_eq!(_tcslen(&drive), 0);
    /// ```
    precompiled pub fn strcpy_s | wcscpy_s (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
    ) -> Result<(), Errno> {
        copy_checked(dest, source)
    }

    /// Writes exactly `count` units: the start of `source`, then NULs. So `dest` gets no
    /// terminator unless `source` is shorter than `count`.
    ///
    /// `_mbsnbcpy` writes NULs in the place of a character that the count cuts, and of a lead byte
    /// that ends the source.
    ///
    /// # Panics
    ///
    /// If `count` is more than `dest` holds. Nothing is written then.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut day = text_buf!("......");
    /// _tcsncpy(&mut day, text!("Monday"), 3);
    /// assert_eq!(day, text_buf!("Mon...")); // No terminator was written.
    /// _tcsncpy(&mut day, text!("Tu"), 5);
    /// assert_eq!(day, text_buf!("Tu\0\0\0."));
    /// ```
    #[track_caller]
    pub fn strncpy | _mbsnbcpy | wcsncpy (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize,
    ) {
        copy_padded(Chars::active(), dest, source.source(), Count::Units(count), NCPY_S);
    }

    /// Copies at most `count` units of `source` and a terminator, with no padding. A count of
    /// [`_TRUNCATE`](crate::_TRUNCATE) copies as many whole characters as fit.
    ///
    /// # Errors
    ///
    /// - `EINVAL` if `dest` is empty.
    /// - `ERANGE` if the text does not fit. `dest` then holds the empty string.
    /// - `STRUNCATE` if `_TRUNCATE` had to cut the text.
    /// - `EILSEQ` from `_mbsnbcpy_s` if the count cuts a character or the source ends in a lead
    ///   byte. `dest` then holds the whole characters.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name: [TCHAR; 4] = [0; 4];
    /// assert_eq!(_tcsncpy_s(&mut name, text!("Monday"), 2), Ok(()));
    /// assert_eq!(TStr::from_buffer(&name), Ok(text!("Mo")));
    /// assert_eq!(_tcsncpy_s(&mut name, text!("Monday"), _TRUNCATE), Err(STRUNCATE));
    /// assert_eq!(name, text_buf!("Mon"));
    /// assert_eq!(_tcsncpy_s(&mut name, text!("Monday"), 4), Err(ERANGE));
    /// assert_eq!(name[0], 0);
    /// ```
    pub fn strncpy_s | _mbsnbcpy_s | wcsncpy_s (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize,
    ) -> Result<(), Errno> {
        write_part(Chars::active(), dest, 0, source.source(), Some(Count::Units(count)))
    }

    /// A copy of `source` that frees itself.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut buffer = text_buf!("first", 16);
    /// let kept: TString = _tcsdup(&buffer); // There is no `free` to call.
    /// _tcscpy(&mut buffer, text!("second"));
    /// assert_eq!(kept, text!("first"));
    /// ```
    #[cfg(feature = "alloc")]
    #[must_use]
    pub fn _strdup | _mbsdup | _wcsdup (source: &(impl Text<Unit> + ?Sized)) -> UnitString<Unit> {
        UnitString::from_units(source.source().units())
    }
}

/// As [`strcpy_s`], but a lead byte that ends the source is left out.
///
/// # Errors
///
/// As `strcpy_s`, and `EILSEQ` if a lead byte was left out.
#[inline]
pub fn _mbscpy_s(dest: &mut [u8], source: &(impl Text<u8> + ?Sized)) -> Result<(), Errno> {
    write_part(Mbcs::active(), dest, 0, source.source(), None)
}

/// As [`_mbsnbcpy`], but `count` is in characters, and each one that `source` lacks is one NUL.
///
/// # Panics
///
/// If those bytes are more than `dest` holds. Nothing is written then.
#[inline]
#[track_caller]
pub fn _mbsncpy(dest: &mut [u8], source: &(impl Text<u8> + ?Sized), count: usize) {
    let checked = "`_tcsnccpy_s` (`_mbsncpy_s`)";
    copy_padded(Mbcs::active(), dest, source.source(), Count::Characters(count), checked);
}

/// As [`_mbsnbcpy_s`], but `count` is in characters.
///
/// # Errors
///
/// As `_mbsnbcpy_s`, except that with `_TRUNCATE` a lead byte that ends the source is copied.
#[inline]
pub fn _mbsncpy_s(
    dest: &mut [u8],
    source: &(impl Text<u8> + ?Sized),
    count: usize,
) -> Result<(), Errno> {
    write_part(Mbcs::active(), dest, 0, source.source(), Some(Count::Characters(count)))
}
