//! Steps over whole blocks of units. They are plain loops of a fixed length, which the compiler
//! turns into the back end's instructions.

use crate::kernel::simd::Simd;
use crate::unit::Unit;

/// One bit for each unit of `block` that is not ASCII. The block is a whole number of vectors, or
/// less than one.
#[inline(always)]
fn non_ascii<S: Simd, U: Unit>(simd: S, block: &[U]) -> u64 {
    let lanes = simd.lanes::<U>();
    let mut bits = 0;
    for index in 0..block.len().div_ceil(lanes) {
        let vector = simd.load(&block[index * lanes..]);
        let flags = simd.within(vector, U::from(0x80), U::truncate(u32::MAX));
        bits |= simd.bits::<U>(flags) << (index * lanes);
    }
    bits
}

/// Copies units to the other width by their low bits.
#[inline(always)]
fn recast<From: Unit, To: Unit, const N: usize>(source: &[From; N], dest: &mut [To; N]) {
    for index in 0..N {
        dest[index] = To::truncate(source[index].into());
    }
}

/// Copies the blocks of `N` ASCII units that start `source`, and gives their length.
#[inline(always)]
fn ascii_blocks<From: Unit, To: Unit, const N: usize>(source: &[From], dest: &mut [To]) -> usize {
    let mut done = 0;
    for (block, room) in source.as_chunks::<N>().0.iter().zip(dest.as_chunks_mut().0) {
        let union =
            block.iter().fold(From::NUL, |all, &unit| From::truncate(all.into() | unit.into()));
        if union.into() >= 0x80 {
            break;
        }
        recast(block, room);
        done += N;
    }
    done
}

/// Copies the ASCII that starts `source`, as far as it fits, and gives its length.
#[inline(always)]
pub(super) fn copy_ascii<From: Unit, To: Unit>(source: &[From], dest: &mut [To]) -> usize {
    let mut done = ascii_blocks::<_, _, 8>(&source[..source.len().min(8)], dest);
    if done > 0 {
        done += ascii_blocks::<_, _, 32>(&source[done..], &mut dest[done..]);
        done += ascii_blocks::<_, _, 8>(&source[done..], &mut dest[done..]);
    }
    for (&unit, slot) in source[done..].iter().zip(&mut dest[done..]) {
        if unit.into() >= 0x80 {
            break;
        }
        *slot = To::truncate(unit.into());
        done += 1;
    }
    done
}

/// Converts unit for unit: ASCII stays as it is, and `map` is asked about the rest.
///
/// A block is copied as if it were ASCII and then mended, so that scattered accents cost no
/// mispredicted branch each.
#[inline(always)]
pub(super) fn map_units<S: Simd, From: Unit, To: Unit>(
    simd: S,
    source: &[From],
    dest: &mut [To],
    map: impl Fn(From) -> Option<To>,
) -> usize {
    const BLOCK: usize = 64;
    let mut done = 0;
    'blocks: for (block, room) in source.as_chunks::<BLOCK>().0.iter().zip(dest.as_chunks_mut().0) {
        let mut others = non_ascii(simd, block);
        let before: [To; BLOCK] = *room;
        recast(block, room);
        while others != 0 {
            let index = others.trailing_zeros() as usize % BLOCK;
            let Some(unit) = map(block[index]) else {
                *room = before;
                break 'blocks;
            };
            room[index] = unit;
            others &= others - 1;
        }
        done += BLOCK;
    }
    for (&unit, slot) in source[done..].iter().zip(&mut dest[done..]) {
        let Some(unit) = map(unit) else { break };
        *slot = unit;
        done += 1;
    }
    done
}
