//! Writes every buffer when the process ends or this library is unloaded, as C's `exit` does.

use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use core::time::Duration;
use std::sync::{Arc, Mutex, MutexGuard, Once, TryLockError, Weak};
use std::time::Instant;
use std::vec::Vec;
use std::{process, thread};

use super::{SharedFile, Standard, lock};
use crate::sys;

/// Those that have been closed are removed when the list is full.
static FILES: Mutex<Vec<Weak<SharedFile>>> = Mutex::new(Vec::new());

static HAS_BEGUN: AtomicBool = AtomicBool::new(false);

/// The wait for a stream that another thread is writing. That thread may be stuck on a pipe for ever.
const PATIENCE: Duration = Duration::from_secs(1);

/// Whether the buffers have had their last flush. What an exit handler writes then cannot wait.
#[inline(always)]
pub(super) fn has_begun() -> bool {
    HAS_BEGUN.load(Relaxed)
}

/// Has the buffers written at exit, and tells whether that is still to come.
pub(super) fn will_flush() -> bool {
    static HOOKED: Once = Once::new();
    extern "C" fn at_exit() {
        retry(PATIENCE, try_flush_all);
    }
    HOOKED.call_once(|| sys::on_exit(at_exit, || _ = try_flush_all()));
    !has_begun()
}

pub(super) fn flush_at_exit(file: &Arc<SharedFile>) {
    if will_flush() {
        let mut files = lock(&FILES);
        if files.len() == files.capacity() {
            files.retain(|file| file.strong_count() > 0);
            let open = files.len();
            files.reserve(open);
        }
        files.push(Arc::downgrade(file));
    }
}

/// Ends the process as a return from C's `main` does.
pub(crate) fn exit(code: i32) -> ! {
    flush_others_if_alone();
    sys::run_exit_handlers();
    process::exit(code)
}

/// Flushes what C's `printf` and Rust's `print!` have left in standard output. Both buffers have a
/// lock that cannot be tried, and that another thread might hold for ever.
pub(crate) fn flush_others_if_alone() {
    sys::if_only_thread(|| _ = Standard::Output.write_through(|_| Ok(0)));
}

/// Gives false if another thread is writing a stream, which is then left for the next time.
fn try_flush_all() -> bool {
    HAS_BEGUN.store(true, Relaxed);
    let standard = [Standard::Output, Standard::Error].map(Standard::try_last_flush);
    let Some(mut files) = try_lock(&FILES) else { return false };
    files.retain(|file| file.upgrade().is_some_and(|file| !file.try_last_flush()));
    // A library that is unloaded must leave no memory behind.
    files.shrink_to_fit();
    standard == [true; 2] && files.is_empty()
}

fn retry(patience: Duration, mut attempt: impl FnMut() -> bool) {
    let start = Instant::now();
    while !attempt() && start.elapsed() < patience {
        thread::sleep(Duration::from_micros(100));
    }
}

/// Locks `mutex`, poisoned or not, unless a thread holds it.
pub(super) fn try_lock<T>(mutex: &Mutex<T>) -> Option<MutexGuard<'_, T>> {
    match mutex.try_lock() {
        Ok(guard) => Some(guard),
        Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_wait_goes_by_the_clock_however_long_a_pause_is() {
        let mut attempts = 0;
        retry(Duration::from_millis(50), || {
            attempts += 1;
            thread::sleep(Duration::from_millis(20));
            false
        });
        assert!((1..=4).contains(&attempts), "{attempts}");
    }
}
