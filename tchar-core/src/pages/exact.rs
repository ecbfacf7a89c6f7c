//! The mappings of a single-byte or double-byte page that lose nothing.
//!
//! From bytes to UTF-16, a table is indexed by the byte, or by the lead and the trail. The way back
//! would need 65,536 entries, nearly all empty, so it has two levels: the units are cut into blocks of
//! [`BLOCK`], and a first table says where each block's entries are. Blocks can then share entries.

use super::directory::{self, NUMBERS};
use super::linked::{LINKED_PAGES, LINKED_POSITIONS, linked_index};
use super::table::Words;
use super::{Layout, position};
use crate::Encoded;

static LINKED: [Exact; LINKED_PAGES] = {
    let mut tables = [Exact::at(LINKED_POSITIONS[0]); LINKED_PAGES];
    let mut index = 1;
    while index < LINKED_PAGES {
        tables[index] = Exact::at(LINKED_POSITIONS[index]);
        index += 1;
    }
    tables
};

/// Stands in a table where the page has no mapping.
const NONE: u16 = 0xffff;
const FIRST_LEAD: u8 = 0x80;
const FIRST_TRAIL: u8 = 0x40;
const BLOCK: usize = 64;

/// The unit of each byte, little-endian.
type Singles = &'static [[u8; 2]; 256];

#[inline]
fn unit_of(singles: Singles, byte: u8) -> Option<u16> {
    Some(u16::from_le_bytes(singles[usize::from(byte)])).filter(|&unit| unit != NONE)
}

/// One page's tables.
#[derive(Clone, Copy)]
pub enum Exact {
    SingleByte(SingleByteTables),
    DoubleByte(DoubleByteTables),
}

impl Exact {
    /// The tables of `page`, if this build links them.
    #[inline]
    pub fn linked(page: u32) -> Option<&'static Self> {
        Some(&LINKED[linked_index(page)?])
    }

    /// The tables of `page`, whichever pages this build links.
    pub(super) const fn at_compile_time(page: u32) -> Option<Self> {
        let Some(position) = position(page) else { return None };
        Some(Self::at(position))
    }

    const fn at(position: usize) -> Self {
        let file = Words::new(directory::EXACT[position]);
        match Layout::of(NUMBERS[position]) {
            Layout::DoubleByte(_) => Self::DoubleByte(DoubleByteTables::new(file.parts())),
            _ => Self::SingleByte(SingleByteTables::new(file.parts())),
        }
    }

    /// The bytes of `character`.
    pub const fn encode(&self, character: char) -> Option<Encoded<u8>> {
        let code = match (self, character as u32) {
            (_, 0x1_0000..) => None,
            (Self::SingleByte(tables), unit) => tables.code_of(unit as u16),
            (Self::DoubleByte(tables), unit) => tables.code_of(unit as u16),
        };
        match code {
            Some(code @ ..=0xff) => Some(Encoded::new(&[code as u8])),
            Some(code) => Some(Encoded::new(&code.to_be_bytes())),
            None => None,
        }
    }

    /// The character that `bytes`, one step of the page's [`Layout`], stand for.
    #[inline]
    pub fn decode(&self, bytes: &[u8]) -> Option<char> {
        let unit = match (self, bytes) {
            (Self::SingleByte(tables), &[byte]) => tables.decode_single(byte),
            (Self::DoubleByte(tables), &[byte]) => tables.decode_single(byte),
            (Self::DoubleByte(tables), &[lead, trail]) => tables.decode_pair(lead, trail),
            _ => None,
        };
        char::from_u32(unit?.into())
    }
}

#[derive(Clone, Copy)]
pub struct SingleByteTables {
    singles: Singles,
    /// For each `BLOCK` units, the number of their block.
    block_numbers: &'static [u8],
    /// For each unit of a block, the only byte that it can have. Several ranges of units share one
    /// block, so the byte counts only if `singles` maps it back to the unit.
    blocks: &'static [[u8; BLOCK]],
}

impl SingleByteTables {
    const fn new([singles, block_numbers, blocks]: [Words; 3]) -> Self {
        Self {
            singles: singles.array(),
            block_numbers: block_numbers.bytes(),
            blocks: blocks.bytes().as_chunks().0,
        }
    }

    /// The byte of `unit`.
    #[inline]
    pub const fn code_of(&self, unit: u16) -> Option<u16> {
        let range = unit as usize / BLOCK;
        if range >= self.block_numbers.len() {
            return None;
        }
        let byte = self.blocks[self.block_numbers[range] as usize][unit as usize % BLOCK];
        // No single-byte page reaches the block of `NONE`, so that needs no test of its own.
        let is_confirmed = u16::from_le_bytes(self.singles[byte as usize]) == unit;
        if is_confirmed { Some(byte as u16) } else { None }
    }

    #[inline]
    pub fn decode_single(&self, byte: u8) -> Option<u16> {
        unit_of(self.singles, byte)
    }
}

#[derive(Clone, Copy)]
pub struct DoubleByteTables {
    singles: Singles,
    /// For each byte from `FIRST_LEAD`, where its row starts.
    row_starts: Words,
    /// Rows of units, one for each byte from `FIRST_TRAIL`.
    rows: Words,
    /// For each `BLOCK` units, where their codes start.
    block_starts: Words,
    blocks: Words,
}

impl DoubleByteTables {
    const fn new([singles, row_starts, rows, block_starts, blocks]: [Words; 5]) -> Self {
        Self { singles: singles.array(), row_starts, rows, block_starts, blocks }
    }

    /// The byte of `unit`, or its two bytes with the lead high.
    #[inline]
    pub const fn code_of(&self, unit: u16) -> Option<u16> {
        let Some(block) = self.block_starts.get(unit as usize / BLOCK) else { return None };
        match self.blocks.get(block as usize + unit as usize % BLOCK) {
            None | Some(NONE) => None,
            code => code,
        }
    }

    #[inline]
    pub fn decode_single(&self, byte: u8) -> Option<u16> {
        unit_of(self.singles, byte)
    }

    #[inline]
    pub fn decode_pair(&self, lead: u8, trail: u8) -> Option<u16> {
        let row = self.row_starts.get(lead.checked_sub(FIRST_LEAD)?.into())?;
        let column = trail.checked_sub(FIRST_TRAIL)?;
        self.rows.get(usize::from(row) + usize::from(column)).filter(|&unit| unit != NONE)
    }
}
