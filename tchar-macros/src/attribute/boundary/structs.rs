//! Marks a struct that holds generic text, so that the checks of an export can know it.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Item, ItemStruct};
use tchar_signature::types::words;

use crate::attribute::suffix::suffixed;
use crate::attribute::tokens::read;
use crate::attribute::width;
use crate::context::Context;
use crate::spans::before;

/// The mark of `item`, if it is a struct for C that holds generic text or one of `pairs`. It is a half if there
/// are any of those.
pub fn mark_struct(context: &Context, pairs: &[Ident], item: &Item) -> Option<TokenStream> {
    let Item::Struct(ItemStruct { attrs, ident, generics, fields, .. }) = item else { return None };
    let has_text = width::generic_name(&read(fields)).is_some()
        || words(fields).iter().any(|word| pairs.iter().any(|pair| pair == word && pair != ident));
    let is_for_c = attrs.iter().any(|attribute| attribute.path().is_ident("repr"));
    if !has_text || !is_for_c || !generics.params.is_empty() {
        return None;
    }
    let private = context.private(Span::mixed_site());
    let plain_name = name_hash(&ident.to_string());
    let (mark, mut name) = match pairs {
        [] => (quote!(HoldsText), ident.clone()),
        _ => (quote!(Half<#plain_name>), suffixed(ident, context.mode)),
    };
    name.set_span(before(ident.span()));
    Some(quote!(#[allow(deprecated)] impl #private::boundary::checks::#mark for #name {}))
}

/// A type's name as a number, which unlike a string can be a trait's parameter.
pub fn name_hash(name: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    name.hash(&mut hasher);
    hasher.finish()
}
