//! List, combo and edit boxes, and buttons.

use super::*;

fn control(class: &TStr, style: u32) -> HWND {
    child_window(hidden_window(text!("Static"), 0), class, style, 1)
}

#[test]
fn a_list_box() {
    if lacks_display() {
        return;
    }
    let (list, name, longer) = (control(text!("ListBox"), 0), t(word()), t(&word().repeat(2)));
    let added = [
        ListBox_AddString(list, &name),
        ListBox_InsertString(list, 0, &longer),
        ListBox_InsertString(list, -1, text!("z")),
    ];
    assert_eq!(added, [0, 0, 2]);
    let found = [
        ListBox_FindString(list, -1, &name),
        ListBox_FindString(list, 0, &name),
        ListBox_FindStringExact(list, -1, &name),
    ];
    assert_eq!((found, ListBox_FindString(list, -1, text!("y"))), ([0, 1, 1], LB_ERR));
    assert_eq!(
        (ListBox_SelectString(list, -1, text!("Z")), send_plain_message(list, LB_GETCURSEL, 0, 0)),
        (2, Ok(2))
    );
    assert!((name.len()..=2 * name.len()).contains(&(ListBox_GetTextLen(list, 1) as usize)));
    assert_eq!(
        [
            ListBox_GetTextLen(list, 3),
            ListBox_GetText(list, 3, &mut [0; 9]),
            ListBox_GetText(list, -1, &mut [0; 9])
        ],
        [LB_ERR; 3]
    );
}

#[test]
fn a_combo_box() {
    if lacks_display() {
        return;
    }
    let (combo, name, longer) =
        (control(text!("ComboBox"), CBS_SIMPLE), t(word()), t(&word().repeat(2)));
    let added = [
        ComboBox_AddString(combo, &name),
        ComboBox_InsertString(combo, 0, &longer),
        ComboBox_InsertString(combo, -1, text!("z")),
    ];
    assert_eq!(added, [0, 0, 2]);
    let found = [
        ComboBox_FindString(combo, -1, &name),
        ComboBox_FindString(combo, 0, &name),
        ComboBox_FindStringExact(combo, -1, &name),
    ];
    assert_eq!((found, ComboBox_FindString(combo, -1, text!("y"))), ([0, 1, 1], CB_ERR));
    assert_eq!(
        (
            ComboBox_SelectString(combo, -1, text!("Z")),
            send_plain_message(combo, CB_GETCURSEL, 0, 0)
        ),
        (2, Ok(2))
    );
    assert!((name.len()..=2 * name.len()).contains(&(ComboBox_GetLBTextLen(combo, 1) as usize)));
    assert_eq!(
        [ComboBox_GetLBTextLen(combo, 3), ComboBox_GetLBText(combo, 3, &mut [0; 9])],
        [CB_ERR; 2]
    );
}

#[test]
fn a_long_item_is_read_whole_in_either_width() {
    if lacks_display() {
        return;
    }
    let (list, long) = (control(text!("ListBox"), 0), word().repeat(500));
    assert_eq!(ListBox_AddStringW(list, &utf16(&long)), 0);
    assert!(TString::from_growing_buffer(|text| ListBox_GetText(list, 0, text)) == Ok(t(&long)));
}

#[test]
fn a_list_without_strings_is_refused() {
    if lacks_display() {
        return;
    }
    let refusal = (LB_ERR, ERROR_INVALID_PARAMETER);
    let (list, combo) = (
        control(text!("ListBox"), LBS_OWNERDRAWFIXED),
        control(text!("ComboBox"), CBS_SIMPLE | CBS_OWNERDRAWVARIABLE),
    );
    assert_eq!(with_error(|| ListBox_AddString(list, text!("a"))), refusal);
    assert_eq!(with_error(|| ListBox_GetText(list, 0, &mut [0; 9])), refusal);
    assert_eq!(with_error(|| ComboBox_AddString(combo, text!("a"))), refusal);
    let no_data = control(text!("ListBox"), LBS_OWNERDRAWFIXED | LBS_HASSTRINGS | LBS_NODATA);
    assert_eq!(with_error(|| ListBox_AddString(no_data, text!("a"))), refusal);
    assert_eq!(with_error(|| ComboBox_GetLBTextLen(combo, 0)), refusal);
    assert_eq!(
        ListBox_AddString(
            control(text!("ListBox"), LBS_OWNERDRAWFIXED | LBS_HASSTRINGS),
            text!("a")
        ),
        0
    );
    assert_eq!(
        ComboBox_AddString(
            control(text!("ComboBox"), CBS_SIMPLE | CBS_OWNERDRAWFIXED | CBS_HASSTRINGS),
            text!("a")
        ),
        0
    );
}

#[test]
fn a_control_that_is_gone_is_an_error() {
    if lacks_display() {
        return;
    }
    let list = control(text!("ListBox"), 0);
    assert!(DestroyWindow(list));
    assert_eq!(
        with_error(|| ListBox_AddString(list, text!("a"))),
        (LB_ERR, ERROR_INVALID_WINDOW_HANDLE)
    );
    assert_eq!(
        with_error(|| Edit_ReplaceSel(list, text!("a"))),
        (false, ERROR_INVALID_WINDOW_HANDLE)
    );
    assert_eq!(with_error(|| Edit_GetLine(list, 0, &mut [0; 9])), (0, ERROR_INVALID_WINDOW_HANDLE));
}

#[test]
fn another_thread_cannot_read_an_item() {
    if lacks_display() {
        return;
    }
    let list = control(text!("ListBox"), 0);
    assert_eq!(ListBox_AddString(list, text!("a")), 0);
    let reader = std::thread::spawn(move || with_error(|| ListBox_GetText(list, 0, &mut [0; 9])));
    // Were a message sent after all, the test would fail and not hang.
    while !reader.is_finished() {
        PeekMessage(&mut MSG::default(), None, 0, 0, PM_NOREMOVE);
        Sleep(1);
    }
    assert_eq!(reader.join().unwrap(), (LB_ERR, ERROR_WINDOW_OF_OTHER_THREAD));
}

#[test]
fn the_selection_of_an_edit_box_is_replaced() {
    if lacks_display() {
        return;
    }
    let edit = control(text!("Edit"), ES_AUTOHSCROLL);
    assert!(SetWindowText(edit, text!("<abc>")));
    send_plain_message(edit, EM_SETSEL, 1, 4).unwrap();
    assert!(Edit_ReplaceSel(edit, &t(word())));
    assert_eq!(written(|text| GetWindowText(edit, text)), t(&format!("<{}>", word())));
}

#[test]
fn a_long_line_is_read_whole() {
    if lacks_display() {
        return;
    }
    let (edit, long) = (control(text!("Edit"), ES_AUTOHSCROLL), t(&word().repeat(300)));
    assert!(SetWindowText(edit, &long));
    assert!(TString::from_growing_buffer(|text| Edit_GetLine(edit, 0, text)) == Ok(long));
}

#[test]
fn a_button_is_ticked() {
    if lacks_display() {
        return;
    }
    let button = control(text!("Button"), BS_AUTOCHECKBOX);
    let parent = GetParent(button).unwrap();
    assert_eq!(IsDlgButtonChecked(parent, 1), BST_UNCHECKED);
    assert!(CheckDlgButton(parent, 1, BST_CHECKED));
    assert_eq!(
        (IsDlgButtonChecked(parent, 1), send_plain_message(button, BM_GETCHECK, 0, 0)),
        (BST_CHECKED, Ok(1))
    );
}

#[test]
fn an_index_below_minus_one_is_refused() {
    if lacks_display() {
        return;
    }
    let list = control(text!("ListBox"), 0);
    ListBox_AddString(list, text!("a"));
    let found = with_error(|| ListBox_FindString(list, -2, text!("b")));
    assert_eq!(found, (LB_ERR, ERROR_INVALID_PARAMETER));
}

#[test]
fn a_control_holds_a_number() {
    if lacks_display() {
        return;
    }
    let parent = hidden_window(text!("Static"), 0);
    child_window(parent, text!("Edit"), 0, 7);
    assert!(SetDlgItemInt(parent, 7, -12_i32 as u32, true));
    assert_eq!(written(|text| GetDlgItemText(parent, 7, text)), "-12");
    let mut is_number = false;
    assert_eq!(
        (GetDlgItemInt(parent, 7, Some(&mut is_number), true) as i32, is_number),
        (-12, true)
    );
    SetDlgItemText(parent, 7, text!("x"));
    assert_eq!((GetDlgItemInt(parent, 7, Some(&mut is_number), true), is_number), (0, false));
}
