//! The C runtime's routines that write text: copy, append, set, reverse, case and tokenise.

mod append;
mod case;
mod character;
mod checked;
mod copy;
mod excerpt;
mod fill;
mod reverse;
mod set;
mod tokens;
mod write;

pub use checked::_TRUNCATE;
#[cfg(feature = "std")]
pub(crate) use checked::copy_checked;
pub(crate) use write::*;
pub use {append::*, case::*, character::*, copy::*, reverse::*, set::*, tokens::*};
