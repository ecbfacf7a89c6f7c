//! Copying, appending, setting, reversing and tokenising.

use crate::prelude::*;

pub fn run(_suite: &mut Suite) {}
