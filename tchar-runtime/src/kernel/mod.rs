//! Vector scans over units. Text ends at its first NUL or at the end of its slice, and no scan
//! reads outside the slice. A masked load or store is aimed only at the slice's own pages.
//!
//! Each kernel is written once for all vectors, against [`simd::Simd`], and once as a plain loop.
//! `dispatch!` runs the best form that the CPU has. Searches and comparisons read the [`head`] first.

#![cfg_attr(
    not(any(
        target_feature = "sse2",
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    )),
    allow(dead_code, reason = "this target runs only the plain loops")
)]

#[macro_use]
mod backend;
mod simd;

mod bits;
mod case;
mod compare;
mod copy;
mod double_byte;
mod find;
mod head;
mod input;
mod near_start;
mod pass;
mod plain;
mod pointer;
mod scan;
mod set;
mod substring;
pub(crate) mod transcode;
mod two_way;
mod utf8;
mod width;
mod window;

#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;

pub(crate) use self::case::*;
pub(crate) use self::compare::*;
pub(crate) use self::copy::*;
pub(crate) use self::double_byte::*;
pub(crate) use self::find::*;
pub(crate) use self::pointer::*;
pub(crate) use self::set::*;
pub(crate) use self::substring::*;
pub(crate) use self::utf8::*;
pub(crate) use self::width::*;
