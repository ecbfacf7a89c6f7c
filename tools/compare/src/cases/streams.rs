//! Streams, paths, the environment and time.

use crate::prelude::*;

pub fn run(_suite: &mut Suite) {}
