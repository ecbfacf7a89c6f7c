//! A message from the queue, and sending those that carry only numbers.

use core::cell::Cell;
use core::marker::PhantomData;
use core::ops::Deref;

use super::procedure::has_safe_procedure;
use crate::*;

mod c {
    use super::*;

    #[link(name = "user32")]
    unsafe extern "system" {
        pub safe fn TranslateMessage(message: &MSG_FIELDS) -> i32;
    }
}

#[link(name = "user32")]
unsafe extern "system" {
    /// [Ends this thread's message loop](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-postquitmessage), with `code` in the last `wParam`.
    pub safe fn PostQuitMessage(code: i32);
}

/// A message from `GetMessage` or `PeekMessage`. Its [fields](MSG_FIELDS) can be read, but not set.
///
/// Its numbers may be pointers, which a procedure may free. So it is dispatched at most once, and not at all if it was
/// left in the queue. It starts with C's layout, and then has a flag for that.
///
/// ```compile_fail,E0594
/// let mut message = tchar_win32::MSG::default();
/// message.lParam = 1;
/// ```
#[derive(Debug, Default)]
#[repr(C)]
pub struct MSG {
    pub(crate) fields: MSG_FIELDS,
    pub(crate) is_due: Cell<bool>,
    thread: PhantomData<*const ()>,
}

impl Deref for MSG {
    type Target = MSG_FIELDS;

    #[inline]
    fn deref(&self) -> &MSG_FIELDS {
        &self.fields
    }
}

/// [Posts the character](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-translatemessage) for a key's message.
#[inline]
pub fn TranslateMessage(message: &MSG) -> bool {
    c::TranslateMessage(message) != 0
}

/// Windows' own messages in which no number is a pointer, and none counts narrow or wide text.
#[rustfmt::skip]
const PLAIN_MESSAGES: &[u32] = &[
    WM_NULL, WM_CLOSE, WM_QUIT, WM_COMMAND, WM_SYSCOMMAND, WM_SETREDRAW, WM_SETFONT, WM_GETFONT, WM_SETICON,
    WM_GETICON, WM_NEXTDLGCTL, WM_KEYDOWN, WM_KEYUP, WM_HSCROLL, WM_VSCROLL, WM_CUT, WM_COPY, WM_PASTE,
    WM_CLEAR, WM_UNDO, BM_GETCHECK, BM_SETCHECK, BM_GETSTATE, BM_SETSTATE, BM_CLICK,
    EM_EMPTYUNDOBUFFER, EM_GETFIRSTVISIBLELINE, EM_GETLIMITTEXT,
    EM_GETLINECOUNT, EM_LINESCROLL, EM_SCROLLCARET, EM_SETREADONLY, EM_GETMODIFY, EM_SETMODIFY, EM_CANUNDO, EM_UNDO,
    LB_GETCOUNT, LB_GETCURSEL, LB_SETCURSEL, LB_GETSEL, LB_SETSEL, LB_GETSELCOUNT, LB_GETTOPINDEX, LB_SETTOPINDEX,
    LB_DELETESTRING, LB_RESETCONTENT, LB_SETHORIZONTALEXTENT,
    CB_GETCOUNT, CB_GETCURSEL, CB_SETCURSEL, CB_DELETESTRING, CB_RESETCONTENT, CB_SHOWDROPDOWN,
    // The control counts these positions in its own way, whichever form sends them.
    EM_SETSEL, EM_LIMITTEXT, EM_LINEINDEX, EM_LINELENGTH, EM_LINEFROMCHAR, CB_LIMITTEXT, CB_SETEDITSEL,
];

#[inline]
fn require_plain(window: HWND, message: u32) -> Result<(), tchar::Win32Error> {
    let is_own = (WM_USER..=0xffff).contains(&message) && has_safe_procedure(window);
    if is_own || PLAIN_MESSAGES.contains(&message) { Ok(()) } else { Err(ERROR_INVALID_PARAMETER) }
}

/// `SendMessage`, for a message whose numbers are no pointers.
///
/// | For | It sends |
/// |---|---|
/// | any window | `WM_NULL`, `CLOSE`, `QUIT`, `COMMAND`, `SYSCOMMAND`, `SETREDRAW`, `SETFONT`, `GETFONT`, `SETICON`, `GETICON`, `NEXTDLGCTL`, `KEYDOWN`, `KEYUP`, `HSCROLL`, `VSCROLL`, `CUT`, `COPY`, `PASTE`, `CLEAR`, `UNDO` |
/// | a button | `BM_GETCHECK`, `SETCHECK`, `GETSTATE`, `SETSTATE`, `CLICK` |
/// | an edit box | `EM_SETSEL`, `LIMITTEXT`, `GETLINECOUNT`, `LINEINDEX`, `LINELENGTH`, `LINEFROMCHAR`, `LINESCROLL`, `SCROLLCARET`, `SETREADONLY`, `GETMODIFY`, `SETMODIFY`, `CANUNDO`, `UNDO`, `EMPTYUNDOBUFFER`, `GETFIRSTVISIBLELINE`, `GETLIMITTEXT` |
/// | a list box | `LB_GETCOUNT`, `GETCURSEL`, `SETCURSEL`, `GETSEL`, `SETSEL`, `GETSELCOUNT`, `GETTOPINDEX`, `SETTOPINDEX`, `DELETESTRING`, `RESETCONTENT`, `SETHORIZONTALEXTENT` |
/// | a combo box | `CB_GETCOUNT`, `GETCURSEL`, `SETCURSEL`, `DELETESTRING`, `RESETCONTENT`, `SHOWDROPDOWN`, `LIMITTEXT`, `SETEDITSEL` |
/// | a window whose procedure this crate was given, until it is subclassed | also any from `WM_USER` up, such as `WM_APP` |
///
/// Any other is `ERROR_INVALID_PARAMETER`. For text there are `ListBox_AddString` and its kin.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let list = CreateWindow(text!("ListBox"), None, 0, 0, 0, 0, 0, Some(HWND_MESSAGE), None, None, None)?;
/// ListBox_AddString(list, text!("one"));
/// assert_eq!(send_plain_message(list, LB_GETCOUNT, 0, 0), Ok(1));
/// assert_eq!(send_plain_message(list, LB_ADDSTRING, 0, 1), Err(ERROR_INVALID_PARAMETER));
/// # Ok::<(), Win32Error>(())
/// ```
#[doc(alias("SendMessage", "SendDlgItemMessage"))]
#[inline]
pub fn send_plain_message(
    window: HWND,
    message: u32,
    wparam: WPARAM,
    lparam: LPARAM,
) -> Result<LRESULT, tchar::Win32Error> {
    require_plain(window, message)?;
    // SAFETY: the numbers are no pointers.
    Ok(unsafe { SendMessageW(window, message, wparam, lparam) })
}

/// `PostMessage`, for the messages of [`send_plain_message`].
#[doc(alias = "PostMessage")]
#[inline]
pub fn post_plain_message(
    window: HWND,
    message: u32,
    wparam: WPARAM,
    lparam: LPARAM,
) -> Result<(), tchar::Win32Error> {
    require_plain(window, message)?;
    // SAFETY: the numbers are no pointers.
    let is_posted = unsafe { PostMessageW(Some(window), message, wparam, lparam) };
    if is_posted { Ok(()) } else { Err(GetLastError()) }
}
