//! An output buffer of a thunk: the caller passes narrow bytes, but the body writes wide text.
//!
//! So the body is lent a wide buffer in place of the caller's, and what it wrote is converted
//! afterwards. The wide buffer has one unit for each byte of the narrow one, so any text that fits
//! the caller's also fits the body's. The reverse is not true. In page 932, with 4 bytes:
//!
//! ```text
//! the body's 4 units     a    表     示     NUL
//! need 6 bytes           61   95 5c  8e a6  00
//! the caller's 4 get     61   95 5c  00            and the call fails with `Fault::TooSmall`
//! ```
//!
//! The narrow half of the thunk calls [`Output::new`], passes [`Output::wide`] to the body, and calls
//! [`Output::finish`]. If the buffer's size goes in and out, as in `#[len(out)] size: &mut u32`, it
//! passes [`Output::wide_size`] too, and ends with [`Output::finish_with_size`].

use alloc::vec::Vec;

use super::super::boundary::{Fault, Integer, Measure};
use super::{active_page, widened};
use crate::encoding::{Layout, OnLoss, whole_prefix};
use crate::kernel;

pub struct Output<'a> {
    /// The caller's buffer, or `None` for C's null.
    narrow: Option<&'a mut [u8]>,
    /// The body's buffer. Its length is that of `narrow`, or 0 for null.
    wide: Vec<u16>,
    /// Whether the buffer is `#[in_out]`, so that the caller's text is an input too.
    is_in_out: bool,
}

impl<'a> Output<'a> {
    /// Makes the wide buffer. It holds zeros, after the caller's text if that is an input.
    /// `narrow` is a slice or an array.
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

    /// The buffer that the body is given.
    pub fn wide(&mut self) -> Option<&mut [u16]> {
        self.narrow.is_some().then_some(&mut self.wide)
    }

    /// The in-and-out size that the body is given: the wide buffer's, as far as an `I` can say it.
    /// `measure` is whether the size counts units or bytes.
    pub fn wide_size<I: Integer>(&self, measure: Measure) -> I {
        measure.at_most(Some(&self.wide))
    }

    /// Converts what the body wrote into the caller's buffer.
    pub fn finish(mut self) -> Result<(), Fault> {
        let capacity = self.capacity();
        if self.write_back(None)? > capacity { Err(Fault::TooSmall) } else { Ok(()) }
    }

    /// As [`Self::finish`], and turns the `size` that the body left, which measures wide text, into
    /// the number of narrow bytes. That is 0 if the text does not convert.
    ///
    /// Some functions count the terminator in their size and some do not. Converting just the
    /// units that the body counted is right for both.
    pub fn finish_with_size<I: Integer>(
        mut self,
        size: &mut I,
        measure: Measure,
    ) -> Result<(), Fault> {
        let capacity = self.capacity();
        // The size is 0 from here on, in case the conversion fails.
        let reported = core::mem::replace(size, I::nearest(0)).to_usize();
        let is_unchanged = reported == self.wide_size::<I>(measure).to_usize();
        let units = reported.div_ceil(measure.scale::<u16>());
        let written = (!is_unchanged && units <= capacity).then_some(units);

        let needed = self.write_back(written)?;
        let bytes = match written {
            Some(units) => narrowed(&self.wide[..units])?.len(),
            // The body left the size alone, so the caller gets its own back.
            None if is_unchanged => capacity,
            // The body asks for more room. It has not shown its text, so assume the longest.
            None => units.saturating_mul(most_bytes_per_unit()),
        };
        if needed > capacity {
            // The caller will try again with this size, so it must count the terminators too.
            *size = I::nearest(bytes.max(needed));
            return Err(Fault::TooSmall);
        }
        *size = I::nearest(bytes);
        Ok(())
    }

    /// The bytes of the caller's buffer, and so also the units of the body's.
    fn capacity(&self) -> usize {
        self.wide.len()
    }

    /// Fills the caller's buffer with as many whole characters as fit, and then zeros. Returns the
    /// bytes that the whole text needs, with its terminators. `written` is as for [`text_in`].
    fn write_back(&mut self, written: Option<usize>) -> Result<usize, Fault> {
        let Some(narrow) = self.narrow.as_deref_mut() else { return Ok(0) };
        let (text, terminators) = text_in(&self.wide, written);
        let converted = narrowed(text);
        // After a failure an output is empty, but `#[in_out]` text is still the caller's.
        if converted.is_ok() || !self.is_in_out {
            narrow.fill(0);
        }
        let bytes = converted?;
        let needed = bytes.len() + terminators;
        // Text that has to be cut is always terminated.
        let room = narrow.len().saturating_sub(terminators.max(1));
        let kept = if needed <= narrow.len() { &bytes } else { whole_prefix(&bytes, room) };
        narrow[..kept.len()].copy_from_slice(kept);
        Ok(needed)
    }
}

/// The text that the body left in `buffer`, and how many terminators follow it.
///
/// No signature says whether a buffer holds one string or a list of them, so its content has to.
/// With `0` for a NUL:
///
/// | Buffer | Text | Terminators | |
/// |---|---|---|---|
/// | `ab000` | `ab` | 1 | a string |
/// | `a0b00` | `a0b` | 2 | a list, which two NULs end |
/// | `a0bcd` | `a` | 1 | a string, and leftover units, which are ignored |
/// | `abcde` | `abcde` | 0 | a string that leaves no room for a terminator |
///
/// If the body said how many units it has `written`, a list ends with the last character among
/// those, and so may have empty members.
fn text_in(buffer: &[u16], written: Option<usize>) -> (&[u16], usize) {
    let string_end = kernel::length(buffer);
    let list_end = match written {
        Some(units) => buffer[..units].iter().rposition(|&unit| unit != 0).map(|last| last + 1),
        None if string_end == 0 => None,
        None => buffer.windows(2).position(|pair| pair == [0, 0]),
    };
    let (end, terminators) = match list_end {
        Some(list_end) if list_end > string_end => (list_end, 2),
        _ => (string_end, 1),
    };
    (&buffer[..end], terminators.min(buffer.len() - end))
}

/// A character that the page lacks is an error, and never becomes a look-alike.
fn narrowed(wide: &[u16]) -> Result<Vec<u8>, Fault> {
    Ok(active_page().wide_to_narrow(wide, OnLoss::Fail)?)
}

/// The most narrow bytes that one wide unit can need. UTF-8 has 4 only for a pair of units.
fn most_bytes_per_unit() -> usize {
    match active_page().layout() {
        Layout::SingleByte => 1,
        Layout::DoubleByte(_) => 2,
        Layout::Utf8 => 3,
    }
}
