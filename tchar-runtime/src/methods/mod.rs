//! The methods of MFC's and ATL's `CString`, of C++'s `std::basic_string` and of Rust's strings, on
//! `TStr` (those that read) and `TString`.
//!
//! A method that stands for one of `CString`'s has the alias `Mid in CString`. rustdoc's search takes
//! `CString::Mid` for a path, and lets an alias off the match with `CString` only if it has a space
//! in it. `tools/mappings` makes the reference's table of `CString`'s methods from these aliases.

mod buffer;
mod case;
mod edit;
mod ends;
mod format;
mod message;
mod numbers;
mod operators;
mod parts;
mod piece;
mod positions;
mod read;
mod search;
mod sets;
mod split;
mod trim;

pub use buffer::BufferGuard;
pub use format::*;
pub use piece::CharOrText;
