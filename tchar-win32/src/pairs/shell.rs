//! The shell: opening documents, its folders, icons and dropped files.

use super::SHFILEINFO;
use super::paths::LONGEST_PATH;
use super::prelude::*;

#[tchar]
#[cfg_attr(not(target_arch = "x86"), link(name = "shell32", kind = "raw-dylib"))]
#[cfg_attr(
    target_arch = "x86",
    link(name = "shell32", kind = "raw-dylib", import_name_type = "undecorated")
)]
unsafe extern "system" {
    /// [Opens a document or runs a program](https://learn.microsoft.com/windows/win32/api/shellapi/nf-shellapi-shellexecutew). A result above 32 is a success.
    pub safe fn ShellExecute(
        owner: Option<HWND>,
        verb: impl OptionalText<TCHAR>,
        file: &(impl Text<TCHAR> + ?Sized),
        parameters: impl OptionalText<TCHAR>,
        folder: impl OptionalText<TCHAR>,
        show: i32,
    ) -> isize;
}

mod c {
    use super::*;

    #[tchar]
    #[cfg_attr(not(target_arch = "x86"), link(name = "shell32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "shell32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub safe fn SHGetSpecialFolderPath(
            owner: Option<HWND>,
            path: &mut [TCHAR; LONGEST_PATH],
            folder: i32,
            creates: WinBool,
        ) -> WinBool;
        pub safe fn SHGetPathFromIDList(
            list: Lent<'_, LPITEMIDLIST>,
            path: &mut [TCHAR; LONGEST_PATH],
        ) -> WinBool;
        pub fn SHGetFileInfo(
            path: &(impl Text<TCHAR> + ?Sized),
            attributes: u32,
            info: &mut SHFILEINFO,
            bytes: u32,
            flags: u32,
        ) -> usize;
        pub safe fn DragQueryFile(
            files: Lent<'_, HDROP>,
            index: u32,
            path: Option<&mut [TCHAR]>,
            #[len(path)] _: u32,
        ) -> u32;
        pub safe fn ExtractIconEx(
            file: &(impl Text<TCHAR> + ?Sized),
            index: i32,
            large: Option<&mut [Option<Owned<HICON>>]>,
            small: Option<&mut [Option<Owned<HICON>>]>,
            #[len(large, small)] _: u32,
        ) -> u32;
    }
}

/// [The path](https://learn.microsoft.com/windows/win32/api/shlobj_core/nf-shlobj_core-shgetspecialfolderpathw) of a `CSIDL_`.
/// It fails with `ERROR_INSUFFICIENT_BUFFER` if that does not fit.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let [mut special, mut windows] = [[0; MAX_PATH]; 2];
/// assert!(SHGetSpecialFolderPath(None, &mut special, CSIDL_WINDOWS, false));
/// GetWindowsDirectory(&mut windows);
/// assert_eq!(_tcsicmp(&special, &windows), 0);
/// ```
#[inline]
pub fn SHGetSpecialFolderPath(
    owner: Option<HWND>,
    path: &mut [TCHAR],
    folder: i32,
    creates: bool,
) -> bool {
    let mut found = [0; LONGEST_PATH];
    c::SHGetSpecialFolderPath(owner, &mut found, folder, creates.into()).as_bool()
        && copy_whole(&found, path)
}

/// [The path](https://learn.microsoft.com/windows/win32/api/shlobj_core/nf-shlobj_core-shgetpathfromidlistw) of an item list.
/// It fails with `ERROR_INSUFFICIENT_BUFFER` if that does not fit.
#[inline]
pub fn SHGetPathFromIDList(list: &LPITEMIDLIST, path: &mut [TCHAR]) -> bool {
    let mut found = [0; LONGEST_PATH];
    c::SHGetPathFromIDList(list.lend(), &mut found).as_bool() && copy_whole(&found, path)
}

/// [How the shell shows a file](https://learn.microsoft.com/windows/win32/api/shellapi/nf-shellapi-shgetfileinfow). Call [`CoInitialize`] first.
/// It refuses `SHGFI_PIDL`, and a path of `MAX_PATH` units or more.
pub fn SHGetFileInfo(
    path: &(impl Text<TCHAR> + ?Sized),
    attributes: u32,
    info: &mut SHFILEINFO,
    flags: u32,
) -> usize {
    if flags & SHGFI_PIDL != 0 {
        return refused();
    }
    if units(path).len() >= MAX_PATH {
        return refuse(ERROR_FILENAME_EXCED_RANGE);
    }
    info.hIcon = None;
    // SAFETY: without that flag `path` is a string, and the size is the struct's.
    let result =
        unsafe { c::SHGetFileInfo(path, attributes, info, size_of::<SHFILEINFO>() as u32, flags) };
    // Only an icon that was asked for is ours.
    if result == 0 || flags & SHGFI_ICON == 0 {
        core::mem::forget(info.hIcon.take());
    }
    result
}

/// [The path of a dropped file](https://learn.microsoft.com/windows/win32/api/shellapi/nf-shellapi-dragqueryfilew).
/// It cuts text that does not fit, and returns the length.
/// For an empty buffer it returns the whole length, and
/// for the index `u32::MAX` the number of files.
#[inline]
pub fn DragQueryFile(files: &HDROP, index: u32, path: &mut [TCHAR]) -> u32 {
    c::DragQueryFile(files.lend(), index, nonempty(path))
}

/// [A file's icons](https://learn.microsoft.com/windows/win32/api/shellapi/nf-shellapi-extracticonexw), as many as the shorter slice holds. Pass `&mut []` for a size that
/// is not wanted, and the index -1 with two of those to count them. It returns `u32::MAX` for some failures.
pub fn ExtractIconEx(
    file: &(impl Text<TCHAR> + ?Sized),
    index: i32,
    large: &mut [Option<Owned<HICON>>],
    small: &mut [Option<Owned<HICON>>],
) -> u32 {
    large.iter_mut().chain(&mut *small).for_each(|icon| *icon = None);
    c::ExtractIconEx(file, index, nonempty(large), nonempty(small))
}
