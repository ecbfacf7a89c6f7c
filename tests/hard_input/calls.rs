//! Seeded arguments that are empty, unterminated, malformed or out of range.

use fastrand::Rng;
use tchar::runtime::{Locale, Text, Unit, UnitStr};

/// The arguments of one call. A routine takes those that it has.
#[derive(Debug)]
pub struct Call<U> {
    pub dest: Vec<U>,
    pub text: Vec<U>,
    pub other: Vec<U>,
    pub character: u32,
    pub count: usize,
    pub number: i32,
    /// Whether a terminated source is passed as a string, which knows its length.
    pub as_strings: bool,
}

impl<U: Unit> Call<U> {
    /// Runs `routine` with `dest` in the place of the call's own.
    pub fn run(&self, routine: &Routine<U>, dest: &mut [U]) {
        let strings = [&self.text, &self.other]
            .map(|units| UnitStr::from_buffer(units).ok().filter(|_| self.as_strings));
        let text: &dyn Text<U> = strings[0].as_ref().map_or(&self.text, |string| string);
        let other: &dyn Text<U> = strings[1].as_ref().map_or(&self.other, |string| string);
        (routine.call)(dest, text, other, self.character, self.count, self.number);
    }
}

type Body<U> = fn(&mut [U], &dyn Text<U>, &dyn Text<U>, u32, usize, i32);

pub struct Routine<U> {
    pub spelling: &'static str,
    pub call: Body<U>,
}

/// Letters, what paths, numbers and formats are made of, and whole and half characters of page
/// 932, UTF-8 and UTF-16. A narrow text takes the low byte of each unit.
#[rustfmt::skip]
const PIECES: &[&[u16]] = &[
    &[0], &[0x61], &[0x41], &[0x20], &[0x22], &[0x2a], &[0x2c], &[0x2d], &[0x2e], &[0x2e, 0x2e],
    &[0x2f], &[0x30], &[0x30, 0x78], &[0x39; 11], &[0x3b], &[0x3f], &[0x5c], &[0x5c, 0x5c],
    &[0x43, 0x3a], &[0x5c, 0x5c, 0x3f, 0x5c], &[0x25], &[0x25, 0x64], &[0x25, 0x73], &[0x25, 0x5b],
    &[0x5d], &[0x65], &[0x83], &[0x83, 0x5c], &[0x82, 0x81], &[0xff], &[0xdf], &[0xc3, 0xa9],
    &[0xe8], &[0xe8, 0xa1, 0xa8], &[0xf0, 0x9f], &[0xf0, 0x9f, 0x98, 0x81], &[0x301], &[0xd83d],
    &[0xde01], &[0xd83d, 0xde01], &[0xffff],
];

const CHARACTERS: &[u32] =
    &[0, 0x2a, 0x5c, 0x83, 0xff, 0x8300, 0x835c, 0xd83d, 0xe8_a1a8, 0x1_f601, 0xf09f_9881, !0];

const NUMBERS: &[i32] = &[i32::MIN, -1, 0, 1, 2, 10, 16, 36, 37, 0x22a, 0x1c2a, i32::MAX];

fn text<U>(rng: &mut Rng, unit: fn(u16) -> U) -> Vec<U> {
    let longest = [1, 2, 4, 4, 8, 8, 200][rng.usize(..7)];
    // Few kinds of pieces make long runs and near matches.
    let kinds = [(); 5].map(|()| PIECES[rng.usize(..PIECES.len())]);
    let pieces = (0..rng.usize(..=longest)).flat_map(|_| kinds[rng.usize(..kinds.len())]);
    let mut units: Vec<u16> = pieces.copied().collect();
    units.resize(units.len() + [0, 0, 1, 1, 2, 5, 300][rng.usize(..7)], 0);
    units.into_iter().map(unit).collect()
}

fn call<U: Unit>(rng: &mut Rng, unit: fn(u16) -> U) -> Call<U> {
    let [dest, text, other] = [(); 3].map(|()| text(rng, unit));
    let near = [0, dest.len(), text.len(), i32::MAX as usize][rng.usize(..4)];
    Call {
        other: if rng.u8(..4) == 0 { text.clone() } else { other },
        dest,
        text,
        character: CHARACTERS[rng.usize(..CHARACTERS.len())],
        count: near.wrapping_add_signed(rng.isize(-2..=2)),
        number: NUMBERS[rng.usize(..NUMBERS.len())],
        as_strings: rng.bool(),
    }
}

/// Gives `check` each call, under each kind of page, in the "C" locale and in a named one.
pub fn for_each_call<U: Unit>(unit: fn(u16) -> U, mut check: impl FnMut(&Call<U>)) {
    let plain = [1252, 932, 65001].map(|page| Locale::for_code_page(page).unwrap());
    let named = ["de-DE", "ja-JP", "tr-TR.utf8"].map(|name| Locale::named(name).unwrap());
    let mut rng = Rng::with_seed(1);
    for locale in plain.into_iter().chain(named) {
        locale.scope(|| (0..300).for_each(|_| check(&call(&mut rng, unit))));
    }
}
