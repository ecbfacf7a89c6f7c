//! The routines that only the standard streams have, with each stream redirected to a file.

use std::fs::{self, File};

use tchar::runtime::{_access, Errno};

use super::redirect::Standard;
use crate::cases::disk::Disk;
use crate::prelude::*;

pub fn run(suite: &mut Suite) {
    let disk = &Disk::new();
    reading(suite, disk);
    writing(suite, disk);
}

fn reading(suite: &mut Suite, disk: &Disk) {
    compare!(suite, PLAIN, [gets_s | _getws_s], |case, get| {
        for _ in 0..200 {
            let input = lines(&mut case.rng);
            let dest = blank::<Unit>(case.rng.usize(1..8));
            let line = |outcome: Result<bool, i32>, dest: &[Unit]| {
                outcome.map(|is_line| is_line.then(|| content(dest).to_vec())).transpose()
            };
            case.check(
                (dest.len(), &input),
                || {
                    ours_reading(disk, &input, || {
                        let (outcome, dest) = written(&dest, get);
                        let outcome = outcome.map_err(|error| Errno::from(error).code());
                        line(outcome.map(|len| len.is_some()), &dest)
                    })
                },
                |c| {
                    theirs_reading(c, disk, &input, || {
                        let size = dest.len();
                        let ((found, dest), errno) =
                            c.with_errno(|| written(&dest, |dest| c.call((dest, size)).size()));
                        line(if errno == 0 { Ok(found != NULL) } else { Err(errno) }, &dest)
                    })
                },
            );
        }
    });
    compare!(suite, PLAIN, [getchar | getwchar], |case, get| {
        for _ in 0..50 {
            let input = lines(&mut case.rng);
            case.check(
                &input,
                || ours_reading(disk, &input, || get().expect("the file is read")),
                |c| {
                    let unit = || Some(c.call(()).int() as Unit).filter(|&unit| unit != Unit::MAX);
                    theirs_reading(c, disk, &input, unit)
                },
            );
        }
    });
}

fn writing(suite: &mut Suite, disk: &Disk) {
    compare!(suite, PLAIN, [puts | _putws], |case, put| {
        for _ in 0..50 {
            let text = ascii::<Unit>(&lines(&mut case.rng).replace('\r', ""));
            case.check(
                &text,
                || ours_writing(disk, Standard::Output, || put(&text)),
                |c| theirs_writing(c, disk, Standard::Output, || c.call((&text,)).int()),
            );
        }
    });
    compare!(suite, PLAIN, [putchar | putwchar], |case, put| {
        for unit in (0..0x80_u8).map(Unit::from) {
            case.check(
                unit,
                || ours_writing(disk, Standard::Output, || put(unit)),
                |c| theirs_writing(c, disk, Standard::Output, || c.call((unit,)).int()),
            );
        }
    });
    compare!(suite, PLAIN, [perror | _wperror], |case, report| {
        let missing = disk.name::<u8>("none");
        for (prefix, mode) in ["", "a", "%s: "].into_iter().flat_map(|p| [(p, 0), (p, 1)]) {
            let prefix = ascii::<Unit>(prefix);
            let ours = || {
                _ = _access(&missing, mode);
                report(&prefix);
            };
            case.check(
                (&prefix, mode),
                || ours_writing(disk, Standard::Error, ours),
                |c| {
                    theirs_writing(c, disk, Standard::Error, || {
                        c.call_named("_access", (&missing, mode));
                        c.call((&prefix,));
                    })
                },
            );
        }
    });
}

fn lines(rng: &mut Rng) -> String {
    let pieces = ["a", "bc", "def", " ", "\n", "\r\n", "\r"];
    (0..rng.usize(..10)).map(|_| pieces[rng.usize(..pieces.len())]).collect()
}

/// All that `next` gives while standard input is `input`.
fn ours_reading<T>(disk: &Disk, input: &str, next: impl FnMut() -> Option<T>) -> Vec<T> {
    let read = || {
        let file = File::open(disk.path("f")).expect("a scratch file");
        Standard::Input.as_file(file, || std::iter::from_fn(next).collect())
    };
    disk.with_file(Some(input.as_bytes()), read).0
}

fn theirs_reading<T>(
    c: &Oracle,
    disk: &Disk,
    input: &str,
    next: impl FnMut() -> Option<T>,
) -> Vec<T> {
    let read = || reopened(c, disk, Standard::Input, "r", || std::iter::from_fn(next).collect());
    disk.with_file(Some(input.as_bytes()), read).0
}

/// The result of `act` and what it writes, with Windows' line ends on every platform.
fn ours_writing<T>(disk: &Disk, stream: Standard, act: impl FnOnce() -> T) -> (T, String) {
    let result = stream.as_file(File::create(disk.path("f")).expect("a scratch file"), act);
    let text = fs::read_to_string(disk.path("f")).expect("ASCII");
    (result, if cfg!(windows) { text } else { text.replace('\n', "\r\n") })
}

fn theirs_writing<T>(
    c: &Oracle,
    disk: &Disk,
    stream: Standard,
    act: impl FnOnce() -> T,
) -> (T, String) {
    (reopened(c, disk, stream, "w", act), fs::read_to_string(disk.path("f")).expect("ASCII"))
}

/// Runs `act` while C's `stream` is the file "f".
fn reopened<T>(
    c: &Oracle,
    disk: &Disk,
    stream: Standard,
    mode: &str,
    act: impl FnOnce() -> T,
) -> T {
    let file = c.call_named("__acrt_iob_func", (stream as i32,));
    let reopen = |name: &[u8]| {
        let opened = c.call_named("freopen", (name, &ascii::<u8>(mode), file));
        assert_ne!(opened.size(), NULL, "C opens the file");
    };
    stream.kept_open(|| {
        reopen(&disk.name("f"));
        let result = act();
        reopen(b"NUL\0");
        result
    })
}
