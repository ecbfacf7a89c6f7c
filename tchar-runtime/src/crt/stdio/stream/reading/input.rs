//! What can be read from: a file, or standard input.

use std::io;

use super::{Reader, with_stdin_state};
use crate::crt::stdio::stream::FILE;
use crate::encoding::{CodePage, Unit};

/// A stream that text is read from: a [`FILE`], [`std::io::stdin()`], locked or not, or a
/// [`FileOrStd`](crate::FileOrStd).
///
/// Standard input is read as a file in text mode is, so a byte-order mark decides its encoding;
/// what is typed at a terminal is converted. No more than the current line is read ahead, so
/// Rust's own functions can take turns with these, line by line. A prompt from `print!` or from C is
/// shown first only in a program that has no other thread: elsewhere, flush it yourself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a stream that text can be read from",
    label = "pass `&mut file` for a `FILE`, or `&mut std::io::stdin()`"
)]
pub trait InputStream: WithReader {
    /// [`FILE::set_lossy`], for standard input too.
    fn set_lossy(&mut self, is_lossy: bool) {
        with_stdin_state(|state| state.is_lossy = is_lossy);
    }

    /// [`FILE::set_code_page`], for standard input too.
    fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
        with_stdin_state(|state| state.set_code_page(page))
    }
}

/// The internal side of [`InputStream`], which also seals it.
pub trait WithReader {
    #[doc(hidden)]
    fn with_reader<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
    ) -> io::Result<T>;

    /// The next unit, if it is at hand and needs no conversion. That spares `fgetc` a [`Reader`].
    #[doc(hidden)]
    #[inline]
    fn take_verbatim<U: Unit>(&mut self) -> Option<U> {
        None
    }
}

// The trait's own methods are those of standard input, so every other stream replaces both.
impl InputStream for FILE {
    fn set_lossy(&mut self, is_lossy: bool) {
        FILE::set_lossy(self, is_lossy);
    }

    fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
        FILE::set_code_page(self, page)
    }
}

impl<S: InputStream> InputStream for &mut S {
    fn set_lossy(&mut self, is_lossy: bool) {
        S::set_lossy(self, is_lossy);
    }

    fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
        S::set_code_page(self, page)
    }
}

impl<S: WithReader> WithReader for &mut S {
    #[inline]
    fn with_reader<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
    ) -> io::Result<T> {
        S::with_reader(self, read)
    }

    #[inline]
    fn take_verbatim<U: Unit>(&mut self) -> Option<U> {
        S::take_verbatim(self)
    }
}
