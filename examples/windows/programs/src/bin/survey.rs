//! Prints the files beside the program, a registry value and a text with each `%VARIABLE%` expanded,
//! all through Windows' own functions.
//!
//!     survey PATTERN KEY VALUE TEXT

use std::io::stderr;
use std::ptr::null_mut;

use tchar::*;
use windows_sys::Win32::Foundation::{ERROR_NO_MORE_FILES, HANDLE, HMODULE, INVALID_HANDLE_VALUE};
use windows_sys::Win32::Storage::FileSystem::FindClose;
#[tchar]
use windows_sys::Win32::Storage::FileSystem::{FindNextFile, WIN32_FIND_DATA};
use windows_sys::Win32::System::Diagnostics::Debug::{
    FORMAT_MESSAGE_FROM_SYSTEM, FORMAT_MESSAGE_IGNORE_INSERTS,
};
use windows_sys::Win32::System::Registry::{HKEY, HKEY_CURRENT_USER, RRF_RT_REG_SZ};

/// Other flags make `FormatMessage` follow its pointers, so the safe declaration has only these.
#[repr(u32)]
enum MessageFlags {
    FromSystem = FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS,
}

#[tchar]
#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn GetModuleFileName(module: HMODULE, path: &mut [TCHAR], #[len(path)] _: u32) -> u32;
    safe fn FindFirstFile(pattern: &TStr, found: &mut WIN32_FIND_DATA) -> HANDLE;
    safe fn ExpandEnvironmentStrings(text: &TStr, out: &mut [TCHAR], #[len(out)] _: u32) -> u32;
    safe fn FormatMessage(
        flags: MessageFlags,
        source: HMODULE,
        code: i32,
        language: u32,
        message: &mut [TCHAR],
        #[len(message)] _: u32,
        inserts: Option<&usize>,
    ) -> u32;
}

#[tchar]
#[link(name = "advapi32")]
unsafe extern "system" {
    safe fn RegGetValue(
        root: HKEY,
        key: &TStr,
        name: &TStr,
        flags: u32,
        kind: Option<&mut u32>,
        data: Option<&mut [TCHAR]>,
        #[bytes(data)] size: &mut u32,
    ) -> Result<(), Win32Error>;
}

/// An open search for files.
struct Search(HANDLE);

impl Search {
    fn first(pattern: &TStr, found: &mut WIN32_FIND_DATA) -> Result<Self, Win32Error> {
        match FindFirstFile(pattern, found) {
            INVALID_HANDLE_VALUE => Err(Win32Error::last()),
            handle => Ok(Self(handle)),
        }
    }

    /// Whether there was another file.
    fn next(&mut self, found: &mut WIN32_FIND_DATA) -> Result<bool, Win32Error> {
        // SAFETY: the handle is open.
        if unsafe { FindNextFile(self.0, found) } != 0 {
            return Ok(true);
        }
        let error = Win32Error::last();
        if error == Win32Error::from_code(ERROR_NO_MORE_FILES) { Ok(false) } else { Err(error) }
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        // SAFETY: the handle is open, and ours to close.
        unsafe { FindClose(self.0) };
    }
}

#[tchar]
fn list_own_folder(pattern: &TStr) -> Result<(), Win32Error> {
    let mut path = TString::from_growing_buffer(|path| GetModuleFileName(null_mut(), path))?;
    PathRemoveFileSpec(&mut path.lock_buffer());
    _tprintf(_T("folder: %s\n"), &path[PathFindFileName(&path)..]);

    let mut found = WIN32_FIND_DATA::default();
    let mut search = Search::first(&(path + '\\' + pattern), &mut found)?;
    loop {
        _tprintf(_T("file: %s, %u bytes\n"), as_tchars(&found.cFileName), found.nFileSizeLow);
        if !search.next(&mut found)? {
            return Ok(());
        }
    }
}

#[tchar]
fn show_registry_value(key: &TStr, name: &TStr) -> Result<(), Win32Error> {
    let value = TString::from_growing_buffer(|value| {
        RegGetValue(HKEY_CURRENT_USER, key, name, RRF_RT_REG_SZ, None, Some(value), &mut 0)
    })?;
    _tprintf(_T("value: %s\n"), &value);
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
    let code = error.code();
    if FormatMessage(MessageFlags::FromSystem, null_mut(), code, 0, &mut message, None) == 0 {
        _tcscpy(&mut message, _T("no description"));
    }
    StrTrim(&mut message, _T("\r\n"));
    _ = _ftprintf(&mut stderr(), _T("%s: error %d: %s\n"), subject, code, &message);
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
