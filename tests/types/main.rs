//! `TStr`, `TString` and their conversions.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod basic_string;
mod borrowed;
mod conversions;
mod cstring;
mod double_byte;
mod errors;
mod lent;
mod long_runs;
mod messages;
mod model;
mod pointers;
mod positions;
mod rust_copies;
mod rust_methods;

use common::in_page;
