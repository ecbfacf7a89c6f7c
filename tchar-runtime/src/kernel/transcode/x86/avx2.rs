//! AVX2 pushes lanes together by shuffles from a table, 16 bytes at a time.

use super::arch::*;
use crate::kernel::Width;
use crate::kernel::simd::{Avx2, Simd};
use crate::kernel::transcode::blocks::copy_ascii;

type Shuffles = [[u8; 16]; 256];

/// For each set of eight units, the shuffle that keeps those.
static KEEP_UNITS: Shuffles = shuffles(Lanes::Units);
/// For four lanes of three bytes and a spare, with two bits each that drop the first two bytes.
static KEEP_BYTES: Shuffles = shuffles(Lanes::Characters);

enum Lanes {
    Units,
    Characters,
}

const fn shuffles(lanes: Lanes) -> Shuffles {
    let mut table = [[0; 16]; 256];
    let mut key = 0;
    while key < 256 {
        let mut byte = 0;
        let mut kept = 0;
        while byte < 16 {
            table[key][kept] = byte as u8;
            kept += match (&lanes, byte % 4) {
                (Lanes::Units, _) => key >> (byte / 2) & 1,
                (Lanes::Characters, place @ (0 | 1)) => !key >> (byte / 4 * 2 + place) & 1,
                (Lanes::Characters, place) => (place == 2) as usize,
            };
            byte += 1;
        }
        key += 1;
    }
    table
}

/// The first 16 bytes, which `units` has.
#[inline(always)]
fn load_half<U: Width>(units: &[U]) -> __m128i {
    assert!(size_of_val(units) >= 16);
    // SAFETY: the target has SSE2, and the slice has that many bytes.
    unsafe { _mm_loadu_si128(units.as_ptr().cast()) }
}

/// Fills the first 16 bytes, which `room` has.
#[inline(always)]
fn store_half<U: Width>(room: &mut [U], half: __m128i) {
    assert!(size_of_val(room) >= 16);
    // SAFETY: the target has SSE2, the slice has that many bytes, and any bits are valid units.
    unsafe { _mm_storeu_si128(room.as_mut_ptr().cast(), half) }
}

/// Stores the interleaved `quarters` of a step, each shuffled by its byte of `keys` and placed
/// after the `len_of` units of the one before. Only the first `total` units of `room` change.
#[inline]
#[target_feature(enable = "avx2,popcnt")]
fn store_quarters<U: Width, const N: usize>(
    room: &mut [U; N],
    total: usize,
    [even, odd]: [__m256i; 2],
    (table, keys): (&Shuffles, u32),
    len_of: impl Fn(u8) -> usize,
) {
    let halves = |vector| (_mm256_castsi256_si128(vector), _mm256_extracti128_si256::<1>(vector));
    let (first, third) = halves(even);
    let (second, fourth) = halves(odd);
    // A store is longer than what it has to say, so what follows the text is put back.
    let after = load_half(&room[total..]);
    let mut at = 0;
    for (quarter, key) in [first, second, third, fourth].into_iter().zip(keys.to_le_bytes()) {
        let shuffle = load_half(&table[usize::from(key)]);
        store_half(&mut room[at.min(total)..], _mm_shuffle_epi8(quarter, shuffle));
        at += len_of(key);
    }
    store_half(&mut room[total..], after);
}

/// Decodes the characters that start in each 32 bytes, so that no step waits for the one before.
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
pub(super) fn decode(simd: Avx2, bytes: &[u8], wide: &mut [u16]) -> (usize, usize) {
    let splat = |byte: u8| simd.splat(byte);
    let bits = |flags| _mm256_movemask_epi8(flags).cast_unsigned();
    let only = |mask, vector| _mm256_and_si256(splat(mask), vector);
    let continues = |vector| _mm256_cmpgt_epi8(splat(0xc0), vector);

    let mut read = 0;
    let mut written = 0;
    // The bytes of this step that end the last character of the one before.
    let mut carried = 0_u32;
    while let Some(window) = bytes[read..].first_chunk::<34>()
        && let Some(room) = wide[written..].first_chunk_mut::<40>()
    {
        let first = simd.load(window);
        let second = simd.load(&window[1..]);
        let third = simd.load(&window[2..]);
        if bits(first) == 0 {
            let len = copy_ascii(simd, &bytes[read..], &mut wide[written..]);
            read += len;
            written += len;
            continue;
        }
        let leads = simd.within(first, 0xc0_u8, 0xff);
        let long = simd.within(first, 0xe0_u8, 0xff);

        // A character's last two bytes make the low byte of its unit, and its first two the high.
        let last = _mm256_blendv_epi8(second, third, long);
        let before_last = _mm256_blendv_epi8(first, second, long);
        let low = simd.or(only(0x3f, last), only(0xc0, _mm256_slli_epi16::<6>(before_last)));
        let low = _mm256_blendv_epi8(first, low, leads);
        let top = simd.both(long, only(0xf0, _mm256_slli_epi16::<4>(first)));
        let high = simd.both(leads, simd.or(top, only(0x0f, _mm256_srli_epi16::<2>(before_last))));

        let range = only(0xf8, high);
        let out_of_range = simd.or(simd.holds(range, 0_u8), simd.holds(range, 0xd8_u8));
        let ends_well = simd.both(continues(second), continues(last));
        let is_whole = simd.both(simd.within(first, 0xc2_u8, 0xef), ends_well);
        let bad_leads = simd.or(simd.except(leads, is_whole), simd.both(long, out_of_range));
        let later = bits(continues(first));
        let leads = bits(leads);
        let long = bits(long);
        let faults = later & !(leads << 1 | long << 2 | carried) | bits(bad_leads);

        let starts = !later & !faults & faults.wrapping_sub(1);
        let count = starts.count_ones() as usize;
        let units = [_mm256_unpacklo_epi8(low, high), _mm256_unpackhi_epi8(low, high)];
        store_quarters(room, count, units, (&KEEP_UNITS, starts), |key| key.count_ones() as usize);
        written += count;
        if faults != 0 {
            return (read + faults.trailing_zeros() as usize, written);
        }
        read += 32;
        carried = leads >> 31 | long >> 30;
    }
    (read + carried.count_ones() as usize, written)
}

/// Encodes 16 units a step, each in a lane of four bytes.
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
pub(super) fn encode(simd: Avx2, wide: &[u16], bytes: &mut [u8]) -> (usize, usize) {
    let splat = |unit: u16| simd.splat(unit);
    let bits = |flags| _mm256_movemask_epi8(flags).cast_unsigned();
    let only = |mask, vector| _mm256_and_si256(splat(mask), vector);

    let mut read = 0;
    let mut written = 0;
    while let Some(block) = wide[read..].first_chunk::<16>()
        && let Some(room) = bytes[written..].first_chunk_mut::<64>()
    {
        let units = simd.load(block);
        let ascii = simd.holds(only(0xff80, units), 0_u16);
        if bits(ascii) == u32::MAX {
            let len = copy_ascii(simd, &wide[read..], &mut bytes[written..]);
            read += len;
            written += len;
            continue;
        }
        let range = only(0xf800, units);
        let short = simd.holds(range, 0_u16);

        let fields =
            simd.or(_mm256_srli_epi16::<12>(units), only(0x3f00, _mm256_slli_epi16::<2>(units)));
        let first_two = simd.or(fields, simd.or(splat(0x80e0), only(0x4000, short)));
        let last = _mm256_blendv_epi8(simd.or(only(0x3f, units), splat(0x80)), units, ascii);
        let lanes =
            [_mm256_unpacklo_epi16(first_two, last), _mm256_unpackhi_epi16(first_two, last)];
        let dropped = bits(simd.or(only(0x00ff, short), only(0xff00, ascii)));

        let surrogates = bits(simd.holds(range, 0xd800_u16));
        let count = surrogates.trailing_zeros() as usize / 2;
        let len =
            3 * count - (dropped & !surrogates & surrogates.wrapping_sub(1)).count_ones() as usize;
        store_quarters(room, len, lanes, (&KEEP_BYTES, dropped), |key| {
            12 - key.count_ones() as usize
        });
        written += len;
        if surrogates != 0 {
            return (read + count, written);
        }
        read += 16;
    }
    (read, written)
}
