//! A string's units while any of them may be written.
//!
//! A string holds no NUL, so when the units come back, the first NUL has to be looked for. That search
//! starts at the lowest unit that was lent for writing, which keeps a loop of appends linear.

use alloc::vec::Vec;
use core::ops::{Index, IndexMut, Range, RangeFrom, RangeInclusive};
use core::{mem, ptr};

use super::{LongRuns, UnitString, without_terminator};
use crate::encoding::Unit;
use crate::kernel;

/// A buffer that was a string, and will be one again.
#[derive(Default)]
pub(crate) struct Lent<U> {
    units: Vec<U>,
    /// The string's record and length.
    runs: LongRuns,
    old_len: usize,
    /// So many units at the start are still the string's, and so are not NUL.
    untouched: usize,
}

impl<U: Unit> UnitString<U> {
    /// Takes over a buffer, whose text ends at its first NUL or its end.
    pub(crate) fn from_buffer_vec(units: Vec<U>) -> Self {
        Lent { units, ..Lent::default() }.into_string()
    }

    /// Moves the text out, into a buffer of `size` units. `size` is more than the length.
    pub(crate) fn lend(&mut self, size: usize) -> Lent<U> {
        let len = self.len();
        // Room is made while the units are in the string, so a panic over the size leaves it whole.
        self.reserve(size - 1 - len);
        let Self { mut units, runs } = mem::take(self);
        units.resize(size, U::NUL);
        Lent { units, runs, old_len: len, untouched: len }
    }
}

impl<U: Unit> Lent<U> {
    pub(crate) fn units(&self) -> &[U] {
        &self.units
    }

    pub(crate) fn units_mut(&mut self) -> &mut [U] {
        self.untouched = 0;
        &mut self.units
    }

    /// `&mut units[index]`.
    #[track_caller]
    pub(crate) fn part_mut<I>(&mut self, index: I) -> &mut <[U] as Index<I>>::Output
    where
        [U]: IndexMut<I>,
    {
        // A program may index slices by a type of its own, whose `index_mut` can write anywhere.
        if !lends_only_its_part::<I>() {
            return &mut self.units_mut()[index];
        }
        let first = self.units.as_ptr().addr();
        let part = &mut self.units.as_mut_slice()[index];
        let start = (ptr::from_ref(part).addr() - first) / size_of::<U>();
        self.untouched = self.untouched.min(start);
        part
    }

    /// Keeps the first `len` units.
    pub(crate) fn truncate(&mut self, len: usize) {
        self.units.truncate(len);
        self.untouched = self.untouched.min(len);
    }

    /// The text up to the first NUL, or all of it if there is none.
    pub(crate) fn into_string(self) -> UnitString<U> {
        let Self { mut units, mut runs, old_len, untouched } = self;
        let len = untouched + kernel::length(&units[untouched..]);
        units.truncate(len);
        if len > 0 {
            units.push(U::NUL);
        }
        runs.replace_from(without_terminator(&units), untouched, old_len);
        UnitString { units, runs }
    }
}

/// Whether `I` is one of the standard library's indices that need not start at 0.
fn lends_only_its_part<I>() -> bool {
    let known = [
        typeid::of::<usize>(),
        typeid::of::<Range<usize>>(),
        typeid::of::<RangeFrom<usize>>(),
        typeid::of::<RangeInclusive<usize>>(),
    ];
    known.contains(&typeid::of::<I>())
}
