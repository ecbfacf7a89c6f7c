//! The limit on window procedures. It holds for a whole process, so it has one to itself.
#![cfg(windows)]
#![forbid(unsafe_code)]

use tchar::{TStringA, TStringW};
use tchar_win32::*;

fn answer<const NUMBER: isize>(
    _: HWND,
    message: u32,
    _: WPARAM,
    _: LPARAM,
    received: Received,
) -> LRESULT {
    if message == WM_APP { NUMBER } else { received.def_window_proc() }
}

macro_rules! procedures {
    ($($number:literal)+) => { [$(answer::<$number>),+] };
}

const PROCEDURES: [WNDPROC; 33] = procedures!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

/// A procedure with an odd number gets a narrow class.
fn register(name: &str, number: usize) -> u16 {
    let procedure = Some(PROCEDURES[number]);
    if number % 2 == 1 {
        let name = TStringA::from(name.as_bytes());
        RegisterClassA(&WNDCLASSA {
            lpfnWndProc: procedure,
            lpszClassName: &name,
            ..Default::default()
        })
    } else {
        let name = TStringW::from(&Vec::from_iter(name.encode_utf16()));
        RegisterClassW(&WNDCLASSW {
            lpfnWndProc: procedure,
            lpszClassName: &name,
            ..Default::default()
        })
    }
}

fn answer_of(class: u16) -> LRESULT {
    let window =
        CreateWindowW(class, None, 0, 0, 0, 0, 0, Some(HWND_MESSAGE), None, None, None).unwrap();
    send_plain_message(window, WM_APP, 0, 0).unwrap()
}

#[test]
fn there_is_room_for_32_procedures_and_any_number_of_classes() {
    let first = Vec::from_iter((0..32).map(|number| register(&format!("first {number}"), number)));
    assert_eq!((register("one more", 32), GetLastError()), (0, ERROR_NOT_ENOUGH_QUOTA));
    let second =
        Vec::from_iter((0..32).map(|number| register(&format!("second {number}"), number)));
    for classes in [first, second] {
        assert_eq!(Vec::from_iter(classes.into_iter().map(answer_of)), Vec::from_iter(0..32));
    }
}
