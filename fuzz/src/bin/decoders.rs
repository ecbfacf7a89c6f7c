//! Any bytes in any page: the size query is right, a short buffer is an error, UTF-8 decodes as in
//! core, and what was decoded strictly survives a round trip.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar::runtime::*;
use tchar_fuzz::{in_page, widened};

/// The result of a conversion, after checking it against its size query.
fn converted<U: Unit>(convert: impl Fn(&mut [U]) -> Result<usize, Win32Error>) -> Option<Vec<U>> {
    let len = convert(&mut []).ok()?;
    let mut dest = vec![U::default(); len];
    if len > 1 {
        assert_eq!(convert(&mut dest[1..]), Err(ERROR_INSUFFICIENT_BUFFER));
    }
    assert_eq!(convert(&mut dest), Ok(len));
    Some(dest)
}

fuzz_target!(|input: (u8, &[u8])| {
    let (choice, bytes) = input;
    in_page(choice, |page| {
        let decode =
            |flags, bytes: &[u8]| converted(|dest| MultiByteToWideChar(page, flags, bytes, dest));
        let encode =
            |wide: &[u16]| converted(|dest| WideCharToMultiByte(page, 0, wide, dest, None, None));

        let strict = decode(MB_ERR_INVALID_CHARS, bytes);
        let lenient = decode(0, bytes);
        assert_eq!(lenient.is_some(), !bytes.is_empty());
        if let Some(wide) = &strict {
            assert_eq!(lenient, strict);
            assert_eq!(decode(0, &encode(wide).expect("it came from this page")), strict);
        }
        let wide = widened(bytes);
        let narrow = encode(&wide);
        if page == CP_UTF8 && !bytes.is_empty() {
            assert_eq!(
                strict,
                str::from_utf8(bytes).ok().map(|text| text.encode_utf16().collect())
            );
            assert_eq!(narrow, Some(String::from_utf16_lossy(&wide).into_bytes()));
        }

        if let Ok(text) = TStringA::from_vec(bytes.to_vec())
            && let Ok(wide) = text.to_wide()
        {
            assert_eq!(text.to_string(), wide.to_string());
            assert!(text.chars_lossy().eq(wide.chars_lossy()));
        }
    });
});
