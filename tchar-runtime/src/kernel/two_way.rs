//! Crochemore and Perrin's Two-Way search: linear on every input, in constant memory.
//!
//! The needle is split in two, at a place chosen so that a mismatch always allows a long move. At each
//! position the right part is compared first, and a mismatch there moves past all that matched. If it
//! matches, the left part is compared, and the search then moves on by the needle's period.

use core::cmp::Ordering;

use super::length;
use crate::kernel::Width;

/// As [`find_slice`](super::find_slice), from `at` on. The text has no NUL before `at`.
#[cold]
pub(super) fn find<U: Width>(
    text: &[U],
    mut at: usize,
    needle: &[U],
    accept: &mut dyn FnMut(usize) -> bool,
) -> Option<usize> {
    let (split, period) =
        maximal_suffix(needle, Ordering::Less).max(maximal_suffix(needle, Ordering::Greater));
    // How far to move once the right part has matched, and how much then matches already.
    let (shift, overlap) = if needle.get(period..period + split) == needle.get(..split) {
        (period, needle.len() - period)
    } else {
        (split.max(needle.len() - split) + 1, 0)
    };

    let mut measured = at;
    // The units at the needle's start that are known to match at `at`.
    let mut known = 0;
    loop {
        // Measuring only a little ahead keeps a caller who loops over the matches linear.
        let end = at + needle.len();
        if end > measured {
            measured += length(&text[measured..text.len().min(end + 256)]);
        }
        let window = text[..measured].get(at..end)?;
        let differs = |&index: &usize| window.get(index) != needle.get(index);
        if let Some(index) = (split.max(known)..needle.len()).find(differs) {
            at += index - split + 1;
            known = 0;
        } else if (known..split).find(differs).is_none() && accept(at) {
            return Some(at);
        } else {
            at += shift;
            known = overlap;
        }
    }
}

/// The start and period of the suffix that comes last when `losing` means "comes earlier".
#[inline(never)]
fn maximal_suffix<U: Width>(needle: &[U], losing: Ordering) -> (usize, usize) {
    let mut best = 0;
    let mut rival = 1;
    let mut matched = 0;
    let mut period = 1;
    while let Some(unit) = needle.get(rival + matched) {
        let order = unit.cmp(&needle[best + matched]);
        if order == Ordering::Equal && matched + 1 < period {
            matched += 1;
            continue;
        }
        if order == Ordering::Equal {
            rival += period;
        } else if order == losing {
            rival += matched + 1;
            period = rival - best;
        } else {
            best = rival;
            rival += 1;
            period = 1;
        }
        matched = 0;
    }
    (best, period)
}
