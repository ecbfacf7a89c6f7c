//! Passing or converting text, with its newlines and its faults.
//!
//! Text is split into lines if `\n` has to become `\r\n`. In each line the encoder converts a run at
//! a time, quickly, and the character at which a run stops is dealt with alone: it may be malformed,
//! missing from the encoding, or cut off by the end of the text.

use std::io;
use std::vec::Vec;

use super::encoder::Encoder;
use super::spool::Spool;
use crate::crt::stdio::stream::encoding::{first_character, is_unfinished};
use crate::crt::stdio::stream::leftover::Leftover;
use crate::encoding::{ByWidth, CodePage, TextError, TextErrorKind, Unit, first_scalar};
use crate::kernel;

/// An output stream for the time of one call.
pub(crate) struct Writer<'a, 's> {
    spool: &'a mut Spool<'s>,
    /// `\n` becomes `\r\n`.
    pub(crate) crlf: bool,
    /// Text that cannot be converted is replaced. Else it ends the call.
    pub(crate) is_lossy: bool,
    /// The units taken in this call, for the position of an error.
    pub(crate) taken: usize,
    /// The first fault that was replaced.
    pub(super) replaced: Option<TextError>,
    /// The start of a character whose end is still to come.
    pub(super) unfinished: &'a mut Leftover,
}

impl<'a, 's> Writer<'a, 's> {
    #[inline]
    pub(crate) fn new(spool: &'a mut Spool<'s>, unfinished: &'a mut Leftover) -> Self {
        Self { spool, crlf: false, is_lossy: false, taken: 0, replaced: None, unfinished }
    }

    /// Writes `bytes` unchanged, but for their newlines.
    #[inline]
    pub(crate) fn pass(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        while let Some((line, rest)) = self.split_line(bytes) {
            self.spool.push(line)?;
            self.spool.push(b"\r\n")?;
            bytes = rest;
        }
        self.spool.push(bytes)
    }

    /// Writes the units of binary text, low byte first.
    pub(crate) fn pass_wide(&mut self, units: &[u16]) -> io::Result<()> {
        units.iter().try_for_each(|unit| self.spool.push(&unit.to_le_bytes()))
    }

    /// Writes `text`, which may start or end inside a character, and is in `page` if it is narrow.
    /// What comes before a fault is written.
    #[inline]
    pub(crate) fn convert<U: Unit>(
        &mut self,
        text: &[U],
        page: CodePage,
        encoder: impl Encoder,
    ) -> io::Result<()> {
        if self.unfinished.is_empty() {
            return self.convert_lines(text, page, encoder);
        }
        let mut joined = self.take_unfinished()?;
        joined.extend_from_slice(text);
        self.convert_lines(&joined, page, encoder)
    }

    /// Treats the start of a character whose end has not come as a fault.
    #[cold]
    pub(crate) fn give_up_unfinished<U: Unit>(
        &mut self,
        page: CodePage,
        encoder: impl Encoder,
    ) -> io::Result<()> {
        let half = self.take_unfinished::<U>()?;
        self.convert_line(&half, false, page, encoder)
    }

    #[cold]
    fn take_unfinished<U: Unit>(&mut self) -> io::Result<Vec<U>> {
        let mut units = Vec::new();
        while let Some(unit) = self.unfinished.take_first()? {
            units.push(unit);
        }
        // They are about to be taken again, though an earlier call may have brought them.
        self.taken = self.taken.wrapping_sub(units.len());
        Ok(units)
    }

    /// What comes before and after the first newline, if newlines are translated.
    #[inline]
    fn split_line<'t, U: Unit>(&self, text: &'t [U]) -> Option<(&'t [U], &'t [U])> {
        let mut at = 0;
        while self.crlf && at < text.len() {
            at += kernel::find_or_end(&text[at..], b'\n'.into());
            if text.get(at) == Some(&b'\n'.into()) {
                return Some((&text[..at], &text[at + 1..]));
            }
            at += 1;
        }
        None
    }

    fn convert_lines<U: Unit, E: Encoder>(
        &mut self,
        mut text: &[U],
        page: CodePage,
        encoder: E,
    ) -> io::Result<()> {
        debug_assert!(E::MAY_WRITE_CRLF || !self.crlf);
        while E::MAY_WRITE_CRLF
            && let Some((line, rest)) = self.split_line(text)
        {
            self.convert_line(line, false, page, encoder)?;
            self.spool.push(encoder.crlf())?;
            self.taken = self.taken.wrapping_add(1);
            text = rest;
        }
        self.convert_line(text, true, page, encoder)
    }

    /// Takes by turns a run, and the character at which that stopped. If the text `goes_on`, more
    /// may follow, so a character that is cut off at its end is kept for then.
    #[inline]
    fn convert_line<U: Unit>(
        &mut self,
        mut text: &[U],
        goes_on: bool,
        page: CodePage,
        encoder: impl Encoder,
    ) -> io::Result<()> {
        while !text.is_empty() {
            let mut len = self.spool.fill(|room| encoder.run(text, page, room));
            if len == 0 {
                len = self.convert_character(text, goes_on, page, encoder)?;
            }
            self.taken = self.taken.wrapping_add(len);
            text = &text[len..];
        }
        Ok(())
    }

    /// Writes the first character of `text`, and gives the number of its units.
    #[inline(never)]
    fn convert_character<U: Unit>(
        &mut self,
        text: &[U],
        goes_on: bool,
        page: CodePage,
        encoder: impl Encoder,
    ) -> io::Result<usize> {
        let (character, len) = decode_first(text, page);
        if character.is_err() && goes_on && ends_early(text, page) {
            self.unfinished.prepend(text)?;
            return Ok(text.len());
        }
        match character.and_then(|character| encoder.character(character)) {
            Ok(bytes) => self.spool.push(bytes.as_slice())?,
            Err(kind) => self.fault(kind, encoder)?,
        }
        Ok(len)
    }

    #[cold]
    fn fault(&mut self, kind: TextErrorKind, encoder: impl Encoder) -> io::Result<()> {
        // `taken` is below zero for a character that an earlier call began.
        let error = TextError::new(kind, self.taken.cast_signed().max(0).cast_unsigned());
        if !self.is_lossy {
            return Err(error.into());
        }
        self.replaced.get_or_insert(error);
        self.spool.push(encoder.character(encoder.replacement()).map_err(|_| error)?.as_slice())
    }
}

/// The first character of `text`, and the units to step over.
#[inline]
fn decode_first<U: Unit>(text: &[U], page: CodePage) -> (Result<char, TextErrorKind>, usize) {
    match U::by_width(text) {
        ByWidth::Narrow(&[ascii @ ..0x80, ..]) => (Ok(ascii.into()), 1),
        ByWidth::Narrow(bytes) => {
            let character = first_character(page.layout(), bytes);
            (page.decode(character).ok_or(TextErrorKind::Malformed(page)), character.len())
        }
        ByWidth::Wide(units) => {
            let (character, len) = first_scalar(units);
            (character.ok_or(TextErrorKind::MalformedWide), len)
        }
    }
}

fn ends_early<U: Unit>(text: &[U], page: CodePage) -> bool {
    match U::by_width(text) {
        ByWidth::Narrow(bytes) => is_unfinished(page.layout(), bytes),
        ByWidth::Wide(units) => matches!(units, [0xd800..0xdc00]),
    }
}
