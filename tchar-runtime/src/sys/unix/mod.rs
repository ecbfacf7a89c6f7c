//! Unix, through its C library. [`portable`](super::portable) has the docs.

#[cfg(any(target_os = "linux", target_vendor = "apple"))]
mod process;
mod separators;
mod zone;

use core::ffi::{c_char, c_int};
use std::ffi::{CString, OsString};
use std::fs::{File, Metadata};
use std::io;
use std::os::fd::AsFd;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::vec::Vec;

#[cfg(any(target_os = "linux", target_vendor = "apple"))]
pub use self::process::{flush_c_stream, if_only_thread};
pub use self::separators::with_native_separators;
pub use self::zone::{offset_at, zone_of};
pub use super::portable::*;

unsafe extern "C" {
    fn access(path: *const c_char, mode: c_int) -> c_int;
    /// In a shared library, the function also runs when that is unloaded.
    safe fn atexit(function: extern "C" fn()) -> c_int;
}

/// `ENFILE` and `EMFILE`.
pub const TOO_MANY_FILES: &[i32] = &[23, 24];

pub fn on_exit(at_exit: extern "C" fn(), _at_detach: fn()) {
    atexit(at_exit);
}

pub fn duplicate(stream: impl AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

pub fn name_from_bytes(bytes: Vec<u8>) -> OsString {
    OsString::from_vec(bytes)
}

pub fn is_same_file(first: &Metadata, second: &Metadata) -> bool {
    (first.dev(), first.ino()) == (second.dev(), second.ino())
}

pub fn check_permission(path: &Path, mode: i32) -> io::Result<()> {
    let path = CString::new(path.as_os_str().as_bytes())?;
    // SAFETY: the path is terminated. POSIX systems have the same two bits.
    if unsafe { access(path.as_ptr(), mode) } == 0 {
        Ok(())
    } else {
        Err(io::Error::last_os_error())
    }
}

/// `size` bytes, never freed, between as many that fault when touched. `size` is a multiple of the
/// system's page size.
#[cfg(test)]
pub fn guarded_memory(size: usize) -> *mut u8 {
    use libc::{MAP_ANON, MAP_FAILED, MAP_PRIVATE, PROT_NONE, PROT_READ, PROT_WRITE};

    // SAFETY: the mapping is new, and only a part of it is changed.
    unsafe {
        let pages =
            libc::mmap(core::ptr::null_mut(), 3 * size, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
        assert_ne!(pages, MAP_FAILED);
        assert_eq!(libc::mprotect(pages.byte_add(size), size, PROT_READ | PROT_WRITE), 0);
        pages.byte_add(size).cast()
    }
}
