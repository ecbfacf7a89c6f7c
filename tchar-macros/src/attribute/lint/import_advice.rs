//! The `use` line for a name of Windows', from the crate that the package depends on.

use proc_macro2::Span;

use crate::source::missing_names::Listed;
use crate::source::{is_imported_as_it_is, name_of_package, win32_crate};

/// The compiler suggests the `A` form, even in a Unicode build.
const NOT_A_HALF: &str = "its `A` or `W` form holds in one mode only";

pub fn for_name(listed: Listed) -> Option<String> {
    let name = listed.name;
    let binding = binding();
    let newer = Listed::find(&format!("{name}Ex")).filter(|newer| newer.is_in("tchar-win32"));
    let cure = match (listed.is_in("tchar-win32"), win32_crate()) {
        (true, Some(win32)) => format!("write `use {win32}::*;`"),
        (true, None) if binding.is_none() || listed.module().is_none() => {
            "add `tchar-win32` to the dependencies, and write `use tchar_win32::*;`".into()
        }
        (false, Some(_)) if newer.is_some() => {
            format!("call tchar-win32's `{name}Ex`, or {}", from_binding(listed, binding)?)
        }
        _ => from_binding(listed, binding)?,
    };
    let caution = if listed.has_one_form() { String::new() } else { format!("; {NOT_A_HALF}") };
    let is_mixed = win32_crate().is_some() && !listed.is_in("tchar-win32");
    let raw = if is_mixed {
        "; it takes that crate's own structs, and `handle.as_raw()` for tchar-win32's handles"
    } else {
        ""
    };
    Some(format!("`{name}` is not imported: {cure}{caution}{raw}"))
}

pub fn for_failed_import(listed: Listed) -> Option<String> {
    let name = listed.name;
    listed
        .module()
        .map(|_| format!("`{name}` is an A/W pair: put `#[tchar]` on its `use`; {NOT_A_HALF}"))
}

/// windows-sys has `Process32First` and `Process32FirstW`, so there the plain name compiles and is the narrow one.
pub fn for_ansi_form(listed: Listed, span: Span) -> Option<String> {
    let name = listed.name;
    // Most other plain names there are constants with the wide value, or stay narrow in C too.
    let follows_unicode =
        ["Process32", "Module32", "PROCESSENTRY", "MODULEENTRY", "ldap_", "GetEnvironmentStrings"]
            .iter()
            .any(|start| name.starts_with(start))
            || name.starts_with("SQL") && !name.contains('_');
    let is_ansi = follows_unicode
        && !listed.has_one_form()
        && listed.is_in("windows-sys")
        && is_imported_as_it_is(name, span);
    let binding = is_ansi.then(binding)?;
    Some(format!(
        "this `{name}` is the ANSI form, where C's Unicode build has the wide one: {}",
        from_binding(listed, binding)?
    ))
}

/// The package's name for windows-sys or windows.
fn binding() -> Option<String> {
    name_of_package("windows-sys").or_else(|| name_of_package("windows"))
}

fn from_binding(listed: Listed, binding: Option<String>) -> Option<String> {
    let module = listed.module()?;
    let first = if binding.is_some() { "" } else { "add `windows-sys` to the dependencies, and " };
    let root = match binding.as_deref().unwrap_or("windows_sys") {
        root @ ("windows_sys" | "windows") => root.into(),
        // `#[tchar] use` finds an irregular pair only where it knows that the path is another crate's.
        renamed => format!("::{renamed}"),
    };
    let attribute = if listed.has_one_form() { "" } else { "#[tchar] " };
    let others = listed.other_features().map(|feature| format!("` and `{feature}"));
    let feature = module.replace("::", "_") + &String::from_iter(others);
    let feature = if module == "core" {
        String::new()
    } else {
        format!(", with the feature `{feature}`; the constants for it are in that module too")
    };
    let name = listed.name;
    Some(format!("{first}write `{attribute}use {root}::{module}::{name};`{feature}"))
}
