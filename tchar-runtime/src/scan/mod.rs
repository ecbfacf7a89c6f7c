//! scanf in Microsoft's dialect: one parser and one engine for both widths, without allocation.

mod engine;
mod pattern;
mod routines;
mod set;
mod target;
mod text;

pub(crate) use engine::scan_from;
pub(crate) use pattern::{Conversion, Pattern};
pub use routines::*;
pub(crate) use target::Target;
pub use target::{ScanArg, Scannable};

pub(crate) use crate::number::Input;

/// What the macros need of the above.
pub(crate) mod for_macros {
    pub use super::pattern::{Conversion, Conversions, Destination};
}
