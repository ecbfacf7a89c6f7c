//! An open file.

mod read;
mod route;
mod write;

use core::fmt;
use std::fs::{File, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use self::write::WriteState;
use super::encoding::{END_OF_TEXT, Encoding};
use super::error::misuse;
use super::mode::{Access, OpenMode};
use super::plain_pages::PlainPages;
use super::reading::{Lookahead, Pages, ReadState};
use super::writing::SharedFile;
use crate::encoding::{CodePage, Locale};
use crate::sys::{self, Cleanup, Opening, Sharing};

/// A buffered file, from [`_tfopen`](super::fopen). It closes when dropped; [`fclose`](super::fclose)
/// also tells whether all its text was written. As in C, its buffer is written when the process
/// exits, even if it is never dropped.
///
/// Text is converted to and from the file's encoding, which is that of its byte-order mark, else
/// the one that the program states, else that of the text already in it. A new file gets wide text
/// as UTF-8 and narrow text unchanged. If that UTF-8 would be read back as the locale's double-byte
/// page, the file is given a mark when it closes. `docs/files.md` has the whole table.
///
/// In text mode the mark is never returned as text, CRLF reads as `\n`, and Ctrl-Z ends the file.
/// `\n` is written as CRLF on Windows, and elsewhere if the mode has `t` or `ccs=`.
///
/// [`Read`] and [`Write`] stand for `fread` and `fwrite`, and [`Seek`] for `fseek`, `ftell` and
/// `rewind`. Positions count the file's bytes, and a seek into the mark lands after it. Reads and
/// writes may follow each other without a seek between them.
///
/// ```
/// use std::io::{Read, Seek};
/// use tchar::*;
///
/// # let path = std::env::temp_dir().join(format!("tchar-file-{}", std::process::id()));
/// # let name = TString::try_from(path.as_path())?;
/// let mut file = _tfopen(&name, text!("w+, ccs=UTF-16LE"))?;
/// _fputts(text!("hi\n"), &mut file)?;
/// file.rewind()?;
/// assert_eq!(std::io::read_to_string(&mut file)?, "hi\n");
///
/// fclose(file)?;
/// assert_eq!(std::fs::read(&path)?, b"\xff\xfeh\0i\0\r\0\n\0");
/// # _tremove(&name)?;
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct FILE {
    shared: Arc<SharedFile>,
    mode: OpenMode,
    /// Its position is stale while `is_writing`. Its encoding and indicators hold for writing too.
    pub(super) input: ReadState,
    output: WriteState,
    is_writing: bool,
    /// Not a pipe or a device: it has a position, and reading it never waits.
    is_regular: bool,
    /// What it holds can be looked at, even if the mode only appends.
    can_be_examined: bool,
    /// Where a plain file is, as long as it may yet need a late mark.
    path: Option<PathBuf>,
    /// An error that [`Read::read`] met after some bytes, kept for the next read.
    deferred: Option<io::Error>,
    /// Last, so that it is dropped after the file is closed.
    _cleanup: Cleanup,
}

impl FILE {
    /// Whether text that cannot be converted is replaced, as C does, instead of being an error:
    /// with U+FFFD in Unicode text, and `?` in any other. It holds for reading and for writing.
    ///
    /// ```
    /// use tchar::unicode::*;
    ///
    /// # let path = std::env::temp_dir().join(format!("tchar-lossy-{}", std::process::id()));
    /// # let name = TString::try_from(path.as_path())?;
    /// std::fs::write(&path, b"caf\xe9 noir")?;
    /// let mut file = _tfopen(&name, text!("r, ccs=UTF-8"))?;
    /// let mut line = [0; 80];
    /// file.set_lossy(true);
    /// _fgetts(&mut line, &mut file)?;
    /// assert_eq!(TString::from(&line), text!("caf\u{fffd} noir"));
    /// # drop(file);
    /// # _tremove(&name)?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn set_lossy(&mut self, is_lossy: bool) {
        self.input.is_lossy = is_lossy;
    }

    /// States the page that the file is in, so that nothing is guessed and no locale matters. Text
    /// of either width is converted to and from it. A byte-order mark still wins, and none is written.
    /// A Windows console that is written to needs no page, and ignores it.
    ///
    /// # Errors
    ///
    /// `InvalidInput` if the file is binary, or the page is 50220, which has shift states.
    ///
    /// ```
    /// use tchar::unicode::*;
    ///
    /// # let path = std::env::temp_dir().join(format!("tchar-page-{}", std::process::id()));
    /// # let name = TString::try_from(path.as_path())?;
    /// let mut file = _tfopen(&name, text!("w"))?;
    /// file.set_code_page(CodePage::new(932)?)?;
    /// _fputts(text!("表"), &mut file)?;
    /// fclose(file)?;
    /// assert_eq!(std::fs::read(&path)?, b"\x95\x5c");
    /// # _tremove(&name)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn set_code_page(&mut self, page: CodePage) -> io::Result<()> {
        if self.shared.is_console {
            return Ok(());
        }
        self.settle()?;
        self.input.set_code_page(page)?;
        self.mode.encoding = self.input.encoding;
        self.output.narrow_route = None;
        Ok(())
    }

    /// The page that the file's text would be read in if it had no mark and stated none: the
    /// locale's, or UTF-8 if it looks like that, is all ASCII or cannot be looked at.
    ///
    /// Narrow routines never guess. To have them convert, give this to
    /// [`set_code_page`](Self::set_code_page).
    ///
    /// # Errors
    ///
    /// The system's.
    pub fn guess_code_page(&mut self) -> io::Result<CodePage> {
        let pages = PlainPages::of(Locale::current());
        Ok(self.judge_contents(pages)?.map_or(CodePage::UTF8, |guess| pages.chosen_by(guess)))
    }

    pub(super) fn open(path: &Path, mut mode: OpenMode, sharing: Sharing) -> io::Result<Self> {
        // Appended text follows the encoding of what is there, if the file may be read.
        let wants_examining = mode.access == Access::Append
            && mode.encoding != Encoding::Binary
            && sys::may_be_file(path);
        let mut readable = mode.reads() || wants_examining;
        let (file, cleanup) = match open_in_system(path, &mode, readable, sharing) {
            Err(_) if readable && !mode.reads() => {
                readable = false;
                open_in_system(path, &mode, readable, sharing)?
            }
            opened => opened?,
        };
        let size = sys::size_of_file(&file)?;
        let is_console = size.is_none()
            && mode.writes()
            && mode.encoding != Encoding::Binary
            && sys::is_console(&file);
        if is_console {
            mode.encoding = Encoding::Utf16Le;
        }
        // A file that goes one way gains from a larger buffer. One that is updated would waste it.
        let (read_capacity, write_capacity) = match (size, mode.reads(), mode.writes()) {
            (size, _, false) => (Lookahead::capacity_for(size.unwrap_or(0)), 0),
            (Some(_), false, _) => (Lookahead::LEAST_CAPACITY, 1 << 15),
            _ => (Lookahead::LEAST_CAPACITY, 1 << 13),
        };
        let may_need_mark =
            size.is_some() && mode.writes() && mode.encoding == Encoding::Plain && !mode.has('D');
        let mut this = Self {
            shared: SharedFile::new(file, is_console, write_capacity),
            input: ReadState::new(mode.encoding, size.is_none(), read_capacity),
            output: WriteState::default(),
            mode,
            is_writing: false,
            is_regular: size.is_some(),
            can_be_examined: readable && size.is_some(),
            path: may_need_mark.then(|| std::path::absolute(path).ok()).flatten(),
            deferred: None,
            _cleanup: cleanup,
        };
        match size {
            Some(0) if this.mode.writes() => {
                (&this.shared.file).write_all(this.mode.encoding.mark())?;
                this.input.skip_own_mark();
            }
            Some(size @ 1..) if readable => this.examine(path, size)?,
            _ => {}
        }
        Ok(this)
    }

    /// Reads the mark. As in C, opening for update also removes a final Ctrl-Z, which would hide
    /// whatever is added.
    fn examine(&mut self, path: &Path, size: u64) -> io::Result<()> {
        let mut file = &self.shared.file;
        self.input.reader(&mut file, Pages::UTF8)?;
        let may_end_with_one = match self.input.encoding {
            Encoding::Binary => false,
            // In UTF-16 the byte could be half of a character.
            encoding => !encoding.is_utf16() || size % 2 == 1,
        };
        if self.mode.has('+') && may_end_with_one {
            let mut last = [0];
            file.seek(SeekFrom::Start(size - 1))?;
            file.read_exact(&mut last)?;
            if last == [END_OF_TEXT] && file.set_len(size - 1).is_err() {
                // On Windows a handle for appending cannot shorten its file. C, too, only tries.
                _ = OpenOptions::new().write(true).open(path).and_then(|f| f.set_len(size - 1));
            }
            self.rewind()?;
        } else if !self.mode.reads() {
            self.input.restart(self.input.position());
        }
        Ok(())
    }
}

fn open_in_system(
    path: &Path,
    mode: &OpenMode,
    reads: bool,
    sharing: Sharing,
) -> io::Result<(File, Cleanup)> {
    let mut options = OpenOptions::new();
    options.read(reads).write(mode.writes()).append(mode.access == Access::Append);
    options.create(mode.access != Access::Read).create_new(mode.has('x'));
    let how = Opening {
        sharing,
        writes: mode.writes(),
        reads,
        appends: mode.access == Access::Append,
        truncates: mode.access == Access::Write,
        deletes_on_close: mode.has('D'),
        is_short_lived: mode.has('T'),
        is_sequential: mode.has('S'),
        is_random: mode.has('R'),
    };
    sys::open(path, &mut options, &how)
}

impl Seek for FILE {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.write_all_text()?;
        let to = match to {
            SeekFrom::Current(offset) => self.stream_position()?.checked_add_signed(offset),
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(_) => Some((&self.shared.file).seek(to)?),
        };
        let to = to.ok_or_else(|| misuse("a seek to before the start of the file"))?;
        let position =
            (&self.shared.file).seek(SeekFrom::Start(to.max(self.input.text_start())))?;
        self.input.restart(position);
        self.stop_writing();
        self.deferred = None;
        Ok(position)
    }

    /// As in C, this also clears what [`ferror`](super::ferror) tells.
    fn rewind(&mut self) -> io::Result<()> {
        self.seek(SeekFrom::Start(0))?;
        self.input.failed = false;
        Ok(())
    }

    fn stream_position(&mut self) -> io::Result<u64> {
        if !self.is_writing {
            return Ok(self.input.position());
        }
        self.write_buffer()?;
        (&self.shared.file).stream_position()
    }
}

impl Drop for FILE {
    fn drop(&mut self) {
        // Only `fclose` can report a failure.
        _ = self.write_all_text();
    }
}

impl fmt::Debug for FILE {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FILE")
            .field("file", &self.shared.file)
            .field("encoding", &self.input.encoding)
            .finish_non_exhaustive()
    }
}
