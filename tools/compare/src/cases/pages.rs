//! Code pages, locales, character types and conversions.

use crate::prelude::*;

pub fn run(_suite: &mut Suite) {}
