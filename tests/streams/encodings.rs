//! Which encoding a file without a mark is taken to have, and which one added text gets.

use std::io::{self, Seek, Write};

use tchar::runtime::*;
use tchar::unicode::text;

use crate::{Scratch, UTF8, in_bytes, in_page, read_wide, units};

#[test]
fn wide_text_that_is_added_follows_the_page_of_what_is_there() {
    let lines = |count| ("x".repeat(999) + "\n").repeat(count);
    for (page, old, new) in [(1252, "café", "Grüße"), (932, "表", "ソフト"), (936, "目录", "中文")]
    {
        // In a long file it is near the end, or where only reading all of the file finds it.
        for (before, after) in
            [(0, 0), (140, 0), (70, 70)].into_iter().take(if page == 932 { 3 } else { 1 })
        {
            for mode in ["a", "a+", "r+"] {
                let old = [lines(before), old.into(), lines(after)].concat();
                let scratch = Scratch::holding(in_bytes(page, &old));
                in_page(page, || {
                    let mut file = scratch.open(mode);
                    file.seek(io::SeekFrom::End(0)).unwrap();
                    fputws(&units(new), &mut file).unwrap();
                    fclose(file).unwrap();
                    assert!(read_wide(&mut scratch.open("r")) == old.clone() + new);
                });
                assert!(scratch.bytes() == in_bytes(page, &(old + new)), "{page} {mode} {before}");
            }
        }
    }
}

#[test]
fn wide_text_follows_narrow_text_and_the_reverse() {
    in_page(1252, || {
        let scratch = Scratch::new();
        let mut file = scratch.open("w");
        fputs(b"caf\xe9 ", &mut file).unwrap();
        fputws(text!("Grüße"), &mut file).unwrap();
        fclose(file).unwrap();
        assert_eq!(scratch.bytes(), b"caf\xe9 Gr\xfc\xdfe");

        let mut file = scratch.open("w");
        fputws(text!("Grüße "), &mut file).unwrap();
        fputs(b"caf\xe9", &mut file).unwrap();
        fclose(file).unwrap();
        fputc(0xe0_u8, &mut scratch.open("a")).unwrap();
        assert_eq!(scratch.bytes(), "Grüße caféà".as_bytes());

        let mut file = scratch.open("w");
        write!(file, "é").unwrap();
        fputws(text!("表"), &mut file).unwrap();
        fclose(file).unwrap();
        assert_eq!(scratch.bytes(), "é表".as_bytes());
    });
}

#[test]
fn a_character_that_the_files_page_lacks_is_an_error_or_a_question_mark() {
    let scratch = Scratch::holding(b"\xe9");
    in_page(1252, || {
        let mut file = scratch.open("a");
        let error: TextError = fputws(text!("a表b"), &mut file).unwrap_err().downcast().unwrap();
        let lacking = TextErrorKind::Unmappable('表', CodePage::new(1252).unwrap());
        assert_eq!((error.kind(), error.position()), (lacking, 1));
        file.set_lossy(true);
        fputws(text!("c表d"), &mut file).unwrap();
        assert_eq!(Errno::from(fclose(file).unwrap_err()), EILSEQ);
    });
    assert_eq!(scratch.bytes(), b"\xe9ac?d");
}

#[test]
fn a_narrow_program_may_write_utf8_itself() {
    for page in [1252, 932, 936] {
        for start in [&b"\xef\xbb\xbf\xc3\xa9"[..], "表".as_bytes()] {
            let scratch = Scratch::new();
            in_page(page, || {
                fputs(start, &mut scratch.open("w")).unwrap();
                fputs(b"\xc3\xa9", &mut scratch.open("a")).unwrap();
                let mut file = scratch.open("a+");
                "é表😀".bytes().for_each(|byte| fputc(byte, &mut file).unwrap());
                fclose(file).unwrap();
            });
            assert_eq!(scratch.bytes(), [start, "éé表😀".as_bytes()].concat(), "{page}");
        }
    }
}

#[test]
fn a_narrow_program_keeps_its_page_where_that_happens_to_be_valid_utf8() {
    let scratch = Scratch::holding(in_bytes(936, "谢谢"));
    in_page(936, || fputs(&units("中文"), &mut scratch.open("a")).unwrap());
    assert_eq!(scratch.bytes(), in_bytes(936, "谢谢中文"));
}

#[test]
fn double_byte_text_that_is_also_valid_utf8_reads_as_the_page() {
    for word in
        ["目录", "模式", "状态", "系统", "平台", "学校", "图片", "小时", "位图", "每页", "一"]
    {
        for line in [format!("dir={word}\n"), word.into(), format!("{word}=1\n{word}=2")] {
            let bytes = in_bytes(936, &line);
            assert!(str::from_utf8(&bytes).is_ok(), "{word} is no test");
            let scratch = Scratch::holding(bytes);
            assert_eq!(in_page(936, || read_wide(&mut scratch.open("r"))), line);
        }
    }
}

#[test]
fn utf8_in_any_language_reads_as_utf8_under_any_page() {
    let words = "Grüße café Привет é þú Timișoara ĝi Hawaiʻi oʻzbek այն Қазақ người ελλάδα שלום پاکستان 10μm ½ 表 😀";
    for word in words.split(' ') {
        let scratch = Scratch::holding(format!("a={word}\n"));
        for page in [1252, 1251, 932, 936, 949, 950] {
            assert_eq!(in_page(page, || read_wide(&mut scratch.open("r"))), format!("a={word}\n"));
        }
    }
}

#[test]
fn a_stated_page_decides_for_both_widths() {
    let (scratch, gbk) = (Scratch::new(), CodePage::new(936).unwrap());
    let open = |mode| {
        let mut file = scratch.open(mode);
        file.set_code_page(gbk).unwrap();
        file
    };
    in_page(UTF8, || {
        fputws(text!("谢"), &mut open("w")).unwrap();
        fputs("谢".as_bytes(), &mut open("a")).unwrap();
        assert_eq!(scratch.bytes(), b"\xd0\xbb\xd0\xbb");
        assert_eq!(read_wide(&mut open("r")), "谢谢");
        assert_eq!(io::read_to_string(open("r")).unwrap(), "谢谢");
    });
    std::fs::write(&scratch.0, "\u{feff}é").unwrap();
    assert_eq!(read_wide(&mut open("r")), "é");
    assert_eq!(scratch.open("rb").set_code_page(gbk).map_err(Errno::from), Err(EINVAL));
}

#[test]
fn a_named_locale_gives_the_page_of_plain_text() {
    let mut command = crate::standard::child(|| {
        _setmbcp(1252).unwrap();
        setlocale(LC_ALL, b"Japanese").unwrap();
        let scratch = Scratch::holding(b"\x95\x5c");
        fputws(text!("ソ"), &mut scratch.open("a")).unwrap();
        assert_eq!(scratch.bytes(), b"\x95\x5c\x83\x5c");
        assert_eq!(read_wide(&mut scratch.open("r")), "表ソ");

        fputws(text!("表"), &mut scratch.open("w")).unwrap();
        assert_eq!(scratch.bytes(), "表".as_bytes());
        assert_eq!(read_wide(&mut scratch.open("r")), "表");

        let mut line = [0; 8];
        fgetws(&mut line, &mut io::stdin()).unwrap();
        assert_eq!(TStringW::from(&line), text!("表"));
    });
    crate::standard::run(&mut command, b"\x95\x5c");
}

#[test]
fn a_lossy_file_reads_on() {
    for (bytes, wide, narrow) in [
        (&b"\xef\xbb\xbfa\xffb\xe2\x82c"[..], "a\u{fffd}b\u{fffd}c", &b"a?b?c"[..]),
        (b"\xff\xfea\0\0\xd8\x68\x88b", "a\u{fffd}表\u{fffd}", b"a???"),
    ] {
        let scratch = Scratch::holding(bytes);
        in_page(1252, || {
            let mut file = scratch.open("r");
            file.set_lossy(true);
            assert_eq!(read_wide(&mut file), wide);
            assert!(!ferror(&file));
            file.rewind().unwrap();
            let read: Vec<u8> = std::iter::from_fn(|| fgetc(&mut file).unwrap()).collect();
            assert_eq!(read, narrow);
        });
    }
}
