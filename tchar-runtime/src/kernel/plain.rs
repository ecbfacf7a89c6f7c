//! The commonest kernels as plain loops, for debug builds and for x86 CPUs without AVX2.
//!
//! Without optimisation every step of a vector kernel goes through memory, and is slower than a
//! loop over its units. These avoid iterators and `Ord`, which would be calls.

use super::bits::lesser;
use crate::kernel::Width;

pub(super) fn length<U: Width>(text: &[U]) -> usize {
    first_stop(text, text, 0, U::NUL)
}

pub(super) fn find_or_end<U: Width>(text: &[U], target: U) -> usize {
    first_stop(text, text, 0, target)
}

pub(super) fn mismatch<U: Width>(left: &[U], right: &[U]) -> usize {
    first_stop(left, right, 0, U::NUL)
}

pub(super) fn rfind<U: Width>(text: &[U], target: U) -> Option<usize> {
    let mut found = None;
    let mut at = first_stop(text, text, 0, target);
    while at < text.len() && U::widen(text[at]) != 0 {
        (found, at) = (Some(at), first_stop(text, text, at + 1, target));
    }
    found
}

pub(super) fn copy<U: Width>(dest: &mut [U], source: &[U]) -> usize {
    let len = first_stop(source.split_at(lesser(dest.len(), source.len())).0, source, 0, U::NUL);
    // SAFETY: both slices have `len` units.
    unsafe { dest.as_mut_ptr().copy_from_nonoverlapping(source.as_ptr(), len) };
    len
}

pub(super) fn span<U: Width>(text: &[U], set: &[U]) -> usize {
    run(text, set, true)
}

pub(super) fn span_excluding<U: Width>(text: &[U], set: &[U]) -> usize {
    run(text, set, false)
}

fn run<U: Width>(text: &[U], set: &[U], of_members: bool) -> usize {
    let mut at = 0;
    while at < text.len() && U::widen(text[at]) != 0 {
        let mut place = 0;
        while place < set.len() && U::widen(set[place]) != U::widen(text[at]) {
            place += 1;
        }
        if (place < set.len()) != of_members {
            break;
        }
        at += 1;
    }
    at
}

/// The first index from `at` on at which the texts differ, or either ends or holds `target`.
#[inline(never)]
fn first_stop<U: Width>(left: &[U], right: &[U], mut at: usize, target: U) -> usize {
    let len = lesser(left.len(), right.len());
    let target = U::widen(target);
    #[cfg(all(target_feature = "sse2", not(miri)))]
    {
        at = first_stop_in_vectors(left, right, at, target);
    }
    while at < len {
        let unit = U::widen(left[at]);
        if unit == 0 || unit == target || unit != U::widen(right[at]) {
            break;
        }
        at += 1;
    }
    at
}

/// [`first_stop`], or where fewer than 16 bytes are left. Assembly needs no optimiser.
#[cfg(all(target_feature = "sse2", not(miri)))]
#[inline(always)]
fn first_stop_in_vectors<U: Width>(left: &[U], right: &[U], at: usize, target: u32) -> usize {
    let mut offset = at * size_of::<U>();
    let size = lesser(left.len(), right.len()) * size_of::<U>();
    if offset + 16 > size {
        return at;
    }
    macro_rules! scan {
        ($equal:literal, $one_in_each_lane:literal) => {
            core::arch::asm!(
                "movd {targets}, {word:e}",
                "pshufd {targets}, {targets}, 0",
                "pxor {nuls}, {nuls}",
                "2:",
                "movdqu {units}, [{left} + {offset}]",
                "movdqu {stops}, [{right} + {offset}]",
                // A unit that differs becomes NUL.
                concat!($equal, " {stops}, {units}"),
                "pand {stops}, {units}",
                concat!($equal, " {stops}, {nuls}"),
                concat!($equal, " {units}, {targets}"),
                "por {stops}, {units}",
                "pmovmskb {word:e}, {stops}",
                "bsf {word}, {word}",
                "jnz 3f",
                "add {offset}, 16",
                "cmp {offset}, {last}",
                "jbe 2b",
                "xor {word}, {word}",
                "3:",
                "add {offset}, {word}",
                left = in(reg) left.as_ptr(),
                right = in(reg) right.as_ptr(),
                last = in(reg) size - 16,
                offset = inout(reg) offset,
                word = inout(reg) (target * $one_in_each_lane) as usize => _,
                targets = out(xmm_reg) _,
                nuls = out(xmm_reg) _,
                units = out(xmm_reg) _,
                stops = out(xmm_reg) _,
                options(pure, readonly, nostack),
            )
        };
    }
    // SAFETY: the target has SSE2, and every load ends within `size` bytes, which both slices have.
    unsafe { if U::WIDE { scan!("pcmpeqw", 0x0001_0001) } else { scan!("pcmpeqb", 0x0101_0101) } }
    offset / size_of::<U>()
}
