//! Surrogates and letters beyond ASCII.

use tchar::unicode::*;

#[test]
fn a_surrogate_pair_is_two_steps_but_one_char() {
    let text = text!("😁a😀b😀");
    assert_eq!((_tcsclen(text), _tcsinc(text), _tcsnextc(text)), (8, 1, 0xd83d));
    assert_eq!((_tcschr(text, '😀'), _tcsrchr(text, '😀')), (Some(3), Some(6)));
    assert_eq!((_tcschr(text, 0xde00_u16), _tcschr(text, 0x1f600_u32)), (Some(4), Some(3)));
    assert_eq!((_tcsrchr(text, '😂'), _tcschr(text, 0x11_0000_u32)), (None, None));
}

#[test]
fn order_is_that_of_units() {
    assert!(_tcscmp(text!("😀"), text!("Ａ")) < 0);
    assert!(_tcscmp(text!("Ａ"), text!("A")) > 0);
}

#[test]
fn a_named_locale_knows_more_letters() {
    let (upper, lower) = (text!("ÉTÉ ДА"), text!("été да"));
    assert!(_tcsicmp_l(upper, lower, Locale::for_code_page(1252).unwrap()) < 0);
    assert_eq!(_tcsicmp_l(upper, lower, Locale::named("en-US").unwrap()), 0);
}
