//! The bits of `f32` and `f64`.

use core::ops::{Div, Mul};
use core::str::FromStr;

/// A float, handled as bits so that NaNs keep their payloads.
pub(crate) trait Float:
    FromStr + Default + Copy + Mul<Output = Self> + Div<Output = Self>
{
    const FRACTION_BITS: u32;
    const BITS: u32;
    /// The exponent of the largest power of ten that this type holds exactly.
    const LAST_EXACT_POWER_OF_TEN: u64;

    const SIGN: u64 = 1 << (Self::BITS - 1);
    const INFINITY: u64 = Self::SIGN - (1 << Self::FRACTION_BITS);

    fn from_raw(bits: u64) -> Self;
    fn to_raw(self) -> u64;
    /// `value`, which this type holds exactly.
    fn from_exact(value: f64) -> Self;

    /// The bits of the float nearest to `mantissa * 2^exponent`; a tie goes to the even one.
    fn nearest(mantissa: u64, exponent: i64) -> u64 {
        if mantissa == 0 {
            return 0;
        }
        // The exponent field of infinity, and that of the result. The bias is half of the former.
        let infinite = (Self::INFINITY >> Self::FRACTION_BITS) as i64;
        let biased = exponent.saturating_add(i64::from(mantissa.ilog2()) + infinite / 2);
        if biased >= infinite {
            return Self::INFINITY;
        }
        // A subnormal has the exponent of the least normal value, and fewer bits.
        let lost = 1_i64.saturating_sub(biased).clamp(0, 64) as u32;
        let dropped = 63 - Self::FRACTION_BITS + lost;
        let aligned = u128::from(mantissa << mantissa.leading_zeros());
        // Adding just under a half, and one more if the last bit kept is odd, rounds a tie to even.
        let rounded = (aligned + (1 << (dropped - 1)) - 1 + (aligned >> dropped & 1)) >> dropped;
        // The leading bit, and any carry from rounding, add to the exponent.
        (((biased.max(1) - 1) as u64) << Self::FRACTION_BITS) + rounded as u64
    }
}

impl Float for f32 {
    const FRACTION_BITS: u32 = Self::MANTISSA_DIGITS - 1;
    const BITS: u32 = 32;
    const LAST_EXACT_POWER_OF_TEN: u64 = 10;

    fn from_raw(bits: u64) -> Self {
        Self::from_bits(bits as u32)
    }
    fn to_raw(self) -> u64 {
        self.to_bits().into()
    }
    fn from_exact(value: f64) -> Self {
        value as Self
    }
}

impl Float for f64 {
    const FRACTION_BITS: u32 = Self::MANTISSA_DIGITS - 1;
    const BITS: u32 = 64;
    const LAST_EXACT_POWER_OF_TEN: u64 = 22;

    fn from_raw(bits: u64) -> Self {
        Self::from_bits(bits)
    }
    fn to_raw(self) -> u64 {
        self.to_bits()
    }
    fn from_exact(value: f64) -> Self {
        value
    }
}
