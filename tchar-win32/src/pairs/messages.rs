//! The message loop, and sending messages.

use super::prelude::*;

#[tchar]
#[link(name = "user32")]
unsafe extern "system" {
    /// [The number](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-registerwindowmessagew) that all programs have for a named message, or 0.
    pub safe fn RegisterWindowMessage(name: &(impl Text<TCHAR> + ?Sized)) -> u32;
    /// [The number](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-registerclipboardformatw) that all programs have for a named clipboard format, or 0.
    pub safe fn RegisterClipboardFormat(name: &(impl Text<TCHAR> + ?Sized)) -> u32;
    /// [Sends a message](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-sendmessagew), and waits for the answer.
    ///
    /// # Safety
    ///
    /// Either number may be a pointer, so both are what the window expects of this message. [`send_plain_message`] is
    /// safe, and for text so are [`ListBox_AddString`](super::ListBox_AddString) and its kin.
    pub fn SendMessage(window: HWND, message: u32, wparam: WPARAM, lparam: LPARAM) -> LRESULT;
    /// [Sends a message to a control](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-senddlgitemmessagew).
    ///
    /// # Safety
    ///
    /// As [`SendMessage`], whose safe forms take the window from [`GetDlgItem`].
    pub fn SendDlgItemMessage(
        dialog: HWND,
        id: i32,
        message: u32,
        wparam: WPARAM,
        lparam: LPARAM,
    ) -> LRESULT;
    /// [Does Windows' own work](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-defwindowprocw) for a message.
    ///
    /// # Safety
    ///
    /// As [`SendMessage`]. [`Received::def_window_proc`] is safe.
    pub fn DefWindowProc(window: HWND, message: u32, wparam: WPARAM, lparam: LPARAM) -> LRESULT;
}

mod c {
    use super::*;

    #[tchar]
    #[link(name = "user32")]
    unsafe extern "system" {
        pub safe fn GetMessage(
            message: &mut MSG_FIELDS,
            window: Option<HWND>,
            first: u32,
            last: u32,
        ) -> i32;
        pub safe fn PeekMessage(
            message: &mut MSG_FIELDS,
            window: Option<HWND>,
            first: u32,
            last: u32,
            flags: u32,
        ) -> WinBool;
        pub fn DispatchMessage(message: &MSG_FIELDS) -> LRESULT;
        pub fn IsDialogMessage(dialog: HWND, message: &mut MSG_FIELDS) -> WinBool;
        pub fn PostMessage(
            window: Option<HWND>,
            message: u32,
            wparam: WPARAM,
            lparam: LPARAM,
        ) -> WinBool;
    }
}

/// [Waits for a message](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-getmessagew). It is false for `WM_QUIT`; and for a failure, which is C's -1, and
/// leaves `WM_NULL` in `message`.
///
/// ```
/// use tchar_win32::*;
///
/// PostQuitMessage(3);
/// let mut message = MSG::default();
/// while GetMessage(&mut message, None, 0, 0) {
///     TranslateMessage(&message);
///     DispatchMessage(&message);
/// }
/// assert_eq!((message.message, message.wParam), (WM_QUIT, 3));
/// ```
#[inline]
pub fn GetMessage(message: &mut MSG, window: Option<HWND>, first: u32, last: u32) -> bool {
    *message = MSG::default();
    let is_taken = c::GetMessage(&mut message.fields, window, first, last) > 0;
    message.is_due.set(is_taken);
    is_taken
}

/// [Looks for a message](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-peekmessagew), and with `PM_REMOVE` takes it.
#[inline]
pub fn PeekMessage(
    message: &mut MSG,
    window: Option<HWND>,
    first: u32,
    last: u32,
    flags: u32,
) -> bool {
    let mut found = MSG_FIELDS::default();
    let is_found = c::PeekMessage(&mut found, window, first, last, flags).as_bool();
    if is_found {
        message.fields = found;
        message.is_due.set(flags & PM_REMOVE != 0);
    }
    is_found
}

/// [Hands a message to its window](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-dispatchmessagew). It refuses one that was handed on already, or that is
/// still in the queue.
#[inline]
pub fn DispatchMessage(message: &MSG) -> LRESULT {
    // SAFETY: the message is from this thread's queue, and is dispatched once.
    if message.is_due.take() { unsafe { c::DispatchMessage(message) } } else { refused() }
}

/// [Lets a window's controls have Tab and Enter](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-isdialogmessagew). If it is true, the message has been
/// dispatched. It refuses what [`DispatchMessage`] does.
#[inline]
pub fn IsDialogMessage(dialog: HWND, message: &MSG) -> bool {
    if !message.is_due.take() {
        return refused();
    }
    // SAFETY: as for `DispatchMessage`.
    let is_dispatched = unsafe { c::IsDialogMessage(dialog, &mut { message.fields }) }.as_bool();
    message.is_due.set(!is_dispatched);
    is_dispatched
}

/// [Queues a message](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-postmessagew) for a window, or for this thread.
///
/// # Safety
///
/// As [`SendMessage`], and a pointer stays valid until the message is handled. [`post_plain_message`] is safe.
#[inline]
pub unsafe fn PostMessage(
    window: Option<HWND>,
    message: u32,
    wparam: WPARAM,
    lparam: LPARAM,
) -> bool {
    // SAFETY: the caller's promise is the same.
    unsafe { c::PostMessage(window, message, wparam, lparam) }.as_bool()
}
