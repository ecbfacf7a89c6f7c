//! The page and the case rules in force.

mod case;
mod current;
mod handle;

pub(crate) use case::{ByteCase, Case, CaseRules, MultibyteCase, WideCase, simple_case};
pub use handle::Locale;
