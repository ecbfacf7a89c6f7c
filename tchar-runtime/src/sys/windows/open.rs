//! Opening a file, a device or a pipe.
//!
//! Only a handle tells which it is, and a pipe takes each opening for a client. So a name is opened
//! once, in the way that suits all three, and what only a file needs is done afterwards.

use std::fs::{File, OpenOptions};
use std::io::{self, ErrorKind};
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::{AsHandle, BorrowedHandle, FromRawHandle, RawHandle};
use std::path::Path;
use std::ptr;

use super::Opening;

#[link(name = "kernel32")]
unsafe extern "system" {
    pub(super) safe fn GetFileType(file: BorrowedHandle<'_>) -> u32;
    safe fn GetCurrentProcess() -> RawHandle;
    fn DuplicateHandle(
        from_process: RawHandle,
        handle: BorrowedHandle<'_>,
        to_process: RawHandle,
        duplicate: &mut RawHandle,
        access: u32,
        is_inherited: i32,
        options: u32,
    ) -> i32;
}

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
    options.share_mode(sharing).attributes(attributes).custom_flags(flags);

    let file = match options.append(false).open(path) {
        // A log's permissions may allow nothing but appending.
        Err(error) if how.appends && error.kind() == ErrorKind::PermissionDenied => {
            options.append(true).open(path)?
        }
        Ok(file) if how.appends && is_on_disk(&file) => only_appending(&file, how.reads)?,
        opened => opened?,
    };
    if how.truncates && is_on_disk(&file) {
        file.set_len(0)?;
    }
    Ok((file, Cleanup))
}

/// Looking would use up a pipe.
pub fn may_be_file(_: &Path) -> bool {
    true
}

pub fn size_of_file(file: &File) -> io::Result<Option<u64>> {
    // A volume is on a disk too, and has no metadata.
    Ok(is_on_disk(file).then(|| file.metadata().ok()).flatten().map(|metadata| metadata.len()))
}

fn is_on_disk(file: &File) -> bool {
    const FILE_TYPE_DISK: u32 = 1;

    GetFileType(file.as_handle()) == FILE_TYPE_DISK
}

/// A handle through which each write lands at the end, even while others write to the file.
fn only_appending(file: &File, reads: bool) -> io::Result<File> {
    const FILE_GENERIC_READ: u32 = 0x12_0089;
    const FILE_GENERIC_WRITE: u32 = 0x12_0116;
    const FILE_WRITE_DATA: u32 = 2;
    const FILE_READ_ATTRIBUTES: u32 = 0x80;

    let reading = if reads { FILE_GENERIC_READ } else { FILE_READ_ATTRIBUTES };
    let access = FILE_GENERIC_WRITE & !FILE_WRITE_DATA | reading;
    let process = GetCurrentProcess();
    let mut handle = ptr::null_mut();
    // SAFETY: with no options the first handle stays open, and the second is new and ours.
    unsafe {
        match DuplicateHandle(process, file.as_handle(), process, &mut handle, access, 0, 0) {
            0 => Err(io::Error::last_os_error()),
            _ => Ok(File::from_raw_handle(handle)),
        }
    }
}
