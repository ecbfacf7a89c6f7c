//! Runs a kernel at every length and alignment, beside a naive version of it.

mod backends;
mod guarded;

use core::fmt::Debug;
use std::vec::Vec;

pub(super) use backends::{on_each_backend, run_on};
use fastrand::Rng;
pub(super) use guarded::Guarded;

use super::backend::Backend;
use crate::kernel::Width;

const LONGEST: usize = 300;
const SAMPLES_PER_LENGTH: usize = 4;

/// Checks that `kernel` answers as `naive` does. `sample` makes a text of the given length and a
/// second slice for it: another text, a target or a destination.
///
/// Every sample is tried with both slices against a guard page, at either end. The samples of one
/// length take turns to cover every alignment.
pub(super) fn agrees<U: Width, T: PartialEq + Debug>(
    sample: impl Fn(&mut Rng, usize) -> (Vec<U>, Vec<U>),
    naive: impl Fn(&[U], &[U]) -> T,
    kernel: impl Fn(&[U], &mut [U]) -> T,
) {
    let mut rng = Rng::with_seed(1);
    let mut first = Guarded::new();
    let mut second = Guarded::new();
    for len in 0..=LONGEST {
        for turn in 0..SAMPLES_PER_LENGTH {
            let (text, other) = sample(&mut rng, len);
            let expected = naive(&text, &other);
            let check = |text: &[U], other: &mut [U]| {
                let alignment = text.as_ptr().addr() % 64;
                let answer = kernel(text, other);
                assert_eq!(answer, expected, "at {alignment}: {text:x?} {other:x?}");
            };
            // An empty vector points at no memory at all.
            check(&text, &mut other.clone());
            check(first.at_start(&text, 0), second.at_start(&other, 0));
            check(first.at_end(&text), second.at_end(&other));
            // A short slice near the end of a page is loaded in another way.
            let before_end = first.at_end(&[&text[..], &[U::from(b'~'); 3][..turn]].concat());
            check(&before_end[..text.len()], second.at_end(&other));
            for gap in (turn..vector_bytes() / size_of::<U>()).step_by(SAMPLES_PER_LENGTH) {
                check(first.at_start(&text, gap), second.at_end(&other));
            }
        }
    }
}

fn vector_bytes() -> usize {
    match Backend::current() {
        #[cfg(target_feature = "sse2")]
        Backend::Avx512(_) => 64,
        #[cfg(target_feature = "sse2")]
        Backend::Avx2(_) => 32,
        _ => 16,
    }
}

/// `len` units drawn from `alphabet`.
pub(super) fn drawn<U: Width>(rng: &mut Rng, alphabet: &[u16], len: usize) -> Vec<U> {
    (0..len).map(|_| U::truncate(alphabet[rng.usize(..alphabet.len())].into())).collect()
}

/// Puts `unit` in up to two places of `text`, most often near its end, so that scans run long.
pub(super) fn sprinkle<U: Width>(rng: &mut Rng, text: &mut [U], unit: U) {
    for _ in 0..rng.usize(..3).min(text.len()) {
        let reach = if rng.bool() { text.len() } else { text.len().min(3) };
        text[text.len() - 1 - rng.usize(..reach)] = unit;
    }
}

/// The units before the first NUL.
pub(super) fn content<U: Width>(text: &[U]) -> &[U] {
    text.split(|&unit| unit == U::NUL).next().unwrap_or_default()
}
