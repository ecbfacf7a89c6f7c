//! Sends one call's text to a stream, in the way that suits the stream's type.
//!
//! The routines take any `io::Write`, which can only be given bytes. But a [`FILE`] converts text to
//! its own encoding, so it needs the units, and a standard stream has to be locked and may be a
//! terminal. [`with_output`] tells these three kinds apart by comparing types. The compiler knows
//! the answer, so a program holds only the code for the kinds that it writes to. Only a
//! [`FileOrStd`] is looked into at run time.

use std::boxed::Box;
use std::io::{self, Write};
use std::ptr;

use super::encoder::CompactUtf8;
use super::spool::{Outlet, Spool};
use super::{Standard, Writer};
use crate::crt::stdio::printf::Sink;
use crate::crt::stdio::stream::encoding::{narrow_page, page_of_narrow};
use crate::crt::stdio::stream::leftover::Leftover;
use crate::crt::stdio::stream::{FILE, FileOrStd};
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
pub(super) type Call<'a, U> = &'a mut dyn FnMut(&mut Output<'_, U>) -> io::Result<usize>;

/// Runs `call` on the output that suits `stream`.
#[inline]
pub(crate) fn with_output<U: Unit, W: Write + ?Sized>(
    mut stream: &mut W,
    ending: Ending,
    call: Call<'_, U>,
) -> io::Result<usize> {
    setting_errno(|| match (as_standard(stream), as_file(stream)) {
        (Some(standard), _) => standard.write(ending, call),
        (_, Some(file)) => write_to_file(file, ending, call),
        _ => write_to_other(&mut stream, call),
    })
}

/// The standard stream that `stream` writes to, if any.
#[inline(always)]
pub(crate) fn as_standard<W: ?Sized>(stream: &mut W) -> Option<Standard> {
    match downcast(stream) {
        Some(FileOrStd::Stdout) => Some(Standard::Output),
        Some(FileOrStd::Stderr) => Some(Standard::Error),
        _ => Standard::of::<W>(),
    }
}

/// The file that `stream` is or holds, if any.
#[inline(always)]
pub(crate) fn as_file<W: ?Sized>(stream: &mut W) -> Option<&mut FILE> {
    if downcast::<W, FILE>(stream).is_some() {
        return downcast(stream);
    }
    match downcast(stream) {
        Some(FileOrStd::File(file)) => Some(file),
        _ => None,
    }
}

/// A type that has no lifetime in it, so that [`is`] tells it from every other.
trait Recognised {}

impl Recognised for FILE {}
impl Recognised for FileOrStd {}

/// The `T`, if `W` is `T`, `&mut T` or `Box<T>`.
///
/// It is what `Any::downcast_mut` does, which cannot be used because `W` may borrow.
#[inline(always)]
fn downcast<W: ?Sized, T: Recognised>(stream: &mut W) -> Option<&mut T> {
    let stream = ptr::from_mut(stream);
    // SAFETY: each cast is to the type that `W` has, but for the lifetime of a `&mut T`. That
    // reference is only borrowed again, and no longer than `stream` is, which it outlives.
    unsafe {
        if is::<W, T>() {
            Some(&mut *stream.cast::<T>())
        } else if is::<W, &mut T>() {
            Some(&mut **stream.cast::<&mut T>())
        } else if is::<W, Box<T>>() {
            Some(&mut **stream.cast::<Box<T>>())
        } else {
            None
        }
    }
}

/// Whether `W` is `T`, lifetimes aside.
#[inline(always)]
pub(super) fn is<W: ?Sized, T>() -> bool {
    typeid::of::<W>() == typeid::of::<T>()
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
        Writer::new(spool, &mut Leftover::default()).run(false, Ending::Whole, call)
    })
}

impl Writer<'_, '_> {
    /// Runs `call` on a stream that is not a `FILE`. Wide text becomes UTF-8. Narrow text stays as it
    /// is, unless the stream `is_terminal`.
    pub(super) fn run<U: Unit>(
        &mut self,
        is_terminal: bool,
        ending: Ending,
        call: Call<'_, U>,
    ) -> io::Result<usize> {
        let count = call(&mut Output(&mut |text| {
            let page = match U::by_width(text) {
                ByWidth::Narrow(bytes) if !is_terminal => return self.pass(bytes),
                ByWidth::Narrow(bytes) => page_of_narrow(bytes, Locale::current()),
                ByWidth::Wide(_) => CodePage::UTF8,
            };
            self.convert(text, page, CompactUtf8)
        }))?;
        if ending == Ending::Whole && !self.unfinished.is_empty() {
            self.give_up_unfinished::<U>(narrow_page(Locale::current()), CompactUtf8)?;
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
