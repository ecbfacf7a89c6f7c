//! `StringCchCat` and its kin.

use super::destination::{STRSAFE_MAX_CCH, append, units_in};
use super::extended::Extended;
use crate::error::HResult;
use crate::text::Text;

entry_points! {
    /// Appends `source` to the string in `dest` and terminates it.
    ///
    /// # Errors
    ///
    /// - `STRSAFE_E_INSUFFICIENT_BUFFER` if the text does not fit. As many whole characters as do
    ///   are appended, and a terminator.
    /// - `STRSAFE_E_INVALID_PARAMETER` if `dest` has no terminator, or more than
    ///   [`STRSAFE_MAX_CCH`] units. Nothing is written.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = text_buf!("app", 7);
    /// assert_eq!(StringCchCat(&mut name, text!(".log")), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// assert_eq!(name, text_buf!("app.lo"));
    /// ```
    precompiled pub fn StringCchCatA | StringCchCatW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
    ) -> Result<(), HResult> {
        append(dest, source).map(drop)
    }

    /// Appends `source` to the string in `dest` and terminates it. In `#[tchar]` C's size is in
    /// bytes.
    ///
    /// # Errors
    ///
    /// As [`StringCchCatW`](crate::StringCchCatW).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = text_buf!("app", 9);
    /// assert_eq!(StringCbCat(&mut name, text!(".log")), Ok(()));
    /// // What fits is appended even when the call fails.
    /// assert_eq!(StringCbCat(&mut name, text!(".old")), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// assert_eq!(name.as_tstr(), text!("app.log."));
    /// ```
    pub fn StringCbCatA | StringCbCatW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
    ) -> Result<(), HResult> {
        append(dest, source.source()).map(drop)
    }

    /// Appends at most `count` units of `source` to the string in `dest` and terminates it.
    ///
    /// # Errors
    ///
    /// As [`StringCchCatW`](crate::StringCchCatW).
    pub fn StringCchCatNA | StringCchCatNW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize,
    ) -> Result<(), HResult> {
        append(dest, source.source().limit(count)).map(drop)
    }

    /// Appends at most `bytes` bytes of `source`, rounded down to whole units, to the string in
    /// `dest` and terminates it.
    ///
    /// # Errors
    ///
    /// As [`StringCchCatW`](crate::StringCchCatW).
    pub fn StringCbCatNA | StringCbCatNW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), bytes: usize,
    ) -> Result<(), HResult> {
        append(dest, source.source().limit(units_in::<Unit>(bytes))).map(drop)
    }

    /// [`StringCchCatW`](crate::StringCchCatW) with the last three parameters of
    /// [`StringCchCopyExW`](crate::StringCchCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCchCatW`. An unknown flag is an invalid parameter too.
    pub fn StringCchCatExA | StringCchCatExW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
        end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_units(end, remaining, flags).append(dest, source.source(), STRSAFE_MAX_CCH)
    }

    /// [`StringCbCatW`](crate::StringCbCatW) with the last three parameters of
    /// [`StringCbCopyExW`](crate::StringCbCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCbCatW`. An unknown flag is an invalid parameter too.
    pub fn StringCbCatExA | StringCbCatExW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized),
        end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_bytes(end, remaining, flags).append(dest, source.source(), STRSAFE_MAX_CCH)
    }

    /// [`StringCchCatNW`](crate::StringCchCatNW) with the last three parameters of
    /// [`StringCchCopyExW`](crate::StringCchCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCchCatNW`. An unknown flag is an invalid parameter too.
    /// So is a count above `STRSAFE_MAX_CCH` units.
    pub fn StringCchCatNExA | StringCchCatNExW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize,
        end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_units(end, remaining, flags).append(dest, source.source(), count)
    }

    /// [`StringCbCatNW`](crate::StringCbCatNW) with the last three parameters of
    /// [`StringCbCopyExW`](crate::StringCbCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCbCatNW`. An unknown flag is an invalid parameter too.
    /// So is a count above `STRSAFE_MAX_CCH` units.
    pub fn StringCbCatNExA | StringCbCatNExW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), bytes: usize,
        end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_bytes(end, remaining, flags)
            .append(dest, source.source(), units_in::<Unit>(bytes))
    }
}
