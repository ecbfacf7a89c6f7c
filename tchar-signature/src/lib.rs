//! What a Rust signature means to C. Nothing here is public API: depend on `tchar`.
//!
//! `#[tchar]` prints imports, exports and thunks from this model, and `tchar-build` prints the C
//! header from it. Neither interprets a signature by itself, so the two cannot disagree.
//!
//! A signature has C's parameters in C's order. This one
//!
//! ```text
//! fn GetLeaf(path: &TStr, leaf: &mut [TCHAR], #[len(leaf)] _: u32) -> Result<(), HResult>
//! ```
//!
//! becomes a [`Signature`] whose result is a [`Returned::Code`], with these [`Parameter`]s:
//!
//! | Name | `kind` | `inner` | `size` |
//! |---|---|---|---|
//! | `path` | [`Kind::Terminated`] | `TStr` | |
//! | `leaf` | [`Kind::Buffer`] | `TCHAR` | parameter 2, in elements |
//! | `_` | [`Kind::Size`] | `u32` | |

#![forbid(unsafe_code)]
#![allow(missing_docs, reason = "not public API")]

pub mod header;
pub mod marks;
pub mod mode;
pub mod names;
mod parameter;
mod signature;
pub mod types;

pub use parameter::{Kind, Link, Measure, Parameter};
pub use signature::{Returned, Signature, TEXT_AS_RESULT};
