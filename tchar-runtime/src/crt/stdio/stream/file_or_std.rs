//! A stream that is chosen at run time.
//!
//! Everything here hands on to the stream that is held. The routines that write text do not come
//! through [`Write`]: `writing/kinds.rs` looks inside for them.

use core::fmt;
use core::sync::atomic::Ordering::Relaxed;
use std::boxed::Box;
use std::io::{self, Read, Stderr, Stdin, Stdout, Write};

use super::control::sealed::Control;
use super::reading::{InputStream, Reader, WithReader, with_stdin_state};
use super::writing::{Buffering, as_standard};
use super::{FILE, StandardOutput, fclose, fflush};
use crate::encoding::{CodePage, Unit};
use crate::error::EBADF;

/// A file or a standard stream, for C's `FILE *out = name ? _tfopen(name, mode) : stdout`.
///
/// The stream routines treat it, and a `&mut` or a `Box` of it, as they treat what it holds. A
/// `Box<dyn Write>` would hide a file's encoding from them, and that a stream is a console.
///
/// Writing to standard input, or reading from standard output or error, fails with `EBADF` and sets
/// [`ferror`](crate::ferror), as it does for a file that was opened the other way.
///
/// ```
/// use tchar::*;
///
/// fn report(name: Option<&TStr>) -> std::io::Result<()> {
///     let mut out = match name {
///         Some(name) => _tfopen(name, text!("w, ccs=UTF-16LE"))?.into(),
///         None => FileOrStd::Stdout,
///     };
///     _ftprintf!(&mut out, "%d\n", 7)?;
///     out.close()
/// }
///
/// # let path = std::env::temp_dir().join(format!("tchar-file-or-std-{}", std::process::id()));
/// # let name = TString::try_from(path.as_path())?;
/// report(None)?;
/// report(Some(&name))?;
/// assert_eq!(std::fs::read(&path)?, b"\xff\xfe7\0\r\0\n\0");
/// # _tremove(&name)?;
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
#[allow(clippy::large_enum_variant, reason = "a program has few, and a box would show in patterns")]
pub enum FileOrStd {
    /// An open file, which closes when this is dropped.
    File(FILE),
    /// [`io::stdin()`].
    Stdin,
    /// [`io::stdout()`].
    Stdout,
    /// [`io::stderr()`].
    Stderr,
}

impl FileOrStd {
    /// [`fclose`] for a file. A standard stream gets [`fflush`], and stays open.
    ///
    /// # Errors
    ///
    /// That routine's.
    #[inline]
    pub fn close(self) -> io::Result<()> {
        match self {
            Self::File(file) => fclose(file),
            mut standard => fflush(&mut standard),
        }
    }

    /// Sets the error indicator of a standard stream that is used in the wrong direction.
    #[inline]
    fn refuse<T>(&mut self) -> io::Result<T> {
        match as_standard(self) {
            Some(output) => output.failed().store(true, Relaxed),
            None => with_stdin_state(|state| state.failed = true),
        }
        Err(EBADF.into())
    }

    #[inline]
    fn writing<T>(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> io::Result<T> {
        match self {
            Self::File(file) => write(file),
            Self::Stdin => self.refuse(),
            Self::Stdout => write(&mut io::stdout()),
            Self::Stderr => write(&mut io::stderr()),
        }
    }
}

impl From<FILE> for FileOrStd {
    #[inline]
    fn from(file: FILE) -> Self {
        Self::File(file)
    }
}

macro_rules! from_standard {
    ($($stream:ident),+) => {$(
        impl From<$stream> for FileOrStd {
            #[inline]
            fn from(_: $stream) -> Self {
                Self::$stream
            }
        }
    )+};
}

from_standard!(Stdin, Stdout, Stderr);

// `write_all` and `write_fmt` are handed on too, since a standard stream stays locked for each.
impl Write for FileOrStd {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writing(|stream| stream.write(bytes))
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.writing(|stream| stream.write_all(bytes))
    }

    #[inline]
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> io::Result<()> {
        self.writing(|stream| stream.write_fmt(arguments))
    }

    /// As in C, flushing standard input does nothing.
    #[inline]
    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Stdin => Ok(()),
            _ => self.writing(|stream| stream.flush()),
        }
    }
}

impl Read for FileOrStd {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::File(file) => file.read(buffer),
            Self::Stdin => io::stdin().read(buffer),
            Self::Stdout | Self::Stderr => self.refuse(),
        }
    }
}

/// Evaluates `$call` with `$stream` as the stream that is held, whatever its type.
macro_rules! on_held {
    ($either:expr, |$stream:ident| $call:expr) => {
        match $either {
            FileOrStd::File($stream) => $call,
            FileOrStd::Stdin => on_held!(io::stdin() => $stream, $call),
            FileOrStd::Stdout => on_held!(io::stdout() => $stream, $call),
            FileOrStd::Stderr => on_held!(io::stderr() => $stream, $call),
        }
    };
    ($standard:expr => $stream:ident, $call:expr) => {{
        let $stream = &mut $standard;
        $call
    }};
}

/// Each `let` derefs the box, if there is one. A `&mut` of any stream has its impls elsewhere.
macro_rules! streams {
    ($($type:ty),+) => {$(
        impl Control for $type {
            #[inline]
            fn met_end(&self) -> bool {
                let either: &FileOrStd = self;
                on_held!(either, |stream| stream.met_end())
            }
            #[inline]
            fn failed(&self) -> bool {
                let either: &FileOrStd = self;
                on_held!(either, |stream| stream.failed())
            }
            #[inline]
            fn clear(&mut self) {
                let either: &mut FileOrStd = self;
                on_held!(either, |stream| stream.clear());
            }
            #[inline]
            fn set_buffering(&mut self, buffering: Buffering, size: usize) -> io::Result<()> {
                let either: &mut FileOrStd = self;
                on_held!(either, |stream| stream.set_buffering(buffering, size))
            }
        }

        /// On standard output and error, `set_lossy` does nothing.
        impl InputStream for $type {
            #[inline]
            fn set_lossy(&mut self, is_lossy: bool) {
                let either: &mut FileOrStd = self;
                match either {
                    FileOrStd::File(file) => file.set_lossy(is_lossy),
                    FileOrStd::Stdin => io::stdin().set_lossy(is_lossy),
                    FileOrStd::Stdout | FileOrStd::Stderr => {}
                }
            }
            #[inline]
            fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
                let either: &mut FileOrStd = self;
                on_held!(either, |stream| stream.set_code_page(page))
            }
        }

        impl WithReader for $type {
            #[inline]
            fn with_reader<T>(
                &mut self,
                read: impl FnOnce(&mut Reader<'_>) -> io::Result<T>,
            ) -> io::Result<T> {
                let either: &mut FileOrStd = self;
                match either {
                    FileOrStd::File(file) => file.with_reader(read),
                    FileOrStd::Stdin => io::stdin().with_reader(read),
                    FileOrStd::Stdout | FileOrStd::Stderr => either.refuse(),
                }
            }
            #[inline]
            fn take_verbatim<U: Unit>(&mut self) -> Option<U> {
                let either: &mut FileOrStd = self;
                match either {
                    FileOrStd::File(file) => file.take_verbatim(),
                    _ => None,
                }
            }
        }
    )+};
}

streams!(FileOrStd, Box<FileOrStd>);
