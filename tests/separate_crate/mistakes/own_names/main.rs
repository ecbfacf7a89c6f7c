//! A correct program, in which C's names are all found.

#![allow(unused, nonstandard_style)]

#[macro_use]
mod util;
mod child;

use tchar::tchar;

const NULL: usize = 0;

fn main() {}

mod from_a_file {
    use crate::util::*;

    #[tchar::tchar]
    fn f(_: DWORD, _: WIN32_FIND_DATA, _: size_t) {
        let _ = (sizeof(1), TRUE, DeleteFile, npos, LONG::MAX);
    }
}

mod from_a_grandparent {
    use windows_sys::Win32::Foundation::*;

    mod parent {
        mod child {
            use super::super::*;

            #[tchar::tchar]
            fn f() {
                let _ = LocalFree;
            }
        }
    }
}

mod from_an_alias {
    use crate::util::ordering::*;

    #[tchar::tchar]
    fn f() -> u8 {
        min(1, 2)
    }
}

mod from_std {
    use std::{cmp::*, ffi::*, io::*, process::*};

    #[tchar::tchar]
    fn f(_: CString) {
        let open = stdout;
        exit(min(1, max(2, 3)));
    }
}

mod from_other_crates {
    use ToolHelp::*;
    use libc::*;
    use windows_sys::Win32::Foundation::*;
    use windows_sys::Win32::System::Diagnostics::ToolHelp;

    #[tchar::tchar(mbcs)]
    unsafe fn f(_: PROCESSENTRY32) {
        let _ = (FALSE, INVALID_HANDLE_VALUE, unsafe { malloc(1) });
    }
}

mod from_an_enum {
    use crate::util::kind::*;

    #[tchar::tchar]
    fn f() {
        let _ = (BYTE, CopyFile);
    }
}

mod from_a_macro {
    declare!(EOF);

    #[tchar::tchar]
    fn f() {
        declare_int!();
        let _: INT = EOF;
    }
}

mod from_the_includer {
    const WEOF: u8 = 0;
    include!("included.rs");
}

struct Generic<T>(T);

impl<UINT: Default> Generic<UINT> {
    #[tchar]
    fn f<MoveFile: Iterator<Item = u8>, const SHORT: usize>(_: UINT, _: MoveFile) -> usize {
        SHORT
    }
}

trait Typed {
    type BOOL;
}

struct Failure {
    errno: i32,
}

#[tchar]
mod bindings {
    use super::{Failure, Typed};

    enum Command {
        CopyFile,
        MoveFile(u8),
    }

    fn parameter((min, errno): (fn(u8), u8), _: impl Typed<BOOL = u8>) {
        min(errno);
    }

    fn closure() {
        let _ = |a: u8, errno, (npos, b), c: u8| -> (u8, u8, u8) { (errno, npos, b) };
    }

    fn arm(failure: Failure) -> i32 {
        match failure {
            Failure { errno } if errno > 0 => errno,
            _ => 0,
        }
    }

    fn range(number: u8) -> u8 {
        match number {
            errno @ 1..3 => errno,
            _ => 0,
        }
    }

    fn looked_up(GetStartupInfo: fn(), command: Command) {
        let LoadLibrary = GetStartupInfo;
        LoadLibrary();
        let _ = matches!(command, Command::CopyFile);
    }

    fn in_macros(number: Option<u8>) {
        let _ = matches!(number, Some(errno));
        ignore!(nullptr, GetModuleFileName(), sizeof(x), std::wstring);
        println!("{npos}", npos = 1);
        macro_rules! unused {
            () => {
                realloc(LPVOID)
            };
        }
    }

    fn compiled_out() {
        #[cfg(any())]
        if true {
        } else {
            GetModuleFileName(nullptr);
        }
    }
}
