//! The INI example, built in each mode.

#![allow(clippy::duplicate_mod, reason = "once for each mode")]

use std::io;

use crate::{Scratch, UTF8, in_page, marked, utf16};

const SAMPLE: &str = include_str!("../../examples/ini/sample.ini");

type Lookup = fn(&Scratch, &str, &str) -> io::Result<Option<String>>;

macro_rules! lookups {
    ($($mode:ident)+) => {
        $(#[path = "../../examples/ini"]
        mod $mode {
            use tchar::$mode::*;

            use crate::Scratch;

            mod profile;

            pub fn lookup(file: &Scratch, section: &str, key: &str) -> std::io::Result<Option<String>> {
                profile::find_value(&file.name(), Locale::current(), section, key)
            }
        })+

        const LOOKUPS: [Lookup; 3] = [$($mode::lookup),+];
    };
}

lookups!(sbcs mbcs unicode);

/// The answer that all three modes give.
fn answer(bytes: &[u8], section: &str, key: &str) -> Option<String> {
    let file = Scratch::holding(bytes);
    let [sbcs, mbcs, unicode] = LOOKUPS.map(|lookup| lookup(&file, section, key).unwrap());
    assert_eq!([&sbcs, &mbcs], [&unicode; 2], "{bytes:x?}");
    unicode
}

/// `text` with LF and with CRLF, with and without a last newline.
fn layouts(text: &str) -> [String; 4] {
    let lf = text.replace("\r\n", "\n");
    let crlf = lf.replace('\n', "\r\n");
    [lf.trim_end().into(), crlf.trim_end().into(), lf, crlf]
}

#[test]
fn every_way_to_save_the_file_gives_the_same_value() {
    for (page, value) in
        [(1252, "Viewer"), (1252, "Café"), (UTF8, "表示ソフト"), (932, "表示ソフト")]
    {
        for text in layouts(&SAMPLE.replace("表示ソフト", value)) {
            for bytes in marked(&text).into_iter().chain([text.into_bytes()]) {
                assert_eq!(in_page(page, || answer(&bytes, "Window", "TITLE")).unwrap(), value);
            }
        }
    }
}

#[test]
fn files_that_were_joined_keep_their_sections() {
    for first in layouts("[one]\na=1\n") {
        for start in ["", "\n", "; note\n", "# note\n", " ", "c=3\n", "\u{feff}"] {
            for bytes in marked(&format!("{first}\u{feff}{start}[two]\nb=表\n")) {
                let values = [("one", "a"), ("one", "b"), ("two", "b")]
                    .map(|(section, key)| in_page(1252, || answer(&bytes, section, key)));
                assert_eq!(values, [Some("1".into()), None, Some("表".into())], "{bytes:x?}");
            }
        }
    }
    assert_eq!(answer("\u{feff}[s]\n\u{feff}a=1\u{feff}".as_bytes(), "s", "a").unwrap(), "1");
}

#[test]
fn a_mark_inside_a_value_is_text() {
    let file = "\u{feff}[s]\na=x\u{feff}y\nb=\"x\u{feff}[y]\"".as_bytes();
    assert_eq!(answer(file, "s", "a").unwrap(), "x\u{feff}y");
    assert_eq!(answer(file, "s", "b").unwrap(), "x\u{feff}[y]");
}

#[test]
fn page_932_reads_when_it_is_active() {
    for text in layouts(SAMPLE) {
        let (before, after) = text.split_once("表示ソフト").unwrap();
        let bytes =
            [before.as_bytes(), b"\x95\x5c\x8e\xa6\x83\x5c\x83\x74\x83\x67", after.as_bytes()];
        assert_eq!(
            in_page(932, || answer(&bytes.concat(), "window", "title")).unwrap(),
            "表示ソフト"
        );
    }
    // The second bytes of these are `]`, `A` and `a`.
    let bytes = b"[\x83\x5d]\n\x83\x41=1\n\x83\x61=2\n";
    assert_eq!(in_page(932, || answer(bytes, "ゾ", "ヂ")).unwrap(), "2");
}

#[test]
fn page_936_reads_even_where_it_starts_as_valid_utf8() {
    for value in ["微软雅黑", "目录"] {
        let bytes = in_page(936, || crate::units::<u8>(&format!("[s]\nk={value}\n")).into_vec());
        assert_eq!(in_page(936, || answer(&bytes, "s", "k")).unwrap(), value);
    }
}

#[test]
fn a_line_that_the_page_cannot_hold_is_no_obstacle() {
    assert_eq!(in_page(1252, || answer("[s]\na=表\nk=1".as_bytes(), "s", "k")).unwrap(), "1");
}

#[test]
fn comments_quotes_and_long_lines() {
    let long = "é".repeat(500);
    let text = format!("a=0\n[ s ] ; note\n;a=1\na = \" 2 \"\na=3\nb={long}\nc=");
    let values =
        in_page(UTF8, || ["a", "b", "c", "d"].map(|key| answer(text.as_bytes(), "s", key)));
    assert_eq!(values, [Some(" 2 ".into()), Some(long), Some(String::new()), None]);
}

#[test]
fn a_file_that_cannot_be_read_says_why() {
    for (page, bytes, reason) in [
        (UTF8, b"[s]\na=caf\xe9\n".to_vec(), "not UTF-8 at byte 9, in line 2"),
        (932, b"[s]\na=\x95\n".to_vec(), "in line 2"),
        (UTF8, utf16("[s]\na=1\n", u16::to_le_bytes), "without a byte-order mark"),
        (UTF8, b"[s]\ra=1\r".to_vec(), "CR alone"),
    ] {
        let file = Scratch::holding(bytes);
        for lookup in LOOKUPS {
            let error = in_page(page, || lookup(&file, "s", "a")).unwrap_err();
            assert!(error.to_string().contains(reason), "{error}");
        }
    }
}
