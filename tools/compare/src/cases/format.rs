//! printf.

use crate::prelude::*;

pub fn run(_suite: &mut Suite) {}
