//! A scan set, such as `%[a-z_]` or `%[^,]`. As in C, its members are units, not characters.
//!
//! The set becomes a table with one bit for each unit, so testing a unit takes the same time however
//! long the set is. The table is on the stack, since scanf does not allocate.

use crate::encoding::Unit;

/// Calls `scan` with a test of whether a unit is in the set that is `written` between the brackets.
pub(super) fn with_set<U: Unit, T>(written: &[U], scan: impl FnOnce(&dyn Fn(U) -> bool) -> T) -> T {
    if written.iter().all(|&unit| unit.into() < 0x100) {
        with_table::<{ 0x100 / 64 }, U, T>(written, scan)
    } else {
        with_table::<{ 0x1_0000 / 64 }, U, T>(written, scan)
    }
}

// Out of line, or every scanf would reserve the large table's 8 KiB of stack.
#[inline(never)]
fn with_table<const WORDS: usize, U: Unit, T>(
    written: &[U],
    scan: impl FnOnce(&dyn Fn(U) -> bool) -> T,
) -> T {
    let is_negated = written.starts_with(&[b'^'.into()]);
    let mut table = [0; WORDS];
    add_members(&mut table, if is_negated { &written[1..] } else { written });
    scan(&|unit| {
        let code = unit.into() as usize;
        let is_member = table.get(code / 64).is_some_and(|word| word >> (code % 64) & 1 != 0);
        is_member != is_negated
    })
}

/// A `-` makes a range of its two neighbours, in either order: `z-a` is `a-z`. It stands for itself
/// at either end of the set, after a leading `]`, and after another range, as the second in `a-c-e`.
fn add_members<U: Unit>(table: &mut [u64], written: &[U]) {
    let mut cannot_start = written.starts_with(&[b']'.into()]).then_some(0);
    for (at, &unit) in written.iter().enumerate() {
        match (at.checked_sub(1), written.get(at + 1)) {
            (Some(before), Some(&last)) if unit == b'-'.into() && cannot_start != Some(before) => {
                add_range(table, written[before].min(last), written[before].max(last));
                cannot_start = Some(at + 1);
            }
            _ => add_range(table, unit, unit),
        }
    }
}

/// Sets the bits from `low` to `high`, a word at a time.
fn add_range<U: Unit>(table: &mut [u64], low: U, high: U) {
    let low = low.into() as usize;
    let high = high.into() as usize;
    for (index, word) in table.iter_mut().enumerate().take(high / 64 + 1).skip(low / 64) {
        let below = low.saturating_sub(index * 64);
        let above = (index * 64 + 63).saturating_sub(high);
        *word |= (u64::MAX << below) & (u64::MAX >> above);
    }
}
