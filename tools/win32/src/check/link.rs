//! What the attributes around a declaration say of how it is linked.

use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Attribute, Meta, Token};
use tchar_signature::mode::{HALVES, Mode};
use tchar_signature::names::{link_names, string_value, symbol_of_half};
use tchar_signature::types::words;

use crate::Result;

pub struct Form {
    pub symbol: String,
    /// What `TCHAR` is. Outside `pairs` there is no such type.
    pub mode: Option<Mode>,
}

/// Whether one of `attributes` has all of `wanted` among its words.
pub fn mentions(attributes: &[Attribute], wanted: &[&str]) -> bool {
    attributes.iter().any(|attribute| {
        let words = words(&attribute.meta);
        wanted.iter().all(|word| words.iter().any(|its| its == word))
    })
}

/// The one form of a function, or both if its file is compiled once for each width.
pub fn forms(name: &str, attributes: &[Attribute], is_paired: bool) -> Result<Vec<Form>> {
    let link_name = attributes.iter().find_map(|it| string_value(it, "link_name")).transpose()?;
    let irregular = link_names(attributes)?;
    let is_one_form = !mentions(attributes, &["tchar"]) || mentions(attributes, &["one_form"]);
    let symbol = |mode: Option<Mode>| match (&link_name, mode) {
        (Some(symbol), _) => Ok(symbol.clone()),
        _ if is_one_form && irregular.is_none() => Ok(name.to_string()),
        (None, Some(mode)) => Ok(symbol_of_half(name, irregular.as_ref(), mode)),
        (None, None) => Err("it has two forms, so it belongs in `pairs`"),
    };
    let modes = if is_paired { Vec::from(HALVES.map(Some)) } else { vec![None] };
    modes.into_iter().map(|mode| Ok(Form { symbol: symbol(mode)?, mode })).collect()
}

/// The library of each `link`, also of one in a `cfg_attr`.
pub fn libraries(attributes: &[Attribute]) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for attribute in attributes {
        add_libraries(&attribute.meta, &mut names)?;
    }
    if names.is_empty() {
        return Err("its block has no #[link]".into());
    }
    Ok(names)
}

fn add_libraries(meta: &Meta, names: &mut Vec<String>) -> Result<()> {
    if !meta.path().is_ident("link") && !meta.path().is_ident("cfg_attr") {
        return Ok(());
    }
    let list = meta.require_list()?;
    for option in list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)? {
        match option {
            Meta::NameValue(pair) if pair.path.is_ident("name") => {
                names.push(syn::parse2::<syn::LitStr>(pair.value.into_token_stream())?.value());
            }
            other => add_libraries(&other, names)?,
        }
    }
    Ok(())
}

/// The sizes of a pointer, in bytes, that no `cfg` rules out.
pub fn pointer_sizes(attributes: &[Attribute]) -> Vec<usize> {
    let conditions = attributes.iter().filter_map(|it| it.meta.require_list().ok());
    let conditions = conditions.filter(|list| list.path.is_ident("cfg"));
    let mut sizes = vec![4, 8];
    for condition in conditions {
        match condition.tokens.to_string().as_str() {
            r#"target_pointer_width = "32""# => sizes.retain(|&size| size == 4),
            r#"target_pointer_width = "64""# => sizes.retain(|&size| size == 8),
            _ => {}
        }
    }
    sizes
}
