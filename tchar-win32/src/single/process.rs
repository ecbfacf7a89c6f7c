//! A process that has been started.

use crate::support::Lent;
use crate::{HANDLE, KernelObject};

mod c {
    use super::*;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn GetExitCodeProcess(process: Lent<'_, HANDLE>, code: &mut u32) -> i32;
        pub safe fn TerminateProcess(process: Lent<'_, HANDLE>, code: u32) -> i32;
        pub safe fn ResumeThread(thread: Lent<'_, HANDLE>) -> u32;
    }
}

#[link(name = "kernel32")]
unsafe extern "system" {
    /// [This process's number](https://learn.microsoft.com/windows/win32/api/processthreadsapi/nf-processthreadsapi-getcurrentprocessid).
    pub safe fn GetCurrentProcessId() -> u32;
    /// [This thread's number](https://learn.microsoft.com/windows/win32/api/processthreadsapi/nf-processthreadsapi-getcurrentthreadid).
    pub safe fn GetCurrentThreadId() -> u32;
}

/// What `CreateProcess` has started. Dropping it closes the handles, and leaves the process running.
#[derive(Debug)]
#[repr(C)]
pub struct PROCESS_INFORMATION {
    /// The process.
    pub hProcess: HANDLE,
    /// Its first thread.
    pub hThread: HANDLE,
    /// The process's number.
    pub dwProcessId: u32,
    /// The thread's number.
    pub dwThreadId: u32,
}

/// [A process's exit code](https://learn.microsoft.com/windows/win32/api/processthreadsapi/nf-processthreadsapi-getexitcodeprocess), or `STILL_ACTIVE`.
pub fn GetExitCodeProcess(process: &(impl KernelObject + ?Sized), code: &mut u32) -> bool {
    c::GetExitCodeProcess(process.__handle(), code) != 0
}

/// [Ends a process](https://learn.microsoft.com/windows/win32/api/processthreadsapi/nf-processthreadsapi-terminateprocess) at once.
pub fn TerminateProcess(process: &(impl KernelObject + ?Sized), code: u32) -> bool {
    c::TerminateProcess(process.__handle(), code) != 0
}

/// [Lets a thread run](https://learn.microsoft.com/windows/win32/api/processthreadsapi/nf-processthreadsapi-resumethread), as after `CREATE_SUSPENDED`.
pub fn ResumeThread(thread: &(impl KernelObject + ?Sized)) -> u32 {
    c::ResumeThread(thread.__handle())
}
