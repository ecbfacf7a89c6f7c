//! Windows and their controls, as far as no text is passed.

use core::ffi::c_void;

use tchar::WinBool;

use crate::{GWL_STYLE, GetWindowLongPtrW, HWND, RECT, Reserved, SetWindowLongPtrW, WS_CHILD};

mod c {
    use super::*;

    #[link(name = "user32")]
    unsafe extern "system" {
        pub safe fn ShowWindow(window: HWND, how: i32) -> WinBool;
        pub safe fn UpdateWindow(window: HWND) -> WinBool;
        pub safe fn DestroyWindow(window: HWND) -> WinBool;
        pub safe fn IsWindow(window: HWND) -> WinBool;
        pub safe fn EnableWindow(window: HWND, enables: WinBool) -> WinBool;
        pub safe fn SetForegroundWindow(window: HWND) -> WinBool;
        pub safe fn MoveWindow(
            window: HWND,
            x: i32,
            y: i32,
            width: i32,
            height: i32,
            repaints: WinBool,
        ) -> WinBool;
        pub safe fn SetWindowPos(
            window: HWND,
            after: Option<HWND>,
            x: i32,
            y: i32,
            width: i32,
            height: i32,
            flags: u32,
        ) -> WinBool;
        pub safe fn GetClientRect(window: HWND, area: &mut RECT) -> WinBool;
        pub safe fn GetWindowRect(window: HWND, area: &mut RECT) -> WinBool;
        pub safe fn InvalidateRect(
            window: Option<HWND>,
            area: Option<&RECT>,
            erases: WinBool,
        ) -> WinBool;
        pub safe fn CheckDlgButton(dialog: HWND, id: i32, state: u32) -> WinBool;
        pub safe fn EndDialog(dialog: HWND, result: isize) -> WinBool;
        pub safe fn SetDlgItemInt(
            dialog: HWND,
            id: i32,
            number: u32,
            is_signed: WinBool,
        ) -> WinBool;
        pub safe fn GetDlgItemInt(
            dialog: HWND,
            id: i32,
            is_number: &mut WinBool,
            is_signed: WinBool,
        ) -> u32;
        pub safe fn KillTimer(window: Option<HWND>, id: usize) -> WinBool;
    }
}

#[link(name = "user32")]
unsafe extern "system" {
    /// [A control](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getdlgitem) of a window, by its ID.
    pub safe fn GetDlgItem(parent: HWND, id: i32) -> Option<HWND>;
    /// [A control's ID](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getdlgctrlid).
    pub safe fn GetDlgCtrlID(control: HWND) -> i32;
    /// [A window's parent or owner](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getparent).
    pub safe fn GetParent(window: HWND) -> Option<HWND>;
    /// [Gives a window the keyboard](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setfocus), and returns the one that had it.
    pub safe fn SetFocus(window: Option<HWND>) -> Option<HWND>;
    /// [The thread](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getwindowthreadprocessid) that made a window, and its process.
    pub safe fn GetWindowThreadProcessId(window: HWND, process: Option<&mut u32>) -> u32;
    /// [Whether a button is ticked](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-isdlgbuttonchecked), as a `BST_`.
    pub safe fn IsDlgButtonChecked(dialog: HWND, id: i32) -> u32;
    /// [Has `WM_TIMER` posted](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-settimer) again and again. There is no callback: pass `None`.
    pub safe fn SetTimer(
        window: Option<HWND>,
        id: usize,
        milliseconds: u32,
        callback: Option<&Reserved>,
    ) -> usize;
}

/// [Shows, hides or minimises](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-showwindow) a window, and tells whether it was visible.
#[inline]
pub fn ShowWindow(window: HWND, how: i32) -> bool {
    c::ShowWindow(window, how).as_bool()
}

/// [Paints a window](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-updatewindow) now, if it needs that.
#[inline]
pub fn UpdateWindow(window: HWND) -> bool {
    c::UpdateWindow(window).as_bool()
}

/// [Destroys a window](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-destroywindow) and its children.
#[inline]
pub fn DestroyWindow(window: HWND) -> bool {
    c::DestroyWindow(window).as_bool()
}

/// [Whether a window exists](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-iswindow).
#[inline]
pub fn IsWindow(window: HWND) -> bool {
    c::IsWindow(window).as_bool()
}

/// [Enables or greys](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-enablewindow) a window, and tells whether it was grey.
#[inline]
pub fn EnableWindow(window: HWND, enables: bool) -> bool {
    c::EnableWindow(window, enables.into()).as_bool()
}

/// [Brings a window to the front](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setforegroundwindow).
#[inline]
pub fn SetForegroundWindow(window: HWND) -> bool {
    c::SetForegroundWindow(window).as_bool()
}

/// [Moves and sizes](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-movewindow) a window.
#[inline]
pub fn MoveWindow(window: HWND, x: i32, y: i32, width: i32, height: i32, repaints: bool) -> bool {
    c::MoveWindow(window, x, y, width, height, repaints.into()).as_bool()
}

/// [Moves, sizes and stacks](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setwindowpos) a window.
#[inline]
pub fn SetWindowPos(
    window: HWND,
    after: Option<HWND>,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
    flags: u32,
) -> bool {
    c::SetWindowPos(window, after, x, y, width, height, flags).as_bool()
}

/// [The size of a window's inside](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getclientrect).
#[inline]
pub fn GetClientRect(window: HWND, area: &mut RECT) -> bool {
    c::GetClientRect(window, area).as_bool()
}

/// [A window's place on the screen](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getwindowrect).
#[inline]
pub fn GetWindowRect(window: HWND, area: &mut RECT) -> bool {
    c::GetWindowRect(window, area).as_bool()
}

/// [Has an area painted again](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-invalidaterect).
#[inline]
pub fn InvalidateRect(window: Option<HWND>, area: Option<&RECT>, erases: bool) -> bool {
    c::InvalidateRect(window, area, erases.into()).as_bool()
}

/// [Ticks a button](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-checkdlgbutton) or clears it, by a `BST_`.
#[inline]
pub fn CheckDlgButton(dialog: HWND, id: i32, state: u32) -> bool {
    c::CheckDlgButton(dialog, id, state).as_bool()
}

/// [Sets a control's text to a number](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-setdlgitemint).
#[inline]
pub fn SetDlgItemInt(dialog: HWND, id: i32, number: u32, is_signed: bool) -> bool {
    c::SetDlgItemInt(dialog, id, number, is_signed.into()).as_bool()
}

/// [The number in a control's text](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getdlgitemint), or 0.
#[inline]
pub fn GetDlgItemInt(dialog: HWND, id: i32, is_number: Option<&mut bool>, is_signed: bool) -> u32 {
    let mut is_read = WinBool::FALSE;
    let number = c::GetDlgItemInt(dialog, id, &mut is_read, is_signed.into());
    if let Some(is_number) = is_number {
        *is_number = is_read.as_bool();
    }
    number
}

/// [Ends a modal dialog](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-enddialog), whose `DialogBoxParam` returns `result`.
#[inline]
pub fn EndDialog(dialog: HWND, result: isize) -> bool {
    c::EndDialog(dialog, result).as_bool()
}

/// [Stops a timer](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-killtimer).
#[inline]
pub fn KillTimer(window: Option<HWND>, id: usize) -> bool {
    c::KillTimer(window, id).as_bool()
}

/// The `lpParam` of `CreateWindowEx`, and the promise that lets it make a window of any class.
#[derive(Clone, Copy, Debug)]
pub struct CreateParam(pub(crate) *mut c_void);

impl CreateParam {
    /// # Safety
    ///
    /// `pointer`, which may be null, is what the class's procedure expects with the styles that the window is given,
    /// and stays valid for as long as the window uses it.
    #[inline]
    #[must_use]
    pub const unsafe fn new(pointer: *mut c_void) -> Self {
        Self(pointer)
    }
}

/// `SetWindowLongPtr(window, GWL_STYLE, style)`, which returns the style before.
///
/// It leaves `WS_CHILD` and the low 16 bits as they are. Those are the class's own, and can decide whether a number
/// is a pointer.
#[doc(alias = "GWL_STYLE")]
#[inline]
pub fn set_window_style(window: HWND, style: u32) -> u32 {
    const KEPT: u32 = WS_CHILD | 0xffff;
    let style = GetWindowLongPtrW(window, GWL_STYLE) as u32 & KEPT | style & !KEPT;
    // SAFETY: the other bits only change how the window looks and behaves.
    unsafe { SetWindowLongPtrW(window, GWL_STYLE, style.cast_signed() as isize) as u32 }
}
