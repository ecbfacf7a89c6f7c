//! A menu's items.

use super::prelude::*;

mod c {
    use super::*;

    #[tchar]
    #[link(name = "user32")]
    unsafe extern "system" {
        pub fn AppendMenu(
            menu: HMENU,
            flags: u32,
            item: usize,
            text: impl OptionalText<TCHAR>,
        ) -> bool;
        pub fn InsertMenu(
            menu: HMENU,
            before: u32,
            flags: u32,
            item: usize,
            text: impl OptionalText<TCHAR>,
        ) -> bool;
        pub fn ModifyMenu(
            menu: HMENU,
            old: u32,
            flags: u32,
            item: usize,
            text: impl OptionalText<TCHAR>,
        ) -> bool;
        pub safe fn GetMenuString(
            menu: HMENU,
            item: u32,
            text: Option<&mut [TCHAR]>,
            #[len(text)] _: i32,
            flags: u32,
        ) -> i32;
    }
}

/// With these the text would be a bitmap, or a pointer that the menu keeps.
const NO_TEXT: u32 = MF_BITMAP | MF_OWNERDRAW;

/// [Adds an item](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-appendmenuw): an ID, or with `MF_POPUP` a menu. It refuses `MF_BITMAP` and `MF_OWNERDRAW`.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let menu = CreatePopupMenu().unwrap();
/// assert!(AppendMenu(menu, MF_STRING, 101, text!("&Open")) && AppendMenu(menu, MF_SEPARATOR, 0, None));
/// let text = TString::from_growing_buffer(|text| GetMenuString(menu, 101, text, MF_BYCOMMAND))?;
/// assert_eq!(text, "&Open");
/// assert!(DestroyMenu(menu));
/// # Ok::<(), Win32Error>(())
/// ```
pub fn AppendMenu(
    menu: HMENU,
    flags: u32,
    item: impl MenuOrId,
    text: impl OptionalText<TCHAR>,
) -> bool {
    if flags & NO_TEXT != 0 {
        return refused();
    }
    // SAFETY: without those flags `text` is a string, which Windows copies.
    unsafe { c::AppendMenu(menu, flags, item.__number(), text) }
}

/// [Inserts an item](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-insertmenuw), as [`AppendMenu`] adds one.
pub fn InsertMenu(
    menu: HMENU,
    before: u32,
    flags: u32,
    item: impl MenuOrId,
    text: impl OptionalText<TCHAR>,
) -> bool {
    if flags & NO_TEXT != 0 {
        return refused();
    }
    // SAFETY: as for `AppendMenu`.
    unsafe { c::InsertMenu(menu, before, flags, item.__number(), text) }
}

/// [Replaces an item](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-modifymenuw), as [`AppendMenu`] adds one.
pub fn ModifyMenu(
    menu: HMENU,
    old: u32,
    flags: u32,
    item: impl MenuOrId,
    text: impl OptionalText<TCHAR>,
) -> bool {
    if flags & NO_TEXT != 0 {
        return refused();
    }
    // SAFETY: as for `AppendMenu`.
    unsafe { c::ModifyMenu(menu, old, flags, item.__number(), text) }
}

/// [An item's text](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getmenustringw).
/// It cuts text that does not fit, and returns the length.
/// For an empty buffer it returns the whole length.
#[inline]
pub fn GetMenuString(menu: HMENU, item: u32, text: &mut [TCHAR], flags: u32) -> i32 {
    if text.is_empty() {
        return c::GetMenuString(menu, item, None, flags);
    }
    read_cut(text, |text| c::GetMenuString(menu, item, Some(text), flags) as usize) as i32
}
