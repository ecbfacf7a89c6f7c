//! Tells Cargo what the C is made from. Once a script names a variable to watch, Cargo no longer
//! watches any file by itself.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::cargo::watch_path;

/// Watches the folders of the C files, so that a script that lists a folder sees a new file.
pub fn sources(build: &cc::Build, out_dir: &Path) {
    for file in build.get_files() {
        let has_no_output = |folder: &&Path| {
            std::path::absolute(folder)
                .is_ok_and(|folder| !out_dir.starts_with(&folder) && !folder.starts_with(out_dir))
        };
        if !file.starts_with(out_dir) {
            let watched =
                file.parent().filter(|folder| *folder != Path::new(".")).filter(has_no_output);
            watch_path(watched.unwrap_or(file));
        }
    }
}

/// Watches the files that the preprocessor named. One that is missing, or that the script itself
/// writes, would look changed at every build.
pub fn headers(names: &BTreeSet<PathBuf>, out_dir: &Path) {
    let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    // Cargo touches this file as it starts the script.
    let started = modified(&out_dir.with_file_name("invoked.timestamp"));
    let this_run = started.map(|started| started..=SystemTime::now());
    let is_output = |file: &Path| {
        let is_new = |time| this_run.as_ref().is_some_and(|run| run.contains(&time));
        file.starts_with(out_dir) || modified(file).is_some_and(is_new)
    };
    names.iter().filter(|name| name.is_file() && !is_output(name)).for_each(|it| watch_path(it));
}
