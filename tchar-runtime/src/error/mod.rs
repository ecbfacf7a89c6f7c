//! `errno`, `HRESULT` and `GetLastError` values.

#[cfg(feature = "std")]
mod io;

use core::fmt::{self, Write};

use crate::sys;

/// The high half of an `HRESULT` that holds a Win32 error.
const WIN32_FAILURE: i32 = 0x8007_0000_u32 as i32;

/// Declares a type of error code with its constants; each message is also the constant's doc. A type
/// may name a method that shows any other code.
macro_rules! error_codes {
    (
        $(#[$doc:meta])* $type:ident as $format:literal $(or by $describe:ident)?
        { $($name:ident = $code:expr, $message:literal;)+ }
    ) => {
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
                    None => {
                        $(if let Some(shown) = self.$describe(f) {
                            return shown;
                        })?
                        write!(f, concat!("error ", $format), self.0)
                    }
                }
            }
        }

        impl core::error::Error for $type {}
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
    ///
    /// On Windows a code that has no constant here shows as the system's words, in the user's language.
    /// As an `io::Error` it has the kind that std gives it, and on Windows its `raw_os_error`. Only
    /// [`ERROR_NO_UNICODE_TRANSLATION`] is `InvalidData` and has none, like all text that does not convert.
    ///
    /// ```
    /// use std::io::{Error, ErrorKind};
    /// use tchar::*;
    ///
    /// let missing = Win32Error::from_code(2);
    /// assert!(missing.to_string().contains("error 2"));
    /// assert_eq!(Error::from(missing).kind(), ErrorKind::NotFound);
    /// assert_eq!(HResult::from(missing).code() as u32, 0x8007_0002);
    /// ```
    Win32Error as "{}" or by show_systems_words {
        ERROR_INVALID_PARAMETER = 87, "an argument is not valid";
        ERROR_INSUFFICIENT_BUFFER = 122, "the buffer is too small for the text";
        ERROR_INVALID_FLAGS = 1004, "the flags are not valid here";
        ERROR_NO_UNICODE_TRANSLATION = 1113, "the text is malformed";
    }
}

pub(crate) const ERROR_OUTOFMEMORY: Win32Error = Win32Error(14);

impl Errno {
    /// The error with this number in Microsoft's C runtime.
    pub const fn from_code(code: i32) -> Self {
        Self(code)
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
}

impl Win32Error {
    /// The error with this number. It is a `DWORD`, as in the bindings' constants.
    pub const fn from_code(code: u32) -> Self {
        Self(code.cast_signed())
    }

    pub(crate) const fn to_hresult(self) -> HResult {
        HResult(if self.0 <= 0 { self.0 } else { WIN32_FAILURE | self.0 & 0xffff })
    }

    /// `None` if the system has no words for it.
    fn show_systems_words(self, f: &mut fmt::Formatter<'_>) -> Option<fmt::Result> {
        // As long as std lets a message be.
        let mut room = [0; 2048];
        let words = char::decode_utf16(sys::error_message(self.0, &mut room)?.iter().copied());
        let mut words = words.map(|word| word.unwrap_or(char::REPLACEMENT_CHARACTER));
        let shown = words.try_for_each(|character| f.write_char(character));
        Some(shown.and_then(|()| write!(f, " (error {})", self.0)))
    }
}

#[cfg(windows)]
impl Win32Error {
    /// Why a Windows function last failed on this thread. Windows only.
    #[doc(alias = "GetLastError")]
    pub fn last() -> Self {
        Self(sys::GetLastError())
    }

    /// Makes this the thread's last error, as an export does before it returns `false`. Windows
    /// only.
    #[doc(alias = "SetLastError")]
    pub fn set_last(self) {
        sys::SetLastError(self.0);
    }
}

/// C's `HRESULT_FROM_WIN32`: 0, and a code that is a failing `HRESULT` already, pass unchanged.
impl From<Win32Error> for HResult {
    fn from(error: Win32Error) -> Self {
        error.to_hresult()
    }
}
