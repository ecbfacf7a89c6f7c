//! What the loader tells a module: that threads come and go, and that it is unloaded or the process ends.
//!
//! `atexit` is not enough: `process::exit` is `ExitProcess`, which runs nothing that a program gave
//! to it. But the loader calls the functions in a module's thread-local directory, so one is put
//! there.
//!
//! Wine's loader leaves out that last call for the program itself. It does destroy the fiber-local
//! values of the thread that exits, so in a program every thread is given one.

use core::ffi::{c_int, c_void};
use core::hint::black_box;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};

const DLL_PROCESS_DETACH: u32 = 0;
const DLL_PROCESS_ATTACH: u32 = 1;
const DLL_THREAD_ATTACH: u32 = 2;
const DLL_THREAD_DETACH: u32 = 3;
const FLS_OUT_OF_INDEXES: u32 = u32::MAX;

unsafe extern "C" {
    /// In a DLL, the function also runs when that is unloaded.
    safe fn atexit(function: extern "C" fn()) -> c_int;
    /// All that `exit` does, short of ending the process.
    #[link_name = "_cexit"]
    pub safe fn run_exit_handlers();
}
#[link(name = "kernel32")]
unsafe extern "system" {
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

static AT_DETACH: OnceLock<fn()> = OnceLock::new();
static SLOT: AtomicU32 = AtomicU32::new(FLS_OUT_OF_INDEXES);
/// Counted only in a program: a DLL is not told of the threads that were there before it.
static THREADS: Mutex<isize> = Mutex::new(0);

pub fn if_only_thread(act: fn()) {
    black_box(&CALLBACK);
    // A new thread waits for this lock before it runs any code of the program's.
    if let Ok(threads) = THREADS.lock()
        && *threads == 1
    {
        act();
    }
}

pub fn on_exit(at_exit: extern "C" fn(), at_detach: fn()) {
    _ = AT_DETACH.set(at_detach);
    atexit(at_exit);
    // Keeps the linker from dropping the callback. `std` links the directory itself.
    black_box(&CALLBACK);
}

extern "system" fn notified(module: *mut c_void, reason: u32, _reserved: *mut c_void) {
    if reason == DLL_PROCESS_ATTACH && module == super::instance() {
        // SAFETY: the program's own module is never unloaded, so `destroyed` outlives the slot.
        SLOT.store(unsafe { FlsAlloc(destroyed) }, Relaxed);
    }
    match (reason, SLOT.load(Relaxed)) {
        (DLL_PROCESS_DETACH, _) => AT_DETACH.get().map_or((), |at_detach| at_detach()),
        (DLL_PROCESS_ATTACH | DLL_THREAD_ATTACH, slot) if slot != FLS_OUT_OF_INDEXES => {
            // SAFETY: the slot is ours, and its value only has to be other than null.
            unsafe { FlsSetValue(slot, module) };
            count_threads(1);
        }
        (DLL_THREAD_DETACH, slot) if slot != FLS_OUT_OF_INDEXES => count_threads(-1),
        _ => {}
    }
}

fn count_threads(change: isize) {
    if let Ok(mut threads) = THREADS.lock() {
        *threads += change;
    }
}

/// A thread's value is also destroyed when only that thread ends.
extern "system" fn destroyed(module: *mut c_void) {
    if RtlDllShutdownInProgress() != 0 {
        notified(module, DLL_PROCESS_DETACH, core::ptr::null_mut());
    }
}
