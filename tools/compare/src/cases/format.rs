//! printf. The DLL has one function for each family of routines, which takes options.

mod buffers;
mod call;
mod directives;
mod literals;

use crate::prelude::*;

pub fn run(suite: &mut Suite) {
    directives::run(suite);
    literals::run(suite);
    buffers::run(suite);
}
