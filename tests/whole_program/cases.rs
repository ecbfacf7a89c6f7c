//! Each program, and what it must print.

use std::ffi::c_char;
use std::sync::{Mutex, mpsc};
use std::time::Duration;
use std::{env, fs, io, process, thread};

use tchar::*;

use crate::{Case, Program};

mod c {
    use super::c_char;

    unsafe extern "C" {
        pub safe fn atexit(handler: extern "C" fn()) -> i32;
        pub safe fn exit(code: i32) -> !;
        pub safe fn putchar(byte: i32) -> i32;
        pub fn perror(prefix: *const c_char);
    }

    pub fn print(text: &str) {
        text.bytes().for_each(|byte| _ = putchar(byte.into()));
    }
}

pub const CASES: &[Case] = &[
    Case {
        name: "text_keeps_its_order_with_cs_and_rusts",
        program: || {
            _tprintf!("1\n");
            c::print("2\n");
            _tprintf!("3");
            c::print("4");
            _puttchar('5');
            print!("6");
            _putts(text!("7"));
            c::print("8");
            0
        },
        test: |program| assert_eq!(program.end().output, "1\n2\n34567\n8"),
    },
    Case {
        name: "errors_keep_their_order_with_cs",
        program: || {
            // SAFETY: the text is terminated.
            unsafe { c::perror(c"first".as_ptr()) };
            _ftprintf!(&mut io::stderr(), "second").unwrap();
            0
        },
        test: |program| {
            let errors = program.end().errors;
            assert!(errors.starts_with("first: ") && errors.ends_with("\nsecond"), "{errors}");
        },
    },
    Case {
        name: "partial_lines_outlive_cs_exit",
        program: || {
            print_partial_lines();
            c::exit(0)
        },
        test: expect_partial_lines,
    },
    Case {
        name: "partial_lines_outlive_a_lock_that_is_held_at_the_end",
        program: || {
            print_partial_lines();
            lock_stdout_elsewhere();
            0
        },
        test: expect_partial_lines,
    },
    Case {
        name: "a_buffer_outlives_process_exit_whoever_holds_the_lock",
        program: || {
            setvbuf(&mut io::stdout(), None, _IOFBF, BUFSIZ).unwrap();
            print_partial_lines();
            lock_stdout_elsewhere();
            process::exit(0)
        },
        test: expect_partial_lines,
    },
    Case {
        name: "returning_runs_cs_exit_handlers_once_and_in_order",
        program: || {
            extern "C" fn last() {
                _tprintf!("5");
                c::print("6");
            }
            extern "C" fn first() {
                c::print("4");
            }
            c::atexit(last);
            c::atexit(first);
            c::print("1");
            _tprintf!("2");
            print!("3");
            300
        },
        test: |program| {
            let ended = program.end();
            assert_eq!(ended.output, "123456");
            assert_eq!(ended.code, if cfg!(windows) { 300 } else { 300 % 256 });
        },
    },
    Case {
        name: "what_an_exit_handler_writes_is_kept",
        program: || {
            static LOG: Mutex<Option<FILE>> = Mutex::new(None);
            /// It runs after the files are flushed, since it was there before them.
            extern "C" fn handler() {
                let mut late = open_log(process::id(), "late");
                for file in [LOG.lock().unwrap().as_mut().unwrap(), &mut late] {
                    "bc".chars().for_each(|letter| _fputtc(letter, file).unwrap());
                }
                std::mem::forget(late);
                _tprintf!("2");
            }
            c::atexit(handler);
            setvbuf(&mut io::stdout(), None, _IOFBF, BUFSIZ).unwrap();
            _tprintf!("1");
            _fputtc('a', LOG.lock().unwrap().insert(open_log(process::id(), "early"))).unwrap();
            0
        },
        test: |program| {
            let id = program.0.id();
            assert_eq!(program.end().output, "12");
            let logs = ["early", "late"].map(|name| {
                let text = fs::read_to_string(log_path(id, name)).unwrap();
                fs::remove_file(log_path(id, name)).unwrap();
                text
            });
            assert_eq!(logs, ["abc", "bc"]);
        },
    },
    Case {
        name: "reading_starts_no_thread",
        program: || {
            let before = next_thread_number();
            while _tprintf!("?") == 1 && _getts_s(&mut [0; 8]).unwrap().is_some() {}
            next_thread_number() - before - 1
        },
        test: |mut program| {
            (0..200).for_each(|_| program.answer("?", "line\n"));
            assert_eq!(program.end().code, 0);
        },
    },
    Case {
        name: "a_prompt_of_rusts_or_cs_shows_before_each_answer",
        program: || {
            print!("name? ");
            _getts_s(&mut [0; 8]).unwrap().unwrap();
            c::print("age? ");
            _gettchar().unwrap().unwrap();
            _getts_s(&mut [0; 8]).unwrap().unwrap();
            thread::spawn(|| ()).join().unwrap();
            // The system lists a thread for a moment after it is joined.
            thread::sleep(Duration::from_millis(500));
            print!("again? ");
            _getts_s(&mut [0; 8]).unwrap().unwrap();
            0
        },
        test: |mut program| {
            for prompt in ["name? ", "age? ", "again? "] {
                program.answer(prompt, "x\n");
            }
            assert_eq!(program.end().code, 0);
        },
    },
    Case {
        name: "reading_does_not_wait_for_the_lock_of_standard_output",
        program: || {
            _tprintf!("name? ");
            lock_stdout_elsewhere();
            _getts_s(&mut [0; 8]).unwrap().unwrap() as i32
        },
        test: |mut program| {
            program.answer("name? ", "abc\n");
            assert_eq!(program.end().code, 3);
        },
    },
];

fn print_partial_lines() {
    (0..100).for_each(|number| _ = _tprintf!("%d,", number));
    _puttchar('.');
}

fn expect_partial_lines(program: Program) {
    let numbers: String = (0..100).map(|number| format!("{number},")).collect();
    assert_eq!(program.end().output, numbers + ".");
}

/// Leaves another thread holding the lock of standard output for ever.
fn lock_stdout_elsewhere() {
    let (locked, is_locked) = mpsc::channel();
    thread::spawn(move || {
        let _lock = io::stdout().lock();
        locked.send(()).unwrap();
        thread::sleep(Duration::MAX);
    });
    is_locked.recv().unwrap();
}

/// Starts a thread. `std` numbers them in turn.
fn next_thread_number() -> i32 {
    let id = format!("{:?}", thread::spawn(|| thread::current().id()).join().unwrap());
    id.trim_matches(|character: char| !character.is_ascii_digit()).parse().unwrap()
}

fn log_path(process: u32, name: &str) -> std::path::PathBuf {
    env::temp_dir().join(format!("tchar-program-{process}-{name}"))
}

fn open_log(process: u32, name: &str) -> FILE {
    _tfopen(&TString::try_from(&log_path(process, name)).unwrap(), text!("w")).unwrap()
}
