//! Writing strings and characters.

use std::io::{self, Write};

use super::writing::{Destination, Ending, Standard, as_file};
use crate::crt::stdio::printf::Sink;
use crate::crt::stdlib::{_get_errno, setting_errno};
use crate::crt::string::message;
use crate::encoding::{CharValue, Charset, Encoded, Unit, Width};
use crate::error::EILSEQ;
use crate::text::{Character, Text};

/// C's `EOF`, from the routines that write to standard output.
pub(super) const FAILED: i32 = -1;

entry_points! {
    /// Writes `text` to a [`FILE`](crate::FILE), a standard stream or any other [`Write`].
    ///
    /// A `FILE` converts the text to its encoding. A terminal is given what it can show. Any other
    /// stream gets narrow text unchanged and wide text as UTF-8, and so does a `FILE` behind
    /// `dyn Write`. On Windows the standard streams write `\n` as CRLF, and they can be given
    /// [a page](crate::StandardOutput).
    ///
    /// # Errors
    ///
    /// The stream's. Text that must be converted and cannot be gives `InvalidData` with a
    /// [`TextError`](crate::TextError), and is written up to the fault. A standard stream gets
    /// U+FFFD and the rest of the text too; at a terminal that is no error.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut log = Vec::new();
    /// _fputts(text!("started"), &mut log)?;
    /// _fputtc('\n', &mut log)?;
    /// assert_eq!(log, b"started\n");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn fputs | fputws(
        text: &(impl Text<Unit> + ?Sized),
        stream: &mut (impl Write + ?Sized),
    ) -> io::Result<()> {
        put(&[text.source().text()], Ending::Whole, stream)
    }

    /// Writes `text` and a newline to standard output, as [`fputs`](crate::fputs) does.
    ///
    /// Gives 0, or -1 on a failure such as a closed pipe, which [`_get_errno`] then names.
    pub fn puts | _putws(text: &(impl Text<Unit> + ?Sized)) -> i32 {
        put_line(text.source().text()).map_or(FAILED, |()| 0)
    }

    /// Writes one character, as [`fputs`](crate::fputs) does. A `FILE` or a standard stream also
    /// takes a character unit by unit, in several calls.
    ///
    /// # Errors
    ///
    /// As `fputs`, and `EILSEQ` if the active page lacks the character.
    pub fn fputc | fputwc(character: impl Character, stream: &mut (impl Write + ?Sized)) -> io::Result<()> {
        put_character::<Chars>(character, stream)
    }

    /// [`fputc`](crate::fputc) to standard output. Gives the character, or -1 on a failure.
    pub fn putchar | putwchar(character: impl Character) -> i32 {
        convert_character::<Chars>(character, Standard::Output).map_or(FAILED, |()| character.char_value().number() as i32)
    }

    /// Writes `prefix`, a colon and the message for [`_get_errno`] to standard error, as a line.
    /// An empty prefix has no colon.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// if _tfopen(text!("missing.ini"), text!("r")).is_err() {
    ///     _tperror(text!("missing.ini")); // missing.ini: No such file or directory
    /// }
    /// assert_eq!(_get_errno(), ENOENT);
    /// ```
    pub fn perror | _wperror(prefix: &(impl Text<Unit> + ?Sized)) {
        put_error(prefix.source().text());
    }
}

pub use self::{fputc as putc, fputwc as putwc, putchar as _fputchar, putwchar as _fputwchar};

fn put<U: Unit>(pieces: &[&[U]], ending: Ending, out: impl Destination) -> io::Result<()> {
    let outcome = out.with_output(ending, &mut |output| {
        pieces.iter().try_for_each(|piece| output.write(piece)).map(|()| 0)
    });
    outcome.map(drop)
}

fn put_line<U: Unit>(text: &[U]) -> io::Result<()> {
    put(&[text, &[b'\n'.into()]], Ending::Whole, Standard::Output)
}

pub(super) fn units_of<C: Charset>(character: impl Character) -> io::Result<Encoded<C::Unit>> {
    C::active().encode(character.char_value()).ok_or_else(|| EILSEQ.into())
}

/// A file can often take a character of one unit at once.
#[inline(always)]
fn put_character<C: Charset>(
    character: impl Character,
    stream: &mut (impl Write + ?Sized),
) -> io::Result<()> {
    let (code, limit) = match character.char_value() {
        CharValue::Code(code) => (code, if C::Unit::WIDE { 0x1_0000 } else { 0x100 }),
        CharValue::Scalar(scalar) => (scalar.into(), if C::Unit::WIDE { 0x1_0000 } else { 0x80 }),
    };
    if code < limit
        && let Some(file) = as_file(stream)
        && file.stage_unit(C::Unit::truncate(code))
    {
        return Ok(());
    }
    convert_character::<C>(character, stream)
}

#[inline(never)]
fn convert_character<C: Charset>(
    character: impl Character,
    stream: impl Destination,
) -> io::Result<()> {
    let units = setting_errno(|| units_of::<C>(character))?;
    put(&[units.as_slice()], Ending::MayBeOpen, stream)
}

fn put_error<U: Unit>(prefix: &[U]) {
    let colon = if prefix.is_empty() { &[][..] } else { &b": ".map(U::from) };
    let line = [prefix, colon, message(_get_errno()).as_slice(), &[b'\n'.into()]].concat();
    // There is nowhere left to report a failure.
    _ = put(&[&line], Ending::Whole, Standard::Error);
}
