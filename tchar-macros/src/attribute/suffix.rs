//! Gives an item and its symbol the names of one half of an A/W pair.

use proc_macro2::Ident;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Attribute, Item, ItemMod, Meta, parse_quote};
pub use tchar_signature::names::suffixed_name;
use tchar_signature::names::{export_name, is_no_mangle};

use crate::mode::Mode;

pub fn suffixed(name: &Ident, mode: Mode) -> Ident {
    Ident::new(&suffixed_name(&name.unraw().to_string(), mode), name.span())
}

/// Adds the suffix to an `export_name`, which two functions cannot share.
pub fn suffix_export_name(attributes: &mut [Attribute], mode: Mode) {
    for attribute in attributes {
        let Some(Ok(symbol)) = export_name(attribute) else { continue };
        let symbol = suffixed_name(&symbol, mode);
        match &mut attribute.meta {
            Meta::NameValue(pair) => pair.value = parse_quote!(#symbol),
            Meta::List(in_unsafe) => in_unsafe.tokens = quote!(export_name = #symbol),
            Meta::Path(_) => {}
        }
    }
}

/// Suffixes the symbols in one half of a module. The items themselves keep their names.
pub fn suffix_exports(module: &mut ItemMod, mode: Mode) {
    for item in module.content.iter_mut().flat_map(|(_, items)| items) {
        let (attributes, name) = match item {
            Item::Fn(function) => (&mut function.attrs, &function.sig.ident),
            Item::Static(variable) => (&mut variable.attrs, &variable.ident),
            Item::Mod(inner) => {
                suffix_exports(inner, mode);
                continue;
            }
            _ => continue,
        };
        if let Some(index) = attributes.iter().position(is_no_mangle) {
            let name = name.unraw().to_string();
            attributes[index] = parse_quote!(#[unsafe(export_name = #name)]);
        }
        suffix_export_name(attributes, mode);
    }
}

#[cfg(test)]
mod tests {
    use super::{Mode, suffixed_name};

    #[test]
    fn each_pair_of_the_mapping_is_suffixed_as_windows_does_it() {
        for row in crate::mapping::ROWS.iter() {
            let Some(name) = &row.generic else { continue };
            if row.concrete.last() == Some(&format!("{name}W")) {
                assert_eq!(suffixed_name(name, Mode::Unicode), format!("{name}W"));
            }
        }
    }
}
