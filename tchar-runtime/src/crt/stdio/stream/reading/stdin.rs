//! Standard input, read through `std` a line at a time.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::io::{self, BufRead, IsTerminal, Read, Stdin, StdinLock};
use std::sync::Mutex;

use super::{InputStream, Lookahead, Pages, ReadState, Reader, WithReader};
use crate::crt::stdio::stream::encoding::{Encoding, position};
use crate::crt::stdio::stream::writing::{flush_others_if_alone, lock};

/// `std`'s buffer is empty, so the next read asks the system, and may wait.
static IS_USED_UP: AtomicBool = AtomicBool::new(true);

impl InputStream for Stdin {}
impl InputStream for StdinLock<'_> {}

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

/// The state begins anew when the stream has become a terminal, or has stopped being one.
pub(crate) fn with_stdin_state<T>(act: impl FnOnce(&mut ReadState) -> T) -> T {
    /// With whether it is for a terminal.
    static STATE: Mutex<Option<(ReadState, bool)>> = Mutex::new(None);

    let mut kept = lock(&STATE);
    let (state, was_terminal) = kept.get_or_insert_with(|| (new_state(false), false));
    if IS_USED_UP.load(Relaxed) && state.is_used_up() && io::stdin().is_terminal() != *was_terminal
    {
        *was_terminal = !*was_terminal;
        let is_lossy = state.is_lossy;
        *state = new_state(*was_terminal);
        state.is_lossy = is_lossy;
    }
    act(state)
}

fn new_state(is_terminal: bool) -> ReadState {
    // `std` gives what is typed at a Windows console as UTF-8 too.
    let encoding = if is_terminal { Encoding::Utf8 } else { Encoding::Plain };
    ReadState::new(encoding, true, Lookahead::LEAST_CAPACITY)
}

/// Reads up to the next newline and leaves the rest in `std`'s buffer, for Rust's own functions. It
/// shows any prompt first.
struct LineByLine<'a, 'b>(&'a mut StdinLock<'b>);

impl Read for LineByLine<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if IS_USED_UP.load(Relaxed) {
            flush_others_if_alone();
        }
        let at_hand = self.0.fill_buf()?;
        let len = position(at_hand, |byte| byte == b'\n') + 1;
        let count = at_hand.get(..len).unwrap_or(at_hand).read(buffer)?;
        IS_USED_UP.store(count == at_hand.len(), Relaxed);
        self.0.consume(count);
        Ok(count)
    }
}
