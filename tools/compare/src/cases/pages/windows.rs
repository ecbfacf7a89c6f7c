//! `MultiByteToWideChar` and `WideCharToMultiByte`, against Wine's.

use tchar::runtime::*;

use crate::prelude::{self, *};

const AS_DOCUMENTED: Difference = "flags and arguments that Microsoft's pages forbid are refused";

const NOTHING_SWALLOWED: Difference = "malformed UTF-8 at the end takes no other character with it";

/// All the built-in pages that Wine has.
const PAGE_NUMBERS: [u32; 48] = [
    437, 708, 720, 737, 775, 850, 852, 855, 857, 860, 861, 862, 863, 864, 865, 866, 869, 874, 932,
    936, 949, 950, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 10000, 10007, 20127,
    20866, 21866, 28591, 28592, 28593, 28594, 28595, 28596, 28597, 28598, 28599, 28603, 28605,
    CP_UTF8,
];

/// The length or the error's code, and the buffer.
type Outcome<U> = (Result<usize, i32>, Vec<U>);

fn ours<U: Unit>(
    size: usize,
    call: impl FnOnce(&mut [U]) -> Result<usize, Win32Error>,
) -> Outcome<U> {
    written(&blank(size), |dest| call(dest).map_err(Win32Error::code))
}

fn theirs<U: Unit>(c: &Oracle, size: usize, call: impl FnOnce(&mut [U]) -> Returned) -> Outcome<U> {
    written(&blank(size), |dest| match c.with_last_error(|| call(dest).int()) {
        (0, error) => Err(error),
        (len, _) => Ok(len as usize),
    })
}

fn refused<U: Unit>(size: usize, error: Win32Error) -> Outcome<U> {
    (Err(error.code()), blank(size))
}

/// Up to seven of `pieces`, or of any values.
fn drawn<U: Copy>(rng: &mut Rng, pieces: &[&[U]], any: fn(&mut Rng) -> U) -> Vec<U> {
    let mut text = Vec::new();
    for _ in 0..rng.usize(..8) {
        match rng.u8(..4) {
            0 => text.push(any(rng)),
            _ => text.extend(pieces[rng.usize(..pieces.len())]),
        }
    }
    text
}

fn samples(page: u32) -> usize {
    if matches!(page, 932 | 936 | 949 | 950 | 1252 | CP_UTF8) { 2500 } else { 200 }
}

pub fn run(suite: &mut Suite) {
    suite.routine("MultiByteToWideChar", PLAIN, &mut |case| {
        const PIECES: &[&[u8]] = &[
            b"a",
            b"\0",
            b"\n",
            b" ",
            b"\x7f",
            b"\x80",
            b"\x81",
            b"\xa0",
            b"\xbf",
            b"\xc1",
            b"\xe0",
            b"\xed",
            b"\xf0",
            b"\xf4",
            b"\xff",
            b"\x95\x5c",
            b"\x82\xaa",
            b"\x81\x45",
            b"\xb0\xa1",
            b"\xc3\xa9",
            b"\xe8\xa1\xa8",
            b"\xf0\x9f\x98",
            b"\xf0\x9f\x98\x80",
        ];
        for page in PAGE_NUMBERS.into_iter().chain([933]) {
            for byte in 0..=u8::MAX {
                for flags in [MB_ERR_INVALID_CHARS, MB_COMPOSITE | MB_USEGLYPHCHARS] {
                    to_wide(case, page, flags, &[byte], 4);
                }
            }
            for _ in 0..samples(page) {
                let source = drawn(&mut case.rng, PIECES, |rng| rng.u8(..));
                let flags = [0, MB_ERR_INVALID_CHARS, case.rng.u32(..20)][case.rng.usize(..3)];
                let size = case.rng.usize(..source.len() + 3);
                to_wide(case, page, flags, &source, size);
            }
        }
    });
    suite.routine("WideCharToMultiByte", PLAIN, &mut |case| {
        const PIECES: &[&[u16]] = &[
            &[0x61],
            &[0],
            &[0x3f],
            &[0x80],
            &[0xa5],
            &[0xe9],
            &[0x101],
            &[0x301],
            &[0x308],
            &[0x410],
            &[0x221e],
            &[0x8868],
            &[0xac00],
            &[0xe000],
            &[0xf8f0],
            &[0xf8f9],
            &[0xff02],
            &[0xff1f],
            &[0xffff],
            &[0xd83d],
            &[0xde00],
            &[0xd83d, 0xde00],
            &[0x65, 0x301],
            &[0x77, 0x301],
            &[0x61, 0x304],
            &[0x65, 0x302, 0x301],
            &[0x304b, 0x3099],
            &[0x438, 0x306],
        ];
        const DEFAULTS: [Option<&[u8]>; 5] = [None, None, None, Some(b"_\0"), Some(b"\x81\x48\0")];
        for page in PAGE_NUMBERS.into_iter().chain([933]) {
            for _ in 0..2 * samples(page) {
                let rng = &mut case.rng;
                let source = drawn(rng, PIECES, |rng| rng.u16(..) >> rng.u8(..8));
                let strict =
                    if page == CP_UTF8 { WC_ERR_INVALID_CHARS } else { WC_NO_BEST_FIT_CHARS };
                let any = [rng.u32(..) & 0x670, rng.u32(..0x1000) & rng.u32(..)];
                let flags = [0, strict, any[0], any[1]][rng.usize(..4)];
                let size = rng.usize(..2 * source.len() + 3);
                let default = DEFAULTS[rng.usize(..5)];
                let asks = rng.bool();
                to_narrow(case, (page, flags, &source, size, default, asks));
            }
        }
    });
}

fn to_wide(case: &mut prelude::Case<u8>, page: u32, flags: u32, source: &[u8], size: usize) {
    let forbidden = match page {
        CP_UTF8 => flags & !MB_ERR_INVALID_CHARS != 0,
        _ => flags & MB_PRECOMPOSED != 0 && flags & MB_COMPOSITE != 0,
    };
    case.check(
        (page, flags, source, size),
        || ours(size, |dest| MultiByteToWideChar(page, flags, source, dest)),
        |c| {
            let answer: Outcome<u16> =
                theirs(c, size, |dest| c.call((page, flags, source, source.len(), dest, size)));
            if forbidden && answer.0 != Err(ERROR_INVALID_PARAMETER.code()) {
                return c.deliberately(AS_DOCUMENTED, answer, refused(size, ERROR_INVALID_FLAGS));
            }
            if page == CP_UTF8 && answer.0 != Err(ERROR_INVALID_PARAMETER.code()) {
                let is_cut = matches!(answer.1[..], [.., 0xd800..0xdc00]);
                let rule = if is_cut { WHOLE_CHARACTERS } else { NOTHING_SWALLOWED };
                return c.deliberately(rule, answer, from_padded_utf8(c, flags, source, size));
            }
            answer
        },
    );
}

/// The outcome that follows from Wine's conversion with ample room, and with ASCII after `source`:
/// without that it drops whatever stands in the last bytes after a lead byte.
fn from_padded_utf8(c: &Oracle, flags: u32, source: &[u8], size: usize) -> Outcome<u16> {
    const PADDING: &[u8] = b"...";
    let padded = [source, PADDING].concat();
    let mut all = vec![0_u16; padded.len()];
    let len = c.call((CP_UTF8, 0, &padded, padded.len(), &mut all, padded.len())).int();
    all.truncate(len as usize - PADDING.len());
    let outcome = match all.len() {
        len if size != 0 && len > size => Err(ERROR_INSUFFICIENT_BUFFER),
        _ if flags != 0 && str::from_utf8(source).is_err() => Err(ERROR_NO_UNICODE_TRANSLATION),
        len => Ok(len),
    };
    all.truncate(size);
    all.pop_if(|unit| (0xd800..0xdc00).contains(unit));
    all.resize(size, FILLER.into());
    (outcome.map_err(Win32Error::code), all)
}

/// The page, flags, source, buffer size and default, and whether to ask if that was used.
type NarrowInputs<'a> = (u32, u32, &'a [u16], usize, Option<&'a [u8]>, bool);

fn to_narrow(case: &mut prelude::Case<u16>, inputs: NarrowInputs) {
    let (page, flags, source, size, default, asks) = inputs;
    let forbidden = match page {
        CP_UTF8 => (flags & !WC_ERR_INVALID_CHARS != 0).then_some(ERROR_INVALID_FLAGS),
        _ => (flags & WC_ERR_INVALID_CHARS != 0).then_some(ERROR_INVALID_FLAGS),
    };
    // Windows does not say what the flag holds after a failure.
    case.check(
        inputs,
        || {
            let mut used = false;
            let outcome = ours(size, |dest| {
                WideCharToMultiByte(page, flags, source, dest, default, asks.then_some(&mut used))
            });
            (used && outcome.0.is_ok(), outcome)
        },
        |c| {
            let mut used = 0_i32;
            let outcome: Outcome<u8> = theirs(c, size, |dest| {
                let used = asks.then_some(&mut used);
                c.call((page, flags, source, source.len(), dest, size, default, used))
            });
            let answer = (used != 0 && outcome.0.is_ok(), outcome);
            match forbidden {
                Some(error) if answer.1.0 != Err(ERROR_INVALID_PARAMETER.code()) => {
                    c.deliberately(AS_DOCUMENTED, answer, (false, refused(size, error)))
                }
                _ => answer,
            }
        },
    );
}
