//! Standard output and error, as the rest of the process has them.

use std::fs::File;
use std::io::{self, IsTerminal};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standard {
    Output,
    Error,
}

pub fn is_terminal(stream: Standard) -> bool {
    match stream {
        Standard::Output => io::stdout().is_terminal(),
        Standard::Error => io::stderr().is_terminal(),
    }
}

/// A second handle to the stream.
pub fn duplicate(_: Standard) -> io::Result<File> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Writes what C's `printf` has left in its buffer. A failure is C's to report.
pub fn flush_c_stream(_: Standard) {}
