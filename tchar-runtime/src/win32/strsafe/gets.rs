//! `StringCchGets` and its kin.

use super::destination::{End, check_size};
use super::extended::Extended;
use crate::crt::stdio::stream::{LineEnd, read_stdin_line};
use crate::encoding::Unit;
use crate::error::{HResult, STRSAFE_E_END_OF_FILE, STRSAFE_E_INSUFFICIENT_BUFFER};

entry_points! {
    /// Reads a line from standard input, and puts a terminator in the place of its newline.
    ///
    /// As in C, a line that does not fit is no error: `dest` gets as many whole characters as it
    /// holds, and the next call goes on from there.
    ///
    /// # Errors
    ///
    /// - `STRSAFE_E_END_OF_FILE` if the input has ended, or cannot be read.
    /// - `STRSAFE_E_INSUFFICIENT_BUFFER` if `dest` has no room for one character and a terminator.
    /// - `STRSAFE_E_INVALID_PARAMETER` if it has more than
    ///   [`STRSAFE_MAX_CCH`](crate::STRSAFE_MAX_CCH) units.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// fn echo() {
    ///     let mut line: [TCHAR; 256] = [0; 256];
    ///     while SUCCEEDED(StringCchGets(&mut line)) {
    ///         _tprintf!("> %s\n", &line);
    ///     }
    /// }
    ///
    /// // Unlike the rest of strsafe, it does not call an empty buffer an invalid parameter.
    /// assert_eq!(StringCchGets(&mut []), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// ```
    pub fn StringCchGetsA | StringCchGetsW (dest: &mut [Unit]) -> Result<(), HResult> {
        read_line(dest).map(drop)
    }

    /// Reads a line from standard input, and puts a terminator in the place of its newline. In
    /// `#[tchar]` C's size is in bytes.
    ///
    /// # Errors
    ///
    /// As [`StringCchGetsW`](crate::StringCchGetsW).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// fn echo() {
    ///     let mut line: [TCHAR; 256] = [0; 256];
    ///     while SUCCEEDED(StringCbGets(&mut line)) {
    ///         _tprintf!("> %s\n", &line);
    ///     }
    /// }
    ///
    /// // Unlike the rest of strsafe, it does not call an empty buffer an invalid parameter.
    /// assert_eq!(StringCbGets(&mut []), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
    /// ```
    pub fn StringCbGetsA | StringCbGetsW (dest: &mut [Unit]) -> Result<(), HResult> {
        read_line(dest).map(drop)
    }

    /// [`StringCchGetsW`](crate::StringCchGetsW) with the last three parameters of
    /// [`StringCchCopyExW`](crate::StringCchCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCchGetsW`. An unknown flag is an invalid parameter too.
    pub fn StringCchGetsExA | StringCchGetsExW (
        dest: &mut [Unit], end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_units(end, remaining, flags).write(dest, read_line)
    }

    /// [`StringCbGetsW`](crate::StringCbGetsW) with the last three parameters of
    /// [`StringCbCopyExW`](crate::StringCbCopyExW).
    ///
    /// # Errors
    ///
    /// As `StringCbGetsW`. An unknown flag is an invalid parameter too.
    pub fn StringCbGetsExA | StringCbGetsExW (
        dest: &mut [Unit], end: Option<&mut usize>, remaining: Option<&mut usize>, flags: u32,
    ) -> Result<(), HResult> {
        Extended::in_bytes(end, remaining, flags).write(dest, read_line)
    }
}

fn read_line<U: Unit>(dest: &mut [U]) -> End {
    let room = dest.len().checked_sub(1).ok_or(STRSAFE_E_INSUFFICIENT_BUFFER)?;
    check_size(dest.len())?;
    let (stored, ending) = read_stdin_line(&mut dest[..room]);
    let len = stored - usize::from(matches!(ending, Ok(LineEnd::Newline)));
    dest[len] = U::NUL;
    match ending {
        Ok(LineEnd::Full) if stored == 0 => Err(STRSAFE_E_INSUFFICIENT_BUFFER),
        Ok(LineEnd::EndOfFile) if stored == 0 => Err(STRSAFE_E_END_OF_FILE),
        Ok(_) => Ok(len),
        Err(_) => Err(STRSAFE_E_END_OF_FILE),
    }
}
