//! Safe imports and exports. Each side is tested against raw functions that stand for C.

#![allow(non_snake_case)]
#![allow(clippy::undocumented_unsafe_blocks, reason = "the calls are C's, and the tests say why")]

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod agreement;
mod allocated;
mod any_text;
mod exports;
mod growing;
mod hidden;
mod imports;
mod lengths;
mod lists;
mod names;
mod odbc;
mod out_text;
mod sizes;
mod strict;
mod thunks;
mod uses;
#[cfg(windows)]
mod windows;

use common::in_page;

const INVALID: i32 = 0x8007_0057_u32 as i32;
const TOO_SMALL: i32 = 0x8007_007a_u32 as i32;
const UNCONVERTIBLE: i32 = 0x8007_0459_u32 as i32;
