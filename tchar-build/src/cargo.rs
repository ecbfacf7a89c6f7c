//! What Cargo and a build script tell each other.

use std::env;
use std::fmt::Display;
use std::path::Path;

use crate::Error;

pub fn from_cargo(variable: &str) -> Result<String, Error> {
    env::var(variable)
        .map_err(|_| Error(format!("{variable} is not set; call this from a build script")))
}

pub fn is_build_script() -> bool {
    env::var_os("CARGO_CFG_TARGET_OS").is_some()
}

/// Prints a directive, unless this is some other program than a build script.
pub fn tell_cargo(key: &str, value: impl Display) {
    if is_build_script() {
        println!("cargo::{key}={value}");
    }
}

/// Has Cargo run the script again when this file changes, or any in this folder.
pub fn watch_path(path: &Path) {
    tell_cargo("rerun-if-changed", path.display());
}
