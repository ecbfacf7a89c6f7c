//! `<time.h>`.

mod calendar;
mod fields;
mod format;
mod words;

pub use self::calendar::tm;
pub use self::format::*;
