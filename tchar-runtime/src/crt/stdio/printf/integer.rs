//! `%d`, `%i`, `%u`, `%o`, `%x` and `%p`.

use tchar_core::grammar::printf::Flags;

use super::digits::{decimal_len, fill_decimal};
use super::field::Field;
use super::output::Output;
use crate::encoding::Unit;

/// The digits of `u64::MAX` in octal.
const MOST_DIGITS: usize = 22;

/// Prints the low `size` bits of `value`.
#[inline(always)]
pub(super) fn write_integer<U: Unit>(
    out: &mut Output<'_, U>,
    field: Field,
    letter: u8,
    size: u32,
    value: i64,
) {
    let unused = 64 - size;
    let unsigned = (value << unused) as u64 >> unused;
    let alternate = field.flags.has(Flags::ALTERNATE);
    let prefixed = alternate && (unsigned != 0 || field.flags.has(Flags::PREFIX_ZERO));
    let (prefix, magnitude): (&[u8], _) = match letter {
        b'd' | b'i' => {
            let signed = value << unused >> unused;
            (field.sign(signed < 0), signed.unsigned_abs())
        }
        b'x' if prefixed => (b"0x", unsigned),
        b'X' if prefixed => (b"0X", unsigned),
        _ => (b"", unsigned),
    };
    let bits = (u64::BITS - magnitude.leading_zeros()) as usize;
    let significant = match letter {
        b'x' | b'X' => bits.div_ceil(4),
        b'o' => bits.div_ceil(3) + usize::from(alternate),
        _ => decimal_len(magnitude),
    };
    let least = match field.precision {
        Some(precision) => precision,
        None if field.pads_with_zeros() => field.width.saturating_sub(prefix.len()).max(1),
        None => 1,
    };
    let len = significant.max(least);
    let after = field.without_zeros().open(out, prefix, len);
    write_digits(out, letter, magnitude, len);
    out.repeat(b' ', after);
}

/// Every digit of the address in capitals, whatever the precision.
pub(super) fn write_pointer<U: Unit>(out: &mut Output<'_, U>, field: Field, address: usize) {
    let len = usize::BITS as usize / 4;
    let after = field.without_zeros().open(out, b"", len);
    write_digits(out, b'X', address as u64, len);
    out.repeat(b' ', after);
}

/// Writes `value` as `len` digits in the radix of `letter`, with leading zeros.
pub(super) fn write_digits<U: Unit>(out: &mut Output<'_, U>, letter: u8, value: u64, len: usize) {
    match out.reserve(len) {
        Some(room) => fill_digits(room, letter, value),
        None => write_digits_beyond(out, letter, value, len),
    }
}

#[cold]
fn write_digits_beyond<U: Unit>(out: &mut Output<'_, U>, letter: u8, value: u64, len: usize) {
    let digits = &mut [U::NUL; MOST_DIGITS][..len.min(MOST_DIGITS)];
    fill_digits(digits, letter, value);
    // All the leading zeros count as padding.
    let zeros = digits.iter().take_while(|&&digit| digit == b'0'.into()).count();
    out.repeat(b'0', len - digits.len() + zeros);
    out.write(&digits[zeros..]);
}

fn fill_digits<U: Unit>(room: &mut [U], letter: u8, mut value: u64) {
    let (shift, alphabet) = match letter {
        b'x' => (4, b"0123456789abcdef"),
        b'X' => (4, b"0123456789ABCDEF"),
        b'o' => (3, b"0123456701234567"),
        _ => {
            fill_decimal(room, value);
            return;
        }
    };
    for unit in room.iter_mut().rev() {
        *unit = alphabet[value as usize & 15].into();
        value >>= shift;
    }
}
