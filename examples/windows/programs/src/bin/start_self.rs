//! Starts itself through `CreateProcessA` or `CreateProcessW`, and the child prints the arguments
//! that it was handed.

use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::{env, io, ptr};

use tchar::*;
#[tchar]
use windows_sys::Win32::System::Threading::{CreateProcess, STARTUPINFO};
use windows_sys::Win32::System::Threading::{
    GetExitCodeProcess, INFINITE, PROCESS_INFORMATION, WaitForSingleObject,
};

const CHILD: &TStr = text!("--child");

/// Runs this program as the child, and gives its exit code.
fn run_child(arguments: &[&TStr]) -> io::Result<u32> {
    let program = TString::try_from(env::current_exe()?)?;
    let line = join_command_line([&*program, CHILD].iter().chain(arguments))?;
    // `CreateProcessW` writes to the command line.
    let mut line = line.into_vec_with_nul();

    let startup = STARTUPINFO { cb: size_of::<STARTUPINFO>() as u32, ..Default::default() };
    let mut child = PROCESS_INFORMATION::default();
    let inherit_handles = 1;
    // SAFETY: both strings are terminated, and the null pointers are optional.
    let started = unsafe {
        CreateProcess(
            program.as_ptr(),
            line.as_mut_ptr(),
            ptr::null(),
            ptr::null(),
            inherit_handles,
            0,
            ptr::null(),
            ptr::null(),
            &startup,
            &mut child,
        )
    };
    if started == 0 {
        return Err(io::Error::last_os_error());
    }

    let mut code = 0;
    // SAFETY: both handles are open, and ours to close.
    unsafe {
        let [process, _thread] =
            [child.hProcess, child.hThread].map(|handle| OwnedHandle::from_raw_handle(handle));
        WaitForSingleObject(process.as_raw_handle(), INFINITE);
        if GetExitCodeProcess(process.as_raw_handle(), &mut code) == 0 {
            return Err(io::Error::last_os_error());
        }
    }
    Ok(code)
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    if argv.get(1) == Some(&CHILD) {
        for &argument in &argv[2..] {
            _tprintf(_T("[%s]\n"), argument);
        }
        return 0;
    }
    match run_child(&argv[1..]) {
        Ok(code) => code.cast_signed(),
        Err(error) => {
            eprintln!("cannot start the child: {error}");
            1
        }
    }
}
