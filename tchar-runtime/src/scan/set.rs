//! The members of a scan set, `%[...]`. As in C they are units, not characters.

use crate::unit::Unit;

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
        let build = |members: &mut [u64]| {
            add_members(members, written);
            consume(&Set { members, is_negated })
        };
        if written.iter().all(|&unit| unit.into() < 0x100) {
            build(&mut [0; 0x100 / 64])
        } else {
            build(&mut [0; 0x1_0000 / 64])
        }
    }

    pub(super) fn contains(&self, unit: impl Unit) -> bool {
        let code = unit.into() as usize;
        let is_member =
            self.members.get(code / 64).is_some_and(|word| word >> (code % 64) & 1 != 0);
        is_member != self.is_negated
    }
}

fn add_members<U: Unit>(members: &mut [u64], mut written: &[U]) {
    while let [first, rest @ ..] = written {
        // A range may run backwards. A leading `]` starts none.
        let last;
        (last, written) = match rest {
            [dash, last, rest @ ..] if *dash == b'-'.into() && *first != b']'.into() => {
                (last, rest)
            }
            _ => (first, rest),
        };
        let [low, high] = [first.min(last), first.max(last)].map(|&unit| unit.into() as usize);
        for (index, word) in members.iter_mut().enumerate().take(high / 64 + 1).skip(low / 64) {
            let below = low.saturating_sub(index * 64);
            let above = (index * 64 + 63).saturating_sub(high);
            *word |= (u64::MAX << below) & (u64::MAX >> above);
        }
    }
}
