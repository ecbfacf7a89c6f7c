//! A module's strings, menus, images and other resources.

use core::ptr::NonNull;

use super::prelude::*;

mod c {
    use super::*;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn FindResource(
            module: Option<Lent<'_, HMODULE>>,
            name: NameOrId<TCHAR>,
            kind: NameOrId<TCHAR>,
        ) -> *mut c_void;
        pub safe fn FindResourceEx(
            module: Option<Lent<'_, HMODULE>>,
            kind: NameOrId<TCHAR>,
            name: NameOrId<TCHAR>,
            language: u16,
        ) -> *mut c_void;
    }

    #[tchar]
    #[link(name = "user32")]
    unsafe extern "system" {
        pub fn LoadString(
            module: Option<Lent<'_, HMODULE>>,
            id: u32,
            text: &mut [TCHAR],
            #[len(text)] _: i32,
        ) -> i32;
        pub safe fn LoadMenu(
            module: Option<Lent<'_, HMODULE>>,
            name: NameOrId<TCHAR>,
        ) -> Option<HMENU>;
        pub safe fn LoadCursor(
            module: Option<Lent<'_, HMODULE>>,
            name: NameOrId<TCHAR>,
        ) -> Option<HCURSOR>;
        pub safe fn LoadIcon(
            module: Option<Lent<'_, HMODULE>>,
            name: NameOrId<TCHAR>,
        ) -> Option<HICON>;
        pub fn LoadImage(
            module: Option<Lent<'_, HMODULE>>,
            name: NameOrId<TCHAR>,
            kind: u32,
            width: i32,
            height: i32,
            flags: u32,
        ) -> *mut c_void;
    }
}

/// [Finds a resource](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-findresourcew) by its name and its type, such as `RT_RCDATA`.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let kernel = GetModuleHandle(text!("kernel32"))?;
/// let version = FindResource(Some(&kernel), 1, RT_VERSION).unwrap();
/// let bytes = LoadResource(Some(&kernel), version).unwrap();
/// assert_eq!(bytes[6..10], *b"V\0S\0");
/// # Ok::<(), Win32Error>(())
/// ```
pub fn FindResource<'m>(
    module: Option<&'m HMODULE>,
    name: impl ResourceName<TCHAR>,
    kind: impl ResourceName<TCHAR>,
) -> Option<HRSRC<'m>> {
    let find = |name: NameOrId<TCHAR>| {
        with_name(&kind, |kind| c::FindResource(module.map(HMODULE::lend), name, kind))
    };
    Some(HRSRC { raw: NonNull::new(with_name(&name, find))?, module })
}

/// [Finds a resource](https://learn.microsoft.com/windows/win32/api/libloaderapi/nf-libloaderapi-findresourceexw) in one language. Here the type comes first, as in C.
pub fn FindResourceEx<'m>(
    module: Option<&'m HMODULE>,
    kind: impl ResourceName<TCHAR>,
    name: impl ResourceName<TCHAR>,
    language: u32,
) -> Option<HRSRC<'m>> {
    let Ok(language) = u16::try_from(language) else { return refused() };
    let find = |name: NameOrId<TCHAR>| {
        with_name(&kind, |kind| c::FindResourceEx(module.map(HMODULE::lend), kind, name, language))
    };
    Some(HRSRC { raw: NonNull::new(with_name(&name, find))?, module })
}

/// [A string resource](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-loadstringw).
/// It cuts text that does not fit, and returns the length.
/// It refuses an empty buffer, to which Windows would write a pointer.
///
/// `TString::load_string` reads one of any length.
#[inline]
pub fn LoadString(module: Option<&HMODULE>, id: u32, text: &mut [TCHAR]) -> i32 {
    // SAFETY: the size is not 0, so `text` is a buffer.
    read_cut(text, |text| unsafe { c::LoadString(module.map(HMODULE::lend), id, text) } as usize)
        as i32
}

/// [Makes a menu](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-loadmenuw) from a resource.
pub fn LoadMenu(module: Option<&HMODULE>, name: impl ResourceName<TCHAR>) -> Option<HMENU> {
    with_name(&name, |name| c::LoadMenu(module.map(HMODULE::lend), name))
}

/// [A module's cursor](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-loadcursorw), or for `None` the system's, such as `IDC_ARROW`.
pub fn LoadCursor(module: Option<&HMODULE>, name: impl ResourceName<TCHAR>) -> Option<HCURSOR> {
    with_name(&name, |name| c::LoadCursor(module.map(HMODULE::lend), name))
}

/// [A module's icon](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-loadiconw), or for `None` the system's, such as `IDI_APPLICATION`.
pub fn LoadIcon(module: Option<&HMODULE>, name: impl ResourceName<TCHAR>) -> Option<HICON> {
    with_name(&name, |name| c::LoadIcon(module.map(HMODULE::lend), name))
}

/// [Loads an icon, a cursor or a bitmap](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-loadimagew). With no module it is the system's, which needs `LR_SHARED`, or a file.
/// It refuses any other `kind`, and with `LR_LOADFROMFILE` a number for a name.
pub fn LoadImage(
    module: Option<&HMODULE>,
    name: impl ResourceName<TCHAR>,
    kind: u32,
    width: i32,
    height: i32,
    flags: u32,
) -> Result<Image, Win32Error> {
    try_with_name(&name, |name| {
        let is_number_for_path = flags & LR_LOADFROMFILE != 0 && matches!(name, NameOrId::Id(_));
        if is_number_for_path || !matches!(kind, IMAGE_BITMAP | IMAGE_ICON | IMAGE_CURSOR) {
            return Err(ERROR_INVALID_PARAMETER);
        }
        let module = module.map(HMODULE::lend);
        made_or_error(|| {
            // SAFETY: `name` is a string wherever Windows takes it for one.
            let raw = unsafe { c::LoadImage(module, name, kind, width, height, flags) };
            let image = match kind {
                IMAGE_BITMAP => Image::Bitmap(Owned(HBITMAP::from_raw(raw)?)),
                _ => Image::Icon(Owned(HICON::from_raw(raw)?)),
            };
            Some(if flags & LR_SHARED == 0 { image } else { image.leak() })
        })
    })
}
