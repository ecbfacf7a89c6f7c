//! The page and the case rules in force.

mod case;
#[rustfmt::skip]
#[path = "generated/case_runs.rs"]
mod case_runs;
mod case_tables;
pub(crate) mod catalog;
pub(crate) mod current;
pub(crate) mod handle;
pub(crate) mod name;

pub(crate) use case::{ByteCase, CaseRules, MultibyteCase, WideCase};
pub(crate) use case_tables::{Case, scalar_case};
pub use handle::Locale;
pub use name::UnknownLocale;
