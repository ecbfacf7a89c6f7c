//! A music player's playlist plug-in, ported from the two files in `c/`.

#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

#[cfg(not(feature = "half"))]
mod plugin;
mod track;
#[cfg(not(feature = "std"))]
mod without_std;
