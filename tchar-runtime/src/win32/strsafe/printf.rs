//! `StringCchVPrintf` and its kin, which the `Printf` macros call.

use super::destination::{End, check_size};
use super::extended::Extended;
use crate::crt::stdio::printf::{Format, print_terminated, va_list};
use crate::encoding::Unit;
use crate::error::{HResult, STRSAFE_E_INSUFFICIENT_BUFFER, STRSAFE_E_INVALID_PARAMETER};
use crate::text::Text;

entry_points! {
    /// Formats `args` into `dest` and terminates it. `StringCchPrintf!` calls this.
    ///
    /// # Errors
    ///
    /// - `STRSAFE_E_INSUFFICIENT_BUFFER` if the text does not fit. `dest` then holds as many whole
    ///   characters as do, and a terminator.
    /// - `STRSAFE_E_INVALID_PARAMETER` if `dest` is empty or has more than
    ///   [`STRSAFE_MAX_CCH`](crate::STRSAFE_MAX_CCH) units.
    /// - `STRSAFE_E_INVALID_PARAMETER` if the format is malformed or does not suit `args`, or an
    ///   argument cannot be converted. `dest` then holds the empty string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name: [TCHAR; 8] = [0; 8];
    /// assert_eq!(StringCchPrintf!(&mut name, "%03d.log", 7), Ok(()));
    /// assert_eq!(name, text_buf!("007.log"));
    /// assert_eq!(StringCchPrintf!(&mut name, "%d.log", 2024), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// assert_eq!(name, text_buf!("2024.lo"));
    /// ```
    pub fn StringCchVPrintfA | StringCchVPrintfW (
        dest: &mut [Unit], format: &(impl Text<Unit> + ?Sized), args: va_list<'_>,
    ) -> Result<(), HResult> {
        print(dest, Format::of(format), args).map(drop)
    }

    /// Formats `args` into `dest` and terminates it. `StringCbPrintf!` calls this. In `#[tchar]`
    /// C's size is in bytes.
    ///
    /// # Errors
    ///
    /// As [`StringCchVPrintfW`](crate::StringCchVPrintfW).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut size: [TCHAR; 8] = [0; 8];
    /// assert_eq!(StringCbPrintf!(&mut size, "%dx%d", 640, 480), Ok(()));
    /// assert_eq!(size.as_tstr(), text!("640x480"));
    /// assert_eq!(StringCbPrintf!(&mut size, "%dx%d", 1024, 768), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// assert_eq!(size.as_tstr(), text!("1024x76"));
    /// ```
    pub fn StringCbVPrintfA | StringCbVPrintfW (
        dest: &mut [Unit], format: &(impl Text<Unit> + ?Sized), args: va_list<'_>,
    ) -> Result<(), HResult> {
        print(dest, Format::of(format), args).map(drop)
    }

    /// [`StringCchVPrintfW`](crate::StringCchVPrintfW) with the last three parameters of
    /// [`StringCchCopyExW`](crate::StringCchCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCchVPrintfW`. An unknown flag is an invalid parameter too.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line: [TCHAR; 16] = [0; 16];
    /// let mut end = 0;
    /// let mut remaining = 0;
    /// StringCchPrintfEx!(&mut line, Some(&mut end), Some(&mut remaining), 0, "%d files", 12)?;
    /// assert_eq!(end, 8);
    /// assert_eq!(remaining, 8); // The terminator's place counts as free.
    /// StringCchCopy(&mut line[end..], text!(" copied"))?;
    /// assert_eq!(line.as_tstr(), text!("12 files copied"));
    /// # Ok::<(), HResult>(())
    /// ```
    pub fn StringCchVPrintfExA | StringCchVPrintfExW (
        dest: &mut [Unit], end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
        format: &(impl Text<Unit> + ?Sized), args: va_list<'_>,
    ) -> Result<(), HResult> {
        print_extended(Extended::in_units(end, remaining, flags), dest, Format::of(format), args)
    }

    /// [`StringCbVPrintfW`](crate::StringCbVPrintfW) with the last three parameters of
    /// [`StringCbCopyExW`](crate::StringCbCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCbVPrintfW`. An unknown flag is an invalid parameter too.
    pub fn StringCbVPrintfExA | StringCbVPrintfExW (
        dest: &mut [Unit], end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
        format: &(impl Text<Unit> + ?Sized), args: va_list<'_>,
    ) -> Result<(), HResult> {
        print_extended(Extended::in_bytes(end, remaining, flags), dest, Format::of(format), args)
    }
}

fn print<U: Unit>(dest: &mut [U], format: Format<U>, args: va_list) -> End {
    check_size(dest.len())?;
    let printed = print_terminated(dest, format, args).map_err(|_| STRSAFE_E_INVALID_PARAMETER)?;
    if printed.is_cut() {
        // C puts the terminator of a cut text in the last unit, and callers may look for it there.
        dest[printed.written..].fill(U::NUL);
        return Err(STRSAFE_E_INSUFFICIENT_BUFFER);
    }
    Ok(printed.written)
}

fn print_extended<U: Unit>(
    extended: Extended,
    dest: &mut [U],
    format: Format<U>,
    args: va_list,
) -> Result<(), HResult> {
    // An empty `dest` stands for null. Even with `STRSAFE_IGNORE_NULLS` that takes only the empty
    // format, not one that happens to print nothing.
    if dest.is_empty() && !format.text().is_empty() {
        return Err(STRSAFE_E_INVALID_PARAMETER);
    }
    extended.write(dest, |dest| print(dest, format, args))
}
