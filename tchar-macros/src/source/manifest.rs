//! What the package's own `Cargo.toml` says.

use std::fs;

use proc_macro2::TokenStream;
use quote::quote;
use toml_span::Value;

use super::package_folder;

/// A `cfg` predicate that holds if the package asks for `mbcs`, and not for `unicode`. `None` if it never does,
/// or if its manifest cannot be read.
pub fn asks_for_mbcs() -> Option<TokenStream> {
    let folder = package_folder()?;
    let read = |folder: &std::path::Path| fs::read_to_string(folder.join("Cargo.toml")).ok();
    let workspace = folder.ancestors().filter_map(read).find(|text| text.contains("[workspace"));
    condition(&read(&folder)?, &workspace.unwrap_or_default())
}

/// The name by which the package's tests and programs know its library.
pub fn library_name() -> Option<String> {
    let manifest = fs::read_to_string(package_folder()?.join("Cargo.toml")).ok()?;
    let named = toml_span::parse(&manifest)
        .ok()
        .and_then(|manifest| Some(manifest.pointer("/lib/name")?.as_str()?.into()));
    named.or(std::env::var("CARGO_PKG_NAME").ok().map(|package| package.replace('-', "_")))
}

fn condition(manifest: &str, workspace: &str) -> Option<TokenStream> {
    if !manifest.contains("mbcs") && !workspace.contains("mbcs") {
        return None;
    }
    let manifest = toml_span::parse(manifest).ok()?;
    let workspace = toml_span::parse(workspace).ok()?;
    let mbcs = requests(&manifest, &workspace, "mbcs");
    let unicode = requests(&manifest, &workspace, "unicode");
    (!mbcs.is_empty()).then(|| quote!(all(any(#(#mbcs),*), not(any(#(#unicode),*)))))
}

/// A predicate for each place that turns on this `feature` of tchar's.
fn requests(manifest: &Value, workspace: &Value, feature: &str) -> Vec<TokenStream> {
    let targets = entries(manifest.pointer("/target")).map(|(_, target)| target);
    let tables = targets.chain([manifest]).map(|table| table.pointer("/dependencies"));
    let mut requests = Vec::new();
    for (name, own) in tables.flat_map(entries) {
        let shared = entries(workspace.pointer("/workspace/dependencies"))
            .find(|(shared, _)| *shared == name);
        let inherited = shared.filter(|_| own.has_key("workspace")).map(|(_, shared)| shared);
        let mut parts = [Some(own), inherited].into_iter().flatten();
        if parts.clone().find_map(|part| part.pointer("/package")?.as_str()).unwrap_or(name)
            != "tchar"
        {
            continue;
        }
        if parts.any(|part| has(part.pointer("/features"), feature)) {
            requests.push(quote!(all()));
        }
        let paths = [format!("{name}/{feature}"), format!("{name}?/{feature}")];
        let features = entries(manifest.pointer("/features"));
        let features = features.filter(|(_, list)| paths.iter().any(|path| has(Some(list), path)));
        requests.extend(features.map(|(own, _)| quote!(feature = #own)));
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
    use super::condition;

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
            let found = condition(manifest, workspace).unwrap_or_default();
            assert_eq!(found.to_string().replace(' ', ""), wanted, "{manifest}");
        }
    }
}
