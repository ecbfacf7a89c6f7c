//! A window's relatives, place, state and numbers.

use super::*;

fn label() -> HWND {
    hidden_window(text!("Static"), WS_POPUP)
}

#[test]
fn a_control_is_found_and_goes_with_its_parent() {
    if lacks_display() {
        return;
    }
    let parent = label();
    let [first, second] = [7, 8].map(|id| child_window(parent, text!("Edit"), 0, id));
    assert_eq!(
        (GetDlgItem(parent, 8), GetDlgCtrlID(second), GetParent(second)),
        (Some(second), 8, Some(parent))
    );
    assert!(SetDlgItemText(parent, 8, &t(word())));
    let len = t(word()).len() as i32;
    assert!((len..=2 * len).contains(&GetWindowTextLength(second)));
    assert_eq!(FindWindowEx(Some(parent), None, text!("Edit"), None), Some(first));
    assert_eq!(FindWindowEx(Some(parent), Some(first), None, None), Some(second));
    let mut process = 0;
    assert_eq!(
        (GetWindowThreadProcessId(first, Some(&mut process)), process),
        (GetCurrentThreadId(), std::process::id())
    );
    assert!(IsWindow(first) && DestroyWindow(parent) && !IsWindow(first));
}

#[test]
fn a_window_is_moved() {
    if lacks_display() {
        return;
    }
    let (parent, mut origin, mut area) = (label(), RECT::default(), RECT::default());
    let child = child_window(parent, text!("Static"), 0, 1);
    assert!(MoveWindow(child, 1, 2, 30, 40, false) && GetClientRect(child, &mut area));
    assert_eq!(area, RECT { left: 0, top: 0, right: 30, bottom: 40 });
    assert!(SetWindowPos(child, Some(HWND_BOTTOM), 5, 6, 0, 0, SWP_NOSIZE));
    assert!(GetWindowRect(parent, &mut origin) && GetWindowRect(child, &mut area));
    assert_eq!(
        [area.left - origin.left, area.top - origin.top, area.right - area.left],
        [5, 6, 30]
    );
}

#[test]
fn showing_and_enabling_tell_the_state_before() {
    if lacks_display() {
        return;
    }
    let child = child_window(label(), text!("Static"), 0, 1);
    assert_eq!(
        [SW_SHOWNA, SW_HIDE, SW_HIDE].map(|how| ShowWindow(child, how)),
        [false, true, false]
    );
    assert_eq!(
        [false, true, true].map(|enables| EnableWindow(child, enables)),
        [false, true, false]
    );
}

#[test]
fn a_new_style_keeps_the_bits_of_the_class() {
    if lacks_display() {
        return;
    }
    let list = child_window(label(), text!("ListBox"), LBS_SORT | WS_TABSTOP, 1);
    let style = || GetWindowLongPtr(list, GWL_STYLE) as u32;
    let before = style();
    assert_eq!(set_window_style(list, WS_DISABLED | LBS_OWNERDRAWFIXED), before);
    assert_eq!(style(), WS_CHILD | WS_DISABLED | LBS_SORT);
}

#[test]
fn a_number_has_the_size_of_a_pointer() {
    let window = label();
    assert_eq!(
        // SAFETY: nothing follows this number.
        [isize::MIN, 1].map(|value| unsafe { SetWindowLongPtr(window, GWLP_USERDATA, value) }),
        [0, isize::MIN]
    );
    assert_eq!(GetWindowLongPtr(window, GWLP_USERDATA), 1);
}

#[test]
fn a_property_is_set_and_removed() {
    let (window, name) = (label(), t(word()));
    // SAFETY: nothing follows this property.
    assert!(unsafe { SetProp(window, &name, usize::MAX) });
    assert_eq!([GetProp(window, &name), GetPropW(window, &utf16(word()))], [usize::MAX; 2]);
    // SAFETY: as above.
    assert_eq!([unsafe { RemoveProp(window, &name) }, GetProp(window, &name)], [usize::MAX, 0]);
}

#[test]
fn a_value_is_no_property_of_that_name() {
    let window = label();
    assert!(set_window_value(window, "Name", 7));
    assert_eq!([window_value(window, "NAME"), GetProp(window, text!("Name"))], [7, 0]);
    assert_eq!([remove_window_value(window, "name"), window_value(window, "Name")], [7, 0]);
}

#[test]
fn the_name_of_a_value_has_limits() {
    let (window, longest) = (label(), "表".repeat(240));
    assert!(set_window_value(window, &longest, 7));
    assert_eq!(remove_window_value(window, &longest), 7);
    assert!(!set_window_value(window, &"a".repeat(256), 7));
    assert_refused(|| set_window_value(window, "a\0b", 7));
    assert_refused(|| window_value(window, "a\0b"));
    assert_refused(|| remove_window_value(window, "a\0b"));
}

fn real_window(class: &TStr, title: &TStr) -> HWND {
    CreateWindow(class, title, WS_POPUP, 0, 0, 40, 40, None, None, None, None).unwrap()
}

#[test]
fn a_real_window_is_found_and_takes_the_keyboard() {
    if lacks_display() {
        return;
    }
    // Dialogs take the keyboard too.
    let _state = lock_process_state();
    let (class, title) = (t(&new_class(leave_to_windows)), t(&(unique_name() + word())));
    let window = real_window(&class, &title);
    assert_eq!(
        [FindWindow(&class, None), FindWindow(None, &title), FindWindow(&class, text!("?"))],
        [Some(window), Some(window), None]
    );
    let edit = child_window(window, text!("Edit"), WS_VISIBLE, 1);
    SetFocus(Some(edit));
    assert_eq!(SetFocus(Some(window)), Some(edit));
    // Windows may deny the foreground to any window, but never grants it to one that is gone.
    assert!(DestroyWindow(window) && !SetForegroundWindow(window));
}

#[test]
fn a_real_window_paints_what_is_invalid() {
    fn painter(window: HWND, message: u32, _: WPARAM, _: LPARAM, received: Received) -> LRESULT {
        if message != WM_PAINT {
            return received.def_window_proc();
        }
        let mut paint = PAINTSTRUCT::default();
        let dc = BeginPaint(window, &mut paint).unwrap();
        let width = if paint.hdc == Some(*dc) { paint.rcPaint.right } else { 0 };
        set_window_value(window, "painted", width as usize);
        0
    }
    if lacks_display() {
        return;
    }
    let _state = lock_process_state();
    let window = real_window(&t(&new_class(painter)), text!(""));
    ShowWindow(window, SW_SHOWNA);
    assert!(UpdateWindow(window));
    assert_eq!(remove_window_value(window, "painted"), 40);
    assert!(
        InvalidateRect(Some(window), Some(&RECT { left: 0, top: 0, right: 9, bottom: 9 }), false)
            && UpdateWindow(window)
    );
    assert_eq!(remove_window_value(window, "painted"), 9);
    assert!(UpdateWindow(window));
    assert_eq!(window_value(window, "painted"), 0);
}
