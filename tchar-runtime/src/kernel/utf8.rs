//! Counts UTF-8 characters.

use super::bits::{before_first, first_bit};
use super::plain;
use super::simd::Simd;

dispatch! {
    /// The characters in the text. A byte that is part of no valid sequence counts as one.
    pub(crate) fn count_utf8(text: &[u8]) -> usize = count_on, else plain::count_utf8(text);
}

#[inline(always)]
fn count_on<S: Simd>(simd: S, mut text: &[u8]) -> usize {
    let mut count = 0;
    loop {
        let bytes = simd.load(text);
        let terminators = simd.bits::<u8>(simd.nuls::<u8>(bytes));
        // A sequence that runs into the next vector is subtracted here, ahead of its bytes.
        count += first_bit(terminators).min(S::BYTES) as isize;
        if simd.any(simd.within(bytes, 0xc2_u8, 0xf4)) {
            count -= continuation_bytes(simd, text, bytes, before_first(terminators)) as isize;
        }
        if terminators != 0 {
            return count as usize;
        }
        text = &text[S::BYTES..];
    }
}

/// The continuation bytes of the valid sequences that start in the `live` lanes of `first`, which
/// is the first vector of `text`.
#[inline(always)]
fn continuation_bytes<S: Simd>(simd: S, text: &[u8], first: S::Vector, live: u64) -> u32 {
    let second = simd.load(&text[text.len().min(1)..]);
    let third = simd.load(&text[text.len().min(2)..]);
    let fourth = simd.load(&text[text.len().min(3)..]);

    // Overlong forms, surrogates and values past U+10FFFF all show in the second byte.
    let below_90 = simd.within(second, 0x80_u8, 0x8f);
    let below_a0 = simd.within(second, 0x80_u8, 0x9f);
    let overlong = simd.either(
        simd.both(simd.holds(first, 0xe0_u8), below_a0),
        simd.both(simd.holds(first, 0xf0_u8), below_90),
    );
    let no_scalar = simd.either(
        simd.except(simd.holds(first, 0xed_u8), below_a0),
        simd.except(simd.holds(first, 0xf4_u8), below_90),
    );

    let has_second = simd.within(second, 0x80_u8, 0xbf);
    let has_second = simd.except(has_second, simd.either(overlong, no_scalar));
    let has_third = simd.both(has_second, simd.within(third, 0x80_u8, 0xbf));
    let has_fourth = simd.both(has_third, simd.within(fourth, 0x80_u8, 0xbf));

    let twos = simd.bits::<u8>(simd.both(has_second, simd.within(first, 0xc2_u8, 0xdf))) & live;
    let threes = simd.bits::<u8>(simd.both(has_third, simd.within(first, 0xe0_u8, 0xef))) & live;
    let fours = simd.bits::<u8>(simd.both(has_fourth, simd.within(first, 0xf0_u8, 0xf4))) & live;
    (twos | fours).count_ones() + 2 * (threes | fours).count_ones()
}
