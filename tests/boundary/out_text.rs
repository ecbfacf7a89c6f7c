//! The output that is written only where it is given text.

use std::ptr::null_mut;

use tchar::{L, OutText, tchar};

use crate::{INVALID, TOO_SMALL, UNCONVERTIBLE, in_page};

/// Sets the wide `text`, and gives the output's numbers.
#[tchar(thunk, export)]
fn Answer(
    text: &TStrW,
    out: &mut OutText<TCHAR>,
    #[bytes(out)] size: i32,
    numbers: &mut [u32; 4],
) -> Result<(), HResult> {
    let outcome = out.set(text);
    *numbers =
        [out.whole_len(), out.written_len(), out.unit_size(), size as usize].map(|n| n as u32);
    Ok(outcome?)
}

#[tchar(thunk, export, on_error = -1)]
fn Careless(text: &TStrW, out: &mut OutText<TCHAR>, #[len(out)] _: u32) -> i32 {
    _ = out.set(text);
    0
}

#[tchar(both, export)]
fn Tail(text: &TStr, out: &mut OutText<TCHAR>, #[len(out)] _: u32) -> bool {
    text.is_empty() || out.set(&text[1..]).is_ok()
}

mod c {
    unsafe extern "system" {
        pub fn AnswerA(text: *const u16, out: *mut u8, size: i32, numbers: *mut u32) -> i32;
        pub fn AnswerW(text: *const u16, out: *mut u16, size: i32, numbers: *mut u32) -> i32;
        pub fn CarelessA(text: *const u16, out: *mut u8, size: u32) -> i32;
        pub fn TailA(text: *const u8, out: *mut u8, size: u32) -> i32;
    }
}

const TEXT: *const u16 = L!("a表示").as_ptr();

#[test]
fn only_the_text_is_written_and_it_is_counted_in_the_callers_units() {
    let answer = |size| {
        let mut out = [0xcc; 8];
        let mut numbers = [0; 4];
        let code = in_page(932, || unsafe {
            c::AnswerA(TEXT, out.as_mut_ptr(), size, numbers.as_mut_ptr())
        });
        (code, out, numbers)
    };
    assert_eq!(answer(8), (0, *b"a\x95\x5c\x8e\xa6\0\xcc\xcc", [5, 5, 1, 8]));
    assert_eq!(answer(5), (TOO_SMALL, *b"a\x95\x5c\0\xcc\xcc\xcc\xcc", [5, 3, 1, 5]));
    assert_eq!(answer(0), (TOO_SMALL, [0xcc; 8], [5, 0, 1, 0]));
    assert_eq!(answer(-1), (INVALID, [0xcc; 8], [0; 4]));

    let mut out = [7; 5];
    let mut numbers = [0; 4];
    assert_eq!(unsafe { c::AnswerW(TEXT, out.as_mut_ptr(), 9, numbers.as_mut_ptr()) }, 0);
    assert_eq!((out, numbers), ([0x61, 0x8868, 0x793a, 0, 7], [3, 3, 2, 8]));
}

#[test]
fn null_still_measures() {
    let mut numbers = [0; 4];
    let code =
        in_page(65001, || unsafe { c::AnswerA(TEXT, null_mut(), 100, numbers.as_mut_ptr()) });
    assert_eq!((code, numbers), (TOO_SMALL, [7, 0, 1, 0]));
}

/// Under valgrind this also shows that nothing beyond the allocation is touched.
#[test]
fn a_host_may_state_more_than_it_has() {
    for stated in [8, 260, 1 << 20, i32::MAX] {
        let mut out = Box::<[u16]>::new_uninit_slice(4);
        let mut numbers = [0; 4];
        assert_eq!(
            unsafe { c::AnswerW(TEXT, out.as_mut_ptr().cast(), stated, numbers.as_mut_ptr()) },
            0
        );
        assert_eq!(*unsafe { out.assume_init() }, [0x61, 0x8868, 0x793a, 0]);
    }
}

#[test]
fn an_overstated_output_ends_where_the_next_argument_starts() {
    #[repr(C)]
    struct Frame<const N: usize>([u16; N], [u32; 4]);

    let mut frame = Frame([7; 4], [0; 4]);
    assert_eq!(unsafe { c::AnswerW(TEXT, frame.0.as_mut_ptr(), 520, frame.1.as_mut_ptr()) }, 0);
    assert_eq!((frame.0, frame.1), ([0x61, 0x8868, 0x793a, 0], [3, 3, 2, 8]));
    let mut frame = Frame([7; 2], [0; 4]);
    assert_eq!(
        unsafe { c::AnswerW(TEXT, frame.0.as_mut_ptr(), 520, frame.1.as_mut_ptr()) },
        TOO_SMALL
    );
    assert_eq!((frame.0, frame.1), ([0x61, 0], [3, 1, 2, 4]));
    let numbers = frame.1.as_mut_ptr();
    assert_eq!(unsafe { c::AnswerW(TEXT, numbers.cast(), 8, numbers) }, INVALID);
}

#[test]
fn an_output_that_is_not_set_is_not_touched_and_may_hold_the_input() {
    let mut text = *b"abc\0z";
    let buffer = text.as_mut_ptr();
    assert_eq!(
        unsafe { [c::TailA(c"".as_ptr().cast(), buffer, 5), c::TailA(buffer, buffer, 5)] },
        [1, 1]
    );
    assert_eq!(&text, b"bc\0\0z");
}

#[test]
fn a_character_that_the_page_lacks_fails_the_call_whatever_the_body_says() {
    let mut out = [0xcc; 4];
    let mut numbers = [0; 4];
    in_page(1252, || unsafe {
        assert_eq!(c::CarelessA(TEXT, out.as_mut_ptr(), 4), -1);
        assert_eq!(c::AnswerA(TEXT, out.as_mut_ptr(), 4, numbers.as_mut_ptr()), UNCONVERTIBLE);
    });
    assert_eq!(out, [0, 0xcc, 0xcc, 0xcc]);
}
