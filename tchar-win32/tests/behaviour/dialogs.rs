//! Modal dialogs: one's own, the message box, and those for a file or a folder.

use std::cell::{Cell, RefCell};

use super::*;
use crate::common::resources::{Dll, ID};

#[test]
fn a_closure_answers_a_dialog() {
    if lacks_display() {
        return;
    }
    let (dll, _state) = (Dll::with(word()), lock_process_state());
    let (seen, window) = (RefCell::new(Vec::new()), Cell::new(None));
    let procedure = |dialog, message, wparam: WPARAM, lparam, received: Received| match message {
        WM_INITDIALOG => {
            window.set(Some(dialog));
            seen.borrow_mut().push((written(|text| GetWindowText(dialog, text)), lparam));
            (post_plain_message(dialog, WM_APP, 42, 8).is_ok() || EndDialog(dialog, 0)).into()
        }
        WM_APP => {
            seen.borrow_mut()
                .push((written(|text| GetDlgItemText(dialog, ID.into(), text)), lparam));
            EndDialog(dialog, wparam as isize).into()
        }
        _ => received.def_window_proc(),
    };
    assert_eq!(DialogBoxParam(Some(&dll.module), ID, None, procedure, 7), 42);
    assert_eq!(seen.take(), [(t(word()), 7), (t(word()), 8)]);
    assert!(!IsWindow(window.get().unwrap()));
}

#[test]
fn a_dialog_opens_another_with_the_same_closure() {
    fn nested(module: &HMODULE, owner: Option<HWND>, depth: isize) -> isize {
        let procedure = |dialog, message, _, _, _: Received| {
            let answer = || if depth == 3 { 0 } else { nested(module, Some(dialog), depth + 1) };
            (message == WM_INITDIALOG && EndDialog(dialog, 10 * answer() + depth)).into()
        };
        DialogBox(Some(module), ID, owner, procedure)
    }
    if lacks_display() {
        return;
    }
    let _state = lock_process_state();
    assert_eq!(nested(&Dll::with(word()).module, None, 1), 321);
}

#[test]
fn a_missing_template_is_minus_one() {
    let dll = Dll::with(word());
    let never = |_, _, _, _, _: Received| unreachable!();
    assert_eq!(
        with_error(|| DialogBoxParam(Some(&dll.module), 9, None, never, 0)),
        (-1, ERROR_RESOURCE_NAME_NOT_FOUND)
    );
    let pointer = text!("#1").as_ptr();
    assert_eq!(
        with_error(|| DialogBoxParam(Some(&dll.module), pointer, None, never, 0)),
        (-1, ERROR_INVALID_PARAMETER)
    );
}

#[test]
fn a_message_box_returns_its_button() {
    if lacks_display() {
        return;
    }
    let _state = lock_process_state();
    let answer = pressing(IDNO, || MessageBox(None, text!("?"), &t(word()), MB_YESNO));
    assert_eq!(answer, (IDNO, Some(word().into())));
}

#[test]
fn a_file_is_chosen() {
    if lacks_display() {
        return;
    }
    let (_com, _state) = (Com::start(), lock_process_state());
    let folder = Folder::ending_in(word());
    let path = t(&folder.file("name.log", b""));
    let mut file = encoded("name.log");
    file.resize(MAX_PATH, 0);
    let (filter, start, title) =
        (list_of(&["All", "*.*", word(), "*.log"]), t(&folder.path), t(word()));
    let mut dialog = OPENFILENAME {
        lpstrFilter: Some(&filter),
        nFilterIndex: 2,
        lpstrFile: &mut file,
        lpstrInitialDir: Some(&start),
        lpstrTitle: Some(&title),
        Flags: OFN_FILEMUSTEXIST | OFN_NOCHANGEDIR | OFN_DONTADDTORECENT,
        ..Default::default()
    };
    assert_eq!(pressing(IDOK, || GetOpenFileName(&mut dialog)), (true, Some(word().into())));
    let places = [dialog.nFileOffset, dialog.nFileExtension].map(usize::from);
    assert_eq!((dialog.nFilterIndex, places), (2, [path.len() - 8, path.len() - 3]));
    assert_eq!(text_in(&file), path);
}

#[test]
fn cancelling_is_no_failure() {
    if lacks_display() {
        return;
    }
    let (_com, _state) = (Com::start(), lock_process_state());
    let mut dialog = OPENFILENAME {
        lpstrFile: &mut [0; MAX_PATH],
        Flags: OFN_NOCHANGEDIR,
        ..Default::default()
    };
    assert_eq!(
        (pressing(IDCANCEL, || GetSaveFileName(&mut dialog)).0, CommDlgExtendedError()),
        (false, 0)
    );
    assert_eq!(
        pressing(IDCANCEL, || SHBrowseForFolder(&mut BROWSEINFO::default())).0.err(),
        Some(ERROR_CANCELLED)
    );
}

#[test]
fn what_a_file_dialog_would_misread_is_refused() {
    let check = |flags, filter: &[&str], file: &mut [TCHAR]| {
        let filter = list_of(filter);
        let mut dialog = OPENFILENAME {
            Flags: flags,
            lpstrFilter: Some(&filter),
            lpstrFile: file,
            ..Default::default()
        };
        for ask in [GetOpenFileName, GetSaveFileName] {
            // Were it shown after all, the test would fail and not hang.
            pressing(IDCANCEL, || assert_refused(|| ask(&mut dialog)));
            assert_eq!(CommDlgExtendedError(), CDERR_STRUCTSIZE);
        }
    };
    let pair = ["All", "*.*"];
    for flags in
        [OFN_ENABLEHOOK, OFN_ENABLETEMPLATE, OFN_ENABLETEMPLATEHANDLE, OFN_ENABLEINCLUDENOTIFY]
    {
        check(flags, &pair, &mut [0; 9]);
    }
    check(0, &["All"], &mut [0; 9]);
    check(0, &["All", ""], &mut [0; 9]);
    check(0, &pair, &mut [65; 9]);
    check(0, &pair, &mut [0]);
}
