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

// The layers. Each imports only from those above it, which `.ci/run layers` checks.
mod sys;

mod error;

mod kernel;

mod encoding;

mod text;

#[macro_use]
mod crt;

mod win32;

#[cfg(feature = "alloc")]
mod methods;

mod interop;

#[doc(hidden)]
#[path = "expansion/mod.rs"]
pub mod __private;

pub use self::crt::*;
pub use self::encoding::*;
pub use self::error::*;
pub use self::interop::*;
#[cfg(feature = "alloc")]
pub use self::methods::*;
pub use self::text::*;
pub use self::win32::*;
