//! `extern` blocks, whose functions link to their `A` or `W` form.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Error, ForeignItem, ForeignItemFn, ItemForeignMod, Result, Safety, parse_quote};
use tchar_signature::Signature;
use tchar_signature::names::{is_link_names, link_names, symbol_of_half};

use super::boundary::checks::Checks;
use super::boundary::{is_wrapped, stub, without_marks, wrapper};
use super::forward::is_one_of;
use super::options::Options;
use super::rewrite;

pub fn extern_block(options: &Options, mut block: ItemForeignMod) -> TokenStream {
    let mut after = require_unsafe(&mut block);
    let mut items = std::mem::take(&mut block.items);
    let mut has_wrapper = false;
    for item in &mut items {
        let ForeignItem::Fn(function) = item else { continue };
        has_wrapper |= is_wrapped(&function.sig);
        // A mistake is one function's alone.
        let (inside, outside) = import(options, &block, function.clone())
            .unwrap_or_else(|error| beside_error(function, error));
        *item = ForeignItem::Verbatim(inside);
        after.extend(outside);
    }
    block.items = items;
    if has_wrapper {
        block.attrs.push(parse_quote!(#[allow(unused_doc_comments)]));
    }
    rewrite(&options.context, &[], quote!(#block #after))
}

/// The one error for all the `safe` functions of a block that is not `unsafe`, which it then is.
fn require_unsafe(block: &mut ItemForeignMod) -> TokenStream {
    let safe = block.items.iter().find_map(|item| match item {
        ForeignItem::Fn(ForeignItemFn {
            sig: syn::Signature { safety: Safety::Safe(safe), .. },
            ..
        }) => Some(*safe),
        _ => None,
    });
    let Some(safe) = safe.filter(|_| block.unsafety.is_none()) else { return TokenStream::new() };
    block.unsafety = Some(Default::default());
    let advice = "`safe` is your promise about C's code; write `unsafe extern` for the block";
    Error::new_spanned(safe, advice).into_compile_error()
}

/// What `function` becomes: one part in the block, and one after it.
fn import(
    options: &Options,
    block: &ItemForeignMod,
    mut function: ForeignItemFn,
) -> Result<(TokenStream, TokenStream)> {
    name_symbol(options, &mut function)?;
    // Rust's own ABI passes a slice as it is.
    if block.abi.name.as_ref().is_some_and(|name| name.value() == "Rust") {
        return Ok((function.into_token_stream(), TokenStream::new()));
    }
    if is_wrapped(&function.sig) {
        return wrapper(&options.context, block, &function);
    }
    let signature = Signature::as_written(&function.sig);
    let checks = Checks::of(&options.context, &signature).crossing();
    let checks = checks.finish(block.attrs.iter().chain(&function.attrs), &function.sig.generics);
    Ok((function.into_token_stream(), checks))
}

/// As [`import`], for a function with a mistake.
fn beside_error(function: &ForeignItemFn, error: Error) -> (TokenStream, TokenStream) {
    let ForeignItemFn { attrs, vis, sig, .. } = function;
    let conditions = attrs.iter().filter(|attribute| is_one_of(attribute, &["cfg"]));
    let error = error.into_compile_error();
    let error = quote!(#(#conditions)* #error);
    // Only a foreign function can take `...`.
    if sig.variadic.is_some() {
        return (without_marks(quote!(#[allow(improper_ctypes)] #function)), error);
    }
    let mut sig = sig.clone();
    if !matches!(sig.safety, Safety::Safe(_)) {
        sig.safety = Safety::Unsafe(Default::default());
    }
    let stub = stub(attrs, vis, &sig);
    (TokenStream::new(), quote!(#error #stub))
}

/// Gives the function a `link_name`, unless it has one.
fn name_symbol(options: &Options, function: &mut ForeignItemFn) -> Result<()> {
    let irregular = link_names(&function.attrs)?;
    if function.attrs.iter().any(|named| is_one_of(named, &["link_name"])) {
        return Ok(());
    }
    let name = function.sig.ident.unraw().to_string();
    let symbol = if options.one_form.is_some() && irregular.is_none() {
        name
    } else {
        symbol_of_half(&name, irregular.as_ref(), options.context.mode)
    };
    function.attrs.retain(|attribute| !is_link_names(attribute));
    function.attrs.push(parse_quote!(#[link_name = #symbol]));
    Ok(())
}
