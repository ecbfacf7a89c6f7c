#![allow(unused)]

mod util {
    pub fn helper() {}
    pub const WORD: u8 = 1;
}

macro_rules! log {
    ($value:expr) => {
        println!("{:?}", $value)
    };
}

fn main() {}

mod beside_known_crates {
    use std::io::prelude::*;
    use tchar::runtime::*;
    use tchar::*;
    use tchar_win32::*;
    use windows_sys::Win32::Foundation::*;

    #[tchar]
    fn f(buffer: &mut [TCHAR]) {
        log!(1);
        let _ = sizeof(buffer);
        //~ warning: write `_countof(&buffer)` for units
        let _ = NULL;
        //~ warning: `std::ptr::null_mut()`
        let _: DWORD = 0;
        //~ warning: write `u32`
        println!("{}", memcpy(buffer, buffer, 1));
        //~ warning: copy_from_slice
        let _ = TRUE;
    }
}

mod beside_libc {
    use libc::*;

    #[tchar::tchar]
    fn f() {
        let _ = NULL;
        //~ warning: write `None`
        let _: size_t = 0;
    }
}

mod beside_the_package {
    use super::*;
    use crate::util::*;

    #[tchar::tchar]
    fn f() {
        let _ = TRUE;
        //~ warning: write `true`
        let _: LONG = WORD.into();
        //~ warning: write `i32`
    }
}

mod beside_an_unknown_crate {
    #[tchar::tchar]
    fn f() {
        use fastrand::*;
        let _ = sizeof(1);
        //~ warning: `size_of_val(&buffer)`
    }
}

#[tchar::tchar]
fn more(s: &TStr, buffer: &mut [TCHAR], file: FILE) {
    let _ = 1 as int;
    //~ warning: write `i32`
    let _ = buffer as LPBYTE;
    //~ warning: `bytes_of_mut(&mut buffer)`
    let _ = LARGE_INTEGER::default();
    //~ warning: write `i64`
    let _ = INVALID_HANDLE_VALUE;
    //~ warning: `let Ok(file) = CreateFile(..) else
    let _ = nullptr;
    //~ warning: write `None`
    let _ = TString::npos;
    //~ warning: `Option<usize>`
    let _ = std::to_wstring(1);
    //~ warning: `TString::from_number(n)`
    let _ = stoi(s);
    //~ warning: `s.parse::<i32>()`
    let _ = wstring::new();
    //~ warning: write `TStringW`
    let _: tostringstream;
    //~ warning: write a `TString`
    tcout << s;
    //~ warning: `_tprintf(
    let _ = max(1, 2);
    //~ warning: `a.max(b)`
    let _ = errno;
    //~ warning: `_get_errno()`
    ASSERT(true);
    //~ warning: `debug_assert!(
    let out = stdout;
    //~ warning: `FileOrStd::from(std::io::stdout())`
    exit(1);
    //~ warning: `std::process::exit(code)`
    //~ error: cannot find
}
