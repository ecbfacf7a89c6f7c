//! Copies text, of a known length or while looking for its end.

use super::bits::{first_bit, lesser};
use super::pass::Pass;
use super::plain;
use super::scan::first_zero_in_pass;
use super::simd::Simd;
use super::window::WIDEST;
use crate::kernel::Width;

dispatch! {
    /// Copies the text, or as much as fills `dest`, and returns the units copied. It writes
    /// nothing after them, not even a terminator.
    pub(crate) fn copy<U: Width>(dest: &mut [U], source: &[U]) -> usize
        = copy_on up to 32 bytes, else plain::copy(dest, source);
}

/// Copies all of `source` to the start of `dest`, which has room for it.
///
/// `memcpy` branches on the length in ways that the CPU cannot predict for short strings. This takes
/// one branch for all of 4 to 15 units, as most words are, and one for 16 to 64, as most paths are.
#[inline]
pub(crate) fn copy_units<U: Width>(dest: &mut [U], source: &[U]) {
    let dest = &mut dest[..source.len()];
    match source.len() {
        16..=64 => in_four_pieces::<U, 16>(dest, source),
        4..16 => in_four_pieces::<U, 4>(dest, source),
        1..4 => in_four_pieces::<U, 1>(dest, source),
        0 => {}
        _ => dest.copy_from_slice(source),
    }
}

/// Copies from `N` to `4 * N` units, by pieces that overlap as far as they must.
#[inline(always)]
fn in_four_pieces<U: Width, const N: usize>(dest: &mut [U], source: &[U]) {
    assert!(source.len() >= N && dest.len() == source.len());
    let last = source.len() - N;
    // SAFETY: both slices have `N` units from `last` on, and no piece starts after `last`.
    unsafe {
        copy_piece::<U, N>(dest, source, 0);
        copy_piece::<U, N>(dest, source, lesser(N, last));
        copy_piece::<U, N>(dest, source, lesser(2 * N, last));
        copy_piece::<U, N>(dest, source, last);
    }
}

/// # Safety
///
/// Both slices have `N` units from `at` on.
#[inline(always)]
unsafe fn copy_piece<U: Width, const N: usize>(dest: &mut [U], source: &[U], at: usize) {
    // SAFETY: the caller vouches for the units.
    unsafe { *dest.as_mut_ptr().add(at).cast() = *source.as_ptr().add(at).cast::<[U; N]>() }
}

#[inline(always)]
fn copy_on<S: Simd, U: Width>(simd: S, dest: &mut [U], source: &[U]) -> usize {
    let limit = lesser(dest.len(), source.len());
    let glance = first_zero_in_pass(
        simd,
        Pass::Glance(WIDEST),
        &source[..limit],
        #[inline(always)]
        |units| units,
    );
    match glance {
        // Here a piece of wide text is one vector, which is worth a copy of the code.
        Some(len @ 16..=64) if U::WIDE => {
            in_four_pieces::<U, 16>(&mut dest[..len], &source[..len]);
            len
        }
        Some(len) => copy_start(dest, source, len),
        None => simd.out_of_line(
            #[inline(always)]
            move || copy_by_vectors(simd, dest, source),
        ),
    }
}

#[inline(always)]
fn copy_by_vectors<S: Simd, U: Width>(simd: S, dest: &mut [U], source: &[U]) -> usize {
    let lanes = simd.lanes::<U>();
    assert!(dest.len() >= lanes && source.len() >= lanes, "the glance takes short slices");
    let last = lesser(dest.len(), source.len()) - lanes;
    let mut at = 0;
    while at < last {
        // SAFETY: both slices have a vector from `last` on, and `at` is before `last`.
        let units = unsafe { simd.read(source.as_ptr().add(at).cast()) };
        if simd.any(simd.nuls::<U>(units)) {
            break;
        }
        // SAFETY: as above, and any bits are valid units.
        unsafe { simd.write(dest.as_mut_ptr().add(at).cast(), units) };
        at += lanes;
    }
    at = lesser(at, last);
    let nuls = simd.bits::<U>(simd.nuls::<U>(simd.load(&source[at..][..lanes])));
    let len = at + lesser(first_bit(nuls), lanes);
    // The glance saw no NUL in the first vector, so one that ends with the text lies within it.
    let ending = len - lanes;
    simd.store(&mut dest[ending..], simd.load(&source[ending..][..lanes]));
    len
}

/// One copy of [`copy_units`] for all back ends.
#[inline(never)]
fn copy_start<U: Width>(dest: &mut [U], source: &[U], len: usize) -> usize {
    copy_units(dest, &source[..len]);
    len
}
