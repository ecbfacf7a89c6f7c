//! The functions of `sys` for a system that cannot be asked anything, or only through `std` and
//! `malloc`.

#[cfg(not(windows))]
mod errors;
#[cfg(feature = "std")]
mod files;
#[cfg(not(windows))]
mod heaps;
#[cfg(feature = "std")]
mod names;
mod nls;
#[cfg(feature = "std")]
mod process;

pub use self::nls::*;
#[cfg(not(windows))]
pub use self::{errors::*, heaps::*};
#[cfg(feature = "std")]
pub use self::{files::*, names::*, process::*};
