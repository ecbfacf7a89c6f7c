//! What the benchmarks share. Each file in `src/bin` is one benchmark, and prints Markdown.

mod table;
mod timing;

pub use table::{Table, Target, duration, geometric_mean, wanted};
pub use timing::{Contender, race, timed};
