//! The mappings that lose or invent something, which only Windows' two conversion functions use.

use super::directory;
use super::linked::{LINKED_PAGES, LINKED_POSITIONS, linked_index};
use super::table::Words;

static LINKED: [Words; LINKED_PAGES] = {
    let mut files = [Words::new(&[]); LINKED_PAGES];
    let mut index = 0;
    while index < LINKED_PAGES {
        files[index] = Words::new(directory::INEXACT[LINKED_POSITIONS[index]]);
        index += 1;
    }
    files
};
/// Rows of a base, a mark, and the unit that they make.
static COMPOSITIONS: Words = Words::new(include_bytes!("generated/compositions.bin"));
/// Rows of a unit and its three parts, or fewer and zeros.
static DECOMPOSITIONS: Words = Words::new(include_bytes!("generated/decompositions.bin"));

/// What every page writes for a unit that it lacks.
pub const DEFAULT_BYTE: u8 = b'?';

/// One page's tables, each of sorted pairs. A code is a byte, or two with the lead high.
#[derive(Clone, Copy)]
pub struct Inexact {
    /// One pair: the default byte and the default unit.
    defaults: Words,
    best_fits: Words,
    stand_ins: Words,
    glyphs: Words,
}

impl Inexact {
    /// The tables of `page`, if this build links them.
    #[inline]
    pub fn linked(page: u32) -> Option<Self> {
        let [defaults, best_fits, stand_ins, glyphs] = LINKED[linked_index(page)?].parts();
        Some(Self { defaults, best_fits, stand_ins, glyphs })
    }

    /// The unit that stands for malformed bytes.
    pub fn default_unit(&self) -> u16 {
        look_up(self.defaults, DEFAULT_BYTE.into()).expect("every page has its defaults")
    }

    /// The code of a look-alike for a unit that the page lacks.
    pub fn best_fit(&self, unit: u16) -> Option<u16> {
        look_up(self.best_fits, unit)
    }

    /// What Windows makes of an unassigned code: a private-use unit, or in page 20127 ASCII.
    pub fn stand_in(&self, code: u16) -> Option<u16> {
        look_up(self.stand_ins, code)
    }

    /// The picture that the console shows for a control code.
    pub fn glyph(&self, code: u16) -> Option<u16> {
        look_up(self.glyphs, code)
    }
}

fn look_up(pairs: Words, key: u16) -> Option<u16> {
    pairs.find_row(&[key]).map(|[_, value]| value)
}

pub fn compose(base: u16, mark: u16) -> Option<u16> {
    COMPOSITIONS.find_row(&[base, mark]).map(|[_, _, whole]| whole)
}

/// The parts of a unit that some page has, padded with zeros.
pub fn decompose(unit: u16) -> Option<[u16; 3]> {
    DECOMPOSITIONS.find_row::<4>(&[unit]).map(|[_, parts @ ..]| parts)
}
