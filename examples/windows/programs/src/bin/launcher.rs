//! Copies a file and runs a child, as an INI file and the registry say, unless another launcher is running.
//! `c/launcher.c` is the original.
//!
//!     launcher INI [ARGUMENT]...
//!
//! The section `launch` has the keys `from`, `to`, `key` (of the registry, with a value `Greeting`), `patience` and
//! `program`. With no program the launcher starts itself.

#![forbid(unsafe_code)]

use std::io::stderr;

use tchar::*;
use tchar_win32::*;

const MUTEX: &TStr = text!("tchar launcher");
const SECTION: &TStr = text!("launch");
const CHILD: &TStr = text!("--child");

/// The child writes its arguments to the pipe as they are in memory.
fn echo(arguments: &[&TStr]) -> i32 {
    let Some(output) = GetStdHandle(STD_OUTPUT_HANDLE) else { return 100 };
    for &argument in arguments {
        let line = TString::from(text!("[")) + argument + text!("]\n");
        WriteFile(&output, bytes_of(line.as_slice()), &mut 0, None);
    }
    if OpenMutex(SYNCHRONIZE, false, MUTEX).is_ok() { arguments.len() as i32 } else { 100 }
}

#[tchar]
fn run(line: &TStr, patience: u32) -> Result<(), Win32Error> {
    let inherited = SECURITY_ATTRIBUTES { bInheritHandle: true.into(), ..Default::default() };
    let (reader, writer) = CreatePipe(Some(&inherited), 0)?;
    SetHandleInformation(&reader, HANDLE_FLAG_INHERIT, 0);
    let startup = STARTUPINFO {
        dwFlags: STARTF_USESTDHANDLES,
        hStdOutput: Some(&writer),
        hStdError: Some(&writer),
        ..Default::default()
    };
    let child = CreateProcess(None, line, None, None, true, 0, None, None, &startup)?;
    CloseHandle(writer);

    let mut output: [TCHAR; 2048] = [0; 2048];
    let mut room = bytes_of_mut(&mut output);
    let mut read = 0;
    while ReadFile(&reader, room, &mut read, None) && read > 0 {
        room = &mut room[read as usize..];
    }
    let mut code = 0;
    WaitForSingleObject(&child.hProcess, patience);
    GetExitCodeProcess(&child.hProcess, &mut code);
    _tprintf(_T("%sthe child's code is %u\n"), &output, code);
    Ok(())
}

/// That the failure has been reported.
struct Reported;

#[tchar]
fn report(subject: &TStr, error: Win32Error) -> Reported {
    let words = FormatMessageAlloc(FORMAT_MESSAGE_FROM_SYSTEM, None, error, 0);
    let mut message = words.as_deref().unwrap_or(_T("no description")).to_owned();
    message.trim_right();
    _ = _ftprintf(&mut stderr(), _T("%s: error %d: %s\n"), subject, error.code(), &message);
    Reported
}

#[tchar]
fn launch(settings: &TStr, arguments: &[&TStr]) -> Result<(), Reported> {
    let _mutex = CreateMutex(None, false, MUTEX).map_err(|error| report(MUTEX, error))?;
    if GetLastError() == ERROR_ALREADY_EXISTS {
        return Err(report(MUTEX, ERROR_ALREADY_EXISTS));
    }

    let [mut ini, mut own, mut program, mut from, mut to, mut key] = [[0; MAX_PATH]; 6];
    GetFullPathName(settings, &mut ini, None);
    GetModuleFileName(None, &mut own);
    GetPrivateProfileString(SECTION, _T("program"), &own, &mut program, &ini);
    GetPrivateProfileString(SECTION, _T("from"), None, &mut from, &ini);
    GetPrivateProfileString(SECTION, _T("to"), None, &mut to, &ini);
    GetPrivateProfileString(SECTION, _T("key"), None, &mut key, &ini);
    let patience = GetPrivateProfileInt(SECTION, _T("patience"), 30000, &ini);

    let greeting = RegOpenKeyEx(HKEY_CURRENT_USER, &key, 0, KEY_READ)
        .and_then(|key| key.expanded_text(_T("Greeting")))
        .map_err(|error| report(key.as_tstr(), error))?;
    if !CopyFile(&from, &to, true) {
        return Err(report(to.as_tstr(), GetLastError()));
    }
    _tprintf(_T("copied %s to %s\n"), &from, &to);

    let program = program.as_tstr();
    let line = join_command_line([program, CHILD, &greeting].iter().chain(arguments));
    let line = line.map_err(|_| report(program, ERROR_INVALID_PARAMETER))?;
    run(&line, patience).map_err(|error| report(program, error))
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    match argv {
        [_, first, arguments @ ..] if *first == CHILD => echo(arguments),
        [_, settings, arguments @ ..] => launch(settings, arguments).is_err().into(),
        _ => {
            eprintln!("usage: launcher INI [ARGUMENT]...");
            2
        }
    }
}
