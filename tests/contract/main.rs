//! The spelling of the public API. These files change only when the API does, which is never.

#[rustfmt::skip]
mod attribute;
#[rustfmt::skip]
mod strings;
#[rustfmt::skip]
mod two_widths;
