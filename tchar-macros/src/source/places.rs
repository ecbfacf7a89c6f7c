//! Where the package's files are.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use proc_macro2::Span;

pub fn package_folder() -> Option<PathBuf> {
    env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from)
}

pub fn this_file() -> Option<PathBuf> {
    let file = proc_macro::is_available().then(|| Span::call_site().unwrap().local_file())??;
    std::path::absolute(file).ok()
}

/// `src`, and what is beside the file that is being compiled, if that is elsewhere. Outside the package and at
/// its top that is the file alone, since the folder may be large.
pub fn places() -> impl Iterator<Item = PathBuf> {
    let package = package_folder();
    let sources = package.as_ref().map(|package| package.join("src"));
    let is_in = |file: &Path, folder: &Option<PathBuf>| {
        folder.as_ref().is_some_and(|folder| file.starts_with(folder))
    };
    let beside = this_file().filter(|file| !is_in(file, &sources)).map(|file| {
        let folder = file
            .parent()
            .filter(|&folder| is_in(folder, &package) && Some(folder) != package.as_deref());
        folder.unwrap_or(&file).into()
    });
    sources.into_iter().chain(beside)
}

/// Shows `add` each Rust file at one of those places, with its text.
pub fn read_files(place: &Path, add: &mut dyn FnMut(&Path, &str)) {
    let mut visited = HashSet::new();
    let mut pending = vec![place.to_owned()];
    while let Some(path) = pending.pop() {
        if path.extension().is_some_and(|extension| extension == "rs") {
            add(&path, &fs::read_to_string(&path).unwrap_or_default());
        // A link may lead in a circle.
        } else if path.canonicalize().is_ok_and(|folder| visited.insert(folder)) {
            let Ok(entries) = fs::read_dir(path) else { continue };
            for entry in entries.flatten() {
                pending.push(entry.path());
            }
        }
    }
}
