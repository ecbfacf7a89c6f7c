//! A console that was opened by its name. Bytes would be shown in its page, so it is given UTF-16.

use std::fs::File;
use std::io;
use std::os::windows::io::{AsHandle, BorrowedHandle};

use super::open::GetFileType;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn WriteConsoleW(
        screen: BorrowedHandle<'_>,
        text: *const u16,
        len: u32,
        written: &mut u32,
        reserved: usize,
    ) -> i32;
}

/// Writing nothing is the one test that a handle without the right to read passes too.
pub fn is_console(file: &File) -> bool {
    const FILE_TYPE_CHAR: u32 = 2;

    GetFileType(file.as_handle()) == FILE_TYPE_CHAR && write_console(file, &[]).is_ok()
}

pub fn write_console(console: &File, utf16: &[u8]) -> io::Result<usize> {
    let mut units = [0; 2048];
    let pairs = utf16.as_chunks().0;
    let mut len = pairs.len().min(units.len());
    units.iter_mut().zip(pairs).for_each(|(unit, &pair)| *unit = u16::from_le_bytes(pair));
    // A character's two units go together.
    if len < pairs.len() && matches!(units[len - 1], 0xd800..0xdc00) {
        len -= 1;
    }
    let mut written = 0;
    // SAFETY: `units` has that many.
    match unsafe { WriteConsoleW(console.as_handle(), units.as_ptr(), len as u32, &mut written, 0) }
    {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(2 * written as usize),
    }
}
