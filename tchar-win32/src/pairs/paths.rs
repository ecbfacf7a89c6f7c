//! The system's folders, and a path's other spellings.

use super::prelude::*;

#[tchar]
#[link(name = "kernel32")]
unsafe extern "system" {
    /// [The current folder](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-getcurrentdirectory).
    /// It returns the length, or if that does not fit the units that it needs, with the terminator.
    ///
    /// ```
    /// use tchar::*;
    /// use tchar_win32::*;
    ///
    /// let folder = TString::from_growing_buffer(GetCurrentDirectory)?;
    /// assert_eq!(GetCurrentDirectory(&mut []) as usize, folder.len() + 1);
    /// # Ok::<(), Win32Error>(())
    /// ```
    pub safe fn GetCurrentDirectory(#[len(path)] _: u32, path: &mut [TCHAR]) -> u32;
    /// [Changes the current folder](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-setcurrentdirectory).
    pub safe fn SetCurrentDirectory(path: &(impl Text<TCHAR> + ?Sized)) -> bool;
    /// [The folder for temporary files](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-gettemppathw).
    /// It returns the length, or if that does not fit the units that it needs, with the terminator.
    pub safe fn GetTempPath(#[len(path)] _: u32, path: &mut [TCHAR]) -> u32;
    /// [The system folder](https://learn.microsoft.com/windows/win32/api/sysinfoapi/nf-sysinfoapi-getsystemdirectoryw).
    /// It returns the length, or if that does not fit the units that it needs, with the terminator.
    pub safe fn GetSystemDirectory(path: &mut [TCHAR], #[len(path)] _: u32) -> u32;
    /// [Windows' folder](https://learn.microsoft.com/windows/win32/api/sysinfoapi/nf-sysinfoapi-getwindowsdirectoryw).
    /// It returns the length, or if that does not fit the units that it needs, with the terminator.
    pub safe fn GetWindowsDirectory(path: &mut [TCHAR], #[len(path)] _: u32) -> u32;
    /// [A path in long names](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-getlongpathnamew).
    /// It returns the length, or if that does not fit the units that it needs, with the terminator.
    pub safe fn GetLongPathName(
        path: &(impl Text<TCHAR> + ?Sized),
        long: &mut [TCHAR],
        #[len(long)] _: u32,
    ) -> u32;
    /// [A path in 8.3 names](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-getshortpathnamew).
    /// It returns the length, or if that does not fit the units that it needs, with the terminator.
    pub safe fn GetShortPathName(
        path: &(impl Text<TCHAR> + ?Sized),
        short: &mut [TCHAR],
        #[len(short)] _: u32,
    ) -> u32;
}

mod c {
    use super::*;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn GetFullPathName(
            path: &(impl Text<TCHAR> + ?Sized),
            #[len(full)] _: u32,
            full: Option<&mut [TCHAR]>,
            leaf: Option<&mut *mut TCHAR>,
        ) -> u32;
        pub safe fn SearchPath(
            folders: impl OptionalText<TCHAR>,
            name: &(impl Text<TCHAR> + ?Sized),
            extension: impl OptionalText<TCHAR>,
            #[len(found)] _: u32,
            found: Option<&mut [TCHAR]>,
            leaf: Option<&mut *mut TCHAR>,
        ) -> u32;
        pub safe fn GetTempFileName(
            folder: &(impl Text<TCHAR> + ?Sized),
            prefix: &(impl Text<TCHAR> + ?Sized),
            number: u32,
            path: &mut [TCHAR; LONGEST_PATH],
        ) -> u32;
    }
}

/// The room for a path that Windows takes no size for. Its `MAX_PATH` characters may have three bytes each.
pub(super) const LONGEST_PATH: usize = 3 * MAX_PATH;

/// [A path from its root](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-getfullpathnamew).
/// It returns the length, or if that does not fit the units that it needs, with the terminator.
///
/// If it fits, `leaf` is the index of its last part, or of its end if that is a backslash.
pub fn GetFullPathName(
    path: &(impl Text<TCHAR> + ?Sized),
    full: &mut [TCHAR],
    leaf: Option<&mut usize>,
) -> u32 {
    with_leaf(full, leaf, |full, leaf| c::GetFullPathName(path, full, leaf))
}

/// [Looks for a file](https://learn.microsoft.com/windows/win32/api/processenv/nf-processenv-searchpathw) in some folders.
/// It returns the length, or if that does not fit the units that it needs, with the terminator.
///
/// If it fits, `leaf` is the index of its last part.
pub fn SearchPath(
    folders: impl OptionalText<TCHAR>,
    name: &(impl Text<TCHAR> + ?Sized),
    extension: impl OptionalText<TCHAR>,
    found: &mut [TCHAR],
    leaf: Option<&mut usize>,
) -> u32 {
    with_leaf(found, leaf, |found, leaf| c::SearchPath(folders, name, extension, found, leaf))
}

fn with_leaf(
    path: &mut [TCHAR],
    leaf: Option<&mut usize>,
    call: impl FnOnce(Option<&mut [TCHAR]>, Option<&mut *mut TCHAR>) -> u32,
) -> u32 {
    let mut pointer = ptr::null_mut();
    let len = call(nonempty(path), Some(&mut pointer));
    if let Some(leaf) = leaf.filter(|_| (1..path.len()).contains(&(len as usize))) {
        *leaf = index_in(path, pointer).unwrap_or(len as usize);
    }
    len
}

/// [Names a temporary file](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-gettempfilenamew), and for the number 0 makes it. It refuses a `path` of
/// under `MAX_PATH` units, and a folder of over `MAX_PATH - 14`.
pub fn GetTempFileName(
    folder: &(impl Text<TCHAR> + ?Sized),
    prefix: &(impl Text<TCHAR> + ?Sized),
    number: u32,
    path: &mut [TCHAR],
) -> u32 {
    if path.len() < MAX_PATH {
        return refuse(ERROR_INSUFFICIENT_BUFFER);
    }
    // Microsoft's limit, which leaves room for the name.
    if units(folder).len() > MAX_PATH - 14 {
        return refuse(ERROR_FILENAME_EXCED_RANGE);
    }
    let mut made = [0; LONGEST_PATH];
    let used = c::GetTempFileName(folder, prefix, number, &mut made);
    if used == 0 || copy_whole(&made, path) {
        return used;
    }
    // Nobody would know the new file's name.
    if number as u16 == 0 {
        keeping_last_error(|| super::DeleteFile(&made));
    }
    0
}
