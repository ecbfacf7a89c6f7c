//! The shell's dropped files and item lists, and why a common dialog failed.

use core::ffi::c_void;

use tchar::{HResult, tchar};

use crate::support::Returned;
use crate::{ERROR_INVALID_DATA, HWND, Reserved};

mod c {
    use super::*;

    #[tchar(one_form)]
    #[cfg_attr(not(target_arch = "x86"), link(name = "shell32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "shell32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub fn DragFinish(files: *mut c_void);
        pub safe fn DragAcceptFiles(window: HWND, accepts: i32);
        pub safe fn SHGetSpecialFolderLocation(
            owner: Option<HWND>,
            folder: i32,
            list: &mut Returned<LPITEMIDLIST>,
        ) -> Result<(), HResult>;
    }

    #[link(name = "ole32")]
    unsafe extern "system" {
        pub fn CoTaskMemFree(memory: *const c_void);

    }
}

#[cfg_attr(not(target_arch = "x86"), link(name = "comdlg32", kind = "raw-dylib"))]
#[cfg_attr(
    target_arch = "x86",
    link(name = "comdlg32", kind = "raw-dylib", import_name_type = "undecorated")
)]
unsafe extern "system" {
    /// [Why a common dialog failed](https://learn.microsoft.com/windows/win32/api/commdlg/nf-commdlg-commdlgextendederror), or 0 if the user cancelled it.
    pub safe fn CommDlgExtendedError() -> u32;
}

#[tchar(one_form)]
#[link(name = "ole32")]
unsafe extern "system" {
    /// [Readies this thread for COM](https://learn.microsoft.com/windows/win32/api/objbase/nf-objbase-coinitialize), which the shell's dialogs and icons need.
    ///
    /// There is no `CoUninitialize`: it unloads DLLs that may still be running.
    pub safe fn CoInitialize(reserved: Option<&Reserved>) -> Result<(), HResult>;
}

owner! {
    /// Files that were dropped on a window, from [`Received::dropped_files`](crate::Received::dropped_files).
    /// They are freed when this is dropped.
    pub struct HDROP closed by c::DragFinish
}

owner! {
    /// The shell's name for a folder or a file, which is freed when it is dropped.
    #[doc(alias("PIDLIST_ABSOLUTE", "ITEMIDLIST"))]
    pub struct LPITEMIDLIST closed by c::CoTaskMemFree
}

/// [Lets files be dropped](https://learn.microsoft.com/windows/win32/api/shellapi/nf-shellapi-dragacceptfiles) on a window, or stops that.
#[inline]
pub fn DragAcceptFiles(window: HWND, accepts: bool) {
    c::DragAcceptFiles(window, accepts.into());
}

/// [Frees dropped files](https://learn.microsoft.com/windows/win32/api/shellapi/nf-shellapi-dragfinish) now, as dropping the handle does.
#[inline]
pub fn DragFinish(files: HDROP) {
    drop(files);
}

/// [The item list](https://learn.microsoft.com/windows/win32/api/shlobj_core/nf-shlobj_core-shgetspecialfolderlocation) of a `CSIDL_`.
#[inline]
pub fn SHGetSpecialFolderLocation(
    owner: Option<HWND>,
    folder: i32,
) -> Result<LPITEMIDLIST, HResult> {
    let mut list = Returned::NOTHING;
    c::SHGetSpecialFolderLocation(owner, folder, &mut list)?;
    list.or_last_error().map_err(|_| ERROR_INVALID_DATA.into())
}
