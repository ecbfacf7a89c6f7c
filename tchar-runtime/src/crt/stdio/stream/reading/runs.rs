//! Reading many characters at once.
//!
//! A run is a part of one line that is already in the buffer, and is copied or converted in one step.
//! It never reads from the source and never fails: it stops before whatever needs care, such as a
//! malformed character, and `reader.rs` takes over for that one character.

use super::Reader;
use super::reader::Treatment;
use super::state::is_verbatim;
use crate::crt::stdio::stream::encoding::{Encoding, ascii_len};
use crate::encoding::{ByWidth, CodePage, Layout, Unit, char_start};
use crate::kernel;

/// The most bytes in a run. Each run searches for the newline anew, so without a limit a long line
/// with many stops would take quadratic time.
const LONGEST_RUN: usize = 512;

impl Reader<'_> {
    /// Stores whole characters of one line from the bytes at hand, and gives their units. If it
    /// stops before the newline, the next character is for the caller to take.
    #[inline]
    pub(super) fn read_run<U: Unit>(&mut self, dest: &mut [U]) -> usize {
        if !self.state.leftover.is_empty() {
            return 0;
        }
        if self.state.encoding.has_wide_units::<U>() {
            return self.read_wide_run(dest);
        }
        let is_binary = self.state.encoding == Encoding::Binary;
        let at_hand = if is_binary { self.state.ahead.bytes() } else { self.state.ahead.text() };
        let at_hand = &at_hand[..at_hand.len().min(LONGEST_RUN)];
        let (line, rest) = at_hand.split_at(kernel::find_or_end(at_hand, b'\n'));
        // A CR that ends the bytes at hand may turn out to start a CRLF.
        let has_cr = !is_binary && line.last() == Some(&b'\r');
        let line = &line[..line.len() - usize::from(has_cr)];
        let is_whole = rest.first() == Some(&b'\n');

        let fitting = &line[..line.len().min(dest.len())];
        let treatment = self.treatment::<U>();
        let (read, written) = match (treatment, U::by_width_mut(dest)) {
            (Treatment::Pass, _) if is_whole && fitting.len() == line.len() => copy(line, dest),
            // The last character may be cut, so it is left.
            (Treatment::Pass, _) => {
                copy(&line[..last_character(self.layout(treatment), fitting)], dest)
            }
            (Treatment::Decode(page), ByWidth::Wide(dest)) if !line.is_ascii() => {
                page.decode_run(line, dest)
            }
            (Treatment::Decode(CodePage::UTF8), ByWidth::Narrow(_))
                if self.pages.narrow == CodePage::UTF8 =>
            {
                let len = str::from_utf8(fitting).map_or_else(|bad| bad.valid_up_to(), str::len);
                copy(&line[..len], dest)
            }
            _ => copy(&line[..ascii_len(fitting)], dest),
        };

        if let Some(slot) = dest.get_mut(written).filter(|_| is_whole && read == line.len()) {
            *slot = b'\n'.into();
            let newline = 1 + usize::from(has_cr);
            self.advance(read + newline, newline, true);
            return written + 1;
        }
        if read > 0 {
            let last = last_character(self.layout(treatment), &line[..read]);
            self.advance(read, read - last, false);
        }
        written
    }

    /// The run of a stream whose units are two bytes. It leaves the newline to the caller.
    fn read_wide_run<U: Unit>(&mut self, dest: &mut [U]) -> usize {
        let pairs = self.state.ahead.bytes().as_chunks().0.iter();
        let units = pairs.map(|&pair| self.state.decode_unit(pair));
        let run = dest.iter_mut().zip(units.take_while(|&unit| is_verbatim::<U>(unit)));
        let len = run.map(|(slot, unit)| *slot = U::truncate(unit.into())).count();
        if len > 0 {
            self.advance(2 * len, 2, false);
        }
        len
    }
}

/// Where the last character of `bytes` starts, whether it is whole or not.
fn last_character(layout: Layout, bytes: &[u8]) -> usize {
    let last = bytes.len().saturating_sub(1);
    match layout {
        Layout::Utf8 => {
            let mut starts = (last.saturating_sub(3)..bytes.len()).rev();
            starts.find(|&start| !matches!(bytes[start], 0x80..0xc0)).unwrap_or(last)
        }
        _ => char_start(layout, bytes, last),
    }
}

/// Copies each of `bytes` to a unit of `dest`, and gives the bytes read and the units written.
#[inline]
fn copy<U: Unit>(bytes: &[u8], dest: &mut [U]) -> (usize, usize) {
    const BLOCK: usize = 16;

    let dest = &mut dest[..bytes.len()];
    if let ByWidth::Narrow(dest) = U::by_width_mut(dest) {
        dest.copy_from_slice(bytes);
    } else if let Some(last) = bytes.last_chunk::<BLOCK>()
        && let Some(room) = dest.last_chunk_mut()
    {
        // The last block overlaps the one before, which spares a loop over single units.
        *room = last.map(U::from);
        for (block, room) in bytes.as_chunks::<BLOCK>().0.iter().zip(dest.as_chunks_mut().0) {
            *room = block.map(U::from);
        }
    } else {
        dest.iter_mut().zip(bytes).for_each(|(slot, &byte)| *slot = byte.into());
    }
    (bytes.len(), bytes.len())
}
