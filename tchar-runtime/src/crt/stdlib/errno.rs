//! `errno`, for the code that reports a failure with `_tperror` or `_tcserror`.

use core::cell::Cell;
use std::io::{self, ErrorKind};

use crate::error::*;
use crate::sys;

std::thread_local!(static ERRNO: Cell<Errno> = const { Cell::new(Errno(0)) });

/// C's `errno`: why a stream, file or directory routine last failed on this thread.
///
/// Success does not clear it, and its code is 0 until the first failure. Other routines only return
/// their errors.
///
/// ```
/// use tchar::*;
///
/// assert!(_tremove(text!("no such file")).is_err());
/// assert_eq!(_get_errno(), ENOENT);
/// ```
#[doc(alias = "errno")]
pub fn _get_errno() -> Errno {
    ERRNO.get()
}

/// Runs `routine`, and keeps the code of its failure.
#[inline]
pub(crate) fn setting_errno<T>(routine: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
    routine().inspect_err(|error| ERRNO.set(error.into()))
}

/// The code that Microsoft's C runtime has for such a failure, on every platform.
impl From<&io::Error> for Errno {
    fn from(error: &io::Error) -> Self {
        if let Some(&errno) = error.get_ref().and_then(|inner| inner.downcast_ref()) {
            return errno;
        }
        // `std` has no kind for these.
        match error.raw_os_error() {
            Some(code) if sys::SHARING_ERRORS.contains(&code) => return EACCES,
            Some(code) if sys::TOO_MANY_FILES.contains(&code) => return EMFILE,
            _ => {}
        }
        match error.kind() {
            ErrorKind::NotFound => ENOENT,
            ErrorKind::PermissionDenied
            | ErrorKind::IsADirectory
            | ErrorKind::ReadOnlyFilesystem
            | ErrorKind::ResourceBusy => EACCES,
            ErrorKind::AlreadyExists => EEXIST,
            ErrorKind::CrossesDevices => EXDEV,
            ErrorKind::InvalidInput | ErrorKind::InvalidFilename | ErrorKind::NotADirectory => {
                EINVAL
            }
            ErrorKind::InvalidData => EILSEQ,
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::WriteZero => ENOSPC,
            ErrorKind::OutOfMemory => ENOMEM,
            ErrorKind::BrokenPipe => EPIPE,
            ErrorKind::DirectoryNotEmpty => ENOTEMPTY,
            _ => EIO,
        }
    }
}

impl From<io::Error> for Errno {
    fn from(error: io::Error) -> Self {
        Self::from(&error)
    }
}
