//! The vector trait, and one implementation of it for each instruction set.

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[cfg(target_feature = "sse2")]
mod x86;

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub(crate) use neon::Neon;
#[cfg(target_feature = "sse2")]
pub(crate) use x86::{Avx2, Avx512, Sse2, arch};

use crate::kernel::Width;

/// A value at any address. It does what `read_unaligned` does, which is slow without optimisation.
#[repr(C, packed)]
struct Unaligned<T>(T);

/// An instruction set. A value proves that the CPU has it, which makes the methods safe.
///
/// A vector has no width of its own: `U` says whether its lanes are bytes or UTF-16 units.
pub(crate) trait Simd: Copy {
    /// The size of a vector: at most 64, so that a `u64` has a bit for every lane.
    const BYTES: usize;

    /// `BYTES` bytes of any value.
    type Vector: Copy;
    /// A yes or no for each lane.
    type Flags: Copy;

    /// # Safety
    ///
    /// `BYTES` bytes are readable at `source`, which need not be aligned.
    #[inline(always)]
    unsafe fn read(self, source: *const u8) -> Self::Vector {
        // SAFETY: the caller vouches for the bytes, and any bits are a valid vector.
        unsafe { (*(source as *const Unaligned<Self::Vector>)).0 }
    }

    /// # Safety
    ///
    /// `BYTES` bytes are writable at `dest`, which need not be aligned.
    #[inline(always)]
    unsafe fn write(self, dest: *mut u8, vector: Self::Vector) {
        // SAFETY: the caller vouches for the bytes.
        unsafe { (*(dest as *mut Unaligned<Self::Vector>)).0 = vector }
    }

    /// Fewer units than a vector holds, and NULs after them.
    fn load_short<U: Width>(self, units: &[U]) -> Self::Vector;

    fn splat<U: Width>(self, unit: U) -> Self::Vector;
    fn or(self, left: Self::Vector, right: Self::Vector) -> Self::Vector;
    fn xor(self, left: Self::Vector, right: Self::Vector) -> Self::Vector;
    /// The lesser of each two lanes.
    fn min<U: Width>(self, left: Self::Vector, right: Self::Vector) -> Self::Vector;

    fn equal<U: Width>(self, left: Self::Vector, right: Self::Vector) -> Self::Flags;
    fn differ<U: Width>(self, left: Self::Vector, right: Self::Vector) -> Self::Flags;
    /// The lanes from `first` to `last`. The range may wrap around, past the largest unit to NUL.
    fn within<U: Width>(self, vector: Self::Vector, first: U, last: U) -> Self::Flags;

    /// The flagged lanes of `vector`, and zeros in the others.
    fn keep<U: Width>(self, vector: Self::Vector, flags: Self::Flags) -> Self::Vector;

    fn either(self, left: Self::Flags, right: Self::Flags) -> Self::Flags;
    fn both(self, left: Self::Flags, right: Self::Flags) -> Self::Flags;
    fn except(self, flags: Self::Flags, excluded: Self::Flags) -> Self::Flags;

    /// Whether a lane is flagged. It is cheaper than [`bits`](Self::bits).
    fn any(self, flags: Self::Flags) -> bool;
    /// One bit for each lane, the first lane lowest.
    fn bits<U: Width>(self, flags: Self::Flags) -> u64;

    /// The [`bits`](Self::bits) of two vectors in a row, which have at most 64 lanes together.
    #[inline(always)]
    fn bits_of_two<U: Width>(self, first: Self::Flags, second: Self::Flags) -> u64 {
        self.bits::<U>(first) | self.bits::<U>(second).wrapping_shl(self.lanes::<U>() as u32)
    }

    /// Runs `work` in a function of its own, so that the caller does not pay for its setup.
    #[inline(always)]
    fn out_of_line<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    /// The units in a vector.
    #[inline(always)]
    fn lanes<U: Width>(self) -> usize {
        const { Self::BYTES / size_of::<U>() }
    }

    /// The first units. Lanes past the end are NUL, so the end of a slice looks like a terminator.
    #[inline(always)]
    fn load<U: Width>(self, units: &[U]) -> Self::Vector {
        if units.len() >= self.lanes::<U>() {
            // SAFETY: the slice holds a whole vector.
            unsafe { self.read(units.as_ptr().cast()) }
        } else {
            self.load_short(units)
        }
    }

    /// Fills the first lanes of `dest`, which holds at least a vector.
    #[inline(always)]
    fn store<U: Width>(self, dest: &mut [U], vector: Self::Vector) {
        assert!(dest.len() >= self.lanes::<U>());
        // SAFETY: the slice holds a whole vector, and any bits are valid units.
        unsafe { self.write(dest.as_mut_ptr().cast(), vector) }
    }

    /// A vector with all bits set in its first `count` bytes, and none in the others.
    #[inline(always)]
    fn leading_ones(self, count: usize) -> Self::Vector {
        const ONES_THEN_ZEROS: &[[u8; 64]; 2] = &[[0xff; 64], [0; 64]];

        let start = 64 - if count < 64 { count } else { 64 };
        // SAFETY: the array has 64 bytes from any `start` on.
        unsafe { self.read(ONES_THEN_ZEROS.as_ptr().cast::<u8>().wrapping_add(start)) }
    }

    /// The lanes that hold NUL.
    #[inline(always)]
    fn nuls<U: Width>(self, vector: Self::Vector) -> Self::Flags {
        // SAFETY: any bits are a valid vector.
        self.equal::<U>(vector, const { unsafe { core::mem::zeroed() } })
    }

    /// The lanes that hold `unit`.
    #[inline(always)]
    fn holds<U: Width>(self, vector: Self::Vector, unit: U) -> Self::Flags {
        self.equal::<U>(vector, self.splat(unit))
    }
}

#[inline(always)]
fn as_bytes<U: Width>(units: &[U]) -> &[u8] {
    // SAFETY: a unit is `u8` or `u16`, which have no padding.
    unsafe { core::slice::from_raw_parts(units.as_ptr().cast(), size_of_val(units)) }
}
