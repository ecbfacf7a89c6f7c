//! Numbers that a thunk gives back, and that its signature ties to some text.

use std::mem::MaybeUninit;
use std::ptr::null_mut;

use tchar::{L, mbcs, tchar};

use crate::{TOO_SMALL, in_page};

/// As `GetTempPath`: the length, or else the size that is needed.
#[tchar(thunk, export, on_error = 0, returns = len(out))]
fn GetPath(text: &TStrW, out: &mut [TCHAR], #[len(out)] _: u32) -> u32 {
    text.len() as u32 + u32::from(_tcscpy_s(out, text).is_err())
}

#[tchar(thunk, export)]
fn GetParts(
    text: &TStrW,
    out: &mut [TCHAR],
    #[len(out)] _: u32,
    #[stores(bytes(out))] size: &mut u32,
    #[stores(len(out))] leaf: Option<&mut i16>,
) -> Result<(), HResult> {
    StringCchCopy(out, text)?;
    *size = size_of_val(&out[..=_tcslen(out)]) as u32;
    if let Some(leaf) = leaf {
        *leaf = _tcsrchr(out, _T('/')).map_or(-1, |slash| slash as i16 + 1);
    }
    Ok(())
}

#[tchar(thunk, export, on_error = -2, returns = len(text))]
fn FindDot(text: &[TCHAR], #[len(text)] _: i32) -> i32 {
    text.iter().position(|&unit| unit == _T('.')).map_or(-1, |dot| dot as i32)
}

mod c {
    unsafe extern "system" {
        pub fn GetPathA(text: *const u16, out: *mut u8, size: u32) -> u32;
        pub fn GetPartsA(
            text: *const u16,
            out: *mut u8,
            _: u32,
            size: *mut u32,
            leaf: *mut i16,
        ) -> i32;
        pub fn FindDotA(text: *const u8, len: i32) -> i32;
    }
}

#[test]
fn a_result_is_the_narrow_length() {
    let mut out = [0; 16];
    let mut get = |page, size| {
        in_page(page, || unsafe { c::GetPathA(L!("表示").as_ptr(), out.as_mut_ptr(), size) })
    };
    assert_eq!([get(932, 5), get(65001, 16)], [4, 6]);
    // The body asks for 3 units, each of which may take 2 bytes.
    assert_eq!(get(932, 2), 6);
    // The body saw no lack of room, so only `on_error` can tell of it.
    assert_eq!(get(932, 4), 0);
}

#[test]
fn a_stored_length_or_index_is_narrow_and_starts_as_zero() {
    let parts = |text: &tchar::TStrW, size| {
        let mut out = [0; 16];
        let mut bytes = Box::new(MaybeUninit::uninit());
        let mut leaf = Box::new(MaybeUninit::uninit());
        in_page(932, || unsafe {
            let code = c::GetPartsA(
                text.as_ptr(),
                out.as_mut_ptr(),
                size,
                bytes.as_mut_ptr(),
                leaf.as_mut_ptr(),
            );
            assert_eq!(
                c::GetPartsA(text.as_ptr(), out.as_mut_ptr(), size, &mut 0, null_mut()),
                code
            );
            (code, bytes.assume_init_read(), leaf.assume_init_read())
        })
    };
    assert_eq!(parts(L!("表/示"), 16), (0, 6, 3));
    assert_eq!(parts(L!("表示"), 16), (0, 5, -1));
    // It counts no text that the caller did not get.
    assert_eq!(parts(L!("表示/a"), 5), (TOO_SMALL, 5, 4));
    assert_eq!(parts(L!("表示/a"), 2), (TOO_SMALL, 0, 0));
}

#[test]
fn an_index_into_an_input_is_narrow() {
    let find =
        |text: &str| in_page(65001, || unsafe { c::FindDotA(text.as_ptr(), text.len() as i32) });
    assert_eq!(["é表😀.a", ".", "表"].map(find), [9, 0, -1]);
}

#[test]
fn a_thunk_that_rust_calls_can_return_a_length_too() {
    #[tchar(thunk, returns = len(text))]
    fn size_with_nul(text: &TStr) -> usize {
        text.len() + 1
    }
    assert_eq!(in_page(932, || size_with_nul_a(mbcs::text!("表示", cp = 932))), 5);
    assert_eq!(size_with_nul_w(L!("表示")), 3);
}

#[test]
fn all_the_text_that_a_length_counts_must_fit() {
    #[tchar(thunk, export, on_error = -1, returns = len(out))]
    fn Read(out: &mut [TCHAR], #[len(out)] _: u32) -> i32 {
        out[..3].copy_from_slice(&text_buf!("a\0表")[..3]);
        3
    }
    let mut out = [0xcc; 6];
    assert_eq!(in_page(932, || [3, 4, 6].map(|size| ReadA(&mut out[..size]))), [-1, -1, 4]);
    assert_eq!(&out, b"a\0\x95\x5c\0\0");
}
