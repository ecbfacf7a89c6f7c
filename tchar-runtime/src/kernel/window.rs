//! Reads text a window at a time, and says what is in each window with one bit for each unit.
//!
//! A scan asks the same questions of every unit: does the text stop here, and is this a unit that I
//! am looking for? Its *probe* answers them for a whole vector. A [`Window`] packs the answers for
//! up to 64 units into integers, first unit lowest, so that the scan can go on with bit arithmetic.
//! Here the probe stops at NULs, and flags backslashes:
//!
//! ```text
//! units   a  \  b  \  c NUL x  \
//! stops   0  0  0  0  0  1  0  0    so `len` is 5, and this is the last window
//! flags   0  1  0  1  0  0  0  0    nothing after the first stop is flagged
//! ```
//!
//! No load may reach outside the input. So where less than a window is left, the loads move back
//! until they end with the input, and the bits of the units that were read again are shifted out.

use core::ops::Range;

use super::bits::{before_first, first_bit, lesser};
use super::input::Input;
use super::pass::{Pass, glances};
use super::simd::Simd;

/// The most units in a [`Window`].
pub(super) const WIDEST: usize = u64::BITS as usize;

/// One step of a scan that looks for `N` kinds of unit.
pub(super) struct Window<const N: usize> {
    /// The units before the first stop, or all of the window's if it has none.
    pub(super) len: usize,
    /// Where the next window starts. Unlike `len`, it is known before the loads are done.
    pub(super) next: usize,
    /// Whether the scan ends here, at a stop or with the input.
    pub(super) is_last: bool,
    /// For each kind, which of the first `len` units are of that kind.
    pub(super) flags: [u64; N],
}

/// What a probe says of one vector: the lanes that stop the scan, which include the NULs, and the
/// lanes of each kind that it looks for.
type Probed<S, const N: usize> = (<S as Simd>::Flags, [<S as Simd>::Flags; N]);

impl<const N: usize> Window<N> {
    /// The window that starts at `at`, which is 0 or inside the input.
    ///
    /// It is `None` if that window is left to the other [`Pass`]:
    ///
    /// | The input | A glance reads | The whole pass reads |
    /// |---|---|---|
    /// | is longer than the glance | the first window | every window |
    /// | fits the glance, and fills a vector | all of it | nothing |
    /// | is one text, shorter than a vector | all of it | nothing, if the back end glances |
    /// | is two texts, shorter than a vector | nothing | all of it |
    #[inline(always)]
    pub(super) fn read<S: Simd, I: Input<S>>(
        simd: S,
        pass: Pass,
        input: I,
        at: usize,
        probe: impl Fn(I::Vectors) -> Probed<S, N>,
    ) -> Option<Self> {
        let size = input.len();
        let lanes = simd.lanes::<I::Unit>();
        let width = match pass {
            Pass::Glance(_) if at != 0 => return None,
            Pass::Glance(width) => width,
            // The glance has finished such an input. Saying so lets the compiler drop the code for it.
            Pass::Whole { glanced } if size >= lanes && size <= glanced => return None,
            Pass::Whole { .. } => WIDEST,
        };
        // A back end that does not glance has short vectors, and reads one of them at a time.
        if const { glances::<S>() } && width > lanes {
            if size >= width / 2 {
                return Some(Self::of_halves(simd, input, at, width / 2, probe));
            }
            if size >= lanes {
                return Some(Self::of_halves(simd, input, at, lanes, probe));
            }
        }
        if size >= lanes {
            let from = lesser(at, size - lanes);
            // SAFETY: the input has a vector from `from` on.
            let bits = Bits::of::<S, I>(simd, probe(unsafe { input.read(simd, from) }));
            return Some(Self::new(bits, at, from..from + lanes, size));
        }
        // Loading less than a vector takes much code, so only one of the passes does it.
        let takes_short = match pass {
            Pass::Glance(_) => I::IS_OFTEN_SHORT,
            Pass::Whole { .. } => !(I::IS_OFTEN_SHORT && glances::<S>()),
        };
        if !takes_short {
            return None;
        }
        let bits = Bits::of::<S, I>(simd, probe(input.load_short(simd)));
        Some(Self::new(bits, 0, 0..size, size))
    }

    /// A window of two halves, each of `half` units, which is one or two vectors. If the input is
    /// shorter than both, the second half moves back and overlaps the first.
    #[inline(always)]
    fn of_halves<S: Simd, I: Input<S>>(
        simd: S,
        input: I,
        at: usize,
        half: usize,
        probe: impl Fn(I::Vectors) -> Probed<S, N>,
    ) -> Self {
        let size = input.len();
        let lanes = simd.lanes::<I::Unit>();
        assert!(size >= half && (half == lanes || half == 2 * lanes));
        let width = lesser(2 * half, size);
        let from = lesser(at, size - width);
        let offset = width - half;
        // SAFETY: the input has `width` units from `from` on, and both halves lie within those.
        let mut bits = unsafe { Bits::read(simd, input, from, half, &probe) };
        // SAFETY: as above.
        let back = unsafe { Bits::read(simd, input, from + offset, half, &probe) };
        bits.stops |= back.stops << offset;
        for kind in 0..N {
            bits.flags[kind] |= back.flags[kind] << offset;
        }
        Self::new(bits, at, from..from + width, size)
    }

    /// The window at `at`, from the `bits` of the units that were `read`, which may start earlier.
    #[inline(always)]
    fn new(bits: Bits<N>, at: usize, read: Range<usize>, size: usize) -> Self {
        let read_again = at - read.start;
        let stops = bits.stops >> read_again;
        let mut flags = bits.flags;
        for kind in &mut flags {
            *kind = *kind >> read_again & before_first(stops);
        }
        let len = if stops != 0 { first_bit(stops) } else { read.end - at };
        Self { len, next: read.end, is_last: stops != 0 || read.end == size, flags }
    }
}

/// A probe's answers, with one bit for each unit.
struct Bits<const N: usize> {
    stops: u64,
    flags: [u64; N],
}

impl<const N: usize> Bits<N> {
    #[inline(always)]
    fn of<S: Simd, I: Input<S>>(simd: S, (stops, kinds): Probed<S, N>) -> Self {
        let mut flags = [0; N];
        for kind in 0..N {
            flags[kind] = simd.bits::<I::Unit>(kinds[kind]);
        }
        Self { stops: simd.bits::<I::Unit>(stops), flags }
    }

    /// Probes the `len` units from `from` on, which are one vector or two.
    ///
    /// # Safety
    ///
    /// The input has `len` units from `from` on, and `len` is the lanes of one vector or of two.
    #[inline(always)]
    unsafe fn read<S: Simd, I: Input<S>>(
        simd: S,
        input: I,
        from: usize,
        len: usize,
        probe: &impl Fn(I::Vectors) -> Probed<S, N>,
    ) -> Self {
        let lanes = simd.lanes::<I::Unit>();
        // SAFETY: the caller vouches for at least one vector.
        let (stops, kinds) = probe(unsafe { input.read(simd, from) });
        if len == lanes {
            return Self::of::<S, I>(simd, (stops, kinds));
        }
        // SAFETY: the caller vouches for the second vector too.
        let (more_stops, more_kinds) = probe(unsafe { input.read(simd, from + lanes) });
        let mut flags = [0; N];
        for kind in 0..N {
            flags[kind] = simd.bits_of_two::<I::Unit>(kinds[kind], more_kinds[kind]);
        }
        Self { stops: simd.bits_of_two::<I::Unit>(stops, more_stops), flags }
    }
}
