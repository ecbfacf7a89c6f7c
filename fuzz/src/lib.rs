//! What the fuzz targets share.

use tchar::runtime::Locale;

/// One page of each layout, and every double-byte one.
const PAGES: [u32; 8] = [65001, 932, 936, 949, 950, 1252, 1258, 437];

/// Runs `body` with the page that `choice` picks, and gives it that page.
pub fn in_page(choice: u8, body: impl FnOnce(u32)) {
    let page = PAGES[usize::from(choice) % PAGES.len()];
    Locale::for_code_page(page).expect("the page is built in").scope(|| body(page));
}

/// Wide text that keeps the fuzzer's ASCII. Other bytes spread over all units, surrogates too.
pub fn widened(bytes: &[u8]) -> Vec<u16> {
    let widen = |byte: u8| match byte {
        ..0x80 => byte.into(),
        _ => u16::from(byte - 0x80) * 0x201 + 0x80,
    };
    bytes.iter().copied().map(widen).collect()
}

/// Evaluates the block in the MBCS and in the Unicode mode, with `$units` making text of bytes.
#[macro_export]
macro_rules! in_both_widths {
    (|$units:ident| $body:block) => {{
        {
            use tchar::mbcs::*;
            let $units = <[u8]>::to_vec;
            $body
        }
        {
            use tchar::unicode::*;
            let $units = $crate::widened;
            $body
        }
    }};
}
