//! Reading lines and characters.

use std::io;

use super::error::misuse;
use super::put::units_of;
use super::reading::{InputStream, LineEnd, Reader, WithReader};
use crate::crt::stdlib::setting_errno;
use crate::encoding::Unit;
use crate::error::ERANGE;
use crate::text::Character;

entry_points! {
    /// Reads a line with its `\n`, or as many whole characters of it as fit before a terminator.
    ///
    /// Gives the number of units read, NULs in the file included. At the end of the file it gives
    /// `None` and leaves `dest` alone.
    ///
    /// # Errors
    ///
    /// The system's, or a [`ReadError`](crate::ReadError); `dest` then holds the text before the
    /// fault. An error is not the end of the file: pass it on with `?`, or ask
    /// [`ferror`](crate::ferror) after a `while let Ok(Some(_))` loop. `InvalidInput` if `dest` is
    /// empty, or has room for units but not for one character.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// # let path = std::env::temp_dir().join(format!("tchar-fgets-{}", std::process::id()));
    /// # let name = TString::try_from(path.as_path())?;
    /// std::fs::write(&path, "one\r\ntwo")?;
    /// let mut file = _tfopen(&name, text!("r"))?;
    /// let mut line = [0; 80];
    /// let mut lines = Vec::new();
    /// while _fgetts(&mut line, &mut file)?.is_some() {
    ///     lines.push(TString::from(&line));
    /// }
    /// assert_eq!(lines, [text!("one\n"), text!("two")]);
    /// # drop(file);
    /// # _tremove(&name)?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn fgets | fgetws(dest: &mut [Unit], stream: &mut impl InputStream) -> io::Result<Option<usize>> {
        setting_errno(|| get_line(dest, stream))
    }

    /// Reads a line from standard input, without its `\n`. Gives its length, or `None` at the end.
    ///
    /// # Errors
    ///
    /// As [`fgets`](crate::fgets). A line that does not fit is `ERANGE`: all of it is skipped, and
    /// `dest` is left empty.
    pub fn gets_s | _getws_s(dest: &mut [Unit]) -> io::Result<Option<usize>> {
        setting_errno(|| {
            *dest.first_mut().ok_or_else(no_room)? = 0;
            io::stdin().with_reader(|reader| get_whole_line(dest, reader))
        })
    }

    /// Reads one unit, or gives `None` at the end of the file. As in C, a character of several
    /// units takes as many calls.
    ///
    /// # Errors
    ///
    /// The system's, or a [`ReadError`](crate::ReadError).
    pub fn fgetc | fgetwc(stream: &mut impl InputStream) -> io::Result<Option<Unit>> {
        stream.take_verbatim().map_or_else(|| get_unit(stream), |unit| Ok(Some(unit)))
    }

    /// [`fgetc`](crate::fgetc) from standard input.
    pub fn getchar | getwchar() -> io::Result<Option<Unit>> {
        get_unit(&mut io::stdin())
    }

    /// Makes `character` the next that is read. The file does not change, and a seek forgets it.
    ///
    /// # Errors
    ///
    /// `EILSEQ` if the active page lacks the character; `InvalidInput` if more than eight units
    /// would be waiting.
    pub fn ungetc | ungetwc(character: impl Character, stream: &mut impl InputStream) -> io::Result<()> {
        setting_errno(|| {
            let units = units_of::<Chars>(character)?;
            stream.with_reader(|reader| reader.unread(units.as_slice()))
        })
    }
}

pub use self::{fgetc as getc, fgetwc as getwc, getchar as _fgetchar, getwchar as _fgetwchar};

/// Fills `dest` from standard input as `Reader::read_line` does.
pub(crate) fn read_stdin_line<U: Unit>(dest: &mut [U]) -> (usize, io::Result<LineEnd>) {
    let line = io::stdin().with_reader(|reader| Ok(reader.read_line(dest)));
    line.unwrap_or_else(|error| (0, Err(error)))
}

#[inline(never)]
fn get_unit<U: Unit>(stream: &mut impl InputStream) -> io::Result<Option<U>> {
    setting_errno(|| stream.with_reader(|reader| reader.read_unit()))
}

fn no_room() -> io::Error {
    misuse("the buffer has no room for a character and a terminator")
}

fn get_line<U: Unit>(dest: &mut [U], stream: &mut impl InputStream) -> io::Result<Option<usize>> {
    let room = dest.len().checked_sub(1).ok_or_else(no_room)?;
    let line = stream.with_reader(|reader| Ok(reader.read_line(&mut dest[..room])));
    let (len, end) = line.unwrap_or_else(|error| (0, Err(error)));
    if len == 0 && matches!(end, Ok(LineEnd::EndOfFile)) {
        return Ok(None);
    }
    dest[len] = U::NUL;
    end?;
    // The next character does not fit even alone. `Some(0)` would make the caller's loop endless.
    if len == 0 && room > 0 { Err(no_room()) } else { Ok(Some(len)) }
}

/// Reads a line for `gets_s`.
fn get_whole_line<U: Unit>(dest: &mut [U], reader: &mut Reader<'_>) -> io::Result<Option<usize>> {
    // All of `dest` is offered, since the terminator will replace the newline.
    let (len, end) = reader.read_line(dest);
    let (len, result) = match end {
        Ok(LineEnd::Newline) => (len - 1, Ok(Some(len - 1))),
        Ok(LineEnd::EndOfFile) => (len, Ok((len > 0).then_some(len))),
        Ok(LineEnd::Full) => (0, skip_line::<U>(reader).and(Err(ERANGE.into()))),
        Err(error) => (len, Err(error)),
    };
    dest[len] = U::NUL;
    result
}

fn skip_line<U: Unit>(reader: &mut Reader<'_>) -> io::Result<()> {
    while reader.read_line(&mut [U::NUL; 256]).1? == LineEnd::Full {}
    Ok(())
}
