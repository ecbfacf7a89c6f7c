//! What Cargo and a build script tell each other.

use std::env;
use std::path::Path;

use crate::Error;

pub fn from_cargo(variable: &str) -> Result<String, Error> {
    env::var(variable)
        .map_err(|_| Error(format!("{variable} is not set; call this from a build script")))
}

/// Has Cargo run the script again when this file changes, or any in this folder.
pub fn watch_path(path: &Path) {
    println!("cargo::rerun-if-changed={}", path.display());
}
