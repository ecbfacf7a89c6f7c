//! Standard output and standard error.
//!
//! Their text goes through `std`, and so stays in order with `println!`, until `setvbuf` asks for a
//! buffer of their own.

use core::cell::Cell;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::io::{self, IsTerminal, Stderr, StderrLock, Stdout, StdoutLock, Write};
use std::sync::{Arc, OnceLock};

use super::output::{Call, gathered, is};
use super::spool::Spool;
use super::{Buffering, Ending, SharedFile, Writer, partial_line};
use crate::crt::stdio::stream::leftover::Leftover;
use crate::encoding::Unit;
use crate::sys;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Standard {
    Output,
    Error,
}

/// Programs that ask for `BUFSIZ` want speed too, and a smaller buffer spends most time in the system.
const LEAST_BUFFER: usize = 1 << 16;

struct State {
    is_terminal: OnceLock<bool>,
    /// C's error indicator.
    failed: AtomicBool,
    /// Some call has ended inside a character. Until then no thread looks at [`UNFINISHED`].
    was_cut: AtomicBool,
    is_unbuffered: AtomicBool,
    uses_own_buffer: AtomicBool,
    own_buffer: OnceLock<Arc<SharedFile>>,
}

static STATES: [State; 2] = [const {
    State {
        is_terminal: OnceLock::new(),
        failed: AtomicBool::new(false),
        was_cut: AtomicBool::new(false),
        is_unbuffered: AtomicBool::new(false),
        uses_own_buffer: AtomicBool::new(false),
        own_buffer: OnceLock::new(),
    }
}; 2];

std::thread_local! {
    static UNFINISHED: [Cell<Leftover>; 2] = const { [const { Cell::new(Leftover::NONE) }; 2] };
}

impl Standard {
    #[inline(always)]
    pub(super) fn of<W: ?Sized>() -> Option<Self> {
        #[inline(always)]
        fn is_or_borrows<W: ?Sized, T>() -> bool {
            is::<W, T>() || is::<W, &T>() || is::<W, &mut T>()
        }
        if is_or_borrows::<W, Stdout>() || is_or_borrows::<W, StdoutLock<'_>>() {
            Some(Self::Output)
        } else if is_or_borrows::<W, Stderr>() || is_or_borrows::<W, StderrLock<'_>>() {
            Some(Self::Error)
        } else {
            None
        }
    }

    /// Runs `call` under the stream's lock, which keeps its text together.
    pub(super) fn write<U: Unit>(self, ending: Ending, call: Call<'_, U>) -> io::Result<usize> {
        let convert = |spool: &mut Spool<'_>| self.convert(spool, ending, call);
        let outcome = match self.own_buffer() {
            Some(buffer) => buffer.write(false, convert),
            None if self == Self::Error => gathered(&mut io::stderr().lock(), convert),
            None => {
                partial_line::watching(self.state().is_unbuffered.load(Relaxed), ending, |out| {
                    gathered(out, convert)
                })
            }
        };
        outcome.inspect_err(|_| self.failed().store(true, Relaxed))
    }

    /// Most programs ignore what printing returns, so malformed text does not end the call: it is
    /// shown as U+FFFD, and reported afterwards. A terminal keeps nothing, so there it is no error.
    #[inline]
    fn convert<U: Unit>(
        self,
        spool: &mut Spool<'_>,
        ending: Ending,
        call: Call<'_, U>,
    ) -> io::Result<usize> {
        let was_cut = &self.state().was_cut;
        let mut unfinished = Leftover::NONE;
        if was_cut.load(Relaxed) {
            unfinished = UNFINISHED.with(|kept| kept[self as usize].take());
        }
        let writer = &mut Writer::new(spool, &mut unfinished);
        writer.crlf = sys::USES_CRLF;
        writer.is_lossy = true;
        // `std` takes UTF-8 for a Windows console too.
        let is_terminal = self.is_terminal();
        let outcome = writer.run(is_terminal, ending, call);
        if !writer.unfinished.is_empty() {
            was_cut.store(true, Relaxed);
            UNFINISHED.with(|kept| kept[self as usize].set(*writer.unfinished));
        }
        match writer.replaced {
            Some(fault) if outcome.is_ok() && !is_terminal => Err(fault.into()),
            _ => outcome,
        }
    }

    pub(crate) fn flush(self) -> io::Result<()> {
        let of_std = if self == Self::Output { io::stdout().flush() } else { Ok(()) };
        let own = self.state().own_buffer.get().map_or(Ok(()), |buffer| buffer.flush());
        of_std.and(own).inspect_err(|_| self.failed().store(true, Relaxed))
    }

    pub(crate) fn set_buffering(self, buffering: Buffering, size: usize) -> io::Result<()> {
        self.flush()?;
        let state = self.state();
        // A Windows console takes no bytes, so only `std` writes to a terminal.
        let wants_own = buffering == Buffering::Full && !self.is_terminal();
        if wants_own {
            // A second handle can be written at exit, whoever holds `std`'s lock.
            let file = match self {
                Self::Output => sys::duplicate(io::stdout())?,
                Self::Error => sys::duplicate(io::stderr())?,
            };
            state
                .own_buffer
                .get_or_init(|| SharedFile::new(file, 1))
                .resize(size.max(LEAST_BUFFER))?;
        }
        state.uses_own_buffer.store(wants_own, Relaxed);
        state.is_unbuffered.store(buffering == Buffering::None, Relaxed);
        Ok(())
    }

    pub(crate) fn failed(self) -> &'static AtomicBool {
        &self.state().failed
    }

    #[inline]
    fn state(self) -> &'static State {
        &STATES[self as usize]
    }

    #[inline]
    fn own_buffer(self) -> Option<&'static Arc<SharedFile>> {
        self.state().own_buffer.get().filter(|_| self.state().uses_own_buffer.load(Relaxed))
    }

    #[inline]
    fn is_terminal(self) -> bool {
        *self.state().is_terminal.get_or_init(|| match self {
            Self::Output => io::stdout().is_terminal(),
            Self::Error => io::stderr().is_terminal(),
        })
    }
}
