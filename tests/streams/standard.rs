//! What belongs to a whole process: the standard streams, the environment, the working directory.
//! Each test runs itself again as a child, which plays the program.

use std::io::{Read, Write};
use std::process::{self, Command, Output, Stdio};
use std::{env, io, thread};

/// Ends what the test harness prints in the child.
const START: &str = "<start>";

/// In the child, runs `program` and exits. In the test, gives the command that starts the child.
pub fn child(program: impl FnOnce()) -> Command {
    if env::var_os("TCHAR_CHILD").is_some() {
        print!("{START}");
        io::stdout().flush().unwrap();
        program();
        process::exit(0);
    }
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", thread::current().name().unwrap(), "--nocapture"]);
    command.env("TCHAR_CHILD", "1");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn after_start(printed: &[u8]) -> Vec<u8> {
    let start = printed.windows(START.len()).position(|bytes| bytes == START.as_bytes());
    printed[start.unwrap() + START.len()..].to_vec()
}

pub fn run(command: &mut Command, input: &[u8]) -> Output {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Output { stdout: after_start(&output.stdout), ..output }
}

/// Reads what the child prints until it has printed `awaited`.
pub fn wait_for(awaited: &str, printed: &mut impl Read) -> Vec<u8> {
    let mut seen = Vec::new();
    while !seen.ends_with(awaited.as_bytes()) {
        let mut byte = [0];
        printed.read_exact(&mut byte).unwrap();
        seen.extend(byte);
    }
    seen
}

in_every_mode! {
    use std::io::{self, Write};

    use super::{START, child, run, wait_for};
    use crate::{Scratch, UTF8, in_bytes, in_page, marked, native, units};

    #[test]
    fn a_pipe_gets_narrow_text_unchanged_and_wide_as_utf8() {
        let mut command = child(|| in_page(932, || {
            assert_eq!(_tprintf!("%s", "表"), units::<TCHAR>("表").len() as i32);
            assert_eq!(_puttchar('!'), 33);
            assert_eq!(_putts(text!("")), 0);
            assert_eq!(_tprintf_s!("%d\n", 5).unwrap(), 2);
            _tremove(text!("no such file")).unwrap_err();
            _tperror(text!("gone"));
            _tperror(text!(""));
        }));
        let output = run(&mut command, b"");
        let kanji = if MODE == Mode::Unicode { "表".as_bytes() } else { b"\x95\x5c" };
        assert_eq!(output.stdout, [kanji, native("!\n5\n").as_bytes()].concat());
        let errors = native("gone: No such file or directory\nNo such file or directory\n");
        assert!(output.stderr.ends_with(errors.as_bytes()));
    }

    #[test]
    fn a_copy_unit_by_unit_reads_any_marked_input() {
        let mut command = child(|| in_page(UTF8, || {
            while let Some(unit) = _gettchar().unwrap() {
                assert_ne!(_puttchar(unit), -1);
            }
        }));
        for input in marked("a😀\r\n表") {
            assert_eq!(run(&mut command, &input).stdout, native("a😀\n表").as_bytes());
        }
    }

    #[test]
    fn lines_and_fields_take_turns_with_rusts_own_reads() {
        let mut command = child(|| {
            let (mut line, mut number, mut rusts) = ([7; 4], 0, String::new());
            assert_eq!((_getts_s(&mut line).unwrap(), line), (Some(3), text_buf!("abc")));
            assert_eq!((_getts_s(&mut line).map_err(Errno::from), line[0]), (Err(ERANGE), 0));
            io::stdin().read_line(&mut rusts).unwrap();
            assert_eq!(rusts, "rust\n");
            assert_eq!((_tscanf!("%d", &mut number).unwrap(), number), (1, 42));
            assert_eq!(_fgetts(&mut line, &mut io::stdin().lock()).unwrap(), Some(2));
            assert_eq!(_getts_s(&mut line).unwrap(), Some(3));
            assert_eq!((_getts_s(&mut line).unwrap(), line[0]), (None, 0));
        });
        run(&mut command, b"abc\r\nabcd\nrust\n42x\nend");
    }

    #[test]
    fn a_prompt_shows_and_a_short_answer_is_not_waited_on() {
        let mut command = child(|| {
            _tprintf!("name? ");
            let len = _getts_s(&mut [0; 8]).unwrap().unwrap();
            _tprintf!("%zu units\n", len);
        });
        let mut program = command.spawn().unwrap();
        wait_for("name? ", program.stdout.as_mut().unwrap());
        program.stdin.as_mut().unwrap().write_all(b"\n").unwrap();
        wait_for("0 units", program.stdout.as_mut().unwrap());
        assert!(program.wait().unwrap().success());
    }

    #[test]
    fn a_closed_pipe_is_an_error_and_no_panic() {
        let mut command = child(|| {
            while _tprintf!("more\n") == 5 {}
            assert_eq!(_putts(text!("more")), -1);
            assert!(_tprintf_s!("more\n").is_err());
            assert!(cfg!(windows) || _get_errno() == EPIPE);
        });
        let mut program = command.spawn().unwrap();
        wait_for(START, &mut program.stdout.take().unwrap());
        assert!(program.wait().unwrap().success());
    }

    #[test]
    fn a_stated_page_gets_text_of_either_width() {
        let mut command = child(|| in_page(1252, || {
            io::stdout().set_code_page(CodePage::new(850).unwrap()).unwrap();
            FileOrStd::Stderr.set_code_page(CodePage::UTF8).unwrap();
            for buffering in [_IONBF, _IOFBF] {
                setvbuf(&mut io::stdout(), None, buffering, BUFSIZ).unwrap();
                assert_eq!(_tprintf!("%s\n", &units::<TCHAR>("café")), 5);
                assert_eq!((_putts(&units::<TCHAR>("1€ é")), _get_errno()), (-1, EILSEQ));
            }
            _fputts(&units::<TCHAR>("é€"), &mut io::stderr()).unwrap();
        }));
        let output = run(&mut command, b"");
        assert_eq!(output.stdout, in_bytes(850, &native("café\n1? é\n").repeat(2)));
        assert!(output.stderr.ends_with("é€".as_bytes()));
    }

    #[test]
    fn a_stated_page_takes_a_character_unit_by_unit() {
        let mut command = child(|| in_page(932, || {
            for page in [932, 936] {
                io::stdout().set_code_page(CodePage::new(page).unwrap()).unwrap();
                units::<TCHAR>("表a").as_slice().iter().for_each(|&unit| assert_ne!(_puttchar(unit), -1));
            }
        }));
        assert_eq!(run(&mut command, b"").stdout, [in_bytes(932, "表a"), in_bytes(936, "表a")].concat());
    }

    #[test]
    #[cfg(windows)]
    fn printing_leaves_the_last_error_alone() {
        run(&mut child(|| in_page(1252, || {
            let word = units::<TCHAR>("échec");
            let missing = std::fs::remove_file("no such file").unwrap_err();
            _putts(&word);
            assert_eq!(io::Error::last_os_error().raw_os_error(), missing.raw_os_error());
        })), b"");
    }

    #[test]
    fn a_variable_is_converted_or_an_error() {
        let mut command = child(|| {
            let name = text!("TCHAR_PLACE");
            in_page(932, || {
                let (value, mut buffer) = (units::<TCHAR>("表"), [7; 4]);
                assert_eq!(_tgetenv(name), Ok(Some(value.clone())));
                assert_eq!(_tgetenv_s(&mut [], name), Ok(value.len() + 1));
                assert_eq!(_tgetenv_s(&mut buffer[..value.len()], name), Err(ERANGE));
                assert_eq!(_tgetenv_s(&mut buffer, name), Ok(value.len() + 1));
                assert_eq!(TString::from(&buffer), value);
                assert_eq!((_tgetenv_s(&mut buffer, text!("TCHAR_UNSET")), buffer[0]), (Ok(0), 0));
            });
            assert_eq!(in_page(1252, || _tdupenv_s(name)).err(), (MODE != Mode::Unicode).then_some(EILSEQ));
            assert_eq!([text!(""), text!("A=B")].map(_tgetenv), [Ok(None), Ok(None)]);
        });
        run(command.env("TCHAR_PLACE", "表"), b"");
    }

    #[test]
    fn relative_names_follow_the_working_directory() {
        let mut command = child(|| {
            _tchdir(text!("inner")).unwrap();
            _fputts(text!("a"), &mut _tfopen(text!("made"), text!("w")).unwrap()).unwrap();
            assert_eq!(_tchdir(text!("inner")).map_err(Errno::from), Err(ENOENT));
        });
        let scratch = Scratch::new();
        std::fs::create_dir_all(scratch.0.join("inner")).unwrap();
        run(command.current_dir(&scratch.0), b"");
        assert!(scratch.0.join("inner/made").exists());
    }

    #[test]
    fn local_time_is_in_the_systems_zone() {
        let mut command = child(|| {
            for seconds in [1_610_000_000, 1_625_000_000] {
                let time = tm::local(std::time::UNIX_EPOCH + std::time::Duration::from_secs(seconds)).unwrap();
                let mut stamp = [0; 80];
                _tcsftime(&mut stamp, text!("%H %M %z %Z"), &time).unwrap();
                let (mut hour, mut minute, mut zone) = (0, 0, 0);
                assert_eq!(_stscanf!(&stamp, "%d %d %d", &mut hour, &mut minute, &mut zone), 3);
                let utc = (hour - zone / 100) * 60 + minute - zone % 100;
                assert_eq!(i32::rem_euclid(utc, 1440) as u64, seconds / 60 % 1440);
                _putts(&stamp);
            }
        });
        let output = run(command.env("TZ", "NST3:30NDT,M3.2.0,M11.1.0"), b"");
        assert_eq!(output.stdout, native("02 43 -0330 NST\n18 23 -0230 NDT\n").as_bytes());
    }
}
