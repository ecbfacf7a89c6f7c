//! strsafe's `Gets` routines. Each test runs itself again, with its input piped in.

use std::io::Write;
use std::process::{Command, Stdio};
use std::{env, thread};

/// Runs `body` in a process whose standard input is `input`.
fn with_input(input: &str, body: impl FnOnce()) {
    const PIPED: &str = "TCHAR_TEST_INPUT_IS_PIPED";
    if env::var_os(PIPED).is_some() {
        return crate::in_page(65001, body);
    }
    let mut child = Command::new(env::current_exe().unwrap())
        .args(["--exact", thread::current().name().unwrap()])
        .env(PIPED, "1")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let report = String::from_utf8_lossy(&child.wait_with_output().unwrap().stdout).into_owned();
    assert!(report.contains("ok. 1 passed"), "{report}");
}

in_every_mode! {
    use super::with_input;

    fn line(size: usize) -> Result<String, HResult> {
        let mut dest = vec![9; size];
        let result = StringCchGets(&mut dest);
        assert!(size == 0 || dest.contains(&0));
        result.map(|()| TStr::from_buffer(&dest).unwrap().to_string())
    }

    #[test]
    fn lines_come_without_their_newlines() {
        with_input("It is raining.\r\n\nlast", || {
            for expected in ["It is raining.", "", "last"] {
                assert_eq!(line(99).as_deref(), Ok(expected));
            }
            assert_eq!(line(99), Err(STRSAFE_E_END_OF_FILE));
        });
    }

    #[test]
    fn a_long_line_comes_in_pieces_of_whole_characters() {
        with_input("abcde😀\n", || {
            assert_eq!(line(0), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
            assert_eq!(line(1), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
            assert_eq!(line(4).as_deref(), Ok("abc"));
            assert_eq!(line(4).as_deref(), Ok("de"));
            assert_eq!(line(2), Err(STRSAFE_E_INSUFFICIENT_BUFFER));
            assert_eq!(line(9).as_deref(), Ok("😀"));
        });
    }

    #[test]
    fn the_ex_forms_report_and_obey_the_flags() {
        with_input("ab\nc\n", || {
            let (mut dest, mut end, mut left) = (text_buf!("####"), 9, 9);
            assert_eq!(StringCbGetsEx(&mut dest, Some(&mut end), Some(&mut left), STRSAFE_FILL_BYTE(0)), S_OK);
            assert_eq!((dest, end, left), (text_buf!("ab", 5), 2, 3 * size_of::<TCHAR>()));
            assert_eq!(StringCchGetsEx(&mut dest, None, None, 0x2000), Err(STRSAFE_E_INVALID_PARAMETER));
            assert_eq!((StringCbGets(&mut dest), dest), (S_OK, text_buf!("c", 5)));
            let result = StringCchGetsEx(&mut dest, Some(&mut end), Some(&mut left), 0);
            assert_eq!((result, dest[0], end, left), (Err(STRSAFE_E_END_OF_FILE), 0, 0, 5));
        });
    }
}
