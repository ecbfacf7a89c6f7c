//! The functions of `sys` for a system that cannot be asked anything, or only through `std`.

#[cfg(feature = "std")]
mod files;
#[cfg(feature = "std")]
mod names;
mod nls;
#[cfg(feature = "std")]
mod process;

pub use self::nls::*;
#[cfg(feature = "std")]
pub use self::{files::*, names::*, process::*};
