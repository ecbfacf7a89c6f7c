use tchar::{Locale, mbcs as multibyte, runtime::*, sbcs as single_byte, unicode as wide};

use crate::{in_locale, in_page};

in_every_mode! {
    use crate::{in_locale, in_page};

    #[test]
    fn ascii_is_classified_as_std_does() {
        in_page(932, || {
            for byte in 0..0x80_u8 {
                let unit = TCHAR::from(byte);
                assert_eq!(_istalpha(unit), byte.is_ascii_alphabetic());
                assert_eq!(_istalnum(unit), byte.is_ascii_alphanumeric());
                assert_eq!(_istupper(unit), byte.is_ascii_uppercase());
                assert_eq!(_istlower(unit), byte.is_ascii_lowercase());
                assert_eq!(_istdigit(unit), byte.is_ascii_digit());
                assert_eq!(_istxdigit(unit), byte.is_ascii_hexdigit());
                assert_eq!(_istpunct(unit), byte.is_ascii_punctuation());
                assert_eq!(_istcntrl(unit), byte.is_ascii_control());
                assert_eq!(_istgraph(unit), byte.is_ascii_graphic());
                assert_eq!(_istprint(unit), byte.is_ascii_graphic() || byte == b' ');
                assert_eq!(_istspace(unit), byte.is_ascii_whitespace() || byte == 0x0b);
                assert_eq!(_istblank(unit), byte == b' ' || byte == b'\t');
                assert!(_istascii(unit) && !_istlead(unit) && !_istleadbyte(unit));
                assert_eq!(_totupper(unit), TCHAR::from(byte.to_ascii_uppercase()));
                assert_eq!(_totlower(char::from(byte)), char::from(byte.to_ascii_lowercase()));
            }
        });
    }

    #[test]
    fn a_char_is_looked_up_in_the_page() {
        in_locale("ru-RU", || {
            assert!(_istalpha('я') && _istlower('я') && !_istascii('я'));
            assert_eq!((_totupper('я'), _totlower('Ё')), ('Я', 'ё'));
            assert_eq!(_istalpha('表'), MODE == Mode::Unicode);
            assert_eq!(_totupper('表'), '表');
        });
        assert_eq!(_totupper_l('ÿ', Locale::named("fr-FR").unwrap()), 'Ÿ');
    }

    #[test]
    fn no_value_panics_and_eof_is_in_no_class() {
        let mut rng = fastrand::Rng::with_seed(1);
        for name in ["C", "en-US", "ja-JP", "zh-TW", "en-US.utf8"] {
            in_locale(name, || {
                assert!(!_istalpha(-1) && !_istprint(-1) && !_istcntrl(-1) && !_istspace(-1));
                assert_eq!((_totupper(-1), _totlower(-1)), (-1, -1));
                for _ in 0..5000 {
                    let code = rng.u32(..) >> rng.u8(..32);
                    assert!(!_istupper(code) || _istlower(_totlower(code)) || _totlower(code) == code);
                    assert!(!_istalnum(code) || _istgraph(code));
                }
            });
        }
    }
}

#[test]
fn a_signed_byte_is_not_sign_extended() {
    in_locale("en-US", || {
        assert!(single_byte::_istalpha(0xe9_u8.cast_signed()));
        assert_eq!(single_byte::_totupper(0xe9_u8.cast_signed()), 0xc9_u8.cast_signed());
    });
}

#[test]
fn a_letter_whose_capital_the_page_lacks_stays() {
    in_page(437, || assert_eq!(multibyte::_totupper('â'), 'â'));
    in_page(437, || assert_eq!(multibyte::_totupper('é'), 'É'));
}

#[test]
fn utf8_is_a_multibyte_page() {
    let text = "a表😀".as_bytes();
    in_page(CP_UTF8, || {
        let parts: Vec<_> = (0..=text.len()).map(|index| _mbsbtype(text, index)).collect();
        assert_eq!(parts, [0, 1, 2, 2, 1, 2, 2, 2, _MBC_ILLEGAL]);
        assert!(_ismbblead(0xe8) && _ismbbtrail(0xa1) && !_ismbblead(0xc0));
        assert!(_ismbclegal(0xe8_a1a8) && !_ismbclegal(0xe8a1) && !_ismbclegal(0xed_a080));
        assert!(!_ismbslead(&text[..3], 1) && !_ismbstrail(&text[..3], 2));
        assert!(_ismbcalpha(0xc3a9) && _ismbcspace('\u{3000}') && !_ismbcalpha(0xc3));
        assert_eq!(_mbctoupper(0xc3a9), 0xc3a9);
    });
    in_locale("en-US.utf8", || {
        assert_eq!(_mbctoupper(0xc3a9), 0xc389);
        assert_eq!(_mbctoupper('𐐨'), '𐐀');
        // Its capital takes three bytes.
        assert_eq!(_mbctoupper('ɐ'), 'ɐ');
    });
}

#[test]
fn a_char_may_lie_beyond_one_unit() {
    assert!(wide::_istalpha('𠮷') && !wide::_istalpha('😀'));
    assert_eq!(wide::_totlower_l('𐐀', Locale::named("en-US").unwrap()), '𐐨');
}

#[test]
fn an_index_past_the_terminator_is_no_part_of_a_character() {
    in_page(932, || {
        for index in [2, 3, 4, usize::MAX] {
            assert!(!_ismbslead(b"a\0\x95\x5c", index) && !_ismbstrail(b"a\0\x95\x5c", index));
            assert_eq!(_mbsbtype(b"a\0\x95\x5c", index), _MBC_ILLEGAL);
        }
    });
}
