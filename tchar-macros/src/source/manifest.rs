//! What the package's own `Cargo.toml` says.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use proc_macro2::TokenStream;

use super::cache::Cache;
use super::places::package_folder;
use super::toml::Value;

const WIN32: &str = "tchar-win32";

#[derive(Default)]
struct Manifest {
    library: Option<String>,
    win32: Option<String>,
    /// The name by which the package knows each dependency, and that of its package.
    dependencies: Vec<(String, String)>,
    /// It is text, since tokens do not outlive one macro call.
    asks_for_mbcs: Option<String>,
}

/// A `cfg` predicate that holds if the package asks for `mbcs`, and not for `unicode`. `None` if it never does,
/// or if its manifest cannot be read.
pub fn asks_for_mbcs() -> Option<TokenStream> {
    manifest()?.asks_for_mbcs.as_ref()?.parse().ok()
}

/// The name by which the package's tests and programs know its library.
pub fn library_name() -> Option<String> {
    manifest()?.library.clone()
}

/// The name by which the package knows tchar-win32, if it depends on that or is that. It is a valid identifier.
pub fn win32_crate() -> Option<String> {
    manifest()?.win32.clone()
}

/// The package of the dependency that has this `name` in paths.
pub fn package_named(name: &str) -> Option<String> {
    let manifest = manifest()?;
    manifest
        .dependencies
        .iter()
        .find(|(known, _)| known == name)
        .map(|(_, package)| package.clone())
}

/// The name by which paths know the dependency on `package`.
pub fn name_of_package(package: &str) -> Option<String> {
    let manifest = manifest()?;
    manifest.dependencies.iter().find(|(_, known)| known == package).map(|(name, _)| name.clone())
}

fn manifest() -> Option<Arc<Manifest>> {
    static KNOWN: Cache<Manifest> = Cache::new();
    let folder = package_folder()?;
    let text = |folder: &Path| fs::read_to_string(folder.join("Cargo.toml")).ok();
    let read = || {
        let workspace =
            folder.ancestors().filter_map(text).find(|text| text.contains("[workspace"));
        Manifest::parse(&text(&folder)?, &workspace.unwrap_or_default())
    };
    Some(KNOWN.get(&folder, || read().unwrap_or_default()))
}

impl Manifest {
    fn parse(own: &str, workspace: &str) -> Option<Self> {
        // A workspace's manifest may be long, and seldom matters.
        let mentions = |word| own.contains(word) || workspace.contains(word);
        let renames = own.contains("workspace") && workspace.contains("package =");
        let workspace = if mentions("mbcs") || mentions(WIN32) || renames { workspace } else { "" };
        let workspace = Value::parse(workspace)?;
        let own = Value::parse(own)?;

        let package = own.string(&["package", "name"]);
        let library = own.string(&["lib", "name"]).or(package);
        let mut win32 = None;
        let mut named = Vec::new();
        for table in ["dependencies", "dev-dependencies", "build-dependencies"] {
            for Dependency { name, package, .. } in dependencies(&own, &workspace, table) {
                if package == WIN32 {
                    win32 = win32.or(Some(name));
                }
                if let Some(name) = crate_name(name) {
                    named.push((name, package.into()));
                }
            }
        }
        let win32 = win32.or(package.filter(|&name| name == WIN32));
        let mbcs = requests(&own, &workspace, "mbcs").join(",");
        let unicode = requests(&own, &workspace, "unicode").join(",");
        Some(Self {
            library: library.and_then(crate_name),
            win32: win32.and_then(crate_name),
            dependencies: named,
            asks_for_mbcs: (!mbcs.is_empty())
                .then(|| format!("all(any({mbcs}),not(any({unicode})))")),
        })
    }
}

fn crate_name(name: &str) -> Option<String> {
    let name = name.replace('-', "_");
    let is_word = name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
    (is_word && name.starts_with(|first: char| !first.is_ascii_digit())).then_some(name)
}

struct Dependency<'a> {
    name: &'a str,
    package: &'a str,
    /// Its entry, with any that it inherits.
    parts: Vec<&'a Value>,
}

/// Each dependency in this `table` of any target.
fn dependencies<'a>(manifest: &'a Value, workspace: &'a Value, table: &str) -> Vec<Dependency<'a>> {
    let mut found = Vec::new();
    let mut add = |target: &'a Value| {
        for (name, own) in target.entries(&[table]) {
            let mut parts = vec![own];
            if own.get(&["workspace"]).is_some() {
                parts.extend(workspace.get(&["workspace", "dependencies", name]));
            }
            let renamed = parts.iter().find_map(|part| part.string(&["package"]));
            found.push(Dependency { name, package: renamed.unwrap_or(name), parts });
        }
    };
    for (_, target) in manifest.entries(&["target"]) {
        add(target);
    }
    add(manifest);
    found
}

/// A predicate for each place that turns on this `feature` of tchar's.
fn requests(manifest: &Value, workspace: &Value, feature: &str) -> Vec<String> {
    let mut requests = Vec::new();
    for Dependency { name, package, parts } in dependencies(manifest, workspace, "dependencies") {
        if package != "tchar" {
            continue;
        }
        if parts.iter().any(|part| part.lists(&["features"], feature)) {
            requests.push("all()".into());
        }
        let paths = [format!("{name}/{feature}"), format!("{name}?/{feature}")];
        for (own, list) in manifest.entries(&["features"]) {
            if paths.iter().any(|path| list.lists(&[], path)) {
                requests.push(format!("feature={own:?}"));
            }
        }
    }
    requests
}

#[cfg(test)]
mod tests {
    use super::Manifest;

    #[test]
    fn finds_each_way_to_ask() {
        let workspace = "[workspace.dependencies]\nt = { package = 'tchar', features = ['mbcs'] }";
        let always = "all(any(all()),not(any()))";
        for (manifest, wanted) in [
            ("[dependencies]\ntchar = { features = ['mbcs'] }", always),
            ("[target.'cfg(windows)'.dependencies.tchar]\nfeatures = ['std', 'mbcs']", always),
            ("[dependencies]\nt.workspace = true", always),
            (
                "[dependencies]\ntchar = '1'\n[features]\na = ['tchar?/mbcs']\nw = ['tchar/unicode']",
                r#"all(any(feature="a"),not(any(feature="w")))"#,
            ),
            ("[dependencies]\ntchar = '1'\nother = { features = ['mbcs'] }", ""),
            ("[build-dependencies]\ntchar = { features = ['mbcs'] }", ""),
        ] {
            let found = Manifest::parse(manifest, workspace).unwrap().asks_for_mbcs;
            assert_eq!(found.unwrap_or_default(), wanted, "{manifest}");
        }
    }

    #[test]
    fn finds_each_way_to_depend_on_win32() {
        let workspace = "[workspace.dependencies]\nw = { package = 'tchar-win32' }";
        for (manifest, wanted) in [
            ("[dependencies]\ntchar-win32 = '1'", Some("tchar_win32")),
            ("[target.'cfg(windows)'.dev-dependencies.tchar-win32]", Some("tchar_win32")),
            ("[build-dependencies]\nmy-win = { package = 'tchar-win32' }", Some("my_win")),
            ("[dependencies]\nw.workspace = true", Some("w")),
            ("[package]\nname = 'tchar-win32'", Some("tchar_win32")),
            ("[dependencies]\nw = '1' # tchar-win32", None),
            ("[dependencies]\ntchar-win32 = { package = 'other' }", None),
            ("[dependencies]\n'1 w' = { package = 'tchar-win32' }", None),
            (workspace, None),
        ] {
            let found = Manifest::parse(manifest, workspace).unwrap().win32;
            assert_eq!(found.as_deref(), wanted, "{manifest}");
        }
    }

    #[test]
    fn a_library_has_its_own_name_or_the_packages() {
        let name = |manifest| Manifest::parse(manifest, "").unwrap().library.unwrap();
        assert_eq!(name("[package]\nname = 'a-b'"), "a_b");
        assert_eq!(name("[package]\nname = 'a-b'\n[lib]\nname = 'c'"), "c");
    }
}
