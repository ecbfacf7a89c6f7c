//! NEON, which every 64-bit ARM CPU has.

use core::arch::aarch64::*;

use super::{Simd, as_bytes};
use crate::kernel::Width;

/// Anyone may make one: this module exists only where the target has NEON.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Neon;

impl Simd for Neon {
    const BYTES: usize = 16;
    type Vector = uint8x16_t;
    type Flags = uint8x16_t;

    #[inline(always)]
    fn load_short<U: Width>(self, units: &[U]) -> uint8x16_t {
        // SAFETY: the array is a whole vector.
        unsafe { self.read(zero_extend(as_bytes(units)).as_ptr()) }
    }
    #[inline(always)]
    fn splat<U: Width>(self, unit: U) -> uint8x16_t {
        // SAFETY: `self` proves NEON.
        unsafe {
            if U::WIDE {
                vreinterpretq_u8_u16(vdupq_n_u16(unit.into() as u16))
            } else {
                vdupq_n_u8(unit.into() as u8)
            }
        }
    }
    #[inline(always)]
    fn or(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves NEON.
        unsafe { vorrq_u8(left, right) }
    }
    #[inline(always)]
    fn xor(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves NEON.
        unsafe { veorq_u8(left, right) }
    }
    #[inline(always)]
    fn min<U: Width>(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves NEON.
        unsafe {
            if U::WIDE {
                vreinterpretq_u8_u16(vminq_u16(
                    vreinterpretq_u16_u8(left),
                    vreinterpretq_u16_u8(right),
                ))
            } else {
                vminq_u8(left, right)
            }
        }
    }
    #[inline(always)]
    fn equal<U: Width>(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves NEON.
        unsafe {
            if U::WIDE {
                vreinterpretq_u8_u16(vceqq_u16(
                    vreinterpretq_u16_u8(left),
                    vreinterpretq_u16_u8(right),
                ))
            } else {
                vceqq_u8(left, right)
            }
        }
    }
    #[inline(always)]
    fn differ<U: Width>(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves NEON.
        unsafe { vmvnq_u8(self.equal::<U>(left, right)) }
    }
    #[inline(always)]
    fn within<U: Width>(self, vector: uint8x16_t, first: U, last: U) -> uint8x16_t {
        let start = self.splat(first);
        let span = self.splat(U::truncate(last.into().wrapping_sub(first.into())));
        // SAFETY: `self` proves NEON.
        unsafe {
            if U::WIDE {
                let offset = vsubq_u16(vreinterpretq_u16_u8(vector), vreinterpretq_u16_u8(start));
                vreinterpretq_u8_u16(vcleq_u16(offset, vreinterpretq_u16_u8(span)))
            } else {
                vcleq_u8(vsubq_u8(vector, start), span)
            }
        }
    }
    #[inline(always)]
    fn keep<U: Width>(self, vector: uint8x16_t, flags: uint8x16_t) -> uint8x16_t {
        self.both(vector, flags)
    }
    #[inline(always)]
    fn either(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        self.or(left, right)
    }
    #[inline(always)]
    fn both(self, left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves NEON.
        unsafe { vandq_u8(left, right) }
    }
    #[inline(always)]
    fn except(self, flags: uint8x16_t, excluded: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves NEON.
        unsafe { vbicq_u8(flags, excluded) }
    }
    #[inline(always)]
    fn any(self, flags: uint8x16_t) -> bool {
        // SAFETY: `self` proves NEON.
        unsafe { vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpmaxq_u8(flags, flags))) != 0 }
    }
    #[inline(always)]
    fn bits<U: Width>(self, flags: uint8x16_t) -> u64 {
        // SAFETY: `self` proves NEON.
        unsafe {
            let weights = vcreate_u8(0x8040_2010_0804_0201);
            let gather = |half| u64::from(vaddv_u8(vand_u8(half, weights)));
            if U::WIDE {
                gather(vmovn_u16(vreinterpretq_u16_u8(flags)))
            } else {
                gather(vget_low_u8(flags)) | gather(vget_high_u8(flags)) << 8
            }
        }
    }
}

/// Fewer than 16 bytes and zeros after them, gathered by two loads that may overlap.
#[inline]
fn zero_extend(bytes: &[u8]) -> [u8; 16] {
    let len = bytes.len();
    let value = if let Some((head, tail)) = bytes.first_chunk().zip(bytes.last_chunk()) {
        let high = u64::from_le_bytes(*tail) >> 8 >> (8 * (15 - len));
        u128::from(u64::from_le_bytes(*head)) | u128::from(high) << 64
    } else if let Some((head, tail)) = bytes.first_chunk().zip(bytes.last_chunk()) {
        let high = u64::from(u32::from_le_bytes(*tail)) << (8 * (len - 4));
        u128::from(u64::from(u32::from_le_bytes(*head)) | high)
    } else {
        short_word(bytes).into()
    };
    value.to_le_bytes()
}

/// Fewer than four bytes as a little-endian word.
#[inline(always)]
fn short_word(bytes: &[u8]) -> u32 {
    // A byte that is read twice lands past the end, and is cleared.
    match bytes.len() {
        0 => 0,
        len => {
            u32::from_le_bytes([bytes[0], bytes[len / 2], bytes[len - 1], 0]) & !(!0 << (8 * len))
        }
    }
}
