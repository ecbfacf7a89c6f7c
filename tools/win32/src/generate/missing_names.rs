//! The names for which `#[tchar]` has advice, and the crates that have each.
//!
//! `tchar-macros/src/source/missing_names.rs` reads the list, and describes its lines.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::{self, Visit};
use syn::{ExprLit, Lit, Pat};

use crate::dependencies::{declared_at_margin, public, public_or_capital, source_folders};
use crate::windows_sys::WindowsSys;
use crate::{Result, repository};

const ADVICE: &str = "tchar-macros/src/attribute/lint/c_names.rs";

/// The modules whose functions and structs are listed even if they have no `A` or `W`. All would be megabytes.
const COMMON_MODULES: [&str; 24] = [
    "core",
    "Win32::Foundation",
    "Win32::Globalization",
    "Win32::Graphics::Gdi",
    "Win32::Security",
    "Win32::Storage::FileSystem",
    "Win32::System::Com",
    "Win32::System::Console",
    "Win32::System::DataExchange",
    "Win32::System::Diagnostics::ToolHelp",
    "Win32::System::EventLog",
    "Win32::System::IO",
    "Win32::System::LibraryLoader",
    "Win32::System::Memory",
    "Win32::System::Pipes",
    "Win32::System::ProcessStatus",
    "Win32::System::Registry",
    "Win32::System::Services",
    "Win32::System::SystemInformation",
    "Win32::System::Threading",
    "Win32::System::Time",
    "Win32::UI::Input::KeyboardAndMouse",
    "Win32::UI::Shell",
    "Win32::UI::WindowsAndMessaging",
];

/// Every crate of bindings is taken to have those.
const BINDINGS: [&str; 3] = ["windows-sys", "windows", "winapi"];

/// The list of names, and that of the modules which it refers to.
pub fn render(
    sys: &WindowsSys,
    our_pairs: &BTreeSet<String>,
    names_of_tchar: &BTreeSet<String>,
) -> Result<(String, String)> {
    let singles = singles(sys);
    let pairs = pairs(sys);
    let mut imports = singles.clone();
    imports.extend(&pairs);
    imports.retain(|name, _| !names_of_tchar.contains(*name));
    let modules = Vec::from_iter(BTreeSet::from_iter(imports.values().copied()));

    let mut lines: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for name in names_with_advice()?.into_iter().chain(our_pairs.iter().cloned()) {
        if names_of_tchar.contains(&name) {
            return Err(format!("tchar has {name}, so it needs no advice").into());
        }
        lines.entry(name).or_default();
    }
    let has_one_form = |name: &str| singles.contains_key(name) && !pairs.contains_key(name);
    for (name, module) in imports {
        let index = modules.binary_search(&module).expect("each module is listed");
        let form = has_one_form(name).then(|| "one".into());
        let features = sys.features.get(&format!("{name}W")).or(sys.features.get(name));
        let features = features.into_iter().flatten().map(|feature| format!("+{feature}"));
        lines.insert(
            name.into(),
            [index.to_string()].into_iter().chain(form).chain(features).collect(),
        );
    }
    for package in ["tchar-win32", "windows-sys", "windows", "winapi", "libc"] {
        let names = names_of(package)?;
        for (name, words) in &mut lines {
            let is_ours = package == "tchar-win32" && our_pairs.contains(name);
            let is_implied = has_one_form(name) && BINDINGS.contains(&package);
            words.extend((is_ours || names.contains(name) && !is_implied).then(|| package.into()));
        }
    }

    let lines =
        lines.into_iter().map(|(name, words)| [vec![name], words].concat().join(" ") + "\n");
    Ok((lines.collect(), modules.iter().map(|module| format!("{module}\n")).collect()))
}

/// The module of each pair. Where both have a name, `Win32` wins over `Wdk`.
fn pairs(sys: &WindowsSys) -> BTreeMap<&str, &str> {
    let mut pairs = BTreeMap::new();
    for (module, names) in &sys.modules {
        let plain = names.iter().filter_map(|name| plain_name(name, names));
        pairs.extend(plain.map(|name| (name, module.as_str())));
    }
    pairs
}

/// The module of each function and struct of the common modules, but for the halves of pairs.
fn singles(sys: &WindowsSys) -> BTreeMap<&str, &str> {
    let mut singles = BTreeMap::new();
    for module in COMMON_MODULES {
        let names = &sys.modules[module];
        let is_half = |name: &str| {
            name.strip_suffix(['A', 'W']).is_some_and(|stem| names.contains(&format!("{stem}W")))
        };
        let is_item = |name: &str| sys.has_function(name) || sys.module_of_struct(name).is_some();
        // `Arc` is also std's, and a name in lower case is more likely a variable's.
        let is_distinct = |name: &str| name != "Arc" && name.starts_with(char::is_uppercase);
        let listed =
            names.iter().filter(|name| is_item(name) && !is_half(name) && is_distinct(name));
        singles.extend(listed.map(|name| (name.as_str(), module)));
    }
    singles
}

/// The pair of which `wide` is the `W` form. Its other form has an `A`, or is the plain name.
fn plain_name<'a>(wide: &'a str, module: &BTreeSet<String>) -> Option<&'a str> {
    let stem = wide.strip_suffix('W')?;
    let plain = stem.trim_end_matches('_');
    let has = |letter| module.contains(&format!("{stem}{letter}"));
    // `VK_A` and `VK_W` are two letters of an alphabet.
    ((has('A') || module.contains(plain)) && !has('Q')).then_some(plain)
}

/// Every name that a glob import of some module of `package` may bring, and perhaps more.
fn names_of(package: &str) -> Result<BTreeSet<String>> {
    let folders = match package {
        "tchar-win32" => vec!["tchar-win32/src".into()],
        // `windows::core` passes on the others.
        "windows" => {
            source_folders(&[package, "windows-core", "windows-result", "windows-strings"])?
        }
        _ => source_folders(&[package])?,
    };
    let mut names = BTreeSet::new();
    for folder in folders {
        for file in repository::files(folder, "rs")? {
            let source = repository::read(file)?;
            match package {
                "tchar-win32" => names.extend(public(&source).map(String::from)),
                "winapi" | "libc" => names.extend(public_or_capital(&source).map(String::from)),
                _ => names.extend(declared_at_margin(&source).map(String::from)),
            }
        }
    }
    if names.is_empty() { Err(format!("{package} has no source").into()) } else { Ok(names) }
}

/// The strings in the patterns of [`ADVICE`].
fn names_with_advice() -> Result<Vec<String>> {
    struct Patterns(Vec<String>);
    impl Visit<'_> for Patterns {
        fn visit_pat(&mut self, pattern: &Pat) {
            if let Pat::Lit(ExprLit { lit: Lit::Str(name), .. }) = pattern {
                self.0.push(name.value());
            }
            visit::visit_pat(self, pattern);
        }
    }
    let mut patterns = Patterns(Vec::new());
    patterns.visit_file(&repository::parse(Path::new(ADVICE))?);
    Ok(patterns.0)
}
