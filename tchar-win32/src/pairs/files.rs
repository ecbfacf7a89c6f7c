//! Files, folders and volumes.

use super::WIN32_FIND_DATA;
use super::prelude::*;

#[tchar]
#[link(name = "kernel32")]
unsafe extern "system" {
    /// [Copies a file](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-copyfilew).
    pub safe fn CopyFile(
        from: &(impl Text<TCHAR> + ?Sized),
        to: &(impl Text<TCHAR> + ?Sized),
        fails_if_exists: bool,
    ) -> bool;
    /// [Moves or renames](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-movefilew) a file or a folder.
    pub safe fn MoveFile(
        from: &(impl Text<TCHAR> + ?Sized),
        to: &(impl Text<TCHAR> + ?Sized),
    ) -> bool;
    /// [Moves or renames](https://learn.microsoft.com/windows/win32/api/winbase/nf-winbase-movefileexw) a file or a folder, and can replace another.
    pub safe fn MoveFileEx(
        from: &(impl Text<TCHAR> + ?Sized),
        to: impl OptionalText<TCHAR>,
        flags: u32,
    ) -> bool;
    /// [Deletes a file](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-deletefilew).
    pub safe fn DeleteFile(path: &(impl Text<TCHAR> + ?Sized)) -> bool;
    /// [Makes a folder](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-createdirectoryw).
    pub safe fn CreateDirectory(
        path: &(impl Text<TCHAR> + ?Sized),
        security: Option<&SECURITY_ATTRIBUTES<'_>>,
    ) -> bool;
    /// [Deletes an empty folder](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-removedirectoryw).
    pub safe fn RemoveDirectory(path: &(impl Text<TCHAR> + ?Sized)) -> bool;
    /// [A file's attributes](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-getfileattributesw), or `INVALID_FILE_ATTRIBUTES`.
    pub safe fn GetFileAttributes(path: &(impl Text<TCHAR> + ?Sized)) -> u32;
    /// [Sets a file's attributes](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-setfileattributesw).
    pub safe fn SetFileAttributes(path: &(impl Text<TCHAR> + ?Sized), attributes: u32) -> bool;
    /// [A drive's kind](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-getdrivetypew), as a `DRIVE_`.
    pub safe fn GetDriveType(root: impl OptionalText<TCHAR>) -> u32;
    /// [A volume's room](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-getdiskfreespaceexw), in bytes.
    pub safe fn GetDiskFreeSpaceEx(
        folder: impl OptionalText<TCHAR>,
        available: Option<&mut u64>,
        total: Option<&mut u64>,
        free: Option<&mut u64>,
    ) -> bool;
}

mod c {
    use super::*;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn CreateFile(
            path: &(impl Text<TCHAR> + ?Sized),
            access: u32,
            sharing: u32,
            security: Option<&SECURITY_ATTRIBUTES<'_>>,
            disposition: u32,
            flags: u32,
            template: Option<Lent<'_, HANDLE>>,
        ) -> Returned<HANDLE>;
        pub safe fn FindFirstFile(
            pattern: &(impl Text<TCHAR> + ?Sized),
            found: &mut WIN32_FIND_DATA,
        ) -> Returned<FindHandle>;
        pub safe fn FindNextFile(
            search: Lent<'_, FindHandle>,
            found: &mut WIN32_FIND_DATA,
        ) -> WinBool;
        pub safe fn FindFirstChangeNotification(
            folder: &(impl Text<TCHAR> + ?Sized),
            watches_subfolders: bool,
            filter: u32,
        ) -> Returned<ChangeNotification>;
        pub safe fn GetVolumeInformation(
            root: impl OptionalText<TCHAR>,
            label: Option<&mut [TCHAR]>,
            #[len(label)] _: u32,
            serial_number: Option<&mut u32>,
            longest_name: Option<&mut u32>,
            flags: Option<&mut u32>,
            file_system: Option<&mut [TCHAR]>,
            #[len(file_system)] _: u32,
        ) -> bool;
    }
}

/// [Opens or makes](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-createfilew) a file, a pipe's client or a device.
pub fn CreateFile(
    path: &(impl Text<TCHAR> + ?Sized),
    access: u32,
    sharing: u32,
    security: Option<&SECURITY_ATTRIBUTES<'_>>,
    disposition: u32,
    flags: u32,
    template: Option<&HANDLE>,
) -> Result<HANDLE, Win32Error> {
    let template = template.map(HANDLE::lend);
    c::CreateFile(path, access, sharing, security, disposition, flags, template).or_last_error()
}

/// [Starts a search](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-findfirstfilew) for files, and finds the first.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let mut found = WIN32_FIND_DATA::default();
/// let search = FindFirstFile(text!(r"C:\Windows\*"), &mut found)?;
/// while _tcsicmp(&found.cFileName, text!("system32")) != 0 {
///     assert!(FindNextFile(&search, &mut found));
/// }
/// assert_ne!(found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY, 0);
/// # Ok::<(), Win32Error>(())
/// ```
pub fn FindFirstFile(
    pattern: &(impl Text<TCHAR> + ?Sized),
    found: &mut WIN32_FIND_DATA,
) -> Result<FindHandle, Win32Error> {
    c::FindFirstFile(pattern, found).or_last_error()
}

/// [Finds the next file](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-findnextfilew). After the last, the error is `ERROR_NO_MORE_FILES`.
#[inline]
pub fn FindNextFile(search: &FindHandle, found: &mut WIN32_FIND_DATA) -> bool {
    c::FindNextFile(search.lend(), found).as_bool()
}

/// [Watches a folder](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-findfirstchangenotificationw) for changes.
pub fn FindFirstChangeNotification(
    folder: &(impl Text<TCHAR> + ?Sized),
    watches_subfolders: bool,
    filter: u32,
) -> Result<ChangeNotification, Win32Error> {
    c::FindFirstChangeNotification(folder, watches_subfolders, filter).or_last_error()
}

/// [Describes a volume](https://learn.microsoft.com/windows/win32/api/fileapi/nf-fileapi-getvolumeinformationw). Pass `&mut []` for a text that is not wanted.
pub fn GetVolumeInformation(
    root: impl OptionalText<TCHAR>,
    label: &mut [TCHAR],
    serial_number: Option<&mut u32>,
    longest_name: Option<&mut u32>,
    flags: Option<&mut u32>,
    file_system: &mut [TCHAR],
) -> bool {
    // Microsoft's limit.
    let [label, file_system] =
        [label, file_system].map(|text| nonempty(at_most(text, MAX_PATH + 1)));
    c::GetVolumeInformation(root, label, serial_number, longest_name, flags, file_system)
}
