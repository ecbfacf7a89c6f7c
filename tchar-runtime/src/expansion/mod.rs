//! What the macros and their expansions call. Not public API: it changes with the macros.

pub mod format;
pub mod scan;
