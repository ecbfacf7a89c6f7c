//! Lines, units and fields from files.

in_every_mode! {
    use std::io::{ErrorKind, Read, Seek, SeekFrom};

    use crate::{Scratch, UTF8, fault, in_page, marked, units};

    fn pieces(file: &mut FILE, size: usize) -> Vec<String> {
        let mut buffer = vec![0; size];
        std::iter::from_fn(|| {
            let len = _fgetts(&mut buffer, file).unwrap()?;
            assert_eq!(len, _tcslen(&buffer));
            Some(TString::from(&buffer).try_to_string().unwrap())
        })
        .collect()
    }

    #[test]
    fn a_mark_decides_the_encoding_whatever_the_mode_says() {
        for (page, bytes) in [UTF8, 932].into_iter().flat_map(|p| marked("表\r\nb\rc\n\u{30bd}").map(|b| (p, b))) {
            let scratch = Scratch::holding(bytes);
            for mode in ["r", "rt", "r+", "a+", "r, ccs=UTF-8", "r, ccs=UTF-16LE", "r, ccs=UNICODE"] {
                let lines = in_page(page, || pieces(&mut scratch.open(mode), 80));
                assert_eq!(lines, ["表\n", "b\rc\n", "ソ"], "{mode}");
            }
        }
    }

    #[test]
    fn plain_text_is_in_the_active_page() {
        let scratch = Scratch::holding(b"\x95\x5c\r\n\x83\x5c");
        assert_eq!(in_page(932, || pieces(&mut scratch.open("r"), 80)), ["表\n", "ソ"]);
    }

    #[test]
    fn what_is_written_to_a_plain_file_reads_back_under_any_page() {
        for (page, text) in [(1252, "café\n"), (932, "表示\n"), (UTF8, "😀\n")] {
            let scratch = Scratch::new();
            in_page(page, || {
                _fputts(&units(text), &mut scratch.open("w")).unwrap();
                assert_eq!(pieces(&mut scratch.open("r"), 80), [text]);
            });
        }
    }

    #[test]
    fn a_character_is_never_split() {
        in_page(UTF8, || {
            let size = units::<TCHAR>("a😀").len();
            for bytes in marked("a😀b").into_iter().chain(["a😀b".into()]) {
                let scratch = Scratch::holding(bytes);
                assert_eq!(pieces(&mut scratch.open("r"), size), ["a", "😀", "b"]);

                let mut file = scratch.open("r");
                assert_eq!(_fgetts(&mut [0; 2], &mut file).unwrap(), Some(1));
                assert_eq!(_fgetts(&mut [0; 2], &mut file).unwrap_err().kind(), ErrorKind::InvalidInput);
                assert_eq!(pieces(&mut file, 80), ["😀b"]);
            }
        });
    }

    #[test]
    fn the_smallest_buffers_and_the_end_are_as_in_c() {
        let scratch = Scratch::holding("a\x1ab");
        let (mut file, mut line) = (scratch.open("r"), [7; 4]);
        assert_eq!(_fgetts(&mut [], &mut file).unwrap_err().kind(), ErrorKind::InvalidInput);
        assert_eq!((_fgetts(&mut line[..1], &mut file).unwrap(), line), (Some(0), [0, 7, 7, 7]));
        assert_eq!(_fgetts(&mut line, &mut file).unwrap(), Some(1));
        assert_eq!((_fgetts(&mut line, &mut file).unwrap(), line), (None, [97, 0, 7, 7]));
    }

    #[test]
    fn malformed_text_is_an_error_with_its_position_and_reading_goes_on() {
        let not_utf8 = TextErrorKind::Malformed(CodePage::UTF8);
        for (bytes, kind, position, rest) in [
            (&b"\xef\xbb\xbf\r\na\xffb"[..], not_utf8, 6, &["b"][..]),
            (b"\xef\xbb\xbf\na\xc3", not_utf8, 5, &[]),
            (b"\xff\xfe\n\0a\0\0\xd8b\0", TextErrorKind::MalformedWide, 6, &["b"]),
            (b"\xfe\xff\0\n\0a\xdc\0\0b", TextErrorKind::MalformedWide, 6, &["b"]),
            (b"\xff\xfe\n\0a\0b", TextErrorKind::MalformedWide, 6, &[]),
        ] {
            let scratch = Scratch::holding(bytes);
            let (mut file, mut line) = (scratch.open("r"), [0; 8]);
            _fgetts(&mut line, &mut file).unwrap();
            assert_eq!(fault(_fgetts(&mut line, &mut file).unwrap_err()), (kind, position, Some(2)));
            assert_eq!(_tcscmp(&line, text!("a")), 0);
            assert_eq!(_get_errno(), EILSEQ);
            assert_eq!(pieces(&mut file, 8), rest);
        }
    }

    #[test]
    fn a_character_that_the_page_lacks_is_an_error_only_when_narrow() {
        let scratch = Scratch::holding("\u{feff}a＂");
        let read = in_page(1252, || _fgetts(&mut [0; 8], &mut scratch.open("r"))).map_err(fault);
        let lacking = TextErrorKind::Unmappable('＂', CodePage::new(1252).unwrap());
        assert_eq!(read, if MODE == Mode::Unicode { Ok(Some(2)) } else { Err((lacking, 4, Some(1))) });
    }

    #[test]
    fn a_stray_lead_byte_keeps_its_newline() {
        let scratch = Scratch::holding(b"\x95\r\nb");
        in_page(932, || {
            let mut file = scratch.open("r");
            if MODE == Mode::Unicode {
                assert_eq!(fault(_fgettc(&mut file).unwrap_err()).1, 0);
            } else {
                assert_eq!(_fgettc(&mut file).unwrap(), Some(0x95));
            }
            assert_eq!(pieces(&mut file, 8), ["\n", "b"]);
        });
    }

    #[test]
    fn utf32_is_refused_by_name() {
        for bytes in [b"\xff\xfe\0\0a\0\0\0", b"\0\0\xfe\xff\0\0\0a"] {
            let error = _tfopen(&Scratch::holding(bytes).name(), text!("r")).unwrap_err();
            assert!(error.to_string().contains("UTF-32"));
        }
    }

    #[test]
    fn units_come_one_by_one_and_can_be_given_back() {
        let scratch = Scratch::holding(&marked("😀\r\n")[2]);
        in_page(UTF8, || {
            let mut file = scratch.open("r");
            let first = _fgettc(&mut file).unwrap().unwrap();
            _ungettc(first, &mut file).unwrap();
            assert_eq!(file.stream_position().unwrap(), 2);
            _ungettc('é', &mut file).unwrap();
            let read: Vec<TCHAR> = std::iter::from_fn(|| _gettc(&mut file).unwrap()).collect();
            assert_eq!(read, units::<TCHAR>("é😀\n").as_slice());
            assert_eq!((0..20).take_while(|_| _ungettc('x', &mut file).is_ok()).count(), 8);
        });
    }

    #[test]
    fn a_position_can_be_returned_to_and_a_rewind_skips_the_mark() {
        for bytes in marked("one\r\ntwo\r\n") {
            let scratch = Scratch::holding(bytes);
            let mut file = scratch.open("r");
            _fgetts(&mut [0; 8], &mut file).unwrap();
            let second = file.stream_position().unwrap();
            assert_eq!(pieces(&mut file, 8), ["two\n"]);
            file.seek(SeekFrom::Start(second)).unwrap();
            assert!(file.seek(SeekFrom::Current(-100)).is_err());
            assert_eq!(pieces(&mut file, 8), ["two\n"]);
            file.rewind().unwrap();
            assert_eq!(pieces(&mut file, 8), ["one\n", "two\n"]);
        }
    }

    #[test]
    fn read_gives_the_text_before_a_fault_and_then_the_fault() {
        let scratch = Scratch::holding(b"\xff\xfeh\0\xe9\0\r\0\n\0\0\xdc");
        let mut bytes = Vec::new();
        assert_eq!(fault(scratch.open("r").read_to_end(&mut bytes).unwrap_err()).1, 10);
        assert_eq!(bytes, "hé\n".as_bytes());
    }

    #[test]
    fn a_file_that_grows_can_be_read_on() {
        let scratch = Scratch::holding("");
        let mut file = scratch.open("r");
        assert_eq!(_fgettc(&mut file).unwrap(), None);
        _fputts(text!("a\n"), &mut scratch.open("a, ccs=UTF-16LE")).unwrap();
        assert_eq!(pieces(&mut file, 8), ["a\n"]);
        _fputts(text!("b\n"), &mut scratch.open("a")).unwrap();
        assert_eq!(pieces(&mut file, 8), ["b\n"]);
    }

    #[test]
    #[tchar]
    fn fields_are_scanned_and_the_rest_stays_unread() {
        let scratch = Scratch::holding(&marked("pears 12\r\n2.5x\r\n")[1]);
        let mut file = scratch.open("r");
        let (mut fruit, mut count, mut price) = (text_buf!("", 8), 0, 0.0_f64);
        assert_eq!(_ftscanf_s(&mut file, _T("%s %d"), &mut fruit, fruit.len(), &mut count).unwrap(), 2);
        assert_eq!(_ftscanf(&mut file, _T("%lf%d"), &mut price, &mut count).unwrap(), 1);
        assert_eq!((_tcscmp(&fruit, _T("pears")), count, price), (0, 12, 2.5));
        assert_eq!(_fgetts(&mut fruit, fruit.len(), &mut file).unwrap(), Some(2));
        assert_eq!(_ftscanf(&mut file, _T("%d"), &mut count).unwrap(), -1);
    }

    #[test]
    fn scanf_reports_malformed_text_and_not_an_end() {
        let scratch = Scratch::holding(b"\xef\xbb\xbf \xff");
        assert_eq!(fault(_ftscanf!(&mut scratch.open("r"), "%d", &mut 0).unwrap_err()).1, 4);
    }
}
