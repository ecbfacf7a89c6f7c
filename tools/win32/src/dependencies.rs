//! Finds the source of this tool's dependencies, and the names that it declares.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use crate::{Result, repository};

const KEYWORDS: [&str; 10] =
    ["fn", "const", "static", "mut", "type", "struct", "enum", "union", "trait", "mod"];

/// The `src` of each version of these packages.
pub fn source_folders(names: &[&str]) -> Result<Vec<PathBuf>> {
    let output = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(["metadata", "--format-version=1", "--manifest-path"])
        .arg(repository::path("tools/win32/Cargo.toml"))
        .output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let packages = metadata["packages"].as_array().into_iter().flatten();
    let packages = packages.filter(|package| names.iter().any(|name| package["name"] == *name));
    let manifests = packages.filter_map(|package| package["manifest_path"].as_str());
    Ok(manifests.map(|manifest| PathBuf::from(manifest).with_file_name("src")).collect())
}

/// The items of formatted code. Its methods are indented, and so are left out.
pub fn declared_at_margin(source: &str) -> impl Iterator<Item = &str> {
    let starts_item = |line: &&str| line.starts_with("pub ") || line.starts_with("windows_");
    source.lines().filter(starts_item).filter_map(declared)
}

/// What is `pub` at any depth, as it is in a macro's input.
pub fn public(source: &str) -> impl Iterator<Item = &str> {
    source.lines().filter(|line| line.trim_start().starts_with("pub ")).filter_map(declared)
}

/// For a crate whose macros declare names in ways of their own: also each word that has a capital.
pub fn public_or_capital(source: &str) -> impl Iterator<Item = &str> {
    let code = source.lines().filter_map(|line| line.split("//").next());
    code.flat_map(words).filter(|word| word.contains(char::is_uppercase)).chain(public(source))
}

fn declared(line: &str) -> Option<&str> {
    let mut from_keyword = words(line).skip_while(|word| !KEYWORDS.contains(word));
    from_keyword.find(|word| !KEYWORDS.contains(word) && !["unsafe", "extern", "C"].contains(word))
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|sign: char| !sign.is_alphanumeric() && sign != '_').filter(|word| !word.is_empty())
}
