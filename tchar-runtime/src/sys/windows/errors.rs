//! The thread's last error, and the words for a code.

use core::ffi::c_void;
use core::ptr;

#[link(name = "kernel32")]
unsafe extern "system" {
    pub safe fn GetLastError() -> i32;
    pub safe fn SetLastError(code: i32);
    fn FormatMessageW(
        flags: u32,
        source: *const c_void,
        code: i32,
        language: u32,
        message: *mut u16,
        size: u32,
        inserts: *const c_void,
    ) -> u32;
}

pub fn error_message(code: i32, room: &mut [u16]) -> Option<&[u16]> {
    const FORMAT_MESSAGE_IGNORE_INSERTS: u32 = 0x200;
    const FORMAT_MESSAGE_FROM_SYSTEM: u32 = 0x1000;

    let flags = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS;
    let size = u32::try_from(room.len()).ok()?;
    let last_error = GetLastError();
    // SAFETY: `room` has `size` units, and with these flags the other pointers are not read.
    let len = unsafe {
        FormatMessageW(flags, ptr::null(), code, 0, room.as_mut_ptr(), size, ptr::null())
    };
    SetLastError(last_error);
    let last = room.get(..len as usize)?.iter().rposition(|&unit| unit > b' '.into())?;
    Some(&room[..=last])
}
