//! Standard output and error.

use std::fs::File;
use std::io;
use std::os::fd::AsFd;

use super::Standard;

pub fn duplicate(stream: Standard) -> io::Result<File> {
    let descriptor = match stream {
        Standard::Output => io::stdout().as_fd().try_clone_to_owned(),
        Standard::Error => io::stderr().as_fd().try_clone_to_owned(),
    };
    descriptor.map(File::from)
}

/// C's standard error has no buffer here. Each other system has a name of its own for `stdout`.
pub fn flush_c_stream(stream: Standard) {
    if stream == Standard::Output {
        #[cfg(any(target_os = "linux", target_os = "freebsd", target_vendor = "apple"))]
        {
            unsafe extern "C" {
                #[cfg_attr(not(target_os = "linux"), link_name = "__stdoutp")]
                static mut stdout: *mut core::ffi::c_void;
                fn fflush(stream: *mut core::ffi::c_void) -> core::ffi::c_int;
            }
            // SAFETY: the stream is the C library's own, which lasts as long as the process.
            unsafe { fflush(stdout) };
        }
    }
}
