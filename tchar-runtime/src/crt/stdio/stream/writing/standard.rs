//! Standard output and standard error.
//!
//! Rust's `std` and C each have a buffer for a stream. So a call flushes C's, writes through `std`'s
//! and flushes that too. The three kinds of text stay in order, and nothing of ours is left for an
//! exit to lose. Only `setvbuf` gives a stream a buffer of its own.

use core::cell::{LazyCell, RefCell};
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard};
use std::vec;
use std::vec::Vec;

use super::encoder::Compact;
use super::output::{Call, gathered};
use super::spool::Spool;
use super::{Buffering, Ending, Writer, exit, lock};
use crate::crt::stdio::stream::leftover::Leftover;
use crate::encoding::Unit;
use crate::sys;

#[derive(Clone, Copy)]
pub(crate) enum Standard {
    Output,
    Error,
}

/// Programs that ask for `BUFSIZ` want speed too, and a smaller buffer spends most time in the system.
const BUFFER_SIZE: usize = 1 << 16;

struct Settings {
    /// For a stream that is not a terminal.
    encoder: Compact,
    buffer: Option<Buffer>,
}

/// It has a second handle to the stream, so it can be written at exit whoever holds `std`'s lock.
struct Buffer {
    file: File,
    space: Vec<u8>,
    len: usize,
}

static SETTINGS: [Mutex<Settings>; 2] =
    [const { Mutex::new(Settings { encoder: Compact::Utf8, buffer: None }) }; 2];

/// C's error indicators.
static FAILED: [AtomicBool; 2] = [const { AtomicBool::new(false) }; 2];

std::thread_local! {
    /// The start of a character with which this thread's last call ended.
    static UNFINISHED: RefCell<[Leftover; 2]> = const { RefCell::new([Leftover::NONE; 2]) };
}

impl Standard {
    /// Runs `call` under a lock, which keeps its text together.
    pub(super) fn write<U: Unit>(self, ending: Ending, call: Call<'_, U>) -> io::Result<usize> {
        // C prints a message, and then asks what went wrong. `std` would leave an error of its own.
        let last_error = sys::GetLastError();
        let mut settings = self.settings();
        let encoder = settings.encoder;
        let outcome = if let Some(buffer) = &mut settings.buffer {
            self.convert(&mut buffer.spool(), encoder, false, ending, call)
        } else {
            // A thread that holds `std`'s lock may want this one.
            drop(settings);
            self.write_through(|spool| self.convert(spool, encoder, true, ending, call))
        };
        outcome
            .inspect(|_| sys::SetLastError(last_error))
            .inspect_err(|_| self.failed().store(true, Relaxed))
    }

    #[inline]
    pub(super) fn write_through(
        self,
        write: impl FnOnce(&mut Spool<'_>) -> io::Result<usize>,
    ) -> io::Result<usize> {
        sys::flush_c_stream(self as u32 + 1);
        let Self::Output = self else { return gathered(&mut io::stderr().lock(), write) };
        let out = &mut io::stdout().lock();
        let outcome = gathered(out, write);
        out.flush().and(outcome)
    }

    /// Most programs ignore what printing returns, so text that cannot be converted does not end the
    /// call: it is replaced, and reported afterwards. A terminal keeps nothing, so there it is no error.
    #[inline]
    fn convert<U: Unit>(
        self,
        spool: &mut Spool<'_>,
        encoder: Compact,
        may_be_terminal: bool,
        ending: Ending,
        call: Call<'_, U>,
    ) -> io::Result<usize> {
        // The stream can be redirected between any two calls. Asking costs a system call, so only
        // text that a terminal would get in another form does.
        let is_terminal = LazyCell::new(|| may_be_terminal && self.is_terminal());
        // `std` takes UTF-8 for a Windows console too.
        let has_page = encoder.page().is_some() && !*is_terminal;
        let encoder = if has_page { encoder } else { Compact::Utf8 };
        let converts_narrow = |bytes: &[u8], is_cut: bool| {
            (has_page || may_be_terminal)
                && (is_cut || !encoder.keeps(bytes))
                && (has_page || *is_terminal)
        };
        UNFINISHED.with_borrow_mut(|unfinished| {
            let writer = &mut Writer::new(spool, &mut unfinished[self as usize]);
            writer.crlf = sys::USES_CRLF;
            writer.is_lossy = true;
            let count = writer.run(encoder, converts_narrow, ending, call)?;
            writer.replaced.filter(|_| !*is_terminal).map_or(Ok(count), |fault| Err(fault.into()))
        })
    }

    /// In C there is one buffer, so this flushes all three.
    pub(crate) fn flush(self) -> io::Result<()> {
        let of_others = self.write_through(|_| Ok(0));
        let own = self.settings().buffer.as_mut().map_or(Ok(()), |buffer| buffer.spool().send());
        of_others.and(own).inspect_err(|_| self.failed().store(true, Relaxed))
    }

    /// Writes the buffer and gives it up. Gives false if another thread is writing just now.
    pub(super) fn try_last_flush(self) -> bool {
        exit::try_lock(&SETTINGS[self as usize])
            .map(|mut settings| settings.buffer = None)
            .is_some()
    }

    pub(crate) fn set_buffering(self, buffering: Buffering) -> io::Result<()> {
        self.flush()?;
        // A Windows console takes no bytes, so only `std` writes to a terminal.
        let buffers = buffering == Buffering::Full && !self.is_terminal() && exit::will_flush();
        let file = buffers.then(|| match self {
            Self::Output => sys::duplicate(io::stdout()),
            Self::Error => sys::duplicate(io::stderr()),
        });
        let file = file.transpose()?;
        self.settings().buffer =
            file.map(|file| Buffer { file, space: vec![0; BUFFER_SIZE], len: 0 });
        Ok(())
    }

    pub(crate) fn set_encoder(self, encoder: Compact) {
        self.settings().encoder = encoder;
    }

    pub(crate) fn failed(self) -> &'static AtomicBool {
        &FAILED[self as usize]
    }

    fn is_terminal(self) -> bool {
        match self {
            Self::Output => io::stdout().is_terminal(),
            Self::Error => io::stderr().is_terminal(),
        }
    }

    #[inline]
    fn settings(self) -> MutexGuard<'static, Settings> {
        lock(&SETTINGS[self as usize])
    }
}

impl Buffer {
    #[inline]
    fn spool(&mut self) -> Spool<'_> {
        Spool { space: &mut self.space, len: &mut self.len, out: &mut self.file }
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // There is nobody left to tell of a failure.
        _ = self.spool().send();
    }
}
