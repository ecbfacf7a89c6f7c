//! ICU4X's collator, brought close to Windows' order.

use alloc::vec::Vec;
use core::cmp::{Ordering, Reverse};

use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::preferences::CollationNumericOrdering;
use icu_collator::{CollatorBorrowed, CollatorPreferences};

use super::Cases;
use super::order::Sort;
use crate::encoding::letters::first_byte;
use crate::encoding::{Case, CaseRules, WideCase};

/// ASCII's symbols in Windows' order. Each is replaced by the one that has its rank in ICU's.
const WINDOWS_SYMBOLS: &[u8; 33] = br##"'- !"#$%&()*,./:;?@[\]^_`{|}~+<=>"##;
const ICU_SYMBOLS: &[u8; 33] = br##" _-,;:!?.'"()[]{}@*/\&#%`^+<=>|~$"##;

/// Without a `tag` the order is that of no language in particular, which is also English's.
pub(super) fn compare(
    tag: Option<&str>,
    left: &[u16],
    right: &[u16],
    cases: Cases,
    sort: Sort,
) -> Ordering {
    let locale = tag.and_then(|tag| icu_locale_core::Locale::try_from_str(tag).ok());
    let mut preferences = locale.map(CollatorPreferences::from).unwrap_or_default();
    if sort == Sort::Numbers {
        preferences.numeric_ordering = Some(CollationNumericOrdering::True);
    }
    // Weaker strengths also ignore width, kana and control characters, which Windows minds.
    let mut options = CollatorOptions::default();
    options.strength = Some(Strength::Identical);
    let collator = CollatorBorrowed::try_new(preferences, options)
        .expect("the compiled data falls back to the root order");

    let left = Key::of(left, cases, sort);
    let right = Key::of(right, cases, sort);
    collator.compare_utf16(&left.text, &right.text).then_with(|| left.joiners.cmp(&right.joiners))
}

struct Key {
    text: Vec<u16>,
    /// The hyphens and apostrophes that were left out of the text, and where.
    joiners: Vec<(Reverse<usize>, u16)>,
}

impl Key {
    fn of(units: &[u16], cases: Cases, sort: Sort) -> Self {
        let mut key = Self { text: Vec::with_capacity(units.len()), joiners: Vec::new() };
        for &unit in units {
            let byte = first_byte(&[unit]);
            if sort != Sort::Symbols && matches!(byte, b'\'' | b'-') {
                key.joiners.push((Reverse(key.text.len()), unit));
                continue;
            }
            key.text.push(match WINDOWS_SYMBOLS.iter().position(|&symbol| symbol == byte) {
                Some(rank) => ICU_SYMBOLS[rank].into(),
                None if cases == Cases::Equal => {
                    WideCase::UNICODE.map(unit.into(), Case::Lower) as u16
                }
                None => unit,
            });
        }
        key
    }
}
