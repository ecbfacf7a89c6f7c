//! Lets the user's `allow` and `cfg` reach a check, which stands apart from the declaration that it is about.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Attribute, Meta, Token};
use tchar_signature::Parameter;

use crate::warning::warning;

/// A statement that warns of `parameter`, unless that allows it.
pub fn warning_at(parameter: &Parameter, span: Span, advice: &str) -> TokenStream {
    let inherited = inherited(&parameter.written.attrs);
    let warning = warning(span, advice);
    quote!(#inherited { #warning })
}

/// Those of `attributes` that decide whether a check is compiled, and whether it is heard.
pub fn inherited<'a>(attributes: impl IntoIterator<Item = &'a Attribute>) -> TokenStream {
    fn kept(meta: &Meta) -> Option<TokenStream> {
        if !meta.path().is_ident("cfg_attr") {
            return ["cfg", "allow"]
                .iter()
                .any(|name| meta.path().is_ident(name))
                .then(|| quote!(#meta));
        }
        let parts = meta
            .require_list()
            .ok()?
            .parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)
            .ok()?;
        let condition = parts.first()?;
        let inner = Vec::from_iter(parts.iter().skip(1).filter_map(kept));
        (!inner.is_empty()).then(|| quote!(cfg_attr(#condition, #(#inner),*)))
    }
    let kept = attributes.into_iter().filter_map(|attribute| kept(&attribute.meta));
    quote!(#(#[#kept])*)
}
