//! printf beyond ASCII: conversion between the widths, and whole characters.

use tchar::runtime::{_TRUNCATE, EILSEQ, STRUNCATE};
use tchar::{mbcs, unicode};

use crate::common::in_page;

#[test]
fn the_other_width_is_converted_in_the_active_page() {
    in_page(932, || {
        let (mut narrow, mut wide) = ([0; 16], [0; 16]);
        assert_eq!(
            mbcs::_stprintf_s!(
                &mut narrow,
                "%3S|%.1ls",
                unicode::text!("表表"),
                unicode::text!("表表")
            ),
            Ok(8)
        );
        assert_eq!(narrow, mbcs::text_buf!(" 表表|表", 16, cp = 932));
        assert_eq!(
            unicode::_stprintf_s!(&mut wide, "%3S|%.1hs", b"\x95\x5c\x95\x5c", b"\x95\x5c\x95\x5c"),
            Ok(5)
        );
        assert_eq!(wide, unicode::text_buf!(" 表表|表", 16));
    });
}

#[test]
fn rust_strings_and_characters_are_converted_whole() {
    in_page(932, || {
        let (mut narrow, mut wide) = ([0; 16], [0; 16]);
        assert_eq!(
            mbcs::_stprintf_s!(&mut narrow, "%4.3s%c%c%lc", "表表", 'ソ', 0x955c_u32, 0x8868),
            Ok(10)
        );
        assert_eq!(narrow, mbcs::text_buf!("  表ソ表表", 16, cp = 932));
        assert_eq!(unicode::_stprintf_s!(&mut wide, "%.3s%c%hc", "😀😀", '😀', 0x955c_u32), Ok(5));
        assert_eq!(wide, unicode::text_buf!("😀😀表", 16));
    });
}

#[test]
fn what_cannot_be_converted_is_an_error() {
    in_page(932, || {
        let (mut narrow, mut wide) = ([1; 16], [1; 16]);
        assert_eq!(mbcs::_stprintf_s!(&mut narrow, "a%ls", unicode::text!("é")), Err(EILSEQ));
        assert_eq!(mbcs::_stprintf_s!(&mut narrow, "a%ls", [0xd800_u16]), Err(EILSEQ));
        assert_eq!(mbcs::_stprintf_s!(&mut narrow, "a%c", 'é'), Err(EILSEQ));
        assert_eq!(unicode::_stprintf_s!(&mut wide, "a%hs", b"x\x95"), Err(EILSEQ));
        assert_eq!(unicode::_stprintf_s!(&mut wide, "a%s", "x\0y"), Err(EILSEQ));
        assert_eq!((narrow[0], wide[0]), (0, 0));
    });
}

#[test]
fn truncation_keeps_characters_whole() {
    // In page 932 both bytes of `亜` could lead a character.
    for (page, text, widths) in [
        (932, "a亜亜亜亜亜b亜", [1, 2, 2, 2, 2, 2, 1, 2]),
        (65001, "aé表😀😀b表é", [1, 2, 3, 4, 4, 1, 3, 2]),
    ] {
        in_page(page, || {
            let ends = widths.iter().scan(0, |end, width| {
                *end += width;
                Some(*end)
            });
            for room in 0..widths.iter().sum() {
                let mut buffer = vec![1; room + 1];
                assert_eq!(mbcs::_sntprintf_s!(&mut buffer, _TRUNCATE, "%s", text), Err(STRUNCATE));
                assert_eq!(
                    mbcs::_tcslen(&buffer),
                    ends.clone().filter(|&end| end <= room).last().unwrap_or(0)
                );
            }
        });
    }
    let mut wide = [1; 3];
    assert_eq!(unicode::_sntprintf!(&mut wide, 2, "a%c%c", 0xd83d, 0xde00), -1);
    assert_eq!(wide, [b'a'.into(), 0, 1]);
}

#[test]
fn a_precision_gives_a_stream_no_half_of_a_pair() {
    use tchar::unicode::*;

    let (mut line, greeting) = (Vec::new(), text!("Hello 😄"));
    _ftprintf!(&mut line, "[%.7s] [%.8s] [%-8.*s] rest\n", greeting, greeting, 7, greeting)
        .unwrap();
    assert_eq!(String::from_utf8(line).unwrap(), "[Hello ] [Hello 😄] [Hello   ] rest\n");
    // In a buffer the precision cuts the pair, as in C.
    assert_eq!(_sctprintf!("%.7s", greeting), 7);
}
