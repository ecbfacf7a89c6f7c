//! The process. It has no command line, module or window, and nothing can be run at its exit.

use core::ffi::c_void;
use std::fs::File;
use std::io;

/// Whether text files and the standard streams end a line with `\r\n`.
pub const USES_CRLF: bool = false;

/// `SW_SHOWDEFAULT`.
pub const SHOW_DEFAULT: i32 = 10;

/// Has a function run when the process ends or this library is unloaded. Call it only once.
///
/// C's `exit` runs `at_exit`, while other threads may still be at work. Windows' loader runs
/// `at_detach` after that or in its place, when there is no thread left to wait for.
pub fn on_exit(_at_exit: extern "C" fn(), _at_detach: fn()) {}

/// Runs what C gave to `atexit`, and C++'s static destructors, where `process::exit` would not.
pub fn run_exit_handlers() {}

/// Runs `act` if the process is known to have no other thread, and none starts meanwhile.
pub fn if_only_thread(_act: fn()) {}

/// A second handle to a standard stream.
pub fn duplicate(_stream: impl io::Write) -> io::Result<File> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Writes what C's `printf` has left in the buffer of descriptor 1 or 2. A failure is C's to report.
pub fn flush_c_stream(_descriptor: u32) {}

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
