//! The corners that `docs/files.md` states, each as the page words it.

use std::io::{self, BufWriter, Write};

use tchar::runtime::*;
use tchar::unicode::text;

use crate::{Scratch, UTF8, in_page, read_wide};

#[test]
fn ccs_unicode_is_utf16_only_for_a_file_that_is_only_written() {
    let plain = "é\r\n".as_bytes();
    for (access, expected) in
        [("w", &b"\xff\xfe\xe9\0\r\0\n\0"[..]), ("w+", plain), ("a", plain), ("a+", plain)]
    {
        let scratch = Scratch::new();
        let mode = format!("{access}, ccs=UNICODE");
        in_page(1252, || fputws(text!("é\n"), &mut scratch.open(&mode)).unwrap());
        assert_eq!(scratch.bytes(), expected, "{mode}");
    }
}

#[test]
fn text_that_is_added_to_a_long_file_follows_its_start_or_else_its_end() {
    let ascii = "x\n".repeat(35_000).into_bytes();
    let utf8 = "é\n".as_bytes();
    let western = &b"\xe9\n"[..];
    for (parts, added) in [
        ([utf8, &ascii, &ascii, western], "ü".as_bytes()),
        ([&ascii, utf8, &ascii, western], b"\xfc"),
        ([&ascii, utf8, western, &ascii], b"\xfc"),
        ([&ascii, utf8, &ascii, b""], "ü".as_bytes()),
    ] {
        let scratch = Scratch::holding(parts.concat());
        in_page(1252, || fputws(text!("ü"), &mut scratch.open("a")).unwrap());
        assert_eq!(&scratch.bytes()[parts.concat().len()..], added);
    }
}

#[test]
fn utf16_and_utf32_without_a_mark_read_as_text_with_nuls() {
    for text in ["a\0b\0", "a\0\0\0b\0\0\0"] {
        let mut line = [0; 16];
        let len = fgetws(&mut line, &mut Scratch::holding(text).open("r")).unwrap().unwrap();
        assert_eq!(String::from_utf16(&line[..len]).unwrap(), text);
    }
}

#[test]
fn narrow_text_that_is_not_converted_is_not_checked() {
    in_page(UTF8, || {
        let mut output = Vec::new();
        fputs(b"a\xffb\n", &mut output).unwrap();
        assert_eq!(output, b"a\xffb\n");

        let mut line = [0; 8];
        fgets(&mut line, &mut Scratch::holding(b"a\xffb").open("r")).unwrap();
        assert_eq!(&line[..4], b"a\xffb\0");
    });
}

#[test]
fn a_stated_page_holds_behind_another_writer() {
    in_page(1252, || {
        let scratch = Scratch::holding(b"\xe9");
        let mut file = scratch.open("a");
        file.set_code_page(CodePage::new(1252).unwrap()).unwrap();
        let mut writer = BufWriter::new(file);
        fputws(text!("ü"), &mut writer).unwrap();
        writer.flush().unwrap();
        assert_eq!(scratch.bytes(), b"\xe9\xfc");
    });
}

#[test]
fn a_borrowed_file_is_made_lossy_as_the_file_is() {
    fn make_lossy(mut stream: impl InputStream) {
        stream.set_lossy(true);
    }
    let scratch = Scratch::holding(b"a\xffb");
    let mut file = scratch.open("r, ccs=UTF-8");
    make_lossy(&mut file);
    assert_eq!(read_wide(&mut file), "a\u{fffd}b");
    assert!(io::read_to_string(scratch.open("r, ccs=UTF-8")).is_err());
}
