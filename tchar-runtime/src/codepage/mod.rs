//! Code pages: how bytes group into characters, and which characters they are.

mod declared;
mod defaults;
#[rustfmt::skip]
#[path = "generated/directory.rs"]
mod directory;
mod exact;
pub(crate) mod inexact;
mod layout;
#[cfg(feature = "alloc")]
mod owned;
mod page;
mod runs;
#[cfg(windows)]
pub(crate) mod system;
mod table;

pub(crate) use declared::{DECLARED, Declared};
pub(crate) use layout::{DoubleBytes, Layout};
#[cfg(feature = "alloc")]
pub(crate) use owned::{OnLoss, str_to_wide, wide_to_string};
pub use page::{CodePage, UnknownCodePage};
