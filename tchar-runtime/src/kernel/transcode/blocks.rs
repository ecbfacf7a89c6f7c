//! Steps over whole blocks of units. They are plain loops of a fixed length, which the compiler
//! turns into the back end's instructions.

use crate::kernel::Width;
use crate::kernel::simd::Simd;

/// The units that one step takes: as many as a `u64` has bits.
const BLOCK: usize = 64;

/// The two questions about a block that the compiler cannot turn into vectors well enough.
pub(super) trait Blocks: Copy {
    fn is_ascii<U: Width>(self, block: &[U; BLOCK]) -> bool;

    /// One bit for each unit that is not ASCII.
    fn non_ascii_bits<U: Width>(self, block: &[U; BLOCK]) -> u64;
}

impl<S: Simd> Blocks for S {
    #[inline(always)]
    fn is_ascii<U: Width>(self, block: &[U; BLOCK]) -> bool {
        let mut union = self.load(block);
        for index in 1..BLOCK / self.lanes::<U>() {
            union = self.or(union, self.load(&block[index * self.lanes::<U>()..]));
        }
        !self.any(non_ascii::<S, U>(self, union))
    }

    #[inline(always)]
    fn non_ascii_bits<U: Width>(self, block: &[U; BLOCK]) -> u64 {
        let mut bits = 0;
        for index in 0..BLOCK / self.lanes::<U>() {
            let start = index * self.lanes::<U>();
            bits |= self.bits::<U>(non_ascii::<S, U>(self, self.load(&block[start..]))) << start;
        }
        bits
    }
}

#[inline(always)]
fn non_ascii<S: Simd, U: Width>(simd: S, vector: S::Vector) -> S::Flags {
    simd.within(vector, U::from(0x80), U::truncate(u32::MAX))
}

/// Stands in for a back end where the CPU has none.
#[derive(Clone, Copy)]
pub(super) struct Plain;

impl Blocks for Plain {
    fn is_ascii<U: Width>(self, block: &[U; BLOCK]) -> bool {
        all_ascii(block)
    }

    fn non_ascii_bits<U: Width>(self, block: &[U; BLOCK]) -> u64 {
        if all_ascii(block) {
            return 0;
        }
        block.iter().rfold(0, |bits, &unit| bits << 1 | u64::from(unit.into() >= 0x80))
    }
}

#[inline(always)]
fn all_ascii<U: Width, const N: usize>(units: &[U; N]) -> bool {
    units.iter().fold(0, |all, &unit| all | unit.into()) < 0x80
}

/// Copies units to the other width by their low bits.
#[inline(always)]
fn recast<From: Width, To: Width, const N: usize>(source: &[From; N], dest: &mut [To; N]) {
    for index in 0..N {
        dest[index] = To::truncate(source[index].into());
    }
}

/// Copies the groups of `N` units that start `source` and pass `is_ascii`, and gives their length.
#[inline(always)]
fn copy_groups<From: Width, To: Width, const N: usize>(
    source: &[From],
    dest: &mut [To],
    is_ascii: impl Fn(&[From; N]) -> bool,
) -> usize {
    let mut done = 0;
    for (group, room) in source.as_chunks().0.iter().zip(dest.as_chunks_mut().0) {
        if !is_ascii(group) {
            break;
        }
        recast(group, room);
        done += N;
    }
    done
}

/// Copies the ASCII that starts `source`, as far as it fits, and gives its length.
#[inline(always)]
pub(super) fn copy_ascii<From: Width, To: Width>(
    blocks: impl Blocks,
    source: &[From],
    dest: &mut [To],
) -> usize {
    let mut done = 0;
    // Most runs amid other text are too short for vectors.
    if source.first_chunk().is_some_and(all_ascii::<From, 8>) {
        done += copy_groups(
            source,
            dest,
            #[inline(always)]
            |block| blocks.is_ascii(block),
        );
        done += copy_groups(&source[done..], &mut dest[done..], all_ascii::<From, 8>);
    }
    done + copy_ascii_by_units(&source[done..], &mut dest[done..])
}

#[inline(always)]
pub(super) fn copy_ascii_by_units<From: Width, To: Width>(
    source: &[From],
    dest: &mut [To],
) -> usize {
    let mut done = 0;
    for (&unit, slot) in source.iter().zip(dest) {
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
pub(super) fn map_units<From: Width, To: Width>(
    blocks: impl Blocks,
    source: &[From],
    dest: &mut [To],
    map: impl Fn(From) -> Option<To>,
) -> usize {
    let mut done = 0;
    'blocks: for (block, room) in source.as_chunks::<BLOCK>().0.iter().zip(dest.as_chunks_mut().0) {
        let mut others = blocks.non_ascii_bits(block);
        if others == 0 {
            recast(block, room);
            done += BLOCK;
            continue;
        }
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
