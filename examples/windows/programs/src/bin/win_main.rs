//! A windowed program's entry point. It prints its command line and the arguments in it, which
//! shows only if its output is redirected, and exits with their number.

#![windows_subsystem = "windows"]

use tchar::*;
use windows_sys::Win32::Foundation::HINSTANCE;

#[tchar]
fn _tWinMain(_instance: HINSTANCE, _previous: HINSTANCE, command_line: &TStr, _show: i32) -> i32 {
    _tprintf(_T("line: %s\n"), command_line);
    let arguments = split_arguments(command_line);
    for argument in &arguments {
        _tprintf(_T("[%s]\n"), argument);
    }
    arguments.len() as i32
}
