//! Plain files in a named locale's page, narrow text that is UTF-8, and lossy reading.

use std::iter;

use tchar::runtime::{FILE, UnitString, fgetwc, fputc, fputs, fputws};

use crate::cases::disk::Disk;
use crate::prelude::*;

pub fn run(suite: &mut Suite) {
    let disk = &Disk::new();
    in_a_named_locale(suite, disk);
    own_utf8(suite, disk);
    lossy(suite, disk);
}

fn in_a_named_locale(suite: &mut Suite, disk: &Disk) {
    suite.routine::<u16>("fgetwc:in_page", NAMED, &mut |case| {
        for _ in 0..60 {
            let bytes = narrow(&words(case));
            case.check(
                &bytes,
                || disk.with_file(Some(&bytes), || disk.ours("r", our_units)).0,
                |c| disk.with_file(Some(&bytes), || disk.theirs(c, "r", |f| their_units(c, f))).0,
            );
        }
    });
    suite.routine::<u16>("fputws:added", NAMED, &mut |case| {
        for _ in 0..100 {
            let mode = ["at", "a+t", "r+t", "wt"][case.rng.usize(..4)];
            let old = narrow(&words(case));
            let new = words(case);
            // A new file gets its page from narrow text, which the others already hold.
            let first = terminated(if mode == "wt" { &old[..] } else { &[] });
            let new = terminated(&new.encode_utf16().collect::<Vec<_>>());
            case.check(
                (mode, &old, &new),
                || {
                    let write =
                        |file: &mut FILE| fputs(&first, file).and(fputws(&new, file)).unwrap();
                    disk.with_file(Some(&old), || disk.ours(mode, write)).1
                },
                |c| {
                    let write = |file| {
                        c.call_named("fputs", (&first, file));
                        c.call_named("fputws", (&new, file));
                    };
                    disk.with_file(Some(&old), || disk.theirs(c, mode, write)).1
                },
            );
        }
    });
}

fn own_utf8(suite: &mut Suite, disk: &Disk) {
    suite.routine::<u8>("fputs:utf8", PAGES, &mut |case| {
        for before in ["\u{feff}", "\u{feff}é", "表"] {
            for (text, by_bytes) in
                ["é", "Grüße\n", "表😀"].into_iter().flat_map(|t| [(t, false), (t, true)])
            {
                let before = Some(before.as_bytes());
                let bytes = terminated(text.as_bytes());
                let write = |file: &mut FILE| match by_bytes {
                    true => text.bytes().try_for_each(|byte| fputc(byte, file)),
                    false => fputs(&bytes, file),
                };
                case.check(
                    (before, text, by_bytes),
                    || disk.with_file(before, || disk.ours("at", |file| write(file).unwrap())).1,
                    |c| {
                        let write = |file| c.call_named("fputs", (&bytes, file));
                        disk.with_file(before, || disk.theirs(c, "at", write)).1
                    },
                );
            }
        }
    });
}

fn lossy(suite: &mut Suite, disk: &Disk) {
    const MODE: &str = "r, ccs=UTF-8";

    suite.routine::<u16>("fgetwc:lossy", PLAIN, &mut |case| {
        let pieces: [&[u8]; 8] = [
            b"a",
            b"\r\n",
            "é".as_bytes(),
            "😀".as_bytes(),
            b"\xe9 ",
            b"\xff",
            b"\xe2\x82 ",
            b"\xf0\x9f\x98 ",
        ];
        for _ in 0..200 {
            let middle = (0..6).flat_map(|_| pieces[case.rng.usize(..pieces.len())]);
            // C fails if the file ends with what is malformed.
            let bytes: Vec<u8> = b"<".iter().chain(middle).chain(b">").copied().collect();
            let read = |file: &mut FILE| {
                file.set_lossy(true);
                our_units(file)
            };
            case.check(
                &bytes,
                || disk.with_file(Some(&bytes), || disk.ours(MODE, read)).0,
                |c| disk.with_file(Some(&bytes), || disk.theirs(c, MODE, |f| their_units(c, f))).0,
            );
        }
    });
}

/// Lines of words that the page holds. Some of page 936's are valid UTF-8 too.
fn words<U>(case: &mut Case<U>) -> String {
    let words = match case.setting.page {
        932 => ["表", "ソフト", "能力"],
        936 => ["目录", "模式", "中文"],
        949 => ["한글", "갂", "파일"],
        950 => ["許功", "中文", "檔案"],
        _ => ["café", "Grüße", "€"],
    };
    (0..case.rng.usize(1..4)).map(|_| format!("k={}\n", words[case.rng.usize(..3)])).collect()
}

fn narrow(text: &str) -> Vec<u8> {
    text.parse::<UnitString<u8>>().expect("the page holds the words").into_vec()
}

fn our_units(file: &mut FILE) -> Vec<u16> {
    iter::from_fn(|| fgetwc(file).unwrap()).collect()
}

fn their_units(c: &Oracle, file: usize) -> Vec<u16> {
    let units = iter::repeat_with(|| c.call_named("fgetwc", (file,)).int() as u16);
    units.take_while(|&unit| unit != 0xffff).collect()
}
