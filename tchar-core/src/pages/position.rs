//! From a page's number to its row in the tables of pages.
//!
//! Every conversion starts with this look-up, and a `match` would take a kilobyte of code. So the
//! compiler finds a divisor that leaves each page's number a remainder of its own, and fills a table
//! that is indexed by that remainder.

use super::directory::{NUMBERS, PAGES};

/// The least divisor that leaves each page a remainder of its own.
const SLOTS: usize = {
    let mut slots = PAGES;
    while !separates(slots) {
        slots += 1;
    }
    slots
};

/// For each remainder, the position of the page that has it. An unused slot holds 0.
static POSITIONS: [u8; SLOTS] = {
    let mut positions = [0; SLOTS];
    let mut position = 0;
    while position < PAGES {
        positions[NUMBERS[position] as usize % SLOTS] = position as u8;
        position += 1;
    }
    positions
};

/// Whether no two pages have the same remainder.
const fn separates(slots: usize) -> bool {
    let mut is_taken = [false; 512];
    let mut position = 0;
    while position < PAGES && !is_taken[NUMBERS[position] as usize % slots] {
        is_taken[NUMBERS[position] as usize % slots] = true;
        position += 1;
    }
    position == PAGES
}

/// The row of a page with tables, in every table of all such pages.
#[inline]
pub const fn position(page: u32) -> Option<usize> {
    let position = POSITIONS[page as usize % SLOTS] as usize;
    if position < PAGES && NUMBERS[position] as u32 == page { Some(position) } else { None }
}
