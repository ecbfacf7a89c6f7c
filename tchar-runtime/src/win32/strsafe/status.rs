//! Testing an `HRESULT` as C does.

use crate::error::HResult;

/// The result of a strsafe routine that succeeded and has no value to give.
pub const S_OK: Result<(), HResult> = Ok(());

/// What [`SUCCEEDED`] and [`FAILED`] take: a strsafe routine's result, or the `i32` that a
/// Windows function returns as its `HRESULT`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `HRESULT`",
    label = "for any other `Result`, write `.is_ok()` or `.is_err()`; for a status number, as the registry's, `== 0`"
)]
pub trait Status: sealed::Sealed {}

mod sealed {
    pub trait Sealed {
        fn is_failure(&self) -> bool;
    }
}

impl<T> Status for Result<T, HResult> {}

impl<T> sealed::Sealed for Result<T, HResult> {
    #[inline]
    fn is_failure(&self) -> bool {
        self.is_err()
    }
}

impl Status for i32 {}

impl sealed::Sealed for i32 {
    #[inline]
    fn is_failure(&self) -> bool {
        *self < 0
    }
}

/// Whether `status` is `Ok`, or a number that is not negative.
///
/// ```
/// use tchar::*;
///
/// let mut drive: [TCHAR; 3] = [0; 3];
/// assert!(SUCCEEDED(StringCchCopy(&mut drive, text!("C:"))));
/// assert!(FAILED(StringCchCat(&mut drive, text!("\\"))));
/// ```
#[inline]
#[must_use]
pub fn SUCCEEDED(status: impl Status) -> bool {
    !status.is_failure()
}

/// Whether `status` is `Err`, or a negative number. A text that was cut to fit is a failure.
#[inline]
#[must_use]
pub fn FAILED(status: impl Status) -> bool {
    status.is_failure()
}
