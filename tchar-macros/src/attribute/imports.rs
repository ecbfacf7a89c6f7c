//! `extern` blocks, whose functions link to their `A` or `W` form.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Error, ForeignItem, ForeignItemFn, ItemForeignMod, LitStr, Result, Token, parse_quote};

use super::boundary::{is_wrapped, wrapper};
use super::rewrite;
use super::suffix::suffixed_name;
use crate::context::Context;
use crate::mode::Mode;

pub fn extern_block(context: &Context, mut block: ItemForeignMod) -> Result<TokenStream> {
    // Rust's own ABI passes a slice as it is.
    let is_c = block.abi.name.as_ref().is_none_or(|name| name.value() != "Rust");
    let mut items = std::mem::take(&mut block.items);
    let mut wrappers = TokenStream::new();
    for item in &mut items {
        let ForeignItem::Fn(function) = item else { continue };
        name_symbol(function, context.mode)?;
        if is_c && is_wrapped(&function.sig) {
            let (declaration, function) = wrapper(context, &block, function)?;
            *item = ForeignItem::Verbatim(declaration);
            wrappers.extend(function);
        }
    }
    block.items = items;
    if !wrappers.is_empty() {
        block.attrs.push(parse_quote!(#[allow(unused_doc_comments)]));
    }
    Ok(rewrite(context, &[], quote!(#block #wrappers)))
}

/// Gives the function a `link_name`, unless it has one.
fn name_symbol(function: &mut ForeignItemFn, mode: Mode) -> Result<()> {
    let find = |name| function.attrs.iter().position(|attribute| attribute.path().is_ident(name));
    let symbol = match (find("link_names"), find("link_name")) {
        (None, Some(_)) => return Ok(()),
        (None, None) => suffixed_name(&function.sig.ident.unraw().to_string(), mode),
        (Some(index), single) => {
            let pair = function.attrs.remove(index);
            let names = pair.parse_args_with(Punctuated::<LitStr, Token![,]>::parse_terminated);
            let advice = r#"name the narrow and the wide symbol once, as in `#[link_names("Process32First", "Process32FirstW")]`"#;
            let names = names.ok().filter(|names| names.len() == 2 && single.is_none());
            names.ok_or_else(|| Error::new_spanned(pair, advice))?[mode.is_wide().into()].value()
        }
    };
    function.attrs.push(parse_quote!(#[link_name = #symbol]));
    Ok(())
}
