#![cfg_attr(windows, doc = include_str!("front.md"))]
#![cfg_attr(
    not(windows),
    doc = "Windows' A/W functions for tchar. Off Windows this crate is empty."
)]
#![no_std]
#![cfg(windows)]
#![allow(non_snake_case, non_camel_case_types, clippy::upper_case_acronyms)]
#![allow(clippy::too_many_arguments)]

// Every function here is generic or `#[inline]`. Any other would make a program import its DLL, called or not.

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod support;

pub mod ansi;
#[rustfmt::skip]
mod generated {
    #[cfg(test)]
    mod checks;
    pub mod constants;
    pub mod names;
    pub mod raw;
    pub mod structs;
}
mod single;
pub mod wide;

pub use generated::names::*;
use generated::raw;
pub use single::*;

tchar::match_mode! {
    unicode => { pub use wide::pairs::*; }
    _ => { pub use ansi::pairs::*; }
}

/// Makes the manual's Rust blocks part of the tests.
#[cfg(doctest)]
#[doc = include_str!("../../docs/win32.md")]
mod manual {}
