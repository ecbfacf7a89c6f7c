//! How a guard fails a call, and how the last error stays Windows' own.

use tchar::Win32Error;

use crate::{ERROR_GEN_FAILURE, ERROR_INVALID_PARAMETER, ERROR_SUCCESS};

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

/// What `make` gives, or why it gave nothing. It may fail without setting the last error.
#[inline]
pub fn made_or_error<T>(make: impl FnOnce() -> Option<T>) -> Result<T, Win32Error> {
    let before = Win32Error::last();
    ERROR_SUCCESS.set_last();
    match (make(), Win32Error::last()) {
        (None, ERROR_SUCCESS) => Err(ERROR_GEN_FAILURE),
        (None, error) => Err(error),
        (Some(made), error) => {
            if error == ERROR_SUCCESS {
                before.set_last()
            }
            Ok(made)
        }
    }
}
