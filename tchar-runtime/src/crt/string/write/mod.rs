//! The C runtime's routines that write text: copy, append, set, reverse, case and tokenise.

mod append;
mod case;
mod character;
mod checked;
mod copy;
mod excerpt;
mod fill;
mod output;
mod reverse;
mod set;
mod tokens;

pub use append::*;
pub use case::*;
pub use character::*;
pub use checked::_TRUNCATE;
pub(crate) use checked::*;
pub use copy::*;
pub(crate) use output::*;
pub use reverse::*;
pub use set::*;
pub use tokens::*;
