//! From a stream's bytes to the caller's units.
//!
//! A stream keeps a [`ReadState`], with its bytes in a [`Lookahead`]. Each call wraps that in a
//! [`Reader`]. There are three ways to read, and each leaves to the next what it cannot do:
//!
//! 1. `ReadState::take_verbatim` takes one unit that needs no conversion. It makes `fgetc` fast.
//! 2. `runs.rs` takes the plain part of a line at once. It makes `fgets` fast.
//! 3. `reader.rs` takes one character of any kind, reads more bytes and reports faults.

mod input;
mod lookahead;
mod reader;
mod runs;
mod state;
mod stdin;

pub use input::InputStream;
pub(super) use input::WithReader;
pub(super) use lookahead::Lookahead;
pub(crate) use reader::LineEnd;
pub(super) use reader::{Pages, Reader};
pub(super) use state::ReadState;
pub(super) use stdin::with_stdin_state;
