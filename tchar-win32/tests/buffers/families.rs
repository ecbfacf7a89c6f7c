//! The tests that are compiled once for each width, and the names that they start with.

mod certificates;
mod controls;
mod conventions;
mod dialogs;
mod environment;
mod files;
mod inputs;
mod locale;
mod paths;
mod profile;
mod registry;
mod resources;
mod shell;
#[path = "../common/width.rs"]
mod width;
mod windows;

use self::conventions::*;
use self::width::*;
use super::form::{self, *};
use super::mode::{self, *};
use crate::common::*;
use crate::fence::*;
