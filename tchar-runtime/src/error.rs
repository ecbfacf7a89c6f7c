//! `errno`, `HRESULT` and `GetLastError` values.

use core::fmt;
#[cfg(feature = "std")]
use std::io::ErrorKind;

/// Declares a type of error code with its constants; each message is also the constant's doc.
macro_rules! error_codes {
    ($(#[$doc:meta])* $type:ident as $format:literal { $($name:ident = $code:expr, $message:literal;)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $type(pub(crate) i32);

        $(
            #[doc = concat!("[`", stringify!($type), "`]: ", $message, ".")]
            pub const $name: $type = $type($code);
        )+

        impl $type {
            /// The number that C gives.
            pub const fn code(self) -> i32 {
                self.0
            }

            fn name_and_message(self) -> Option<(&'static str, &'static str)> {
                match self {
                    $($name => Some((stringify!($name), $message)),)+
                    _ => None,
                }
            }
        }

        impl fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self.name_and_message() {
                    Some((name, _)) => f.write_str(name),
                    None => write!(f, concat!(stringify!($type), "(", $format, ")"), self.0),
                }
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self.name_and_message() {
                    Some((name, message)) => write!(f, "{message} ({name})"),
                    None => write!(f, concat!("error ", $format), self.0),
                }
            }
        }

        impl core::error::Error for $type {}

        #[cfg(feature = "std")]
        impl From<$type> for std::io::Error {
            fn from(error: $type) -> Self {
                Self::new(error.io_kind(), error)
            }
        }
    };
}

error_codes! {
    /// The `errno_t` of an `_s` routine, with Microsoft's numbers on every platform.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(matches!(_tcscpy_s(&mut [0; 2], text!("abc")), Err(ERANGE)));
    /// assert_eq!(ERANGE.code(), 34);
    /// ```
    Errno as "{}" {
        ENOENT = 2, "there is no such file or directory";
        EIO = 5, "the device or the file system failed";
        EBADF = 9, "the file was not opened for this operation";
        ENOMEM = 12, "there is not enough memory";
        EACCES = 13, "access is denied";
        EEXIST = 17, "the file exists already";
        EXDEV = 18, "the target is on another device";
        EINVAL = 22, "an argument is not valid";
        EMFILE = 24, "too many files are open";
        ENOSPC = 28, "the device is full";
        EPIPE = 32, "the pipe is closed";
        ERANGE = 34, "the result does not fit";
        ENOTEMPTY = 41, "the directory is not empty";
        EILSEQ = 42, "the text is malformed, or the code page cannot hold it";
        STRUNCATE = 80, "the text was cut to fit the buffer";
    }
}

error_codes! {
    /// The failing `HRESULT` of a strsafe routine.
    HResult as "{:#010x}" {
        STRSAFE_E_INSUFFICIENT_BUFFER = 0x8007_007a_u32 as i32, "the buffer is too small for the text";
        STRSAFE_E_INVALID_PARAMETER = 0x8007_0057_u32 as i32, "an argument is not valid";
        STRSAFE_E_END_OF_FILE = 0x8007_0026_u32 as i32, "the input has ended";
    }
}

error_codes! {
    /// What `GetLastError` would return.
    Win32Error as "{}" {
        ERROR_INVALID_PARAMETER = 87, "an argument is not valid";
        ERROR_INSUFFICIENT_BUFFER = 122, "the buffer is too small for the text";
        ERROR_INVALID_FLAGS = 1004, "the flags are not valid here";
        ERROR_NO_UNICODE_TRANSLATION = 1113, "the text is malformed";
    }
}

impl Errno {
    /// The error with this number in Microsoft's C runtime.
    pub const fn from_code(code: i32) -> Self {
        Self(code)
    }

    #[cfg(feature = "std")]
    fn io_kind(self) -> ErrorKind {
        match self {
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
        }
    }
}

impl HResult {
    /// The error with this number, for a code that tchar has no constant for.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// const E_FAIL: HResult = HResult::from_code(0x8000_4005_u32 as i32);
    /// assert_eq!(E_FAIL.to_string(), "error 0x80004005");
    /// ```
    pub const fn from_code(code: i32) -> Self {
        Self(code)
    }

    #[cfg(feature = "std")]
    fn io_kind(self) -> ErrorKind {
        match self {
            STRSAFE_E_END_OF_FILE => ErrorKind::UnexpectedEof,
            _ => Win32Error(self.0 & 0xffff).io_kind(),
        }
    }
}

impl Win32Error {
    /// The error with this number. It is a `DWORD`, as in the bindings' constants.
    pub const fn from_code(code: u32) -> Self {
        Self(code.cast_signed())
    }

    #[cfg(feature = "std")]
    fn io_kind(self) -> ErrorKind {
        match self {
            ERROR_NO_UNICODE_TRANSLATION => ErrorKind::InvalidData,
            _ => ErrorKind::InvalidInput,
        }
    }
}

#[cfg(windows)]
impl Win32Error {
    /// Why a Windows function last failed on this thread. Windows only.
    #[doc(alias = "GetLastError")]
    pub fn last() -> Self {
        Self(crate::sys::GetLastError())
    }

    /// Makes this the thread's last error, as an export does before it returns `false`. Windows
    /// only.
    #[doc(alias = "SetLastError")]
    pub fn set_last(self) {
        crate::sys::SetLastError(self.0);
    }
}

/// C's `HRESULT_FROM_WIN32`.
impl From<Win32Error> for HResult {
    fn from(error: Win32Error) -> Self {
        Self(0x8007_0000_u32 as i32 | error.0 & 0xffff)
    }
}
