//! Sizes that belong to a string, to several slices, or that have a value for "terminated".

use std::ptr::{null, null_mut};

use tchar::{OrTerminated, WithNul, tchar};

use crate::in_page;

/// The text's last unit, and its size as the body sees it, in thousands.
#[tchar(both, export, on_error = -1)]
fn Draw(text: &TStr, #[len(text)] len: i32) -> i32 {
    len * 1000 + text.as_slice().last().map_or(0, |&unit| unit.into())
}

#[tchar(thunk, export, on_error = -1, returns = len(text))]
fn Store(text: Option<&TStr>, #[bytes(text)] _: WithNul<u32>) -> i32 {
    text.map_or(-2, |text| text.len() as i32)
}

#[tchar(both, export, on_error = -1)]
fn Prepare(
    text: &[TCHAR],
    #[len(text)] _: OrTerminated<i16, -3>,
    more: &TStr,
    #[len(more)] _: OrTerminated<usize, -1>,
) -> i32 {
    (text.len() * 10 + more.len()) as i32
}

#[tchar(both, export, on_error = -1)]
fn Upper(from: &[TCHAR], to: Option<&mut [TCHAR]>, #[len(from, to)] len: i32) -> i32 {
    to.into_iter().flatten().zip(from).for_each(|(to, from)| *to = from & !0x20);
    len
}

#[tchar(thunk, export)]
fn NameAndType(name: &mut [TCHAR], kind: &mut [TCHAR], #[len(name, kind)] _: u32) -> bool {
    _tcscpy_s(name, _T("a")).and(_tcscpy_s(kind, _T("表"))).is_ok()
}

#[tchar(both, export)]
fn Halves(
    first: Option<&mut [u8]>,
    second: Option<&mut [u8]>,
    #[len(first, second)] size: &mut u32,
) {
    *size = (first.map_or(0, |first| first.len()) * 10 + second.map_or(0, |second| second.len()))
        as u32;
}

#[allow(clashing_extern_declarations)]
mod c {
    unsafe extern "system" {
        pub fn DrawA(text: *const u8, len: i32) -> i32;
        pub fn StoreA(text: *const u8, bytes: u32) -> i32;
        pub fn StoreW(text: *const u16, bytes: u32) -> i32;
        pub fn PrepareA(text: *const u8, len: i16, more: *const u8, more_len: usize) -> i32;
        pub fn UpperA(from: *const u8, to: *mut u8, len: i32) -> i32;
        pub fn NameAndTypeA(name: *mut u8, kind: *mut u8, size: u32) -> i32;
        pub fn HalvesA(first: *mut u8, second: *mut u8, size: *mut u32);
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_last_of_two(_: usize, size: u8) -> i32 {
        size.into()
    }

    #[unsafe(no_mangle)]
    extern "system" fn c_last_of_three(_: usize, _: usize, size: u8) -> i32 {
        size.into()
    }
}

/// `call` gets a copy of `text` that has nothing after it.
fn with<U: Copy>(text: &[U], call: impl FnOnce(*const U) -> i32) -> i32 {
    call(Box::<[U]>::from(text).as_ptr())
}

#[test]
fn a_string_with_a_length_need_not_be_terminated() {
    let draw = |text: &[u8], len| with(text, |text| unsafe { c::DrawA(text, len) });
    assert_eq!([draw(b"abc", 3), draw(b"abc", 2), draw(b"", 0)], [3099, 2098, 0]);
    assert_eq!([draw(b"ab\0", -1), draw(b"ab\0", 3), draw(b"ab\0\0", 4)], [2098; 3]);
    // As a string it would lose its end.
    assert_eq!([draw(b"a\0b", 3), draw(b"a\0", -2)], [-1; 2]);
}

#[test]
fn a_size_that_counts_the_terminator_is_that_of_a_buffer() {
    let store =
        |text: &[u8], size| in_page(932, || with(text, |text| unsafe { c::StoreA(text, size) }));
    assert_eq!([store(b"\x95\x5c\0", 3), store(b"\x95\x5c", 2), store(b"ab\0cd", 5)], [2; 3]);
    // Nothing after the terminator is read.
    assert_eq!(store(b"ab\0", 260), 2);
    assert_eq!(with(&[1, 2, 0], |text| unsafe { c::StoreW(text, 6) }), 2);
    assert_eq!(unsafe { c::StoreA(null(), 4) }, -2);
}

#[test]
fn a_size_may_have_its_own_value_for_terminated() {
    let text = c"abcd".as_ptr().cast();
    let prepare = |len, more_len| unsafe { c::PrepareA(text, len, text, more_len) };
    assert_eq!([prepare(-3, 1), prepare(2, usize::MAX)], [41, 24]);
    assert_eq!([prepare(-1, 1), prepare(2, usize::MAX - 2)], [-1; 2]);
}

#[test]
fn an_export_gives_one_size_to_each_slice() {
    let mut text = *b"abcd";
    let buffer = text.as_mut_ptr();
    assert_eq!(unsafe { [c::UpperA(buffer, buffer, 3), c::UpperA(buffer, null_mut(), 2)] }, [3, 2]);
    // An output has no terminator to find.
    assert_eq!(unsafe { c::UpperA(c"a".as_ptr().cast(), buffer, -1) }, -1);
    assert_eq!(&text, b"ABCd");

    let mut out = [0xcc; 7];
    let buffer = out.as_mut_ptr();
    assert_eq!(in_page(932, || unsafe { c::NameAndTypeA(buffer, buffer.add(3), 3) }), 1);
    assert_eq!(&out, b"a\0\0\x95\x5c\0\xcc");

    let halves =
        |first, second, mut size| (unsafe { c::HalvesA(first, second, &mut size) }, size).1;
    let buffer = out.as_mut_ptr();
    assert_eq!([halves(buffer, buffer.wrapping_add(3), 3), halves(null_mut(), buffer, 3)], [33, 3]);
}

in_every_mode! {
    #[tchar]
    unsafe extern "system" {
        #[link_name = "c_last_of_two"]
        safe fn length(text: Option<&TStr>, #[len(text)] _: OrTerminated<u8, -3>) -> i32;
        #[link_name = "c_last_of_two"]
        safe fn bytes(text: impl Text<TCHAR>, #[bytes(text)] _: WithNul<u8>) -> i32;
        #[link_name = "c_last_of_three"]
        safe fn outputs(a: &mut [TCHAR], b: Option<&mut [TCHAR]>, #[len(a, b)] _: u8) -> i32;
        #[link_name = "c_last_of_three"]
        safe fn copied(from: &[TCHAR], to: &mut [TCHAR], #[len(from, to)] _: u8) -> i32;
        #[link_name = "c_last_of_three"]
        safe fn edited(#[in_out] a: &mut [TCHAR], b: &mut [TCHAR], #[len(a, b)] _: u8) -> Result<(), HResult>;
        #[link_name = "c_last_of_three"]
        safe fn compared(a: &TStr, b: &[TCHAR], #[len(a, b)] _: u8) -> Result<(), HResult>;
    }

    #[test]
    fn an_import_passes_the_size_of_a_string() {
        assert_eq!([length(Some(text!("abc"))), length(None)], [3, 0]);
        assert_eq!([bytes(text!("abc")), bytes(text_buf!("abc", 99))], [4 * size_of::<TCHAR>() as i32; 2]);
    }

    #[test]
    fn one_size_is_that_of_the_inputs_or_of_the_smallest_output() {
        assert_eq!([outputs(&mut [0; 5], Some(&mut [0; 3])), outputs(&mut [0; 5], None)], [3, 5]);
        assert_eq!(copied(&[1; 3], &mut [0; 300]), 3);
        assert_eq!(compared(text!("ab"), &[1; 2]), Ok(()));
        assert_eq!(edited(&mut text_buf!("ab", 300), &mut [0; 3]), Ok(()));
        assert_eq!(edited(&mut text_buf!("abc", 300), &mut [0; 3]), Err(STRSAFE_E_INVALID_PARAMETER));
        assert_eq!(compared(text!("ab"), &[1; 3]), Err(STRSAFE_E_INVALID_PARAMETER));
    }

    #[test]
    #[should_panic(expected = "`from` and `to` differ in length")]
    fn an_input_is_not_cut_to_fit_an_output() {
        copied(&[1; 3], &mut [0; 2]);
    }
}
