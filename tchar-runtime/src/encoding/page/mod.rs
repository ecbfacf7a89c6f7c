//! Code pages as the routines use them: the built-in ones of `tchar-core`, and Windows' own.

mod defaults;
mod handle;
pub(crate) mod inexact;
pub(crate) mod measure;
#[cfg(feature = "alloc")]
mod owned;
mod runs;
mod system;
mod tables;
#[cfg(all(feature = "all-pages", feature = "alloc"))]
mod whole_text;

pub use handle::{CodePage, UnknownCodePage};
#[cfg(feature = "alloc")]
pub(crate) use owned::{OnLoss, str_to_wide, wide_to_string};
pub(crate) use tchar_core::pages::{DECLARED, Declared, DoubleBytes, Layout};
