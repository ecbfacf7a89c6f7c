//! The process. It has no command line, module or window, and nothing can be run at its exit.

use core::ffi::c_void;
use std::fs::File;
use std::io;

/// Whether text files and the standard streams end a line with `\r\n`.
pub const USES_CRLF: bool = false;

/// Whether `Instant::now` is sure to work.
pub const HAS_CLOCK: bool = cfg!(any(unix, windows));

/// Whether `process::exit` stops the other threads before it runs a function of [`on_exit`].
pub const EXIT_STOPS_THREADS: bool = false;

/// `SW_SHOWDEFAULT`.
pub const SHOW_DEFAULT: i32 = 10;

/// Has a function run when the process ends or this library is unloaded. Call it only once.
///
/// C's `exit` runs `at_exit`, while other threads may still be at work. Windows' loader runs
/// `at_detach` after that or in its place, when there is no thread left to wait for.
pub fn on_exit(_at_exit: extern "C" fn(), _at_detach: fn()) {}

/// A second handle to a standard stream.
pub fn duplicate(_stream: impl io::Write) -> io::Result<File> {
    Err(io::ErrorKind::Unsupported.into())
}

/// The command line as one text, if the system keeps it so.
pub fn command_line() -> Option<&'static [u16]> {
    None
}

/// `WinMain`'s `hInstance`.
pub fn instance() -> *mut c_void {
    core::ptr::null_mut()
}

/// `WinMain`'s `nCmdShow`.
pub fn show_command() -> i32 {
    SHOW_DEFAULT
}
