//! Win32's error codes. Only Windows has a last error, and words for a code.

/// The thread's last error, which is 0 for none.
#[inline]
pub fn GetLastError() -> i32 {
    0
}

#[inline]
pub fn SetLastError(_code: i32) {}

/// The system's words for `code`, written into `room`, without a line end after them. The thread's last
/// error stays as it was.
#[inline]
pub fn error_message(_code: i32, _room: &mut [u16]) -> Option<&[u16]> {
    None
}
