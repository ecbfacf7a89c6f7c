//! What POSIX has no one way to ask, for Linux and macOS.

use core::ffi::{c_int, c_void};
#[cfg(target_os = "linux")]
use std::os::unix::fs::MetadataExt;

unsafe extern "C" {
    #[cfg_attr(target_vendor = "apple", link_name = "__stdoutp")]
    static mut stdout: *mut c_void;
    fn fflush(stream: *mut c_void) -> c_int;
    #[cfg(target_vendor = "apple")]
    safe fn pthread_is_threaded_np() -> c_int;
}

/// C's standard error has no buffer here.
pub fn flush_c_stream(descriptor: u32) {
    if descriptor == 1 {
        // SAFETY: the stream is the C library's own, which lasts as long as the process.
        unsafe { fflush(stdout) };
    }
}

pub fn if_only_thread(act: fn()) {
    #[cfg(target_vendor = "apple")]
    let is_alone = pthread_is_threaded_np() == 0;
    // The folder has a link for each thread, beside the two that every folder has.
    #[cfg(target_os = "linux")]
    let is_alone = std::fs::metadata("/proc/self/task").is_ok_and(|tasks| tasks.nlink() == 3);
    if is_alone {
        act();
    }
}
