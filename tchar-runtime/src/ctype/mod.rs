//! Character classes and the case of one character.

mod bytes;
mod case;
mod class;
mod japanese;
mod predicates;

pub use self::{bytes::*, case::*, japanese::*, predicates::*};
pub(crate) use class::is_space;
