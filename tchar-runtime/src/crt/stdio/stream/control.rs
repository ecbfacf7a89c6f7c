//! A stream's indicators and its settings.

use core::sync::atomic::Ordering::Relaxed;
use std::io::{self, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock, Write};

use super::FILE;
use super::encoding::require_stateless;
use super::error::misuse;
use super::reading::with_stdin_state;
use super::writing::{Buffering, Compact, Standard, as_standard};
use crate::crt::stdlib::setting_errno;
use crate::encoding::CodePage;

/// For [`setvbuf`]: text is written when the buffer is full.
pub const _IOFBF: i32 = 0;
/// For [`setvbuf`]: text is written at the end of each line.
pub const _IOLBF: i32 = 0x40;
/// For [`setvbuf`]: text is written by each call.
pub const _IONBF: i32 = 4;
/// For [`setvbuf`]: C's usual size of a buffer.
pub const BUFSIZ: usize = 512;

/// What C calls a `FILE *`: a [`FILE`], one of the three standard streams, locked or not, or a
/// [`FileOrStd`](crate::FileOrStd).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a `FILE` nor a standard stream",
    label = "pass a reference to a `FILE`, or to `std::io::stdin()`, `stdout()` or `stderr()`"
)]
pub trait StdioStream: sealed::Control {}

impl<S: sealed::Control> StdioStream for S {}

/// Standard output or standard error, locked or not.
pub trait StandardOutput: Write + StdioStream {
    /// States the page that the stream is in when it is not a terminal. Text of either width is then
    /// converted to it. Until then wide text is written as UTF-8, and narrow text unchanged.
    ///
    /// A character that the page lacks is written as `?`, and the call that brought it fails with
    /// `EILSEQ`. Text from `println!` and from C is not converted.
    ///
    /// # Errors
    ///
    /// `InvalidInput` for page 50220, which has shift states.
    ///
    /// ```
    /// use tchar::unicode::*;
    ///
    /// std::io::stdout().set_code_page(CodePage::new(1252)?)?;
    /// assert_eq!(_tprintf!("café\n"), 5); // A pipe gets the `é` as the one byte E9.
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn set_code_page(&mut self, page: CodePage) -> io::Result<()>;
}

/// Whether a read has met the end of the stream. A seek, `_ungettc` and [`clearerr`] clear that.
///
/// As in C, it is still false after a read that took the last character and looked no further.
pub fn feof(stream: &impl StdioStream) -> bool {
    stream.met_end()
}

/// Whether a read or a write has failed, be it for malformed text. `rewind` and [`clearerr`] clear
/// that. A standard stream knows only of tchar's routines.
///
/// ```
/// use tchar::*;
///
/// # let path = std::env::temp_dir().join(format!("tchar-ferror-{}", std::process::id()));
/// # let name = TString::try_from(path.as_path())?;
/// std::fs::write(&path, b"one\ntw\xff\nthree\n")?;
/// let mut file = _tfopen(&name, text!("r, ccs=UTF-8"))?;
/// while let Ok(Some(_)) = _fgetts(&mut [0; 80], &mut file) {}
/// assert!(ferror(&file) && !feof(&file));
///
/// clearerr(&mut file);
/// while let Ok(Some(_)) = _fgetts(&mut [0; 80], &mut file) {}
/// assert!(feof(&file) && !ferror(&file));
/// # drop(file);
/// # _tremove(&name)?;
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn ferror(stream: &impl StdioStream) -> bool {
    stream.failed()
}

/// Clears what [`feof`] and [`ferror`] tell, and the failed write that
/// [`fclose`](crate::fclose) would report.
pub fn clearerr(stream: &mut impl StdioStream) {
    stream.clear();
}

/// Hands what is buffered to the system. Unlike [`Write::flush`], it also reaches the buffer that
/// [`setvbuf`] gives a standard stream, and the one that C has for it.
///
/// # Errors
///
/// The system's.
pub fn fflush<W: Write + ?Sized>(stream: &mut W) -> io::Result<()> {
    setting_errno(|| as_standard(stream).map_or_else(|| stream.flush(), Standard::flush))
}

/// Chooses when a stream's text is written: `mode` is [`_IOFBF`], [`_IOLBF`] or [`_IONBF`], and
/// `size` that of the buffer in bytes, which for a standard stream is always 64 KiB. The stream makes
/// its own buffer, so `buffer` is left alone. Reading is not affected.
///
/// A standard stream is written by each call, in order with `println!` and with C, unless it is given
/// `_IOFBF` and is not a terminal. It is then many times as fast, above all for partial lines, but
/// its text is out of order with theirs unless [`fflush`] is called at each change of hands. Whatever
/// is left is written at exit.
///
/// # Errors
///
/// `InvalidInput` for another `mode`, or a buffer's `size` that is not from 2 to `i32::MAX`. The
/// system's, if what is buffered cannot be written.
///
/// ```
/// use std::io::stdout;
/// use tchar::*;
///
/// setvbuf(&mut stdout(), None, _IOFBF, 1 << 16)?;
/// for number in 0..3 {
///     assert_eq!(_tprintf!("%d\n", number), 2);
/// }
/// fflush(&mut stdout())?;
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn setvbuf(
    stream: &mut impl StdioStream,
    #[expect(unused_variables, reason = "it keeps C's parameters")] buffer: Option<&mut [u8]>,
    mode: i32,
    size: usize,
) -> io::Result<()> {
    setting_errno(|| {
        let buffering = match mode {
            _IOFBF => Buffering::Full,
            _IOLBF => Buffering::Line,
            _IONBF => Buffering::None,
            _ => return Err(misuse("the mode is none of `_IOFBF`, `_IOLBF` and `_IONBF`")),
        };
        if buffering != Buffering::None && !(2..=i32::MAX as usize).contains(&size) {
            return Err(misuse("the size of a buffer must be from 2 to `i32::MAX`"));
        }
        stream.set_buffering(buffering, size)
    })
}

pub(super) mod sealed {
    use super::{Buffering, io};

    pub trait Control {
        fn met_end(&self) -> bool;
        fn failed(&self) -> bool;
        fn clear(&mut self);
        fn set_buffering(&mut self, buffering: Buffering, size: usize) -> io::Result<()>;
    }
}

impl sealed::Control for FILE {
    fn met_end(&self) -> bool {
        self.input.met_end
    }
    fn failed(&self) -> bool {
        self.input.failed
    }
    fn clear(&mut self) {
        self.input.met_end = false;
        self.input.failed = false;
        self.forget_failure();
    }
    fn set_buffering(&mut self, buffering: Buffering, size: usize) -> io::Result<()> {
        FILE::set_buffering(self, buffering, size)
    }
}

impl<S: sealed::Control> sealed::Control for &mut S {
    fn met_end(&self) -> bool {
        S::met_end(self)
    }
    fn failed(&self) -> bool {
        S::failed(self)
    }
    fn clear(&mut self) {
        S::clear(self);
    }
    fn set_buffering(&mut self, buffering: Buffering, size: usize) -> io::Result<()> {
        S::set_buffering(self, buffering, size)
    }
}

macro_rules! standard_streams {
    ($($input:ty),+; $($output:ty => $standard:expr),+) => {
        $(impl sealed::Control for $input {
            fn met_end(&self) -> bool {
                with_stdin_state(|state| state.met_end)
            }
            fn failed(&self) -> bool {
                with_stdin_state(|state| state.failed)
            }
            fn clear(&mut self) {
                with_stdin_state(|state| (state.met_end, state.failed) = (false, false));
            }
            fn set_buffering(&mut self, _: Buffering, _: usize) -> io::Result<()> {
                Ok(())
            }
        })+

        $(impl sealed::Control for $output {
            fn met_end(&self) -> bool {
                false
            }
            fn failed(&self) -> bool {
                $standard.failed().load(Relaxed)
            }
            fn clear(&mut self) {
                $standard.failed().store(false, Relaxed);
            }
            fn set_buffering(&mut self, buffering: Buffering, _: usize) -> io::Result<()> {
                $standard.set_buffering(buffering)
            }
        }

        impl StandardOutput for $output {
            fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
                require_stateless(page).map(|()| $standard.set_encoder(Compact::stated(page)))
            }
        })+
    };
}

standard_streams! {
    Stdin, StdinLock<'_>;
    Stdout => Standard::Output, StdoutLock<'_> => Standard::Output,
    Stderr => Standard::Error, StderrLock<'_> => Standard::Error
}
