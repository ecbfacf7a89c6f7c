//! Trail bytes, half characters and UTF-8.

use tchar::mbcs::*;
use tchar::sbcs;

use crate::common::in_page;

#[test]
fn a_trail_byte_is_no_character() {
    in_page(932, || {
        let text = text!("ソア", cp = 932);
        assert_eq!(text.as_slice(), b"\x83\\\x83A");
        assert_eq!((_tcschr(text, '\\'), _tcsstr(text, text!("A"))), (None, None));
        assert_eq!((_tcspbrk(text, text!("\\A")), _tcschr(text, 0x83_u8)), (None, None));
        assert_ne!(_tcsicmp(text, b"\x83\\\x83a"), 0);
        assert_eq!(sbcs::_tcsicmp(text, b"\x83\\\x83a"), 0);
        assert_eq!(sbcs::_tcsstr(text, text!("A")), Some(3));
    });
}

#[test]
fn counts_are_in_bytes_or_in_characters() {
    in_page(932, || {
        let (left, right) = (text!("表示a", cp = 932), text!("表紙a", cp = 932));
        assert_eq!((_tcsncmp(left, right, 2), _tcsncmp(left, right, 3)), (0, 0));
        assert_eq!(_tcsnccmp(left, right, 1), 0);
        assert!(_tcsnccmp(left, right, 2) > 0);
        assert_eq!((_tcsnlen(left, 9), _tcscnlen(left, 9), _tcscnlen(left, 4)), (5, 3, 4));
    });
}

#[test]
fn a_char_that_the_page_lacks_is_nowhere() {
    in_page(1252, || {
        assert_eq!(_tcschr(b"?\"\xe9", 'é'), Some(2));
        assert_eq!(_tcschr(b"?\"\xe9", 0xe9_u8.cast_signed()), Some(2));
        assert_eq!((_tcschr(b"?\"\xe9", '表'), _tcsrchr(b"?\"\xe9", '＂')), (None, None));
    });
}

#[test]
fn utf8_is_a_multibyte_page() {
    in_page(65001, || {
        let text = text!("aé表😀é", cp = 65001);
        assert_eq!((_tcslen(text), _tcsclen(text), _tcsninc(text, 3)), (12, 5, 6));
        assert_eq!((_tcsnextc(&text[3..]), _tcsdec(text, 10)), (0xe8a1a8, Some(6)));
        assert_eq!((_tcschr(text, 'é'), _tcsrchr(text, 'é')), (Some(1), Some(10)));
        assert_eq!((_tcschr(text, 0xc3_u8), _tcsrchr(text, 0xa9_u8)), (None, None));
        assert_eq!((sbcs::_tcschr(text, 0xc3_u8), sbcs::_tcsrchr(text, '表')), (Some(1), Some(3)));
        assert_eq!(_tcscspn(text, text!("è😀", cp = 65001)), 6);
    });
}

#[test]
fn a_count_that_cuts_a_utf8_character_leaves_it_out() {
    in_page(65001, || {
        let (left, right) = (text!("a表", cp = 65001), text!("a本", cp = 65001));
        for count in [2, 3] {
            assert_eq!((_tcsncmp(left, right, count), _tcsnicmp(left, right, count)), (0, 0));
        }
        assert!(_tcsncmp(left, right, 4) > 0 && _tcsnicmp(left, right, usize::MAX) > 0);
        assert!(sbcs::_tcsncmp(left, right, 2) > 0);
    });
}

/// The characters share their low 16 bits, and the runs are longer than a block.
#[test]
fn a_large_set_tells_the_planes_apart() {
    let kin = ['\u{c3a9}', 'é', '\u{1c3a9}', '\u{2c3a9}', '\u{4c3a9}', '\u{10c3a9}'];
    in_page(65001, || {
        for (odd, repeats) in kin.into_iter().flat_map(|odd| [0, 1, 60, 200].map(|n| (odd, n))) {
            let others: String = kin.into_iter().filter(|&other| other != odd).collect();
            let run = others.repeat(repeats);
            let text = format!("{run}{odd}{others}");
            let (others, odd) = (others.repeat(20), odd.to_string().repeat(100));
            assert_eq!(_tcsspn(text.as_bytes(), others.as_bytes()), run.len());
            assert_eq!(_tcscspn(text.as_bytes(), odd.as_bytes()), run.len());
            assert_eq!(_tcspbrk(run.as_bytes(), odd.as_bytes()), None);
        }
    });
}

#[test]
fn utf8_letters_have_case_in_a_named_locale() {
    let locale = Locale::named("en-US.UTF-8").unwrap();
    let (upper, lower) = (text!("ÉTÉ ДА", cp = 65001), text!("été да", cp = 65001));
    assert_eq!(_tcsicmp_l(upper, lower, locale), 0);
    assert_eq!(_tcsncicmp_l(upper, text!("étè", cp = 65001), 2, locale), 0);
    assert!(_tcsicmp_l(upper, text!("étè", cp = 65001), locale) > 0);
}

/// The runs are longer than a step looks back.
#[test]
fn walks_back_through_lead_bytes_alone() {
    in_page(932, || {
        for (len, ending) in [(1500, &b""[..]), (1501, b""), (1500, b"\\a"), (1501, b"\\a")] {
            let text = [&vec![0xe0; len], ending].concat();
            let forward =
                |&at: &usize| Some(at + _tcsinc(&text[at..])).filter(|&next| next < text.len());
            let starts: Vec<usize> = std::iter::successors(Some(0), forward).collect();
            let backward =
                std::iter::successors(_tcsdec(&text, text.len()), |&at| _tcsdec(&text, at));
            assert!(backward.eq(starts.into_iter().rev()), "{len} {ending:?}");
        }
    });
}
