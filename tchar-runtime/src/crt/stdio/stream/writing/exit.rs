//! Writes every file's buffer when the process ends or this library is unloaded, as C's `exit` does.

use core::time::Duration;
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError, TryLockError, Weak};
use std::vec::Vec;
use std::{process, thread};

use super::SharedFile;

/// Those that have been closed are removed when the list is full.
static FILES: Mutex<Vec<Weak<SharedFile>>> = Mutex::new(Vec::new());

/// How often a file that another thread is writing is tried again. That thread may be waiting on a
/// pipe for ever, so the tries end, after about a second.
const TRIES: u32 = 5000;
const PAUSE: Duration = Duration::from_micros(100);

pub(super) fn hook_once() {
    static HOOKED: Once = Once::new();
    HOOKED.call_once(hook);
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
    if cfg!(windows) {
        flush_all(TRIES);
    }
    process::exit(code)
}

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

#[cfg(not(any(unix, windows)))]
fn hook() {}

#[cfg(any(unix, windows))]
fn hook() {
    unsafe extern "C" {
        /// In a shared library, the function also runs when that is unloaded.
        safe fn atexit(function: extern "C" fn()) -> core::ffi::c_int;
    }
    extern "C" fn at_exit() {
        super::partial_line::wait_for_flush();
        flush_all(TRIES);
    }
    atexit(at_exit);
    #[cfg(windows)]
    loader::link();
}

/// `process::exit` is `ExitProcess`, which runs nothing that a program gave to `atexit`. But the
/// loader calls the functions in a module's thread-local directory.
///
/// Wine's leaves out that last call for the program itself. It does destroy the fiber-local values
/// of the thread that exits, so there every thread is given one.
#[cfg(windows)]
mod loader {
    use core::ffi::c_void;
    use core::hint::black_box;
    use core::ptr;
    use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

    const DLL_PROCESS_DETACH: u32 = 0;
    const DLL_PROCESS_ATTACH: u32 = 1;
    const DLL_THREAD_ATTACH: u32 = 2;
    const FLS_OUT_OF_INDEXES: u32 = u32::MAX;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetModuleHandleW(name: *const u16) -> *mut c_void;
        fn FlsAlloc(destroy: extern "system" fn(*mut c_void)) -> u32;
        fn FlsSetValue(index: u32, value: *mut c_void) -> i32;
    }
    #[link(name = "ntdll")]
    unsafe extern "system" {
        safe fn RtlDllShutdownInProgress() -> u8;
    }

    // SAFETY: the sections from `.CRT$XLA` to `.CRT$XLZ` hold pointers to just such functions.
    #[unsafe(link_section = ".CRT$XLY")]
    static CALLBACK: extern "system" fn(*mut c_void, u32, *mut c_void) = notified;

    static SLOT: AtomicU32 = AtomicU32::new(FLS_OUT_OF_INDEXES);

    extern "system" fn notified(module: *mut c_void, reason: u32, _reserved: *mut c_void) {
        // SAFETY: null asks for the program's own module. That is never unloaded, so `destroyed`
        // outlives the slot.
        unsafe {
            if reason == DLL_PROCESS_ATTACH && module == GetModuleHandleW(ptr::null()) {
                SLOT.store(FlsAlloc(destroyed), Relaxed);
            }
        }
        match (reason, SLOT.load(Relaxed)) {
            // No other thread is left to wait for.
            (DLL_PROCESS_DETACH, _) => super::flush_all(1),
            (DLL_PROCESS_ATTACH | DLL_THREAD_ATTACH, slot) if slot != FLS_OUT_OF_INDEXES => {
                // SAFETY: the slot is ours, and its value only has to be other than null.
                unsafe { FlsSetValue(slot, module) };
            }
            _ => {}
        }
    }

    extern "system" fn destroyed(_value: *mut c_void) {
        if RtlDllShutdownInProgress() != 0 {
            super::flush_all(1);
        }
    }

    /// Keeps the linker from dropping the callback. `std` links the directory itself.
    pub(super) fn link() {
        black_box(&CALLBACK);
    }
}
