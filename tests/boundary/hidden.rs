//! Exports that only the linked C sees. `tests/dll` shows that a DLL lacks them.

use std::ptr::null;

use tchar::{L, tchar};

#[tchar(thunk, export, hidden, on_error = -1)]
#[allow(deprecated, reason = "the result is no length")]
fn HiddenLength<'a>(text: &'a TStr, factor: Option<&'a i32>, more: f64) -> i32 {
    text.len() as i32 * factor.unwrap_or(&1) + more as i32
}

/// The symbol is a word of Intel's assembly language.
#[tchar(export, hidden, on_error = -1)]
#[unsafe(export_name = "offset")]
extern "C" fn Renamed(number: i32) -> i32 {
    assert!(number != 0);
    number + 1
}

#[allow(clashing_extern_declarations)]
mod c {
    unsafe extern "system" {
        pub fn HiddenLengthA(text: *const u8, factor: *const i32, more: f64) -> i32;
        pub fn HiddenLengthW(text: *const u16, factor: *const i32, more: f64) -> i32;
        pub safe fn HiddenInBlock() -> i32;
    }
    unsafe extern "C" {
        pub safe fn offset(number: i32) -> i32;
    }
}

#[test]
fn both_halves_get_their_arguments_and_check_them() {
    assert_eq!(unsafe { c::HiddenLengthA(c"ab".as_ptr().cast(), &10, 300.0) }, 320);
    assert_eq!(unsafe { c::HiddenLengthW(L!("abc").as_ptr(), null(), 0.0) }, 3);
    assert_eq!(unsafe { c::HiddenLengthW(null(), null(), 0.0) }, -1);
}

#[test]
fn it_may_be_renamed_and_stops_a_panic() {
    assert_eq!([c::offset(1), c::offset(0)], [2, -1]);
}

#[test]
fn it_may_stand_in_a_block() {
    #[tchar(export, hidden, on_error = -1)]
    fn HiddenInBlock() -> i32 {
        7
    }
    assert_eq!(c::HiddenInBlock(), 7);
}
