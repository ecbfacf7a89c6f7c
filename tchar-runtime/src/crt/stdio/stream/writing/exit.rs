//! Writes every file's buffer when the process ends or this library is unloaded, as C's `exit` does.

use core::time::Duration;
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError, TryLockError, Weak};
use std::vec::Vec;
use std::{process, thread};

use super::SharedFile;
use crate::sys;

/// Those that have been closed are removed when the list is full.
static FILES: Mutex<Vec<Weak<SharedFile>>> = Mutex::new(Vec::new());

/// How often a file that another thread is writing is tried again. That thread may be waiting on a
/// pipe for ever, so the tries end, after about a second.
const TRIES: u32 = 5000;
const PAUSE: Duration = Duration::from_micros(100);

/// Has the buffers written at exit, however often this is called.
pub(super) fn hook_once() {
    static HOOKED: Once = Once::new();
    extern "C" fn at_exit() {
        super::partial_line::wait_for_flush();
        flush_all(TRIES);
    }
    HOOKED.call_once(|| sys::on_exit(at_exit, || flush_all(1)));
}

pub(super) fn flush_at_exit(file: &Arc<SharedFile>) {
    hook_once();
    let mut files = FILES.lock().unwrap_or_else(PoisonError::into_inner);
    if files.len() == files.capacity() {
        files.retain(|file| file.strong_count() > 0);
        let open = files.len();
        files.reserve(open);
    }
    files.push(Arc::downgrade(file));
}

/// Ends the process. Windows stops the other threads before it runs a hook, perhaps in the middle
/// of a write, so the buffers are written first.
pub(crate) fn exit(code: i32) -> ! {
    if sys::EXIT_STOPS_THREADS {
        flush_all(TRIES);
    }
    process::exit(code)
}

/// Writes the buffer of each open file, and comes back for those that another thread is writing.
fn flush_all(tries: u32) {
    let mut waiting = None;
    for tries_left in (0..tries).rev() {
        waiting = waiting.or_else(|| try_lock(&FILES).as_deref().cloned());
        if let Some(files) = &mut waiting {
            files.retain(|file| file.upgrade().is_some_and(|file| !file.try_last_flush()));
        }
        if tries_left == 0 || waiting.as_ref().is_some_and(Vec::is_empty) {
            return;
        }
        thread::sleep(PAUSE);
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
