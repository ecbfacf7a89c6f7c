//! What the macros and their expansions call. Not public API: it changes with the macros.

#![allow(missing_docs, reason = "not public API")]

mod accepted;
#[cfg(feature = "std")]
pub mod entry;
pub mod format;
pub mod literal;
pub mod scan;
pub mod sizes;
#[cfg(feature = "alloc")]
pub mod thunk;
