//! The short way for the commonest [`Kind`]s of directive. Whatever it declines, the engine prints.

use tchar_core::grammar::printf::{Amount, Directive, Kind};

use super::integer::{PAIRS, decimal_len};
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
        (read, directives, args) = (directive.end, later, rest);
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

/// Prints a number, padded with zeros to `width`, and gives its length. The rest of `window` keeps
/// its units. Nothing here branches on the number, whose length no CPU can predict.
#[inline(always)]
pub(crate) fn write_decimal<U: Unit>(
    window: &mut [U; 16],
    is_negative: bool,
    magnitude: u32,
    width: usize,
) -> usize {
    /// From index `16 - len`, a mask for the first `len` units.
    const MASKS: [u16; 32] = {
        let mut masks = [0; 32];
        *masks.first_chunk_mut().unwrap() = [u16::MAX; 16];
        masks
    };

    let len = (is_negative as usize + decimal_len(magnitude as u64 | 1)).max(width);
    let high = magnitude / 100_000_000;
    let low = magnitude % 100_000_000;
    // The digits end in the middle, so that sixteen bytes follow wherever they start.
    let mut digits = [b'0'; 32];
    digits[6..8].copy_from_slice(&PAIRS[high as usize]);
    digits[8..16]
        .copy_from_slice(&(eight_digits(low) | u64::from_ne_bytes([b'0'; 8])).to_le_bytes());
    let text = &digits[16 - len..][..16];
    let masks = &MASKS[16 - len..][..16];
    let mut at = 0;
    while at < 16 {
        let mask = masks[at] as u32;
        window[at] = U::truncate(text[at] as u32 & mask | window[at].into() & !mask);
        at += 1;
    }
    window[0] = if is_negative { b'-' } else { text[0] }.into();
    len
}

/// The decimal digits of a number below 100,000,000, one to a byte, with the first in the lowest.
#[inline(always)]
fn eight_digits(number: u32) -> u64 {
    // Each step halves every lane. The multiplications and shifts divide by 100 and by 10.
    let fours = (number / 10_000) as u64 | ((number % 10_000) as u64) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
    let twos = hundreds | (fours - hundreds * 100) << 16;
    let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (twos - tens * 10) << 8
}

#[inline(always)]
fn write_text<U: Unit, Same: Unit>(room: &mut [U], text: Source<'_, Same>) -> Option<usize> {
    let units = U::if_same_width(text.units())?;
    if text.is_measured() {
        return write_units(room, units);
    }
    let copied = kernel::copy(room, units);
    if copied < room.len() { Some(copied) } else { None }
}

#[inline(always)]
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
