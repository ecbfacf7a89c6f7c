//! Timing that holds up on a busy machine: the least of many short samples, taken in turns.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Long enough to dwarf the clock's step, and short enough to fit between two interruptions.
const SAMPLE: Duration = Duration::from_micros(100);
const FEWEST_ROUNDS: usize = 10;

/// Work to be timed. It makes as many calls as it is asked for.
pub struct Contender<'a>(Box<dyn FnMut(u32) -> Duration + 'a>);

/// Prepares `work` for a [`race`]. It should pass its inputs through [`black_box`].
pub fn timed<'a, T>(mut work: impl FnMut() -> T + 'a) -> Contender<'a> {
    Contender(Box::new(move |calls| {
        let start = Instant::now();
        for _ in 0..calls {
            black_box(work());
        }
        start.elapsed()
    }))
}

impl Contender<'_> {
    fn calls_per_sample(&mut self) -> u32 {
        let mut calls = 1;
        while (0..3).any(|_| self.0(calls) < SAMPLE) {
            calls *= 2;
        }
        calls
    }
}

/// The nanoseconds that one call of each contender takes.
pub fn race<const N: usize>(mut contenders: [Contender; N]) -> [f64; N] {
    let budget = budget();
    let calls = contenders.each_mut().map(Contender::calls_per_sample);
    let start = Instant::now();
    let mut rounds = 0;
    let mut best = [f64::INFINITY; N];
    while rounds < FEWEST_ROUNDS || start.elapsed() < budget {
        for ((contender, calls), best) in contenders.iter_mut().zip(calls).zip(&mut best) {
            *best = best.min(contender.0(calls).as_nanos() as f64 / f64::from(calls));
        }
        rounds += 1;
    }
    best
}

/// How long a race lasts: `BENCH_SECONDS`, or half a second.
fn budget() -> Duration {
    let seconds = std::env::var("BENCH_SECONDS").map_or(Ok(0.5), |seconds| seconds.parse());
    Duration::from_secs_f64(seconds.expect("BENCH_SECONDS is a number"))
}
