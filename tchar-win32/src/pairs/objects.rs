//! The kernel's named objects: mutexes, events and pipes.

use super::prelude::*;

#[tchar]
#[link(name = "kernel32")]
unsafe extern "system" {
    /// [Waits](https://learn.microsoft.com/windows/win32/api/namedpipeapi/nf-namedpipeapi-waitnamedpipew) until a named pipe can be opened.
    pub safe fn WaitNamedPipe(name: &(impl Text<TCHAR> + ?Sized), milliseconds: u32) -> bool;
}

mod c {
    use super::*;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn CreateMutex(
            security: Option<&SECURITY_ATTRIBUTES<'_>>,
            is_taken: bool,
            name: impl OptionalText<TCHAR>,
        ) -> Returned<HANDLE>;
        pub safe fn OpenMutex(
            access: u32,
            is_inherited: bool,
            name: &(impl Text<TCHAR> + ?Sized),
        ) -> Returned<HANDLE>;
        pub safe fn CreateEvent(
            security: Option<&SECURITY_ATTRIBUTES<'_>>,
            is_manual: bool,
            is_set: bool,
            name: impl OptionalText<TCHAR>,
        ) -> Returned<HANDLE>;
        pub safe fn OpenEvent(
            access: u32,
            is_inherited: bool,
            name: &(impl Text<TCHAR> + ?Sized),
        ) -> Returned<HANDLE>;
        pub safe fn CreateNamedPipe(
            name: &(impl Text<TCHAR> + ?Sized),
            open_mode: u32,
            pipe_mode: u32,
            instances: u32,
            out_size: u32,
            in_size: u32,
            timeout: u32,
            security: Option<&SECURITY_ATTRIBUTES<'_>>,
        ) -> Returned<HANDLE>;
    }
}

/// [Makes or opens a mutex](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-createmutexw).
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let first = CreateMutex(None, false, text!("tchar example"))?;
/// let second = CreateMutex(None, false, text!("tchar example"))?;
/// assert_eq!(GetLastError(), ERROR_ALREADY_EXISTS);
/// # Ok::<(), Win32Error>(())
/// ```
pub fn CreateMutex(
    security: Option<&SECURITY_ATTRIBUTES<'_>>,
    is_taken: bool,
    name: impl OptionalText<TCHAR>,
) -> Result<HANDLE, Win32Error> {
    c::CreateMutex(security, is_taken, name).or_last_error()
}

/// [Opens a mutex](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-openmutexw) that exists.
pub fn OpenMutex(
    access: u32,
    is_inherited: bool,
    name: &(impl Text<TCHAR> + ?Sized),
) -> Result<HANDLE, Win32Error> {
    c::OpenMutex(access, is_inherited, name).or_last_error()
}

/// [Makes or opens an event](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-createeventw).
pub fn CreateEvent(
    security: Option<&SECURITY_ATTRIBUTES<'_>>,
    is_manual: bool,
    is_set: bool,
    name: impl OptionalText<TCHAR>,
) -> Result<HANDLE, Win32Error> {
    c::CreateEvent(security, is_manual, is_set, name).or_last_error()
}

/// [Opens an event](https://learn.microsoft.com/windows/win32/api/synchapi/nf-synchapi-openeventw) that exists.
pub fn OpenEvent(
    access: u32,
    is_inherited: bool,
    name: &(impl Text<TCHAR> + ?Sized),
) -> Result<HANDLE, Win32Error> {
    c::OpenEvent(access, is_inherited, name).or_last_error()
}

/// [Makes the server's end](https://learn.microsoft.com/windows/win32/api/namedpipeapi/nf-namedpipeapi-createnamedpipew) of a named pipe. Its sizes are in bytes.
pub fn CreateNamedPipe(
    name: &(impl Text<TCHAR> + ?Sized),
    open_mode: u32,
    pipe_mode: u32,
    instances: u32,
    out_size: u32,
    in_size: u32,
    timeout: u32,
    security: Option<&SECURITY_ATTRIBUTES<'_>>,
) -> Result<HANDLE, Win32Error> {
    c::CreateNamedPipe(name, open_mode, pipe_mode, instances, out_size, in_size, timeout, security)
        .or_last_error()
}
