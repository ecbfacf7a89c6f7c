//! Off Windows tchar-win32 is empty, so every call here is also an error. The advice is the same.

#![allow(unused)]

use tchar::*;

fn main() {}

mod ready_made {
    use tchar::*;
    use tchar_win32::*;

    #[tchar]
    fn calls(name: &TStr, count: u32, lparam: isize) {
        let (mut key, mut text, mut size) = (0, text_buf!("", 8), 16);
        RegOpenKeyEx(&key, name, 0, 0, &mut key);
        //~ warning: a handle that C stores through a pointer is the result
        WriteFile(&key, b"a", count, &mut size, None);
        //~ warning: for C's `buffer, n` write `&buffer[..n]`
        let status = RegDeleteValue(&key, name);
        //~ error: cannot find function
        if status == ERROR_SUCCESS {}
        //~ warning: write `.is_ok()` or `.is_err()`
        if status != Err(ERROR_SUCCESS) {}
        //~ warning: success is `Ok`
        RegCloseKey(status);
        //~ warning: `let Ok(value) = .. else { .. }`
        RegQueryValueEx(&key, name, None, None, &mut text, &mut size);
        //~ warning: `bytes_of_mut(&mut value)`
        GetLocaleInfo(0, 0, None);
        //~ warning: `&mut []`
        if DeleteFile(name) == 0 {}
        //~ warning: this is a `bool`
        if GetLastError() == 2 {}
        //~ warning: add `.code()`
        let module = lparam as HMODULE;
        //~ warning: `ManuallyDrop::new(unsafe { HMODULE::from_raw(value as _) })`
        let Ok(module) = GetModuleHandle(None) else { return };
        //~ error: cannot find function
        GetModuleFileName(module, &mut text);
        //~ warning: write `Some(handle)` of a reference
        SetFilePointer();
        //~ warning: call tchar-win32's `SetFilePointerEx`
        VirtualQuery();
        //~ warning: `use windows_sys::Win32::System::Memory::VirtualQuery;`
        let window = lparam as HWND;
        //~ warning: write `HWND::from_raw(value as _)`
    }

    #[tchar]
    fn one_width(key: &HKEY, name: &TStr, narrow: [CHAR; 8]) {
        //~ error: cannot find type
        use std::io::*;
        let mut opened = 0;
        let status = RegOpenKeyExW(key, name, 0, 0, &mut opened);
        //~ warning: this is `RegOpenKeyExW(key: &HKEY, subkey: impl OptionalText<WCHAR>,
        //~ warning: a handle that C stores through a pointer is the result
        if status == ERROR_SUCCESS {}
        //~ warning: write `.is_ok()` or `.is_err()`
        if RegDeleteValueA(key, &narrow) != 0 {}
        //~ warning: write `.is_ok()` or `.is_err()`
    }

    #[tchar]
    fn bytes(key: &HKEY, name: &TStr, text: &mut [TCHAR], size: &mut u32) {
        //~ error: cannot find type
        RegSetValueEx(key, name, 0, 1, name.as_ptr() as *const u8);
        //~ warning: `bytes_of(s.as_slice_with_nul())`
        RegSetValueExW(key, name, 0, 1, name.as_ptr() as *const BYTE);
        //~ warning: `bytes_of(s.as_slice_with_nul())`
        RegQueryValueEx(key, name, None, None, text.as_mut_ptr() as LPBYTE, size);
        //~ warning: `bytes_of_mut(&mut value)`
    }

    #[tchar]
    fn codes(mut code: u32, status: DWORD) -> u32 {
        //~ error: cannot find type
        if code == ERROR_MORE_DATA {}
        //~ warning: `.code() as u32`
        if ERROR_INSUFFICIENT_BUFFER != status {}
        //~ warning: `.code() as u32`
        code = ERROR_ACCESS_DENIED;
        //~ warning: `.code() as u32`
        let first: i32 = ERROR_SUCCESS;
        //~ warning: `.code() as u32`
        if code == ERROR_INSUFFICIENT_BUFFER.code() as u32 {}
        ERROR_FILE_NOT_FOUND
        //~ warning: `.code() as u32`
    }
}

mod other_codes {
    use tchar_win32::*;
    use windows_sys::Win32::Foundation::{ERROR_MORE_DATA, *};

    #[tchar::tchar]
    fn is_known(code: u32) -> bool {
        code == ERROR_MORE_DATA || code == ERROR_BAD_UNIT
    }
}

mod nearer_glob {
    use tchar_win32::*;

    #[tchar::tchar]
    fn is_known(code: u32) -> bool {
        use windows_sys::Win32::Foundation::*;
        use windows_sys::Win32::Storage::FileSystem::*;
        unsafe { DeleteFileW(std::ptr::null()) == 0 && code == ERROR_MORE_DATA }
    }
}

#[tchar]
use windows_sys::Win32::Storage::FileSystem::DeleteFile;

#[tchar]
unsafe fn raw(name: &TStr) {
    DeleteFile(name);
    //~ warning: write `.as_ptr()`
    if DeleteFile(name.as_ptr()) == 0 {}
}

mod plain_names {
    use windows_sys::Win32::System::Diagnostics::ToolHelp::*;

    use self::Quote::*;

    enum Quote {
        Plain,
    }

    #[tchar::tchar]
    fn entry() {
        let entry = PROCESSENTRY32::default();
        //~ warning: this `PROCESSENTRY32` is the ANSI form
        let none = NULL;
        //~ warning: tchar has no `NULL`
    }
}
