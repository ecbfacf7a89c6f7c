//! Real windows: whether there can be any, and a stand-in for the user of a dialog.

use std::cell::Cell;
use std::io::{Write, stderr};
use std::ptr::{null, null_mut};
use std::thread;

use windows_sys::Win32::Foundation::{HWND, LPARAM, LRESULT, WPARAM};
use windows_sys::Win32::System::Com::{COINIT_APARTMENTTHREADED, CoInitializeEx, CoUninitialize};
use windows_sys::Win32::System::Threading::GetCurrentThreadId;
use windows_sys::Win32::UI::Input::KeyboardAndMouse::IsWindowEnabled;
use windows_sys::Win32::UI::WindowsAndMessaging::*;
use windows_sys::w;

use super::{is_wine, system_text};

/// Whether the test must be skipped, which it then says.
pub fn lacks_display() -> bool {
    let (none, class) = (null_mut(), w!("Static"));
    // SAFETY: the class takes no parameter.
    let is_made = unsafe {
        let window =
            CreateWindowExW(0, class, null(), WS_POPUP, 0, 0, 1, 1, none, none, none, none);
        DestroyWindow(window) != 0
    };
    if !is_made {
        // The test harness would hide what `eprintln!` prints.
        let line = format!("SKIPPED {}: no display\n", thread::current().name().unwrap());
        stderr().write_all(line.as_bytes()).unwrap();
    }
    !is_made
}

thread_local! {
    static BUTTON: Cell<i32> = const { Cell::new(0) };
    static TITLE: Cell<Option<String>> = const { Cell::new(None) };
}

/// Presses `button` in the modal dialog that `show` opens. It also returns that dialog's title, if there was one.
///
/// With no window manager, Wine takes seconds to hide a dialog, so there it is answered at once, off the screen.
pub fn pressing<T>(button: i32, show: impl FnOnce() -> T) -> (T, Option<String>) {
    BUTTON.set(button);
    // SAFETY: each callback has the type that its function wants.
    let (timer, hook) = unsafe {
        let hook = SetWindowsHookExW(
            WH_CALLWNDPROCRET,
            Some(press_early),
            null_mut(),
            GetCurrentThreadId(),
        );
        (SetTimer(null_mut(), 0, 50, Some(look_for_dialog)), hook)
    };
    let result = show();
    // SAFETY: the timer and the hook are ours.
    unsafe {
        KillTimer(null_mut(), timer);
        UnhookWindowsHookEx(hook);
    }
    (result, TITLE.take())
}

unsafe extern "system" fn press_early(code: i32, wparam: WPARAM, lparam: LPARAM) -> LRESULT {
    // SAFETY: this hook is given a `CWPRETSTRUCT`, and passes its numbers on.
    unsafe {
        let answered = &*(lparam as *const CWPRETSTRUCT);
        if answered.message == WM_INITDIALOG && is_wine() {
            let flags = SWP_NOSIZE | SWP_NOZORDER | SWP_NOACTIVATE;
            SetWindowPos(answered.hwnd, null_mut(), -20_000, -20_000, 0, 0, flags);
            press(answered.hwnd);
        }
        CallNextHookEx(null_mut(), code, wparam, lparam)
    }
}

extern "system" fn look_for_dialog(_: HWND, _: u32, _: usize, _: u32) {
    // SAFETY: the callback is a `WNDENUMPROC`.
    unsafe { EnumThreadWindows(GetCurrentThreadId(), Some(press_if_ready), 0) };
}

extern "system" fn press_if_ready(window: HWND, _: LPARAM) -> i32 {
    // SAFETY: Windows checks the handle.
    if unsafe { IsWindowVisible(window) != 0 && IsWindowEnabled(window) != 0 } {
        press(window);
    }
    1
}

fn press(dialog: HWND) {
    // SAFETY: Windows checks the handles, the buffer has its size, and the message has no pointer.
    unsafe {
        let button = GetDlgItem(dialog, BUTTON.get());
        if !button.is_null() {
            TITLE.set(Some(system_text(|text, size| GetWindowTextW(dialog, text, size as i32))));
            SendMessageW(dialog, WM_COMMAND, BUTTON.get() as WPARAM, button as LPARAM);
        }
    }
}

/// The shell's functions want COM on their thread.
pub struct Com(());

impl Com {
    pub fn start() -> Self {
        // SAFETY: the reserved pointer is null.
        assert!(unsafe { CoInitializeEx(null(), COINIT_APARTMENTTHREADED as _) } >= 0);
        Self(())
    }
}

impl Drop for Com {
    fn drop(&mut self) {
        // SAFETY: `start` has succeeded on this thread.
        unsafe { CoUninitialize() };
    }
}
