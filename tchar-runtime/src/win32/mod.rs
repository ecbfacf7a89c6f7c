//! The string helpers of kernel32, user32 and shlwapi.

mod string_type;

pub use self::string_type::*;
pub use crate::properties::flags::*;
