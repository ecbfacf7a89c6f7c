//! How a guard fails a call, and how the last error stays Windows' own.

use tchar::{ERROR_INVALID_PARAMETER, Win32Error};

/// C's 0, `false` or null, with `error` as the last error.
#[inline]
pub fn refuse<T: Default>(error: Win32Error) -> T {
    error.set_last();
    T::default()
}

/// [`refuse`], for an argument that Windows must not be given.
#[inline]
pub fn refused<T: Default>() -> T {
    refuse(ERROR_INVALID_PARAMETER)
}

#[inline]
pub fn keeping_last_error<T>(call: impl FnOnce() -> T) -> T {
    let error = Win32Error::last();
    let result = call();
    error.set_last();
    result
}
