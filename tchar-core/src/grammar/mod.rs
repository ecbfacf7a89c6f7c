//! The grammars of printf and scanf formats, in Microsoft's dialect.

mod cursor;
mod error;
pub mod printf;
pub mod scanf;

pub use cursor::Size;
pub use error::{Mistake, SyntaxError};

/// What the macros found in a literal format.
#[derive(Clone, Copy)]
pub enum Parsed {
    /// The text is no literal format, so it is parsed when it is used.
    Nothing,
    Printf {
        directives: &'static [printf::Directive],
        /// Whether any of them prints a character of the format's own width.
        has_characters: bool,
        /// Whether any of them [has the other width](printf::Directive::has_other_width).
        has_other_width: bool,
    },
    Scanf(&'static [scanf::Conversion]),
}

/// What a format is made of.
pub trait Unit: Copy + Eq + From<u8> + Into<u32> {}

impl<U: Copy + Eq + From<u8> + Into<u32>> Unit for U {}
