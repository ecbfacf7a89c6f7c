//! Copies text while looking for its end.

use super::scan::first_bit;
use super::simd::Simd;
use crate::unit::Unit;

dispatch! {
    /// Copies the text, or as much as fills `dest`, and returns the units copied. It writes
    /// nothing after them, not even a terminator.
    pub(crate) fn copy<U: Unit>(dest: &mut [U], source: &[U]) -> usize = copy_on;
}

#[inline(always)]
fn copy_on<S: Simd, U: Unit>(simd: S, dest: &mut [U], source: &[U]) -> usize {
    let (limit, lanes) = (dest.len().min(source.len()), simd.lanes::<U>());
    let (dest, source) = (&mut dest[..limit], &source[..limit]);
    let mut len = 0;
    while len < limit {
        let units = simd.load(&source[len..]);
        let terminators = simd.holds(units, U::NUL);
        if limit - len < lanes || simd.any(terminators) {
            len += first_bit(simd.bits::<U>(terminators));
            break;
        }
        simd.store(&mut dest[len..], units);
        len += lanes;
    }
    // `min` changes nothing, but lets the compiler drop the bounds checks.
    let len = len.min(limit);
    match len.checked_sub(lanes) {
        Some(last) => simd.store(&mut dest[last..], simd.load(&source[last..])),
        None => simd.copy_short(&mut dest[..len], &source[..len]),
    }
    len
}
