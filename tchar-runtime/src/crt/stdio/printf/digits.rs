//! The decimal digits of an integer, for printf and for `_itot` and its kin.

use crate::encoding::Unit;

/// The number of decimal digits, which is 0 for zero.
#[inline]
pub(super) fn decimal_len(value: u64) -> usize {
    // 1233 / 4096 is just under log10(2), so this is the length or one less.
    let estimate = (((u64::BITS - value.leading_zeros()) * 1233) >> 12) as usize;
    estimate + usize::from(value >= POWERS_OF_TEN[estimate])
}

pub(super) static POWERS_OF_TEN: [u64; 20] = {
    let mut powers = [1; 20];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 10;
        exponent += 1;
    }
    powers
};

/// Fills `room` with the last decimal digits of `value`, and returns the digits before those.
#[inline(always)]
pub(crate) fn fill_decimal<U: Unit>(room: &mut [U], mut value: u64) -> u64 {
    let (odd, pairs) = room.as_rchunks_mut::<2>();
    for pair in pairs.iter_mut().rev() {
        *pair = PAIRS[(value % 100) as usize].map(U::from);
        value /= 100;
    }
    if let [first] = odd {
        *first = (b'0' + (value % 10) as u8).into();
        value /= 10;
    }
    value
}

static PAIRS: [[u8; 2]; 100] = {
    let mut pairs = [[0; 2]; 100];
    let mut value = 0;
    while value < 100 {
        pairs[value as usize] = [b'0' + value / 10, b'0' + value % 10];
        value += 1;
    }
    pairs
};

/// Prints a number, padded with zeros to `width`, and gives its length. The rest of `window` keeps
/// its units. Nothing here branches on the number, whose length no CPU can predict.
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
