//! Which routines follow `setlocale` when it names another page than the active one.

use std::{env, fs, thread};

use tchar::runtime::{_getcwd, _mkdir, _setmbcp, LC_ALL, fgetwc, fopen, setlocale};

use crate::cases::disk::Disk;
use crate::prelude::*;

const LOCALES: [&str; 4] = ["C", "Japanese", "Russian", ".UTF8"];

pub fn run(suite: &mut Suite) {
    let disk = &Disk::new();
    suite.routine::<u8>("setlocale:names", PLAIN, &mut |case| {
        let [directory, file] = ["dé", "fé"].map(|name| terminated(name.as_bytes()));
        for locale in LOCALES {
            case.check(
                locale,
                || {
                    let act = |here: &mut [u8]| {
                        _mkdir(&directory).and(fopen(&file, b"w")).and(_getcwd(here)).unwrap();
                    };
                    ours(locale, || in_accented_directory(disk, act))
                },
                |c| {
                    let act = |here: &mut [u8]| {
                        c.call_named("_mkdir", (&directory,));
                        c.call_named("fclose", (c.call_named("fopen", (&file, c"w")),));
                        c.call_named("_getcwd", (&mut *here, 1024));
                    };
                    theirs(c, locale, || in_accented_directory(disk, act))
                },
            );
        }
    });
    suite.routine::<u16>("setlocale:fgetwc", PLAIN, &mut |case| {
        let texts: [&[u8]; 4] = [b"\xe9", b"\x95\x5c", b"\xe6", b"\xc3\xa9"];
        for (locale, bytes) in LOCALES.into_iter().zip(texts) {
            let read = || disk.ours("r", |file| fgetwc(file).unwrap());
            case.check(
                (locale, bytes),
                || disk.with_file(Some(bytes), || ours(locale, read)).0,
                |c| {
                    let get = |file| Some(c.call_named("fgetwc", (file,)).int() as u16);
                    let read = || theirs(c, locale, || disk.theirs(c, "r", get));
                    disk.with_file(Some(bytes), read).0
                },
            );
        }
    });
}

/// Runs `act` in a thread of its own, which no scope hides the process's locale from.
fn ours<T: Send>(locale: &str, act: impl FnOnce() -> T + Send) -> T {
    let run = || {
        _setmbcp(1252).expect("tchar has the page");
        setlocale(LC_ALL, locale.as_bytes()).expect("tchar has the locale");
        let result = act();
        setlocale(LC_ALL, b"C");
        result
    };
    thread::scope(|scope| scope.spawn(run).join().expect("our side does not panic"))
}

fn theirs<T>(c: &Oracle, locale: &str, act: impl FnOnce() -> T) -> T {
    c.call_named("setlocale", (LC_ALL, &ascii::<u8>(locale)));
    let result = act();
    c.call_named("setlocale", (LC_ALL, c"C"));
    result
}

/// Runs `act` in the empty directory "é". Gives the names that it makes there, and the last name of
/// the path that it stores.
fn in_accented_directory(disk: &Disk, act: impl FnOnce(&mut [u8])) -> (Vec<String>, Vec<u8>) {
    disk.clear();
    let before = env::current_dir().expect("a working directory");
    let mut path = [0; 1024];
    fs::create_dir(disk.path("é")).and(env::set_current_dir(disk.path("é"))).expect("a directory");
    act(&mut path);
    env::set_current_dir(before).expect("the working directory is still there");
    let entries = fs::read_dir(disk.path("é")).expect("a directory").flatten();
    let mut names: Vec<String> =
        entries.map(|entry| entry.file_name().display().to_string()).collect();
    names.sort();
    let last = content(&path).rsplit(|byte| b"/\\".contains(byte)).next().unwrap_or_default();
    (names, last.to_vec())
}
