//! A `FileOrStd` is treated as the stream that it holds.

in_every_mode! {
    use std::io::{self, Read, Write};

    use crate::standard::{child, run};
    use crate::{Scratch, UTF8, in_bytes, in_page, marked, native, units};

    /// Writes `表ソ\n7ポ`, the last unit by unit, which only a file or a standard stream takes.
    fn write_sample(out: &mut impl Write) {
        _fputts(&units::<TCHAR>("表"), out).unwrap();
        _fputtc('ソ', out).unwrap();
        _ftprintf!(out, "\n%d", 7).unwrap();
        for &unit in units::<TCHAR>("ポ").as_slice() {
            _fputtc(unit, out).unwrap();
        }
        fflush(out).unwrap();
    }

    fn write_sample_thrice(mut out: FileOrStd) {
        in_page(932, || {
            write_sample(&mut out);
            write_sample(&mut &mut out);
            write_sample(&mut Box::new(out));
        });
    }

    /// Reads `表\n42x`.
    fn read_sample(input: &mut (impl InputStream + StdioStream)) {
        let mut line = [0; 8];
        let mut number = 0;
        _fgetts(&mut line, input).unwrap();
        assert_eq!(TString::from(&line), "表\n");
        _ungettc('1', input).unwrap();
        assert_eq!(_ftscanf!(input, "%d", &mut number).unwrap(), 1);
        assert_eq!(number, 142);
        assert_eq!(_fgettc(input).unwrap(), Some(text!('x')));
        assert!(!feof(input));
        assert_eq!(_fgettc(input).unwrap(), None);
        assert!(feof(input) && !ferror(input));
        clearerr(input);
        assert!(!feof(input));
    }

    #[test]
    fn a_file_is_written_in_its_encoding() {
        let scratch = Scratch::new();
        write_sample_thrice(scratch.open("w, ccs=UTF-16LE").into());
        assert_eq!(scratch.bytes(), marked(&"表ソ\r\n7ポ".repeat(3))[1]);

        let mut out = FileOrStd::from(scratch.open("w"));
        out.set_code_page(CodePage::new(932).unwrap()).unwrap();
        write_sample_thrice(out);
        assert_eq!(scratch.bytes(), in_bytes(932, &native("表ソ\n7ポ").repeat(3)));
    }

    #[test]
    fn a_file_is_read_in_its_encoding() {
        for bytes in marked("表\r\n42x") {
            let scratch = Scratch::holding(bytes);
            let open = || FileOrStd::from(scratch.open("r"));
            in_page(932, || {
                read_sample(&mut open());
                read_sample(&mut &mut open());
                read_sample(&mut Box::new(open()));
            });
            assert_eq!(io::read_to_string(open()).unwrap(), "表\n42x");
        }
    }

    #[test]
    fn a_file_keeps_its_buffer_and_its_failures() {
        let scratch = Scratch::new();
        let mut out = Box::new(FileOrStd::from(scratch.open("w")));
        write!(out, "a").unwrap();
        assert_eq!(scratch.bytes(), b"");
        setvbuf(&mut out, None, _IONBF, 0).unwrap();
        _fputtc('b', &mut out).unwrap();
        assert_eq!(scratch.bytes(), b"ab");
        out.close().unwrap();

        let mut input = FileOrStd::from(scratch.open("r"));
        assert_eq!(_fputts(text!("a"), &mut input).map_err(Errno::from), Err(EBADF));
        assert!(ferror(&input));

        let mut cut = FileOrStd::from(scratch.open("w, ccs=UTF-8"));
        in_page(UTF8, || _fputtc(units::<TCHAR>("😀").front(), &mut cut)).unwrap();
        assert_eq!(cut.close().map_err(Errno::from), Err(EILSEQ));
    }

    #[test]
    fn the_standard_outputs_get_their_own_text_in_order() {
        let mut command = child(|| {
            print!("<");
            write_sample_thrice(io::stdout().into());
            write!(FileOrStd::Stdout, "|").unwrap();
            print!(">");
            write_sample_thrice(io::stderr().into());
        });
        let output = run(&mut command, b"");
        let page = if MODE == Mode::Unicode { UTF8 } else { 932 };
        let sample = native("表ソ\n7ポ").repeat(3);
        assert_eq!(output.stdout, in_bytes(page, &format!("<{sample}|>")));
        assert!(output.stderr.ends_with(&in_bytes(page, &sample)));
    }

    #[test]
    fn setvbuf_and_fflush_reach_standard_outputs_own_buffer() {
        let mut command = child(|| {
            let mut out = Box::new(FileOrStd::Stdout);
            setvbuf(&mut out, None, _IOFBF, BUFSIZ).unwrap();
            _fputts(text!("b"), &mut out).unwrap();
            _tprintf!("c");
            println!("a");
            fflush(&mut out).unwrap();
            _fputtc('e', &mut out).unwrap();
            println!("d");
            out.close().unwrap();
            println!("f");
        });
        assert_eq!(run(&mut command, b"").stdout, b"a\nbcd\nef\n");
    }

    #[test]
    fn standard_input_is_read_in_its_encoding() {
        let mut command = child(|| in_page(932, || read_sample(&mut FileOrStd::from(io::stdin()))));
        for input in marked("表\r\n42x") {
            run(&mut command, &input);
        }
    }

    #[test]
    fn the_wrong_direction_is_an_error() {
        let mut command = child(|| {
            let mut input = FileOrStd::Stdin;
            assert_eq!(_fputts(text!("a"), &mut input).map_err(Errno::from), Err(EBADF));
            assert_eq!(_fputtc('a', &mut input).map_err(Errno::from), Err(EBADF));
            assert_eq!(_ftprintf!(&mut input, "%d", 1).map_err(Errno::from), Err(EBADF));
            assert!(ferror(&input) && ferror(&io::stdin()) && !ferror(&io::stdout()));
            clearerr(&mut input);
            fflush(&mut input).unwrap();
            for mut out in [FileOrStd::Stdout, FileOrStd::Stderr] {
                assert!(!ferror(&out));
                assert_eq!(_fgetts(&mut [0; 8], &mut out).map_err(Errno::from), Err(EBADF));
                assert_eq!(_fgettc(&mut out).map_err(Errno::from), Err(EBADF));
                assert_eq!(_ungettc('a', &mut out).map_err(Errno::from), Err(EBADF));
                assert_eq!(out.read(&mut [0]).map_err(Errno::from), Err(EBADF));
                assert!(ferror(&out) && !feof(&out) && !ferror(&input));
            }
            assert_eq!(io::read_to_string(input).unwrap(), "unread");
        });
        assert_eq!(run(&mut command, b"unread").stdout, b"");
    }
}
