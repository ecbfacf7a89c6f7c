//! Windows' collator.

use core::cmp::Ordering;

use super::Cases;
use super::order::Sort;
use crate::sys;

const NORM_IGNORECASE: u32 = 0x1;
const SORT_DIGITSASNUMBERS: u32 = 0x8;
const SORT_STRINGSORT: u32 = 0x1000;

/// Without a `tag`, or with one that this Windows does not know, the order is the user's.
pub(super) fn compare(
    tag: Option<&str>,
    left: &[u16],
    right: &[u16],
    cases: Cases,
    sort: Sort,
) -> Ordering {
    let case_flag = if cases == Cases::Equal { NORM_IGNORECASE } else { 0 };
    let sort_flag = match sort {
        Sort::Words => 0,
        Sort::Symbols => SORT_STRINGSORT,
        Sort::Numbers => SORT_DIGITSASNUMBERS,
    };
    let ask = |tag| sys::compare_strings(tag, case_flag | sort_flag, left, right);
    ask(tag).or_else(|| ask(None)).unwrap_or_else(|| left.cmp(right))
}
