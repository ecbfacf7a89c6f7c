//! Where the path of an import leads.

use super::outline::{Name, Outline, Scope};
use super::{library_name, package_named, win32_crate};

pub struct Glob {
    pub scope: usize,
    /// Its place among the names of that scope.
    pub index: usize,
    pub target: Target,
}

#[derive(Clone)]
pub enum Target {
    Tchar,
    /// That module of the standard library.
    Std(String),
    /// One of the crates of which [`Listed`](super::missing_names::Listed) knows the names.
    Known(String),
    /// Somewhere in the package, unless one of these segments is an enum or stands for another crate's module.
    Package(Vec<String>),
    Unknown,
}

impl Name {
    /// The name and the path, where `a::{self}` counts as `a`.
    pub fn resolved(&self) -> (&str, &[String]) {
        match &self.path[..] {
            [path @ .., last] if last == "self" && self.name == "self" => {
                (path.last().unwrap_or(last), path)
            }
            path => (&self.name, path),
        }
    }
}

pub fn globs(outline: &Outline) -> Vec<Glob> {
    let mut globs = Vec::new();
    for (scope, Scope { names, module, .. }) in outline.scopes.iter().enumerate() {
        for (index, import) in names.iter().enumerate().filter(|(_, import)| import.name == "*") {
            globs.push(Glob { scope, index, target: target(outline, *module, import) });
        }
    }
    globs
}

/// `import` stands in the `module` of that index.
fn target(outline: &Outline, module: usize, import: &Name) -> Target {
    let path = import.resolved().1;
    let mut path = path.strip_suffix(&["*".into()]).unwrap_or(path).to_vec();
    // Imports may lead in a circle.
    for _ in 0..4 {
        let Some(root) = path.first() else { break };
        let scopes = outline.scopes.iter().filter(|scope| scope.module == module);
        let names = scopes.flat_map(|scope| &scope.names).map(Name::resolved);
        let local =
            names.filter(|(name, path)| name == root && *path != std::slice::from_ref(root));
        match Vec::from_iter(local)[..] {
            [] => return of_crate(path),
            [(_, [])] => return Target::Package(path),
            [(_, imported)] => path = [imported, &path[1..]].concat(),
            _ => break,
        }
    }
    Target::Unknown
}

/// `path` starts with no name of the module's own.
fn of_crate(mut path: Vec<String>) -> Target {
    let root = &path[0];
    let area = path.get(1).map_or("", String::as_str);
    match package_named(root).as_deref().unwrap_or(root) {
        "tchar" => Target::Tchar,
        "std" | "core" | "alloc" => Target::Std(path.pop().unwrap_or_default()),
        "crate" | "super" | "self" | "$" => Target::Package(path),
        // The rest of these two is WinRT.
        "windows" | "windows-sys" if !matches!(area, "Win32" | "Wdk" | "core") => Target::Unknown,
        known @ ("windows" | "windows-sys" | "winapi" | "libc") => Target::Known(known.into()),
        _ if win32_crate().as_ref() == Some(root) => Target::Known("tchar-win32".into()),
        _ if library_name().as_ref() == Some(root) => Target::Package(path.split_off(1)),
        _ => Target::Unknown,
    }
}
