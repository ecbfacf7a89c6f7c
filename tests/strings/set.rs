//! Overwriting text with one character.

use tchar::runtime::{_mbsnbset_s, _mbsnbset_s_l};
use tchar::{EILSEQ, EINVAL, Errno, Locale};

use crate::{in_page, panic_of};

in_every_mode! {
    #[test]
    fn the_count_stops_at_the_terminator_and_adds_none() {
        let mut pin = text_buf!("1234\0##");
        assert_eq!(_tcsnset_s(&mut pin, '*', 2), Ok(()));
        assert_eq!(pin, text_buf!("**34\0##"));
        assert_eq!(_tcsnset_s_l(&mut pin, text!('-'), 99, Locale::current()), Ok(()));
        assert_eq!(pin, text_buf!("----\0##"));
        _tcsset(&mut pin, 'a');
        _tcsnset(&mut pin, 'b', 3);
        _tcsncset(&mut pin, 'c', 2);
        assert_eq!(_tcsncset_s(&mut pin, 'd', 1), Ok(()));
        assert_eq!(pin, text_buf!("dcba\0##"));
    }

    #[test]
    fn the_checked_forms_want_a_terminator() {
        let mut pin = text_buf!("1234");
        assert_eq!(_tcsset_s(&mut pin[..4], '*'), Err(EINVAL));
        assert_eq!(pin[0], 0);
        assert_eq!(_tcsnset_s(&mut [], '*', 1), Err(EINVAL));
    }

    #[test]
    fn a_signed_byte_is_not_sign_extended() {
        let mut text = text_buf!("ab");
        crate::in_page(932, || _tcsset_s(&mut text, 0xb1_u8.cast_signed())).unwrap();
        assert_eq!(text, [0xb1, 0xb1, 0]);
    }
}

fn set_in_932(text: &[u8; 6], character: u32, count: usize) -> (Result<(), Errno>, [u8; 6]) {
    let (mut active, mut given) = (*text, *text);
    let result = in_page(932, || _mbsnbset_s(&mut active, character, count));
    let japanese = Locale::for_code_page(932).unwrap();
    assert_eq!(in_page(1252, || _mbsnbset_s_l(&mut given, character, count, japanese)), result);
    assert_eq!(given, active);
    (result, active)
}

#[test]
fn mbsnbset_s_counts_bytes_and_pads_half_a_character() {
    assert_eq!(set_in_932(b"abcde\0", 0x82a0, 4), (Ok(()), *b"\x82\xa0\x82\xa0e\0"));
    assert_eq!(set_in_932(b"abcde\0", 0x82a0, 3), (Ok(()), *b"\x82\xa0 de\0"));
    assert_eq!(set_in_932(b"abcde\0", 0x82a0, 9), (Ok(()), *b"\x82\xa0\x82\xa0 \0"));
}

#[test]
fn mbsnbset_s_refuses_a_count_of_zero_and_an_invalid_character() {
    assert_eq!(set_in_932(b"abcde\0", 0x2a, 0), (Err(EINVAL), *b"abcde\0"));
    assert_eq!(set_in_932(b"abcde\0", 0x8200, 2), (Err(EINVAL), *b"  cde\0"));
    assert_eq!(set_in_932(b"abcde\0", 0x82, 3), (Err(EINVAL), *b"   de\0"));
    assert_eq!(set_in_932(b"abcde\0", 0x827f, 2), (Err(EINVAL), *b"  cde\0"));
    assert_eq!(set_in_932(b"abcdef", 0x2a, 0), (Err(EINVAL), *b"\0bcdef"));
}

#[test]
fn one_byte_of_a_utf8_sequence_is_no_character() {
    for byte in [0xe8_u8, 0xa1, 0xff] {
        let mut text = *b"abc\0";
        assert_eq!(in_page(65001, || _mbsnbset_s(&mut text, byte, 2)), Err(EINVAL));
        assert_eq!(&text, b"  c\0");
        assert_eq!(in_page(65001, || tchar::mbcs::_tcsset_s(&mut text, byte)), Err(EILSEQ));
    }
}

#[test]
fn mbsnbset_s_leaves_no_trail_byte_behind() {
    assert_eq!(set_in_932(b"a\x95\x5cde\0", 0x2a, 2), (Err(EILSEQ), *b"** de\0"));
}

#[test]
fn a_char_is_encoded_for_the_text() {
    let mut narrow = *b"abcdefg\0";
    in_page(932, || tchar::mbcs::_tcsncset(&mut narrow, '表', 2));
    assert_eq!(&narrow, b"\x95\x5c\x95\x5cefg\0");
    in_page(65001, || tchar::mbcs::_tcsset(&mut narrow, '表'));
    assert_eq!(narrow, "表表 \0".as_bytes());
    in_page(1252, || tchar::sbcs::_tcsnset(&mut narrow, '€', 7));
    assert_eq!(narrow[..7], [0x80; 7]);

    let mut wide = tchar::unicode::text_buf!("abc");
    tchar::unicode::_tcsset(&mut wide, '😀');
    assert_eq!(wide, tchar::unicode::text_buf!("😀 "));
}

#[test]
fn a_char_that_the_page_lacks_is_never_replaced() {
    let mut text = *b"ab\0";
    let message = panic_of(|| in_page(1252, || tchar::sbcs::_tcsset(&mut text, '表')));
    assert!(message.contains("U+8868") && message.contains("_tcsset_s"), "{message}");
    assert_eq!(&text, b"ab\0");
    assert_eq!(in_page(1252, || tchar::sbcs::_tcsset_s(&mut text, '表')), Err(EILSEQ));
}
