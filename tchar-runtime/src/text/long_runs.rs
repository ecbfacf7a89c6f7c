//! What a `TString` remembers of its long runs of possible lead bytes.
//!
//! To tell a lead byte from a trail, a call counts the possible leads before it, and in Chinese text
//! those can reach back to the start. So a long string in a double-byte page records which of its
//! blocks hold nothing else, and a count jumps over those. Each edit reads only the blocks that it
//! changed or moved. The record never changes an answer, and is not used under another page.

#![cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only a `TString` has a record"))]

#[cfg(feature = "alloc")]
use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use crate::encoding::DoubleBytes;
#[cfg(feature = "alloc")]
use crate::encoding::{ByWidth, Layout, Locale, Unit, leads_at_end};
use crate::kernel;

const BLOCK: usize = 256;

/// Shorter text gets no record: to look back over all of it is as quick.
const LONG: usize = 4 * BLOCK;

/// The record of one text, if it has one.
#[derive(Clone, Debug, Default)]
pub(crate) struct LongRuns {
    #[cfg(feature = "alloc")]
    record: Option<Box<Record>>,
}

impl LongRuns {
    pub(super) const UNKNOWN: Self = Self {
        #[cfg(feature = "alloc")]
        record: None,
    };

    /// How many bytes at the end of `text[range]` are possible leads.
    pub(super) fn trailing_leads(
        &self,
        page: &DoubleBytes,
        text: &[u8],
        range: Range<usize>,
    ) -> usize {
        let unread = range.end;
        #[cfg(feature = "alloc")]
        let unread = match &self.record {
            Some(record) if range.len() > BLOCK && record.is_for(page) => {
                record.jump_back(text, unread).max(range.start)
            }
            _ => unread,
        };
        if unread == range.start {
            return range.len();
        }
        range.end - unread + kernel::trailing_leads(&text[range.start..unread], &page.lead_ranges)
    }
}

#[cfg(feature = "alloc")]
impl LongRuns {
    /// Takes note that `text` is new from `start` on, and was `old_len` units long.
    #[inline]
    pub(super) fn replace_from<U: Unit>(&mut self, text: &[U], start: usize, old_len: usize) {
        // Most edits touch only the last block, which is not whole and so is in no run.
        if let ByWidth::Narrow(text) = U::by_width(text)
            && start / BLOCK < old_len.max(text.len()) / BLOCK
        {
            self.read_from(text, start / BLOCK);
        }
    }

    /// Takes note that `text[range]` is new, and that nothing has moved.
    #[inline]
    pub(super) fn overwrite<U: Unit>(&mut self, text: &[U], range: Range<usize>) {
        if let (ByWidth::Narrow(text), Some(record)) = (U::by_width(text), &mut self.record) {
            record.overwrite(text, range);
        }
    }

    /// The record of `text` in the active page, if it needs one there.
    #[inline]
    pub(super) fn of<U: Unit>(text: &[U]) -> Self {
        match U::by_width(text) {
            ByWidth::Narrow(text) if text.len() >= LONG => Self { record: Record::of_active(text) },
            _ => Self::UNKNOWN,
        }
    }

    #[inline]
    pub(super) fn is_for(&self, page: &DoubleBytes) -> bool {
        self.record.as_ref().is_some_and(|record| record.is_for(page))
    }

    fn read_from(&mut self, text: &[u8], block: usize) {
        match &mut self.record {
            Some(record) if block > 0 => record.read_from(text, block),
            _ => *self = Self::of(text),
        }
    }
}

/// The whole blocks of a text in which every byte is a possible lead.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug)]
struct Record {
    page: &'static DoubleBytes,
    /// The blocks at which runs start and end, in turn: `[0, 3, 7, 8]` stands for 0, 1, 2 and 7.
    edges: Vec<usize>,
}

#[cfg(feature = "alloc")]
impl Record {
    fn of(page: &'static DoubleBytes, text: &[u8]) -> Box<Self> {
        let mut record = Box::new(Self { page, edges: Vec::new() });
        record.read_from(text, 0);
        record
    }

    fn of_active(text: &[u8]) -> Option<Box<Self>> {
        let Layout::DoubleByte(page) = Locale::current().layout() else { return None };
        Some(Self::of(page, text))
    }

    #[inline]
    fn is_for(&self, page: &DoubleBytes) -> bool {
        self.page.lead_ranges == page.lead_ranges
    }

    /// The start of the recorded run that reaches to `end`, or `end` if none does.
    fn jump_back(&self, text: &[u8], end: usize) -> usize {
        let block = end / BLOCK;
        let first = self.run_start(block).or_else(|| {
            self.run_start(block - 1).filter(|_| self.are_leads(&text[block * BLOCK..end]))
        });
        first.map_or(end, |first| first * BLOCK)
    }

    /// The first block of the run that `block` is in.
    fn run_start(&self, block: usize) -> Option<usize> {
        let passed = self.edges.partition_point(|&edge| edge <= block);
        (passed % 2 == 1).then(|| self.edges[passed - 1])
    }

    fn are_leads(&self, bytes: &[u8]) -> bool {
        leads_at_end(self.page, bytes) == bytes.len()
    }

    /// Makes the record true of the blocks from `first` on.
    fn read_from(&mut self, text: &[u8], first: usize) {
        self.edges.truncate(self.edges.partition_point(|&edge| edge < first));
        let kept = self.edges.len();
        // The kernel counts backwards, so the new edges come in falling order.
        let mut end = text.len() / BLOCK;
        while end > first {
            let bytes = &text[first * BLOCK..end * BLOCK];
            let blocks = leads_at_end(self.page, bytes) / BLOCK;
            if blocks > 0 {
                self.edges.push(end);
                self.edges.push(end - blocks);
            }
            end = end.saturating_sub(blocks + 1);
        }
        self.edges[kept..].reverse();
        if kept % 2 == 1 {
            // A run was cut at `first`. It ends there, unless a new one goes on from there.
            self.toggle(first);
        }
    }

    /// Makes the record true of the blocks that `range` touches.
    fn overwrite(&mut self, text: &[u8], range: Range<usize>) {
        for block in range.start / BLOCK..range.end.div_ceil(BLOCK).min(text.len() / BLOCK) {
            let whole = block * BLOCK..(block + 1) * BLOCK;
            let new = &text[range.start.max(whole.start)..range.end.min(whole.end)];
            let was_in_run = self.run_start(block).is_some();
            let is_in_run = self.are_leads(new) && (was_in_run || self.are_leads(&text[whole]));
            if is_in_run != was_in_run {
                // This adds the block or takes it out, and joins or parts its neighbours.
                self.toggle(block);
                self.toggle(block + 1);
            }
        }
    }

    fn toggle(&mut self, edge: usize) {
        match self.edges.binary_search(&edge) {
            Ok(at) => _ = self.edges.remove(at),
            Err(at) => self.edges.insert(at, edge),
        }
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use super::*;

    /// A record that lacks a run gives the right answers, slowly, so only this test would notice.
    #[test]
    fn edits_leave_the_record_of_a_new_string() {
        let Layout::DoubleByte(page) = Layout::of(936) else { unreachable!() };
        let mut rng = fastrand::Rng::with_seed(1);
        let mut text = Vec::from([0xb0; 12 * BLOCK]);
        let mut record = Record::of(page, &text);
        for _ in 0..2000 {
            let start = rng.usize(..text.len());
            if rng.u8(..4) == 0 {
                text.truncate(start);
                text.resize(start + rng.usize(1..6 * BLOCK), 0xb0);
                record.read_from(&text, start / BLOCK);
            } else {
                let end = text.len().min(start + [1, 2, 300][rng.usize(..3)]);
                text[start..end].fill(if rng.bool() { 0xb0 } else { b'a' });
                record.overwrite(&text, start..end);
            }
            assert_eq!(record.edges, Record::of(page, &text).edges);
            for (block, bytes) in text.chunks_exact(BLOCK).enumerate() {
                assert_eq!(record.run_start(block).is_some(), !bytes.contains(&b'a'));
            }
        }
    }
}
