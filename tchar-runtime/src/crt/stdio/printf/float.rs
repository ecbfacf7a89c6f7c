//! `%f`, `%e`, `%g` and `%a`.

use core::fmt;

use tchar_core::grammar::printf::Flags;

use super::decimal::{Decimal, Rounding, decompose, scaled};
use super::digits::{decimal_len, fill_decimal};
use super::field::Field;
use super::integer::write_digits;
use super::output::{AnyOutput, Output};
use crate::encoding::{ByWidth, Locale, Unit};

const DEFAULT_PRECISION: usize = 6;
/// The hexadecimal digits of a fraction.
const HEX_DIGITS: usize = 13;

/// A float with the code that prints it, so that only a program that passes one links that code.
#[derive(Clone, Copy)]
pub struct FloatArgument {
    value: f64,
    write: fn(AnyOutput<'_, '_>, Field, u8, f64),
}

impl FloatArgument {
    #[inline(always)]
    pub(super) fn new(value: f64) -> Self {
        Self { value, write: write_to_any }
    }

    #[inline(always)]
    pub(super) fn write(self, out: AnyOutput<'_, '_>, field: Field, letter: u8) {
        (self.write)(out, field, letter, self.value);
    }
}

impl fmt::Debug for FloatArgument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

fn write_to_any(out: AnyOutput<'_, '_>, field: Field, letter: u8, value: f64) {
    match out {
        ByWidth::Narrow(out) => write_float(out, field, letter, value),
        ByWidth::Wide(out) => write_float(out, field, letter, value),
    }
}

fn write_float<U: Unit>(out: &mut Output<'_, U>, field: Field, letter: u8, value: f64) {
    let mut float = Float {
        out,
        field,
        letter,
        sign: field.sign(value.is_sign_negative()),
        point: Locale::current().decimal_point(),
    };
    let precision = field.precision.unwrap_or(DEFAULT_PRECISION);
    let magnitude = value.abs();
    match letter.to_ascii_lowercase() {
        _ if !value.is_finite() => float.not_finite(value),
        b'f' => match scaled(magnitude, precision) {
            Some(integer) => float.fixed_from_integer(integer, precision),
            None => Decimal::with(magnitude, Rounding::Decimals(precision), &mut |decimal| {
                float.fixed(decimal, precision);
            }),
        },
        b'e' => Decimal::with(magnitude, Rounding::Significant(precision + 1), &mut |decimal| {
            float.scientific(decimal, precision);
        }),
        b'g' => Decimal::with(magnitude, Rounding::Significant(precision.max(1)), &mut |decimal| {
            float.general(decimal, precision.max(1));
        }),
        _ => float.hexadecimal(magnitude),
    }
}

/// A float on its way out.
struct Float<'a, 'b, U> {
    out: &'a mut Output<'b, U>,
    field: Field,
    letter: u8,
    sign: &'static [u8],
    point: u8,
}

impl<U: Unit> Float<'_, '_, U> {
    /// The length of the point and the decimals.
    #[inline]
    fn fraction_len(&self, decimals: usize) -> usize {
        decimals + usize::from(decimals > 0 || self.field.flags.has(Flags::ALTERNATE))
    }

    fn in_case(&self, letter: u8) -> u8 {
        if self.letter.is_ascii_uppercase() { letter.to_ascii_uppercase() } else { letter }
    }

    /// The usual `%f`, straight into the buffer.
    #[inline]
    fn fixed_from_integer(&mut self, integer: u64, decimals: usize) {
        let whole_len = decimal_len(integer).saturating_sub(decimals).max(1);
        let len = whole_len + self.fraction_len(decimals);
        let after = self.field.open(self.out, self.sign, len);
        let fill = |room: &mut [U]| {
            let (whole, fraction) = room.split_at_mut(whole_len);
            let mut rest = integer;
            if let [point, decimals @ ..] = fraction {
                *point = self.point.into();
                rest = fill_decimal(decimals, integer);
            }
            fill_decimal(whole, rest);
        };
        if let Some(room) = self.out.reserve(len) {
            fill(room);
        } else {
            let room = &mut [U::NUL; "18446744073709551615.".len()][..len];
            fill(room);
            self.out.write(room);
        }
        self.out.repeat(b' ', after);
    }

    fn fixed(&mut self, decimal: Decimal<'_>, decimals: usize) {
        let len = decimal.point.max(1) as usize + self.fraction_len(decimals);
        let after = self.field.open(self.out, self.sign, len);
        self.positional(decimal, decimals);
        self.out.repeat(b' ', after);
    }

    fn scientific(&mut self, decimal: Decimal<'_>, decimals: usize) {
        let exponent = decimal.point - 1;
        let exponent_len = decimal_len(exponent.unsigned_abs() as u64).max(2);
        let len = 1 + self.fraction_len(decimals) + "e+".len() + exponent_len;
        let after = self.field.open(self.out, self.sign, len);
        self.positional(Decimal { point: 1, ..decimal }, decimals);
        self.exponent(b'e', exponent, exponent_len);
        self.out.repeat(b' ', after);
    }

    fn general(&mut self, decimal: Decimal<'_>, significant: usize) {
        let keeps_zeros = self.field.flags.has(Flags::ALTERNATE);
        let shown = if keeps_zeros { significant } else { decimal.digits.len() };
        if (-3..=significant as isize).contains(&decimal.point) {
            self.fixed(decimal, shown.saturating_add_signed(-decimal.point));
        } else {
            self.scientific(decimal, shown - 1);
        }
    }

    /// The digits around the point, of which `decimal` has no more than are asked for.
    fn positional(&mut self, Decimal { digits, point }: Decimal<'_>, decimals: usize) {
        let (whole, fraction) = digits.split_at(digits.len().min(point.max(0) as usize));
        self.out.write_ascii(whole);
        self.out.repeat(b'0', point.max(1) as usize - whole.len());
        if self.fraction_len(decimals) > 0 {
            let leading_zeros = point.min(0).unsigned_abs();
            self.out.push(self.point);
            self.out.repeat(b'0', leading_zeros);
            self.out.write_ascii(fraction);
            self.out.repeat(b'0', decimals - leading_zeros - fraction.len());
        }
    }

    fn exponent(&mut self, letter: u8, exponent: isize, len: usize) {
        self.out.write_ascii(&[self.in_case(letter), if exponent < 0 { b'-' } else { b'+' }]);
        write_digits(self.out, b'd', exponent.unsigned_abs() as u64, len);
    }

    fn hexadecimal(&mut self, value: f64) {
        let precision = self.field.precision.unwrap_or(HEX_DIGITS);
        let kept = precision.min(HEX_DIGITS);
        let (mut mantissa, exponent) = decompose(value);
        let exponent = if mantissa == 0 { 0 } else { exponent as isize + 52 };
        let dropped = 4 * (HEX_DIGITS - kept);
        if dropped > 0 {
            mantissa = (mantissa + (1 << (dropped - 1)) - 1 + (mantissa >> dropped & 1)) >> dropped;
        }
        let exponent_len = decimal_len(exponent.unsigned_abs() as u64).max(1);
        let len = 1 + self.fraction_len(precision) + "p+".len() + exponent_len;
        let after = self.open_hexadecimal(len);
        let radix = self.in_case(b'x');
        write_digits(self.out, radix, mantissa >> (4 * kept), 1);
        if self.fraction_len(precision) > 0 {
            self.out.push(self.point);
            write_digits(self.out, radix, mantissa, kept);
            self.out.repeat(b'0', precision - kept);
        }
        self.exponent(b'p', exponent, exponent_len);
        self.out.repeat(b' ', after);
    }

    fn open_hexadecimal(&mut self, len: usize) -> usize {
        let prefix = [*self.sign.first().unwrap_or(&0), b'0', self.in_case(b'x')];
        self.field.open(self.out, &prefix[1 - self.sign.len()..], len)
    }

    #[cold]
    fn not_finite(&mut self, value: f64) {
        const QUIET: u64 = 1 << 51;
        let name: &[u8] = match value.to_bits() & (2 * QUIET - 1) {
            0 => b"inf",
            QUIET if value.is_sign_negative() => b"nan(ind)",
            QUIET.. => b"nan",
            _ => b"nan(snan)",
        };
        // For `%#.0f` Microsoft puts the point after the first character, even here: `i.nf`. If
        // that is the minus sign, it goes on to treat the rest as a number.
        let has_point = self.field.flags.has(Flags::ALTERNATE)
            && self.field.precision == Some(0)
            && !self.letter.eq_ignore_ascii_case(&b'g');
        let len = name.len() + usize::from(has_point);
        let after = if !has_point || value.is_sign_positive() {
            self.field.without_zeros().open(self.out, self.sign, len)
        } else if self.letter.eq_ignore_ascii_case(&b'a') {
            self.open_hexadecimal(len)
        } else {
            self.field.open(self.out, self.sign, len)
        };
        for (index, &byte) in name.iter().enumerate() {
            if has_point && index == usize::from(value.is_sign_positive()) {
                self.out.push(self.point);
            }
            self.out.push(self.in_case(byte));
        }
        self.out.repeat(b' ', after);
    }
}
