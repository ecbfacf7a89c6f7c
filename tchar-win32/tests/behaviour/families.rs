//! The tests that are compiled once for each width, and the names that they start with.

mod classes;
mod controls;
mod dialogs;
mod drawing;
mod files;
mod key_values;
mod menus;
mod messages;
mod modules;
mod objects;
mod process;
mod registry;
mod settings;
mod shell;
#[path = "../common/width.rs"]
mod width;
mod windows;

use self::width::*;
use super::form::{self, *};
use super::mode::{self, *};
use crate::common::*;

/// `call` gives C's 0, false or null, and `ERROR_INVALID_PARAMETER`.
#[track_caller]
fn assert_refused<T: Default + PartialEq + std::fmt::Debug>(call: impl FnOnce() -> T) {
    assert_eq!(with_error(call), (T::default(), ERROR_INVALID_PARAMETER));
}
