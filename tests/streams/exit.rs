//! What is still buffered when a process ends, and threads that write a file meanwhile.

use std::process::Command;
use std::sync::{Mutex, mpsc};
use std::{env, mem, process, thread};

use tchar::unicode::*;

use crate::standard::{child, run};
use crate::{Scratch, in_page};

/// In the child, opens the file that the test named.
fn open(mode: &TStr) -> FILE {
    _tfopen(&TString::try_from(env::var_os("TCHAR_FILE").unwrap()).unwrap(), mode).unwrap()
}

/// Runs the child on a file that holds `before`, and gives what that holds afterwards.
fn file_after(command: &mut Command, before: &str) -> String {
    let scratch = Scratch::holding(before);
    run(command.env("TCHAR_FILE", &scratch.0), b"");
    String::from_utf8(scratch.bytes()).unwrap()
}

/// Ends the process as a C host does: Rust's runtime does not get to flush standard output.
fn exit_from_c() {
    unsafe extern "C" {
        safe fn exit(code: i32) -> !;
    }
    exit(0)
}

#[test]
fn exit_writes_a_file_that_is_still_open() {
    let mut command = child(|| {
        let mut file = open(text!("w"));
        _fputts(text!("é "), &mut file).unwrap();
        _fputtc('a', &mut file).unwrap();
        // Files that come and go must not push it off the list.
        (0..100).for_each(|_| drop(open(text!("r+"))));
        process::exit(0);
    });
    assert_eq!(file_after(&mut command, ""), "é a");
}

#[test]
fn exit_writes_a_file_in_a_static_that_is_locked() {
    static LOG: Mutex<Option<FILE>> = Mutex::new(None);

    let mut command = child(|| {
        let mut log = LOG.lock().unwrap();
        _ftprintf!(log.insert(open(text!("a"))), "%d", 2).unwrap();
        exit_from_c();
    });
    assert_eq!(file_after(&mut command, "1"), "12");
}

#[test]
fn exit_writes_a_byte_that_could_have_begun_a_utf8_character() {
    let mut command = child(|| {
        let mut file = open(text!("a"));
        in_page(1252, || tchar::runtime::fputc(0xe9_u8, &mut file).unwrap());
        mem::forget(file);
    });
    assert_eq!(file_after(&mut command, "\u{feff}caf"), "\u{feff}café");
}

#[test]
fn exit_writes_each_unit_once_while_another_thread_goes_on_writing() {
    let mut command = child(|| {
        let (written, has_written) = mpsc::channel();
        thread::spawn(move || {
            let mut file = open(text!("w"));
            for (count, digit) in ('0'..='9').cycle().enumerate() {
                _fputtc(digit, &mut file).unwrap();
                if count == 100_000 {
                    written.send(()).unwrap();
                }
            }
        });
        has_written.recv().unwrap();
        exit_from_c();
    });
    let text = file_after(&mut command, "");
    assert!(text.len() > 100_000 && text.chars().eq(('0'..='9').cycle().take(text.len())));
}

#[test]
#[cfg(any(windows, target_os = "linux"))]
fn exit_does_not_wait_for_ever_on_a_full_pipe() {
    use std::time::{Duration, Instant};

    let mut command = child(|| {
        // Nobody reads the pipe until the child has ended.
        #[cfg(windows)]
        let (name, _server) = crate::devices::pipe(crate::devices::INBOUND);
        #[cfg(unix)]
        let name = "/dev/stderr";
        let mut pipe = _tfopen(&name.parse::<TString>().unwrap(), text!("w")).unwrap();
        thread::spawn(move || _ftprintf!(&mut pipe, "%*d", 1 << 24, 1));
        let mut file = open(text!("w"));
        _fputts(text!("kept"), &mut file).unwrap();
        thread::sleep(Duration::from_millis(200));
        exit_from_c();
    });
    let scratch = Scratch::new();
    let mut program = command.env("TCHAR_FILE", &scratch.0).spawn().unwrap();
    let start = Instant::now();
    while program.try_wait().unwrap().is_none() && start.elapsed() < Duration::from_secs(60) {
        thread::sleep(Duration::from_millis(5));
    }
    _ = program.kill();
    assert!(program.wait().unwrap().success(), "it hung or failed");
    assert_eq!(scratch.bytes(), b"kept");
}
