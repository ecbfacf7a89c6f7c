//! Files, and the system's names.

use std::ffi::{OsStr, OsString};
use std::os::windows::ffi::{OsStrExt, OsStringExt};
pub use std::path::absolute;

pub const USES_CRLF: bool = true;

/// `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`.
pub const SHARING_ERRORS: &[i32] = &[32, 33];

/// `ERROR_TOO_MANY_OPEN_FILES`.
pub const TOO_MANY_FILES: &[i32] = &[4];

pub fn name_from_wide(units: &[u16]) -> Result<OsString, usize> {
    Ok(OsString::from_wide(units))
}

pub fn name_to_wide(name: &OsStr, push: impl FnMut(u16)) {
    name.encode_wide().for_each(push);
}
