//! Flags, widths, precisions and sizes in combination, by run-time format.

use tchar::runtime::{EILSEQ, EINVAL, Errno, Unit, va_list};

use super::call::*;
use crate::cases::numerals::pick;
use crate::prelude::*;

const NO_SILENT_LOSS: Difference = "printf fails on a character that it cannot convert";
const STRICT_SYNTAX: Difference = "printf refuses `%Z`, and digits after a `*`";

const WIDTHS: [&str; 5] = ["", "1", "7", "26", "*"];
const PRECISIONS: [&str; 8] = ["", ".", ".0", ".1", ".4", ".13", ".24", ".*"];

type Print<'a, U> = &'a dyn Fn(&mut [U], &[U], va_list) -> Result<usize, Errno>;

pub fn run(suite: &mut Suite) {
    const SETTINGS: &[Setting] = &[Setting::page(1252), Setting::named("de-DE", 1252)];
    compare!(suite, SETTINGS, [vsprintf_s | vswprintf_s], |case, print| {
        let print: Print<Unit> = &|dest, format, args| print(dest, format, args);
        floats(case, print);
        if case.setting.locale.is_none() {
            integers(case, print);
            ascii_text(case, print);
            malformed(case, print);
        }
    });
    compare!(suite, NAMED, [vsprintf_s | vswprintf_s], |case, print| {
        foreign_text(case, &|dest, format, args| print(dest, format, args));
    });
}

fn check<U: Unit + Value>(case: &mut Case<U>, print: Print<U>, format: &str, arguments: &[Given]) {
    let format = ascii::<U>(format);
    case.check(
        (&format, arguments),
        || printed(|dest| print(dest, &format, &our_list(arguments))),
        |c| printed_by_c(c, &format, arguments),
    );
}

/// Every set of flags with every width and precision, each with `repeats` conversions and values.
fn combinations<U: Unit + Value>(
    case: &mut Case<U>,
    print: Print<U>,
    repeats: usize,
    mut conversion: impl FnMut(&mut Rng) -> (String, Given),
) {
    for set in 0..32 {
        let mut flags: Vec<char> = "-+ #0"
            .char_indices()
            .filter(|(bit, _)| set >> bit & 1 != 0)
            .map(|(_, flag)| flag)
            .collect();
        case.rng.shuffle(&mut flags);
        let flags = String::from_iter(flags);
        for (width, precision) in WIDTHS.iter().flat_map(|width| PRECISIONS.map(|p| (width, p))) {
            for _ in 0..repeats {
                let (conversion, value) = conversion(&mut case.rng);
                let format = format!("[%{flags}{width}{precision}{conversion}]");
                let stars = format.matches('*').map(|_| Given::Int(case.rng.i32(-12..30)));
                let arguments: Vec<_> = stars.chain([value]).collect();
                check(case, print, &format, &arguments);
            }
        }
    }
}

pub fn integer(rng: &mut Rng) -> i64 {
    match rng.u8(..4) {
        0 => rng.i64(-1..2),
        1 => (1_i64 << pick(rng, &[7, 8, 15, 16, 31, 32, 63])).wrapping_sub(rng.i64(0..2)),
        2 => 10_i64.pow(rng.u32(..19)) - rng.i64(0..2),
        _ => rng.i64(..) >> rng.u32(..64),
    }
}

fn integers<U: Unit + Value>(case: &mut Case<U>, print: Print<U>) {
    combinations(case, print, 24, |rng| {
        let size = pick(rng, &["", "", "hh", "h", "l", "I32", "ll", "I64", "j", "I", "z", "t"]);
        let letter = pick(rng, &['d', 'i', 'u', 'o', 'x', 'X', 'p']);
        let value = integer(rng);
        let value = match (letter, size) {
            ('p', _) | (_, "I" | "z" | "t") => Given::Size(value as usize),
            (_, "ll" | "I64" | "j") => Given::Long(value),
            _ => Given::Int(value as i32),
        };
        (format!("{size}{letter}"), value)
    });
}

pub fn float(rng: &mut Rng) -> f64 {
    const NOT_FINITE: [u64; 4] = [0x7ff0 << 48, 0x7ff8 << 48, 0x7ff4 << 48, u64::MAX >> 1];
    let decimal =
        |digits: u64, exponent: i32| format!("{digits}e{exponent}").parse().expect("a float");
    let magnitude = match rng.u8(..8) {
        0 => f64::from_bits(pick(rng, &NOT_FINITE)),
        1 => pick(rng, &[0.0, 1.0, 0.5, f64::MAX, f64::MIN_POSITIVE, 5e-324, 1e-4, 1e-5]),
        2 => f64::from_bits(rng.u64(..) >> 1),
        // Ties, in decimal and in hexadecimal.
        3 => f64::from(rng.u32(..4096)) / f64::from(1 << rng.u32(..14)),
        // Just under a power of ten, where rounding adds a digit.
        4 => decimal(10_u64.pow(rng.u32(1..18)) - rng.u64(..7), rng.i32(-24..4)),
        _ => decimal(rng.u64(..) >> rng.u32(..64), rng.i32(-28..6)),
    };
    f64::from_bits(magnitude.to_bits() | u64::from(rng.bool()) << 63)
}

fn floats<U: Unit + Value>(case: &mut Case<U>, print: Print<U>) {
    let letters = ['f', 'F', 'e', 'E', 'g', 'G', 'a', 'A'];
    let repeats = if case.setting.locale.is_none() { 32 } else { 3 };
    combinations(case, print, repeats, |rng| {
        let size = pick(rng, &["", "", "", "l", "L", "h", "ll"]);
        (format!("{size}{}", pick(rng, &letters)), Given::Float(float(rng)))
    });
    for _ in 0..repeats * 200 {
        let rng = &mut case.rng;
        let precision = if rng.u8(..8) == 0 { rng.u32(..1200) } else { rng.u32(..22) };
        let format = format!("%.{precision}{}", pick(rng, &letters));
        let value = float(rng);
        check(case, print, &format, &[Given::Float(value)]);
    }
}

fn ascii_text<U: Unit + Value>(case: &mut Case<U>, print: Print<U>) {
    combinations(case, print, 8, |rng| {
        let size = pick(rng, &["", "", "h", "l", "w", "T", "ll", "hh"]);
        let letter = pick(rng, &['s', 'S', 'c', 'C']);
        let is_wide = match size {
            "h" => false,
            "l" | "w" => true,
            _ => (size_of::<U>() == 2) != (letter.is_uppercase() && size != "T"),
        };
        let text = &"The quick brown fox jumps over it"[pick(rng, &[0, 26, 30, 32, 33])..];
        let value = match letter {
            'c' | 'C' => Given::Int(rng.i32(0..128) | pick(rng, &[0, 0, 0x100_0000])),
            _ if rng.u8(..8) == 0 => Given::Null,
            _ if is_wide => Given::Wide(ascii(text)),
            _ => Given::Narrow(ascii(text)),
        };
        (format!("{size}{letter}"), value)
    });
}

/// Text of the page, in both widths, and text that cannot be converted.
fn foreign_text<U: Unit + Value + TryFrom<u32>>(case: &mut Case<U>, print: Print<U>) {
    for text in case.texts(60) {
        for format in ["%s", "%9s|", "%-9.3s|", "%.1s"] {
            check(case, print, format, &[Given::text(&text)]);
        }
        for code in content(&text).iter().take(3) {
            check(case, print, "%3c", &[Given::Int((*code).into() as i32)]);
        }
    }
    let (narrow, wide): (&[u8], _) = match case.setting.page {
        932 => (b"a\x95\x5c\xb1\x83\x5c", "a表ｱソ"),
        936 => (b"a\xd6\xd0b\xce\xc4", "a中b文"),
        949 => (b"a\xc7\xd1b\xb1\xdb", "a한b글"),
        950 => (b"a\xb3\x5cb\xa5\x5c", "a許b功"),
        _ => (b"a\xe9\x80b", "aé€b"),
    };
    let wide: Vec<u16> = wide.encode_utf16().collect();
    let other = match size_of::<U>() {
        1 => Given::Wide(terminated(&wide)),
        _ => Given::Narrow(terminated(narrow)),
    };
    for (width, precision) in
        (0..8).flat_map(|width| (-1..8).map(move |precision| (width, precision)))
    {
        check(case, print, "%*.*S|", &[Given::Int(width), Given::Int(precision), other.clone()]);
    }
    for &unit in &wide {
        check(case, print, "%4lc|", &[Given::Int(unit.into())]);
    }
    if size_of::<U>() == 1 {
        // None of these pages has a Thai letter, and U+01CD has at most a best fit.
        for (format, lacking) in [
            ("%ls", Given::Wide(vec![0xe01, 0])),
            ("%ls", Given::Wide(vec![0x1cd, 0])),
            ("%lc", Given::Int(0xe01)),
        ] {
            let format = ascii::<U>(format);
            let arguments = [lacking];
            case.check(
                (&format, &arguments),
                || printed(|dest| print(dest, &format, &our_list(&arguments))),
                |c| {
                    c.deliberately(
                        NO_SILENT_LOSS,
                        printed_by_c(c, &format, &arguments),
                        Err(EILSEQ.code()),
                    )
                },
            );
        }
    }
}

/// Directives that are mostly wrong, and whose letter, if they have one, takes an integer.
fn malformed<U: Unit + Value>(case: &mut Case<U>, print: Print<U>) {
    let pieces =
        ["-", "0", "5", ".", "*", "%", "%", "y", "$", "'", "d", "x", "n", " ", "hd", "Lu", "hhhd"];
    for _ in 0..4000 {
        let rest = (0..case.rng.u32(..5)).map(|_| pick(&mut case.rng, &pieces));
        let format: String = ["%"].into_iter().chain(rest).chain(["|"]).collect();
        if !format.contains("*5") && !format.contains("*0") {
            check(case, print, &format, &vec![Given::Int(3); 6]);
        }
    }
    for format in ["%", "a%5", "%.", "%l", "%I", "%Z", "%*5d"] {
        let format = ascii::<U>(format);
        let arguments = [Given::Int(0), Given::Int(0)];
        case.check(
            &format,
            || printed(|dest| print(dest, &format, &our_list(&arguments))),
            |c| {
                c.deliberately(
                    STRICT_SYNTAX,
                    printed_by_c(c, &format, &arguments),
                    Err(EINVAL.code()),
                )
            },
        );
    }
}
