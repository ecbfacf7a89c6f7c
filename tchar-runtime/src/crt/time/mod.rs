//! `<time.h>`.

mod calendar;
mod fields;
mod format;
#[cfg(feature = "std")]
mod tz;
mod words;

pub use self::calendar::tm;
pub use self::format::*;
