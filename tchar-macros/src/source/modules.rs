//! The names of the package's `#[tchar(all)]` modules.
//!
//! In an item that has a mode of its own, `paths::leaf` should be that mode's. But an attribute sees only its
//! item, and Rust has no path that means "`paths::mbcs`, if there is one". So the package's files are searched.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use proc_macro2::Span;

use super::{lex, package_folder};

/// An editor keeps the macros loaded while the files change.
const STAYS_TRUE: Duration = Duration::from_secs(5);

/// Those under `src`, and those under the folder of the file that is being compiled, if that is elsewhere in
/// the package.
pub fn modules_of_all_modes() -> BTreeSet<String> {
    let Some(package) = package_folder() else { return BTreeSet::new() };
    let sources = package.join("src");
    let mut names = remembered(&sources);
    let file = proc_macro::is_available().then(|| Span::call_site().unwrap().local_file());
    let file = file.flatten().and_then(|file| std::path::absolute(file).ok());
    if let Some(file) =
        file.filter(|file| file.starts_with(&package) && !file.starts_with(&sources))
    {
        let folder = file.parent().filter(|&folder| folder != package);
        names.extend(remembered(folder.unwrap_or(&file)));
    }
    names
}

fn remembered(path: &Path) -> BTreeSet<String> {
    static KNOWN: Mutex<BTreeMap<PathBuf, (Instant, BTreeSet<String>)>> =
        Mutex::new(BTreeMap::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if known.get(path).is_none_or(|(time, _)| time.elapsed() > STAYS_TRUE) {
        let names = names_at(path);
        known.insert(path.into(), (Instant::now(), names));
    }
    known[path].1.clone()
}

fn names_at(path: &Path) -> BTreeSet<String> {
    if path.extension().is_some_and(|extension| extension == "rs") {
        return names_in(&fs::read_to_string(path).unwrap_or_default(), module_of(path));
    }
    // A link may lead in a circle.
    let entries = fs::read_dir(path).into_iter().flatten().flatten();
    let entries = entries.filter(|entry| !entry.path().is_symlink() || entry.path().is_file());
    entries.flat_map(|entry| names_at(&entry.path())).collect()
}

/// The module that a file is, unless it is a crate's root.
fn module_of(file: &Path) -> Option<&str> {
    match file.file_stem()?.to_str()? {
        "lib" | "main" => None,
        "mod" => file.parent()?.file_name()?.to_str(),
        name => Some(name),
    }
}

/// The file's `own_name` is among them if it says `pub use name::*` for one.
fn names_in(source: &str, own_name: Option<&str>) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    if !source.contains("tchar") || !source.contains("all") {
        return names;
    }
    let tokens = Vec::from_iter(lex(source).into_iter().map(|(text, _)| text));
    for start in 0..tokens.len() {
        let ["tchar", "(", rest @ ..] = &tokens[start..] else { continue };
        let options = rest.split(|&token| token == ")").next().unwrap_or_default();
        let item = rest.iter().position(|&token| matches!(token, "mod" | "fn" | "{" | ";"));
        if let Some(["mod", name, ..]) = item.map(|item| &rest[item..])
            && options.contains(&"all")
        {
            names.insert((*name).into());
            let passes_on = |statement: &[&str]| {
                let path = [*name, ":", ":", "*"];
                matches!(
                    statement.strip_suffix(&path),
                    Some([.., "pub" | ")", "use"] | [.., "pub" | ")", "use", "self", ":", ":"])
                )
            };
            let is_passed_on = tokens.split(|&token| token == ";").any(passes_on);
            names.extend(own_name.filter(|_| is_passed_on).map(String::from));
        }
    }
    names
}

#[cfg(test)]
mod tests {
    use super::names_in;

    #[test]
    fn finds_the_modules_and_a_file_that_passes_one_on() {
        for (source, wanted) in [
            ("#[tchar(all)] /// mod x\n #[cfg(a)] pub(crate) mod paths {}", &["paths"][..]),
            (
                "pub use self::modes::*; #[tchar::tchar(crate = t, all)] mod modes {}",
                &["file", "modes"],
            ),
            ("use modes::*; #[tchar(all)] mod modes {}", &["modes"]),
            ("#[tchar(all)] #[test] fn f() {} mod plain {}", &[]),
            (
                "#[tchar(both(all))] fn f() {} #[tchar(unicode)] mod all {} // #[tchar(all)] mod x",
                &[],
            ),
        ] {
            assert!(names_in(source, Some("file")).iter().eq(wanted), "{source}");
        }
    }
}
