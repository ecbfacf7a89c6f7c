//! Reads the first 16 units of a text, before any kernel is dispatched.
//!
//! Most searches and comparisons end there, and a call into AVX2 code would cost more than they do. So
//! the head is read with the vectors that every CPU of the target has, which can be inlined.
//!
//! No load may reach outside a slice. A shorter one is read as four pieces of four units that overlap as
//! far as they must, so its length decides no branch. The lanes then hold some units twice:
//!
//! ```text
//! units   a b c d e f
//! lanes   a b c d  c d e f  c d e f  c d e f
//! ```

use super::bits::{first_bit, lesser};
use super::simd::Simd;
use crate::kernel::Width;

pub(super) const HEAD: usize = 16;
const PIECE: usize = 4;

/// The first index at which a scan of `texts`, side by side, stops, or else the length of the shortest.
/// It is `None` if that is beyond the head.
///
/// `probe` says which lanes stop the scan, and `stops` says the same of single units.
#[inline(always)]
pub(super) fn first_stop<S: Simd, U: Width, const N: usize>(
    simd: S,
    texts: [&[U]; N],
    probe: impl Fn([S::Vector; N]) -> S::Flags,
    stops: impl Fn([U; N]) -> bool,
) -> Option<usize> {
    let mut len = usize::MAX;
    for text in texts {
        len = lesser(len, text.len());
    }
    if len >= HEAD {
        let lanes = flagged(
            simd,
            texts,
            probe,
            #[inline(always)]
            |text| *text.first_chunk().expect("it has a head"),
        );
        return if lanes != 0 { Some(first_bit(lanes)) } else { None };
    }
    if len >= PIECE {
        let lanes = flagged(
            simd,
            texts,
            probe,
            #[inline(always)]
            |text| in_pieces(&text[..len]),
        );
        if lanes == 0 {
            return Some(len);
        }
        let lane = first_bit(lanes);
        return Some(lesser(lane - lane % PIECE, len - PIECE) + lane % PIECE);
    }
    let mut at = 0;
    while at < len
        && !stops(texts.map(
            #[inline(always)]
            |text| text[at],
        ))
    {
        at += 1;
    }
    Some(at)
}

/// One bit for each lane that `probe` flags in the `head`s of the texts.
#[inline(always)]
fn flagged<S: Simd, U: Width, const N: usize>(
    simd: S,
    texts: [&[U]; N],
    probe: impl Fn([S::Vector; N]) -> S::Flags,
    head: impl Fn(&[U]) -> [U; HEAD],
) -> u64 {
    const { assert!(S::BYTES == HEAD) };
    let mut front = [simd.splat(U::NUL); N];
    let mut back = front;
    for index in 0..N {
        let head = head(texts[index]);
        front[index] = simd.load(&head);
        back[index] = simd.load(&head[HEAD - simd.lanes::<U>()..]);
    }
    if U::WIDE {
        simd.bits_of_two::<U>(probe(front), probe(back))
    } else {
        simd.bits::<U>(probe(front))
    }
}

/// The lanes of 4 to 16 units.
#[inline(always)]
fn in_pieces<U: Width>(text: &[U]) -> [U; HEAD] {
    assert!(text.len() >= PIECE);
    let last = text.len() - PIECE;
    let starts = [0, lesser(PIECE, last), lesser(2 * PIECE, last), last];
    // SAFETY: the text has a piece from `last` on, and none starts later. Four of them are a head.
    unsafe {
        let piece = |index: usize| *text.as_ptr().add(starts[index]).cast::<[U; PIECE]>();
        *[piece(0), piece(1), piece(2), piece(3)].as_ptr().cast()
    }
}
