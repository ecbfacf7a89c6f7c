//! The text of list, combo and edit boxes.

use super::*;

fn check_item(read: Fill<i32>) {
    gives_all_or_nothing(word(), &mut |text| {
        let len = read(text);
        assert!([LB_ERR, encoded(word()).len() as i32].contains(&len), "{len}");
        len != LB_ERR
    });
}

#[test]
fn a_list_item() {
    let list = hidden_window(text!("ListBox"), 0);
    as_input(&encoded(word()), |item| assert!(ListBox_AddString(list, item) >= 0));
    check_item(&mut |text| ListBox_GetText(list, 1, text));
}

#[test]
fn a_combo_item() {
    if lacks_display() {
        return;
    }
    let combo = child_window(hidden_window(text!("Static"), 0), text!("ComboBox"), CBS_SIMPLE, 1);
    as_input(&encoded(word()), |item| assert!(ComboBox_AddString(combo, item) >= 0));
    check_item(&mut |text| ComboBox_GetLBText(combo, 1, text));
}

fn check_line(edit: HWND, line: i32, expected: &str) {
    each_size(encoded(expected).len() + 1, |text| {
        let len = Edit_GetLine(edit, line, text) as usize;
        if text.is_empty() {
            assert_eq!(GetLastError(), ERROR_INSUFFICIENT_BUFFER);
        }
        assert_start(&text[..len], expected, text.len());
        assert_eq!(text.get(len).unwrap_or(&0), &0);
    });
}

#[test]
fn the_lines_of_an_edit_box() {
    let edit = hidden_window(text!("Edit"), ES_MULTILINE | ES_AUTOHSCROLL | ES_AUTOVSCROLL);
    as_input(&encoded(&format!("{}\r\n\r\n", word())), |lines| {
        assert!(Edit_ReplaceSel(edit, lines))
    });
    check_line(edit, 2, word());
    check_line(edit, 1, "");
    check_line(edit, 9, "");
}

#[test]
fn the_only_line_of_an_edit_box() {
    let edit = hidden_window(text!("Edit"), ES_AUTOHSCROLL);
    assert!(SetWindowText(edit, &t(word())));
    check_line(edit, 0, word());
}
