//! Windows' and C's conversions between narrow and wide text.

mod library;
mod output;
pub(crate) mod pages;
mod to_narrow;
mod to_wide;

pub use self::{library::*, pages::*, to_narrow::*, to_wide::*};
