//! scanf. Each target is compared as the bytes that it holds afterwards.

use tchar::runtime::{ScanArg, Unit};

use super::numerals::{float_text, integer_text, pick};
use crate::prelude::*;

/// Visual C++'s default option: Microsoft's wide `%s`.
const OPTIONS: u64 = 2;
/// The option for the `_s` routines.
const TAKES_SIZES: u64 = 1;

const CHECKED_FIRST: Difference = "scanf checks the whole format first, and returns -1 for a fault";
const CONVERTS_WHOLE: Difference = "scanf converts a multibyte character for a wide target";

#[derive(Clone)]
enum Target {
    Byte(u8),
    Short(u16),
    Int(u32),
    Long(u64),
    Size(usize),
    Single(f32),
    Double(f64),
    Narrow(Vec<u8>),
    Wide(Vec<u16>),
}

/// Evaluates `$body` with `$value` bound to whatever the target holds.
macro_rules! with_value {
    ($target:expr, |$value:ident| $body:expr) => {
        with_value!($target, $value, $body, Byte Short Int Long Size Single Double Narrow Wide)
    };
    ($target:expr, $value:ident, $body:expr, $($variant:ident)+) => {
        match $target { $(Target::$variant($value) => $body,)+ }
    };
}

impl Value for Target {
    fn digest(&self, digest: &mut Digest) {
        with_value!(self, |value| value.digest(digest));
    }
    fn show(&self) -> String {
        with_value!(self, |value| value.show())
    }
}

impl Target {
    fn text(is_wide: bool, size: usize) -> Self {
        if is_wide { Self::Wide(blank(size)) } else { Self::Narrow(blank(size)) }
    }

    /// Its address and, for a buffer, its size.
    fn slots(&mut self) -> Vec<u64> {
        match self {
            Self::Narrow(units) => vec![units.as_mut_ptr().slot(), units.len().slot()],
            Self::Wide(units) => vec![units.as_mut_ptr().slot(), units.len().slot()],
            number => vec![with_value!(number, |value| std::ptr::from_mut(value).slot())],
        }
    }
}

/// One call: the input, how much of it to read, the format and the targets as they start.
struct Scan<U> {
    input: Vec<U>,
    count: usize,
    format: Vec<U>,
    targets: Vec<Target>,
}

type Routine<'a, U> = &'a dyn Fn(&[U], usize, &[U], &mut [ScanArg]) -> i32;

impl<U: Unit + Value> Scan<U> {
    fn new(input: Vec<U>, format: &str, targets: Vec<Target>) -> Self {
        Self { input, count: usize::MAX, format: ascii(format), targets }
    }

    fn by_c(&self, c: &Oracle) -> (i32, Vec<Target>) {
        let name =
            if size_of::<U>() == 1 { "__stdio_common_vsscanf" } else { "__stdio_common_vswscanf" };
        let mut targets = self.targets.clone();
        let list: Vec<u64> = targets.iter_mut().flat_map(Target::slots).collect();
        let arguments = (OPTIONS | TAKES_SIZES, &self.input, self.count, &self.format, NULL, &list);
        (c.call_named(name, arguments).int(), targets)
    }

    fn check(&self, case: &mut Case<U>, scan: Routine<U>) {
        self.check_against(case, scan, |c| self.by_c(c));
    }

    fn check_against(
        &self,
        case: &mut Case<U>,
        scan: Routine<U>,
        theirs: impl Fn(&Oracle) -> (i32, Vec<Target>),
    ) {
        let ours = || {
            let mut targets = self.targets.clone();
            let mut list: Vec<_> = targets
                .iter_mut()
                .map(|target| with_value!(target, |value| ScanArg::new(value)))
                .collect();
            (scan(&self.input, self.count, &self.format, &mut list), targets)
        };
        case.check((&self.input, self.count, &self.format, &self.targets), ours, theirs);
    }
}

pub fn run(suite: &mut Suite) {
    const POINTS: &[Setting] = &[Setting::page(1252), Setting::named("de-DE", 1252)];
    compare!(suite, POINTS, [vsscanf | vswscanf], |case, scan| {
        let scan: Routine<Unit> = &|input, _, format, targets| scan(input, format, targets);
        for _ in 0..12_000 {
            one_number(&mut case.rng).check(case, scan);
        }
        for format in ["%d%y", "%d%", "%d%[a", "%d%0s", "%d%Ld", "%d%hf"] {
            let call = Scan::new(ascii("1 2"), format, vec![Target::Int(0), Target::Int(0)]);
            call.check_against(case, scan, |c| {
                c.deliberately(CHECKED_FIRST, call.by_c(c), (-1, call.targets.clone()))
            });
        }
    });
    compare!(suite, PLAIN, [_vsnscanf | _vsnwscanf], |case, scan| {
        for _ in 0..30_000 {
            several_fields(&mut case.rng)
                .check(case, &|input, count, format, targets| scan(input, count, format, targets));
        }
    });
    compare!(suite, NAMED, [vsscanf_s | vswscanf_s], |case, scan| {
        foreign_text(case, &|input, _, format, targets| scan(input, format, targets));
    });
}

fn width(rng: &mut Rng) -> String {
    if rng.u8(..3) == 0 { rng.u8(1..9).to_string() } else { String::new() }
}

fn number_field(rng: &mut Rng, letter: char) -> (String, Target) {
    let (size, target) = match (letter, rng.u8(..8)) {
        ('p', _) => ("", Target::Size(1)),
        ('a' | 'e' | 'f' | 'g' | 'E' | 'G', 0..4) => ("", Target::Single(1.0)),
        ('a' | 'e' | 'f' | 'g' | 'E' | 'G', _) => (pick(rng, &["l", "L"]), Target::Double(1.0)),
        (_, 0) => ("hh", Target::Byte(1)),
        (_, 1) => ("h", Target::Short(1)),
        (_, 2 | 3) => (pick(rng, &["ll", "I64", "j"]), Target::Long(1)),
        ('n', 4) => ("z", Target::Size(1)),
        (_, 4) => (pick(rng, &["I", "z", "t"]), Target::Size(1)),
        _ => (pick(rng, &["", "l", "I32"]), Target::Int(1)),
    };
    (format!("{}{size}{letter}", width(rng)), target)
}

/// A number, and then how far the scan got.
fn one_number<U: Unit + Value + TryFrom<u32>>(rng: &mut Rng) -> Scan<U> {
    let integers = [('d', 10), ('i', 0), ('u', 10), ('o', 8), ('x', 16), ('X', 16), ('p', 16)];
    let (letter, input) = match pick(rng, &integers) {
        (letter, base) if rng.bool() => (letter, integer_text(rng, base)),
        _ => (pick(rng, &['a', 'e', 'f', 'g', 'E', 'G']), float_text(rng)),
    };
    let (field, target) = number_field(rng, letter);
    Scan::new(input, &format!("%{field}%n"), vec![target, Target::Int(99)])
}

fn text_field<U>(rng: &mut Rng) -> (String, Target) {
    let members: String = (0..rng.u8(1..5))
        .map(|_| pick(rng, &['a', 'c', 'z', '-', '-', '1', ' ', ',', '^']))
        .collect();
    let set = format!("[{}{}]", pick(rng, &["", "^", "]", "^]"]), members.replacen('^', "b", 1));
    let letter = pick(rng, &["s", "S", "c", "C", &set, &set]);
    let size = pick(rng, &["", "", "l", if letter == set { "" } else { "h" }]);
    let is_wide =
        size == "l" || (size.is_empty() && (size_of::<U>() == 2) != matches!(letter, "S" | "C"));
    (format!("{}{size}{letter}", width(rng)), Target::text(is_wide, rng.u8(1..8).into()))
}

fn several_fields<U: Unit + Value>(rng: &mut Rng) -> Scan<U> {
    let mut format = String::new();
    let mut targets = Vec::new();
    for _ in 0..rng.u8(..5) {
        let (field, target) = match rng.u8(..8) {
            0 | 1 => {
                format += pick(rng, &[" ", "\n", ",", "a", "%%"]);
                continue;
            }
            2 | 3 => {
                let letter = pick(rng, &['d', 'x', 'f', 'n']);
                number_field(rng, letter)
            }
            _ => text_field::<U>(rng),
        };
        let stores = rng.u8(..5) > 0;
        format += &format!("%{}{field}", if stores { "" } else { "*" });
        targets.extend(stores.then_some(target));
    }
    let words = ["a", "abc", "z", "12", "-1", "1.5", " ", " ", "\t", ",", "%", "]", "-", "^"];
    let input: String = (0..rng.u8(..8)).map(|_| pick(rng, &words)).collect();
    let count = if rng.bool() { usize::MAX } else { rng.u8(..12).into() };
    Scan { count, ..Scan::new(ascii(&input), &format, targets) }
}

/// Text of the page into targets of its own width, and one character into the other.
fn foreign_text<U: Unit + Value + TryFrom<u32>>(case: &mut Case<U>, scan: Routine<U>) {
    let is_wide = size_of::<U>() == 2;
    for text in case.valid_texts(80) {
        let targets = || vec![Target::text(is_wide, 12), Target::text(is_wide, 12)];
        for format in ["%s%s", "%3s%c", "%[^\\]%2c", "%[^|a-z] %s"] {
            Scan::new(text.clone(), format, targets()).check(case, scan);
        }
        let character = case.alphabet().concat()[..2].to_vec();
        let format = [content(&ascii("%[^")), &character, &ascii("]%s")].concat();
        Scan { format, ..Scan::new(text, "", targets()) }.check(case, scan);
    }
    let (narrow, wide): (&[u8], u16) = match case.setting.page {
        932 => (b"\x95\x5c", 0x8868),
        936 => (b"\xd6\xd0", 0x4e2d),
        949 => (b"\xc7\xd1", 0xd55c),
        950 => (b"\xb3\x5c", 0x8a31),
        _ => (b"\x80", 0x20ac),
    };
    let codes = if is_wide {
        vec![wide.into()]
    } else {
        narrow.iter().map(|&byte| u32::from(byte)).collect()
    };
    let input: Vec<U> = codes.into_iter().filter_map(|code| U::try_from(code).ok()).collect();
    let call = Scan::new(terminated(&input), "%S", vec![Target::text(!is_wide, 4)]);
    if is_wide {
        call.check(case, scan);
    } else {
        let expected = (1, vec![Target::Wide(buffer(&[wide, 0], 4))]);
        call.check_against(case, scan, |c| {
            c.deliberately(CONVERTS_WHOLE, call.by_c(c), expected.clone())
        });
    }
}
