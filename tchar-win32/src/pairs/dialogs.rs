//! The dialogs that ask for a file or a folder.

use super::paths::LONGEST_PATH;
use super::prelude::*;

mod c {
    use super::*;

    #[tchar]
    #[cfg_attr(not(target_arch = "x86"), link(name = "comdlg32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "comdlg32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub fn GetOpenFileName(dialog: &mut raw::OPENFILENAME<TCHAR>) -> WinBool;
        pub fn GetSaveFileName(dialog: &mut raw::OPENFILENAME<TCHAR>) -> WinBool;
    }

    #[tchar]
    #[cfg_attr(not(target_arch = "x86"), link(name = "shell32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "shell32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub fn SHBrowseForFolder(dialog: &mut raw::BROWSEINFO<TCHAR>) -> Returned<LPITEMIDLIST>;
    }
}

/// [What to ask for a file](https://learn.microsoft.com/windows/win32/api/commdlg/ns-commdlg-openfilenamew): C's
/// fields, with references for its pointers and sizes. It has no hook, template or custom filter.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let filter = text_buf!("Logs\0*.log\0");
/// let mut file = [0; MAX_PATH];
/// let mut dialog = OPENFILENAME {
///     lpstrFilter: Some(MultiStr::from_buffer(&filter)?),
///     lpstrFile: &mut file,
///     // Without this flag, the user would be asked.
///     Flags: OFN_ENABLEHOOK,
///     ..Default::default()
/// };
/// assert!(!GetOpenFileName(&mut dialog));
/// assert_eq!(GetLastError(), ERROR_INVALID_PARAMETER);
/// # Ok::<(), TextError>(())
/// ```
#[derive(Debug)]
#[allow(missing_docs)]
pub struct OPENFILENAME<'a> {
    /// C's size of the struct. Windows is given that whatever this holds.
    pub lStructSize: u32,
    pub hwndOwner: Option<HWND>,
    /// Pairs of a description and its patterns.
    pub lpstrFilter: Option<&'a MultiStr<TCHAR>>,
    pub nFilterIndex: u32,
    /// The name to start with, which may be empty but has a terminator; and then the answer.
    /// If that does not fit, its first two bytes become the units that it needs.
    pub lpstrFile: &'a mut [TCHAR],
    pub lpstrFileTitle: &'a mut [TCHAR],
    pub lpstrInitialDir: Option<&'a TStr>,
    pub lpstrTitle: Option<&'a TStr>,
    pub Flags: u32,
    pub nFileOffset: u16,
    pub nFileExtension: u16,
    pub lpstrDefExt: Option<&'a TStr>,
    pub FlagsEx: u32,
}

impl Default for OPENFILENAME<'_> {
    #[inline]
    fn default() -> Self {
        Self {
            lStructSize: size_of::<raw::OPENFILENAME<TCHAR>>() as u32,
            hwndOwner: None,
            lpstrFilter: None,
            nFilterIndex: 0,
            lpstrFile: &mut [],
            lpstrFileTitle: &mut [],
            lpstrInitialDir: None,
            lpstrTitle: None,
            Flags: 0,
            nFileOffset: 0,
            nFileExtension: 0,
            lpstrDefExt: None,
            FlagsEx: 0,
        }
    }
}

impl OPENFILENAME<'_> {
    #[inline]
    fn is_sound(&self) -> bool {
        const WITH_POINTERS: u32 = OFN_ENABLEHOOK
            | OFN_ENABLETEMPLATE
            | OFN_ENABLETEMPLATEHANDLE
            | OFN_ENABLEINCLUDENOTIFY;
        let has_pairs = |filter: &MultiStr<TCHAR>| {
            !has_empty_member(filter) && filter.iter().count().is_multiple_of(2)
        };
        // A buffer that is too small gets the size that it needs in its first two bytes.
        let has_room = self.lpstrFile.len() >= 2 && self.lpstrFile.contains(&0);
        self.Flags & WITH_POINTERS == 0 && has_room && self.lpstrFilter.is_none_or(has_pairs)
    }

    #[inline]
    fn ask(
        &mut self,
        show: unsafe extern "system" fn(&mut raw::OPENFILENAME<TCHAR>) -> WinBool,
    ) -> bool {
        if !self.is_sound() {
            // SAFETY: Windows refuses a struct of no size. So `CommDlgExtendedError` does not say "cancelled".
            unsafe { show(&mut raw::OPENFILENAME { lStructSize: 0, ..Default::default() }) };
            return refused();
        }
        const UNDOCUMENTED: u32 = 0xed00_0000;
        let size = |buffer: &[TCHAR]| buffer.len().min(i32::MAX as usize) as u32;
        let mut dialog = raw::OPENFILENAME {
            hwndOwner: self.hwndOwner.map_or(ptr::null_mut(), HWND::as_raw),
            lpstrFilter: self.lpstrFilter.map_or(ptr::null(), MultiStr::as_ptr),
            nFilterIndex: self.nFilterIndex,
            nMaxFile: size(self.lpstrFile),
            lpstrFile: self.lpstrFile.as_mut_ptr(),
            nMaxFileTitle: size(self.lpstrFileTitle),
            lpstrFileTitle: nonempty(self.lpstrFileTitle)
                .map_or(ptr::null_mut(), <[_]>::as_mut_ptr),
            lpstrInitialDir: pointer_to(self.lpstrInitialDir),
            lpstrTitle: pointer_to(self.lpstrTitle),
            Flags: self.Flags & !UNDOCUMENTED,
            lpstrDefExt: pointer_to(self.lpstrDefExt),
            FlagsEx: self.FlagsEx,
            ..Default::default()
        };
        // SAFETY: each pointer is borrowed from `self`, with its own size, and no flag asks for another.
        let is_chosen = unsafe { show(&mut dialog) }.as_bool();
        self.nFilterIndex = dialog.nFilterIndex;
        self.Flags = dialog.Flags;
        self.nFileOffset = dialog.nFileOffset;
        self.nFileExtension = dialog.nFileExtension;
        is_chosen
    }
}

/// [Asks for a file to open](https://learn.microsoft.com/windows/win32/api/commdlg/nf-commdlg-getopenfilenamew).
///
/// It refuses the flags of hooks and templates, a filter that is not pairs, and an `lpstrFile` with no terminator or
/// of under two units. `CommDlgExtendedError` is then `CDERR_STRUCTSIZE`.
#[inline]
pub fn GetOpenFileName(dialog: &mut OPENFILENAME<'_>) -> bool {
    dialog.ask(c::GetOpenFileName)
}

/// [Asks for a file to save](https://learn.microsoft.com/windows/win32/api/commdlg/nf-commdlg-getsavefilenamew). It refuses what [`GetOpenFileName`] does.
#[inline]
pub fn GetSaveFileName(dialog: &mut OPENFILENAME<'_>) -> bool {
    dialog.ask(c::GetSaveFileName)
}

/// [What to ask for a folder](https://learn.microsoft.com/windows/win32/api/shlobj_core/ns-shlobj_core-browseinfow):
/// C's fields, with references for its pointers. It has no callback.
#[derive(Debug, Default)]
#[allow(missing_docs)]
pub struct BROWSEINFO<'a> {
    pub hwndOwner: Option<HWND>,
    pub pidlRoot: Option<&'a LPITEMIDLIST>,
    /// It is left empty if the name does not fit.
    pub pszDisplayName: &'a mut [TCHAR],
    pub lpszTitle: Option<&'a TStr>,
    pub ulFlags: u32,
    pub iImage: i32,
}

/// [Asks for a folder](https://learn.microsoft.com/windows/win32/api/shlobj_core/nf-shlobj_core-shbrowseforfolderw). Call [`CoInitialize`] first. With none chosen,
/// for whatever reason, it fails with `ERROR_CANCELLED`.
#[inline]
pub fn SHBrowseForFolder(dialog: &mut BROWSEINFO<'_>) -> Result<LPITEMIDLIST, Win32Error> {
    let mut name = [0; LONGEST_PATH];
    let mut in_c = raw::BROWSEINFO {
        hwndOwner: dialog.hwndOwner.map_or(ptr::null_mut(), HWND::as_raw),
        pidlRoot: dialog.pidlRoot.map_or(ptr::null_mut(), LPITEMIDLIST::as_raw),
        pszDisplayName: name.as_mut_ptr(),
        lpszTitle: pointer_to(dialog.lpszTitle),
        ulFlags: dialog.ulFlags,
        ..Default::default()
    };
    // SAFETY: the name has the room that Windows assumes, and the other pointers are borrowed from `dialog`.
    let chosen = unsafe { c::SHBrowseForFolder(&mut in_c) }.or_last_error();
    keeping_last_error(|| copy_whole(&name, dialog.pszDisplayName));
    dialog.iImage = in_c.iImage;
    chosen.map_err(|_| ERROR_CANCELLED)
}
