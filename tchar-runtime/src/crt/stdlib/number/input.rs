//! Text that is read one unit at a time, so that `strtol` on a string and `scanf` on a stream share
//! one parser.

use crate::crt::ctype::is_space;
use crate::encoding::{Locale, Unit};
use crate::text::Source;

/// A string or a stream, with one unit of lookahead.
pub(crate) trait Input<U: Unit> {
    /// The next unit, which stays unread, or `None` at the end.
    fn peek(&mut self) -> Option<U>;

    /// Consumes the unit that [`peek`](Self::peek) gave.
    fn advance(&mut self);

    /// As [`peek`](Self::peek), but the end reads as a NUL. That saves a test where the caller only
    /// looks for some other unit.
    #[inline]
    fn peek_or_nul(&mut self) -> U {
        self.peek().unwrap_or(U::NUL)
    }

    /// Consumes up to eight ASCII digits, if the input can do that in one step.
    #[inline]
    fn take_digits(&mut self) -> Digits {
        Digits { value: 0, count: 0 }
    }
}

/// Some digits in a row.
#[derive(Clone, Copy)]
pub(crate) struct Digits {
    pub(super) value: u32,
    pub(crate) count: usize,
}

impl Digits {
    /// The decimal digits that start `units`. All eight units are handled at once, as the bytes of one
    /// `u64`, so nothing branches on how many are digits.
    #[inline(always)]
    fn starting<U: Unit>(units: &[U; 8]) -> Self {
        const EACH_BYTE: u64 = u64::MAX / 0xff;

        // A wide unit beyond a byte becomes 0 or 255, which is one instruction for all eight.
        let saturated = units.map(|unit| (U::widen(unit) as i16).clamp(0, 255) as u8);
        let bytes = u64::from_le_bytes(saturated);
        // A digit becomes its value, and any other byte something above 9.
        let values = bytes ^ (EACH_BYTE * 0x30);
        // Adding 0x76 carries into the top bit of each byte that is above 9.
        let above_nine = (values.wrapping_add(EACH_BYTE * 0x76) | values) & (EACH_BYTE * 0x80);
        let count = above_nine.trailing_zeros() / 8;
        // The shift drops what follows the digits, and puts zeros before them. Each multiplication
        // then joins neighbours: 0 0 0 1 2 3 4 5 becomes 00 01 23 45, then 0001 2345, then 12345.
        let eight = values.unbounded_shl(64 - 8 * count);
        let pairs = (eight.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
        Self { value: (fours.wrapping_mul(10_000 << 32 | 1) >> 32) as u32, count: count as usize }
    }
}

/// A string as input. It is never measured, so the cost of a read does not depend on what follows.
pub(crate) struct TextInput<'a, U> {
    units: &'a [U],
    /// The units consumed.
    pub(crate) read: usize,
}

impl<'a, U: Unit> TextInput<'a, U> {
    #[inline]
    pub(crate) fn new(text: Source<'a, U>) -> Self {
        Self { units: text.units(), read: 0 }
    }
}

impl<U: Unit> Input<U> for TextInput<'_, U> {
    #[inline]
    fn peek(&mut self) -> Option<U> {
        self.units.get(self.read).copied().filter(|&unit| unit != U::NUL)
    }

    #[inline]
    fn advance(&mut self) {
        self.read += 1;
    }

    #[inline]
    fn peek_or_nul(&mut self) -> U {
        self.units.get(self.read).copied().unwrap_or(U::NUL)
    }

    #[inline(always)]
    fn take_digits(&mut self) -> Digits {
        let Some(units) = self.units.get(self.read..).and_then(<[U]>::first_chunk) else {
            return Digits { value: 0, count: 0 };
        };
        let digits = Digits::starting(units);
        self.read += digits.count;
        digits
    }
}

#[inline]
pub(crate) fn skip_spaces<U: Unit>(input: &mut impl Input<U>) {
    // Visible ASCII is never a space, so most numbers start without a look at the locale.
    while let unit = input.peek_or_nul()
        && !matches!(unit.into(), 0x21..0x7f)
        && is_space(unit, Locale::current())
    {
        input.advance();
    }
}

/// Consumes the next unit if it is `wanted`, which is in lower case, in either case.
#[inline]
pub(super) fn take<U: Unit>(input: &mut impl Input<U>, wanted: u8) -> bool {
    let unit = input.peek_or_nul();
    let found = unit == wanted.into() || unit == wanted.to_ascii_uppercase().into();
    if found {
        input.advance();
    }
    found
}

/// Consumes a sign if there is one, and tells whether it was a minus.
#[inline]
pub(super) fn take_sign<U: Unit>(input: &mut impl Input<U>) -> bool {
    !take(input, b'+') && take(input, b'-')
}

/// Consumes the next unit if it is a digit of `base`.
#[inline(always)]
pub(super) fn take_digit<U: Unit>(input: &mut impl Input<U>, base: u32) -> Option<u32> {
    let code: u32 = input.peek_or_nul().into();
    let digit = match DIGIT_VALUES.get(code as usize) {
        Some(&digit) => digit.into(),
        None => foreign_digit_value(code)?,
    };
    if digit >= base {
        return None;
    }
    input.advance();
    Some(digit)
}

/// The value of each byte as a digit of any base up to 36, or `u8::MAX`.
const DIGIT_VALUES: &[u8; 256] = &{
    let mut values = [u8::MAX; 256];
    let mut byte = 0;
    while byte < 0x80 {
        if let Some(digit) = (byte as u8 as char).to_digit(36) {
            values[byte] = digit as u8;
        }
        byte += 1;
    }
    values
};

/// Microsoft's wide routines also read the decimal digits of these scripts.
#[cold]
fn foreign_digit_value(code: u32) -> Option<u32> {
    const ZEROS: [u16; 17] = [
        0x0660, 0x06f0, 0x0966, 0x09e6, 0x0a66, 0x0ae6, 0x0b66, 0x0c66, 0x0ce6, 0x0d66, 0x0e50,
        0x0ed0, 0x0f20, 0x1040, 0x17e0, 0x1810, 0xff10,
    ];
    ZEROS.iter().map(|&zero| code.wrapping_sub(zero.into())).find(|&digit| digit < 10)
}
