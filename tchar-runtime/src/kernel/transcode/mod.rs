//! Conversions between encodings, a vector at a time.
//!
//! Each converts until its source ends or is at fault, or the next character does not fit. It
//! returns the units read and written, and changes nothing after those written. A NUL is a
//! character like any other.

mod ascii;
mod blocks;
mod tables;
mod utf8;
#[cfg(target_feature = "sse2")]
mod x86;

#[cfg(test)]
mod tests;

pub(crate) use self::ascii::*;
pub(crate) use self::tables::*;
pub(crate) use self::utf8::*;
