//! Prints into a buffer, or only counts, and deals with output that does not fit.
//!
//! The checked routines cut it. Those that C lets overflow must panic instead, and before they write
//! anything. So unless their output surely fits, it is printed on the stack first, as a trial.

use tchar_core::grammar::printf::Directive;

use super::engine::run;
use super::format::Manner;
use super::output::{Drain, Output};
use super::{Format, FormatError, FormatErrorKind, shortcut, va_list};
use crate::crt::string::{overflow, terminate};
use crate::encoding::{ByWidth, Unit};

/// The units that are printed on the stack before their destination is touched.
const SCRATCH: usize = 256;

/// How much was printed into a buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Printed {
    /// The length of the whole output.
    pub(crate) needed: usize,
    /// The length of what the buffer holds of it.
    pub(crate) written: usize,
    /// The spaces and zeros that fill widths and precisions. A buffer may hide those that it holds.
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only a string limits it"))]
    pub(super) padding: usize,
}

impl Printed {
    #[inline]
    pub(crate) fn is_cut(self) -> bool {
        self.written < self.needed
    }
}

/// Prints as many whole characters as `room` holds, and NULs for one that it would cut.
#[inline(always)]
pub(super) fn print_into<U: Unit>(
    room: &mut [U],
    format: Format<'_, U>,
    args: va_list<'_>,
) -> Result<Printed, FormatError> {
    match by_shortcut(room, format, args) {
        Some(len) => Ok(Printed { needed: len, written: len, padding: 0 }),
        None => print_through(room, None, format, args),
    }
}

/// The length of the output, if the format is a literal that the shortcut can print whole.
#[inline(always)]
fn by_shortcut<U: Unit>(room: &mut [U], format: Format<'_, U>, args: va_list<'_>) -> Option<usize> {
    let directives = format.manner.directives?;
    match (U::by_width_mut(room), U::by_width(format.text)) {
        (ByWidth::Narrow(room), ByWidth::Narrow(text)) => {
            shortcut_narrow(room, text, directives, args)
        }
        (ByWidth::Wide(room), ByWidth::Wide(text)) => shortcut_wide(room, text, directives, args),
        _ => unreachable!("both are made of `U`"),
    }
}

/// Runs the engine. With a `drain`, all that it prints passes through `room` to that.
#[inline(always)]
pub(super) fn print_through<'a, U: Unit>(
    room: &'a mut [U],
    drain: Option<Drain<'a>>,
    Format { text, manner }: Format<'_, U>,
    args: va_list<'_>,
) -> Result<Printed, FormatError> {
    match (U::by_width_mut(room), U::by_width(text)) {
        (ByWidth::Narrow(room), ByWidth::Narrow(text)) => {
            run_narrow(room, drain, text, &manner, args)
        }
        (ByWidth::Wide(room), ByWidth::Wide(text)) => run_wide(room, drain, text, &manner, args),
        _ => unreachable!("both are made of `U`"),
    }
}

/// Declares the two ways to print in one width. They are not generic, so that they are compiled once,
/// and with this crate's profile.
macro_rules! compiled_for {
    ($unit:ty: $shortcut:ident, $run:ident) => {
        #[inline(never)]
        fn $shortcut(
            room: &mut [$unit],
            text: &[$unit],
            directives: &[Directive],
            args: va_list<'_>,
        ) -> Option<usize> {
            shortcut::print(room, text, directives, args)
        }

        #[inline(never)]
        fn $run<'a>(
            room: &'a mut [$unit],
            drain: Option<Drain<'a>>,
            text: &[$unit],
            manner: &Manner,
            args: va_list<'_>,
        ) -> Result<Printed, FormatError> {
            let mut out = Output::new(room, drain);
            run(&mut out, text, manner, args)?;
            out.flush();
            Ok(Printed { needed: out.len(), written: out.finish(), padding: out.padding })
        }
    };
}

compiled_for!(u8: shortcut_narrow, run_narrow);
compiled_for!(u16: shortcut_wide, run_wide);

#[inline]
pub(crate) fn printed_len<U: Unit>(
    format: Format<'_, U>,
    args: va_list<'_>,
) -> Result<usize, FormatError> {
    countable(print_into(&mut [], format, args)?.needed, format)
}

/// Where no buffer limits the output, C's `int` result does.
#[inline]
pub(super) fn countable<U: Unit>(len: usize, format: Format<'_, U>) -> Result<usize, FormatError> {
    if len > i32::MAX as usize {
        return Err(FormatError::new(FormatErrorKind::TooLong, format.text().len()));
    }
    Ok(len)
}

/// Prints what fits before a terminator. After an error `dest` holds the empty string.
#[inline]
pub(crate) fn print_terminated<U: Unit>(
    dest: &mut [U],
    format: Format<'_, U>,
    args: va_list<'_>,
) -> Result<Printed, FormatError> {
    let room = dest.len().saturating_sub(1);
    print_and_terminate(dest, room, format, args)
}

/// Prints into the first `room` units of `dest`, and adds a terminator if `dest` has a place for it.
#[inline]
fn print_and_terminate<U: Unit>(
    dest: &mut [U],
    room: usize,
    format: Format<'_, U>,
    args: va_list<'_>,
) -> Result<Printed, FormatError> {
    let printed = print_into(&mut dest[..room], format, args);
    terminate(dest, printed.map_or(0, |printed| printed.needed.min(room)));
    printed
}

/// Prints at most `limit` units and a terminator, for a routine that C lets overflow.
///
/// # Panics
///
/// Before any write, if `dest` is too small for that. The message advises `checked`.
#[inline]
#[track_caller]
pub(crate) fn print_unchecked<U: Unit>(
    dest: &mut [U],
    limit: usize,
    format: Format<'_, U>,
    args: va_list<'_>,
    checked: &str,
) -> Result<Printed, FormatError> {
    let extent = Extent { text: limit, total: limit.saturating_add(1) };
    print_within(dest, extent, format, args, checked)
}

/// How much an unchecked routine writes at most.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub(super) text: usize,
    /// With the terminator, which is left out if it would go beyond this.
    pub(super) total: usize,
}

/// [`print_unchecked`] for any extent.
#[inline]
#[track_caller]
pub(super) fn print_within<U: Unit>(
    dest: &mut [U],
    extent: Extent,
    format: Format<'_, U>,
    args: va_list<'_>,
    checked: &str,
) -> Result<Printed, FormatError> {
    let size = dest.len();
    if extent.total > size && format.longest_output(args).is_none_or(|longest| longest >= size) {
        return print_after_trial(dest, extent, format, args, checked);
    }
    print_and_terminate(&mut dest[..extent.total.min(size)], extent.text.min(size), format, args)
}

/// [`print_within`] where `dest` is smaller than the extent, and may be too small for the output.
#[inline(never)]
#[track_caller]
fn print_after_trial<U: Unit>(
    dest: &mut [U],
    extent: Extent,
    format: Format<'_, U>,
    args: va_list<'_>,
    checked: &str,
) -> Result<Printed, FormatError> {
    let mut scratch = [U::NUL; SCRATCH];
    let first = print_into(&mut scratch, format, args).inspect_err(|_| terminate(dest, 0))?;
    let needed = extent.total.min(first.needed.saturating_add(1));
    if needed > dest.len() {
        overflow(needed, dest.len(), checked);
    }
    if first.is_cut() {
        return print_and_terminate(dest, dest.len(), format, args);
    }
    dest[..first.written].copy_from_slice(&scratch[..first.written]);
    terminate(dest, first.written);
    Ok(first)
}
