//! What the macros and their expansions call. Not public API: it changes with the macros.

#![allow(missing_docs, reason = "not public API")]

mod accepted;
pub mod boundary;
mod choice;
pub mod constant_format;
pub mod constants;
#[cfg(feature = "std")]
pub mod entry;
mod joined;
pub mod literal;
pub mod operands;
pub mod parsed;
#[cfg(feature = "std")]
mod paths;
pub mod pointers;
pub mod printf;
pub mod reading;
pub mod scanf;
pub mod sizes;
#[cfg(feature = "alloc")]
pub mod temporaries;
#[cfg(feature = "alloc")]
pub mod thunk;
