//! Numbers to and from text.

use crate::prelude::*;

pub fn run(_suite: &mut Suite) {}
