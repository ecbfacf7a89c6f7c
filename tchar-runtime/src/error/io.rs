//! The error codes as `io::Error`s.

use std::io::{Error, ErrorKind};

use super::*;

impl From<Errno> for Error {
    fn from(error: Errno) -> Self {
        let kind = match error {
            ENOENT => ErrorKind::NotFound,
            ENOMEM => ErrorKind::OutOfMemory,
            EACCES => ErrorKind::PermissionDenied,
            EEXIST => ErrorKind::AlreadyExists,
            EXDEV => ErrorKind::CrossesDevices,
            ENOSPC => ErrorKind::StorageFull,
            EPIPE => ErrorKind::BrokenPipe,
            ENOTEMPTY => ErrorKind::DirectoryNotEmpty,
            EILSEQ => ErrorKind::InvalidData,
            EBADF | EINVAL | ERANGE | STRUNCATE => ErrorKind::InvalidInput,
            _ => ErrorKind::Other,
        };
        Self::new(kind, error)
    }
}

impl From<HResult> for Error {
    fn from(error: HResult) -> Self {
        let kind = match error {
            STRSAFE_E_END_OF_FILE => ErrorKind::UnexpectedEof,
            HResult(code) if code & !0xffff == WIN32_FAILURE => kind_of(Win32Error(code & 0xffff)),
            _ => ErrorKind::Other,
        };
        Self::new(kind, error)
    }
}

impl From<Win32Error> for Error {
    fn from(error: Win32Error) -> Self {
        // Another system would read the number as an `errno`.
        if cfg!(windows) && error != ERROR_NO_UNICODE_TRANSLATION {
            Self::from_raw_os_error(error.0)
        } else {
            Self::new(kind_of(error), error)
        }
    }
}

/// The kind that std gives a common code on Windows. It has none for the first two rows.
fn kind_of(error: Win32Error) -> ErrorKind {
    match error {
        ERROR_NO_UNICODE_TRANSLATION => ErrorKind::InvalidData,
        ERROR_INSUFFICIENT_BUFFER | ERROR_INVALID_FLAGS => ErrorKind::InvalidInput,
        Win32Error(2 | 3 | 15 | 53 | 67) => ErrorKind::NotFound,
        Win32Error(5) => ErrorKind::PermissionDenied,
        Win32Error(8 | 14) => ErrorKind::OutOfMemory,
        Win32Error(17) => ErrorKind::CrossesDevices,
        Win32Error(19) => ErrorKind::ReadOnlyFilesystem,
        Win32Error(39 | 112) => ErrorKind::StorageFull,
        Win32Error(80 | 183) => ErrorKind::AlreadyExists,
        Win32Error(87) => ErrorKind::InvalidInput,
        Win32Error(109 | 232) => ErrorKind::BrokenPipe,
        Win32Error(120) => ErrorKind::Unsupported,
        Win32Error(121 | 258 | 1460) => ErrorKind::TimedOut,
        Win32Error(123 | 161 | 206) => ErrorKind::InvalidFilename,
        Win32Error(145) => ErrorKind::DirectoryNotEmpty,
        Win32Error(170) => ErrorKind::ResourceBusy,
        Win32Error(267) => ErrorKind::NotADirectory,
        _ => ErrorKind::Other,
    }
}
