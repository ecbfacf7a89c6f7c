//! Text to files and to other writers.

in_every_mode! {
    use std::io::{self, ErrorKind, Read, Write};

    use crate::{Scratch, UTF8, in_page, marked, native, units};

    #[test]
    fn ccs_writes_a_mark_and_converts_from_the_active_page() {
        let [utf8, utf16, _] = marked("表 7\r\n");
        for (mode, expected) in [("w, ccs=UTF-8", &utf8), ("a, ccs=UTF-16LE", &utf16), ("w, ccs=UNICODE", &utf16)] {
            let scratch = Scratch::new();
            in_page(932, || _ftprintf!(&mut scratch.open(mode), "%s %d\n", "表", 7).unwrap());
            assert_eq!(&scratch.bytes(), expected);
        }
    }

    #[test]
    fn appended_text_follows_the_mark_that_is_there() {
        for (before, after) in marked("a").into_iter().zip(marked("aソ\r\n")) {
            for mode in ["at", "a+t", "a, ccs=UTF-8"] {
                let scratch = Scratch::holding(&before);
                in_page(932, || _fputts(&units("ソ\n"), &mut scratch.open(mode)).unwrap());
                assert_eq!(scratch.bytes(), after);
            }
        }
    }

    #[test]
    fn updating_removes_a_final_ctrl_z_but_not_half_a_character() {
        for (before, after) in marked("：").into_iter().zip(marked("：a")) {
            for end in [&b""[..], b"\x1a"] {
                let scratch = Scratch::holding([&before, end].concat());
                assert_eq!(io::read_to_string(scratch.open("r")).unwrap(), "：");
                _fputtc('a', &mut scratch.open("a+")).unwrap();
                assert_eq!(scratch.bytes(), after);
            }
        }
    }

    #[test]
    fn plain_files_and_other_writers_get_narrow_text_unchanged_and_wide_as_utf8() {
        let expected = if MODE == Mode::Unicode { "表".as_bytes() } else { b"\x95\x5c" };
        let (scratch, mut vector, mut array) = (Scratch::new(), Vec::new(), [0; 4]);
        in_page(932, || {
            _fputts(&units("表"), &mut scratch.open("w")).unwrap();
            _fputtc('表', &mut vector as &mut dyn Write).unwrap();
            _ftprintf!(&mut &mut array[..], "%s", "表").unwrap();
        });
        assert_eq!([&scratch.bytes(), &vector, &array[..expected.len()]], [expected; 3]);
    }

    #[test]
    fn lines_end_as_the_mode_says() {
        let binary = if MODE == Mode::Unicode { "a\0\n\0" } else { "a\n" };
        for (mode, expected) in [("w", native("a\n").as_str()), ("wt", "a\r\n"), ("wb", binary)] {
            let scratch = Scratch::new();
            // A borrowed file is still known for a file.
            _fputts(text!("a\n"), &mut &mut scratch.open(mode)).unwrap();
            assert_eq!(scratch.bytes(), expected.as_bytes());
        }
    }

    #[test]
    fn a_character_may_come_unit_by_unit() {
        let scratch = Scratch::new();
        in_page(UTF8, || {
            let mut file = scratch.open("w, ccs=UTF-16LE");
            for &unit in units::<TCHAR>("😀").as_slice() {
                _fputtc(unit, &mut file).unwrap();
            }
            for &unit in units::<TCHAR>("𠀋").as_slice() {
                _ftprintf!(&mut file, "%c", unit).unwrap();
            }
            "é".bytes().for_each(|byte| file.write_all(&[byte]).unwrap());
            _fputtc(units::<TCHAR>("😀")[0], &mut file).unwrap();
            assert_eq!(Errno::from(fclose(file).unwrap_err()), EILSEQ);
        });
        assert_eq!(scratch.bytes(), marked("😀𠀋é")[1]);
    }

    #[test]
    fn a_fault_deep_in_long_text_has_its_position_also_in_a_boxed_file() {
        in_page(UTF8, || {
            let sound = format!("a{}", "😀".repeat(400));
            let mut text = units::<TCHAR>(&sound).into_vec();
            text.extend([text[1], text!('b')]);
            let scratch = Scratch::new();
            let error = _fputts(&text, &mut Box::new(scratch.open("w, ccs=UTF-16LE"))).unwrap_err();
            assert_eq!(error.downcast::<TextError>().unwrap().position(), text.len() - 2);
            assert_eq!(scratch.bytes(), marked(&sound)[1]);
        });
    }

    #[test]
    fn malformed_text_is_written_up_to_the_fault() {
        in_page(UTF8, || {
            let half = units::<TCHAR>("😀")[0];
            for text in [[text!('a'), half, text!('b')], [text!('a'), half, 0]] {
                let scratch = Scratch::new();
                let error = _fputts(&text, &mut scratch.open("w, ccs=UTF-8")).unwrap_err();
                assert_eq!(error.downcast::<TextError>().unwrap().position(), 1);
                assert_eq!(scratch.bytes(), marked("a")[0]);
            }
        });
    }

    #[test]
    fn a_failed_write_is_an_error() {
        let error = _ftprintf!(&mut &mut [0_u8; 2][..], "%d", 123).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::WriteZero);

        let (reader, mut writer) = io::pipe().unwrap();
        drop(reader);
        // Another test's child process may hold the reading end for a moment.
        assert!((0..100_000).any(|_| _fputts(text!("more"), &mut writer).is_err()));

        let scratch = Scratch::holding("a");
        assert_eq!(_fputtc('b', &mut scratch.open("r")).map_err(Errno::from), Err(EBADF));
        assert_eq!(_fgettc(&mut scratch.open("a")).map_err(Errno::from), Err(EBADF));
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn fclose_reports_a_full_disk() {
        let mut file = _tfopen(text!("/dev/full"), text!("w")).unwrap();
        _fputts(text!("a"), &mut file).unwrap();
        assert_eq!(fclose(file).map_err(Errno::from), Err(ENOSPC));
    }

    #[test]
    fn a_wrong_format_writes_nothing() {
        let (mut out, format) = (Vec::new(), units::<TCHAR>("a%s"));
        assert_eq!(_ftprintf!(&mut out, &format, 1).unwrap_err().kind(), ErrorKind::InvalidInput);
        assert_eq!(out, b"");
    }

    #[test]
    fn reads_and_writes_take_turns_without_a_seek() {
        let scratch = Scratch::holding(&marked("one\r\ntwo\r\nsix")[2]);
        let mut file = scratch.open("r+t");
        _fgetts(&mut [0; 8], &mut file).unwrap();
        _fputts(text!("TWO\n"), &mut file).unwrap();
        let mut rest = String::new();
        file.read_to_string(&mut rest).unwrap();
        write!(file, "!").unwrap();
        fclose(file).unwrap();
        assert_eq!((rest.as_str(), &scratch.bytes()), ("six", &marked("one\r\nTWO\r\nsix!")[2]));
    }
}
