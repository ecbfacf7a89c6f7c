//! A shortcut for the commonest directives: a bare `%s`, `%d` or `%u`, or a number padded with zeros.
//!
//! The engine can pad, convert, cut and count, and setting that up takes longer than printing a word
//! or a number. So these go straight into the buffer. The shortcut only ever declines, when a
//! directive or an argument is of another [`Kind`] or the room runs out, and the engine then prints
//! the same thing in full. Leaving it out would change no output.
//!
//! [`print`] takes a whole literal format, so that the engine never starts. In any other format, the
//! engine itself offers each directive to [`write`].

use tchar_core::grammar::printf::{Amount, Directive, Kind};

use super::digits::write_decimal;
use super::{Value, va_list};
use crate::encoding::Unit;
use crate::kernel;
use crate::text::Source;

/// Prints a literal format and gives the length, if [`write`] takes every directive and all fits.
#[inline(always)]
pub(super) fn print<U: Unit>(
    room: &mut [U],
    text: &[U],
    mut directives: &[Directive],
    mut args: va_list<'_>,
) -> Option<usize> {
    if directives.iter().any(|directive| matches!(directive.kind, Kind::Other)) {
        return None;
    }
    let mut read = 0;
    let mut written = 0;
    while let [directive, later @ ..] = directives {
        let [argument, rest @ ..] = args else { return None };
        if read < directive.start {
            written += write_units(&mut room[written..], &text[read..directive.start])?;
        }
        written += write(&mut room[written..], directive, &argument.0)?;
        read = directive.end;
        directives = later;
        args = rest;
    }
    if read < text.len() {
        written += write_units(&mut room[written..], &text[read..])?;
    }
    Some(written)
}

/// Prints `value` and gives its length, if the directive is a common one, takes it, and it fits.
#[inline(always)]
pub(super) fn write<U: Unit>(
    room: &mut [U],
    directive: &Directive,
    value: &Value<'_>,
) -> Option<usize> {
    let (is_negative, magnitude) = match (directive.kind, value) {
        (Kind::Text, Value::Narrow(text)) if !U::WIDE => return write_text(room, *text),
        (Kind::Text, Value::Wide(text)) if U::WIDE => return write_text(room, *text),
        (Kind::Signed, &Value::Integer32(value)) => {
            ((value as i32) < 0, (value as i32).unsigned_abs())
        }
        (Kind::Unsigned, &Value::Integer32(value @ 0..)) => (false, value as u32),
        (Kind::Unsigned, &Value::Usize(value @ ..=0xffff_ffff)) => (false, value as u32),
        _ => return None,
    };
    let width = if let Amount::Fixed(width) = directive.width { width as usize } else { 0 };
    Some(write_decimal(room.first_chunk_mut()?, is_negative, magnitude, width))
}

#[inline(always)]
fn write_text<U: Unit, Same: Unit>(room: &mut [U], text: Source<'_, Same>) -> Option<usize> {
    write_units(room, U::if_same_width(text.limit(room.len() + 1).text())?)
}

fn write_units<U: Unit>(room: &mut [U], units: &[U]) -> Option<usize> {
    if units.len() > room.len() {
        return None;
    }
    if let &[unit] = units {
        room[0] = unit;
    } else {
        kernel::copy_units(room, units);
    }
    Some(units.len())
}
