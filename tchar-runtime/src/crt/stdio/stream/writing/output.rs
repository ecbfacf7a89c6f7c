//! Sends one call's text to a stream, in the way that suits the stream's type.
//!
//! The routines take any `io::Write`, which can only be given bytes. But a [`FILE`] converts text to
//! its own encoding, so it needs the units, and a standard stream has to be locked and may be a
//! terminal.

use std::io::{self, Write};

use super::kinds::{as_file, as_standard, as_wrapped_file};
use super::spool::{Outlet, Spool};
use super::{Compact, Standard, Writer};
use crate::crt::stdio::printf::Sink;
use crate::crt::stdio::stream::FILE;
use crate::crt::stdio::stream::encoding::{narrow_page, page_of_narrow};
use crate::crt::stdio::stream::leftover::Leftover;
use crate::crt::stdlib::setting_errno;
use crate::encoding::{ByWidth, CodePage, Locale, Unit};

/// Whether a call may end inside a character, for the next to finish it. Only one that writes a
/// single unit may: C programs copy text that way.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    Whole,
    MayBeOpen,
}

/// Takes one call's text, piece by piece.
pub(crate) struct Output<'a, U>(&'a mut dyn FnMut(&[U]) -> io::Result<()>);

impl<U> Sink<U> for Output<'_, U> {
    type Error = io::Error;

    #[inline]
    fn write(&mut self, text: &[U]) -> io::Result<()> {
        self.0(text)
    }
}

/// Writes one call's text, and gives the count that the routine reports.
pub(crate) type Call<'a, U> = &'a mut dyn FnMut(&mut Output<'_, U>) -> io::Result<usize>;

/// Where a routine writes to.
pub(crate) trait Destination {
    /// Runs `call` on the output that suits the stream.
    fn with_output<U: Unit>(self, ending: Ending, call: Call<'_, U>) -> io::Result<usize>;
}

impl<W: Write + ?Sized> Destination for &mut W {
    #[inline]
    fn with_output<U: Unit>(mut self, ending: Ending, call: Call<'_, U>) -> io::Result<usize> {
        setting_errno(|| {
            if let Some(standard) = as_standard(self) {
                standard.write(ending, call)
            } else if let Some(file) = as_file(self) {
                write_to_file(file, ending, call)
            } else if let Some(file) = as_wrapped_file(self) {
                write_to_file(file?, ending, call)
            } else {
                write_to_other(&mut self, call)
            }
        })
    }
}

/// A debug build compiles every branch above. This spares it that in `printf` and its kin.
impl Destination for Standard {
    #[inline]
    fn with_output<U: Unit>(self, ending: Ending, call: Call<'_, U>) -> io::Result<usize> {
        setting_errno(|| self.write(ending, call))
    }
}

fn write_to_file<U: Unit>(file: &mut FILE, ending: Ending, call: Call<'_, U>) -> io::Result<usize> {
    let mut taken = 0;
    let count = call(&mut Output(&mut |text| {
        file.write_text(text, taken).inspect(|()| taken += text.len())
    }))?;
    if ending == Ending::Whole {
        file.finish_text::<U>(taken)?;
    }
    Ok(count)
}

fn write_to_other<U: Unit>(out: &mut dyn Outlet, call: Call<'_, U>) -> io::Result<usize> {
    gathered(out, |spool| {
        // There is nowhere to keep part of a character until the next call.
        let unfinished = &mut Leftover::default();
        Writer::new(spool, unfinished).run(Compact::Utf8, |_, _| false, Ending::Whole, call)
    })
}

impl Writer<'_, '_> {
    /// Runs `call` on a stream that is not a `FILE`. Narrow text stays as it is, unless
    /// `converts_narrow` says otherwise. That gets the text, and whether it starts inside a character.
    pub(super) fn run<U: Unit>(
        &mut self,
        encoder: Compact,
        converts_narrow: impl Fn(&[u8], bool) -> bool,
        ending: Ending,
        call: Call<'_, U>,
    ) -> io::Result<usize> {
        let count = call(&mut Output(&mut |text| {
            let page = match U::by_width(text) {
                ByWidth::Narrow(bytes) if !converts_narrow(bytes, !self.unfinished.is_empty()) => {
                    return self.pass(bytes);
                }
                ByWidth::Narrow(bytes) => page_of_narrow(bytes, Locale::current()),
                ByWidth::Wide(_) => CodePage::UTF8,
            };
            self.convert(text, page, encoder)
        }))?;
        if ending == Ending::Whole && !self.unfinished.is_empty() {
            self.give_up_unfinished::<U>(narrow_page(Locale::current()), encoder)?;
        }
        Ok(count)
    }
}

/// Gathers what `write` writes, so that an unbuffered stream gets a message in one piece.
#[inline]
pub(super) fn gathered(
    out: &mut dyn Outlet,
    write: impl FnOnce(&mut Spool<'_>) -> io::Result<usize>,
) -> io::Result<usize> {
    let spool = &mut Spool { space: &mut [0; 1024], len: &mut 0, out };
    let outcome = write(spool);
    let sent = spool.send();
    outcome.and_then(|count| sent.map(|()| count))
}
