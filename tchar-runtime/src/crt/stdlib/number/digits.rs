//! Collects the digits of a float, however many, in constant memory, and finds the nearest value.
//!
//! Most numbers are short: their digits fit a `u64`, and one multiplication or division by a power of
//! ten gives the exact answer. Any other number is spelt out as ASCII for core's parser. Digits beyond
//! those that can decide the rounding are dropped, but for a note of whether any was not zero.

use super::binary::Float;
use super::input::Digits;
use crate::crt::stdio::printf::fill_decimal;

/// Beyond this many digits it only matters whether one of them is not zero.
const DECIDING_DIGITS: usize = 769;

/// Decimal digits: a number while they fit one, and then text.
#[derive(Default)]
pub(super) struct Decimal {
    short: u64,
    long: Option<LongDecimal>,
}

impl Decimal {
    /// Adds a run of digits.
    #[inline]
    pub(super) fn push(&mut self, Digits { value, count }: Digits) {
        let longer = self.short.checked_mul(RUN_SCALES[count].into());
        match longer.and_then(|longer| longer.checked_add(value.into())) {
            Some(longer) if self.long.is_none() => self.short = longer,
            _ => self.as_long().push_all(value.into(), count),
        }
    }

    #[inline]
    pub(super) fn is_zero(&self) -> bool {
        self.short == 0
    }

    /// The bits of the float nearest to the digits times `10^exponent`.
    #[inline]
    pub(super) fn nearest<F: Float>(&mut self, exponent: i64) -> u64 {
        // Without SSE2, 32-bit x86 computes in 80 bits and then rounds a second time.
        let rounds_once = cfg!(any(not(target_arch = "x86"), target_feature = "sse2"));
        // If the digits and the power are both exact, one operation rounds correctly.
        if rounds_once
            && self.long.is_none()
            && self.short >> (F::FRACTION_BITS + 1) == 0
            && exponent.unsigned_abs() <= F::LAST_EXACT_POWER_OF_TEN
        {
            let power = POWERS_OF_TEN[exponent.unsigned_abs() as usize];
            let digits = F::from_exact(self.short as i64 as f64);
            let power = F::from_exact(power);
            return if exponent < 0 { digits / power } else { digits * power }.to_raw();
        }
        self.as_long().nearest::<F>(exponent)
    }

    #[inline(never)]
    fn as_long(&mut self) -> &mut LongDecimal {
        self.long.get_or_insert_with(|| {
            let mut long = LongDecimal { text: [b'0'; _], len: 0, dropped: 0 };
            let count = self.short.checked_ilog10().map_or(0, |log| log as usize + 1);
            long.push_all(self.short, count);
            long
        })
    }
}

/// Ten to the power of each length that a run can have.
const RUN_SCALES: &[u32; 9] =
    &[1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

/// The powers that an `f64` holds exactly.
const POWERS_OF_TEN: &[f64; 23] = &[
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// Decimal digits as text.
struct LongDecimal {
    /// The digits from the first that is not zero, and room for an exponent.
    text: [u8; DECIDING_DIGITS + "e-9999".len()],
    len: usize,
    /// How many digits came after `text` was full.
    dropped: i64,
}

impl LongDecimal {
    /// Adds `value` as `count` digits.
    fn push_all(&mut self, value: u64, count: usize) {
        let digits = &mut [0_u8; 20][..count];
        fill_decimal(digits, value);
        digits.iter().for_each(|digit| self.push(digit - b'0'));
    }

    fn push(&mut self, digit: u8) {
        if self.len == DECIDING_DIGITS {
            // The last digit kept is not zero if any dropped one was not.
            self.text[self.len - 1] = self.text[self.len - 1].max(b'0' + digit);
            self.dropped += 1;
        } else if self.len > 0 || digit != 0 {
            self.text[self.len] = b'0' + digit;
            self.len += 1;
        }
    }

    /// The bits of the float nearest to the digits times `10^exponent`, as core finds it.
    fn nearest<F: Float>(&mut self, exponent: i64) -> u64 {
        let exponent = (exponent + self.dropped).clamp(-9999, 9999);
        let len = self.len.max(1);
        let text = &mut self.text[..len + "e-9999".len()];
        text[len..][..2].copy_from_slice(if exponent < 0 { b"e-" } else { b"e+" });
        fill_decimal(&mut text[len + 2..], exponent.unsigned_abs());
        let value = str::from_utf8(text).ok().and_then(|text| text.parse::<F>().ok());
        value.expect("digits and an exponent are a float").to_raw()
    }
}

/// Hexadecimal digits. The lowest bit of a full `mantissa` is set if any dropped digit was not zero.
#[derive(Default)]
pub(super) struct Hexadecimal {
    mantissa: u64,
    dropped: i64,
}

impl Hexadecimal {
    pub(super) fn push(&mut self, digit: u8) {
        if self.mantissa >> 60 == 0 {
            self.mantissa = self.mantissa << 4 | u64::from(digit);
        } else {
            self.mantissa |= u64::from(digit != 0);
            self.dropped += 1;
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        self.mantissa == 0
    }

    /// The bits of the float nearest to the digits times `2^exponent`.
    pub(super) fn nearest<F: Float>(&self, exponent: i64) -> u64 {
        F::nearest(self.mantissa, exponent + 4 * self.dropped)
    }
}
