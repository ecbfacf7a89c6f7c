//! The spelling of the public API. Programs are written against it, so these files do not change.

#[rustfmt::skip]
mod attribute;
#[rustfmt::skip]
mod helpers;
#[rustfmt::skip]
mod input;
#[rustfmt::skip]
mod strings;
#[rustfmt::skip]
mod two_widths;
