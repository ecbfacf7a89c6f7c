//! A narrow output buffer, and the wide one that the body writes in its place.

use alloc::vec::Vec;

use super::super::boundary::{Fault, Integer, Measure};
use super::{active_page, widened};
use crate::encoding::{Layout, OnLoss, whole_prefix};
use crate::kernel;

pub struct Output<'a> {
    narrow: Option<&'a mut [u8]>,
    /// As many units as `narrow` has bytes, so whatever fits there fits here.
    wide: Vec<u16>,
    is_in_out: bool,
}

impl<'a> Output<'a> {
    pub fn new(
        narrow: Option<&'a mut (impl AsMut<[u8]> + ?Sized)>,
        is_in_out: bool,
    ) -> Result<Self, Fault> {
        let narrow = narrow.map(AsMut::as_mut);
        let bytes = narrow.as_deref().unwrap_or_default();
        let mut wide =
            if is_in_out { widened(&bytes[..kernel::length(bytes)])? } else { Vec::new() };
        wide.try_reserve_exact(bytes.len() - wide.len()).map_err(|_| Fault::OutOfMemory)?;
        wide.resize(bytes.len(), 0);
        Ok(Self { narrow, wide, is_in_out })
    }

    pub fn wide(&mut self) -> Option<&mut [u16]> {
        self.narrow.is_some().then_some(&mut self.wide)
    }

    /// The in-and-out size that the body is given.
    pub fn wide_size<I: Integer>(&self, measure: Measure) -> I {
        measure.at_most(Some(&self.wide))
    }

    /// Converts what the body wrote.
    pub fn finish(mut self) -> Result<(), Fault> {
        self.write(None).and_then(|needed| self.require(needed))
    }

    /// As [`Self::finish`], and makes the size that the body reported that of the narrow text.
    pub fn finish_with_size<I: Integer>(
        mut self,
        size: &mut I,
        measure: Measure,
    ) -> Result<(), Fault> {
        let capacity = self.wide.len();
        let reported = size.to_usize();
        let is_untouched = reported == self.wide_size::<I>(measure).to_usize();
        let units = reported.div_ceil(measure.scale::<u16>());
        let written = Some(units).filter(|&units| units <= capacity && !is_untouched);
        let (narrow_size, needed) = match (written, self.write(written)) {
            (Some(units), Ok(needed)) => {
                (narrowed(&self.wide[..units]).map(|bytes| bytes.len()), needed)
            }
            (_, Ok(needed)) if is_untouched => (Ok(capacity), needed),
            // The body asks for more room, for text that it has not shown.
            (_, Ok(needed)) => (Ok(units.saturating_mul(most_bytes_per_unit())), needed),
            (_, Err(fault)) => (Err(fault), 0),
        };
        let least = if needed > capacity { needed } else { 0 };
        *size = I::nearest(narrow_size.unwrap_or(0).max(least));
        narrow_size.and_then(|_| self.require(needed))
    }

    fn require(&self, bytes: usize) -> Result<(), Fault> {
        if bytes <= self.wide.len() { Ok(()) } else { Err(Fault::TooSmall) }
    }

    /// Writes as many whole characters as fit, and returns the bytes that all would need. `written`
    /// is the number of units that the body reported, if it did.
    fn write(&mut self, written: Option<usize>) -> Result<usize, Fault> {
        let Some(narrow) = self.narrow.as_deref_mut() else { return Ok(0) };
        let (text, terminators) = content(&self.wide, written);
        let converted = narrowed(text);
        if converted.is_ok() || !self.is_in_out {
            narrow.fill(0);
        }
        let bytes = converted?;
        let needed = bytes.len() + terminators;
        let room = narrow.len().saturating_sub(terminators.max(1));
        let kept = if needed <= narrow.len() { &bytes } else { whole_prefix(&bytes, room) };
        narrow[..kept.len()].copy_from_slice(kept);
        Ok(needed)
    }
}

/// The text in a buffer, and how many terminators follow it: one after a string, two after a list
/// of strings, and none if it fills the buffer.
fn content(buffer: &[u16], written: Option<usize>) -> (&[u16], usize) {
    let string_end = kernel::length(buffer);
    let list_end = match written {
        Some(units) => buffer[..units].iter().rposition(|&unit| unit != 0).map(|last| last + 1),
        None if string_end == 0 => None,
        None => buffer.windows(2).position(|pair| pair == [0, 0]),
    };
    let (text, rest) = buffer.split_at(string_end.max(list_end.unwrap_or(0)));
    let wanted = if text.len() > string_end { 2 } else { 1 };
    (text, wanted.min(rest.len()))
}

fn narrowed(wide: &[u16]) -> Result<Vec<u8>, Fault> {
    Ok(active_page().wide_to_narrow(wide, OnLoss::Fail)?)
}

fn most_bytes_per_unit() -> usize {
    match active_page().layout() {
        Layout::SingleByte => 1,
        Layout::DoubleByte(_) => 2,
        Layout::Utf8 => 3,
    }
}
