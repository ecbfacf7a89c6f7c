//! The spelling of the public API. Programs are written against it, so this file does not change.

#[rustfmt::skip]
mod win32;
