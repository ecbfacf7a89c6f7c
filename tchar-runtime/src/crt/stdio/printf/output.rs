//! Where the engine writes: a buffer that counts what does not fit, or passes it on.

use core::ops::ControlFlow;

use crate::encoding::{ByWidth, LONGEST_CHARACTER, Unit, whole_prefix};
use crate::kernel::copy_units;

/// Takes the buffer's contents whenever it is full, until it breaks.
pub(super) type Drain<'a> = &'a mut dyn FnMut(ByWidth<&[u8], &[u16]>) -> ControlFlow<()>;

/// The most units that follow the first of a character.
const LONGEST_TAIL: usize = LONGEST_CHARACTER - 1;

pub(super) struct Output<'a, U> {
    buffer: &'a mut [U],
    filled: usize,
    /// The units that were drained or did not fit.
    elsewhere: usize,
    /// The units that [`repeat`](Self::repeat) was asked for.
    pub(super) padding: usize,
    /// The first units that did not fit, which show whether a character was cut.
    beyond: [U; LONGEST_TAIL],
    drain: Option<Drain<'a>>,
}

/// An output of either width, for a function that cannot be generic.
pub(super) type AnyOutput<'a, 'b> = ByWidth<&'a mut Output<'b, u8>, &'a mut Output<'b, u16>>;

/// The units that the engine is compiled for.
pub(super) trait OutputUnit: Unit {
    fn any<'a, 'b>(out: &'a mut Output<'b, Self>) -> AnyOutput<'a, 'b>;
}

impl OutputUnit for u8 {
    fn any<'a, 'b>(out: &'a mut Output<'b, Self>) -> AnyOutput<'a, 'b> {
        ByWidth::Narrow(out)
    }
}

impl OutputUnit for u16 {
    fn any<'a, 'b>(out: &'a mut Output<'b, Self>) -> AnyOutput<'a, 'b> {
        ByWidth::Wide(out)
    }
}

impl<'a, U: Unit> Output<'a, U> {
    #[inline]
    pub(super) fn new(buffer: &'a mut [U], drain: Option<Drain<'a>>) -> Self {
        Self { buffer, filled: 0, elsewhere: 0, padding: 0, beyond: [U::NUL; LONGEST_TAIL], drain }
    }

    /// The length of all that was written.
    #[inline]
    pub(super) fn len(&self) -> usize {
        self.filled.saturating_add(self.elsewhere)
    }

    /// The next `len` units of the buffer, to be written by the caller, if it has that many left.
    #[inline(always)]
    pub(super) fn reserve(&mut self, len: usize) -> Option<&mut [U]> {
        let room = self.buffer.get_mut(self.filled..)?.get_mut(..len)?;
        self.filled += len;
        Some(room)
    }

    pub(super) fn write(&mut self, units: &[U]) {
        match self.reserve(units.len()) {
            Some(room) => copy_units(room, units),
            None => self.write_beyond(units),
        }
    }

    /// What is left of the buffer. [`advance`](Self::advance) keeps what the caller writes there.
    #[inline(always)]
    pub(super) fn room(&mut self) -> &mut [U] {
        &mut self.buffer[self.filled..]
    }

    #[inline(always)]
    pub(super) fn advance(&mut self, len: usize) {
        self.filled += len;
    }

    #[inline(always)]
    pub(super) fn push(&mut self, ascii: u8) {
        match self.reserve(1) {
            Some(room) => room[0] = ascii.into(),
            None => self.write_beyond(&[ascii.into()]),
        }
    }

    #[inline]
    pub(super) fn write_ascii(&mut self, text: &[u8]) {
        match self.reserve(text.len()) {
            Some(room) => room.iter_mut().zip(text).for_each(|(unit, &byte)| *unit = byte.into()),
            None => text.iter().for_each(|&byte| self.write_beyond(&[byte.into()])),
        }
    }

    #[inline(always)]
    pub(super) fn repeat(&mut self, ascii: u8, count: usize) {
        if count > 0 {
            self.repeat_some(U::from(ascii), count);
        }
    }

    /// Takes time only for the units that are kept or drained.
    #[inline(never)]
    fn repeat_some(&mut self, unit: U, mut count: usize) {
        self.padding = self.padding.saturating_add(count);
        loop {
            let fitting = count.min(self.buffer.len() - self.filled);
            self.buffer[self.filled..][..fitting].fill(unit);
            self.filled += fitting;
            count -= fitting;
            if count == 0 {
                return;
            }
            if !self.flush() {
                return self.discard(&[unit; LONGEST_TAIL][..count.min(LONGEST_TAIL)], count);
            }
        }
    }

    #[cold]
    fn write_beyond(&mut self, units: &[U]) {
        let drains = self.flush();
        let room = &mut self.buffer[self.filled..];
        if drains && units.len() > room.len() {
            self.elsewhere += units.len();
            if self.drain.as_mut().is_some_and(|drain| drain(U::by_width(units)).is_break()) {
                self.drain = None;
            }
            return;
        }
        let (fitting, rest) = units.split_at(units.len().min(room.len()));
        room[..fitting.len()].copy_from_slice(fitting);
        self.filled += fitting.len();
        self.discard(rest, rest.len());
    }

    /// Counts `count` units that do not fit, which start with `first`.
    fn discard(&mut self, first: &[U], count: usize) {
        for (kept, &unit) in self.beyond.iter_mut().skip(self.elsewhere).zip(first) {
            *kept = unit;
        }
        self.elsewhere = self.elsewhere.saturating_add(count);
    }

    /// Empties the buffer into the drain, and tells whether there is one that takes more.
    #[inline]
    pub(super) fn flush(&mut self) -> bool {
        let Some(drain) = &mut self.drain else { return false };
        if self.filled > 0 && drain(U::by_width(&self.buffer[..self.filled])).is_break() {
            self.drain = None;
            return false;
        }
        self.elsewhere += core::mem::take(&mut self.filled);
        true
    }

    /// The units in the buffer, after clearing the start of a character whose end did not fit.
    #[inline]
    pub(super) fn finish(&mut self) -> usize {
        if self.elsewhere > 0 {
            self.clear_cut_character();
        }
        self.filled
    }

    #[cold]
    fn clear_cut_character(&mut self) {
        // From the start of a character near the end, the text is joined to what follows it.
        let near_end = self.filled.saturating_sub(LONGEST_TAIL + 1);
        let start = whole_prefix(&self.buffer[..self.filled], near_end).len();
        let last = &mut self.buffer[start..self.filled];
        let mut joined = [U::NUL; 3 * LONGEST_TAIL + 1];
        joined[..last.len()].copy_from_slice(last);
        joined[last.len()..][..LONGEST_TAIL].copy_from_slice(&self.beyond);
        let whole = whole_prefix(&joined, last.len()).len();
        last[whole..].fill(U::NUL);
        self.filled = start + whole;
    }
}
