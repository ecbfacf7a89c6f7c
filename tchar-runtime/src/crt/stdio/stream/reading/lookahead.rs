//! A read buffer that can hold a character whole, wherever the source cuts it.
//!
//! `BufReader` reads only when it is empty. This one moves what is unread to the front, and reads more
//! behind it:
//!
//! ```text
//! space:  | consumed | text | Ctrl-Z and what follows | free |
//!                    start  text_end                  end
//! ```

use std::io::{self, Read};
use std::vec::Vec;

use crate::crt::stdio::stream::encoding::{END_OF_TEXT, position};

#[derive(Default)]
pub(crate) struct Lookahead {
    /// Allocated at the first read.
    space: Vec<u8>,
    capacity: usize,
    start: usize,
    end: usize,
    /// The first unread Ctrl-Z, or else `end`. Only a read from the source brings it up to date.
    text_end: usize,
    /// Where `space` starts in the stream.
    offset: u64,
    /// The source has ended. A terminal says that only once, and would wait if asked again.
    ended: bool,
}

impl Lookahead {
    pub(crate) const LEAST_CAPACITY: usize = 8192;

    pub(crate) fn new(capacity: usize) -> Self {
        Self { capacity, ..Self::default() }
    }

    /// The capacity that suits reading `size` bytes from end to end.
    pub(crate) fn capacity_for(size: u64) -> usize {
        size.clamp(Self::LEAST_CAPACITY as u64, 1 << 16) as usize
    }

    #[inline]
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.space[self.start..self.end]
    }

    /// The bytes at hand that come before any Ctrl-Z. There may be none until the next read.
    #[inline]
    pub(crate) fn text(&self) -> &[u8] {
        self.space.get(self.start..self.text_end).unwrap_or_default()
    }

    /// The bytes at hand, after the last that was consumed if it is ASCII.
    pub(crate) fn bytes_with_previous(&self) -> &[u8] {
        let has_previous = self.space[..self.start].last().is_some_and(u8::is_ascii);
        &self.space[self.start - usize::from(has_previous)..self.end]
    }

    pub(crate) const fn position(&self) -> u64 {
        self.offset + self.start as u64
    }

    #[inline]
    pub(crate) fn consume(&mut self, count: usize) {
        self.start += count;
    }

    /// Forgets what was read ahead: the source is now at `position`.
    pub(crate) fn restart(&mut self, position: u64) {
        let space = core::mem::take(&mut self.space);
        *self = Self { space, offset: position, ..Self::new(self.capacity) };
    }

    /// Lets the source be asked again, since a file can grow.
    #[inline]
    pub(crate) fn forget_end(&mut self) {
        self.ended = false;
    }

    /// Reads for as long as the bytes at hand are `too_few`, the source lasts and there is room.
    #[inline]
    pub(crate) fn fill_while(
        &mut self,
        source: &mut dyn Read,
        mut too_few: impl FnMut(&[u8]) -> bool,
    ) -> io::Result<&[u8]> {
        while too_few(self.bytes()) && !self.ended && self.bytes().len() < self.capacity - 1 {
            self.read_more(source)?;
        }
        Ok(self.bytes())
    }

    #[cold]
    fn read_more(&mut self, source: &mut dyn Read) -> io::Result<()> {
        self.space.resize(self.capacity, 0);
        // One consumed byte is kept, for `bytes_with_previous`.
        let dropped = self.start.saturating_sub(1);
        let searched = self.text_end.max(self.start) - dropped;
        self.space.copy_within(dropped..self.end, 0);
        self.start -= dropped;
        self.end -= dropped;
        self.offset += dropped as u64;
        let read = source.read(&mut self.space[self.end..]);
        self.end += read.as_ref().unwrap_or(&0);
        let new = &self.space[searched..self.end];
        self.text_end = searched + position(new, |byte| byte == END_OF_TEXT);
        match read {
            Ok(0) => self.ended = true,
            Err(error) if error.kind() != io::ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
        Ok(())
    }
}
