//! `#[tchar(all)]`: a module or a test, compiled once for each mode.
//!
//! | Written | Becomes |
//! |---|---|
//! | `mod paths { .. }` | `mod paths { pub mod sbcs { .. } pub mod mbcs { .. } pub mod unicode { .. } pub use sbcs::*; }` |
//! | `#[test] fn leaf() { .. }` | `mod leaf { #[test] fn sbcs() { .. } #[test] fn mbcs() { .. } .. }` |
//! | `fn main() { .. }` | `fn main() { fn sbcs() { .. } .. sbcs(); mbcs(); unicode() }` |
//!
//! The copies keep the user's tokens, so the compiler shows an error that is the same in each only once. A
//! warning may name its copy, so only that of the build's mode gives any.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{
    AttrStyle, Attribute, Error, ItemFn, Result, ReturnType, Token as Keyword, Visibility, braced,
};
use tchar_signature::types::words;

use super::cursor::{Cursor, cursors};
use super::expand::group;
use super::options::Options;
use super::rewrite;
use super::tokens::{Token, copy, read};
use crate::context::{Context, Forced};
use crate::mode::Mode;

/// An inline module. Its content stays tokens, which is quick and survives half-typed code.
struct Module {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    content: TokenStream,
}

impl Parse for Module {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut attributes = input.call(Attribute::parse_outer)?;
        let visibility = input.parse()?;
        input.parse::<Keyword![mod]>()?;
        let name = input.parse()?;
        let content;
        braced!(content in input);
        let inner = content.call(Attribute::parse_inner)?.into_iter();
        attributes.extend(inner.map(|inner| Attribute { style: AttrStyle::Outer, ..inner }));
        Ok(Self { attributes, visibility, name, content: content.parse()? })
    }
}

pub fn expand(options: &Options, keyword: &Ident, item: &TokenStream) -> Result<TokenStream> {
    let context = &options.context;
    if let Some(other) = options.export.as_ref().or(options.one_form.as_ref()) {
        return Err(Error::new(
            other.span(),
            format!("`all` does not go with `{other}`; remove one"),
        ));
    }
    if let Ok(module) = syn::parse2(item.clone()) {
        return expand_module(context, &module);
    }
    let is_test = |attribute: &Attribute| {
        words(attribute.path()).last().is_some_and(|name| name.ends_with("test"))
    };
    match syn::parse2::<ItemFn>(item.clone()) {
        Ok(test) if test.attrs.iter().any(is_test) => Ok(expand_test(context, &test)),
        Ok(function) if is_like_main(&function.sig) => Ok(expand_function(context, &function)),
        _ => {
            let advice = "`all` is for a `mod name { .. }`, a test, or a function like `main`; put this in such a module";
            Err(Error::new(keyword.span(), advice))
        }
    }
}

/// Whether it takes nothing, and gives nothing or a `Result`.
fn is_like_main(signature: &syn::Signature) -> bool {
    let result = words(&signature.output);
    signature.inputs.is_empty()
        && signature.generics.params.is_empty()
        && (result.is_empty() || result.iter().any(|word| word.ends_with("Result")))
}

fn expand_module(context: &Context, module: &Module) -> Result<TokenStream> {
    let Module { attributes, visibility, name, content } = module;
    let content = read(content);
    refuse_symbols(&content)?;
    let content = one_level_deeper(&content, 0);
    let plain = name_of(context.mode);
    let copies = Mode::ALL.map(|mode| {
        let name = name_of(mode);
        let doc = format!("This module in the `{name}` mode.");
        let copy = copy_in(context, mode, quote!(#[doc = #doc] pub mod #name { #content }));
        // The examples are the same code in each copy, so only one runs them.
        let for_doctests =
            quote!(#[cfg(doctest)] pub use self::#plain as #name; #[cfg(not(doctest))]);
        let for_doctests = (mode != context.mode).then_some(for_doctests);
        quote!(#for_doctests #copy)
    });
    Ok(quote! {
        #(#attributes)* #visibility mod #name {
            #(#copies)*
            #[allow(unused_imports)]
            pub use self::#plain::*;
        }
    })
}

fn expand_test(context: &Context, test: &ItemFn) -> TokenStream {
    let name = &test.sig.ident;
    let copies = Mode::ALL.map(|mode| {
        let mut copy = test.clone();
        copy.sig.ident = name_of(mode);
        copy_in(context, mode, one_level_deeper(&read(copy), 0))
    });
    quote!(#[cfg(test)] mod #name { #[allow(unused_imports)] use super::*; #(#copies)* })
}

/// A function that runs its body in each mode, and stops at the first `Err`.
fn expand_function(context: &Context, function: &ItemFn) -> TokenStream {
    let ItemFn { attrs, vis, sig, block, .. } = function;
    let attributes =
        attrs.iter().map(|attribute| Attribute { style: AttrStyle::Outer, ..attribute.clone() });
    let copies = Mode::ALL.map(|mode| {
        let signature = syn::Signature { ident: name_of(mode), ..sig.clone() };
        copy_in(context, mode, quote!(#signature #block))
    });
    let awaited = sig.asyncness.map(|_| quote!(.await));
    let stop = matches!(sig.output, ReturnType::Type(..)).then(|| quote!(?));
    let [first, second, last] = Mode::ALL.map(name_of);
    let signature = rewrite(context, &[], sig.to_token_stream());
    quote! {
        #(#attributes)* #vis #signature {
            #(#copies)*
            #first() #awaited #stop;
            #second() #awaited #stop;
            #last() #awaited
        }
    }
}

fn copy_in(context: &Context, mode: Mode, item: TokenStream) -> TokenStream {
    let quiet = (mode != context.mode).then(|| quote!(#[allow(warnings, unused, deprecated)]));
    let context = Context { forced: Some(Forced::Copy), ..context.in_mode(mode) };
    let item = rewrite(&context, &[], item);
    // What one mode needs, a function or a conversion, another may have no use for.
    quote!(#quiet #[allow(dead_code, clippy::useless_conversion, clippy::unnecessary_cast)] #item)
}

fn name_of(mode: Mode) -> Ident {
    Ident::new(mode.name(), Span::call_site())
}

/// Adds a `super` to each path that climbs out of `tokens`, which are `depth` modules inside the item.
fn one_level_deeper(tokens: &[Token], depth: isize) -> TokenStream {
    let moved = |here: Cursor| {
        let written = copy([here.token]);
        let climbs_out = (0..=depth).all(|step| here.at(2 * step) == "super")
            && [here.at(-2), here.at(-1)] != ["super", "::"];
        match &here.token.group {
            Some(_) if depth == 0 && here.at(-1) == "pub" && words(&written) == ["super"] => {
                quote!((in super::super))
            }
            Some(_) if here.at(-1) == "pub" && words(&written) == ["super"] => written,
            Some(_) if here.at(-2) == "stringify" => written,
            Some(brackets) if words(&written).contains(&"super".into()) => {
                let depth = depth + isize::from(here.at(-2) == "mod");
                let inside = one_level_deeper(&here.token.inside, depth);
                group(brackets.delimiter(), brackets.span(), inside).into()
            }
            None if climbs_out => quote!(#written::#written),
            _ => written,
        }
    };
    let parts = cursors(tokens).map(moved);
    quote!(#(#parts)*)
}

/// Each copy would define the same symbol or exported macro.
fn refuse_symbols(tokens: &[Token]) -> Result<()> {
    cursors(tokens).try_for_each(|here| {
        let names = if here.at(-1) == "#" { words(copy([here.token])) } else { Vec::new() };
        let is_once = |name: &String| ["export", "no_mangle", "export_name", "macro_export"].contains(&name.as_str());
        if names.iter().any(is_once) && !names.contains(&"cfg".into()) {
            let advice = "this can exist only once; move it out of the `all` module, and call the module from there";
            return Err(Error::new(here.token.span, advice));
        }
        refuse_symbols(&here.token.inside)
    })
}
