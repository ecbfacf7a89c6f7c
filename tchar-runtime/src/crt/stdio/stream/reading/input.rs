//! What can be read from: a file, or standard input.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::io::{self, BufRead, IsTerminal, Read, Stdin, StdinLock};
use std::sync::{Mutex, PoisonError};

use super::{Lookahead, Pages, ReadState, Reader};
use crate::crt::stdio::stream::FILE;
use crate::crt::stdio::stream::encoding::{Encoding, position};
use crate::crt::stdio::stream::writing::{show_prompt, show_rusts_prompt};
use crate::encoding::{CodePage, Unit};

/// A stream that text is read from: a [`FILE`], [`std::io::stdin()`], locked or not, or a
/// [`FileOrStd`](crate::FileOrStd).
///
/// Standard input is read as a file in text mode is, so a byte-order mark decides its encoding;
/// what is typed at a terminal is converted. No more than the current line is read ahead, so
/// Rust's own functions can take turns with these, line by line. A prompt is shown first; one of
/// `print!` only if `main` is Rust's, and no thread keeps standard output locked.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a stream that text can be read from",
    label = "pass `&mut file` for a `FILE`, or `&mut std::io::stdin()`"
)]
pub trait InputStream: WithReader {
    /// [`FILE::set_lossy`], for standard input too.
    fn set_lossy(&mut self, is_lossy: bool) {
        with_stdin_state(|state| state.is_lossy = is_lossy);
    }

    /// [`FILE::set_code_page`], for standard input too.
    fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
        with_stdin_state(|state| state.set_code_page(page))
    }
}

/// The internal side of [`InputStream`], which also seals it.
pub trait WithReader {
    #[doc(hidden)]
    fn with_reader<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
    ) -> io::Result<T>;

    /// The next unit, if it is at hand and needs no conversion. That spares `fgetc` a [`Reader`].
    #[doc(hidden)]
    #[inline]
    fn take_verbatim<U: Unit>(&mut self) -> Option<U> {
        None
    }
}

// The trait's own methods are those of standard input, so every other stream replaces both.
impl InputStream for FILE {
    fn set_lossy(&mut self, is_lossy: bool) {
        FILE::set_lossy(self, is_lossy);
    }

    fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
        FILE::set_code_page(self, page)
    }
}

impl InputStream for Stdin {}
impl InputStream for StdinLock<'_> {}

impl<S: InputStream> InputStream for &mut S {
    fn set_lossy(&mut self, is_lossy: bool) {
        S::set_lossy(self, is_lossy);
    }

    fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
        S::set_code_page(self, page)
    }
}

impl WithReader for Stdin {
    fn with_reader<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
    ) -> io::Result<T> {
        self.lock().with_reader(read)
    }
}

impl WithReader for StdinLock<'_> {
    fn with_reader<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
    ) -> io::Result<T> {
        with_stdin_state(|state| read(&mut state.reader(&mut LineByLine(self), Pages::current())?))
    }
}

impl<S: WithReader> WithReader for &mut S {
    #[inline]
    fn with_reader<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
    ) -> io::Result<T> {
        S::with_reader(self, read)
    }

    #[inline]
    fn take_verbatim<U: Unit>(&mut self) -> Option<U> {
        S::take_verbatim(self)
    }
}

pub(crate) fn with_stdin_state<T>(act: impl FnOnce(&mut ReadState) -> T) -> T {
    static STATE: Mutex<Option<ReadState>> = Mutex::new(None);
    act(STATE.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert_with(|| {
        // `std` gives what is typed at a Windows console as UTF-8 too.
        let encoding = if io::stdin().is_terminal() { Encoding::Utf8 } else { Encoding::Plain };
        ReadState::new(encoding, true, Lookahead::LEAST_CAPACITY)
    }))
}

/// Reads up to the next newline and leaves the rest in `std`'s buffer, for Rust's own functions. It
/// shows any prompt first.
struct LineByLine<'a, 'b>(&'a mut StdinLock<'b>);

impl Read for LineByLine<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        /// As much as this at once comes from a file or a busy pipe, where nobody waits for a prompt.
        const BULK: usize = 4096;
        /// `std`'s buffer is empty, so the next read asks the system.
        static IS_USED_UP: AtomicBool = AtomicBool::new(true);
        static CAME_IN_BULK: AtomicBool = AtomicBool::new(false);

        show_prompt();
        let may_wait = IS_USED_UP.load(Relaxed);
        if may_wait && !CAME_IN_BULK.load(Relaxed) {
            show_rusts_prompt();
        }
        let at_hand = self.0.fill_buf()?;
        if may_wait {
            CAME_IN_BULK.store(at_hand.len() >= BULK, Relaxed);
        }
        let len = position(at_hand, |byte| byte == b'\n') + 1;
        let count = at_hand.get(..len).unwrap_or(at_hand).read(buffer)?;
        IS_USED_UP.store(count == at_hand.len(), Relaxed);
        self.0.consume(count);
        Ok(count)
    }
}
