//! A window with an edit box and a list box. Enter adds the text to the list, a click on an item brings it back, and
//! Escape ends the program. The list starts with the arguments, and is printed at the end.

#![forbid(unsafe_code)]

use tchar::*;
use tchar_win32::*;

const CLASS: &TStr = text!("Notes");
const ID_EDIT: i32 = 100;
const ID_LIST: i32 = 101;

/// Each control's class, text, style and ID.
const CONTROLS: [(&TStr, &TStr, u32, i32); 3] = [
    (text!("Edit"), text!(""), WS_BORDER | ES_AUTOHSCROLL, ID_EDIT),
    (text!("Button"), text!("Add"), BS_DEFPUSHBUTTON, IDOK),
    (
        text!("ListBox"),
        text!(""),
        WS_BORDER | WS_VSCROLL | LBS_NOTIFY | LBS_NOINTEGRALHEIGHT,
        ID_LIST,
    ),
];

fn control(window: HWND, id: i32) -> HWND {
    GetDlgItem(window, id).expect("WM_CREATE has made it")
}

fn make_controls(window: HWND) -> Result<(), Win32Error> {
    let font = GetStockObject(DEFAULT_GUI_FONT).map_or(0, |font| font.as_raw() as WPARAM);
    for (class, text, style, id) in CONTROLS {
        let style = WS_CHILD | WS_VISIBLE | WS_TABSTOP | style;
        let control = CreateWindow(class, text, style, 0, 0, 0, 0, Some(window), id, None, None)?;
        send_plain_message(control, WM_SETFONT, font, 0)?;
    }
    Ok(())
}

fn lay_out(window: HWND) {
    let mut inside = RECT::default();
    GetClientRect(window, &mut inside);
    MoveWindow(control(window, ID_EDIT), 8, 8, inside.right - 96, 24, true);
    MoveWindow(control(window, IDOK), inside.right - 80, 8, 72, 24, true);
    MoveWindow(control(window, ID_LIST), 8, 40, inside.right - 16, inside.bottom - 48, true);
}

fn add(window: HWND, note: &TStr) {
    let count = ListBox_AddString(control(window, ID_LIST), note) + 1;
    SetWindowText(window, &text_format!(text!("Notes (%d)"), count));
}

fn note(window: HWND, index: isize) -> Result<TString, Win32Error> {
    let list = control(window, ID_LIST);
    TString::from_growing_buffer(|text| ListBox_GetText(list, index as i32, text))
}

#[tchar]
fn obey(window: HWND, id: i32, notification: u16) -> Result<(), Win32Error> {
    let list = control(window, ID_LIST);
    match (id, notification) {
        (IDOK, _) => {
            add(
                window,
                &TString::from_growing_buffer(|text| GetDlgItemText(window, ID_EDIT, text))?,
            );
            SetDlgItemText(window, ID_EDIT, _T(""));
        }
        (ID_LIST, LBN_SELCHANGE) => {
            let chosen = note(window, send_plain_message(list, LB_GETCURSEL, 0, 0)?)?;
            Edit_ReplaceSel(control(window, ID_EDIT), &chosen);
            SetFocus(GetDlgItem(window, ID_EDIT));
        }
        (IDCANCEL, _) => {
            for index in 0..send_plain_message(list, LB_GETCOUNT, 0, 0)? {
                _tprintf(_T("%s\n"), &note(window, index)?);
            }
            DestroyWindow(window);
        }
        _ => {}
    }
    Ok(())
}

fn procedure(window: HWND, message: u32, wparam: WPARAM, _: LPARAM, received: Received) -> LRESULT {
    let mut outcome = Ok(());
    match message {
        WM_CREATE => return if make_controls(window).is_ok() { 0 } else { -1 },
        WM_SIZE => lay_out(window),
        WM_SETFOCUS => _ = SetFocus(GetDlgItem(window, ID_EDIT)),
        WM_COMMAND => outcome = obey(window, LOWORD(wparam).into(), HIWORD(wparam)),
        WM_CLOSE => outcome = obey(window, IDCANCEL, 0),
        WM_DESTROY => PostQuitMessage(0),
        _ => return received.def_window_proc(),
    }
    if let Err(error) = outcome {
        let words = FormatMessageAlloc(FORMAT_MESSAGE_FROM_SYSTEM, None, error, 0);
        MessageBox(Some(window), words.as_deref().ok(), CLASS, MB_ICONERROR);
    }
    0
}

#[tchar]
fn _tmain(argv: &[&TStr]) -> i32 {
    RegisterClass(&WNDCLASS {
        lpfnWndProc: Some(procedure),
        hCursor: LoadCursor(None, IDC_ARROW),
        hbrBackground: Some(HBRUSH::from_color(COLOR_BTNFACE)),
        lpszClassName: CLASS,
        ..Default::default()
    });
    let style = WS_OVERLAPPEDWINDOW;
    let Ok(window) = CreateWindow(CLASS, CLASS, style, 40, 40, 360, 240, None, None, None, None)
    else {
        eprintln!("cannot make the window: {}", GetLastError());
        return 1;
    };
    argv[1..].iter().for_each(|note| add(window, note));
    ShowWindow(window, SW_SHOW);

    let mut message = MSG::default();
    while GetMessage(&mut message, None, 0, 0) {
        if !IsDialogMessage(window, &message) {
            TranslateMessage(&message);
            DispatchMessage(&message);
        }
    }
    message.wParam as i32
}
