//! Calling a function with larger and larger buffers, until its text fits.
//!
//! Windows has many ways to say "too small", and some look like success: `GetWindowText` just returns
//! the length of what it has cut. But none of them leaves much of the buffer unused. So a call counts
//! only if its text, and any number that it returns, stay [`SPARE`] units short of the buffer's end.

use alloc::vec::Vec;

use crate::encoding::Unit;
use crate::error::*;
use crate::kernel;
use crate::text::{MAX_PATH, MultiStr, MultiString, UnitString};

/// More than a cut can leave unused: a list's two terminators, and three bytes of a character.
const SPARE: usize = 8;

/// The most that a buffer doubles to, so that a function which always says "too small" ends the loop.
const LARGEST_GUESS: usize = 1 << 27;

const ERROR_BUFFER_OVERFLOW: Win32Error = Win32Error(111);
const ERROR_MORE_DATA: Win32Error = Win32Error(234);

/// What the function that [`UnitString::from_growing_buffer`] calls may return.
///
/// | Result | "Too small" is | A failure is |
/// |---|---|---|
/// | `u32`, `i32` or `usize` | a number near the buffer's size, or beyond it | 0 or less with a last error; any negative number |
/// | `bool`, on Windows only | | `false` |
/// | a `Result` of `()` or of such a number, with a `Win32Error`, `HResult` or `Errno` | the same number | `Err` |
///
/// For each, "too small" is also text that all but fills the buffer, and a failure whose code is
/// `ERROR_INSUFFICIENT_BUFFER`, `ERROR_MORE_DATA`, `ERROR_BUFFER_OVERFLOW`, `ERANGE` or `STRUNCATE`.
///
/// A number is always taken for a length. Declare a function that returns a code, as the registry's do, with
/// `Result<(), Win32Error>`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not say whether a buffer was filled",
    label = "return the function's length or `bool`, or a `Result` of `()` or a length, with a `Win32Error`, `HResult` or `Errno`"
)]
pub trait FillResult: Sealed<<Self as FillResult>::Error> {
    /// The `E` of a `Result<_, E>`, and otherwise [`Win32Error`].
    type Error: Code;
}

pub trait Sealed<E> {
    /// The units that the function wrote or asks for, or 0 if it does not say.
    fn units(self) -> Result<usize, E>;
}

/// The errors that the loop tells apart.
pub trait Code: Copy + PartialEq + 'static {
    const TOO_SMALL: &'static [Self];
    const OUT_OF_MEMORY: Self;
}

impl Code for Win32Error {
    const TOO_SMALL: &'static [Self] =
        &[ERROR_INSUFFICIENT_BUFFER, ERROR_MORE_DATA, ERROR_BUFFER_OVERFLOW];
    const OUT_OF_MEMORY: Self = ERROR_OUTOFMEMORY;
}

impl Code for HResult {
    const TOO_SMALL: &'static [Self] = &[
        ERROR_INSUFFICIENT_BUFFER.to_hresult(),
        ERROR_MORE_DATA.to_hresult(),
        ERROR_BUFFER_OVERFLOW.to_hresult(),
    ];
    const OUT_OF_MEMORY: Self = ERROR_OUTOFMEMORY.to_hresult();
}

impl Code for Errno {
    const TOO_SMALL: &'static [Self] = &[ERANGE, STRUNCATE];
    const OUT_OF_MEMORY: Self = ENOMEM;
}

#[diagnostic::do_not_recommend]
impl<E: Code> FillResult for Result<(), E> {
    type Error = E;
}

impl<E> Sealed<E> for Result<(), E> {
    fn units(self) -> Result<usize, E> {
        self.map(|()| 0)
    }
}

macro_rules! counts {
    ($($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl FillResult for $type {
            type Error = Win32Error;
        }

        impl Sealed<Win32Error> for $type {
            fn units(self) -> Result<usize, Win32Error> {
                match (usize::try_from(self), last_error()) {
                    (Ok(0) | Err(_), Some(error)) => Err(error),
                    (units, _) => units.map_err(|_| ERROR_GEN_FAILURE),
                }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<E: Code> FillResult for Result<$type, E> {
            type Error = E;
        }

        impl<E> Sealed<E> for Result<$type, E> {
            fn units(self) -> Result<usize, E> {
                self.map(|units| units.try_into().unwrap_or(0))
            }
        }
    )+};
}

counts!(u32, i32, usize);

/// For a function that fails and does not say why.
const ERROR_GEN_FAILURE: Win32Error = Win32Error(31);

#[cfg(windows)]
#[diagnostic::do_not_recommend]
impl FillResult for bool {
    type Error = Win32Error;
}

#[cfg(windows)]
impl Sealed<Win32Error> for bool {
    fn units(self) -> Result<usize, Win32Error> {
        if self { Ok(0) } else { Err(last_error().unwrap_or(ERROR_GEN_FAILURE)) }
    }
}

fn last_error() -> Option<Win32Error> {
    Some(Win32Error(crate::sys::GetLastError())).filter(|error| error.code() != 0)
}

/// The units that `fill` leaves in a buffer that is large enough. `length` finds their end.
fn grown<U: Unit, R: FillResult>(
    mut fill: impl FnMut(&mut [U]) -> R,
    length: fn(&[U]) -> usize,
) -> Result<Vec<U>, R::Error> {
    let mut size = MAX_PATH + SPARE;
    loop {
        let mut buffer = Vec::new();
        buffer.try_reserve_exact(size).map_err(|_| R::Error::OUT_OF_MEMORY)?;
        buffer.resize(size, U::NUL);
        // A result of 0 is empty text, unless the function sets an error.
        crate::sys::SetLastError(0);
        let outcome = fill(&mut buffer).units();
        let len = length(&buffer);
        let needed = match outcome {
            Ok(units) => units.max(len).saturating_add(SPARE),
            Err(error) if R::Error::TOO_SMALL.contains(&error) => size + 1,
            Err(_) if len + SPARE > size => size + 1,
            Err(error) => return Err(error),
        };
        if needed <= size {
            buffer.truncate(len);
            return Ok(buffer);
        }
        // As in strsafe, so large a number is a negative one that went through an unsigned type.
        if size > LARGEST_GUESS || i32::try_from(needed).is_err() {
            return Err(R::Error::TOO_SMALL[0]);
        }
        size = needed.max(2 * size);
    }
}

impl<U: Unit> UnitString<U> {
    /// The text that `fill` writes, however long it is. `fill` is given a buffer of zeros, and is called
    /// again with a larger one for as long as it says "too small" in [any of Windows' ways](FillResult).
    ///
    /// # Errors
    ///
    /// The failure of `fill`; or "too small", if it still says so to more than 2<sup>27</sup> units.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let long: TString = "x".repeat(1000).parse().unwrap();
    /// // As `GetWindowText`, this cuts without a word.
    /// let copy = TString::from_growing_buffer(|buffer| {
    ///     _ = StringCchCopy(buffer, &long);
    ///     _tcslen(buffer)
    /// })?;
    /// assert_eq!(copy, long);
    /// assert_eq!(TString::from_growing_buffer(|buffer| _tcscpy_s(buffer, &long)), Ok(long));
    /// # Ok::<(), Win32Error>(())
    /// ```
    pub fn from_growing_buffer<R: FillResult>(
        fill: impl FnMut(&mut [U]) -> R,
    ) -> Result<Self, R::Error> {
        grown(fill, kernel::length).map(Self::from_buffer_vec)
    }
}

impl<U: Unit> MultiString<U> {
    /// As [`UnitString::from_growing_buffer`], for a list, which its first empty string ends.
    ///
    /// # Errors
    ///
    /// The same.
    pub fn from_growing_buffer<R: FillResult>(
        fill: impl FnMut(&mut [U]) -> R,
    ) -> Result<Self, R::Error> {
        grown(fill, MultiStr::length_in).map(Self::from_vec)
    }
}
