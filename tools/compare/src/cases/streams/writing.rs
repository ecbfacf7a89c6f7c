//! Writing to files, and updating them. Every text mode here has `t` or `ccs=`, so that lines end
//! with CRLF on every platform.

use std::io::{Seek, SeekFrom};

use tchar::runtime::{FILE, FormatArg, Unit, fgetc, fputc, ungetc, vfprintf, vfwprintf};

use crate::cases::disk::Disk;
use crate::prelude::*;

const WIDE_AS_UTF8: Difference = "wide text reaches a plain file as UTF-8";

const PLAIN_MODES: &[&str] = &["wt", "at", "r+t", "a+t", "wb", "ab", "r+b"];
const UNICODE_MODES: &[&str] = &[
    "w, ccs=UTF-8",
    "w, ccs=UTF-16LE",
    "w, ccs=UNICODE",
    "w+, ccs=UTF-8",
    "a, ccs=UTF-8",
    "a+, ccs=UTF-16LE",
    "r+, ccs=UTF-8",
];

pub fn run(suite: &mut Suite) {
    let disk = &Disk::new();
    compare!(suite, PAGES, [fputs | fputws], |case, put| {
        for mut text in case.valid_texts(100) {
            text.insert(if case.rng.bool() { 0 } else { content(&text).len() }, ascii("\n")[0]);
            let is_unicode = size_of::<Unit>() == 2 && case.rng.u8(..3) > 0;
            let modes = if is_unicode { UNICODE_MODES } else { PLAIN_MODES };
            let mode = modes[case.rng.usize(..modes.len())];
            let contents: [&[u8]; 4] = [b"", b"ab\r\n", b"\xef\xbb\xbfab", b"\xff\xfea\0"];
            let before = contents[case.rng.usize(..if is_unicode { 4 } else { 2 })];
            case.check(
                (mode, before, &text),
                || {
                    disk.with_file(Some(before), || {
                        disk.ours(mode, |file| put(&text, file).unwrap())
                    })
                    .1
                },
                |c| {
                    let write = |act: &dyn Fn(usize) -> Returned| {
                        disk.with_file(Some(before), || disk.theirs(c, mode, act)).1
                    };
                    let theirs = write(&|file| c.call((&text, file)));
                    if size_of::<Unit>() == 1 || is_unicode || mode.contains('b') {
                        return theirs;
                    }
                    let utf8 = as_utf8(&text);
                    let expected = write(&|file| c.call_named("fputs", (&utf8, file)));
                    c.deliberately(WIDE_AS_UTF8, theirs, expected)
                },
            );
        }
    });

    macro_rules! print {
        ($name:literal, $print:ident, $unit:ty, $modes:expr) => {
            suite.routine::<$unit>($name, PLAIN, &mut |case| {
                let format = ascii::<$unit>("%s|%*d|%.2f\n");
                for text in case.valid_texts(60) {
                    let mode = $modes[case.rng.usize(..3)];
                    let width = case.rng.i32(-1500..1500);
                    let args = [
                        FormatArg::new(&text),
                        FormatArg::new(&width),
                        FormatArg::new(&7),
                        FormatArg::new(&0.5),
                    ];
                    let slots = [(&text).slot(), width.slot(), 7.slot(), 0.5.slot()];
                    case.check(
                        (mode, &text, width),
                        || {
                            disk.with_file(None, || {
                                disk.ours(mode, |file| $print(file, &format, &args).unwrap())
                            })
                        },
                        |c| {
                            let print =
                                |file| c.call((4 + 32, file, &format, NULL, &slots)).int() as usize;
                            disk.with_file(None, || disk.theirs(c, mode, print))
                        },
                    );
                }
            });
        };
    }
    print!("__stdio_common_vfprintf", vfprintf, u8, ["wt", "wb", "at"]);
    print!("__stdio_common_vfwprintf", vfwprintf, u16, ["wb", "w, ccs=UTF-8", "w, ccs=UTF-16LE"]);

    suite.routine::<u8>("fseek", PLAIN, &mut |case| {
        for _ in 0..400 {
            let mode = ["r+t", "w+t", "a+t", "r+b", "w+b", "a+b"][case.rng.usize(..6)];
            let before = Some(&b"one\r\ntwo\r\n\r\nthree"[..]);
            // C miscounts its position in text with a bare LF, so no put may land on a CR.
            let put = if mode.ends_with('t') { "sgp" } else { "p" };
            let moves = ["g", "g", "g", "gg", "ggg", "u", put, "n", "r", "s", "t", "e"];
            let steps: Vec<u8> =
                (0..16).flat_map(|_| moves[case.rng.usize(..12)].bytes()).collect();
            case.check(
                (mode, &steps),
                || {
                    let run = |file: &mut FILE| {
                        steps.iter().map(|&step| our_step(file, step)).collect::<Vec<_>>()
                    };
                    disk.with_file(before, || disk.ours(mode, run))
                },
                |c| {
                    let run = |file| steps.iter().map(|&step| their_step(c, file, step)).collect();
                    disk.with_file(before, || disk.theirs(c, mode, run))
                },
            );
        }
    });
}

fn as_utf8<U: Unit>(wide: &[U]) -> Vec<u8> {
    let units: Vec<u16> = wide.iter().map(|&unit| unit.into() as u16).collect();
    String::from_utf16(&units).expect("the text is valid").into_bytes()
}

/// Gets; gets and ungets; puts a letter; puts a newline at the end; rewinds; seeks to a line; tells;
/// or seeks to the end.
fn our_step(file: &mut FILE, step: u8) -> i32 {
    let mut seek = |to| file.seek(to).map(|_| 0);
    match step {
        b'r' => seek(SeekFrom::Start(0)),
        b's' => seek(SeekFrom::Start(5)),
        b'e' => seek(SeekFrom::End(0)),
        b'n' => seek(SeekFrom::End(0)).and_then(|_| fputc('\n', file)).map(|()| 0),
        b'p' => fputc('x', file).map(|()| 0),
        b't' => file.stream_position().map(|position| position as i32),
        _ => fgetc(file).and_then(|byte| {
            if let (b'u', Some(byte)) = (step, byte) {
                ungetc(byte, file)?;
            }
            Ok(byte.map_or(-1, i32::from))
        }),
    }
    .unwrap()
}

fn their_step(c: &Oracle, file: usize, step: u8) -> i32 {
    let from_start = 0;
    let from_here = 1;
    let from_end = 2;
    let seek = |offset: i32, from: i32| c.call_named("fseek", (file, offset, from)).int();
    // C needs a seek between reading and writing.
    let put = |byte: u8, from| {
        seek(0, from);
        c.call_named("fputc", (byte, file));
        seek(0, from_here)
    };
    match step {
        b'r' => seek(0, from_start),
        b's' => seek(5, from_start),
        b'e' => seek(0, from_end),
        b'n' => put(b'\n', from_end),
        b'p' => put(b'x', from_here),
        b't' => c.call_named("ftell", (file,)).int(),
        _ => {
            let byte = c.call_named("fgetc", (file,)).int();
            if step == b'u' {
                c.call_named("ungetc", (byte, file));
            }
            byte
        }
    }
}
