//! Copying, appending, setting, reversing and tokenising.

mod checked;
mod in_place;
mod set;
mod tokens;
mod unchecked;

use tchar::runtime::Unit;

use crate::prelude::*;

pub fn run(suite: &mut Suite) {
    unchecked::run(suite);
    checked::run(suite);
    set::run(suite);
    in_place::run(suite);
    tokens::run(suite);
}

/// What a routine that appends finds in its buffer: nothing, valid text, and text that ends in
/// half a character.
fn beginnings<U: Unit + TryFrom<u32>>(case: &mut Case<U>) -> Vec<Vec<U>> {
    case.texts(3)
}

/// Counts around the ends of `text` in units and in characters, and one inside it.
fn counts<U: Unit>(case: &mut Case<U>, text: &[U]) -> Vec<usize> {
    let len = content(text).len();
    if len < 10 { (0..len + 3).collect() } else { around(&[case.rng.usize(..len), len]) }
}

/// Sizes around what `count` units or characters of `text` need after `start` units.
fn sizes<U: Unit>(start: usize, text: &[U], count: usize) -> Vec<usize> {
    let len = content(text).len();
    around(&[start + count.min(len), start + count.saturating_mul(2).min(len) + 1])
}
