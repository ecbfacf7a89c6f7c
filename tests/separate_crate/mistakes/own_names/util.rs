pub use std::cmp as ordering;

pub use libc::*;
pub use windows_sys::Win32::Foundation::TRUE;
#[tchar::tchar]
pub use windows_sys::Win32::Storage::FileSystem::{DeleteFile, WIN32_FIND_DATA};

pub type DWORD = u32;

pub enum kind {
    BYTE,
    CopyFile,
}

pub fn sizeof(_: u8) {}

macro_rules! declare {
    ($name:ident) => {
        pub const $name: i32 = 0;
    };
}

macro_rules! declare_int {
    () => {
        type INT = i32;
    };
}

macro_rules! alias {
    ($name:ident) => {
        pub type $name = i32;
    };
}

macro_rules! ignore {
    ($($input:tt)*) => {};
}

declare!(npos);
alias!(LONG);
