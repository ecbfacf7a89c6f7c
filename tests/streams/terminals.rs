//! Standard streams at a terminal, and those that become one or stop being one while the program runs.

#[cfg(target_os = "linux")]
mod system {
    use std::fs::File;
    use std::io::Write;
    use std::os::fd::{AsRawFd, FromRawFd};

    pub const INPUT: i32 = 0;
    pub const OUTPUT: i32 = 1;

    pub fn redirect(stream: i32, to: &File) {
        // SAFETY: nothing owns the descriptor of a standard stream.
        assert_eq!(unsafe { libc::dup2(to.as_raw_fd(), stream) }, stream);
    }

    pub struct Terminal {
        user: File,
        pub input: File,
        pub output: File,
    }

    impl Terminal {
        pub fn new() -> Self {
            use std::ptr::{null, null_mut};

            let mut user = 0;
            let mut program = 0;
            // SAFETY: the last three pointers may be null, and the two descriptors are new.
            let [user, input] = unsafe {
                assert_eq!(libc::openpty(&mut user, &mut program, null_mut(), null(), null()), 0);
                [user, program].map(|descriptor| File::from_raw_fd(descriptor))
            };
            Self { user, output: input.try_clone().unwrap(), input }
        }

        pub fn type_line(&mut self, line: &str) {
            writeln!(self.user, "{line}").unwrap();
        }

        /// What it shows, up to the first `]`.
        pub fn shown(&mut self) -> String {
            String::from_utf8_lossy(&crate::standard::wait_for("]", &mut self.user)).into()
        }
    }
}

#[cfg(windows)]
mod system {
    use std::fs::File;
    use std::os::windows::io::{AsRawHandle, RawHandle};

    pub const INPUT: i32 = -10;
    pub const OUTPUT: i32 = -11;

    #[repr(C)]
    struct KeyEvent {
        kind: u32,
        is_down: i32,
        repeats: u16,
        key: u16,
        scan_code: u16,
        unit: u16,
        modifiers: u32,
    }

    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn FreeConsole() -> i32;
        safe fn AllocConsole() -> i32;
        safe fn GetStdHandle(stream: i32) -> RawHandle;
        fn SetStdHandle(stream: i32, handle: RawHandle) -> i32;
        safe fn WriteConsoleInputW(to: RawHandle, event: &KeyEvent, one: u32, n: &mut u32) -> i32;
        fn ReadConsoleOutputCharacterW(
            console: RawHandle,
            text: *mut u16,
            len: u32,
            place: u32,
            read: &mut u32,
        ) -> i32;
    }

    pub fn redirect(stream: i32, to: &File) {
        // SAFETY: the tests keep the file open while they use the stream.
        assert_ne!(unsafe { SetStdHandle(stream, to.as_raw_handle()) }, 0);
    }

    pub struct Terminal {
        pub input: File,
        pub output: File,
    }

    impl Terminal {
        /// A new console, which leaves the standard streams as they are.
        pub fn new() -> Self {
            let before = [INPUT, OUTPUT, -12].map(|stream| (stream, GetStdHandle(stream)));
            FreeConsole();
            assert_ne!(AllocConsole(), 0);
            for (stream, handle) in before {
                // SAFETY: the handle is still open.
                unsafe { SetStdHandle(stream, handle) };
            }
            let open = |name| File::options().read(true).write(true).open(name).unwrap();
            Self { input: open("CONIN$"), output: open("CONOUT$") }
        }

        pub fn type_line(&mut self, line: &str) {
            const ENTER: u16 = 13;

            for unit in line.encode_utf16().chain([ENTER]) {
                let key = if unit == ENTER { ENTER } else { 0 };
                let event = KeyEvent {
                    kind: 1,
                    is_down: 1,
                    repeats: 1,
                    key,
                    scan_code: 0,
                    unit,
                    modifiers: 0,
                };
                assert_ne!(WriteConsoleInputW(self.input.as_raw_handle(), &event, 1, &mut 0), 0);
            }
        }

        /// What its first line shows.
        pub fn shown(&mut self) -> String {
            let mut line = [0; 80];
            let console = self.output.as_raw_handle();
            // SAFETY: the length is the buffer's.
            let read =
                unsafe { ReadConsoleOutputCharacterW(console, line.as_mut_ptr(), 80, 0, &mut 0) };
            assert_ne!(read, 0);
            String::from_utf16_lossy(&line).trim_end().into()
        }
    }
}

#[cfg(windows)]
pub use system::Terminal;

in_every_mode! {
    use std::fs::File;
    use std::io;

    use super::system::{INPUT, OUTPUT, Terminal, redirect};
    use crate::standard::{child, run};
    use crate::{Scratch, in_page, units};

    #[test]
    fn text_is_converted_for_a_terminal() {
        run(&mut child(|| in_page(932, || {
            let mut terminal = Terminal::new();
            redirect(OUTPUT, &terminal.output);
            _tprintf!("[%s", &units::<TCHAR>("§"));
            // In page 932 the second byte of this letter is ASCII.
            for &unit in units::<TCHAR>("Р").as_slice() {
                _tprintf!("%c", unit);
            }
            let malformed = match_mode! { unicode => { 0xd800 } _ => { 0x95 } };
            assert_eq!(_putts(&[malformed, text!(' '), text!(']')]), 0);
            assert_eq!(terminal.shown(), "[§Р\u{fffd} ]");
        })), b"");
    }

    #[test]
    fn output_follows_the_stream_to_a_terminal_and_back() {
        run(&mut child(|| in_page(1252, || {
            let word = units::<TCHAR>("café");
            let scratch = Scratch::new();
            let file = File::create(&scratch.0).unwrap();
            let mut terminal = Terminal::new();
            for to in [&file, &terminal.output, &file, &terminal.output] {
                redirect(OUTPUT, to);
                assert_eq!(_tprintf!("%s", &word), 4);
            }
            _puttchar(']');
            assert_eq!(terminal.shown(), "cafécafé]");
            let in_file = if MODE == Mode::Unicode { "café".as_bytes() } else { b"caf\xe9" };
            assert_eq!(scratch.bytes(), in_file.repeat(2));
        })), b"");
    }

    #[test]
    fn input_follows_the_stream_to_a_terminal_and_back() {
        run(&mut child(|| in_page(1252, || {
            let scratch = Scratch::holding(b"caf\xe9\n");
            let mut terminal = Terminal::new();
            for _ in 0..2 {
                terminal.type_line("café");
                for from in [&File::open(&scratch.0).unwrap(), &terminal.input] {
                    redirect(INPUT, from);
                    let mut line = [0; 8];
                    _getts_s(&mut line).unwrap();
                    assert_eq!(TString::from(&line), units::<TCHAR>("café"));
                }
            }
        })), b"");
    }

    #[test]
    fn a_terminal_ignores_the_stated_page() {
        run(&mut child(|| in_page(1252, || {
            let mut terminal = Terminal::new();
            io::stdout().set_code_page(CodePage::new(850).unwrap()).unwrap();
            redirect(OUTPUT, &terminal.output);
            _tprintf!("%s]", &units::<TCHAR>("é€"));
            assert_eq!(terminal.shown(), "é€]");
        })), b"");
    }
}
