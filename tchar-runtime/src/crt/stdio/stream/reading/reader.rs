//! Reading a whole character at a time, which can deal with any text.
//!
//! A character is read in two steps. `peek` converts it and finds how many bytes it has in the stream,
//! and `accept` steps over those. So `fgets` can leave a character unread if it does not fit.

use std::fs::File;
use std::io::{self, Read};

use super::ReadState;
use crate::crt::stdio::printf::encode;
use crate::crt::stdio::stream::ReadError;
use crate::crt::stdio::stream::encoding::{
    END_OF_TEXT, Encoding, first_character, is_unfinished, narrow_page,
};
use crate::crt::stdio::stream::guess::Guess;
use crate::crt::stdio::stream::plain_pages::PlainPages;
use crate::encoding::{CodePage, Encoded, Layout, Locale, TextErrorKind, Unit, first_scalar};

/// Why the reading of a line stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LineEnd {
    Newline,
    /// The next character does not fit, and stays unread.
    Full,
    EndOfFile,
}

/// The code pages that one call reads by.
#[derive(Clone, Copy)]
pub(crate) struct Pages {
    /// That of the caller's narrow text.
    pub(super) narrow: CodePage,
    pub(super) plain: PlainPages,
}

impl Pages {
    pub(crate) const UTF8: Self =
        Self { narrow: CodePage::UTF8, plain: PlainPages::only(CodePage::UTF8) };

    #[inline]
    pub(crate) fn current() -> Self {
        let locale = Locale::current();
        Self { narrow: narrow_page(locale), plain: PlainPages::of(locale) }
    }
}

/// What becomes of the bytes beyond ASCII, in a stream whose units are bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Treatment {
    /// The caller gets them as they are.
    Pass,
    /// They are converted from this page.
    Decode(CodePage),
    /// They are converted, but the stream has yet to be judged to tell from which page.
    Unjudged,
}

/// An input stream for the time of one call.
pub struct Reader<'a> {
    pub(super) state: &'a mut ReadState,
    pub(super) source: &'a mut dyn Read,
    pub(super) pages: Pages,
    /// The source, if it can be read again from its start.
    pub(crate) whole_file: Option<&'a File>,
}

/// A character that has been looked at, and the bytes that it takes in the stream.
type Peeked<U> = (Encoded<U>, usize);

impl Reader<'_> {
    /// The next unit. The others of its character come with the next calls.
    #[inline]
    pub(crate) fn read_unit<U: Unit>(&mut self) -> io::Result<Option<U>> {
        match self.state.take_verbatim() {
            Some(unit) => Ok(Some(unit)),
            None => self.convert_unit().inspect_err(|_| self.state.failed = true),
        }
    }

    fn convert_unit<U: Unit>(&mut self) -> io::Result<Option<U>> {
        if let Some(unit) = self.state.leftover.take_first()? {
            return Ok(Some(unit));
        }
        let Some(peeked) = self.peek::<U>()? else { return Ok(None) };
        self.accept(peeked);
        let units = peeked.0.as_slice();
        self.unread(&units[1..])?;
        Ok(Some(units[0]))
    }

    /// Makes `units` the next that are read.
    #[inline]
    pub(crate) fn unread<U: Unit>(&mut self, units: &[U]) -> io::Result<()> {
        if units.is_empty() {
            return Ok(());
        }
        self.state.met_end = false;
        self.state.leftover.prepend(units)
    }

    /// Copies the bytes at hand if they need no translation, which is in binary mode.
    pub(crate) fn read_binary(&mut self, dest: &mut [u8]) -> io::Result<usize> {
        if self.state.encoding != Encoding::Binary || !self.state.leftover.is_empty() {
            return Ok(0);
        }
        let at_hand = self.state.ahead.fill_while(self.source, <[u8]>::is_empty);
        let count = at_hand.inspect_err(|_| self.state.failed = true)?.read(dest)?;
        self.state.ahead.consume(count);
        self.state.last_size = 1;
        self.state.line = None;
        Ok(count)
    }

    /// Stores whole characters up to and including a newline, and no terminator. It gives the number
    /// of units stored, also after an error.
    #[inline]
    pub(crate) fn read_line<U: Unit>(&mut self, dest: &mut [U]) -> (usize, io::Result<LineEnd>) {
        let mut len = self.read_run(dest);
        if dest[..len].last() == Some(&b'\n'.into()) {
            return (len, Ok(LineEnd::Newline));
        }
        let end = self.extend_line(dest, &mut len);
        self.state.failed |= end.is_err();
        (len, end)
    }

    /// Goes on where a run stopped: it takes one character with care, then another run, and so on.
    fn extend_line<U: Unit>(&mut self, dest: &mut [U], len: &mut usize) -> io::Result<LineEnd> {
        while *len < dest.len() {
            if let Some(unit) = self.state.leftover.take_first()? {
                dest[*len] = unit;
                *len += 1;
            } else {
                let Some(peeked) = self.peek::<U>()? else { return Ok(LineEnd::EndOfFile) };
                let units = peeked.0.as_slice();
                let Some(room) = dest[*len..].get_mut(..units.len()) else { break };
                room.copy_from_slice(units);
                *len += units.len();
                self.accept(peeked);
            }
            if dest[*len - 1] != b'\n'.into() {
                *len += self.read_run(&mut dest[*len..]);
            }
            if dest[*len - 1] == b'\n'.into() {
                return Ok(LineEnd::Newline);
            }
        }
        Ok(LineEnd::Full)
    }

    #[inline]
    fn accept<U: Unit>(&mut self, (character, size): Peeked<U>) {
        self.advance(size, size, character.as_slice() == [b'\n'.into()]);
    }

    /// Steps over `size` bytes, of which the last character has `last_size`.
    #[inline]
    pub(super) fn advance(&mut self, size: usize, last_size: usize, ends_line: bool) {
        self.state.ahead.consume(size);
        self.state.last_size = last_size as u8;
        if let Some(line) = &mut self.state.line {
            *line += u64::from(ends_line);
        }
    }

    /// The next character, or `None` at the end. CRLF is one character.
    fn peek<U: Unit>(&mut self) -> io::Result<Option<Peeked<U>>> {
        const CR: u16 = b'\r' as u16;

        let size = if self.state.encoding.has_wide_units::<U>() { 2 } else { 1 };
        let is_text = self.state.encoding != Encoding::Binary;
        let first = self.stream_unit(0, size)?;
        let at_hand = self.state.ahead.bytes();
        // Ctrl-Z also ends UTF-16 as a single last byte.
        let is_ctrl_z = first == Some(END_OF_TEXT.into()) || at_hand == [END_OF_TEXT];
        if at_hand.is_empty() || is_text && is_ctrl_z {
            self.state.met_end = true;
            return Ok(None);
        }
        Ok(Some(match first {
            // The stream ends with half a unit.
            None => self.fault(TextErrorKind::MalformedWide, 1)?,
            Some(CR) if is_text && self.stream_unit(1, size)? == Some(b'\n'.into()) => {
                (as_units(b"\n"), 2 * size)
            }
            Some(ascii @ ..0x80) => (as_units(&[ascii]), size),
            Some(first) if size == 2 => self.peek_utf16(first)?,
            Some(_) => self.peek_multibyte()?,
        }))
    }

    fn peek_utf16<U: Unit>(&mut self, first: u16) -> io::Result<Peeked<U>> {
        let second = if matches!(first, 0xd800..0xdc00) { self.stream_unit(1, 2)? } else { None };
        match first_scalar(&[first, second.unwrap_or(0)]) {
            (Some(character), len) => self.convert(character, 2 * len),
            _ if self.state.encoding == Encoding::Binary => Ok((as_units(&[first]), 2)),
            _ => self.fault(TextErrorKind::MalformedWide, 2),
        }
    }

    fn peek_multibyte<U: Unit>(&mut self) -> io::Result<Peeked<U>> {
        if self.treatment::<U>() == Treatment::Unjudged {
            self.state.guess = Some(self.judge()?);
        }
        let treatment = self.treatment::<U>();
        #[cfg(feature = "all-pages")]
        if let Treatment::Decode(page) = treatment
            && let Some(converter) = page.whole_text_converter()
        {
            let is_unfinished = |bytes: &[u8]| converter.decode_first(bytes).is_none();
            let at_hand = self.state.ahead.fill_while(self.source, is_unfinished)?;
            return match converter.decode_first(at_hand).unwrap_or((None, at_hand.len())) {
                (Some(character), size) => self.convert(character, size),
                (None, size) => self.fault(TextErrorKind::Malformed(page), size),
            };
        }
        let layout = self.layout(treatment);
        let at_hand =
            self.state.ahead.fill_while(self.source, |bytes| is_unfinished(layout, bytes))?;
        let bytes = first_character(layout, at_hand);
        let mut size = bytes.len();
        let Treatment::Decode(page) = treatment else { return Ok((as_units(bytes), size)) };
        if let Some(character) = page.decode(bytes) {
            return self.convert(character, size);
        }
        if self.state.is_lossy && page == CodePage::UTF8 {
            // As in C, the start of a longer sequence is replaced once.
            let start = &at_hand[..at_hand.len().min(3)];
            size = start.utf8_chunks().next().map_or(size, |chunk| chunk.invalid().len());
        }
        self.fault(TextErrorKind::Malformed(page), size)
    }

    /// Judges plain text at a byte beyond ASCII.
    #[cold]
    fn judge(&mut self) -> io::Result<Guess> {
        let ReadState { ahead, may_wait, .. } = self.state;
        let guess = Guess::of_next(ahead, self.source, *may_wait, self.pages.plain)?;
        match self.whole_file {
            // The caller may have sought past earlier text that ends the doubt.
            Some(file) if guess.is_doubtful() => {
                Ok(Guess::of_file(file, self.pages.plain)?.unwrap_or(guess))
            }
            _ => Ok(guess),
        }
    }

    #[inline]
    pub(super) fn treatment<U: Unit>(&self) -> Treatment {
        let Pages { narrow, plain } = self.pages;
        match (self.state.encoding, self.state.guess) {
            (Encoding::Utf8, _) => Treatment::Decode(CodePage::UTF8),
            (Encoding::Page(page), _) if U::WIDE || page != narrow => Treatment::Decode(page),
            _ if !U::WIDE => Treatment::Pass,
            _ if plain.first == CodePage::UTF8 => Treatment::Decode(CodePage::UTF8),
            (_, Some(guess)) => Treatment::Decode(plain.chosen_by(guess)),
            (_, None) => Treatment::Unjudged,
        }
    }

    /// How the stream's bytes group into characters.
    #[inline]
    pub(super) fn layout(&self, treatment: Treatment) -> Layout {
        match treatment {
            Treatment::Decode(page) => page.layout(),
            Treatment::Pass | Treatment::Unjudged => self.pages.narrow.layout(),
        }
    }

    #[inline]
    fn convert<U: Unit>(&mut self, character: char, size: usize) -> io::Result<Peeked<U>> {
        match encode(character, self.pages.narrow) {
            Ok(units) => Ok((units, size)),
            Err(kind) => self.fault(kind, size),
        }
    }

    /// The unread unit at `index`, in a stream whose units have `size` bytes.
    #[inline]
    fn stream_unit(&mut self, index: usize, size: usize) -> io::Result<Option<u16>> {
        let start = index * size;
        let end = (index + 1) * size;
        let bytes = self.state.ahead.fill_while(self.source, |bytes| bytes.len() < end)?;
        Ok(match bytes.get(start..end) {
            Some(&[byte]) => Some(byte.into()),
            Some(&[first, second]) => Some(self.state.decode_unit([first, second])),
            _ => None,
        })
    }

    /// Replaces `size` bytes that are at fault if the stream is lossy. Else it steps over them and fails.
    #[cold]
    fn fault<U: Unit>(&mut self, kind: TextErrorKind, size: usize) -> io::Result<Peeked<U>> {
        if self.state.is_lossy {
            let replacement = if U::WIDE { char::REPLACEMENT_CHARACTER } else { '?' };
            return Ok((as_units(&[replacement as u16]), size));
        }
        let error =
            ReadError { kind, position: self.state.ahead.position(), line: self.state.line };
        self.advance(size, size, false);
        Err(error.into())
    }
}

/// One character, whose units fit `U`.
#[inline]
fn as_units<U: Unit>(character: &[impl Unit]) -> Encoded<U> {
    let mut units = [U::NUL; 4];
    for (slot, &unit) in units.iter_mut().zip(character) {
        *slot = U::truncate(unit.into());
    }
    Encoded::new(&units[..character.len()])
}
