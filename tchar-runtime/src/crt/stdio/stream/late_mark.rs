//! A byte-order mark for the rare file whose UTF-8 would be read back as a double-byte page.
//!
//! `Ŀ¼` in UTF-8 is `目录` in page 936. Nearly any further text ends that doubt, so the file is
//! judged only when it is complete, and other files stay without a mark. That takes a handle of its
//! own: the program's may be one that only writes, or only appends.

use std::boxed::Box;
use std::fs::{File, Metadata, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::vec;

use super::encoding::Encoding;
use super::guess::Guess;
use super::plain_pages::PlainPages;
use crate::sys::is_same_file;

/// A file that may need the mark. It gets it from [`add_if_needed`](Self::add_if_needed), or on drop.
///
/// The work is in a closure for the sake of size. Every program's exit calls `add_if_needed`, but only
/// a program that makes a `LateMark` links the closure, and with it the code pages.
pub(crate) struct LateMark(Option<Box<dyn FnOnce() -> io::Result<usize> + Send>>);

impl LateMark {
    /// For `file`, which is at `path` and holds UTF-8.
    pub(crate) fn new(path: PathBuf, file: &File, pages: PlainPages) -> io::Result<Self> {
        let identity = file.metadata()?;
        Ok(Self(Some(Box::new(move || mark_if_misread(&path, &identity, pages)))))
    }

    /// Marks the file if it needs that, and gives the number of bytes by which its text has moved.
    pub(crate) fn add_if_needed(&mut self) -> io::Result<usize> {
        self.0.take().map_or(Ok(0), |add| add())
    }
}

impl Drop for LateMark {
    fn drop(&mut self) {
        // Only `fclose` can report a failure.
        _ = self.add_if_needed();
    }
}

fn mark_if_misread(path: &Path, identity: &Metadata, pages: PlainPages) -> io::Result<usize> {
    // All the text is written, so a file that has moved or may not be read is no error.
    let Ok(file) = File::open(path) else { return Ok(0) };
    if !is_same_file(&file.metadata()?, identity)
        || Guess::of_file(&file, pages)? != Some(Guess::ProbablyPage)
    {
        return Ok(0);
    }
    let mark = Encoding::Utf8.mark();
    prepend(mark, OpenOptions::new().read(true).write(true).open(path)?)?;
    Ok(mark.len())
}

/// Puts `mark` before the contents of `file`. The file grows first, so that a full disk stops this
/// before any text is overwritten. Then the text moves up, last block first.
fn prepend(mark: &[u8], mut file: File) -> io::Result<()> {
    const BLOCK: u64 = 1 << 16;

    let mut end = file.seek(SeekFrom::End(0))?;
    file.write_all(mark)?;
    while end > 0 {
        let start = end.saturating_sub(BLOCK);
        let mut block = vec![0; (end - start) as usize];
        file.seek(SeekFrom::Start(start))?;
        file.read_exact(&mut block)?;
        file.seek(SeekFrom::Start(start + mark.len() as u64))?;
        file.write_all(&block)?;
        end = start;
    }
    file.rewind()?;
    file.write_all(mark)
}
