//! Counts and cuts in text whose characters have several units. In page 932, 表 is 95 5C and ソ is
//! 83 5C.

use tchar::runtime::{_mbscat_s, _mbscpy_s, _mbsnbcat};
use tchar::{mbcs::*, sbcs, unicode};

use crate::in_page;

const TWO: &TStr = text!("表ソ", cp = 932);

#[test]
fn one_family_counts_bytes_and_the_other_characters() {
    let after = |write: fn(&mut [u8])| {
        let mut dest = text_buf!("", 8);
        in_page(932, || write(&mut dest));
        _tcslen(&dest)
    };
    assert_eq!(after(|dest| _tcsncat(dest, TWO, 2)), 2);
    assert_eq!(after(|dest| _tcsnccat(dest, TWO, 2)), 4);
    assert_eq!(after(|dest| _tcsncpy(dest, TWO, 2)), 2);
    assert_eq!(after(|dest| _tcsnccpy(dest, TWO, 2)), 4);
    assert_eq!(after(|dest| _tcsncat_s(dest, TWO, 2).unwrap()), 2);
    assert_eq!(after(|dest| _tcsnccat_s(dest, TWO, 2).unwrap()), 4);
    assert_eq!(after(|dest| _tcsncpy_s(dest, TWO, 2).unwrap()), 2);
    assert_eq!(after(|dest| _tcsnccpy_s(dest, TWO, 2).unwrap()), 4);
    assert_eq!(after(|dest| _tccpy(dest, TWO)), 2);
    assert_eq!(after(|dest| sbcs::_tccpy(dest, TWO)), 1);
    assert_eq!(after(|dest| sbcs::_tcsncat(dest, TWO, 3)), 3);
    assert_eq!(after(|dest| _tcsncat(dest, TWO, 3)), 2);
}

#[test]
fn mbsnbcat_overwrites_a_lead_byte_but_not_a_trail_that_looks_like_one() {
    let (mut lead, mut trail) = (*b"a\x83\0\0\0\0", *b"\x83\x83\0\0\0\0");
    in_page(932, || _mbsnbcat(&mut lead, b"xy", 9));
    in_page(932, || _mbsnbcat(&mut trail, b"xy", 9));
    assert_eq!((&lead, &trail), (b"axy\0\0\0", b"\x83\x83xy\0\0"));
}

#[test]
fn the_checked_forms_report_half_a_character() {
    let mut dest = [9; 8];
    in_page(932, || {
        assert_eq!(_tcsncpy_s(&mut dest, TWO, 3), Err(EILSEQ));
        assert_eq!(TStr::from_buffer(&dest), Ok(text!("表", cp = 932)));
        assert_eq!(_mbscpy_s(&mut dest, b"a\x83"), Err(EILSEQ));
        assert_eq!(_mbscat_s(&mut dest, b"b\x83"), Err(EILSEQ));
    });
    assert_eq!(TStr::from_buffer(&dest), Ok(text!("ab")));
}

#[test]
fn truncation_never_cuts_a_character() {
    type Narrow = fn(&mut [u8], &[u8]) -> bool;
    let routines: [Narrow; 6] = [
        |dest, text| _tcsncpy_s(dest, text, _TRUNCATE).is_ok(),
        |dest, text| _tcsnccpy_s(dest, text, _TRUNCATE).is_ok(),
        |dest, text| _tcsncat_s(dest, text, _TRUNCATE).is_ok(),
        |dest, text| sbcs::_tcsncpy_s(dest, text, _TRUNCATE).is_ok(),
        |dest, text| StringCchCopy(dest, text).is_ok(),
        |dest, text| StringCchCat(dest, text).is_ok(),
    ];
    let texts: [(u32, &[u8], &[usize]); 2] = [
        (932, b"a\x83\x83\x83\x83\x95\x5c", &[0, 1, 1, 3, 3, 5, 5, 7]),
        (65001, "é表😀".as_bytes(), &[0, 0, 2, 2, 2, 5, 5, 5, 5, 9]),
    ];
    for routine in routines {
        for (page, text, lengths) in texts {
            for (room, &len) in lengths.iter().enumerate() {
                let mut dest = vec![0; room + 1];
                assert_eq!(in_page(page, || routine(&mut dest, text)), len == text.len());
                assert_eq!(TStr::from_buffer(&dest).unwrap().as_slice(), &text[..len]);
            }
        }
    }

    let mut wide = [9; 3];
    assert_eq!(unicode::_tcsncpy_s(&mut wide, unicode::text!("a😀"), _TRUNCATE), Err(STRUNCATE));
    assert_eq!(wide, unicode::text_buf!("a", 3));
    assert!(FAILED(unicode::StringCchCat(&mut wide, unicode::text!("😀"))));
    assert_eq!(wide, unicode::text_buf!("a", 3));
}

#[test]
fn utf8_is_a_multibyte_page() {
    let (text, mut dest) = ("é表😀".as_bytes(), [0; 16]);
    in_page(65001, || {
        _tcsnccat(&mut dest, text, 2);
        _tcsncat(&mut dest, text, 4);
    });
    assert_eq!(TStr::from_buffer(&dest), Ok(text!("é表é", cp = 65001)));
}
