//! Menus, as far as they have no text.

use tchar::WinBool;

use self::sealed::Sealed;
use crate::{HMENU, HWND};

mod c {
    use super::*;

    #[link(name = "user32")]
    unsafe extern "system" {
        pub safe fn SetMenu(window: HWND, menu: Option<HMENU>) -> WinBool;
        pub safe fn DestroyMenu(menu: HMENU) -> WinBool;
        pub safe fn DrawMenuBar(window: HWND) -> WinBool;
    }
}

#[link(name = "user32")]
unsafe extern "system" {
    /// [Makes an empty menu bar](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-createmenu).
    pub safe fn CreateMenu() -> Option<HMENU>;
    /// [Makes an empty menu](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-createpopupmenu) that drops down or pops up.
    pub safe fn CreatePopupMenu() -> Option<HMENU>;
    /// [A window's menu bar](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getmenu).
    pub safe fn GetMenu(window: HWND) -> Option<HMENU>;
    /// [The menu that an item opens](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getsubmenu).
    pub safe fn GetSubMenu(menu: HMENU, position: i32) -> Option<HMENU>;
    /// [How many items a menu has](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getmenuitemcount), or -1.
    pub safe fn GetMenuItemCount(menu: HMENU) -> i32;
    /// [Ticks an item](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-checkmenuitem) or clears its tick, and returns the state before.
    pub safe fn CheckMenuItem(menu: HMENU, item: u32, flags: u32) -> u32;
    /// [Enables or greys an item](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-enablemenuitem), and returns the state before, or -1.
    pub safe fn EnableMenuItem(menu: HMENU, item: u32, flags: u32) -> i32;
}

/// [Gives a window its menu bar](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setmenu).
#[inline]
pub fn SetMenu(window: HWND, menu: Option<HMENU>) -> bool {
    c::SetMenu(window, menu).as_bool()
}

/// [Shows a menu bar](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-drawmenubar) anew, after a change.
#[inline]
pub fn DrawMenuBar(window: HWND) -> bool {
    c::DrawMenuBar(window).as_bool()
}

/// [Destroys a menu](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-destroymenu) that no window has, with its submenus.
#[inline]
pub fn DestroyMenu(menu: HMENU) -> bool {
    c::DestroyMenu(menu).as_bool()
}

/// Where C casts between a menu and a number: an [`HMENU`], an `Option` of one, or an ID.
pub trait MenuOrId: Sealed {}

impl<T: Sealed> MenuOrId for T {}

mod sealed {
    pub trait Sealed {
        fn __number(self) -> usize;
    }
}

macro_rules! menus_and_ids {
    ($($($type:ty),+: |$value:ident| $number:expr;)+) => {$($(
        impl Sealed for $type {
            #[inline]
            fn __number(self) -> usize {
                let $value = self;
                $number
            }
        }
    )+)+};
}

menus_and_ids! {
    HMENU: |menu| menu.0.get();
    Option<HMENU>: |menu| menu.map_or(0, Sealed::__number);
    u16, u32, i32, usize: |id| id as usize;
}
