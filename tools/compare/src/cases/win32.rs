//! The Win32 and shell helpers.

use crate::prelude::*;

pub fn run(_suite: &mut Suite) {}
