//! Files, and the system's names.

use std::ffi::{OsStr, OsString};
use std::fs::{File, OpenOptions};
use std::io;
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::AsHandle;
use std::path::Path;
pub use std::path::absolute;

use super::Opening;

pub const USES_CRLF: bool = true;

/// `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`.
pub const SHARING_ERRORS: &[i32] = &[32, 33];

/// `ERROR_TOO_MANY_OPEN_FILES`.
pub const TOO_MANY_FILES: &[i32] = &[4];

/// Windows undoes everything by itself.
pub struct Cleanup;

pub fn open(path: &Path, options: &mut OpenOptions, how: &Opening) -> io::Result<(File, Cleanup)> {
    const FILE_SHARE_READ: u32 = 1;
    const FILE_SHARE_WRITE: u32 = 2;
    const FILE_SHARE_DELETE: u32 = 4;
    const FILE_ATTRIBUTE_TEMPORARY: u32 = 0x100;
    const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;
    const FILE_FLAG_SEQUENTIAL_SCAN: u32 = 0x0800_0000;
    const FILE_FLAG_RANDOM_ACCESS: u32 = 0x1000_0000;

    let when = |wanted: bool, bit: u32| if wanted { bit } else { 0 };
    let sharing = when(how.sharing.read, FILE_SHARE_READ)
        | when(how.sharing.write, FILE_SHARE_WRITE)
        | when(how.deletes_on_close, FILE_SHARE_DELETE);
    let flags = when(how.deletes_on_close, FILE_FLAG_DELETE_ON_CLOSE)
        | when(how.is_sequential, FILE_FLAG_SEQUENTIAL_SCAN)
        | when(how.is_random, FILE_FLAG_RANDOM_ACCESS);
    let attributes = when(how.is_short_lived, FILE_ATTRIBUTE_TEMPORARY);
    options.truncate(how.truncates).share_mode(sharing).attributes(attributes).custom_flags(flags);
    Ok((options.open(path)?, Cleanup))
}

pub fn duplicate(stream: impl AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}

pub fn name_from_wide(units: &[u16]) -> Result<OsString, usize> {
    Ok(OsString::from_wide(units))
}

pub fn name_to_wide(name: &OsStr, push: impl FnMut(u16)) {
    name.encode_wide().for_each(push);
}
