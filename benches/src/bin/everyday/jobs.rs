//! Checks that both sides of a job agree, times them, and keeps the score.

use std::fmt::Debug;
use std::hint::black_box;

use tchar::runtime::{MAX_PATH, Unit};
use tchar_benches::{Table, Target, duration, geometric_mean, race, timed, wanted};

use crate::inputs::{Buffer, count};

/// The median of so many counts.
const RACES: usize = 5;

pub struct Jobs {
    table: Table,
    ratios: Vec<f64>,
    /// Whether the jobs that follow count in the mean.
    pub is_scored: bool,
}

impl Jobs {
    pub fn new() -> Self {
        let columns = ["Job", "tchar", "Microsoft", "Times as fast"];
        Self { table: Table::new("Everyday jobs", &columns), ratios: Vec::new(), is_scored: true }
    }

    /// A job that only reads. Each side gets the index of an input.
    pub fn reading<T: PartialEq + Debug>(
        &mut self,
        name: &str,
        ours: impl Fn(usize) -> T,
        theirs: impl Fn(usize) -> T,
    ) {
        if !wanted(name) {
            return;
        }
        for at in 0..count() {
            assert_eq!(ours(at), theirs(at), "{name}, input {at}");
        }
        self.passes(name, || each_input(&ours), || each_input(&theirs));
    }

    /// A job that leaves text in a buffer.
    pub fn writing<U: Unit, T: PartialEq + Debug>(
        &mut self,
        name: &str,
        ours: impl Fn(usize, &mut Buffer<U>) -> T,
        theirs: impl Fn(usize, &mut Buffer<U>) -> T,
    ) {
        if !wanted(name) {
            return;
        }
        let [mut our_dest, mut their_dest] = [[U::default(); MAX_PATH]; 2];
        for at in 0..count() {
            assert_eq!(ours(at, &mut our_dest), theirs(at, &mut their_dest), "{name}, input {at}");
            assert_eq!(our_dest, their_dest, "{name}, input {at}");
        }
        self.passes(
            name,
            || each_input(|at| ours(at, black_box(&mut our_dest))),
            || each_input(|at| theirs(at, black_box(&mut their_dest))),
        );
    }

    /// A job whose sides each go through all the inputs in one call.
    pub fn passes(&mut self, name: &str, mut ours: impl FnMut(), mut theirs: impl FnMut()) {
        let mut races = [(); RACES].map(|()| race([timed(&mut ours), timed(&mut theirs)]));
        races.sort_by(|a, b| f64::total_cmp(&(a[1] / a[0]), &(b[1] / b[0])));
        let [ours, theirs] = races[RACES / 2].map(|pass| pass / count() as f64);
        let name = format!("{name}{}", if self.is_scored { "" } else { " (not in the mean)" });
        let ratio = Target::AtLeast(0.95).judge(theirs / ours);
        self.table.row(&[&name, &duration(ours), &duration(theirs), &ratio]);
        self.ratios.extend(self.is_scored.then_some(theirs / ours));
    }

    pub fn print_summary(&mut self) {
        if !self.ratios.is_empty() {
            let name = format!("geometric mean of {}", self.ratios.len());
            let mean = Target::AtLeast(2.8).judge(geometric_mean(&self.ratios));
            self.table.row(&[&name, &"", &"", &mean]);
            self.ratios.sort_by(f64::total_cmp);
            self.table.row(&[
                &"median",
                &"",
                &"",
                &format!("{:.2}", self.ratios[self.ratios.len() / 2]),
            ]);
        }
    }
}

fn each_input<T>(mut job: impl FnMut(usize) -> T) {
    for at in 0..count() {
        black_box(job(at));
    }
}

/// Turns C's pointer into `text` into an index.
pub fn index_in<U>(text: &[U], found: *const U) -> Option<usize> {
    (!found.is_null()).then(|| (found.addr() - text.as_ptr().addr()) / size_of::<U>())
}

/// Puts `text` in `dest` for a job that changes it there, at the same small cost to both sides.
pub fn refilled<'a, U: Unit>(dest: &'a mut Buffer<U>, text: &Buffer<U>) -> &'a mut Buffer<U> {
    for (to, from) in dest.as_chunks_mut::<16>().0.iter_mut().zip(text.as_chunks().0).take(8) {
        *black_box(to) = *from;
    }
    dest
}
