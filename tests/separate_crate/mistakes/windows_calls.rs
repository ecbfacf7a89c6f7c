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
