//! The loop that `MultiByteToWideChar` and `WideCharToMultiByte` share.
//!
//! It takes turns between two functions. A *run* converts as far as the text is exact and fits, and is
//! fast. A *step* handles the one character at which the run stopped, by the caller's flags: it may
//! give a look-alike, or the default character. An empty destination asks only for the length.

use crate::encoding::measure::{Run, Scratch};
use crate::encoding::{Encoded, Unit};
use crate::error::{ERROR_INSUFFICIENT_BUFFER, Win32Error};

/// What the first character of some text becomes.
pub(super) struct Step<U> {
    /// The units of the source that it takes.
    pub(super) read: usize,
    pub(super) units: Encoded<U>,
    /// Whether the units are the default character, which stands for one that was lost.
    pub(super) is_default: bool,
}

impl<U: Unit> Step<U> {
    pub(super) fn mapped(read: usize, units: &[U]) -> Self {
        Self { read, units: Encoded::new(units), is_default: false }
    }

    pub(super) fn default(read: usize, units: &[U]) -> Self {
        Self { is_default: true, ..Self::mapped(read, units) }
    }
}

/// Converts all of `source` by runs, and by `step` wherever a run stops. An empty `dest` only
/// counts. Gives the length, and whether a default was among what was stored or counted.
#[inline]
pub(super) fn convert<From, To: Unit>(
    source: &[From],
    dest: &mut [To],
    run: impl Run<From, To>,
    step: impl Fn(&[From]) -> Step<To>,
) -> (Result<usize, Win32Error>, bool) {
    match run(source, dest) {
        (read, written) if read == source.len() => (Ok(written), false),
        (read, written) => convert_rest(&source[read..], dest, written, run, step),
    }
}

/// Goes on from the `len` units that `dest` holds.
#[inline(never)]
fn convert_rest<From, To: Unit>(
    mut source: &[From],
    dest: &mut [To],
    mut len: usize,
    run: impl Run<From, To>,
    step: impl Fn(&[From]) -> Step<To>,
) -> (Result<usize, Win32Error>, bool) {
    let mut scratch = dest.is_empty().then(Scratch::new);
    let mut used_default = false;
    while !source.is_empty() {
        let (read, written) = match &mut scratch {
            Some(scratch) => scratch.measure(source, usize::MAX, &run),
            None => run(source, &mut dest[len..]),
        };
        source = &source[read..];
        len += written;
        if source.is_empty() {
            break;
        }
        let Step { read, units, is_default } = step(source);
        if let Err(error) = append(dest, &mut len, units.as_slice()) {
            return (Err(error), used_default);
        }
        source = &source[read..];
        used_default |= is_default;
    }
    (Ok(len), used_default)
}

/// Adds `units` to the `len` that `dest` holds. An empty `dest` only counts.
#[inline]
pub(super) fn append<U: Copy>(
    dest: &mut [U],
    len: &mut usize,
    units: &[U],
) -> Result<(), Win32Error> {
    if !dest.is_empty() {
        let room = dest[*len..].get_mut(..units.len()).ok_or(ERROR_INSUFFICIENT_BUFFER)?;
        room.copy_from_slice(units);
    }
    *len += units.len();
    Ok(())
}

/// Takes the result of [`convert`] apart: gives the length, and stores whether a default was used.
pub(super) fn report_default(
    (outcome, used): (Result<usize, Win32Error>, bool),
    used_default: Option<&mut bool>,
) -> Result<usize, Win32Error> {
    if let Some(used_default) = used_default {
        *used_default = used;
    }
    outcome
}
