//! The narrow symbol of `#[tchar(thunk, export)]`.

use std::ptr::{null, null_mut};

use tchar::{Locale, tchar};

use crate::{INVALID, TOO_SMALL, UNCONVERTIBLE};

/// Fills `out` with wide units that the test chooses.
#[tchar(thunk, export)]
fn Emit(
    units: &[u16],
    #[len(units)] _: usize,
    out: &mut [TCHAR],
    #[len(out)] _: i32,
) -> Result<(), HResult> {
    out.get_mut(..units.len()).ok_or(STRSAFE_E_END_OF_FILE)?.copy_from_slice(units);
    Ok(())
}

#[tchar(thunk, export, on_error = -1)]
fn CountUnits(text: Option<&[TCHAR]>, #[len(text)] len: i32) -> i32 {
    if text.is_some() { len } else { 99 }
}

#[tchar(thunk, export)]
fn Append(#[in_out] text: &mut [TCHAR; 8], more: &TStr, lacking: bool) -> bool {
    StringCchCat(text, if lacking { _T("é") } else { more }).is_ok()
}

/// As `RegQueryValueEx`: the size is in bytes, and counts the terminator.
#[tchar(thunk, export)]
fn Title(out: Option<&mut [TCHAR]>, #[bytes(out)] size: &mut u32) -> Result<(), Win32Error> {
    let room = std::mem::replace(size, 8);
    match out {
        Some(_) if room < 8 => Err(ERROR_INSUFFICIENT_BUFFER),
        Some(out) => _tcscpy_s(out, _T("a表示")).map_err(|_| ERROR_INVALID_PARAMETER),
        None => Ok(()),
    }
}

/// As `GetComputerName`: the size is in units, without the terminator.
#[tchar(thunk, export)]
fn Name(#[len(out)] size: &mut u32, out: &mut [TCHAR]) -> bool {
    *size = 3;
    StringCchCopy(out, _T("a表示")).is_ok()
}

mod c {
    unsafe extern "system" {
        pub fn EmitA(units: *const u16, len: usize, out: *mut u8, size: i32) -> i32;
        pub fn CountUnitsA(text: *const u8, len: i32) -> i32;
        pub fn AppendA(text: *mut u8, more: *const u8, lacking: i32) -> i32;
        pub fn TitleA(out: *mut u8, size: *mut u32) -> u32;
        pub fn NameA(size: *mut u32, out: *mut u8) -> i32;
    }
}

fn in_page<T>(page: u32, test: impl FnOnce() -> T) -> T {
    Locale::for_code_page(page).unwrap().scope(test)
}

/// The result, and the `size` bytes of the output.
fn emit(page: u32, text: &str, size: usize) -> (i32, Vec<u8>) {
    let (units, mut out) = (Vec::from_iter(text.encode_utf16()), vec![0xcc; size]);
    let call = || unsafe { c::EmitA(units.as_ptr(), units.len(), out.as_mut_ptr(), size as i32) };
    (in_page(page, call), out)
}

#[test]
fn output_is_cut_between_characters_at_every_size() {
    let text = "aé表😀b";
    for size in 7..14 {
        let mut expected = text.to_owned();
        while expected.len() >= size {
            expected.pop();
        }
        let code = if expected == text { 0 } else { TOO_SMALL };
        let mut expected = expected.into_bytes();
        expected.resize(size, 0);
        assert_eq!(emit(65001, text, size), (code, expected));
    }
}

#[test]
fn a_character_that_the_page_lacks_is_an_error_and_never_a_look_alike() {
    assert_eq!(emit(1252, "a＂", 4), (UNCONVERTIBLE, vec![0; 4]));
}

#[test]
fn a_list_is_converted_whole() {
    assert_eq!(emit(932, "表\0b", 6), (0, b"\x95\x5c\0b\0\0".into()));
    assert_eq!(emit(932, "a\0表", 5), (TOO_SMALL, b"a\0\0\0\0".into()));
    assert_eq!(emit(932, "a\0é", 8).0, UNCONVERTIBLE);
    // Filling is no list.
    assert_eq!(emit(932, "a\0éé", 4), (0, b"a\0\0\0".into()));
}

#[test]
fn text_that_fills_the_buffer_gets_no_terminator() {
    assert_eq!(emit(932, "ab", 2), (0, b"ab".into()));
    assert_eq!(emit(932, "a表", 2), (TOO_SMALL, b"a\0".into()));
    assert_eq!(emit(932, "", 0), (0, vec![]));
}

#[test]
fn the_bodys_error_comes_first() {
    assert_eq!(emit(932, "abc", 2).0, tchar::STRSAFE_E_END_OF_FILE.code());
    assert_eq!(unsafe { c::EmitA([0].as_ptr(), 1, [0].as_mut_ptr(), -1) }, INVALID);
}

#[test]
fn counted_text_is_read_to_its_count_which_is_converted_too() {
    let text = Box::new(*b"\x95\x5c\0\x95\x5c");
    let count = |text, len| in_page(932, || unsafe { c::CountUnitsA(text, len) });
    assert_eq!([5, 2, 0, -1, 4, -2].map(|len| count(text.as_ptr(), len)), [3, 1, 0, 1, -1, -1]);
    assert_eq!(count(null(), 3), 99);
}

#[test]
fn in_and_out_text_goes_both_ways_and_survives_an_error() {
    let mut text = *b"\x95\x5c\0xxxxx";
    let buffer = text.as_mut_ptr();
    let append = |lacking| in_page(932, || unsafe { c::AppendA(buffer, buffer, lacking) });
    assert_eq!([append(0), append(1)], [1, 0]);
    assert_eq!(&text, b"\x95\x5c\x95\x5c\0\0\0\0");
}

#[test]
fn an_in_and_out_size_is_that_of_the_narrow_text() {
    let title =
        |out: *mut u8, mut size| (in_page(932, || unsafe { c::TitleA(out, &mut size) }), size);
    let mut out = [0; 16];
    let buffer = out.as_mut_ptr();
    // Text that the body did not write could be all double-byte.
    assert_eq!([title(null_mut(), 0), title(buffer, 3)], [(0, 8), (122, 8)]);
    assert_eq!([4, 5, 6, 16].map(|size| title(buffer, size)), [(122, 6), (122, 6), (0, 6), (0, 6)]);

    let name = |mut size| (in_page(932, || unsafe { c::NameA(&mut size, buffer) }), size);
    assert_eq!([5, 6, 16].map(name), [(0, 6), (1, 5), (1, 5)]);
    assert_eq!(&out[..6], b"a\x95\x5c\x8e\xa6\0");
}

#[test]
fn an_optional_array_is_an_output() {
    #[tchar(thunk, export)]
    fn Greet(out: Option<&mut [TCHAR; 4]>) -> bool {
        out.is_some_and(|out| StringCchCopy(out, _T("表")).is_ok())
    }
    let mut out = [0xcc; 4];
    assert_eq!(in_page(932, || [GreetA(None), GreetA(Some(&mut out))]), [false, true]);
    assert_eq!(&out, b"\x95\x5c\0\0");
}
