//! Reads text in windows of up to 64 units, with a bit for each unit.

use core::ops::Range;

use super::bits::{before_first, first_bit, lesser};
use super::input::Input;
use super::simd::Simd;

/// The most units in a [`Window`].
pub(super) const WIDEST: usize = u64::BITS as usize;

/// The width for text that is mostly short, or that a scan mostly leaves early.
pub(super) const ONE_VECTOR: usize = 1;

/// How much of its input a scan reads.
#[derive(Clone, Copy)]
pub(super) enum Pass {
    /// One window of this many units, or of a vector if that has more.
    Glance(usize),
    /// All of it, after a glance at this many units gave no answer.
    Whole { glanced: usize },
}

impl Pass {
    /// Where a scan that keeps nothing from window to window can start, in `size` units.
    #[inline(always)]
    pub(super) fn start(self, size: usize) -> usize {
        match self {
            Self::Whole { glanced } if glanced < size => glanced,
            _ => 0,
        }
    }
}

/// Runs `scan` on one window of `WIDTH` units, and on the whole input if that gives no answer.
///
/// Most text fits a window. Its length then decides no branch, which saves more than the vectors
/// after its end cost, and no loop is set up.
#[inline(always)]
pub(super) fn in_two_passes<const WIDTH: usize, S: Simd, T>(
    simd: S,
    scan: impl Fn(Pass) -> Option<T>,
) -> T {
    if const { has_long_vectors::<S>() }
        && let Some(answer) = scan(Pass::Glance(WIDTH))
    {
        return answer;
    }
    simd.apart(
        #[inline(always)]
        move || {
            let glanced = if has_long_vectors::<S>() { WIDTH } else { 0 };
            scan(Pass::Whole { glanced }).expect("the two passes get every window between them")
        },
    )
}

/// Short vectors are for old or small machines and for debug builds, where size matters more.
const fn has_long_vectors<S: Simd>() -> bool {
    S::BYTES >= 32
}

/// One step of a scan, with a bit for each of its units in every set of flags.
pub(super) struct Window<const N: usize> {
    /// The units before the scan's end, or else before the next window.
    pub(super) len: usize,
    /// Where the next window starts. Unlike `len`, it does not wait for the loads.
    pub(super) next: usize,
    /// Whether the scan ends here.
    pub(super) is_last: bool,
    /// The lanes that the probe flagged, among the first `len`.
    pub(super) flags: [u64; N],
}

impl<const N: usize> Window<N> {
    /// The window at `at`, which is 0 or inside the input, or `None` if it is another pass's.
    /// `probe` flags the lanes that end the scan, NULs among them, and `N` other kinds of lane.
    #[inline(always)]
    pub(super) fn read<S: Simd, I: Input<S>>(
        simd: S,
        pass: Pass,
        input: I,
        at: usize,
        probe: impl Fn(I::Vectors) -> (S::Flags, [S::Flags; N]),
    ) -> Option<Self> {
        let size = input.len();
        let lanes = simd.lanes::<I::Unit>();
        let (width, takes_short) = match pass {
            Pass::Glance(_) if at != 0 => return None,
            Pass::Glance(width) => (width, I::IS_OFTEN_SHORT),
            // Saying what the glance has taken spares the code for it.
            Pass::Whole { glanced } if size >= lanes && size <= glanced => return None,
            Pass::Whole { .. } => (WIDEST, !(I::IS_OFTEN_SHORT && has_long_vectors::<S>())),
        };
        if const { has_long_vectors::<S>() } && width > lanes {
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
            let bits = Self::bits::<S, I>(simd, probe(unsafe { input.read(simd, from) }));
            Some(Self::new(bits, at, from..from + lanes, size))
        } else if takes_short {
            Some(Self::new(
                Self::bits::<S, I>(simd, probe(input.load_short(simd))),
                0,
                0..size,
                size,
            ))
        } else {
            None
        }
    }

    /// A window of two halves, each of one or two vectors. They overlap if the input is shorter.
    #[inline(always)]
    fn of_halves<S: Simd, I: Input<S>>(
        simd: S,
        input: I,
        at: usize,
        half: usize,
        probe: impl Fn(I::Vectors) -> (S::Flags, [S::Flags; N]),
    ) -> Self {
        let size = input.len();
        let lanes = simd.lanes::<I::Unit>();
        assert!(size >= half && (half == lanes || half == 2 * lanes));
        let width = lesser(2 * half, size);
        let from = lesser(at, size - width);
        let mut stops = 0;
        let mut flags = [0; N];
        for lane in [0, width - half] {
            // SAFETY: the input has `half` units from `from + lane` on.
            let first = probe(unsafe { input.read(simd, from + lane) });
            let bits = if half == lanes {
                Self::bits::<S, I>(simd, first)
            } else {
                // SAFETY: as above.
                let second = probe(unsafe { input.read(simd, from + lane + lanes) });
                let mut others = [0; N];
                for (kind, bits) in others.iter_mut().enumerate() {
                    *bits = simd.bits_of_two::<I::Unit>(first.1[kind], second.1[kind]);
                }
                (simd.bits_of_two::<I::Unit>(first.0, second.0), others)
            };
            stops |= bits.0 << lane;
            flags.iter_mut().zip(bits.1).for_each(|(flags, bits)| *flags |= bits << lane);
        }
        Self::new((stops, flags), at, from..from + width, size)
    }

    #[inline(always)]
    fn bits<S: Simd, I: Input<S>>(
        simd: S,
        (stops, others): (S::Flags, [S::Flags; N]),
    ) -> (u64, [u64; N]) {
        let mut flags = [0; N];
        let mut kind = 0;
        while kind < N {
            flags[kind] = simd.bits::<I::Unit>(others[kind]);
            kind += 1;
        }
        (simd.bits::<I::Unit>(stops), flags)
    }

    /// The last window of an input ends with it, so what was `read` may start before `at`.
    #[inline(always)]
    fn new(
        (stops, mut flags): (u64, [u64; N]),
        at: usize,
        read: Range<usize>,
        size: usize,
    ) -> Self {
        let stops = stops >> (at - read.start);
        let mut kind = 0;
        while kind < N {
            flags[kind] = flags[kind] >> (at - read.start) & before_first(stops);
            kind += 1;
        }
        let len = if stops != 0 { first_bit(stops) } else { read.end - at };
        Self { len, next: read.end, is_last: stops != 0 || read.end == size, flags }
    }
}
