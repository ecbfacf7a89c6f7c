//! The whole crate, with each plain name for its `W` form. It goes with `tchar::unicode`.

use tchar::unicode as mode;

// The examples are the same code in both, so only `ansi` runs them.
#[cfg(doctest)]
pub(crate) use crate::ansi::pairs;
#[cfg(not(doctest))]
#[allow(clippy::duplicate_mod, reason = "the one source of both forms")]
#[path = "pairs/mod.rs"]
pub(crate) mod pairs;

pub use self::pairs::*;
#[doc(no_inline)]
pub use crate::{generated::names::*, single::*};
