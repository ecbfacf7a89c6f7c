//! Reading lines, units and fields from files.

use std::iter;

use tchar::runtime::{ScanArg, Unit, fgetc, fgetwc, vfscanf, vfwscanf};

use crate::cases::disk::Disk;
use crate::prelude::*;

const MARK_DECIDES: Difference = "a byte-order mark decides the encoding in any text mode";

pub fn run(suite: &mut Suite) {
    let disk = &Disk::new();
    compare!(suite, EVERY_SETTING, [fgets | fgetws], |case, get| {
        for _ in 0..120 {
            let file = TextFile::new(case);
            let size = case.rng.usize(3..14);
            case.check(
                (file.mode, &file.bytes, size),
                || {
                    let read =
                        |file: &mut _| lines(size, |line| get(line, file).unwrap().is_some());
                    disk.with_file(Some(&file.bytes), || disk.ours(file.mode, read)).0
                },
                |c| {
                    let ask = |mode| {
                        let read =
                            |file| lines(size, |line| c.call((line, size, file)).size() != NULL);
                        disk.with_file(Some(&file.bytes), || disk.theirs(c, mode, read)).0
                    };
                    let theirs = ask(file.mode);
                    if file.mode != file.mode_for_c {
                        let expected = cut_into_lines(c, &ask(file.mode_for_c).concat(), size);
                        return c.deliberately(MARK_DECIDES, theirs, expected);
                    }
                    let expected = cut_into_lines(c, &theirs.concat(), size);
                    c.deliberately(WHOLE_CHARACTERS, theirs, expected)
                },
            );
        }
    });
    compare!(suite, EVERY_SETTING, [fgetc | fgetwc], |case, get| {
        for _ in 0..40 {
            let TextFile { mode_for_c: mode, bytes, .. } = TextFile::new(case);
            case.check(
                (mode, &bytes),
                || {
                    let read =
                        |file: &mut _| iter::from_fn(|| get(file).unwrap()).collect::<Vec<_>>();
                    disk.with_file(Some(&bytes), || disk.ours(mode, read)).0
                },
                |c| {
                    let read = |file| {
                        let units = iter::repeat_with(|| c.call((file,)).int());
                        units
                            .take_while(|&unit| unit as u16 != 0xffff)
                            .map(|unit| unit as Unit)
                            .collect()
                    };
                    disk.with_file(Some(&bytes), || disk.theirs(c, mode, read)).0
                },
            );
        }
    });

    macro_rules! scan {
        ($name:literal, $scan:ident, $get:ident, $unit:ty, $mode:literal) => {
            suite.routine::<$unit>($name, PLAIN, &mut |case| {
                for _ in 0..400 {
                    let words = ["12", "-7", "ab", "x", " ", " ", "\r\n", ",", "\x1a"];
                    let text: String =
                        (0..case.rng.usize(..8)).map(|_| words[case.rng.usize(..9)]).collect();
                    let format = ["%d %s", "%d,%2s ", " %d%[^,]", "%2d%c"][case.rng.usize(..4)];
                    let pattern = ascii::<$unit>(format);
                    let before = Some(text.as_bytes());
                    // The unit that comes next shows what was left unread.
                    case.check(
                        (&text, format),
                        || {
                            let scan = |file: &mut _| {
                                let mut number = 0;
                                let mut word = [0 as $unit; 32];
                                let targets =
                                    &mut [ScanArg::new(&mut number), ScanArg::new(&mut word)];
                                let count = $scan(file, &pattern, targets).unwrap();
                                (count, number, word, $get(file).unwrap().map_or(0xffff, u16::from))
                            };
                            disk.with_file(before, || disk.ours($mode, scan)).0
                        },
                        |c| {
                            let scan = |file| {
                                let mut number = 0;
                                let mut word = [0 as $unit; 32];
                                let slots = [(&mut number).slot(), (&mut word).slot()];
                                let count = c.call((2, file, &pattern, NULL, &slots)).int();
                                (
                                    count,
                                    number,
                                    word,
                                    c.call_named(stringify!($get), (file,)).int() as u16,
                                )
                            };
                            disk.with_file(before, || disk.theirs(c, $mode, scan)).0
                        },
                    );
                }
            });
        };
    }
    scan!("__stdio_common_vfscanf", vfscanf, fgetc, u8, "r");
    scan!("__stdio_common_vfwscanf", vfwscanf, fgetwc, u16, "r, ccs=UTF-8");
}

struct TextFile {
    bytes: Vec<u8>,
    mode: &'static str,
    /// The mode in which C reads what `mode` reads here.
    mode_for_c: &'static str,
}

impl TextFile {
    fn new<U: Unit + TryFrom<u32>>(case: &mut Case<U>) -> Self {
        let mut text = Vec::new();
        for _ in 0..case.rng.usize(..8) {
            let len = case.rng.usize(..6);
            text.extend(content(&case.text_of(len)).iter().map(|&unit| unit.into() as u16));
            let end = ["\r\n", "\r\n", "\r\n", "\n", "\n", "\r", "\r\r\n", "\n\r", "", "\x1a"];
            text.extend(end[case.rng.usize(..end.len())].encode_utf16());
        }
        let same = |mode, bytes| Self { bytes, mode, mode_for_c: mode };
        if size_of::<U>() == 1 {
            let mode = ["r", "rt", "rb"][case.rng.usize(..3)];
            return same(mode, text.iter().map(|&unit| unit as u8).collect());
        }
        let utf8 = String::from_utf16(&text).expect("the text is valid").into_bytes();
        let utf16: Vec<u8> = text.iter().flat_map(|unit| unit.to_le_bytes()).collect();
        let marked = match case.rng.bool() {
            true => [b"\xef\xbb\xbf", &utf8[..]].concat(),
            false => [b"\xff\xfe", &utf16[..]].concat(),
        };
        match case.rng.u8(..8) {
            0 => same("rb", utf16),
            1 => same("r, ccs=UTF-16LE", utf16),
            2 => same("r, ccs=UTF-8", utf8),
            3 => same("r", utf8.into_iter().filter(u8::is_ascii).collect()),
            4 => same("r, ccs=UTF-16LE", marked),
            5 => same("r, ccs=UTF-8", marked),
            6 => same("r, ccs=UNICODE", marked),
            _ => Self { bytes: marked, mode: "r", mode_for_c: "r, ccs=UNICODE" },
        }
    }
}

/// What each call of `get` leaves in a buffer of `size` units.
fn lines<U: Unit>(size: usize, mut get: impl FnMut(&mut [U]) -> bool) -> Vec<Vec<U>> {
    iter::from_fn(|| {
        let (more, line) = written(&blank::<U>(size), &mut get);
        more.then(|| content(&line).to_vec())
    })
    .collect()
}

/// `text` in the pieces that fit a buffer of `size` units, with every character whole.
fn cut_into_lines<U: Unit>(c: &Oracle, mut text: &[U], size: usize) -> Vec<Vec<U>> {
    let mut lines: Vec<Vec<U>> = Vec::new();
    while let Some(&first) = text.first() {
        let is_pair = match size_of::<U>() {
            1 => c.call_named("_ismbblead", (Into::<u32>::into(first),)).is_true(),
            _ => (0xd800..0xdc00).contains(&first.into()),
        };
        let (character, rest) = text.split_at(1 + usize::from(is_pair));
        match lines.last_mut() {
            Some(line)
                if !line.ends_with(&[b'\n'.into()]) && line.len() + character.len() < size =>
            {
                line.extend(character);
            }
            _ => lines.push(character.to_vec()),
        }
        text = rest;
    }
    lines
}
