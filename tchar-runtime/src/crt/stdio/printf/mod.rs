//! printf in Microsoft's dialect: one engine for both widths, without allocation.
//!
//! A call goes from `routines` (C's names, and their results) through `print` (terminators, and what
//! happens if the output does not fit) to `engine`, which walks the format and writes to an `output`.
//!
//! The helpers that the engine calls from several places have no `#[inline]`. A build for speed inlines
//! them anyway, and one for size would obey the hint.

mod argument;
mod decimal;
mod digits;
mod engine;
mod error;
mod field;
mod float;
mod format;
mod integer;
mod optional;
mod output;
mod print;
mod routines;
mod shortcut;
#[cfg(feature = "alloc")]
mod sink;
mod string;

pub use argument::{FormatArg, Printable, va_list};
pub(crate) use argument::{Scalar, Value, kinds};
pub(crate) use digits::{fill_decimal, write_decimal};
pub use error::{FormatError, FormatErrorKind};
pub(crate) use format::Format;
pub(crate) use print::{Printed, print_terminated, print_unchecked, printed_len};
pub use routines::*;
#[cfg(feature = "std")]
pub(crate) use sink::Sink;
#[cfg(feature = "alloc")]
pub(crate) use sink::{LARGEST_CLAIM, print_to};
pub(crate) use string::encode;
