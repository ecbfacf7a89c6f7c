//! How a call across the boundary fails, and how C is told.

use crate::encoding::TextError;
use crate::error::*;

/// Why the glue did not call a function, or did not pass on its result.
#[derive(Clone, Copy, Debug)]
pub enum Fault {
    Invalid,
    Unconvertible,
    TooSmall,
    OutOfMemory,
    Panicked,
}

const ERROR_INTERNAL_ERROR: Win32Error = Win32Error(1359);
const E_UNEXPECTED: HResult = HResult(0x8000_ffff_u32 as i32);

impl Fault {
    fn win32_error(self) -> Win32Error {
        match self {
            Self::Invalid => ERROR_INVALID_PARAMETER,
            Self::Unconvertible => ERROR_NO_UNICODE_TRANSLATION,
            Self::TooSmall => ERROR_INSUFFICIENT_BUFFER,
            Self::OutOfMemory => ERROR_OUTOFMEMORY,
            Self::Panicked => ERROR_INTERNAL_ERROR,
        }
    }

    fn hresult(self) -> HResult {
        if matches!(self, Self::Panicked) { E_UNEXPECTED } else { self.win32_error().into() }
    }

    fn errno(self) -> Errno {
        match self {
            Self::Invalid => EINVAL,
            Self::Unconvertible => EILSEQ,
            Self::TooSmall => ERANGE,
            Self::OutOfMemory => ENOMEM,
            Self::Panicked => EIO,
        }
    }

    /// For a result that cannot say why it failed. Only Windows has a last error.
    pub fn set_last_error(self) {
        crate::sys::SetLastError(self.win32_error().code());
    }
}

impl From<TextError> for Fault {
    fn from(_: TextError) -> Self {
        Self::Unconvertible
    }
}

/// A result that C has another type for, and that can tell of a failure.
#[diagnostic::on_unimplemented(
    message = "C has no code for `{Self}`",
    label = "write `Result<(), HResult>`, or `Errno` or `Win32Error` for the error",
    note = "pass a value back through a `&mut` parameter"
)]
pub trait Status {
    /// The type that C has for it.
    type C;

    fn into_c(self) -> Self::C;
    fn from_c(code: Self::C) -> Self;
    /// The result of a call that `fault` stopped.
    fn refusal(fault: Fault) -> Self;
    fn is_failure(&self) -> bool;
}

#[diagnostic::do_not_recommend]
impl Status for () {
    type C = ();

    #[inline]
    fn into_c(self) {}
    #[inline]
    fn from_c((): ()) {}
    #[inline]
    fn refusal(fault: Fault) {
        fault.set_last_error();
    }
    #[inline]
    fn is_failure(&self) -> bool {
        false
    }
}

/// C's `BOOL`.
#[diagnostic::do_not_recommend]
impl Status for bool {
    type C = i32;

    #[inline]
    fn into_c(self) -> i32 {
        self.into()
    }
    #[inline]
    fn from_c(code: i32) -> Self {
        code != 0
    }
    #[inline]
    fn refusal(fault: Fault) -> Self {
        fault.set_last_error();
        false
    }
    #[inline]
    fn is_failure(&self) -> bool {
        !self
    }
}

/// For each error type: its type in C, the codes that are failures, and the code of a `Fault`.
macro_rules! codes {
    ($($error:ident as $c:ty, fails if $failing:pat, from $of_fault:ident;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl Status for Result<(), $error> {
            type C = $c;

            #[inline]
            fn into_c(self) -> $c {
                self.map_or_else(|error| error.0 as $c, |()| 0)
            }
            #[inline]
            fn from_c(code: $c) -> Self {
                if matches!(code, $failing) { Err($error(code as i32)) } else { Ok(()) }
            }
            #[inline]
            fn refusal(fault: Fault) -> Self {
                Err(fault.$of_fault())
            }
            #[inline]
            fn is_failure(&self) -> bool {
                self.is_err()
            }
        }
    )+};
}

codes! {
    HResult as i32, fails if ..0, from hresult;
    Errno as i32, fails if i32::MIN..=-1 | 1.., from errno;
    Win32Error as u32, fails if 1.., from win32_error;
}

/// Runs `call`, and stops a panic from reaching C, unless `panic = "abort"` ends the process first.
#[cfg(feature = "std")]
#[inline]
pub fn without_unwinding<R>(call: impl FnOnce() -> Result<R, Fault>) -> Result<R, Fault> {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    catch_unwind(AssertUnwindSafe(call)).unwrap_or_else(|payload| {
        // Dropping the payload can panic too.
        catch_unwind(AssertUnwindSafe(|| drop(payload))).unwrap_or_else(core::mem::forget);
        Err(Fault::Panicked)
    })
}

/// Without `std` nothing can catch a panic: it ends the process before it reaches C.
#[cfg(not(feature = "std"))]
#[inline]
pub fn without_unwinding<R>(call: impl FnOnce() -> Result<R, Fault>) -> Result<R, Fault> {
    call()
}
