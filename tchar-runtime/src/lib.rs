//! The concrete routines behind the [`tchar`](https://docs.rs/tchar) crate: `strlen`, `_mbslen`,
//! `wcslen`, `StringCchCatA`, `StringCchCatW` and the rest, all three families in every build.
//!
//! Depend on `tchar`, which has all of this as `tchar::runtime` and adds the macros.

#![no_std]
#![allow(non_snake_case, non_camel_case_types, clippy::upper_case_acronyms, reason = "C's names")]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod entry_points;

// What the routines stand on.
mod charset;
mod codepage;
mod error;
mod kernel;
mod locale;
mod properties;
mod text;
mod unit;

// The routines, by job.
mod convert;
#[cfg(feature = "alloc")]
mod cstring;
mod ctype;
mod format;
mod interop;
mod number;
mod scan;
mod search;
#[cfg(feature = "std")]
mod stream;
mod strings;
mod strsafe;
mod system;
mod win32;

pub use self::{
    codepage::*, convert::*, ctype::*, error::*, format::*, interop::*, locale::*, number::*,
    scan::*, search::*, strings::*, strsafe::*, system::*, text::*, unit::Unit, win32::*,
};
#[cfg(feature = "alloc")]
pub use cstring::*;
#[cfg(feature = "std")]
pub use stream::*;

#[doc(hidden)]
#[path = "expansion/mod.rs"]
pub mod __private;
