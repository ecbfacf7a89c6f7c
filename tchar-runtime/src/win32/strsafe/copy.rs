//! `StringCchCopy` and its kin.

use super::destination::{copy, copy_counted, units_in};
use super::extended::Extended;
use crate::error::HResult;
use crate::text::Text;

entry_points! {
    /// Copies `source` to `dest` and terminates it. Nothing after the terminator is written.
    ///
    /// # Errors
    ///
    /// - `STRSAFE_E_INSUFFICIENT_BUFFER` if the text does not fit. `dest` then holds as many whole
    ///   characters as do, and a terminator.
    /// - `STRSAFE_E_INVALID_PARAMETER` if `dest` is empty or has more than
    ///   [`STRSAFE_MAX_CCH`](crate::STRSAFE_MAX_CCH) units.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut day: [TCHAR; 4] = [0; 4];
    /// assert_eq!(StringCchCopy(&mut day, text!("Monday")), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// assert_eq!(day, text_buf!("Mon"));
    /// ```
    precompiled pub fn StringCchCopyA | StringCchCopyW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
    ) -> Result<(), HResult> {
        copy(dest, source).map(drop)
    }

    /// Copies `source` to `dest` and terminates it. In `#[tchar]` C's size is in bytes.
    ///
    /// # Errors
    ///
    /// As [`StringCchCopyW`](crate::StringCchCopyW).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// #[tchar]
    /// fn shorten(day: &mut [TCHAR; 8]) -> Result<(), HResult> {
    ///     StringCbCopy(day, 4 * size_of::<TCHAR>(), TEXT!("Monday"))
    /// }
    ///
    /// let mut day = [0; 8];
    /// assert_eq!(shorten(&mut day), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// assert_eq!(day.as_tstr(), text!("Mon"));
    /// // Outside `#[tchar]` the slice is its own size.
    /// assert_eq!(StringCbCopy(&mut day, text!("Monday")), Ok(()));
    /// ```
    pub fn StringCbCopyA | StringCbCopyW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
    ) -> Result<(), HResult> {
        copy(dest, source.source()).map(drop)
    }

    /// Copies at most `count` units of `source` and terminates them. Unlike `strncpy`, it does not
    /// pad.
    ///
    /// # Errors
    ///
    /// As [`StringCchCopyW`](crate::StringCchCopyW). A count above `STRSAFE_MAX_CCH` is an
    /// invalid parameter too, and leaves the empty string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut day: [TCHAR; 4] = [0; 4];
    /// // Stopping at the count is a success. Stopping at the end of the buffer is not.
    /// assert_eq!(StringCchCopyN(&mut day, text!("Monday"), 2), Ok(()));
    /// assert_eq!(day.as_tstr(), text!("Mo"));
    /// assert_eq!(StringCchCopyN(&mut day, text!("Monday"), 4), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// assert_eq!(day.as_tstr(), text!("Mon"));
    /// ```
    pub fn StringCchCopyNA | StringCchCopyNW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize,
    ) -> Result<(), HResult> {
        copy_counted(dest, source.source(), count).map(drop)
    }

    /// Copies at most `bytes` bytes of `source`, rounded down to whole units, and terminates them.
    /// Unlike `strncpy`, it does not pad.
    ///
    /// # Errors
    ///
    /// As [`StringCchCopyNW`](crate::StringCchCopyNW).
    pub fn StringCbCopyNA | StringCbCopyNW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), bytes: usize,
    ) -> Result<(), HResult> {
        copy_counted(dest, source.source(), units_in::<Unit>(bytes)).map(drop)
    }

    /// [`StringCchCopyW`](crate::StringCchCopyW) that tells where the string ends.
    ///
    /// `end` receives the index of the terminator, and `remaining` the units from there on, the
    /// terminator included; after an invalid parameter neither changes. `flags` is 0 or any of
    /// [`STRSAFE_FILL_BEHIND_NULL`](crate::STRSAFE_FILL_BEHIND_NULL),
    /// [`STRSAFE_FILL_ON_FAILURE`](crate::STRSAFE_FILL_ON_FAILURE),
    /// [`STRSAFE_NULL_ON_FAILURE`](crate::STRSAFE_NULL_ON_FAILURE),
    /// [`STRSAFE_NO_TRUNCATION`](crate::STRSAFE_NO_TRUNCATION) and
    /// [`STRSAFE_IGNORE_NULLS`](crate::STRSAFE_IGNORE_NULLS).
    ///
    /// # Errors
    ///
    /// As `StringCchCopyW`. An unknown flag is an invalid parameter too.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut path: [TCHAR; 8] = [0; 8];
    /// let mut end = 0;
    /// let mut remaining = 0;
    /// StringCchCopyEx(&mut path, text!("C:"), Some(&mut end), Some(&mut remaining), 0)?;
    /// assert_eq!((end, remaining), (2, 6));
    ///
    /// let rest = &mut path[end..];
    /// assert!(StringCchCopyEx(rest, text!("\\Users"), None, None, STRSAFE_NO_TRUNCATION).is_err());
    /// assert_eq!(_tcscmp(&path, text!("C:")), 0);
    /// # Ok::<(), HResult>(())
    /// ```
    pub fn StringCchCopyExA | StringCchCopyExW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
        end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_units(end, remaining, flags).write(dest, |dest| copy(dest, source.source()))
    }

    /// [`StringCchCopyExW`](crate::StringCchCopyExW) with `remaining` in bytes. `end` is still
    /// an index.
    ///
    /// # Errors
    ///
    /// As [`StringCchCopyExW`](crate::StringCchCopyExW).
    pub fn StringCbCopyExA | StringCbCopyExW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
        end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_bytes(end, remaining, flags).write(dest, |dest| copy(dest, source.source()))
    }

    /// [`StringCchCopyNW`](crate::StringCchCopyNW) with the last three parameters of
    /// [`StringCchCopyExW`](crate::StringCchCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCchCopyNW`. An unknown flag is an invalid parameter too.
    pub fn StringCchCopyNExA | StringCchCopyNExW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize,
        end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_units(end, remaining, flags)
            .write(dest, |dest| copy_counted(dest, source.source(), count))
    }

    /// [`StringCbCopyNW`](crate::StringCbCopyNW) with the last three parameters of
    /// [`StringCbCopyExW`](crate::StringCbCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCbCopyNW`. An unknown flag is an invalid parameter too.
    pub fn StringCbCopyNExA | StringCbCopyNExW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), bytes: usize,
        end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_bytes(end, remaining, flags)
            .write(dest, |dest| copy_counted(dest, source.source(), units_in::<Unit>(bytes)))
    }
}
