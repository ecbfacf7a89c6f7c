//! What the benchmarks share. Each file in `src/bin` is one benchmark, and prints Markdown.

mod dll;
mod project;
mod table;
mod timing;

pub use dll::{Dll, PRINTF_OPTIONS};
pub use project::{Cost, Project, TCHAR, least_costs, readme_program};
pub use table::{Table, Target, duration, geometric_mean, wanted};
pub use timing::{Contender, race, timed};
