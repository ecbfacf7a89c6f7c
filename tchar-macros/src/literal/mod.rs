//! `text!`, `text_buf!` and `include_text!`.

mod active;
mod constants;
mod decode;
mod encode;
mod escapes;
mod expand;
mod include;
mod parse;

pub use active::Late;
pub use expand::{buffer, checked_text, text, unit_literal, unit_of};
pub use include::include;
pub use parse::{Content, TEXT_MACROS, Written};
