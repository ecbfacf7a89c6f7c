//! From the caller's units to a stream's bytes.
//!
//! [`output`] finds out what kind of stream a routine was given. A [`Writer`] then converts the text
//! with an [`encoder`], straight into a [`spool`], which hands the bytes to the stream.

mod encoder;
mod exit;
mod output;
mod partial_line;
mod shared;
mod spool;
mod standard;
mod writer;

pub(super) use encoder::as_utf16;
pub(crate) use exit::exit;
pub(super) use output::{Ending, as_file, as_standard, with_output};
pub(super) use partial_line::{show_prompt, show_rusts_prompt};
pub(super) use shared::{Buffering, SharedFile};
pub(super) use standard::Standard;
pub(super) use writer::Writer;
