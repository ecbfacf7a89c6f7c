//! Paths, files and directories by name, the environment, error messages and time.

mod calendar;
#[cfg(feature = "std")]
mod environment;
#[cfg(feature = "std")]
mod errno;
#[cfg(feature = "std")]
mod files;
mod messages;
mod path;
mod time;
mod zone;

pub use {calendar::tm, messages::*, path::*, time::*};
#[cfg(feature = "std")]
pub use {environment::*, errno::*, files::*};
