//! Files, and the system's names.

use std::ffi::{OsStr, OsString};
use std::io;
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::path::Path;
pub use std::path::absolute;
use std::vec::Vec;

pub const USES_CRLF: bool = true;

/// `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`.
pub const SHARING_ERRORS: &[i32] = &[32, 33];

/// `ERROR_TOO_MANY_OPEN_FILES`.
pub const TOO_MANY_FILES: &[i32] = &[4];

#[link(name = "kernel32")]
unsafe extern "system" {
    fn MoveFileExW(old: *const u16, new: *const u16, flags: u32) -> i32;
}

/// Neither path holds a NUL.
pub fn move_without_replacing(old: &Path, new: &Path) -> io::Result<()> {
    const MOVEFILE_COPY_ALLOWED: u32 = 2;

    let old: Vec<u16> = old.as_os_str().encode_wide().chain([0]).collect();
    let new: Vec<u16> = new.as_os_str().encode_wide().chain([0]).collect();
    // SAFETY: both strings are terminated.
    match unsafe { MoveFileExW(old.as_ptr(), new.as_ptr(), MOVEFILE_COPY_ALLOWED) } {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(()),
    }
}

pub fn name_from_wide(units: &[u16]) -> Result<OsString, usize> {
    Ok(OsString::from_wide(units))
}

pub fn name_to_wide(name: &OsStr, push: impl FnMut(u16)) {
    name.encode_wide().for_each(push);
}
