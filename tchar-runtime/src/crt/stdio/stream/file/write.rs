//! Writing a file.
//!
//! Text gets a [`Route`], which says whether it is converted, and then goes through a [`Writer`] into
//! the file's buffer. A single unit that needs no such decision is "staged": it goes straight to
//! the buffer, which keeps a loop over `_fputtc` fast.

use std::io::{self, IoSlice, Seek, SeekFrom, Write};
use std::string::ToString;
use std::vec::Vec;

use super::FILE;
use super::route::Route;
use crate::crt::stdio::stream::encoding::narrow_page;
use crate::crt::stdio::stream::leftover::Leftover;
use crate::crt::stdio::stream::mode::Access;
use crate::crt::stdio::stream::writing::{Buffering, Writer, as_utf16};
use crate::encoding::{ByWidth, Locale, Unit};
use crate::error::{EBADF, EILSEQ};

/// What a file keeps between writes.
#[derive(Default)]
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

impl FILE {
    /// Buffers `unit` if that takes no decision, and tells whether it did.
    #[inline(always)]
    pub(crate) fn stage_unit<U: Unit>(&mut self, unit: U) -> bool {
        let code = unit.into() as u16;
        let encoding = self.input.encoding;
        if !self.output.can_stage {
            false
        } else if code == b'\n'.into() {
            self.stage_newline::<U>()
        } else if encoding.has_wide_units::<U>() {
            as_utf16(unit).is_some_and(|unit| self.shared.stage(&encoding.bytes_of(unit)))
        } else if code < 0x80 {
            self.shared.stage(&[code as u8])
        } else {
            self.stage_beyond_ascii::<U>(code)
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
            file.with_writer(false, taken, |writer| writer.give_up_unfinished::<U>(page, target))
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
            (Route::ConvertFrom(page), _) => writer.convert(text, page, target),
        })
    }

    #[inline]
    fn with_writer(
        &mut self,
        ends_line: bool,
        taken: usize,
        write: impl FnOnce(&mut Writer<'_, '_>) -> io::Result<()>,
    ) -> io::Result<()> {
        self.shared.write(ends_line || self.output.buffering == Buffering::None, |spool| {
            let mut writer = Writer::new(spool, &mut self.output.unfinished);
            writer.crlf = self.mode.crlf;
            writer.is_lossy = self.input.is_lossy;
            writer.taken = taken;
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
        self.is_writing = false;
        self.output.can_stage = false;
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
        self.output.buffering = buffering;
        self.output.can_stage = false;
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

    /// Writes the first part that is not empty.
    fn write_vectored(&mut self, parts: &[IoSlice<'_>]) -> io::Result<usize> {
        self.write(parts.iter().find(|part| !part.is_empty()).map_or(&[], |part| part))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.write_buffer()?;
        if self.mode.has('c') && self.mode.writes() && self.is_regular {
            self.shared.file.sync_data().inspect_err(|error| self.remember(error))?;
        }
        Ok(())
    }
}
