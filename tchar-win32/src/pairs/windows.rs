//! A window's text, class, numbers and properties, and finding one.

use super::prelude::*;

#[tchar]
#[link(name = "user32")]
unsafe extern "system" {
    /// [Sets a window's text](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setwindowtextw).
    ///
    /// ```
    /// use tchar::*;
    /// use tchar_win32::*;
    ///
    /// let window = CreateWindow(text!("Edit"), None, 0, 0, 0, 0, 0, Some(HWND_MESSAGE), None, None, None)?;
    /// assert!(SetWindowText(window, text!("Notes")));
    /// assert_eq!(TString::from_growing_buffer(|text| GetWindowText(window, text))?, "Notes");
    /// # Ok::<(), Win32Error>(())
    /// ```
    pub safe fn SetWindowText(window: HWND, text: impl OptionalText<TCHAR>) -> bool;
    /// [Sets a control's text](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setdlgitemtextw).
    pub safe fn SetDlgItemText(dialog: HWND, id: i32, text: &(impl Text<TCHAR> + ?Sized)) -> bool;
    /// [The units in a window's text](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getwindowtextlengthw), or a few more, without the terminator.
    pub safe fn GetWindowTextLength(window: HWND) -> i32;
    /// [One of a window's numbers](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getwindowlongptrw), such as `GWL_STYLE`.
    #[cfg(target_pointer_width = "64")]
    pub safe fn GetWindowLongPtr(window: HWND, index: i32) -> isize;
    /// [One of a window's numbers](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getwindowlongptrw), such as `GWL_STYLE`.
    #[cfg(target_pointer_width = "32")]
    #[link_names("GetWindowLongA", "GetWindowLongW")]
    pub safe fn GetWindowLongPtr(window: HWND, index: i32) -> isize;
}

mod c {
    use super::*;

    #[tchar]
    #[link(name = "user32")]
    unsafe extern "system" {
        pub safe fn GetWindowText(window: HWND, text: &mut [TCHAR], #[len(text)] _: i32) -> i32;
        pub safe fn GetDlgItemText(
            dialog: HWND,
            id: i32,
            text: &mut [TCHAR],
            #[len(text)] _: i32,
        ) -> u32;
        pub safe fn GetClassName(window: HWND, name: &mut [TCHAR], #[len(name)] _: i32) -> i32;
        pub safe fn GetKeyNameText(key: i32, name: &mut [TCHAR], #[len(name)] _: i32) -> i32;
        pub safe fn FindWindow(
            class: NameOrId<TCHAR>,
            title: impl OptionalText<TCHAR>,
        ) -> Option<HWND>;
        pub safe fn FindWindowEx(
            parent: Option<HWND>,
            after: Option<HWND>,
            class: NameOrId<TCHAR>,
            title: impl OptionalText<TCHAR>,
        ) -> Option<HWND>;
        pub safe fn GetProp(window: HWND, name: NameOrId<TCHAR>) -> usize;
        pub fn SetProp(window: HWND, name: NameOrId<TCHAR>, value: usize) -> bool;
        pub fn RemoveProp(window: HWND, name: NameOrId<TCHAR>) -> usize;
        #[cfg(target_pointer_width = "64")]
        pub fn SetWindowLongPtr(window: HWND, index: i32, value: isize) -> isize;
        #[cfg(target_pointer_width = "32")]
        #[link_names("SetWindowLongA", "SetWindowLongW")]
        pub fn SetWindowLongPtr(window: HWND, index: i32, value: isize) -> isize;
    }
}

/// 256 characters of three bytes. Windows keeps the size of a name's buffer in 16 bits.
const LONGEST_NAME: usize = 768;

/// [A window's text](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getwindowtextw).
/// It cuts text that does not fit, and returns the length.
#[inline]
pub fn GetWindowText(window: HWND, text: &mut [TCHAR]) -> i32 {
    read_cut(text, |text| c::GetWindowText(window, text).max(0) as usize) as i32
}

/// [A control's text](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getdlgitemtextw).
/// It cuts text that does not fit, and returns the length.
#[inline]
pub fn GetDlgItemText(dialog: HWND, id: i32, text: &mut [TCHAR]) -> u32 {
    read_cut(text, |text| c::GetDlgItemText(dialog, id, text) as usize) as u32
}

/// [The name of a window's class](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getclassnamew).
/// It cuts text that does not fit, and returns the length.
#[inline]
pub fn GetClassName(window: HWND, name: &mut [TCHAR]) -> i32 {
    read_in_room(LONGEST_NAME, name, 1, |name| c::GetClassName(window, name) as usize) as i32
}

/// [The name of a key](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getkeynametextw), from the `LPARAM` of its message.
/// It cuts text that does not fit, and returns the length.
#[inline]
pub fn GetKeyNameText(key: i32, name: &mut [TCHAR]) -> i32 {
    read_in_room(LONGEST_NAME, name, 1, |name| c::GetKeyNameText(key, name) as usize) as i32
}

/// [Finds a top-level window](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-findwindoww) by its class, its title or both.
pub fn FindWindow(
    class: impl ResourceName<TCHAR>,
    title: impl OptionalText<TCHAR>,
) -> Option<HWND> {
    with_name(&class, |class| c::FindWindow(class, title))
}

/// [Finds a child window](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-findwindowexw) by its class, its title or both.
pub fn FindWindowEx(
    parent: Option<HWND>,
    after: Option<HWND>,
    class: impl ResourceName<TCHAR>,
    title: impl OptionalText<TCHAR>,
) -> Option<HWND> {
    with_name(&class, |class| c::FindWindowEx(parent, after, class, title))
}

/// [A window's property](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getpropw), or 0.
pub fn GetProp(window: HWND, name: impl ResourceName<TCHAR>) -> usize {
    with_name(&name, |name| c::GetProp(window, name))
}

/// [Sets a window's property](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setpropw).
///
/// # Safety
///
/// Other code, Windows' own included, follows properties as pointers. `value` is what every reader of this name
/// expects. [`set_window_value`] is safe.
pub unsafe fn SetProp(window: HWND, name: impl ResourceName<TCHAR>, value: usize) -> bool {
    // SAFETY: the caller's promise is the same.
    with_name(&name, |name| unsafe { c::SetProp(window, name, value) })
}

/// [Removes a window's property](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-removepropw), and returns it, or 0.
///
/// # Safety
///
/// No other code still follows the property as a pointer. [`remove_window_value`] is safe.
pub unsafe fn RemoveProp(window: HWND, name: impl ResourceName<TCHAR>) -> usize {
    // SAFETY: the caller's promise is the same.
    with_name(&name, |name| unsafe { c::RemoveProp(window, name) })
}

/// [Sets one of a window's numbers](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setwindowlongptrw), and returns the one before.
///
/// # Safety
///
/// Most of them are a procedure or a pointer that someone follows. `value` is what every reader of this index
/// expects. [`set_window_style`] is safe, and so is [`set_window_value`] in place of `GWLP_USERDATA`.
#[inline]
pub unsafe fn SetWindowLongPtr(window: HWND, index: i32, value: isize) -> isize {
    // SAFETY: the caller's promise is the same.
    unsafe { c::SetWindowLongPtr(window, index, value) }
}
