//! `text!`, `text_buf!` and `include_text!`.

mod active;
mod decode;
mod encode;
mod escapes;
mod expand;
mod include;
mod parse;

pub use active::Late;
pub use expand::{buffer, checked_text, text};
pub use include::include;
pub use parse::{Content, TEXT_MACROS, Written};
