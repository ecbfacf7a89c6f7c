//! Reads the repository's files.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;

/// The folder that is compiled once for each width.
pub const PAIRS: &str = "tchar-win32/src/pairs";

pub fn path(from_root: impl AsRef<Path>) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(from_root)
}

pub fn read(file: impl AsRef<Path>) -> Result<String> {
    let text = fs::read_to_string(path(&file));
    let text = text.map_err(|error| format!("{}: {error}", file.as_ref().display()))?;
    Ok(text.replace("\r\n", "\n"))
}

pub fn parse(file: &Path) -> Result<syn::File> {
    Ok(syn::parse_file(&read(file)?).map_err(|error| format!("{}: {error}", file.display()))?)
}

/// The files with `extension` at any depth of `folder`, sorted.
pub fn files(folder: impl AsRef<Path>, extension: &str) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(path(&folder)).into_iter().flatten() {
        let entry = folder.as_ref().join(entry?.file_name());
        if path(&entry).is_dir() {
            found.extend(files(&entry, extension)?);
        } else if entry.extension().is_some_and(|its| its == extension) {
            found.push(entry);
        }
    }
    found.sort();
    Ok(found)
}

/// The lines of a list that are neither blank nor comments.
pub fn entries(list: &str) -> impl Iterator<Item = &str> {
    list.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#'))
}

/// The generic names that `use tchar::*` gives. A row with a hint is a name that it lacks.
pub fn names_of_tchar() -> Result<BTreeSet<String>> {
    let mut names = BTreeSet::new();
    for file in files("tchar-macros/mapping", "txt")? {
        let table = read(file)?;
        let rows = entries(&table).filter(|row| !row.contains("hint:"));
        names.extend(rows.filter_map(|row| row.split_whitespace().next()).map(String::from));
    }
    Ok(names)
}
