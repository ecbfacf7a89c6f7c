//! Changes the case of ASCII.

use super::bits::{first_bit, lesser};
use super::simd::Simd;
use crate::kernel::Width;

dispatch! {
    /// Gives the other case to the 26 letters from `first_letter` on, in the ASCII that starts the
    /// text. It returns the length of that ASCII.
    pub(crate) fn flip_ascii_case<U: Width>(text: &mut [U], first_letter: u8) -> usize
        = flip_on up to 32 bytes, else flip_by_units(text, first_letter);
}

const CASE_BIT: u32 = 0x20;

#[inline(always)]
fn flip_on<S: Simd, U: Width>(simd: S, text: &mut [U], first_letter: u8) -> usize {
    let first = U::from(first_letter);
    let last = U::from(first_letter + 25);
    let lanes = simd.lanes::<U>();
    let mut at = 0;
    while let Some(block) = text[at..].get_mut(..lanes) {
        let units = simd.load(block);
        let stops = simd.bits::<U>(simd.within(units, U::truncate(0x80), U::NUL));
        let len = lesser(first_bit(stops), lanes);
        let in_ascii = simd.leading_ones(len * size_of::<U>());
        let case_bits = simd.min::<U>(in_ascii, simd.splat(U::truncate(CASE_BIT)));
        simd.store(
            block,
            simd.xor(units, simd.keep::<U>(case_bits, simd.within(units, first, last))),
        );
        if stops != 0 {
            return at + len;
        }
        at += lanes;
    }
    at + flip_by_units(&mut text[at..], first_letter)
}

#[inline(always)]
fn flip_by_units<U: Width>(text: &mut [U], first_letter: u8) -> usize {
    let letters = U::from(first_letter)..=U::from(first_letter + 25);
    let mut at = 0;
    while let Some(unit) = text.get_mut(at)
        && let code @ 1..0x80 = U::widen(*unit)
    {
        *unit = U::truncate(code ^ if letters.contains(unit) { CASE_BIT } else { 0 });
        at += 1;
    }
    at
}
