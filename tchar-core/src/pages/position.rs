//! From a page's number to its row, by a perfect hash. A `match` would take a kilobyte of code.

use super::directory::{NUMBERS, PAGES};

/// The least divisor that leaves each page a remainder of its own.
const SLOTS: usize = {
    let mut slots = PAGES;
    while !separates(slots) {
        slots += 1;
    }
    slots
};

static POSITIONS: [u8; SLOTS] = {
    let mut positions = [0; SLOTS];
    let mut position = 0;
    while position < PAGES {
        positions[NUMBERS[position] as usize % SLOTS] = position as u8;
        position += 1;
    }
    positions
};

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
