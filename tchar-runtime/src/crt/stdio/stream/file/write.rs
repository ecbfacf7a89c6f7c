//! Writing a file.

use std::io::{self, IoSlice, Seek, SeekFrom, Write};
use std::string::ToString;
use std::vec::Vec;

use super::FILE;
use super::route::Route;
use crate::crt::stdio::stream::encoding::{Encoding, narrow_page};
use crate::crt::stdio::stream::leftover::Leftover;
use crate::crt::stdio::stream::mode::Access;
use crate::crt::stdio::stream::writing::{Buffering, Utf8, Utf16, Writer, receive};
use crate::encoding::{ByWidth, Locale, Unit};
use crate::error::{EBADF, EILSEQ};

/// What a file keeps between writes.
pub(super) struct WriteState {
    buffering: Buffering,
    /// Nothing waits to be written before a single unit, which may so go straight to the buffer.
    can_stage: bool,
    pub(super) unfinished: Leftover,
    /// Narrow text that is still too short to tell whether it is UTF-8, or in the locale's page.
    pub(super) undecided: Option<(Vec<u8>, Locale)>,
    /// How narrow text has been found to be written under a locale.
    pub(super) narrow_route: Option<(Locale, Route)>,
    /// Wide text beyond ASCII has been written to a plain file.
    pub(super) has_wide_text: bool,
    /// The first write that failed, for `fclose`.
    failure: Option<io::Error>,
}

impl WriteState {
    pub(super) const NEW: Self = Self {
        buffering: Buffering::Full,
        can_stage: false,
        unfinished: Leftover::NONE,
        undecided: None,
        narrow_route: None,
        has_wide_text: false,
        failure: None,
    };

    pub(super) fn forget_route(&mut self) {
        self.narrow_route = None;
    }
}

/// Calls the [`Writer`]'s method with the encoder of what the file holds.
macro_rules! with_encoder {
    ($target:expr, $writer:ident . $method:ident $(::<$unit:ty>)? ($($argument:expr),+)) => {
        match $target {
            Encoding::Page(page) => $writer.$method$(::<$unit>)?($($argument,)+ page),
            Encoding::Utf16Le => $writer.$method$(::<$unit>)?($($argument,)+ Utf16 { big_endian: false }),
            Encoding::Utf16Be => $writer.$method$(::<$unit>)?($($argument,)+ Utf16 { big_endian: true }),
            _ => $writer.$method$(::<$unit>)?($($argument,)+ Utf8),
        }
    };
}

impl FILE {
    /// Buffers `unit` if that takes no decision, and tells whether it did.
    #[inline(always)]
    pub(crate) fn stage_unit<U: Unit>(&mut self, unit: U) -> bool {
        let unit = unit.into() as u16;
        let encoding = self.input.encoding;
        if !self.output.can_stage {
            false
        } else if unit == b'\n'.into() {
            self.stage_newline::<U>()
        } else if encoding.has_wide_units::<U>() {
            let utf16 = Utf16 { big_endian: encoding == Encoding::Utf16Be };
            unit < if U::WIDE { 0xd800 } else { 0x80 } && self.shared.stage(&utf16.bytes_of(unit))
        } else if unit < 0x80 {
            self.shared.stage(&[unit as u8])
        } else {
            self.stage_beyond_ascii::<U>(unit)
        }
    }

    fn stage_newline<U: Unit>(&mut self) -> bool {
        self.output.buffering == Buffering::Full
            && !self.input.encoding.has_wide_units::<U>()
            && if self.mode.crlf { self.shared.stage(b"\r\n") } else { self.shared.stage(b"\n") }
    }

    fn stage_beyond_ascii<U: Unit>(&mut self, unit: u16) -> bool {
        if !U::WIDE {
            return self.output.narrow_route == Some((Locale::current(), Route::Pass))
                && self.shared.stage(&[unit as u8]);
        }
        self.takes_wide_as_utf8()
            && char::from_u32(unit.into())
                .is_some_and(|scalar| self.shared.stage(scalar.encode_utf8(&mut [0; 4]).as_bytes()))
    }

    /// Writes part of a call's text, which may end inside a character. `taken` units came before it.
    #[inline]
    pub(crate) fn write_text<U: Unit>(&mut self, text: &[U], taken: usize) -> io::Result<()> {
        self.writing(|file| match U::by_width(text) {
            ByWidth::Narrow(bytes) => file.write_narrow(bytes, taken),
            ByWidth::Wide(units) => {
                file.settle()?;
                let route = file.route_wide(units)?;
                file.send(units, route, taken)
            }
        })
    }

    /// Ends a call's text, which had `taken` units, and fails if that was inside a character.
    #[inline]
    pub(crate) fn finish_text<U: Unit>(&mut self, taken: usize) -> io::Result<()> {
        if self.output.can_stage { Ok(()) } else { self.give_up_unfinished::<U>(taken) }
    }

    fn give_up_unfinished<U: Unit>(&mut self, taken: usize) -> io::Result<()> {
        self.writing(|file| {
            file.settle()?;
            if file.output.unfinished.is_empty() {
                return Ok(());
            }
            let page = narrow_page(Locale::current());
            let target = file.target();
            file.with_writer(false, taken, |writer| {
                with_encoder!(target, writer.give_up_unfinished::<U>(page))
            })
        })
    }

    /// Writes `text` by `route`.
    #[inline]
    pub(super) fn send<U: Unit>(
        &mut self,
        text: &[U],
        route: Route,
        taken: usize,
    ) -> io::Result<()> {
        let ends_line = self.output.buffering == Buffering::Line && text.contains(&b'\n'.into());
        let target = self.target();
        self.with_writer(ends_line, taken, |writer| match (route, U::by_width(text)) {
            (Route::Pass, ByWidth::Narrow(bytes)) => writer.pass(bytes),
            (Route::Pass, ByWidth::Wide(units)) => writer.pass_wide(units),
            (Route::ConvertFrom(page), _) => with_encoder!(target, writer.convert(text, page)),
        })
    }

    #[inline]
    fn with_writer(
        &mut self,
        ends_line: bool,
        taken: usize,
        write: impl FnOnce(&mut Writer<'_, '_>) -> io::Result<()>,
    ) -> io::Result<()> {
        let crlf = self.mode.crlf;
        let is_lossy = self.input.is_lossy;
        let unfinished = &mut self.output.unfinished;
        self.shared.write(ends_line || self.output.buffering == Buffering::None, |spool| {
            let mut writer = Writer::new(spool, unfinished);
            (writer.crlf, writer.is_lossy, writer.taken) = (crlf, is_lossy, taken);
            write(&mut writer)
        })
    }

    /// Turns to writing, runs `write`, and remembers its failure.
    #[inline]
    fn writing(&mut self, write: impl FnOnce(&mut Self) -> io::Result<()>) -> io::Result<()> {
        if !self.is_writing {
            self.start_writing()?;
        }
        let outcome = write(self);
        let output = &mut self.output;
        output.can_stage = output.buffering != Buffering::None
            && output.unfinished.is_empty()
            && output.undecided.is_none();
        outcome.inspect_err(|error| self.remember(error))
    }

    #[cold]
    fn start_writing(&mut self) -> io::Result<()> {
        if !self.mode.writes() {
            self.input.failed = true;
            return Err(EBADF.into());
        }
        if self.is_regular {
            let to = match self.mode.access {
                Access::Append => SeekFrom::End(0),
                _ => SeekFrom::Start(self.input.position()),
            };
            (&self.shared.file).seek(to).inspect_err(|error| self.remember(error))?;
        }
        self.is_writing = true;
        Ok(())
    }

    pub(super) fn stop_writing(&mut self) {
        (self.is_writing, self.output.can_stage) = (false, false);
    }

    #[cold]
    fn remember(&mut self, error: &io::Error) {
        self.input.failed = true;
        self.output.failure.get_or_insert_with(|| match error.raw_os_error() {
            Some(code) => io::Error::from_raw_os_error(code),
            None => io::Error::new(error.kind(), error.to_string()),
        });
    }

    /// Hands what is buffered to the system.
    pub(super) fn write_buffer(&mut self) -> io::Result<()> {
        if !self.is_writing {
            return Ok(());
        }
        self.writing(|file| file.settle().and(file.shared.flush()))
    }

    /// As [`write_buffer`](Self::write_buffer), but fails if the text ends inside a character.
    pub(super) fn write_all_text(&mut self) -> io::Result<()> {
        if self.input.is_lossy && !self.output.unfinished.is_empty() {
            match self.output.unfinished.is_wide() {
                true => self.give_up_unfinished::<u16>(0)?,
                false => self.give_up_unfinished::<u8>(0)?,
            }
        }
        self.write_buffer()?;
        if core::mem::take(&mut self.output.unfinished).is_empty() {
            return Ok(());
        }
        Err(EILSEQ.into()).inspect_err(|error| self.remember(error))
    }

    pub(crate) fn close(mut self) -> io::Result<()> {
        self.write_all_text().and(self.flush())?;
        let earlier_failure = self.output.failure.take();
        if let Some(mut mark) = self.shared.take_late_mark() {
            drop(self);
            mark.add_if_needed()?;
        }
        earlier_failure.map_or(Ok(()), Err)
    }

    pub(crate) fn forget_failure(&mut self) {
        self.output.failure = None;
    }

    pub(crate) fn set_buffering(&mut self, buffering: Buffering, size: usize) -> io::Result<()> {
        self.write_buffer()?;
        (self.output.buffering, self.output.can_stage) = (buffering, false);
        if self.mode.writes() && buffering != Buffering::None {
            self.shared.resize(size)?;
        }
        Ok(())
    }
}

impl Write for FILE {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writing(|file| {
            file.settle()?;
            let route = file.route_bytes(bytes);
            file.send(bytes, route, 0)
        })?;
        Ok(bytes.len())
    }

    #[inline(always)]
    fn write_vectored(&mut self, parts: &[IoSlice<'_>]) -> io::Result<usize> {
        match receive(self, parts) {
            Some(outcome) => outcome,
            None => self.write(parts.iter().find(|part| !part.is_empty()).map_or(&[], |part| part)),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.write_buffer()?;
        if self.mode.has('c') && self.mode.writes() && self.is_regular {
            self.shared.file.sync_data().inspect_err(|error| self.remember(error))?;
        }
        Ok(())
    }
}
