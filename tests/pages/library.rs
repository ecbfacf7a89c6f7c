use tchar::runtime::*;
use tchar::unicode::{text, text_buf};

use crate::{in_locale, in_page};

#[test]
fn the_c_locale_converts_through_the_active_page() {
    let mut wide = [1; 3];
    assert_eq!(in_page(932, || mbstowcs(Some(&mut wide), b"\x95\x5c", 3)), Ok(1));
    assert_eq!(wide, [0x8868, 0, 1]);
}

#[test]
fn no_buffer_asks_for_the_size_whatever_the_count() {
    in_locale("ja-JP", || {
        let mut needed = 0;
        assert_eq!(wcstombs_s(Some(&mut needed), None, text!("a表"), 1), Ok(()));
        assert_eq!((needed, wcstombs(None, text!("a表"), 1)), (4, Ok(3)));
        assert_eq!(mbstowcs(None, b"a\x95", 0), Err(EILSEQ));
        assert_eq!(mbstowcs_s(None, Some(&mut []), b"a", 1), Err(EINVAL));
    });
}

#[test]
fn a_character_that_does_not_fit_is_reported() {
    in_page(CP_UTF8, || {
        let mut wide = [1; 3];
        assert_eq!(mbstowcs_s(None, Some(&mut wide), "a😀".as_bytes(), _TRUNCATE), Err(STRUNCATE));
        assert_eq!(wide[..2], text_buf!("a"));
        assert_eq!(wcstombs_s(None, Some(&mut [0; 2]), text!("a表"), 9), Err(ERANGE));
        // Here it is the count that leaves it out.
        assert_eq!(wcstombs_s(None, Some(&mut [0; 2]), text!("a表"), 3), Ok(()));
    });
}

#[test]
fn a_count_beyond_the_buffer_is_harmless_if_the_text_fits() {
    let mut wide = [1; 3];
    assert_eq!(mbstowcs(Some(&mut wide), b"ab", 99), Ok(2));
    assert_eq!(wide, text_buf!("ab"));
}

#[test]
#[should_panic(expected = "mbstowcs_s")]
fn an_overflow_names_the_checked_routine() {
    let _ = mbstowcs(Some(&mut [0; 2]), b"ab", 3);
}

#[test]
fn c_s_size_works_inside_the_attribute() {
    #[tchar::tchar]
    fn widen(wide: &mut [u16; 4]) -> Result<(), Errno> {
        mbstowcs_s(None, Some(wide), 2, b"abc", _TRUNCATE)
    }
    let mut wide = [1; 4];
    assert_eq!((widen(&mut wide), wide), (Err(STRUNCATE), [0x61, 0, 1, 1]));
}
