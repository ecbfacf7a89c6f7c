//! Reading and writing a file or a pipe.

use tchar::{Win32Error, tchar};

use crate::support::{Lent, Returned, nonempty, refused};
use crate::{HANDLE, KernelObject, Reserved, SECURITY_ATTRIBUTES};

mod c {
    use super::*;

    #[tchar(one_form)]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn PeekNamedPipe(
            pipe: Lent<'_, HANDLE>,
            buffer: Option<&mut [u8]>,
            #[bytes(buffer)] _: u32,
            read: Option<&mut u32>,
            available: Option<&mut u32>,
            left_in_message: Option<&mut u32>,
        ) -> bool;
        // These three are safe only on a synchronous handle.
        pub fn ReadFile(
            file: Lent<'_, HANDLE>,
            buffer: &mut [u8],
            #[bytes(buffer)] _: u32,
            read: &mut u32,
            overlapped: Option<&Reserved>,
        ) -> bool;
        pub fn WriteFile(
            file: Lent<'_, HANDLE>,
            bytes: &[u8],
            #[bytes(bytes)] _: u32,
            written: &mut u32,
            overlapped: Option<&Reserved>,
        ) -> bool;
        pub fn ConnectNamedPipe(pipe: Lent<'_, HANDLE>, overlapped: Option<&Reserved>) -> i32;
    }

    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn FlushFileBuffers(file: Lent<'_, HANDLE>) -> i32;
        pub safe fn GetFileSizeEx(file: Lent<'_, HANDLE>, size: &mut i64) -> i32;
        pub safe fn SetFilePointerEx(
            file: Lent<'_, HANDLE>,
            distance: i64,
            position: Option<&mut i64>,
            origin: u32,
        ) -> i32;
        pub safe fn CreatePipe(
            reader: &mut Returned<HANDLE>,
            writer: &mut Returned<HANDLE>,
            security: Option<&SECURITY_ATTRIBUTES<'_>>,
            size: u32,
        ) -> i32;
        pub safe fn DisconnectNamedPipe(pipe: Lent<'_, HANDLE>) -> i32;
        pub safe fn SetNamedPipeHandleState(
            pipe: Lent<'_, HANDLE>,
            mode: Option<&u32>,
            most_bytes: Option<&u32>,
            milliseconds: Option<&u32>,
        ) -> i32;
    }

    #[link(name = "ntdll")]
    unsafe extern "system" {
        pub fn NtQueryInformationFile(
            file: Lent<'_, HANDLE>,
            status: &mut [usize; 2],
            answer: &mut u32,
            bytes: u32,
            question: i32,
        ) -> i32;
    }
}

/// Whether `file` was opened with `FILE_FLAG_OVERLAPPED`. A call on it may return while Windows still uses the buffer.
#[inline]
fn is_overlapped(file: Lent<'_, HANDLE>) -> bool {
    const FILE_MODE_INFORMATION: i32 = 16;
    const SYNCHRONOUS: u32 = 0x10 | 0x20;
    let mut mode = 0;
    // SAFETY: the answer to this question is one `u32`, and is given at once.
    let status = unsafe {
        c::NtQueryInformationFile(file, &mut [0; 2], &mut mode, 4, FILE_MODE_INFORMATION)
    };
    // The question fails for what is no file.
    status >= 0 && mode & SYNCHRONOUS == 0
}

/// [Reads](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-readfile) at most `buffer.len()` bytes.
///
/// It refuses an overlapped handle, as the pipes of std's `Child` are.
pub fn ReadFile(
    file: &(impl KernelObject + ?Sized),
    buffer: &mut [u8],
    read: &mut u32,
    overlapped: Option<&Reserved>,
) -> bool {
    *read = 0;
    // Once: the caller's `AsHandle` may answer differently each time.
    let file = file.__handle();
    if is_overlapped(file) {
        return refused();
    }
    // SAFETY: the handle is synchronous.
    unsafe { c::ReadFile(file, buffer, read, overlapped) }
}

/// [Writes](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-writefile) `bytes`, of which there are under 4 GiB. It refuses an overlapped handle.
pub fn WriteFile(
    file: &(impl KernelObject + ?Sized),
    bytes: &[u8],
    written: &mut u32,
    overlapped: Option<&Reserved>,
) -> bool {
    *written = 0;
    let file = file.__handle();
    if is_overlapped(file) || u32::try_from(bytes.len()).is_err() {
        return refused();
    }
    // SAFETY: the handle is synchronous.
    unsafe { c::WriteFile(file, bytes, written, overlapped) }
}

/// [Waits](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-flushfilebuffers) until what was written is on the disk, or read from the pipe.
pub fn FlushFileBuffers(file: &(impl KernelObject + ?Sized)) -> bool {
    c::FlushFileBuffers(file.__handle()) != 0
}

/// [A file's size](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-getfilesizeex), in bytes.
pub fn GetFileSizeEx(file: &(impl KernelObject + ?Sized), size: &mut i64) -> bool {
    c::GetFileSizeEx(file.__handle(), size) != 0
}

/// [Moves](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-setfilepointerex) the position in a file.
pub fn SetFilePointerEx(
    file: &(impl KernelObject + ?Sized),
    distance: i64,
    position: Option<&mut i64>,
    origin: u32,
) -> bool {
    c::SetFilePointerEx(file.__handle(), distance, position, origin) != 0
}

/// [Makes a pipe](https://learn.microsoft.com/windows/win32/api/namedpipeapi/nf-namedpipeapi-createpipe): the end to read, and the end to write.
#[inline]
pub fn CreatePipe(
    security: Option<&SECURITY_ATTRIBUTES<'_>>,
    size: u32,
) -> Result<(HANDLE, HANDLE), Win32Error> {
    let [mut reader, mut writer] = [Returned::NOTHING, Returned::NOTHING];
    if c::CreatePipe(&mut reader, &mut writer, security, size) == 0 {
        return Err(Win32Error::last());
    }
    Ok((reader.or_last_error()?, writer.or_last_error()?))
}

/// [Waits for a client](https://learn.microsoft.com/windows/win32/api/namedpipeapi/nf-namedpipeapi-connectnamedpipe) of a named pipe. It refuses an overlapped handle.
pub fn ConnectNamedPipe(
    pipe: &(impl KernelObject + ?Sized),
    overlapped: Option<&Reserved>,
) -> bool {
    let pipe = pipe.__handle();
    if is_overlapped(pipe) {
        return refused();
    }
    // SAFETY: the handle is synchronous.
    unsafe { c::ConnectNamedPipe(pipe, overlapped) != 0 }
}

/// [Drops the client](https://learn.microsoft.com/windows/win32/api/namedpipeapi/nf-namedpipeapi-disconnectnamedpipe) of a named pipe.
pub fn DisconnectNamedPipe(pipe: &(impl KernelObject + ?Sized)) -> bool {
    c::DisconnectNamedPipe(pipe.__handle()) != 0
}

/// [Copies what waits in a pipe](https://learn.microsoft.com/windows/win32/api/namedpipeapi/nf-namedpipeapi-peeknamedpipe), and leaves it there. The counts are of bytes. It
/// refuses an overlapped handle.
pub fn PeekNamedPipe(
    pipe: &(impl KernelObject + ?Sized),
    buffer: &mut [u8],
    read: Option<&mut u32>,
    available: Option<&mut u32>,
    left_in_message: Option<&mut u32>,
) -> bool {
    let pipe = pipe.__handle();
    if is_overlapped(pipe) {
        return refused();
    }
    c::PeekNamedPipe(pipe, nonempty(buffer), read, available, left_in_message)
}

/// [Sets how a pipe is read](https://learn.microsoft.com/windows/win32/api/namedpipeapi/nf-namedpipeapi-setnamedpipehandlestate), as for `PIPE_READMODE_MESSAGE` in a client.
pub fn SetNamedPipeHandleState(
    pipe: &(impl KernelObject + ?Sized),
    mode: Option<&u32>,
    most_bytes: Option<&u32>,
    milliseconds: Option<&u32>,
) -> bool {
    c::SetNamedPipeHandleState(pipe.__handle(), mode, most_bytes, milliseconds) != 0
}
