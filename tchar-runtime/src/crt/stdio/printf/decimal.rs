//! The exact decimal digits of a float, rounded half to even.
//!
//! For everyday values and precisions, the digits are those of an integer: `12.345` to two decimals
//! is `12.345 * 100`, worked out exactly in 128 bits and rounded. For the rest, `core` prints the
//! float, and its digits are read back.

use core::fmt::{self, Write};

use super::digits::{POWERS_OF_TEN, decimal_len, fill_decimal};

/// No `f64` has more significant digits, or more decimals, that are not zero.
const MOST_SIGNIFICANT: usize = 767;
const MOST_DECIMALS: usize = 1074;

/// A finite value that is not negative, as `mantissa * 2^exponent`.
#[inline]
pub(super) fn decompose(value: f64) -> (u64, i32) {
    let biased = (value.to_bits() >> 52) as i32;
    let fraction = value.to_bits() & ((1 << 52) - 1);
    if biased == 0 { (fraction, -1074) } else { (fraction | 1 << 52, biased - 1075) }
}

/// `value * 10^decimals`, rounded, if integer arithmetic is enough to find it.
#[inline]
pub(super) fn scaled(value: f64, decimals: usize) -> Option<u64> {
    let (mantissa, exponent) = decompose(value);
    let product = u128::from(mantissa) * u128::from(*POWERS_OF_TEN.get(decimals)?);
    let shift = match exponent {
        // The product is under 2^117, so it is less than half of the divisor.
        ..-127 => return Some(0),
        -127..0 => exponent.unsigned_abs(),
        0.. => return None,
    };
    let is_odd = (product >> shift) & 1;
    u64::try_from((product + (1 << (shift - 1)) - 1 + is_odd) >> shift).ok()
}

/// Where to round.
#[derive(Clone, Copy)]
pub(super) enum Rounding {
    Decimals(usize),
    /// At least one.
    Significant(usize),
}

/// The number `0.digits * 10^point`.
#[derive(Clone, Copy)]
pub(super) struct Decimal<'a> {
    /// Without zeros at either end, so zero has none; its `point` is 1.
    pub(super) digits: &'a [u8],
    pub(super) point: isize,
}

impl<'a> Decimal<'a> {
    /// Gives `consume` the digits of `value`, which is finite and not negative.
    pub(super) fn with(value: f64, rounding: Rounding, consume: &mut dyn FnMut(Decimal<'_>)) {
        if let Some((integer, decimals)) = by_integer_arithmetic(value, rounding) {
            let digits = &mut [0; 20][..decimal_len(integer)];
            fill_decimal(digits, integer);
            return consume(Decimal::new(digits, digits.len() as isize - decimals as isize));
        }
        let mut text = Digits { bytes: [0; _], len: 0 };
        let written = match rounding {
            Rounding::Decimals(count) => {
                write!(text, "{value:.*}", count.min(most_decimals(value)))
            }
            Rounding::Significant(count) => {
                write!(text, "{value:.*e}", count.min(MOST_SIGNIFICANT) - 1)
            }
        };
        written.expect("the buffer holds every digit of an `f64`");
        consume(text.decimal());
    }

    fn new(mut digits: &'a [u8], mut point: isize) -> Self {
        while let [b'0', rest @ ..] = digits {
            digits = rest;
            point -= 1;
        }
        while let [rest @ .., b'0'] = digits {
            digits = rest;
        }
        Self { digits, point: if digits.is_empty() { 1 } else { point } }
    }
}

fn most_decimals(value: f64) -> usize {
    decompose(value).1.min(0).unsigned_abs() as usize
}

/// The rounded value as an integer and its number of decimals.
fn by_integer_arithmetic(value: f64, rounding: Rounding) -> Option<(u64, usize)> {
    match rounding {
        Rounding::Decimals(decimals) => Some((scaled(value, decimals)?, decimals)),
        Rounding::Significant(_) if value == 0.0 => Some((0, 0)),
        Rounding::Significant(count) => {
            // The digits before the point, from the binary exponent: right, or one too few.
            let whole = (((decompose(value).1 + 52) * 78_913) >> 18) + 1;
            let limit = *POWERS_OF_TEN.get(count)?;
            let decimals = count.checked_add_signed(-whole as isize)?;
            match scaled(value, decimals)? {
                integer if integer <= limit => Some((integer, decimals)),
                _ => Some((scaled(value, decimals.checked_sub(1)?)?, decimals - 1)),
            }
        }
    }
}

/// What core prints for a float.
struct Digits {
    bytes: [u8; "0.".len() + MOST_DECIMALS],
    len: usize,
}

impl Digits {
    fn decimal(&mut self) -> Decimal<'_> {
        let text = &mut self.bytes[..self.len];
        let end = text.iter().position(|&byte| byte == b'e').unwrap_or(text.len());
        let (mantissa, exponent) = text.split_at_mut(end);
        let exponent = str::from_utf8(exponent).ok().and_then(|text| text.get(1..)?.parse().ok());
        let point = match mantissa.iter().position(|&byte| byte == b'.') {
            Some(point) => {
                mantissa.copy_within(..point, 1);
                mantissa[0] = b'0';
                point + 1
            }
            None => mantissa.len(),
        };
        Decimal::new(mantissa, point as isize + exponent.unwrap_or(0))
    }
}

impl Write for Digits {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let room = self.bytes.get_mut(self.len..self.len + text.len()).ok_or(fmt::Error)?;
        room.copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}
