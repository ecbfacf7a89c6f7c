//! Windows' devices and named pipes, which Microsoft's `fopen` opens as it does files.

use std::fs::File;
use std::os::windows::io::{FromRawHandle, RawHandle};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use tchar::runtime::TStringW;

pub const INBOUND: u32 = 1;
const OUTBOUND: u32 = 2;
const DUPLEX: u32 = 3;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn CreateNamedPipeW(
        name: *const u16,
        direction: u32,
        kind: u32,
        instances: u32,
        out_size: u32,
        in_size: u32,
        timeout: u32,
        security: usize,
    ) -> RawHandle;
}

/// The name and the server's end of a pipe that takes one client, so that a mere look uses it up.
pub fn pipe(direction: u32) -> (String, File) {
    static COUNT: AtomicU32 = AtomicU32::new(0);
    let name = format!(r"\\.\pipe\tchar-{}-{}", std::process::id(), COUNT.fetch_add(1, Relaxed));
    let wide: TStringW = name.parse().unwrap();
    // SAFETY: the name is terminated, and the handle is new.
    unsafe {
        let handle = CreateNamedPipeW(wide.as_ptr(), direction, 0, 1, 4096, 4096, 0, 0);
        assert_ne!(handle as isize, -1);
        (name, File::from_raw_handle(handle))
    }
}

in_every_mode! {
    use std::io::{self, Write};

    use super::{DUPLEX, INBOUND, OUTBOUND, pipe};
    use crate::standard::{child, run};
    use crate::terminals::Terminal;
    use crate::{Scratch, in_page, units};

    fn open(name: &str, mode: &str) -> FILE {
        _tfopen(&units::<TCHAR>(name), &units::<TCHAR>(mode))
            .unwrap_or_else(|error| panic!("{name}, {mode}: {error}"))
    }

    #[test]
    fn nul_takes_text_in_each_mode() {
        for name in ["NUL", "nul", r"\\.\NUL"] {
            for mode in ["w", "wb", "w+", "a", "ab", "a+", "r+", "w, ccs=UTF-8"] {
                let mut file = open(name, mode);
                _fputts(text!("gone\n"), &mut file).unwrap();
                fclose(file).unwrap();
            }
        }
    }

    #[test]
    fn a_pipe_is_opened_once_and_takes_text() {
        let one_way = ["w", "a"].map(|mode| (INBOUND, mode));
        for (direction, mode) in ["w", "a", "w+", "a+", "r+"].map(|mode| (DUPLEX, mode)).into_iter().chain(one_way) {
            let (name, server) = pipe(direction);
            let mut file = open(&name, mode);
            _fputts(text!("one\n"), &mut file).unwrap();
            fclose(file).unwrap();
            assert_eq!(io::read_to_string(server).unwrap(), "one\r\n", "{mode}");
        }
    }

    #[test]
    fn a_pipe_is_read_no_further_than_its_line() {
        let (name, mut server) = pipe(OUTBOUND);
        let mut file = open(&name, "r");
        server.write_all(b"one\r\n").unwrap();
        assert_eq!(_fgetts(&mut [0; 8], &mut file).unwrap(), Some(4));
    }

    #[test]
    fn a_console_shows_the_text_whatever_its_page() {
        run(&mut child(|| in_page(1252, || {
            let mut terminal = Terminal::new();
            let modes = ["w", "a", "w, ccs=UTF-16LE", "a, ccs=UTF-8"];
            for (name, mode) in modes.into_iter().flat_map(|mode| [("CON", mode), ("CONOUT$", mode)]) {
                let mut file = open(name, mode);
                _fputts(&units::<TCHAR>("é€"), &mut file).unwrap();
                file.set_code_page(CodePage::new(850).unwrap()).unwrap();
                _fputtc('.', &mut file).unwrap();
                fclose(file).unwrap();
            }
            open("CONOUT$", "wb").write_all(b"bytes").unwrap();
            assert_eq!(terminal.shown(), "é€.".repeat(8) + "bytes");
        })), b"");
    }

    #[test]
    fn a_keyboard_that_is_opened_for_update_is_read() {
        run(&mut child(|| {
            let mut terminal = Terminal::new();
            let mut keyboard = open("CONIN$", "r+");
            terminal.type_line("yes");
            let mut line = [0; 8];
            _fgetts(&mut line, &mut keyboard).unwrap();
            assert_eq!(line.as_tstr(), "yes\n");
        }), b"");
    }

    #[test]
    fn two_that_append_to_a_file_do_not_overwrite_each_other() {
        let scratch = Scratch::new();
        let mut files = [scratch.open("a"), scratch.open("a+")];
        for (index, letter) in "abcd".chars().enumerate() {
            _fputtc(letter, &mut files[index % 2]).unwrap();
            fflush(&mut files[index % 2]).unwrap();
        }
        assert_eq!(scratch.bytes(), b"abcd");
    }
}
