//! The literal macros and `#[tchar]`.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod active_page;
mod all_modes;
mod c_lines;
mod fragments;
mod lints;
mod literals;
mod look_alikes;
mod names;
mod pairs;
mod scope;
mod sizes;
mod thunks;
