//! Reading a package's Rust.

use std::fs;
use std::path::Path;

use syn::{Attribute, ImplItem, Item};

use crate::Error;

fn parse(path: &Path) -> Result<Vec<Item>, Error> {
    let text = fs::read_to_string(path).map_err(|error| Error::in_file(path, error))?;
    Ok(syn::parse_file(&text).map_err(|error| Error::in_file(path, error))?.items)
}

/// `#[tchar]`, by any path.
fn is_tchar(attribute: &Attribute) -> bool {
    attribute.path().segments.last().is_some_and(|last| last.ident == "tchar")
}

pub fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| {
        let condition = attribute.meta.require_list().ok().filter(|list| list.path.is_ident("cfg"));
        attribute.path().is_ident("test")
            || condition.is_some_and(|list| list.tokens.to_string() == "test")
    })
}

/// It is `#[tchar]` that compares the C's mode with the Rust's, so the package must have one.
pub fn require_attribute(package: &Path) -> Result<(), Error> {
    let advice = "no function, module or `extern` block of this package has `#[tchar]`, which is what checks that the Rust has the mode of the C; put it on one, or add `#[tchar::tchar] mod same_mode_as_c {}`";
    if folder_has_attribute(package) { Ok(()) } else { Err(Error(advice.into())) }
}

fn folder_has_attribute(folder: &Path) -> bool {
    fs::read_dir(folder).into_iter().flatten().flatten().any(|entry| {
        let path = entry.path();
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_other_code =
            ["target", "tests", "benches", "examples", "build.rs"].contains(&name.as_str());
        if is_other_code || name.starts_with('.') || path.join("Cargo.toml").exists() {
            false
        } else if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            folder_has_attribute(&path)
        } else {
            // The compiler has the better message for a file that does not parse.
            name.ends_with(".rs") && parse(&path).map_or(true, |items| has_attribute(&items))
        }
    })
}

fn has_attribute(items: &[Item]) -> bool {
    let on = |attributes: &[Attribute], is_inside| {
        !is_for_tests(attributes) && (is_inside || attributes.iter().any(is_tchar))
    };
    items.iter().any(|item| match item {
        Item::Fn(function) => on(&function.attrs, false),
        Item::ForeignMod(block) => on(&block.attrs, false),
        Item::Mod(module) => on(
            &module.attrs,
            module.content.as_ref().is_some_and(|(_, items)| has_attribute(items)),
        ),
        Item::Impl(block) => {
            let on_method =
                |item: &ImplItem| matches!(item, ImplItem::Fn(method) if on(&method.attrs, false));
            on(&block.attrs, block.items.iter().any(on_method))
        }
        _ => false,
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_an_attribute_that_every_build_expands_counts() {
        let has = |source| super::has_attribute(&syn::parse_file(source).unwrap().items);
        assert!(has("mod a { #[tchar::tchar] unsafe extern \"C\" {} }"));
        assert!(has("impl A { #[tchar(both)] fn f(&self) {} }"));
        assert!(!has("// #[tchar]\nfn main() {} #[cfg(test)] mod tests { #[tchar] fn f() {} }"));
    }
}
