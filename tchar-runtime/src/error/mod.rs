//! C's error codes as `Error` types, and the error of a conversion.

mod codes;
mod text;

pub use codes::*;
pub use text::{TextError, TextErrorKind};
