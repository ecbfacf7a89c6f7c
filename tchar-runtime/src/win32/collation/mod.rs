//! Linguistic order: by the system on Windows, elsewhere by ICU4X.

mod helpers;
mod runtime;

pub use self::{helpers::*, runtime::*};

#[cfg(all(feature = "collation", not(windows)))]
#[path = "icu.rs"]
mod engine;
#[cfg(all(feature = "alloc", windows))]
#[path = "system.rs"]
mod engine;

#[cfg(any(feature = "collation", all(feature = "alloc", windows)))]
#[path = "available.rs"]
mod order;
#[cfg(not(any(feature = "collation", all(feature = "alloc", windows))))]
#[path = "missing.rs"]
mod order;

pub use order::Collated;

/// Whether letters that differ only in case are equal.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cases {
    Distinct,
    Equal,
}
