//! UTF-8. A back end's fast steps and the plain loops take turns: each takes what stopped the other.

use super::blocks::{Blocks, Plain, copy_ascii};

dispatch! {
    /// Converts from UTF-8 to UTF-16.
    pub(crate) fn decode_utf8(bytes: &[u8], wide: &mut [u16]) -> (usize, usize)
        = decode_on, else decode_on(Plain, bytes, wide);

    /// Converts from UTF-16 to UTF-8.
    pub(crate) fn encode_utf8(wide: &[u16], bytes: &mut [u8]) -> (usize, usize)
        = encode_on, else encode_on(Plain, wide, bytes);
}

/// Converts as much as a back end can do quickly, which is at least ASCII.
pub(super) trait FastSteps: Blocks {
    #[inline(always)]
    fn decode(self, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
        let len = copy_ascii(self, bytes, wide);
        (len, len)
    }

    #[inline(always)]
    fn encode(self, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
        let len = copy_ascii(self, wide, bytes);
        (len, len)
    }
}

impl FastSteps for Plain {}
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
impl FastSteps for crate::kernel::simd::Neon {}

#[inline(always)]
fn decode_on(steps: impl FastSteps, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
    by_turns(bytes, wide, |bytes, wide| steps.decode(bytes, wide), decode_run)
}

#[inline(always)]
fn encode_on(steps: impl FastSteps, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
    by_turns(wide, bytes, |wide, bytes| steps.encode(wide, bytes), encode_run)
}

/// Lets `fast` go as far as it can and `plain` take what stopped it, until that fails too.
#[inline(always)]
fn by_turns<From, To>(
    source: &[From],
    dest: &mut [To],
    fast: impl Fn(&[From], &mut [To]) -> (usize, usize),
    plain: impl Fn(&[From], &mut [To]) -> (usize, usize),
) -> (usize, usize) {
    let mut read = 0;
    let mut written = 0;
    loop {
        let (more_read, more_written) = fast(&source[read..], &mut dest[written..]);
        read += more_read;
        written += more_written;
        if read == source.len() {
            return (read, written);
        }
        let (more_read, more_written) = plain(&source[read..], &mut dest[written..]);
        read += more_read;
        written += more_written;
        if more_read == 0 || read == source.len() {
            return (read, written);
        }
    }
}

/// Converts characters of `READ` units to ones of `WRITTEN`, for as long as `convert` takes them.
#[inline(always)]
fn run<From: Copy, To, const READ: usize, const WRITTEN: usize>(
    source: &[From],
    dest: &mut [To],
    convert: impl Fn([From; READ]) -> Option<[To; WRITTEN]>,
) -> (usize, usize) {
    let mut read = 0;
    let mut written = 0;
    while let Some(&character) = source[read..].first_chunk()
        && let Some(room) = dest[written..].first_chunk_mut()
        && let Some(converted) = convert(character)
    {
        *room = converted;
        read += READ;
        written += WRITTEN;
    }
    (read, written)
}

/// Decodes the characters that are as long as the first, which is there.
fn decode_run(bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
    match bytes[0] {
        ..0x80 => run(bytes, wide, |[byte]| byte.is_ascii().then_some([byte.into()])),
        0x80..0xe0 => run(bytes, wide, |pair| {
            let bits = u16::from_be_bytes(pair);
            let unit = bits >> 2 & 0x7c0 | bits & 0x3f;
            (bits & 0xe0c0 == 0xc080 && unit >= 0x80).then_some([unit])
        }),
        0xe0..0xf0 => run(bytes, wide, |[first, second, third]| {
            let [high, middle, low] = [first ^ 0xe0, second ^ 0x80, third ^ 0x80].map(u32::from);
            let unit = high << 12 | middle << 6 | low;
            // A bit for each 0x800 units, clear for those that are too small or are surrogates.
            const ALLOWED: u32 = !(1 | 1 << (0xd800 >> 11));
            ((high << 2 | middle | low) < 0x40 && ALLOWED >> (unit >> 11) & 1 != 0)
                .then_some([unit as u16])
        }),
        0xf0.. => run(bytes, wide, |quad| {
            let bits = u32::from_be_bytes(quad);
            let value =
                bits >> 6 & 0x1c_0000 | bits >> 4 & 0x3_f000 | bits >> 2 & 0xfc0 | bits & 0x3f;
            let offset = value.wrapping_sub(0x1_0000);
            (bits & 0xf8c0_c0c0 == 0xf080_8080 && offset < 0x10_0000)
                .then_some([0xd800 | (offset >> 10) as u16, 0xdc00 | offset as u16 & 0x3ff])
        }),
    }
}

/// Encodes the characters that take as many bytes as the first, which is there.
fn encode_run(wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
    let later = |bits: u32| 0x80 | bits as u8 & 0x3f;
    match wide[0] {
        ..0x80 => run(wide, bytes, |[unit]| (unit < 0x80).then_some([unit as u8])),
        0x80..0x800 => run(wide, bytes, |[unit]| {
            matches!(unit, 0x80..0x800).then_some([0xc0 | (unit >> 6) as u8, later(unit.into())])
        }),
        0xd800..0xe000 => run(wide, bytes, |pair| {
            let [high @ 0xd800..0xdc00, low @ 0xdc00..0xe000] = pair.map(u32::from) else {
                return None;
            };
            let value = 0x1_0000 + ((high & 0x3ff) << 10 | low & 0x3ff);
            Some([0xf0 | (value >> 18) as u8, later(value >> 12), later(value >> 6), later(value)])
        }),
        _ => run(wide, bytes, |[unit]| {
            let value = u32::from(unit);
            matches!(unit, 0x800..0xd800 | 0xe000..).then_some([
                0xe0 | (value >> 12) as u8,
                later(value >> 6),
                later(value),
            ])
        }),
    }
}
