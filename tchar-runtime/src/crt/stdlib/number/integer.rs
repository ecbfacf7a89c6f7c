//! Reads an integer in any base.

use super::input::{Digits, Input, take, take_digit, take_sign};
use crate::encoding::Unit;

/// An integer as it was written.
#[derive(Clone, Copy)]
pub(crate) struct Integer {
    negative: bool,
    /// `None` beyond 64 bits.
    magnitude: Option<u64>,
}

impl Integer {
    /// The nearest signed value of this many bits, and whether it is out of range.
    #[inline]
    pub(crate) fn signed(self, bits: u32) -> (i64, bool) {
        let limit = (1 << (bits - 1)) - u64::from(!self.negative);
        let fitting = self.magnitude.filter(|&magnitude| magnitude <= limit);
        (self.with_sign(fitting.unwrap_or(limit)) as i64, fitting.is_none())
    }

    /// As [`signed`](Self::signed), but a minus wraps around, and out of range is all ones.
    #[inline]
    pub(crate) fn unsigned(self, bits: u32) -> (u64, bool) {
        let limit = u64::MAX >> (64 - bits);
        match self.magnitude {
            Some(magnitude) if magnitude <= limit => (self.with_sign(magnitude), false),
            _ => (limit, true),
        }
    }

    #[inline]
    fn with_sign(self, magnitude: u64) -> u64 {
        if self.negative { magnitude.wrapping_neg() } else { magnitude }
    }
}

/// Reads a sign, a prefix and digits. `base` is 2 to 36, or 0 to let the prefix decide.
/// In Microsoft's C runtime a `0x` without a digit after it is no number, not even a zero.
#[inline(always)]
pub(crate) fn read_integer<U: Unit>(input: &mut impl Input<U>, base: u32) -> Option<Integer> {
    let negative = take_sign(input);
    // The only digit of base 1 is `0`.
    let has_zero = matches!(base, 0 | 16) && take_digit(input, 1).is_some();
    // The base that the prefix settles, and the value of the first digit or digits.
    let (base, first) = match base {
        10 => match input.take_digits() {
            Digits { count: 0, .. } => (10, take_digit(input, 10)?),
            Digits { value, .. } => (10, value),
        },
        _ if has_zero && take(input, b'x') => (16, take_digit(input, 16)?),
        0 if has_zero => (8, 0),
        _ if has_zero => (16, 0),
        0 => (10, take_digit(input, 10)?),
        _ => (base, take_digit(input, base)?),
    };
    let mut magnitude = u64::from(first);
    while let Some(digit) = take_digit(input, base) {
        // Below 2^58 one more digit fits in any base, so the check is saved.
        if magnitude < 1 << 58 {
            magnitude = magnitude * u64::from(base) + u64::from(digit);
        } else if let Ok(longer) =
            u64::try_from(u128::from(magnitude) * u128::from(base) + u128::from(digit))
        {
            magnitude = longer;
        } else {
            while take_digit(input, base).is_some() {}
            return Some(Integer { negative, magnitude: None });
        }
    }
    Some(Integer { negative, magnitude: Some(magnitude) })
}
