//! Lengths, searches, comparisons and stepping.

use crate::prelude::*;

pub fn run(_suite: &mut Suite) {}
