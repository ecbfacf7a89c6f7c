//! Reversing and changing case.

use tchar::Locale;

use crate::in_page;

in_every_mode! {
    #[test]
    fn only_the_text_changes() {
        let mut name = text_buf!("aB1z\0qQ");
        _tcsrev(&mut name);
        assert_eq!(name, text_buf!("z1Ba\0qQ"));
        _tcsupr(&mut name);
        assert_eq!(name, text_buf!("Z1BA\0qQ"));
        assert_eq!(_tcslwr_s(&mut name), Ok(()));
        assert_eq!(name, text_buf!("z1ba\0qQ"));
    }

    #[test]
    fn the_checked_forms_want_a_terminator() {
        let mut name = text_buf!("ab");
        assert_eq!(_tcsupr_s(&mut name[..2]), Err(EINVAL));
        assert_eq!(name, text_buf!("\0b"));
        assert_eq!(_tcslwr_s(&mut []), Err(EINVAL));
    }

    #[test]
    fn accents_change_only_in_a_named_locale() {
        let french = Locale::named("fr-FR").unwrap();
        let mut word = text_buf!("été", cp = 1252);
        _tcsupr_l(&mut word, french);
        assert_eq!(word, text_buf!("ÉTÉ", cp = 1252));
        assert_eq!(_tcslwr_s_l(&mut word, french), Ok(()));
        assert_eq!(word, text_buf!("été", cp = 1252));
        if MODE != Mode::Mbcs {
            _tcsupr_l(&mut word, Locale::for_code_page(1252).unwrap());
            assert_eq!(word, text_buf!("éTé", cp = 1252));
        }
    }
}

#[test]
fn a_trail_byte_is_not_a_letter() {
    // The trail byte of ア is `A`.
    let (mut characters, mut bytes) = (*b"\x83\x41B\0", *b"\x83\x41B\0");
    in_page(932, || tchar::mbcs::_tcslwr(&mut characters));
    in_page(932, || tchar::sbcs::_tcslwr(&mut bytes));
    assert_eq!((&characters, &bytes), (b"\x83\x41b\0", b"\x83\x61b\0"));
}

#[test]
fn the_checked_forms_report_malformed_double_bytes() {
    let japanese = Locale::named("ja-JP").unwrap();
    let (mut characters, mut bytes) = (*b"ab\x83\0", *b"ab\x83\0");
    assert_eq!(tchar::mbcs::_tcsupr_s_l(&mut characters, japanese), Err(tchar::EILSEQ));
    assert_eq!(tchar::sbcs::_tcsupr_s_l(&mut bytes, japanese), Err(tchar::EILSEQ));
    assert_eq!((&characters, &bytes), (b"\0B\x83\0", b"ab\x83\0"));
}

#[test]
fn the_given_locale_wins_over_the_active_one() {
    let mut text = *b"\x83\x61b\0";
    in_page(1252, || tchar::mbcs::_tcsupr_l(&mut text, Locale::for_code_page(932).unwrap()));
    assert_eq!(&text, b"\x83\x61B\0");
}

#[test]
fn reversal_keeps_characters_whole() {
    let mut double_bytes = tchar::mbcs::text_buf!("a表ソ", cp = 932);
    in_page(932, || tchar::mbcs::_tcsrev(&mut double_bytes));
    assert_eq!(double_bytes, tchar::mbcs::text_buf!("ソ表a", cp = 932));

    let mut utf8 = tchar::mbcs::text_buf!("aé表😀", cp = 65001);
    in_page(65001, || tchar::mbcs::_tcsrev(&mut utf8));
    assert_eq!(utf8, tchar::mbcs::text_buf!("😀表éa", cp = 65001));

    let mut wide = tchar::unicode::text_buf!("a😀表");
    tchar::unicode::_tcsrev(&mut wide);
    assert_eq!(wide, tchar::unicode::text_buf!("表😀a"));
}
