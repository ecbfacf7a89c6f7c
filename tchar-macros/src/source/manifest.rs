//! What the package's own `Cargo.toml` says.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use proc_macro2::TokenStream;
use toml_span::Value;

use super::cache::Cache;
use super::places::package_folder;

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
        let workspace = toml_span::parse(workspace).ok()?;
        let own = toml_span::parse(own).ok()?;

        let package = own.pointer("/package/name").and_then(Value::as_str);
        let library = own.pointer("/lib/name").and_then(Value::as_str).or(package);
        let tables = ["/dependencies", "/dev-dependencies", "/build-dependencies"];
        let all = tables.iter().flat_map(|table| dependencies(&own, &workspace, table));
        let all = Vec::from_iter(all.map(|(name, package, _)| (name, package)));
        let win32 = all.iter().find(|(_, package)| *package == WIN32);
        let win32 = win32.map(|&(name, _)| name).or(package.filter(|&name| name == WIN32));
        let named = |&(name, package): &(&str, &str)| Some((crate_name(name)?, package.into()));
        let mbcs = requests(&own, &workspace, "mbcs").join(",");
        let unicode = requests(&own, &workspace, "unicode").join(",");
        Some(Self {
            library: library.and_then(crate_name),
            win32: win32.and_then(crate_name),
            dependencies: all.iter().filter_map(named).collect(),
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

/// Each dependency in this `table` of any target: its name, its package, and its entry with any that it inherits.
fn dependencies<'a>(
    manifest: &'a Value<'a>,
    workspace: &'a Value<'a>,
    table: &'a str,
) -> impl Iterator<Item = (&'a str, &'a str, Vec<&'a Value<'a>>)> {
    let targets = entries(manifest.pointer("/target")).map(|(_, target)| target);
    let tables = targets.chain([manifest]).map(|target| target.pointer(table));
    tables.flat_map(entries).map(move |(name, own)| {
        let shared = entries(workspace.pointer("/workspace/dependencies"))
            .find(|(shared, _)| *shared == name);
        let inherited = shared.filter(|_| own.has_key("workspace")).map(|(_, shared)| shared);
        let parts = Vec::from_iter([own].into_iter().chain(inherited));
        let renamed = parts.iter().find_map(|part| part.pointer("/package")?.as_str());
        (name, renamed.unwrap_or(name), parts)
    })
}

/// A predicate for each place that turns on this `feature` of tchar's.
fn requests(manifest: &Value, workspace: &Value, feature: &str) -> Vec<String> {
    let mut requests = Vec::new();
    let all = dependencies(manifest, workspace, "/dependencies");
    for (name, _, parts) in all.filter(|(_, package, _)| *package == "tchar") {
        if parts.iter().any(|part| has(part.pointer("/features"), feature)) {
            requests.push("all()".into());
        }
        let paths = [format!("{name}/{feature}"), format!("{name}?/{feature}")];
        let features = entries(manifest.pointer("/features"));
        let features = features.filter(|(_, list)| paths.iter().any(|path| has(Some(list), path)));
        requests.extend(features.map(|(own, _)| format!("feature={own:?}")));
    }
    requests
}

fn entries<'a>(table: Option<&'a Value<'a>>) -> impl Iterator<Item = (&'a str, &'a Value<'a>)> {
    table.and_then(Value::as_table).into_iter().flatten().map(|(key, value)| (&*key.name, value))
}

fn has(list: Option<&Value>, wanted: &str) -> bool {
    list.and_then(Value::as_array).into_iter().flatten().any(|item| item.as_str() == Some(wanted))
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
