//! The page and the case rules in force.

mod case;
#[rustfmt::skip]
#[path = "generated/case_runs.rs"]
mod case_runs;
mod case_tables;
mod catalog;
mod current;
mod handle;
mod name;
#[cfg(feature = "std")]
mod setlocale;
mod setmbcp;

pub(crate) use case::{ByteCase, CaseRules, MultibyteCase, WideCase};
pub(crate) use case_tables::{Case, scalar_case};
pub use handle::Locale;
pub use name::UnknownLocale;
#[cfg(feature = "std")]
pub use setlocale::*;
pub use setmbcp::*;
