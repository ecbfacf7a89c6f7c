//! The text of windows, classes, menus and keys.

use windows_sys::Win32::UI::Input::KeyboardAndMouse::GetKeyNameTextW;

use super::*;

fn check_window_text(class: &TStr) {
    if lacks_display() {
        return;
    }
    let parent = hidden_window(text!("Static"), 0);
    let window = child_window(parent, class, 0, 7);
    assert!(SetWindowText(window, &t(word())));
    cuts(word(), IfEmpty::Refuses, &mut |text| GetWindowText(window, text) as usize);
    cuts(word(), IfEmpty::Refuses, &mut |text| GetDlgItemText(parent, 7, text) as usize);
}

#[test]
fn the_text_of_a_label() {
    check_window_text(text!("Static"));
}

#[test]
fn the_text_of_an_edit_box() {
    check_window_text(text!("Edit"));
}

#[test]
fn the_text_of_a_window_of_ours() {
    check_window_text(&t(&new_class(leave_to_windows)));
}

#[test]
fn the_text_of_a_missing_control() {
    let parent = hidden_window(text!("Static"), 0);
    cuts("", IfEmpty::Refuses, &mut |text| GetDlgItemText(parent, 7, text) as usize);
}

#[test]
fn the_name_of_a_class() {
    let class = new_class(leave_to_windows);
    let window = hidden_window(&t(&class), 0);
    cuts(&class, IfEmpty::Refuses, &mut |name| GetClassName(window, name) as usize);
}

#[test]
fn the_text_of_a_menu_item() {
    let menu = CreatePopupMenu().unwrap();
    as_input(&encoded(word()), |text| assert!(AppendMenu(menu, MF_STRING, 7, text)));
    cuts(word(), IfEmpty::Measures, &mut |text| {
        GetMenuString(menu, 1, text, MF_BYPOSITION) as usize
    });
    assert!(DestroyMenu(menu));
}

#[test]
fn the_name_of_a_key() {
    const SPACE_BAR: i32 = 0x39 << 16;
    // SAFETY: the buffer has that size.
    let expected =
        system_text(|name, size| unsafe { GetKeyNameTextW(SPACE_BAR, name, size as i32) });
    assert!(!expected.is_empty());
    cuts(&expected, IfEmpty::Refuses, &mut |name| GetKeyNameText(SPACE_BAR, name) as usize);
}
