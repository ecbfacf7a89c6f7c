//! Gives the collator its text, which is always wide.

use alloc::borrow::Cow;
use core::cmp::Ordering;

use super::{_NLSCMPERROR, Cases, engine};
use crate::encoding::letters::{characters, wide};
use crate::encoding::{Charset, CodePage, Locale, OnLoss, Unit, Wide};

pub(crate) const HAS_COLLATOR: bool = true;

/// The result of `lstrcmp` and its kin, of which only the sign is promised.
///
/// It is an `i32` with the `collation` feature, and on Windows with `alloc`. In other builds it can
/// only stand before `== 0` or `!= 0`: `< 0` is a compile error that names the feature, and `== 1`
/// panics.
pub type Collated = i32;

/// Windows' ways to sort.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sort {
    /// Hyphens and apostrophes only break ties, so that `co-op` stands next to `coop`.
    Words,
    /// They are symbols like any other.
    Symbols,
    /// As `Words`, and a run of digits counts by its value.
    Numbers,
}

/// `CompareString` in the named locale, or else in the user's.
pub(crate) fn by_words<C: Charset>(
    chars: C,
    left: &[C::Unit],
    right: &[C::Unit],
    cases: Cases,
) -> Collated {
    if left == right {
        return 0;
    }
    let locale = Locale::current();
    let page = locale.code_page();
    let (wide_left, is_left_malformed) = widened(page, left);
    let (wide_right, is_right_malformed) = widened(page, right);
    let order =
        engine::compare(locale.collation_tag(), &wide_left, &wide_right, cases, Sort::Words);
    // Malformed texts that look alike once converted are still not the same.
    let faults = |text| {
        characters(chars, text).filter(move |(_, units)| wide(page, units, OnLoss::Fail).is_none())
    };
    order.then_with(|| match cases {
        _ if !is_left_malformed && !is_right_malformed => Ordering::Equal,
        Cases::Distinct => left.cmp(right),
        Cases::Equal => faults(left).cmp(faults(right)),
    }) as i32
}

/// `text` with replacements for what is malformed, and whether it needed any.
fn widened<U: Unit>(page: CodePage, text: &[U]) -> (Cow<'_, [u16]>, bool) {
    match wide(page, text, OnLoss::Fail) {
        Some(exact) => (exact, false),
        None => (wide(page, text, OnLoss::Replace).unwrap_or_default(), true),
    }
}

pub(crate) fn by_numbers(left: &[u16], right: &[u16]) -> Collated {
    let tag = Locale::current().collation_tag();
    let by_text = || by_words(Wide, left, right, Cases::Equal).cmp(&0);
    engine::compare(tag, left, right, Cases::Equal, Sort::Numbers).then_with(by_text) as i32
}

/// The C runtime's order in the locale `tag`.
pub(crate) fn by_symbols<U: Unit>(
    tag: &str,
    page: CodePage,
    left: &[U],
    right: &[U],
    cases: Cases,
) -> i32 {
    match (wide(page, left, OnLoss::Fail), wide(page, right, OnLoss::Fail)) {
        (Some(left), Some(right)) => {
            engine::compare(Some(tag), &left, &right, cases, Sort::Symbols) as i32
        }
        _ => _NLSCMPERROR,
    }
}
