//! The messages that carry text to edit, list and combo boxes, under the names of `windowsx.h`.

use super::prelude::*;
use super::{GetWindowLongPtr, SendMessage};

/// A list box or a combo box, which differ only in their numbers.
struct List {
    owner_drawn: u32,
    no_data: u32,
    has_strings: u32,
    get_len: u32,
    get_text: u32,
}

const LIST_BOX: List = List {
    owner_drawn: LBS_OWNERDRAWFIXED | LBS_OWNERDRAWVARIABLE,
    no_data: LBS_NODATA,
    has_strings: LBS_HASSTRINGS,
    get_len: LB_GETTEXTLEN,
    get_text: LB_GETTEXT,
};

const COMBO_BOX: List = List {
    owner_drawn: CBS_OWNERDRAWFIXED | CBS_OWNERDRAWVARIABLE,
    no_data: 0,
    has_strings: CBS_HASSTRINGS,
    get_len: CB_GETLBTEXTLEN,
    get_text: CB_GETLBTEXT,
};

/// `LB_ERR` or `CB_ERR`.
#[inline]
fn fail(error: Win32Error) -> i32 {
    SetLastError(error);
    LB_ERR
}

/// `HWND_BROADCAST` would give one buffer to many windows.
#[inline]
fn require_one_window(window: HWND) -> Result<(), Win32Error> {
    if window != HWND_BROADCAST && IsWindow(window) {
        Ok(())
    } else {
        Err(ERROR_INVALID_WINDOW_HANDLE)
    }
}

/// # Safety
///
/// `message` only reads a string at its `LPARAM`, and only until it returns.
unsafe fn send_text(
    window: HWND,
    message: u32,
    wparam: i32,
    text: &(impl Text<TCHAR> + ?Sized),
) -> Result<i32, Win32Error> {
    let text = Scratch::copy_of(units(text), 1)?;
    // SAFETY: the caller vouches for the message, and the string lives through the call.
    Ok(unsafe { SendMessage(window, message, wparam as WPARAM, text.as_ptr() as LPARAM) } as i32)
}

impl List {
    /// A list that its owner draws would otherwise keep the pointer, as the item's data.
    #[inline]
    fn require_strings(&self, window: HWND) -> Result<(), Win32Error> {
        require_one_window(window)?;
        let style = GetWindowLongPtr(window, GWL_STYLE) as u32;
        let has_strings = style & self.owner_drawn == 0 || style & self.has_strings != 0;
        if has_strings && style & self.no_data == 0 { Ok(()) } else { Err(ERROR_INVALID_PARAMETER) }
    }

    /// Sends one of the messages that add or find a string.
    fn send(
        &self,
        window: HWND,
        message: u32,
        index: i32,
        text: &(impl Text<TCHAR> + ?Sized),
    ) -> i32 {
        if index < -1 {
            return fail(ERROR_INVALID_PARAMETER);
        }
        // SAFETY: in a list of strings, those messages copy or compare the string.
        let sent = self
            .require_strings(window)
            .and_then(|()| unsafe { send_text(window, message, index, text) });
        sent.unwrap_or_else(fail)
    }

    #[inline]
    fn len(&self, window: HWND, index: i32) -> i32 {
        // SAFETY: the message has no pointer.
        let len = || unsafe { SendMessage(window, self.get_len, index as WPARAM, 0) } as i32;
        self.require_strings(window).map_or_else(fail, |()| len())
    }

    /// The message takes no size, so the item must not change after it was measured.
    #[inline]
    fn read(&self, window: HWND, index: i32, text: &mut [TCHAR]) -> i32 {
        if IsWindow(window) && GetWindowThreadProcessId(window, None) != GetCurrentThreadId() {
            return fail(ERROR_WINDOW_OF_OTHER_THREAD);
        }
        let Ok(len) = usize::try_from(self.len(window, index)) else { return LB_ERR };
        Scratch::new(room_for(len)).map_or_else(fail, |mut item| {
            // SAFETY: the item fits, since only this thread can change it.
            unsafe {
                SendMessage(window, self.get_text, index as WPARAM, item.as_mut_ptr() as LPARAM)
            };
            if copy_whole(&item, text) { units(text).len() as i32 } else { LB_ERR }
        })
    }
}

/// A control of the other width may count `len` in its own units.
#[inline]
const fn room_for(len: usize) -> usize {
    len.saturating_add(1).saturating_mul(3)
}

/// [Adds an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-listbox_addstring), and returns its index, or `LB_ERR`.
///
/// It and its kin refuse a list that its owner draws and that has no strings, and an index below -1.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let list = CreateWindow(text!("ListBox"), None, LBS_SORT, 0, 0, 0, 0, Some(HWND_MESSAGE), None, None, None)?;
/// assert_eq!([ListBox_AddString(list, text!("b")), ListBox_AddString(list, text!("a"))], [0, 0]);
/// assert_eq!(TString::from_growing_buffer(|text| ListBox_GetText(list, 1, text))?, "b");
/// # Ok::<(), Win32Error>(())
/// ```
#[doc(alias = "LB_ADDSTRING")]
pub fn ListBox_AddString(list: HWND, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    LIST_BOX.send(list, LB_ADDSTRING, 0, text)
}

/// [Inserts an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-listbox_insertstring), and returns its index, or `LB_ERR`.
#[doc(alias = "LB_INSERTSTRING")]
pub fn ListBox_InsertString(list: HWND, index: i32, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    LIST_BOX.send(list, LB_INSERTSTRING, index, text)
}

/// [Finds an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-listbox_findstring) that starts with `text`, and returns its index, or `LB_ERR`.
#[doc(alias = "LB_FINDSTRING")]
pub fn ListBox_FindString(list: HWND, after: i32, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    LIST_BOX.send(list, LB_FINDSTRING, after, text)
}

/// [Finds an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-listbox_findstringexact) that is `text`, and returns its index, or `LB_ERR`.
#[doc(alias = "LB_FINDSTRINGEXACT")]
pub fn ListBox_FindStringExact(list: HWND, after: i32, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    LIST_BOX.send(list, LB_FINDSTRINGEXACT, after, text)
}

/// [Selects an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-listbox_selectstring) that starts with `text`, and returns its index, or `LB_ERR`.
#[doc(alias = "LB_SELECTSTRING")]
pub fn ListBox_SelectString(list: HWND, after: i32, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    LIST_BOX.send(list, LB_SELECTSTRING, after, text)
}

/// [The units in an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-listbox_gettextlen), or a few more, without the terminator; or `LB_ERR`.
#[doc(alias = "LB_GETTEXTLEN")]
#[inline]
pub fn ListBox_GetTextLen(list: HWND, index: i32) -> i32 {
    LIST_BOX.len(list, index)
}

/// [An item's text](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-listbox_gettext). It returns its length, or `LB_ERR`, also if it does not fit.
/// It refuses another thread's window.
#[doc(alias = "LB_GETTEXT")]
#[inline]
pub fn ListBox_GetText(list: HWND, index: i32, text: &mut [TCHAR]) -> i32 {
    LIST_BOX.read(list, index, text)
}

/// [Adds an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-combobox_addstring), and returns its index, or `CB_ERR`.
#[doc(alias = "CB_ADDSTRING")]
pub fn ComboBox_AddString(combo: HWND, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    COMBO_BOX.send(combo, CB_ADDSTRING, 0, text)
}

/// [Inserts an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-combobox_insertstring), and returns its index, or `CB_ERR`.
#[doc(alias = "CB_INSERTSTRING")]
pub fn ComboBox_InsertString(combo: HWND, index: i32, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    COMBO_BOX.send(combo, CB_INSERTSTRING, index, text)
}

/// [Finds an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-combobox_findstring) that starts with `text`, and returns its index, or `CB_ERR`.
#[doc(alias = "CB_FINDSTRING")]
pub fn ComboBox_FindString(combo: HWND, after: i32, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    COMBO_BOX.send(combo, CB_FINDSTRING, after, text)
}

/// [Finds an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-combobox_findstringexact) that is `text`, and returns its index, or `CB_ERR`.
#[doc(alias = "CB_FINDSTRINGEXACT")]
pub fn ComboBox_FindStringExact(
    combo: HWND,
    after: i32,
    text: &(impl Text<TCHAR> + ?Sized),
) -> i32 {
    COMBO_BOX.send(combo, CB_FINDSTRINGEXACT, after, text)
}

/// [Selects an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-combobox_selectstring) that starts with `text`, and returns its index, or `CB_ERR`.
#[doc(alias = "CB_SELECTSTRING")]
pub fn ComboBox_SelectString(combo: HWND, after: i32, text: &(impl Text<TCHAR> + ?Sized)) -> i32 {
    COMBO_BOX.send(combo, CB_SELECTSTRING, after, text)
}

/// [The units in an item](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-combobox_getlbtextlen), or a few more, without the terminator; or `CB_ERR`.
#[doc(alias = "CB_GETLBTEXTLEN")]
#[inline]
pub fn ComboBox_GetLBTextLen(combo: HWND, index: i32) -> i32 {
    COMBO_BOX.len(combo, index)
}

/// [An item's text](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-combobox_getlbtext). It returns its length, or `CB_ERR`, also if it does not fit.
/// It refuses another thread's window.
#[doc(alias = "CB_GETLBTEXT")]
#[inline]
pub fn ComboBox_GetLBText(combo: HWND, index: i32, text: &mut [TCHAR]) -> i32 {
    COMBO_BOX.read(combo, index, text)
}

/// [Replaces the selection](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-edit_replacesel) in an edit box. It is false if there is no such window.
#[doc(alias = "EM_REPLACESEL")]
pub fn Edit_ReplaceSel(edit: HWND, text: &(impl Text<TCHAR> + ?Sized)) -> bool {
    // SAFETY: the message copies the string.
    let send = |()| unsafe { send_text(edit, EM_REPLACESEL, 0, text) };
    require_one_window(edit).and_then(send).map_or_else(refuse, |_| true)
}

/// [A line of an edit box](https://learn.microsoft.com/windows/win32/api/windowsx/nf-windowsx-edit_getline). It returns its length, which is `text.len()` if it may have been
/// cut. Unlike C's, a shorter line gets a terminator. Windows reads at most 65,535 units.
#[doc(alias = "EM_GETLINE")]
#[inline]
pub fn Edit_GetLine(edit: HWND, line: i32, text: &mut [TCHAR]) -> i32 {
    let Some(text) = nonempty(at_most(text, u16::MAX.into())) else {
        return refuse(ERROR_INSUFFICIENT_BUFFER);
    };
    // With room for one more character, the control does not cut where we do.
    let asked = u16::try_from(text.len() + 4).unwrap_or(u16::MAX);
    let room =
        require_one_window(edit).and_then(|()| Scratch::<TCHAR>::new(room_for(asked.into())));
    room.map_or_else(refuse, |mut room| {
        bytes_of_mut(&mut *room)[..2].copy_from_slice(&asked.to_le_bytes());
        // SAFETY: the buffer starts with a size that it has.
        let len =
            unsafe { SendMessage(edit, EM_GETLINE, line as WPARAM, room.as_mut_ptr() as LPARAM) };
        let len = usize::try_from(len).unwrap_or(0).min(text.len());
        room[len] = 0;
        let with_terminator = text.len().min(len + 1);
        text[..with_terminator].copy_from_slice(&room[..with_terminator]);
        len as i32
    })
}
