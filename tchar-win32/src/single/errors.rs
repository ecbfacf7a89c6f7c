//! The last error.

use tchar::{HResult, Win32Error};

/// [Why a function last failed](https://learn.microsoft.com/windows/win32/api/errhandlingapi/nf-errhandlingapi-getlasterror) on this thread.
#[inline]
#[must_use]
pub fn GetLastError() -> Win32Error {
    Win32Error::last()
}

/// [Sets](https://learn.microsoft.com/windows/win32/api/errhandlingapi/nf-errhandlingapi-setlasterror) this thread's last error.
#[inline]
pub fn SetLastError(error: Win32Error) {
    error.set_last();
}

/// What `FormatMessage` looks up: a [`Win32Error`], an [`HResult`] or a `u32`.
pub trait MessageId {
    /// The `DWORD` that C passes.
    fn number(self) -> u32;
}

impl MessageId for u32 {
    #[inline]
    fn number(self) -> u32 {
        self
    }
}

impl MessageId for Win32Error {
    #[inline]
    fn number(self) -> u32 {
        self.code().cast_unsigned()
    }
}

impl MessageId for HResult {
    #[inline]
    fn number(self) -> u32 {
        self.code().cast_unsigned()
    }
}
