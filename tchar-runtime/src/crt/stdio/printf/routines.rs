//! The printf routines that write to a buffer. Each variadic macro calls its `v` form here.

use super::print::{Extent, print_within};
use super::{
    Format, FormatError, Printed, print_terminated, print_unchecked, printed_len, va_list,
};
use crate::crt::string::_TRUNCATE;
use crate::encoding::Unit;
use crate::error::{EINVAL, ERANGE, Errno, STRUNCATE};
use crate::text::Text;

entry_points! {
    /// Prints into `dest`, and returns the length without the terminator.
    ///
    /// [`Printable`](crate::Printable) lists what each directive takes.
    ///
    /// # Errors
    ///
    /// `ERANGE` if the output and its terminator do not fit; `EILSEQ` for an argument that cannot
    /// be converted; `EINVAL` for an empty `dest` or a fault in a run-time format, which
    /// [`check_printf_format`] explains. `dest` then holds the empty string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name: [TCHAR; 16] = [0; 16];
    /// assert_eq!(_stprintf_s!(&mut name, "%s_%04d.log", text!("app"), 7), Ok(12));
    /// assert_eq!(_tcscmp(&name, text!("app_0007.log")), 0);
    /// assert_eq!(_stprintf_s!(&mut name, "%16d", 7), Err(ERANGE));
    /// ```
    pub fn vsprintf_s | vswprintf_s(
        dest: &mut [Unit],
        format: &(impl Text<Unit> + ?Sized),
        args: va_list<'_>,
    ) -> Result<usize, Errno> {
        print_whole(dest, Format::of(format), args)
    }

    /// Prints at most `count` units and a terminator, and returns the length. With a `count` of
    /// `_TRUNCATE` it prints as much as `dest` holds. No character is cut in two.
    ///
    /// # Errors
    ///
    /// `STRUNCATE` (C's -1) if the output was cut as asked, and `dest` holds its start. Otherwise
    /// as for [`vsprintf_s`]: `ERANGE` if `count` allows more than `dest` holds and it is needed.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut short: [TCHAR; 4] = [0; 4];
    /// assert_eq!(_sntprintf_s!(&mut short, _TRUNCATE, "%d", 12345), Err(STRUNCATE));
    /// assert_eq!(short, text_buf!("123"));
    /// ```
    pub fn _vsnprintf_s | _vsnwprintf_s(
        dest: &mut [Unit],
        count: usize,
        format: &(impl Text<Unit> + ?Sized),
        args: va_list<'_>,
    ) -> Result<usize, Errno> {
        print_counted(dest, count, Format::of(format), args)
    }

    /// Prints into `dest`, and returns the length without the terminator. It returns -1 and leaves
    /// the empty string where [`check_printf_format`] finds a fault.
    ///
    /// # Panics
    ///
    /// Before any write, if the output and its terminator do not fit.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = text_buf!("", 16);
    /// let args = [FormatArg::new(text!("retry")), FormatArg::new(&3)];
    /// assert_eq!(_vstprintf(&mut line, text!("%s %02d"), &args), 8);
    /// assert_eq!(_tcscmp(&line, text!("retry 03")), 0);
    /// ```
    #[track_caller]
    pub fn vsprintf | _vswprintf(
        dest: &mut [Unit],
        format: &(impl Text<Unit> + ?Sized),
        args: va_list<'_>,
    ) -> i32 {
        let format = Format::of(format);
        length_if_whole(print_unchecked(dest, usize::MAX, format, args, "`_stprintf_s`"))
    }

    /// Prints at most `count` units, and returns the length, or -1 if the output was cut or
    /// [`check_printf_format`] finds a fault. As in C, output of `count` units or more gets **no
    /// terminator**. A character that would be cut in two is replaced by NULs.
    ///
    /// # Panics
    ///
    /// Before any write, if `count` is more than `dest` holds and the output needs it.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut buffer = text_buf!("....");
    /// assert_eq!(_sntprintf!(&mut buffer, 3, "%d", 12345), -1);
    /// assert_eq!(buffer, text_buf!("123."));
    /// ```
    #[track_caller]
    pub fn _vsnprintf | _vsnwprintf(
        dest: &mut [Unit],
        count: usize,
        format: &(impl Text<Unit> + ?Sized),
        args: va_list<'_>,
    ) -> i32 {
        print_legacy(dest, count, Format::of(format), args)
    }

    /// The length of the output without a terminator, or -1 where [`check_printf_format`] finds a
    /// fault.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_sctprintf!("%5.1f%%", 99.5), 6);
    /// ```
    pub fn _vscprintf | _vscwprintf(format: &(impl Text<Unit> + ?Sized), args: va_list<'_>) -> i32 {
        printed_len(Format::of(format), args).map_or(-1, |len| len as i32)
    }
}

/// ISO C's bounded narrow form: prints as many whole characters as fit before a terminator, and
/// returns the length that the whole output has, or -1 where [`check_printf_format`] finds a fault.
///
/// ```
/// let mut short = [0; 4];
/// assert_eq!(tchar::runtime::snprintf!(&mut short, "%d", 12345), 5);
/// assert_eq!(&short, b"123\0");
/// ```
pub fn vsnprintf(dest: &mut [u8], format: &(impl Text<u8> + ?Sized), args: va_list<'_>) -> i32 {
    let printed = print_terminated(dest, Format::of(format), args);
    printed.ok().and_then(|printed| printed.needed.try_into().ok()).unwrap_or(-1)
}

/// ISO C's bounded wide form: as [`vsnprintf`], but it returns -1 if the output was cut.
pub fn vswprintf(dest: &mut [u16], format: &(impl Text<u16> + ?Sized), args: va_list<'_>) -> i32 {
    let is_empty = dest.is_empty();
    let printed = print_terminated(dest, Format::of(format), args);
    if is_empty { -1 } else { length_if_whole(printed) }
}

/// Tells what is wrong with a run-time printf format and these arguments, and where.
///
/// It fails exactly where `_sctprintf` does. As in C, arguments that the format does not use are
/// no fault. Nor is padding beyond the limit of `append_format!`, which a buffer or a stream takes.
///
/// # Errors
///
/// The first fault.
///
/// ```
/// use tchar::*;
///
/// let translated: &TStr = text!("%d files in %d");
/// let args = [FormatArg::new(&3), FormatArg::new("docs")];
/// let error = check_printf_format(translated, &args).unwrap_err();
/// assert_eq!(error.position(), 12);
/// assert!(error.to_string().contains("argument 2 must be an integer"));
/// ```
pub fn check_printf_format<U: Unit>(
    format: &(impl Text<U> + ?Sized),
    args: va_list<'_>,
) -> Result<(), FormatError> {
    printed_len(Format::of(format), args).map(drop)
}

#[inline]
fn length_if_whole(printed: Result<Printed, FormatError>) -> i32 {
    match printed {
        Ok(printed) if !printed.is_cut() => printed.needed.try_into().unwrap_or(-1),
        _ => -1,
    }
}

#[inline]
fn print_whole<U: Unit>(
    dest: &mut [U],
    format: Format<'_, U>,
    args: va_list<'_>,
) -> Result<usize, Errno> {
    if dest.is_empty() {
        return Err(EINVAL);
    }
    let printed = print_terminated(dest, format, args)?;
    if printed.is_cut() {
        dest[0] = U::NUL;
        return Err(ERANGE);
    }
    Ok(printed.written)
}

fn print_counted<U: Unit>(
    dest: &mut [U],
    count: usize,
    format: Format<'_, U>,
    args: va_list<'_>,
) -> Result<usize, Errno> {
    let size = dest.len();
    if count >= size {
        *dest.last_mut().ok_or(EINVAL)? = U::NUL;
        if count != _TRUNCATE {
            return print_whole(dest, format, args);
        }
    }
    let printed = print_terminated(&mut dest[..=count.min(size - 1)], format, args)?;
    if printed.is_cut() { Err(STRUNCATE) } else { Ok(printed.written) }
}

#[track_caller]
fn print_legacy<U: Unit>(
    dest: &mut [U],
    count: usize,
    format: Format<'_, U>,
    args: va_list<'_>,
) -> i32 {
    let extent = Extent { text: count, total: count };
    length_if_whole(print_within(dest, extent, format, args, "`_sntprintf_s`"))
}
