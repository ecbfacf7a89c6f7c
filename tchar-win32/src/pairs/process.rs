//! Starting a process.

use super::prelude::*;

mod c {
    use super::*;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub fn CreateProcess(
            program: impl OptionalText<TCHAR>,
            #[in_out] command_line: Option<&mut [TCHAR]>,
            process_security: Option<&SECURITY_ATTRIBUTES<'_>>,
            thread_security: Option<&SECURITY_ATTRIBUTES<'_>>,
            inherits_handles: bool,
            flags: u32,
            environment: Option<&MultiStr<TCHAR>>,
            folder: impl OptionalText<TCHAR>,
            startup: &raw::STARTUPINFO<TCHAR>,
            started: &mut raw::PROCESS_INFORMATION,
        ) -> bool;
    }
}

/// [How a new process starts](https://learn.microsoft.com/windows/win32/api/processthreadsapi/ns-processthreadsapi-startupinfow):
/// C's fields but the reserved ones, with references for its pointers and handles.
///
/// ```
/// use tchar_win32::*;
///
/// let input = GetStdHandle(STD_INPUT_HANDLE);
/// let (_reader, writer) = CreatePipe(None, 0)?;
/// let mut startup = STARTUPINFO::default();
/// startup.hStdInput = input.as_ref().map(|input| input as _);
/// startup.hStdOutput = Some(&writer);
/// assert_eq!(startup.cb, if cfg!(target_pointer_width = "32") { 68 } else { 104 });
/// # Ok::<(), tchar::Win32Error>(())
/// ```
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub struct STARTUPINFO<'a> {
    /// C's size of the struct. Windows is given that whatever this holds.
    pub cb: u32,
    pub lpDesktop: Option<&'a TStr>,
    pub lpTitle: Option<&'a TStr>,
    pub dwX: u32,
    pub dwY: u32,
    pub dwXSize: u32,
    pub dwYSize: u32,
    pub dwXCountChars: u32,
    pub dwYCountChars: u32,
    pub dwFillAttribute: u32,
    pub dwFlags: u32,
    /// An `SW_`.
    pub wShowWindow: u16,
    pub hStdInput: Option<&'a dyn KernelObject>,
    pub hStdOutput: Option<&'a dyn KernelObject>,
    pub hStdError: Option<&'a dyn KernelObject>,
}

impl Default for STARTUPINFO<'_> {
    #[inline]
    fn default() -> Self {
        Self {
            cb: size_of::<raw::STARTUPINFO<TCHAR>>() as u32,
            lpDesktop: None,
            lpTitle: None,
            dwX: 0,
            dwY: 0,
            dwXSize: 0,
            dwYSize: 0,
            dwXCountChars: 0,
            dwYCountChars: 0,
            dwFillAttribute: 0,
            dwFlags: 0,
            wShowWindow: 0,
            hStdInput: None,
            hStdOutput: None,
            hStdError: None,
        }
    }
}

impl STARTUPINFO<'_> {
    #[inline]
    fn to_c(self) -> raw::STARTUPINFO<TCHAR> {
        let handle = |object: Option<&dyn KernelObject>| {
            object.map_or(ptr::null_mut(), |object| object.__handle().as_raw())
        };
        raw::STARTUPINFO {
            lpDesktop: pointer_to(self.lpDesktop),
            lpTitle: pointer_to(self.lpTitle),
            dwX: self.dwX,
            dwY: self.dwY,
            dwXSize: self.dwXSize,
            dwYSize: self.dwYSize,
            dwXCountChars: self.dwXCountChars,
            dwYCountChars: self.dwYCountChars,
            dwFillAttribute: self.dwFillAttribute,
            dwFlags: self.dwFlags,
            wShowWindow: self.wShowWindow,
            hStdInput: handle(self.hStdInput),
            hStdOutput: handle(self.hStdOutput),
            hStdError: handle(self.hStdError),
            ..Default::default()
        }
    }
}

/// [Starts a program](https://learn.microsoft.com/windows/win32/api/processthreadsapi/nf-processthreadsapi-createprocessw). tchar's `join_command_line` quotes its arguments.
///
/// Windows gets a copy of `command_line`, so that need not be writable. With an environment, the form decides
/// `CREATE_UNICODE_ENVIRONMENT`. It refuses `EXTENDED_STARTUPINFO_PRESENT`, and an environment with an empty member.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let startup = STARTUPINFO::default();
/// let child = CreateProcess(None, text!("cmd /c exit 3"), None, None, false, 0, None, None, &startup)?;
/// assert_eq!(WaitForSingleObject(&child.hProcess, INFINITE), WAIT_OBJECT_0);
/// let mut code = 0;
/// assert!(GetExitCodeProcess(&child.hProcess, &mut code) && code == 3);
/// # Ok::<(), Win32Error>(())
/// ```
pub fn CreateProcess(
    program: impl OptionalText<TCHAR>,
    command_line: impl OptionalText<TCHAR>,
    process_security: Option<&SECURITY_ATTRIBUTES<'_>>,
    thread_security: Option<&SECURITY_ATTRIBUTES<'_>>,
    inherits_handles: bool,
    flags: u32,
    environment: Option<&MultiStr<TCHAR>>,
    folder: impl OptionalText<TCHAR>,
    startup: &STARTUPINFO<'_>,
) -> Result<PROCESS_INFORMATION, Win32Error> {
    let names_nothing =
        optional_units(&program).is_none() && optional_units(&command_line).is_none();
    if names_nothing
        || flags & EXTENDED_STARTUPINFO_PRESENT != 0
        || environment.is_some_and(has_empty_member)
    {
        return Err(ERROR_INVALID_PARAMETER);
    }
    let flags = match (environment, size_of::<TCHAR>()) {
        (None, _) => flags,
        (Some(_), 1) => flags & !CREATE_UNICODE_ENVIRONMENT,
        (Some(_), _) => flags | CREATE_UNICODE_ENVIRONMENT,
    };
    let mut line =
        optional_units(&command_line).map(|line| Scratch::copy_of(line, 1)).transpose()?;
    let mut started = raw::PROCESS_INFORMATION::default();
    // SAFETY: the flags describe the environment and the struct as they are, and the struct borrows from `startup`.
    let has_started = unsafe {
        c::CreateProcess(
            program,
            line.as_deref_mut(),
            process_security,
            thread_security,
            inherits_handles,
            flags,
            environment,
            folder,
            &startup.to_c(),
            &mut started,
        )
    };
    if !has_started {
        return Err(GetLastError());
    }
    // SAFETY: Windows has just given us both handles.
    let [hProcess, hThread] =
        [started.hProcess, started.hThread].map(|raw| unsafe { HANDLE::from_raw(raw) });
    Ok(PROCESS_INFORMATION {
        hProcess,
        hThread,
        dwProcessId: started.dwProcessId,
        dwThreadId: started.dwThreadId,
    })
}
