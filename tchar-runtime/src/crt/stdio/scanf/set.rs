//! The members of a scan set, `%[...]`. As in C they are units, not characters.

use crate::encoding::Unit;

pub(super) struct Set<'a> {
    /// A bit for each unit up to the largest member.
    members: &'a [u64],
    is_negated: bool,
}

impl Set<'_> {
    /// Gives `consume` the set that is written between the brackets.
    pub(super) fn with<U: Unit, T>(written: &[U], consume: impl FnOnce(&Set<'_>) -> T) -> T {
        let (is_negated, written) = match written.strip_prefix(&[b'^'.into()]) {
            Some(rest) => (true, rest),
            None => (false, written),
        };
        if written.iter().all(|&unit| unit.into() < 0x100) {
            Self::with_words::<{ 0x100 / 64 }, U, T>(written, is_negated, consume)
        } else {
            Self::with_words::<{ 0x1_0000 / 64 }, U, T>(written, is_negated, consume)
        }
    }

    // Out of line, or every scanf would pay for the large set's stack.
    #[inline(never)]
    fn with_words<const WORDS: usize, U: Unit, T>(
        written: &[U],
        is_negated: bool,
        consume: impl FnOnce(&Set<'_>) -> T,
    ) -> T {
        let members = &mut [0; WORDS];
        add_members(members, written);
        consume(&Set { members, is_negated })
    }

    pub(super) fn contains(&self, unit: impl Unit) -> bool {
        let code = unit.into() as usize;
        let is_member =
            self.members.get(code / 64).is_some_and(|word| word >> (code % 64) & 1 != 0);
        is_member != self.is_negated
    }
}

/// A `-` joins its neighbours, in either order, unless the first is a leading `]` or ends a range.
fn add_members<U: Unit>(members: &mut [u64], written: &[U]) {
    let mut cannot_start = written.starts_with(&[b']'.into()]).then_some(0);
    for (at, &unit) in written.iter().enumerate() {
        match (at.checked_sub(1), written.get(at + 1)) {
            (Some(before), Some(&last)) if unit == b'-'.into() && cannot_start != Some(before) => {
                add_range(members, written[before].min(last), written[before].max(last));
                cannot_start = Some(at + 1);
            }
            _ => add_range(members, unit, unit),
        }
    }
}

fn add_range<U: Unit>(members: &mut [u64], low: U, high: U) {
    let low = low.into() as usize;
    let high = high.into() as usize;
    for (index, word) in members.iter_mut().enumerate().take(high / 64 + 1).skip(low / 64) {
        let below = low.saturating_sub(index * 64);
        let above = (index * 64 + 63).saturating_sub(high);
        *word |= (u64::MAX << below) & (u64::MAX >> above);
    }
}
