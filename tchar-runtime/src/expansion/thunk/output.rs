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
//! passes [`Output::wide_size`] too, and ends with [`Output::finish_with_size`]. After either it can
//! [convert a length](Output::convert_length) that the body has reported.

use alloc::vec::Vec;

use super::super::boundary::{Fault, Integer, Measure, output_size};
use super::length::{self, bytes_of, most_bytes_of};
use super::{narrowed, widened};
use crate::interop::OutText;
use crate::kernel;

pub struct Output<'a> {
    /// The caller's buffer, or `None` for C's null.
    narrow: Option<&'a mut [u8]>,
    /// The body's buffer. Its length is that of `narrow`, or 0 for null.
    wide: Vec<u16>,
    /// The wide length of the caller's text, if the buffer is `#[in_out]`.
    input_len: Option<usize>,
    /// The most units that a length of the body's counts.
    counted: usize,
    /// The bytes of text that the caller got, if the conversion had to cut it or failed.
    cut_at: Option<usize>,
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
        let input_len = is_in_out.then_some(wide.len());
        wide.try_reserve_exact(bytes.len() - wide.len()).map_err(|_| Fault::OutOfMemory)?;
        wide.resize(bytes.len(), 0);
        Ok(Self { narrow, wide, input_len, counted: 0, cut_at: None })
    }

    /// The buffer that the body is given.
    pub fn wide(&mut self) -> Option<&mut [u16]> {
        self.narrow.is_some().then_some(&mut self.wide)
    }

    /// The in-and-out size that the body is given: the wide buffer's, as far as an `I` can say it.
    /// `measure` is whether the size counts units or bytes.
    pub fn wide_size<I: Integer>(&self, measure: Measure) -> I {
        output_size(&[measure.room::<I, _>(Some(&self.wide))])
    }

    /// Notes a `length` that the body has reported, before the output is finished: all that it counts is text.
    pub fn count<I: Integer>(&mut self, length: Option<&mut I>, measure: Measure) {
        let units =
            length.and_then(|length| length.checked()).unwrap_or(0) / measure.scale::<u16>();
        if units <= self.capacity() {
            self.counted = self.counted.max(units);
        }
    }

    /// Converts what the body wrote into the caller's buffer.
    pub fn finish(&mut self) -> Result<(), Fault> {
        if self.write_back(None)? > self.capacity() { Err(Fault::TooSmall) } else { Ok(()) }
    }

    /// As [`Self::finish`], and turns the `size` that the body left, which measures wide text, into
    /// the number of narrow bytes. That is 0 if the text does not convert.
    ///
    /// Some functions count the terminator in their size and some do not. Converting just the
    /// units that the body counted is right for both.
    pub fn finish_with_size<I: Integer>(
        &mut self,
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
        // If the body left the size alone, the caller gets its own back.
        let bytes = if is_unchanged { capacity } else { self.bytes_of(units) };
        if needed > capacity || (written.is_some() && bytes > capacity) {
            // The caller will try again with this size, so it must count the terminators too.
            *size = I::nearest(bytes.max(needed));
            return Err(Fault::TooSmall);
        }
        *size = I::nearest(bytes);
        Ok(())
    }

    /// Converts a `length` of the text in the buffer. It never counts text that the caller did not get,
    /// unless it asks for more room.
    pub fn convert_length<I: Integer>(&self, length: Option<&mut I>, measure: Measure) {
        length::convert(length, measure, |units| match self.cut_at {
            Some(kept) if units <= self.capacity() => {
                let counts_nul = self.wide[..units].ends_with(&[0]) && kept < self.capacity();
                self.bytes_of(units).min(kept + usize::from(counts_nul))
            }
            _ => self.bytes_of(units),
        });
    }

    /// With more `units` than the buffer has, the body asks for room. It has not shown that text, so this
    /// assumes the longest.
    fn bytes_of(&self, units: usize) -> usize {
        if units <= self.capacity() { bytes_of(&self.wide, units) } else { most_bytes_of(units) }
    }

    /// The bytes of the caller's buffer, and so also the units of the body's.
    fn capacity(&self) -> usize {
        self.wide.len()
    }

    /// Fills the caller's buffer with as many whole characters as fit, and then zeros. Returns the
    /// bytes that the whole text needs, with its terminators. `written` is what an in-and-out size counts.
    fn write_back(&mut self, written: Option<usize>) -> Result<usize, Fault> {
        let Some(narrow) = self.narrow.as_deref_mut() else { return Ok(0) };
        let counted = written.unwrap_or(0).max(self.counted);
        let guessed = written.is_none().then(|| self.input_len.unwrap_or(0));
        let (text, terminators) = text_in(&self.wide, counted, guessed);
        let rest = &self.wide[text.len()..];
        let (text, more) = match text {
            // The body has cut a pair at the buffer's end. No page needs more than 4 bytes for it.
            [whole @ .., 0xd800..=0xdbff] if rest.len() <= 1 => (whole, 4),
            _ => (text, 0),
        };
        let converted = narrowed(text);
        // After a failure an output is empty, but `#[in_out]` text is still the caller's.
        if converted.is_ok() || self.input_len.is_none() {
            narrow.fill(0);
        }
        let bytes = converted.inspect_err(|_| self.cut_at = Some(0))?;
        let needed = bytes.len() + more + terminators;
        if needed <= narrow.len() {
            narrow[..bytes.len()].copy_from_slice(&bytes);
            pass_on_leftovers(rest, &mut narrow[bytes.len()..]);
        } else {
            // Text that has to be cut is always terminated.
            let mut out = OutText::new(narrow);
            _ = out.put(&bytes, terminators.max(1));
            self.cut_at = Some(out.written_len());
        }
        Ok(needed)
    }
}

/// Converts what follows the text too, if it can. That may be the rest of a list that lacks a terminator,
/// but is more likely what was cut off a longer text, which is no reason to fail.
fn pass_on_leftovers(wide: &[u16], narrow: &mut [u8]) {
    if let Some(last) = wide.iter().rposition(|&unit| unit != 0)
        && let Ok(bytes) = narrowed(&wide[..wide.len().min(last + 2)])
        && let Some(room) = narrow.get_mut(..bytes.len())
    {
        room.copy_from_slice(&bytes);
    }
}

/// The text that the body left in `buffer`, and how many terminators follow it.
///
/// No signature says whether a buffer holds one string or a list of them, so its content has to. It
/// started as zeros. With `0` for a NUL:
///
/// | Buffer | Text | Terminators | |
/// |---|---|---|---|
/// | `ab0000` | `ab` | 1 | a string |
/// | `a00b00` | `a00b` | 2 | a list, which the last two NULs end |
/// | `a0b00c` | `a0b` | 2 | a list, and leftover units |
/// | `a0bcde` | `a` | 1 | a string, and leftover units |
/// | `abcdef` | `abcdef` | 0 | a string that leaves no room for a terminator |
///
/// The text also takes in every character among the units that the body has `counted`. A list is looked for
/// only from `guess_from` on, since before that the units after a NUL are what was cut off the caller's text.
fn text_in(buffer: &[u16], counted: usize, guess_from: Option<usize>) -> (&[u16], usize) {
    let string_end = kernel::length(buffer);
    let ends_list = |three: &[u16]| three[0] != 0 && three[1..] == [0, 0];
    let guessed =
        guess_from.and_then(|from| Some(from + buffer[from..].windows(3).rposition(ends_list)?));
    let last = buffer[..counted].iter().rposition(|&unit| unit != 0).max(guessed);
    let (end, terminators) = match last {
        Some(last) if last >= string_end => (last + 1, 2),
        _ => (string_end, 1),
    };
    (&buffer[..end], terminators.min(buffer.len() - end))
}
