//! `#[tchar(thunk)]`.

use std::ptr::null;

use tchar::{EILSEQ, Locale, TStrA, mbcs, tchar, text};

const KANJI: &TStrA = mbcs::text!("表", cp = 932);
const HALF: &TStrA = mbcs::text!(b"a\x95");

fn in_japanese<T>(test: impl FnOnce() -> T) -> T {
    Locale::for_code_page(932).unwrap().scope(test)
}

#[tchar(thunk)]
fn Units<T: From<u16>>(first: &TStr, mut skip: usize, second: Option<&TStr>) -> Vec<T> {
    skip += 0;
    let units = first.as_slice().iter().chain(second.unwrap_or(_T("-")).as_slice());
    units.skip(skip).map(|&unit| unit.into()).collect()
}

#[test]
fn text_is_converted_and_the_rest_passes() {
    in_japanese(|| {
        assert_eq!(UnitsA::<u32>(KANJI, 0, Some(KANJI)), [0x8868, 0x8868]);
        assert_eq!(UnitsA::<u32>(KANJI, 1, None), [0x2d]);
    });
    assert_eq!(Units::<u16>(text!("a"), 0, None), [0x61, 0x2d]);
}

#[tchar(thunk, on_error = -2)]
#[unsafe(no_mangle)]
unsafe extern "system" fn ThunkFirst(text: LPCTSTR) -> i32 {
    // SAFETY: the caller passes a string or null.
    unsafe { TStr::from_nullable_ptr(text) }.map_or(-1, |text| text[0].into())
}

#[test]
fn null_stays_null() {
    // SAFETY: each pointer is null or a literal's.
    let call = |text| unsafe { ThunkFirstA(text) };
    let answers = in_japanese(|| [KANJI.as_ptr(), null(), HALF.as_ptr()].map(call));
    assert_eq!(answers, [0x8868, -1, -2]);
}

#[tchar(thunk)]
fn checked(text: &TStr) -> Result<usize, Errno> {
    Ok(text.len())
}

#[tchar(thunk)]
fn with_a_foreign_error(text: &TStr) -> Result<usize, ()> {
    Ok(text.len())
}

#[test]
fn malformed_text_is_the_functions_error() {
    assert_eq!(in_japanese(|| (checked_a(KANJI), checked_a(HALF))), (Ok(1), Err(EILSEQ)));
}

#[test]
#[should_panic(expected = "`text` of `with_a_foreign_error_a` cannot be converted")]
fn without_an_error_to_return_it_panics() {
    let _ = in_japanese(|| with_a_foreign_error_a(HALF));
}

struct Log(Vec<u16>);

impl Log {
    #[tchar(thunk)]
    fn write(&mut self, line: &TStr) {
        self.0.extend(line.as_slice());
    }
}

#[test]
fn a_method_can_be_a_thunk() {
    let mut log = Log(Vec::new());
    in_japanese(|| log.write_a(KANJI));
    log.write(text!("!"));
    assert_eq!(log.0, [0x8868, 0x21]);
}
