//! The whole crate, with each plain name for its `A` form. It goes with `tchar::sbcs` and `tchar::mbcs`.

use tchar::mbcs as mode;

#[path = "pairs/mod.rs"]
pub(crate) mod pairs;

pub use self::pairs::*;
#[doc(no_inline)]
pub use crate::{generated::names::*, single::*};
