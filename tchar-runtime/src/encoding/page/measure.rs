//! Counting what a conversion would write.

use crate::encoding::Unit;

/// Converts as far as that is exact and fits, and gives the units read and written.
pub(crate) trait Run<From, To>: Fn(&[From], &mut [To]) -> (usize, usize) {}

impl<From, To, F: Fn(&[From], &mut [To]) -> (usize, usize)> Run<From, To> for F {}

/// What `run` would read and write with room for `limit` units, in constant memory.
pub(crate) fn measure<From, To: Unit>(
    source: &[From],
    limit: usize,
    run: impl Run<From, To>,
) -> (usize, usize) {
    Scratch::new().measure(source, limit, run)
}

pub(crate) struct Scratch<U>([U; 512]);

impl<To: Unit> Scratch<To> {
    pub(crate) fn new() -> Self {
        Self([To::NUL; _])
    }

    pub(crate) fn measure<From>(
        &mut self,
        source: &[From],
        limit: usize,
        run: impl Run<From, To>,
    ) -> (usize, usize) {
        let mut read = 0;
        let mut written = 0;
        loop {
            let room = self.0.len().min(limit - written);
            let (more_read, more_written) = run(&source[read..], &mut self.0[..room]);
            read += more_read;
            written += more_written;
            if more_read == 0 || read == source.len() {
                return (read, written);
            }
        }
    }
}
