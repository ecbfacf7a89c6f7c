//! Reads a float: decimal, hexadecimal, infinity or NaN. Every result is the nearest value.
//!
//! The input may be a stream, so nothing can be put back. Yet `1e+x` is the number 1, which shows only
//! at the `x`. So the [`Reader`] counts the units that it has consumed since the text was last a whole
//! number, and `strtod` takes them off its end.

use core::marker::PhantomData;

use super::binary::Float;
use super::digits::{Decimal, Hexadecimal};
use super::input::{Digits, Input, take, take_digit, take_sign};
use crate::encoding::{Locale, Unit};

/// A float that was read.
#[derive(Clone, Copy)]
pub(crate) struct ReadFloat {
    pub(crate) bits: u64,
    /// Whether a finite number became infinity, or one that is not zero became zero.
    pub(crate) out_of_range: bool,
    /// The units that were consumed after the number, such as the `e+` of `1e+x`.
    pub(crate) excess: usize,
}

/// Reads a sign and a number.
pub(crate) fn read_float<F: Float, U: Unit>(input: &mut impl Input<U>) -> Option<ReadFloat> {
    let negative = take_sign(input);
    let mut reader = Reader { input, unit: PhantomData, excess: 0 };
    let (magnitude, out_of_range) = if reader.take(b'i') {
        (reader.infinity::<F>()?, false)
    } else if reader.take(b'n') {
        (reader.nan::<F>()?, false)
    } else {
        reader.finite::<F>()?
    };
    let bits = magnitude | if negative { F::SIGN } else { 0 };
    Some(ReadFloat { bits, out_of_range, excess: reader.excess })
}

/// Input that counts the units consumed since they last made a whole number.
struct Reader<'a, U, I> {
    input: &'a mut I,
    unit: PhantomData<U>,
    excess: usize,
}

impl<U: Unit, I: Input<U>> Input<U> for Reader<'_, U, I> {
    #[inline]
    fn peek(&mut self) -> Option<U> {
        self.input.peek()
    }

    #[inline]
    fn advance(&mut self) {
        self.input.advance();
        self.excess += 1;
    }

    #[inline]
    fn peek_or_nul(&mut self) -> U {
        self.input.peek_or_nul()
    }
}

impl<U: Unit, I: Input<U>> Reader<'_, U, I> {
    /// Notes that all that was consumed so far belongs to the number.
    fn accept(&mut self) {
        self.excess = 0;
    }

    #[inline]
    fn take(&mut self, wanted: u8) -> bool {
        take(self, wanted)
    }

    /// Reads as much of `word` as there is, and accepts it if that is all of it.
    #[inline]
    fn word(&mut self, word: &[u8]) -> bool {
        let whole = word.iter().all(|&letter| self.take(letter));
        if whole {
            self.accept();
        }
        whole
    }

    /// What follows the `i` of `inf` or `infinity`.
    fn infinity<F: Float>(&mut self) -> Option<u64> {
        self.word(b"nf").then_some(())?;
        self.word(b"inity");
        Some(F::INFINITY)
    }

    /// What follows the `n` of `nan` or `nan(tag)`.
    fn nan<F: Float>(&mut self) -> Option<u64> {
        self.word(b"an").then_some(())?;
        let plain = F::SIGN - 1;
        if !self.take(b'(') {
            return Some(plain);
        }
        // The last eight letters of the tag, in lower case. Only `snan` and `ind` mean something.
        let mut tag = 0_u64;
        while let Some(byte) = self.peek().and_then(|unit| u8::try_from(unit.into()).ok())
            && (byte.is_ascii_alphanumeric() || byte == b'_')
        {
            tag = tag << 8 | u64::from(byte.to_ascii_lowercase());
            self.advance();
        }
        let is_closed = self.word(b")");
        Some(match &tag.to_be_bytes() {
            b"\0\0\0\0snan" if is_closed => F::INFINITY | 1,
            b"\0\0\0\0\0ind" if is_closed => F::SIGN | F::INFINITY | 1 << (F::FRACTION_BITS - 1),
            _ => plain,
        })
    }

    /// The bits of a decimal or hexadecimal number, and whether it is out of range.
    fn finite<F: Float>(&mut self) -> Option<(u64, bool)> {
        let has_zero = self.word(b"0");
        let (bits, is_zero) = if has_zero && self.take(b'x') {
            let mut digits = Hexadecimal::default();
            // Without a digit the number is the zero before the `x`.
            let scale = self.mantissa(16, false, |digit| digits.push(digit.value as u8));
            let exponent = scale.map_or(0, |scale| 4 * scale + self.exponent(b'p'));
            (digits.nearest::<F>(exponent), digits.is_zero())
        } else {
            let mut digits = Decimal::default();
            let scale = self.mantissa(10, has_zero, |run| digits.push(run))?;
            let exponent = scale + self.exponent(b'e');
            (digits.nearest::<F>(exponent), digits.is_zero())
        };
        Some((bits, bits == F::INFINITY || (bits == 0 && !is_zero)))
    }

    /// Gives `push` the digits before and after the point, and returns minus the number of those after
    /// it. `None` if there is no digit; `has_digit` says whether the caller has already read one.
    #[inline]
    fn mantissa(
        &mut self,
        base: u32,
        mut has_digit: bool,
        mut push: impl FnMut(Digits),
    ) -> Option<i64> {
        let mut digits = |reader: &mut Self| {
            let mut count = 0;
            if base == 10 {
                let run = reader.input.take_digits();
                push(run);
                reader.excess += run.count;
                count = run.count as i64;
            }
            while let Some(value) = take_digit(reader, base) {
                push(Digits { value, count: 1 });
                count += 1;
            }
            has_digit |= count > 0;
            count
        };
        digits(self);
        let scale = if self.take(Locale::current().decimal_point()) { -digits(self) } else { 0 };
        if !has_digit {
            return None;
        }
        self.accept();
        Some(scale)
    }

    /// The exponent after `letter`, or 0 if there is none.
    fn exponent(&mut self, letter: u8) -> i64 {
        if !self.take(letter) {
            return 0;
        }
        let negative = take_sign(self);
        let mut exponent = 0;
        while let Some(digit) = take_digit(self, 10) {
            // The cap is far beyond any float, even after as many leading zeros as memory can hold.
            exponent = (exponent * 10 + i64::from(digit)).min(1 << 56);
            self.accept();
        }
        if negative { -exponent } else { exponent }
    }
}
