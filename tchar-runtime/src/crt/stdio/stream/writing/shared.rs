//! A file's write buffer, which whoever ends the process can reach too.
//!
//! C writes every open file's buffer at exit. A `FILE` may belong to any thread then, so its buffer
//! lives apart from it, behind a lock, and [`exit`] keeps a list of them.

use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicU8, AtomicUsize};
use std::fs::File;
use std::io::{self, Seek, Write};
use std::sync::{Arc, Mutex, MutexGuard};
use std::vec;
use std::vec::Vec;

use super::spool::{Outlet, Spool};
use super::{exit, lock};
use crate::crt::stdio::stream::late_mark::LateMark;
use crate::sys;

const STAGE: usize = 512;

/// When buffered text is written at the latest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Buffering {
    /// When the buffer is full.
    #[default]
    Full,
    /// By the call that ends a line.
    Line,
    /// By each call.
    None,
}

pub(crate) struct SharedFile {
    /// Before the buffer, so that it is closed when a [`LateMark`] there opens it again.
    pub(crate) file: File,
    /// A Windows console that gets text. The buffer then holds UTF-16, low byte first.
    pub(crate) is_console: bool,
    buffer: Mutex<Buffer>,
    /// Bytes that follow those in the buffer. A lock would cost `fputc` several times what the rest
    /// of it does, so the one thread that writes adds them here without.
    stage: [AtomicU8; STAGE],
    staged: AtomicUsize,
}

#[derive(Default)]
struct Buffer {
    space: Vec<u8>,
    len: usize,
    /// The bytes of the stage that have already been moved here.
    collected: usize,
    /// What is written last, should the process end now.
    last_words: Vec<u8>,
    late_mark: Option<LateMark>,
}

impl SharedFile {
    /// `capacity` is 0 for a file that is only read.
    pub(crate) fn new(file: File, is_console: bool, capacity: usize) -> Arc<Self> {
        let buffer = Buffer { space: vec![0; capacity], ..Buffer::default() };
        let stage = [const { AtomicU8::new(0) }; STAGE];
        let shared = Arc::new(Self {
            file,
            is_console,
            buffer: Mutex::new(buffer),
            stage,
            staged: 0.into(),
        });
        if capacity > 0 {
            exit::flush_at_exit(&shared);
        }
        shared
    }

    /// Adds `bytes` without a lock, if there is room. No other thread may write meanwhile.
    #[inline(always)]
    pub(crate) fn stage(&self, bytes: &[u8]) -> bool {
        if exit::has_begun() {
            return false;
        }
        let len = self.staged.load(Relaxed);
        let Some(room) = self.stage.get(len..len + bytes.len()) else { return false };
        room.iter().zip(bytes).for_each(|(slot, &byte)| slot.store(byte, Relaxed));
        self.staged.store(len + bytes.len(), Release);
        true
    }

    /// Runs `write` on the buffer, and then writes the buffer out if it `flushes`.
    #[inline]
    pub(crate) fn write<T>(
        &self,
        flushes: bool,
        write: impl FnOnce(&mut Spool<'_>) -> io::Result<T>,
    ) -> io::Result<T> {
        let buffer = &mut *self.lock();
        let file = &mut &*self;
        if self.staged.load(Relaxed) > 0 {
            let collected = self.collect(buffer);
            buffer.collected = 0;
            self.staged.store(0, Relaxed);
            collected?;
        }
        let outcome = write(&mut buffer.spool(file));
        let sent = if flushes || exit::has_begun() { buffer.spool(file).send() } else { Ok(()) };
        outcome.and_then(|result| sent.map(|()| result))
    }

    pub(crate) fn flush(&self) -> io::Result<()> {
        self.write(true, |_| Ok(()))
    }

    /// Writes what is buffered, and buffers up to `capacity` bytes from now on.
    pub(crate) fn resize(&self, capacity: usize) -> io::Result<()> {
        /// A larger buffer gains nothing.
        const LARGEST: usize = 1 << 20;

        self.flush()?;
        let buffer = &mut *self.lock();
        buffer.space.resize(capacity.min(LARGEST).max(buffer.len), 0);
        Ok(())
    }

    pub(crate) fn set_last_words(&self, bytes: Vec<u8>) {
        self.lock().last_words = bytes;
    }

    pub(crate) fn set_late_mark(&self, mark: LateMark) {
        self.lock().late_mark = Some(mark);
    }

    pub(crate) fn take_late_mark(&self) -> Option<LateMark> {
        self.lock().late_mark.take()
    }

    /// Writes all that is buffered, from any thread. Gives false if another is writing just now.
    pub(super) fn try_last_flush(&self) -> bool {
        let Some(mut buffer) = exit::try_lock(&self.buffer) else { return false };
        let last_words = core::mem::take(&mut buffer.last_words);
        // There is nobody left to tell of a failure.
        _ = self.collect(&mut buffer).and_then(|()| {
            let file = &mut &*self;
            let mut spool = buffer.spool(file);
            spool.push(&last_words)?;
            spool.send()
        });
        if let Some(Ok(moved)) = buffer.late_mark.as_mut().map(LateMark::add_if_needed) {
            // An exit handler may still write.
            _ = (&self.file).seek_relative(moved as i64);
        }
        true
    }

    #[inline]
    fn lock(&self) -> MutexGuard<'_, Buffer> {
        lock(&self.buffer)
    }

    /// Moves the staged bytes to the buffer.
    fn collect(&self, buffer: &mut Buffer) -> io::Result<()> {
        let staged = self.staged.load(Acquire);
        let new = &self.stage[core::mem::replace(&mut buffer.collected, staged)..staged];
        let mut bytes = [0; STAGE];
        bytes.iter_mut().zip(new).for_each(|(byte, slot)| *byte = slot.load(Relaxed));
        buffer.spool(&mut &*self).push(&bytes[..new.len()])
    }
}

impl Outlet for &SharedFile {
    fn take(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.is_console {
            sys::write_console(&self.file, bytes)
        } else {
            (&self.file).write(bytes)
        }
    }
}

impl Buffer {
    #[inline]
    fn spool<'a>(&'a mut self, file: &'a mut &SharedFile) -> Spool<'a> {
        Spool { space: &mut self.space, len: &mut self.len, out: file }
    }
}
