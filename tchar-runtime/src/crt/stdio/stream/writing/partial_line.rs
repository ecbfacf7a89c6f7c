//! Text without a newline, which `std` keeps in standard output's buffer.
//!
//! It has to show before the program waits for input, and before it ends. But flushing then takes a
//! lock that another thread may hold for ever, so it is flushed when written, where that is cheap:
//! a few times in a row, as a prompt needs, but not for each piece of a loop that builds a line.
//! Where `std` will not flush at exit, as in a library, every partial line is flushed.

use core::cell::Cell;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use core::time::Duration;
use std::io::{self, StdoutLock, Write};
use std::thread;
use std::time::Instant;

use super::Ending;
use super::spool::Outlet;

/// A thread that writes more partial lines than this in a [`PERIOD`] is not prompting anybody.
const MOST_FLUSHES: u8 = 32;
const PERIOD: Duration = Duration::from_millis(50);

std::thread_local! {
    /// This thread's last text is still in the buffer.
    static IS_UNSEEN: Cell<bool> = const { Cell::new(false) };
    /// When the period began, and the flushes in it.
    static RECENT: Cell<(Option<Instant>, u8)> = const { Cell::new((None, 0)) };
    static LOOKED_FOR_MAIN: Cell<bool> = const { Cell::new(false) };
}

/// Runs `write` on standard output, and flushes a partial line that it leaves, if need be.
#[inline]
pub(super) fn watching(
    is_unbuffered: bool,
    ending: Ending,
    write: impl FnOnce(&mut dyn Outlet) -> io::Result<usize>,
) -> io::Result<usize> {
    let mut watched = Watched { out: io::stdout().lock(), last: None };
    let outcome = write(&mut watched);
    let Some(last) = watched.last else { return outcome };
    // Every call looks, so that a line from the main thread settles it for the others.
    let is_safe_at_exit = std_flushes_at_exit();
    let flushes = last != b'\n'
        && (is_unbuffered || !is_safe_at_exit || ending == Ending::Whole && may_be_prompt());
    IS_UNSEEN.set(last != b'\n' && !flushes);
    let flushed = if flushes { watched.out.flush() } else { Ok(()) };
    outcome.and_then(|count| flushed.map(|()| count))
}

/// Flushes what this thread has left in the buffer. A failure is not that of the read that follows.
pub(crate) fn show_prompt() {
    if IS_UNSEEN.replace(false) {
        _ = io::stdout().flush();
    }
}

/// Set while a thread of [`show_rusts_prompt`] has yet to flush.
static IS_FLUSHING: AtomicBool = AtomicBool::new(false);

/// Flushes what `print!` may have left, of which no thread here knows. Another thread takes the
/// lock, so that a reader cannot hang on it.
pub(crate) fn show_rusts_prompt() {
    // A library could be unloaded under that thread.
    if !std_flushes_at_exit() || IS_FLUSHING.swap(true, Relaxed) {
        return;
    }
    let flush = || {
        _ = io::stdout().flush();
        IS_FLUSHING.store(false, Relaxed);
    };
    if thread::Builder::new().spawn(flush).is_ok() && !wait_for_flush() {
        super::exit::hook_once();
    }
}

/// Gives that thread a [`PERIOD`] to end, and tells whether it did. At exit it may hold the lock just
/// when `std` would flush.
pub(super) fn wait_for_flush() -> bool {
    const PAUSE: Duration = Duration::from_micros(50);

    let mut start = None;
    while IS_FLUSHING.load(Relaxed) {
        if start.get_or_insert_with(Instant::now).elapsed() > PERIOD {
            return false;
        }
        thread::sleep(PAUSE);
    }
    true
}

/// Only a program whose `main` is Rust's does, and only there is a thread called "main".
fn std_flushes_at_exit() -> bool {
    static HAS_RUST_MAIN: AtomicBool = AtomicBool::new(false);
    if !LOOKED_FOR_MAIN.replace(true) && thread::current().name() == Some("main") {
        HAS_RUST_MAIN.store(true, Relaxed);
    }
    HAS_RUST_MAIN.load(Relaxed)
}

fn may_be_prompt() -> bool {
    if !crate::sys::HAS_CLOCK {
        return false;
    }
    let now = Instant::now();
    let (start, flushes) = match RECENT.get() {
        (Some(start), flushes) if now < start + PERIOD => (start, flushes),
        _ => (now, 0),
    };
    RECENT.set((Some(start), flushes.saturating_add(1)));
    flushes < MOST_FLUSHES
}

/// Remembers the last byte that was written.
struct Watched {
    out: StdoutLock<'static>,
    last: Option<u8>,
}

impl Outlet for Watched {
    fn take(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // Unlike `write`, this joins the end of a line to its start before it makes a system call.
        self.out.write_all(bytes)?;
        self.last = bytes.last().copied().or(self.last);
        Ok(bytes.len())
    }
}
