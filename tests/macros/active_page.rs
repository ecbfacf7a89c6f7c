//! Narrow literals that take the active page when the program runs.

use tchar::tchar;

#[path = "../common/pages.rs"]
mod pages;

use crate::common::in_page;

#[test]
fn the_bytes_are_the_pages() {
    let degrees = || tchar::mbcs::text!("°C", cp = active).as_slice();
    let bytes = [1252, 932, 437, 65001].map(|page| in_page(page, degrees));
    assert_eq!(bytes, [&b"\xb0C"[..], b"\x81\x8bC", b"\xf8C", b"\xc2\xb0C"]);
}

#[test]
#[should_panic(expected = "code page 1252 lacks a character of this literal")]
fn a_character_that_the_page_lacks_is_never_replaced_unasked() {
    in_page(1252, || tchar::sbcs::text!("表", cp = active));
}

#[test]
fn a_narrow_half_follows_the_page_where_it_would_not_compile() {
    #[tchar(both)]
    fn unit() -> &'static TStr {
        _T("°C")
    }
    assert_eq!(unit_w(), "°C");
    let expected: &[u8] = if cfg!(windows) { b"\x81\x8bC" } else { b"\xc2\xb0C" };
    assert_eq!(in_page(932, unit_a).as_slice(), expected);
}

in_every_mode! {
    use super::{in_page, pages::PAGES};

    #[test]
    fn a_lossy_literal_is_what_a_conversion_gives_in_every_page() {
        for page in PAGES {
            in_page(page, || {
                assert_eq!(text!("é°" "Ж表😀", cp = active_lossy), TString::from_str_lossy("é°Ж表😀"));
                assert_eq!(text!("é°Ж表😀", cp = active_lossy), TStr::from_wide_lossy(L!("é°Ж表😀")));
            });
        }
    }

    #[tchar]
    #[test]
    fn a_format_can_be_such_a_literal() {
        for page in [932, 936, 65001] {
            in_page(page, || {
                let mut line = [0; 32];
                assert!(_stprintf_s(&mut line, _T("表%d°%s", cp = active), 7, _T("C")).is_ok());
                assert_eq!(line.as_tstr(), "表7°C");
                let mut number = 0;
                assert_eq!((_stscanf(&line, _T("表%d°", cp = active), &mut number), number), (1, 7));
            });
        }
    }
}
