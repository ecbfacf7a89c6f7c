//! AVX-512 pushes lanes together in one instruction, and its masks take care of both ends.

use super::arch::*;
use crate::kernel::simd::{Avx512, Simd};

/// The lowest `count` bits, or all.
#[inline(always)]
fn low_bits(count: usize) -> u64 {
    if count < 64 { (1 << count) - 1 } else { u64::MAX }
}

/// The bits of `ones` where `selector` has a one, and of `zeros` elsewhere.
#[inline]
#[target_feature(enable = "avx512bw")]
fn select(selector: u8, ones: __m512i, zeros: __m512i) -> __m512i {
    _mm512_ternarylogic_epi32::<0xca>(_mm512_set1_epi8(selector as i8), ones, zeros)
}

/// A vector whose byte `index` is `$byte`.
macro_rules! indices {
    ($simd:ident, |$index:ident| $byte:expr) => {
        $simd.load(
            &const {
                let mut bytes = [0_u8; 64];
                let mut $index = 0_u8;
                while $index < 64 {
                    bytes[$index as usize] = $byte;
                    $index += 1;
                }
                bytes
            },
        )
    };
}

/// Copies the blocks of ASCII that start `bytes`, the short last one too, and gives their length.
#[inline]
#[target_feature(enable = "avx512bw,bmi2")]
fn widen_ascii(simd: Avx512, bytes: &[u8], wide: &mut [u16]) -> usize {
    let widen = |block: &[u8], room: &mut [u16]| {
        let vector = simd.load(block);
        let is_ascii = _mm512_movepi8_mask(vector) == 0;
        if is_ascii {
            simd.store_up_to(room, _mm512_cvtepu8_epi16(_mm512_castsi512_si256(vector)));
            if let Some(room @ [_, ..]) = room.get_mut(32..) {
                simd.store_up_to(
                    room,
                    _mm512_cvtepu8_epi16(_mm512_extracti64x4_epi64::<1>(vector)),
                );
            }
        }
        is_ascii
    };
    let len = bytes.len().min(wide.len());
    let (blocks, last_block) = bytes[..len].as_chunks::<64>();
    let (rooms, last_room) = wide[..len].as_chunks_mut::<64>();
    match blocks.iter().zip(rooms).position(|(block, room)| !widen(block, room)) {
        Some(index) => 64 * index,
        None if widen(last_block, last_room) => len,
        None => 64 * blocks.len(),
    }
}

/// Text that is all ASCII does not pay for the setup of [`decode_mixed`].
#[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi1,bmi2,lzcnt,popcnt")]
pub(super) fn decode(simd: Avx512, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
    match widen_ascii(simd, bytes, wide) {
        ascii if ascii == bytes.len() => (ascii, ascii),
        ascii => decode_mixed(simd, bytes, wide, ascii),
    }
}

/// Decodes the characters that start in each 64 bytes, so that no step waits for the one before.
#[inline(never)]
#[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi1,bmi2,lzcnt,popcnt")]
fn decode_mixed(simd: Avx512, bytes: &[u8], wide: &mut [u16], done: usize) -> (usize, usize) {
    let splat = |byte: u8| _mm512_set1_epi8(byte as i8);
    let at_least = |vector, byte| _mm512_cmpge_epu8_mask(vector, splat(byte));
    let continues = |vector| _mm512_cmplt_epi8_mask(vector, splat(0xc0));

    let mut read = done;
    let mut written = done;
    // The bytes of this step that end the last character of the one before.
    let mut carried = 0_u64;
    loop {
        if bytes[read..]
            .first_chunk::<64>()
            .is_some_and(|block| _mm512_movepi8_mask(simd.load(block)) == 0)
        {
            let ascii = widen_ascii(simd, &bytes[read..], &mut wide[written..]);
            read += ascii;
            written += ascii;
        }

        let rest = &bytes[read..];
        let (first, second, third) = match rest.first_chunk::<66>() {
            Some(window) => (simd.load(window), simd.load(&window[1..]), simd.load(&window[2..])),
            None => {
                let from = |start| simd.load(rest.get(start..).unwrap_or(rest));
                (from(0), from(1), from(2))
            }
        };
        let later = continues(first);
        let leads = at_least(first, 0xc0);
        let long = at_least(first, 0xe0);

        // A character's last two bytes make the low byte of its unit, and its first two the high.
        let last = _mm512_mask_mov_epi8(second, long, third);
        let before_last = _mm512_mask_mov_epi8(first, long, second);
        let low = select(0x3f, last, _mm512_slli_epi16::<6>(before_last));
        let low = _mm512_mask_mov_epi8(first, leads, low);
        let top = _mm512_maskz_mov_epi8(long, _mm512_slli_epi16::<4>(first));
        let high = select(0x0f, _mm512_srli_epi16::<2>(before_last), top);
        let high = _mm512_maskz_mov_epi8(leads, high);

        let range = _mm512_and_si512(high, splat(0xf8));
        let not_three_bytes = _mm512_testn_epi8_mask(range, range)
            | _mm512_cmpeq_epi8_mask(range, splat(0xd8))
            | at_least(first, 0xf0)
            | !continues(third);
        let faults = later & !(leads << 1 | long << 2 | carried)
            | leads & !(at_least(first, 0xc2) & continues(second))
            | long & not_three_bytes
            | !low_bits(rest.len());

        let starts = !later & !faults & faults.wrapping_sub(1);
        let count = starts.count_ones() as usize;
        let Some(room) = wide[written..].get_mut(..count) else {
            return (read + carried.count_ones() as usize, written);
        };
        let low = _mm512_maskz_compress_epi8(starts, low);
        let high = _mm512_maskz_compress_epi8(starts, high);
        simd.store_up_to(
            room,
            _mm512_permutex2var_epi8(low, indices!(simd, |i| i / 2 + i % 2 * 64), high),
        );
        if let Some(room @ [_, ..]) = room.get_mut(32..) {
            simd.store_up_to(
                room,
                _mm512_permutex2var_epi8(low, indices!(simd, |i| 32 + i / 2 + i % 2 * 64), high),
            );
        }
        written += count;
        if faults != 0 {
            return (read + faults.trailing_zeros() as usize, written);
        }
        read += 64;
        carried = leads >> 63 | long >> 62;
    }
}

/// Encodes 16 units a step, each in a lane of four bytes.
#[target_feature(enable = "avx512bw,avx512vl,avx512vbmi,avx512vbmi2,bmi1,bmi2,lzcnt,popcnt")]
pub(super) fn encode(simd: Avx512, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
    let mut read = 0;
    let mut written = 0;
    loop {
        while let Some(block) = wide[read..].first_chunk::<64>()
            && let Some(room) = bytes[written..].first_chunk_mut::<64>()
            && let front = simd.load(block)
            && let back = simd.load(&block[32..])
            && _mm512_test_epi16_mask(_mm512_or_si512(front, back), _mm512_set1_epi16(!0x7f)) == 0
        {
            simd.store_up_to(
                room,
                _mm512_permutex2var_epi8(front, indices!(simd, |i| 2 * i), back),
            );
            read += 64;
            written += 64;
        }

        for _ in 0..4 {
            let rest = &wide[read..];
            let units =
                rest.first_chunk::<16>().map_or_else(|| simd.load(rest), |block| simd.load(block));
            let units = _mm512_cvtepu16_epi32(_mm512_castsi512_si256(units));
            let (encoded, used) = encode_lanes(units);

            let range = _mm512_and_si512(units, _mm512_set1_epi32(0xf800));
            let surrogates = _mm512_cmpeq_epi32_mask(range, _mm512_set1_epi32(0xd800));
            let is_last = surrogates != 0 || rest.len() <= 16;
            let count =
                if is_last { rest.len().min(surrogates.trailing_zeros() as usize) } else { 16 };
            let used = if is_last { used & low_bits(4 * count) } else { used };

            let len = used.count_ones() as usize;
            let Some(room) = bytes[written..].get_mut(..len) else { return (read, written) };
            simd.store_up_to(room, _mm512_maskz_compress_epi8(used, encoded));
            written += len;
            if is_last {
                return (read + count, written);
            }
            read += 16;
        }
    }
}

/// Each unit's UTF-8, placed so that it ends at the third byte of its lane, and the bytes in use.
#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi")]
fn encode_lanes(units: __m512i) -> (__m512i, u64) {
    let splat = _mm512_set1_epi32;
    let fields = _mm512_multishift_epi64_epi8(_mm512_set1_epi64(0x0020_262c_0000_060c), units);
    let three = _mm512_or_si512(_mm512_and_si512(fields, splat(0x3f_3f0f)), splat(0x80_80e0));
    let short = _mm512_cmplt_epu32_mask(units, splat(0x800));
    let two = _mm512_mask_xor_epi32(three, short, three, splat(0x40e0));
    let ascii = _mm512_cmplt_epu32_mask(units, splat(0x80));
    let encoded = _mm512_mask_and_epi32(two, ascii, fields, splat(0x7f_0000));
    (encoded, _mm512_movepi8_mask(encoded) | 0x4444_4444_4444_4444)
}
