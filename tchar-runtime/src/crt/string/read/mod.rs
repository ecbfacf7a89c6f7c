//! Routines that only read: length, stepping, search, span and compare.

mod compare;
mod find;
mod length;
mod set;
mod span;
mod step;

pub(crate) use set::{CharacterSet, span_before, span_of, token_between};

pub use self::compare::*;
pub use self::find::*;
pub use self::length::*;
pub use self::span::*;
pub use self::step::*;
