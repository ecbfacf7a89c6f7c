//! Prints the files beside the program, a registry value and a text with each `%VARIABLE%` expanded.
//! `c/survey.c` is the original.
//!
//!     survey PATTERN KEY VALUE TEXT

#![forbid(unsafe_code)]

use std::io::stderr;

use tchar::*;
use tchar_win32::*;

#[tchar]
fn list_own_folder(pattern: &TStr) -> Result<(), Win32Error> {
    let mut path = TString::from_growing_buffer(|path| GetModuleFileName(None, path))?;
    PathRemoveFileSpec(&mut path.lock_buffer());
    _tprintf(_T("folder: %s\n"), &path[PathFindFileName(&path)..]);

    let mut found = WIN32_FIND_DATA::default();
    let search = FindFirstFile(&(path + '\\' + pattern), &mut found)?;
    loop {
        _tprintf(_T("file: %s, %u bytes\n"), &found.cFileName, found.nFileSizeLow);
        if !FindNextFile(&search, &mut found) {
            let error = GetLastError();
            return if error == ERROR_NO_MORE_FILES { Ok(()) } else { Err(error) };
        }
    }
}

#[tchar]
fn show_registry_value(path: &TStr, name: &TStr) -> Result<(), Win32Error> {
    let key = RegOpenKeyEx(HKEY_CURRENT_USER, path, 0, KEY_READ)?;
    _tprintf(_T("value: %s\n"), &key.text(name)?);
    Ok(())
}

#[tchar]
fn show_expanded(text: &TStr) -> Result<(), Win32Error> {
    let expanded = TString::from_growing_buffer(|out| ExpandEnvironmentStrings(text, out))?;
    _tprintf(_T("expanded: %s\n"), &expanded);
    Ok(())
}

#[tchar]
fn report(subject: &TStr, error: Win32Error) {
    let mut message = [0; 512];
    if FormatMessage(FORMAT_MESSAGE_FROM_SYSTEM, None, error, 0, &mut message, None) == 0 {
        _tcscpy(&mut message, _T("no description"));
    }
    StrTrim(&mut message, _T("\r\n"));
    _ = _ftprintf(&mut stderr(), _T("%s: error %d: %s\n"), subject, error.code(), &message);
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    let &[_, pattern, key, value, text] = argv else {
        eprintln!("usage: survey PATTERN KEY VALUE TEXT");
        return 2;
    };
    let outcomes = [
        list_own_folder(pattern).map_err(|error| report(pattern, error)),
        show_registry_value(key, value).map_err(|error| report(value, error)),
        show_expanded(text).map_err(|error| report(text, error)),
    ];
    outcomes.iter().any(Result::is_err).into()
}
