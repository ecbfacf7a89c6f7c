//! The `use` line for a name of Windows', from the crate that the package depends on.

use crate::source::missing_names::Listed;
use crate::source::{name_of_package, win32_crate};

/// The compiler suggests the `A` form, even in a Unicode build.
const NOT_A_HALF: &str = "its `A` or `W` form holds in one mode only";

pub fn for_name(listed: Listed) -> Option<String> {
    let name = listed.name;
    let binding = name_of_package("windows-sys").or_else(|| name_of_package("windows"));
    let cure = match (listed.is_in("tchar-win32"), win32_crate()) {
        (true, Some(win32)) => format!("write `use {win32}::*;`"),
        (true, None) if binding.is_none() || listed.module().is_none() => {
            "add `tchar-win32` to the dependencies, and write `use tchar_win32::*;`".into()
        }
        _ => from_binding(listed, binding)?,
    };
    let caution = if listed.has_one_form() { String::new() } else { format!("; {NOT_A_HALF}") };
    Some(format!("`{name}` is not imported: {cure}{caution}"))
}

pub fn for_failed_import(listed: Listed) -> Option<String> {
    let name = listed.name;
    listed
        .module()
        .map(|_| format!("`{name}` is an A/W pair: put `#[tchar]` on its `use`; {NOT_A_HALF}"))
}

/// `binding` is the package's name for windows-sys or windows.
fn from_binding(listed: Listed, binding: Option<String>) -> Option<String> {
    let module = listed.module()?;
    let first = if binding.is_some() { "" } else { "add `windows-sys` to the dependencies, and " };
    let root = match binding.as_deref().unwrap_or("windows_sys") {
        root @ ("windows_sys" | "windows") => root.into(),
        // `#[tchar] use` finds an irregular pair only where it knows that the path is another crate's.
        renamed => format!("::{renamed}"),
    };
    let attribute = if listed.has_one_form() { "" } else { "#[tchar] " };
    let feature = module.replace("::", "_");
    let feature = if module == "core" {
        String::new()
    } else {
        format!(", with the feature `{feature}`; the constants for it are in that module too")
    };
    let name = listed.name;
    Some(format!("{first}write `{attribute}use {root}::{module}::{name};`{feature}"))
}
