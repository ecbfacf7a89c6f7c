//! Standard output and error.

use core::ffi::{c_int, c_uint, c_void};
use std::fs::File;
use std::io;
use std::os::windows::io::AsHandle;

use super::Standard;

unsafe extern "C" {
    fn __acrt_iob_func(descriptor: c_uint) -> *mut c_void;
    fn fflush(stream: *mut c_void) -> c_int;
}

pub fn duplicate(stream: Standard) -> io::Result<File> {
    let handle = match stream {
        Standard::Output => io::stdout().as_handle().try_clone_to_owned(),
        Standard::Error => io::stderr().as_handle().try_clone_to_owned(),
    };
    handle.map(File::from)
}

pub fn flush_c_stream(stream: Standard) {
    let descriptor = if stream == Standard::Output { 1 } else { 2 };
    // SAFETY: the stream is the C runtime's own, which lasts as long as the process.
    unsafe { fflush(__acrt_iob_func(descriptor)) };
}
