//! C's `!_tcscmp(a, b)` for "the texts are equal".
//!
//! On an integer, Rust's `!` flips the bits: `!0` is -1 and `!1` is -2, so neither is 0.

use super::{Cursor, warn};
use crate::mapping::Row;
use crate::mode::Mode;

pub fn check(call: Cursor, row: &Row) {
    // With a method after the call, the `!` is for that method's result.
    if call.at(-1) != "!" || call.at(1) == "." {
        return;
    }
    if is_comparison(row) {
        warn(
            call,
            "`!` on an integer flips its bits; for C's `!_tcscmp(a, b)` write `_tcscmp(a, b) == 0`",
        );
    }
}

pub fn is_comparison(row: &Row) -> bool {
    let name = row.name_in(Mode::Sbcs).to_lowercase();
    name.contains("cmp") || name.contains("coll")
}
