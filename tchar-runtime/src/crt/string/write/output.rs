//! Copying and appending for the routines that return no error.
//!
//! Where C would overrun its buffer, `_tcscpy` and its kin panic before they write anything. Each
//! function that can panic takes `checked`: the name of the routine that the message recommends.
//! `lstrcpyn` and strsafe cut the text instead, with [`copy_truncated`].

use super::excerpt::Excerpt;
use crate::crt::string::Count;
use crate::crt::string::lead_bytes::{ends_with_lone_lead, is_double_byte, without_lone_lead};
use crate::encoding::{Charset, LONGEST_CHARACTER, Unit, Width, whole_prefix};
use crate::kernel;
use crate::text::Source;

/// Stops an unchecked routine that C would let overrun its buffer. `checked` brings its own backticks.
#[cold]
#[inline(never)]
#[track_caller]
pub(crate) fn overflow(needed: usize, size: usize, checked: &str) -> ! {
    panic!(
        "buffer overflow: {needed} units are needed but the buffer has {size}; \
         use {checked} to get an error instead"
    )
}

/// Panics unless `buffer` has `needed` units.
#[inline]
#[track_caller]
pub(crate) fn require<U>(buffer: &[U], needed: usize, checked: &str) {
    if needed > buffer.len() {
        overflow(needed, buffer.len(), checked);
    }
}

/// Writes `text` and a terminator. The caller has made sure that they fit.
#[inline]
pub(crate) fn put<U: Unit>(dest: &mut [U], text: &[U]) {
    dest[text.len()] = U::NUL;
    kernel::copy_units(dest, text);
}

/// Ends the text in `buffer` at `len`. A buffer of just that length ends there already.
#[inline]
pub(crate) fn terminate<U: Unit>(buffer: &mut [U], len: usize) {
    if let Some(unit) = buffer.get_mut(len) {
        *unit = U::NUL;
    }
}

/// Writes up to `count` NULs from `start` on. Some multibyte routines of C write NULs after the
/// terminator; those that do not fit are left out, since they are not worth a panic.
fn put_spare_nuls<U: Unit>(buffer: &mut [U], start: usize, count: usize) {
    buffer.iter_mut().skip(start).take(count).for_each(|unit| *unit = U::NUL);
}

/// `strcpy`.
#[inline]
#[track_caller]
pub(crate) fn copy<U: Unit>(dest: &mut [U], source: Source<U>, checked: &str) {
    put_at(dest, 0, source.short_text(), checked);
}

/// `strcat`.
#[inline]
#[track_caller]
pub(crate) fn append<U: Unit>(dest: &mut [U], source: Source<U>, checked: &str) {
    put_at(dest, kernel::length_as_written(dest), source.short_text(), checked);
}

/// Writes `text` and a terminator from `start` on, or panics.
#[inline]
#[track_caller]
pub(crate) fn put_at<U: Unit>(buffer: &mut [U], start: usize, text: &[U], checked: &str) {
    require(buffer, start + text.len() + 1, checked);
    put(&mut buffer[start..], text);
}

/// `strncpy`: a short source is padded with NULs up to the count, and a long one gets no terminator.
#[inline]
#[track_caller]
pub(super) fn copy_padded<C: Charset>(
    chars: C,
    dest: &mut [C::Unit],
    source: Source<C::Unit>,
    count: Count,
    checked: &str,
) {
    let Excerpt { text, broken, unused } = Excerpt::of(chars, source, count);
    let end = match count {
        Count::Units(count) => count,
        Count::Characters(_) => unused.saturating_add(text.len() + usize::from(broken)),
    };
    require(dest, end, checked);
    // Clearing under a short text too makes the length to clear the same for every such text, so
    // that the branches inside `fill` are predicted.
    let clear_from = if text.len() <= 64 { 0 } else { text.len() };
    dest[clear_from..end].fill(C::Unit::NUL);
    kernel::copy_units(dest, text);
    if broken && count.is_characters() {
        // `_mbsncpy` counts a lone lead byte as one character, but clears two bytes for it.
        put_spare_nuls(dest, end, 1);
    }
}

/// `strncat`: the result is always terminated.
#[track_caller]
pub(super) fn append_counted<C: Charset>(
    chars: C,
    dest: &mut [C::Unit],
    source: Source<C::Unit>,
    count: Count,
    checked: &str,
) {
    if count.number() == 0 {
        return;
    }
    let present = &dest[..kernel::length(dest)];
    let Excerpt { mut text, broken, unused } = Excerpt::of(chars, source, count);
    let mut start = present.len();
    if start < dest.len() && ends_with_lone_lead(chars, present) {
        if !count.is_characters() {
            // `_mbsnbcat` overwrites the lead byte.
            start -= 1;
        } else if unused == 0 && !broken && !text.is_empty() {
            // `_mbsncat` keeps it, so it takes the first new byte as its trail. The bytes after that
            // pair up differently, and a lead byte that is then left at the end is dropped.
            text = &text[..1 + without_lone_lead(chars, &text[1..]).len()];
        }
    }
    put_at(dest, start, text, checked);
    if is_double_byte(chars) {
        // C clears the half character that it copied, and copies the source's terminator if it
        // gets that far, before it adds its own.
        let copied_terminator = unused > 0 || (broken && count.is_characters());
        let spare = usize::from(broken) + usize::from(copied_terminator);
        put_spare_nuls(dest, start + text.len() + 1, spare);
    }
}

/// Writes as many whole characters as fit, and a terminator if `dest` is not empty. Gives the
/// length, or `None` if the text was cut.
#[inline]
pub(crate) fn copy_truncated<U: Unit>(dest: &mut [U], source: Source<U>) -> Option<usize> {
    let len = copy_if_it_fits(dest, source);
    if len.is_none() {
        cut(dest, source);
    }
    len
}

/// Copies `source` and a terminator in one pass and returns its length. If they do not fit, the
/// start of `source` fills `dest`.
#[inline]
pub(super) fn copy_if_it_fits<U: Unit>(dest: &mut [U], source: Source<U>) -> Option<usize> {
    let units = source.units();
    if source.is_measured() && units.len() < dest.len() {
        put(dest, units);
        return Some(units.len());
    }
    let len = kernel::copy(dest, units);
    if len == dest.len() {
        return None;
    }
    dest[len] = U::NUL;
    Some(len)
}

/// Terminates `dest`, which the start of `source` fills, after the last whole character that fits.
#[cold]
fn cut<U: Unit>(dest: &mut [U], source: Source<U>) {
    let room = dest.len().saturating_sub(1);
    let len = whole_prefix(source.limit(room + LONGEST_CHARACTER).text(), room).len();
    // C puts the terminator of a cut text in the last unit, and callers may look for it there.
    dest[len..].fill(U::NUL);
}

/// Makes `range` of `buffer` its whole text.
pub(crate) fn keep<U: Unit>(buffer: &mut [U], range: core::ops::Range<usize>) {
    let len = range.len();
    buffer.copy_within(range, 0);
    terminate(buffer, len);
}
