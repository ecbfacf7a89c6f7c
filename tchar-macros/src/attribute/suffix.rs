//! The names of the two halves of an A/W pair.

use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Attribute, Item, ItemMod, LitStr, Meta, parse_quote};

use super::scope::words;
use crate::mapping;
use crate::mode::Mode;

/// `FooA` or `FooW`; `foo_a` or `foo_w` for snake case, unless it is a Windows name like `lstrlen`.
pub fn suffixed_name(name: &str, mode: Mode) -> String {
    let is_windows_name =
        mapping::generic(name).is_some_and(|row| row.concrete.last() == Some(&format!("{name}W")));
    let suffix = match (is_windows_name || name.contains(char::is_uppercase), mode.is_wide()) {
        (true, false) => "A",
        (true, true) => "W",
        (false, false) => "_a",
        (false, true) => "_w",
    };
    format!("{name}{suffix}")
}

pub fn suffixed(name: &Ident, mode: Mode) -> Ident {
    Ident::new(&suffixed_name(&name.unraw().to_string(), mode), name.span())
}

/// Adds the suffix to an `export_name`, which two functions cannot share.
pub fn suffix_export_name(attributes: &mut [Attribute], mode: Mode) {
    for attribute in attributes {
        if let Meta::List(list) = &mut attribute.meta
            && list.path.is_ident("unsafe")
            && list.tokens.to_string().starts_with("export_name")
        {
            list.tokens = suffix_strings(list.tokens.clone(), mode);
        } else if let Meta::NameValue(pair) = &mut attribute.meta
            && pair.path.is_ident("export_name")
        {
            pair.value = syn::Expr::Verbatim(suffix_strings(pair.value.to_token_stream(), mode));
        }
    }
}

/// Exports what is in one half of a module under that half's names.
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
        let is_no_mangle = |attribute: &Attribute| {
            let spelt = words(attribute.meta.to_token_stream());
            spelt == ["no_mangle"] || spelt == ["unsafe", "no_mangle"]
        };
        if let Some(index) = attributes.iter().position(is_no_mangle) {
            let name = name.unraw().to_string();
            attributes[index] = parse_quote!(#[unsafe(export_name = #name)]);
        }
        suffix_export_name(attributes, mode);
    }
}

fn suffix_strings(tokens: TokenStream, mode: Mode) -> TokenStream {
    let suffix = |token: TokenTree| match syn::parse2::<LitStr>(token.clone().into()) {
        Ok(name) => Literal::string(&suffixed_name(&name.value(), mode)).into(),
        Err(_) => token,
    };
    tokens.into_iter().map(suffix).collect()
}
