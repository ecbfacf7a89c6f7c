//! The narrow symbol of `#[tchar(thunk, export)]`.

use std::ptr::{null, null_mut};

use tchar::tchar;

use crate::{INVALID, TOO_SMALL, UNCONVERTIBLE, in_page};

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
#[allow(deprecated, reason = "it shows the length that the body is given")]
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
        pub fn EmitSizedA(units: *const u16, len: usize, out: *mut u8, size: *mut u32) -> i32;
        pub fn SwapA(text: *mut u8, with: *const u8) -> i32;
        pub fn NumberOfA(name: *const u8) -> usize;
    }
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

#[test]
fn a_list_keeps_its_empty_members() {
    assert_eq!(emit(932, "a\0\0b", 6), (0, b"a\0\0b\0\0".into()));
    assert_eq!(emit(932, "\0表", 6), (0, b"\0\x95\x5c\0\0\0".into()));
    assert_eq!(emit(932, "a\0\0表", 6).0, TOO_SMALL);
    assert_eq!([emit(932, "\0é", 6).0, emit(65001, "\0é", 4).0], [UNCONVERTIBLE, TOO_SMALL]);
}

/// Reports as many bytes as `units` has, and leaves in `out` those that fit.
#[tchar(thunk, export)]
fn EmitSized(
    units: &[u16],
    #[len(units)] _: usize,
    out: &mut [TCHAR],
    #[bytes(out)] size: &mut u32,
) -> Result<(), HResult> {
    *size = size_of_val(units) as u32;
    out.iter_mut().zip(units).for_each(|(place, unit)| *place = *unit);
    if units.len() > out.len() { Err(STRSAFE_E_INSUFFICIENT_BUFFER) } else { Ok(()) }
}

/// The result, the size that is reported, and the output.
fn emit_sized(page: u32, text: &str, mut size: u32) -> (i32, u32, Vec<u8>) {
    let units = Vec::from_iter(text.encode_utf16());
    let mut out = vec![0xcc; size as usize];
    let call =
        || unsafe { c::EmitSizedA(units.as_ptr(), units.len(), out.as_mut_ptr(), &mut size) };
    (in_page(page, call), size, out)
}

#[test]
fn a_list_that_just_fits_comes_back_whole() {
    assert_eq!(emit_sized(932, "a\0\0b\0\0", 6), (0, 6, b"a\0\0b\0\0".into()));
    // The empty members at the end need room too.
    let (code, size, _) = emit_sized(932, "表示\0\0\0", 6);
    assert_eq!((code, size), (TOO_SMALL, 7));
}

#[test]
fn half_a_pair_at_the_end_of_the_buffer_asks_for_room() {
    let (code, size, out) = emit_sized(65001, "ab😀\0", 3);
    assert_eq!((code, out), (TOO_SMALL, b"ab\0".into()));
    assert_eq!(emit_sized(65001, "ab😀\0", size).0, 0);
}

#[test]
fn a_resources_number_passes_through_a_pointer_to_text() {
    #[tchar(thunk, export, on_error = 0)]
    unsafe fn NumberOf(name: LPCTSTR) -> usize {
        if tchar::IS_INTRESOURCE(name) { name.addr() } else { unsafe { *name }.into() }
    }
    let number_of = |name| in_page(932, || unsafe { c::NumberOfA(name) });
    let names = [tchar::runtime::MAKEINTRESOURCEA(101), null(), c"\x95\x5c".as_ptr().cast()];
    assert_eq!(names.map(number_of), [101, 0, 0x8868]);
}

#[test]
fn text_that_has_no_size_is_changed_in_place() {
    #[tchar(thunk, export)]
    fn Swap(#[in_out] text: &mut [TCHAR], with: &TStr) -> bool {
        _tcsrev(text);
        with.is_empty() || _tcscpy_s(text, with).is_ok()
    }
    let swap = |text: &[u8], with: &[u8]| {
        let mut text = Box::<[u8]>::from(text);
        (in_page(932, || unsafe { c::SwapA(text.as_mut_ptr(), with.as_ptr()) }), text.into_vec())
    };
    assert_eq!(swap(b"a\x95\x5c\0z", b"\0"), (1, b"\x95\x5ca\0z".into()));
    assert_eq!(swap(b"abc\0z", b"x\0").1[..2], *b"x\0");
    // It has no more room than its text had.
    assert_eq!(swap(b"abc\0z", b"\x95\x5c\x95\x5c\0"), (0, b"\x95\x5c\0\0z".into()));
}

#[test]
fn what_is_cut_off_the_callers_text_is_no_list() {
    #[tchar(thunk, export)]
    fn CutAtDot(#[in_out] path: &mut [TCHAR]) -> bool {
        _tcsrchr(path, _T('.')).map(|dot| path[dot] = 0).is_some()
    }
    let mut path = *b"\x95\x5c\x8e\xa6.txt\0";
    assert!(in_page(932, || CutAtDotA(&mut path)));
    assert_eq!(&path, b"\x95\x5c\x8e\xa6\0txt\0");
}
