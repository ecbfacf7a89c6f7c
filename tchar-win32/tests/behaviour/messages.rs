//! The message loop, and sending messages.

use super::*;

/// Adds up the `wParam` of each `WM_APP`.
fn counter(window: HWND, message: u32, wparam: WPARAM, _: LPARAM, received: Received) -> LRESULT {
    if message != WM_APP {
        return received.def_window_proc();
    }
    set_window_value(window, "sum", window_value(window, "sum") + wparam);
    window_value(window, "sum") as LRESULT
}

fn counting_window() -> HWND {
    hidden_window(&t(&new_class(counter)), 0)
}

#[test]
fn the_loop_runs_until_it_is_told_to_quit() {
    let window = counting_window();
    assert_eq!(post_plain_message(window, WM_APP, 40, 0), Ok(()));
    // SAFETY: the numbers are no pointers.
    assert!(unsafe { PostMessage(Some(window), WM_APP, 2, 0) });
    PostQuitMessage(3);
    let mut message = MSG::default();
    while GetMessage(&mut message, None, 0, 0) {
        assert!(!TranslateMessage(&message));
        DispatchMessage(&message);
    }
    assert_eq!((message.message, message.wParam, window_value(window, "sum")), (WM_QUIT, 3, 42));
    assert_refused(|| DispatchMessage(&message));
}

#[test]
fn a_failure_ends_the_loop() {
    let window = counting_window();
    assert!(DestroyWindow(window));
    let mut message = MSG::default();
    assert_eq!(
        with_error(|| GetMessage(&mut message, Some(window), 0, 0)),
        (false, ERROR_INVALID_WINDOW_HANDLE)
    );
    assert_eq!(message.message, WM_NULL);
    assert_eq!(post_plain_message(window, WM_NULL, 0, 0), Err(ERROR_INVALID_WINDOW_HANDLE));
}

#[test]
fn a_message_is_dispatched_once_and_only_if_it_was_taken() {
    let window = counting_window();
    let mut message = MSG::default();
    assert_refused(|| DispatchMessage(&message));
    post_plain_message(window, WM_APP, 5, -6).unwrap();
    assert!(PeekMessage(&mut message, Some(window), WM_APP, WM_APP, PM_NOREMOVE));
    assert_eq!(
        (message.hwnd, message.message, message.wParam, message.lParam),
        (Some(window), WM_APP, 5, -6)
    );
    assert_refused(|| DispatchMessage(&message));
    assert_refused(|| IsDialogMessage(window, &message));
    assert!(PeekMessage(&mut message, Some(window), WM_APP, WM_APP, PM_REMOVE));
    assert_eq!(DispatchMessage(&message), 5);
    assert_refused(|| DispatchMessage(&message));
    assert!(!PeekMessage(&mut message, Some(window), WM_APP, WM_APP, PM_REMOVE));
    assert_refused(|| DispatchMessage(&message));
    assert_eq!(window_value(window, "sum"), 5);
}

#[test]
fn only_the_dialog_that_a_message_is_for_uses_it_up() {
    let (window, other) = (counting_window(), counting_window());
    post_plain_message(window, WM_APP, 5, 0).unwrap();
    let mut message = MSG::default();
    assert!(GetMessage(&mut message, Some(window), WM_APP, WM_APP));
    assert!(!IsDialogMessage(other, &message) && IsDialogMessage(window, &message));
    assert_refused(|| DispatchMessage(&message));
    assert_eq!(window_value(window, "sum"), 5);
}

#[test]
fn a_key_is_translated() {
    let window = counting_window();
    post_plain_message(window, WM_KEYDOWN, VK_SPACE as WPARAM, 0x39_0001).unwrap();
    let mut message = MSG::default();
    assert!(
        GetMessage(&mut message, Some(window), WM_KEYDOWN, WM_KEYDOWN)
            && TranslateMessage(&message)
    );
    assert!(PeekMessage(&mut message, Some(window), WM_CHAR, WM_CHAR, PM_REMOVE));
    assert_eq!(message.wParam, b' '.into());
}

#[test]
fn a_timer_posts_until_it_is_stopped() {
    let window = counting_window();
    assert_ne!(SetTimer(Some(window), 7, 10, None), 0);
    let mut message = MSG::default();
    assert!(GetMessage(&mut message, Some(window), WM_TIMER, WM_TIMER));
    assert_eq!((message.wParam, message.lParam), (7, 0));
    assert_eq!([KillTimer(Some(window), 7), KillTimer(Some(window), 7)], [true, false]);
}

#[test]
fn a_message_that_may_hold_a_pointer_is_not_plain() {
    let (ours, control) = (counting_window(), hidden_window(text!("Edit"), 0));
    let for_any = [
        WM_SETTEXT,
        WM_GETTEXT,
        WM_TIMER,
        WM_COPYDATA,
        WM_DROPFILES,
        WM_CREATE,
        EM_GETSEL,
        LB_ADDSTRING,
        0x1_0000,
    ];
    let cases = for_any.iter().flat_map(|&message| [(ours, message), (control, message)]);
    for (window, message) in
        cases.chain([(control, WM_USER), (control, WM_APP), (HWND_MESSAGE, WM_APP)])
    {
        assert_eq!(
            send_plain_message(window, message, 0, 0),
            Err(ERROR_INVALID_PARAMETER),
            "{message:#x}"
        );
        assert_eq!(
            post_plain_message(window, message, 0, 0),
            Err(ERROR_INVALID_PARAMETER),
            "{message:#x}"
        );
    }
    assert_eq!(
        [WM_USER, 0xffff].map(|message| send_plain_message(ours, message, 0, 0)),
        [Ok(0); 2]
    );
}

#[test]
fn a_subclassed_window_is_no_longer_ours() {
    let window = counting_window();
    let foreign = windows_sys::Win32::UI::WindowsAndMessaging::DefWindowProcW as *const () as isize;
    // SAFETY: that is a window procedure, and the window is sent no text.
    assert_ne!(unsafe { SetWindowLongPtr(window, GWLP_WNDPROC, foreign) }, 0);
    assert_eq!(send_plain_message(window, WM_APP, 0, 0), Err(ERROR_INVALID_PARAMETER));
}

#[test]
fn text_is_sent_as_in_c() {
    if lacks_display() {
        return;
    }
    let (parent, text) = (counting_window(), t(word()));
    let [first, second, third] = [1, 2, 3].map(|id| child_window(parent, text!("Static"), 0, id));
    let pointer = text.as_ptr() as LPARAM;
    // SAFETY: the message reads terminated text of this width.
    unsafe {
        SendMessage(first, WM_SETTEXT, 0, pointer);
        SendDlgItemMessage(parent, 2, WM_SETTEXT, 0, pointer);
        DefWindowProc(third, WM_SETTEXT, 0, pointer);
    }
    for window in [first, second, third] {
        assert_eq!(written(|text| GetWindowText(window, text)), text);
    }
}

#[test]
fn a_name_has_one_number_in_both_widths() {
    let name = format!("tchar tests {}", word());
    let numbers = [RegisterWindowMessage(&t(&name)), RegisterClipboardFormat(&t(&name))];
    assert_eq!(
        numbers,
        [RegisterWindowMessageW(&utf16(&name)), RegisterClipboardFormatW(&utf16(&name))]
    );
    assert!(numbers.iter().all(|number| (0xc000..=0xffff).contains(number)));
}

#[test]
fn dropped_files_reach_the_procedure() {
    fn count_files(_: HWND, message: u32, _: WPARAM, _: LPARAM, received: Received) -> LRESULT {
        if ![WM_DROPFILES, WM_APP].contains(&message) {
            return received.def_window_proc();
        }
        received.dropped_files().map_or(-1, |files| {
            let count = DragQueryFile(&files, u32::MAX, &mut []);
            DragFinish(files);
            count as LRESULT
        })
    }
    let window = hidden_window(&t(&new_class(count_files)), 0);
    DragAcceptFiles(window, true);
    assert_ne!(GetWindowLongPtr(window, GWL_EXSTYLE) as u32 & WS_EX_ACCEPTFILES, 0);
    let block = drop_block(&["a", word()], true);
    assert_eq!(send_plain_message(window, WM_APP, block as WPARAM, 0), Ok(-1));
    // SAFETY: the block is a `DROPFILES`, which the procedure frees; null is no block.
    let counts =
        [0, block as WPARAM].map(|files| unsafe { SendMessage(window, WM_DROPFILES, files, 0) });
    assert_eq!(counts, [-1, 2]);
}
