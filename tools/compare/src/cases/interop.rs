//! Command lines.

use crate::prelude::*;

pub fn run(_suite: &mut Suite) {}
