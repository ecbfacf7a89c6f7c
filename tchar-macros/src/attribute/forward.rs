//! What `both` and `thunk` share. Each turns `Foo` into the halves `FooA` and `FooW`, and leaves
//! `Foo` as another name for the half that the mode picks.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::{
    AttrStyle, Attribute, FnArg, GenericParam, ItemFn, Pat, Safety, Signature, Visibility,
    parse_quote,
};
use tchar_signature::types::words;

use super::cursor::{Cursor, cursors};
use super::expand::group;
use super::rewrite;
use super::suffix::{suffix_export_name, suffixed};
use super::tokens::{Token, copy, read, texts};
use crate::context::{Context, Forced};
use crate::mode::Mode;
use crate::source::hides_pair_in_module;
use crate::spans::{before, ours};

/// Makes an item's name and attributes those of one half.
pub fn make_half(name: Option<&mut Ident>, attributes: &mut Vec<Attribute>, mode: Mode) {
    if let Some(name) = name {
        *name = suffixed(name, mode);
    }
    suffix_export_name(attributes, mode);
    // A build often uses only one half, and the names are Windows' style, not the user's.
    attributes.insert(0, parse_quote!(#[allow(dead_code, non_snake_case, non_camel_case_types, clippy::upper_case_acronyms)]));
}

/// The plain name, for the half that the mode picks.
pub fn alias(visibility: &Visibility, name: &Ident, mode: Mode) -> TokenStream {
    let half = suffixed(name, mode);
    // Beside `use tchar_win32::*` the half alone would be ambiguous. In a function it is not, and has no path.
    let module = hides_pair_in_module(&name.to_string(), name.span()).then(|| quote!(self::));
    quote!(#[allow(unused_imports, deprecated)] #visibility use #module #half as #name;)
}

/// As [`alias`]. An `impl` cannot hold a `use`, so a method gets a method that calls the half.
pub fn function_alias(context: &Context, pairs: &[Ident], function: &ItemFn) -> TokenStream {
    let ItemFn { vis, sig, attrs, .. } = function;
    if attrs.iter().any(|attribute| attribute.path().is_ident("test")) {
        return TokenStream::new();
    }
    if !is_associated(function) {
        return alias(vis, &sig.ident, context.mode);
    }
    let (signature, arguments) = forwarding_signature(sig);
    let call = call_half(function, context.mode, &arguments);
    let for_callers = ["doc", "must_use", "deprecated", "track_caller"];
    let outer = attrs.iter().filter(|attribute| matches!(attribute.style, AttrStyle::Outer));
    let kept = outer.filter(|attribute| is_one_of(attribute, &for_callers));
    let method = quote!(#(#kept)* #[allow(dead_code, deprecated, non_snake_case)] #[inline] #vis #signature { #call });
    // The signature has to mean what it does in the half.
    let context = Context { forced: context.forced.or(Some(Forced::Pinned)), ..context.clone() };
    rewrite(&context, pairs, without_doctests(&read(method)))
}

/// The item's docs are on both halves, but their examples are the same code. So only the half that the plain
/// name stands for in `context` runs them.
pub fn doctests_once(half: TokenStream, mode: Mode, context: &Context) -> TokenStream {
    if mode.is_wide() == context.mode.is_wide() { half } else { without_doctests(&read(half)) }
}

fn without_doctests(tokens: &[Token]) -> TokenStream {
    let hidden = |here: Cursor| match &here.token.group {
        Some(written) if is_doc(here) => {
            let doc = written.stream();
            group(written.delimiter(), written.span(), quote!(cfg_attr(not(doctest), #doc))).into()
        }
        // Another macro may look for `#[doc = ..]` in its input.
        Some(written)
            if here.at(0) == "{}"
                && here.at(-1) != "!"
                && here.at(-2) != "!"
                && has_doc(&here.token.inside) =>
        {
            group(written.delimiter(), written.span(), without_doctests(&here.token.inside)).into()
        }
        _ => copy([here.token]),
    };
    let parts = cursors(tokens).map(hidden);
    quote!(#(#parts)*)
}

fn is_doc(here: Cursor) -> bool {
    let is_attribute = here.at(-1) == "#" || [here.at(-2), here.at(-1)] == ["#", "!"];
    is_attribute && texts(&here.token.inside).starts_with(&["doc", "="])
}

fn has_doc(tokens: &[Token]) -> bool {
    cursors(tokens).any(|here| is_doc(here) || has_doc(&here.token.inside))
}

pub fn is_one_of(attribute: &Attribute, names: &[&str]) -> bool {
    names.iter().any(|name| attribute.path().is_ident(name))
}

/// Makes a method's `self.name(..)` and `Self::name(..)` call the same half, for each of `pairs`.
pub fn with_own_halves(tokens: &[Token], pairs: &[Ident], mode: Mode) -> TokenStream {
    let is_own = |here: Cursor| {
        matches!([here.at(-2), here.at(-1)], ["self", "."] | ["Self", "::"])
            && matches!(here.at(1), "()" | "::")
    };
    let half = |here: Cursor| match (&here.token.head[..], &here.token.group) {
        ([TokenTree::Ident(name)], _) if is_own(here) && pairs.contains(name) => {
            suffixed(name, mode).into_token_stream()
        }
        (_, Some(written)) => {
            let inside = with_own_halves(&here.token.inside, pairs, mode);
            group(written.delimiter(), written.span(), inside).into()
        }
        _ => copy([here.token]),
    };
    let parts = cursors(tokens).map(half);
    quote!(#(#parts)*)
}

/// An attribute cannot see what is around its item, but `self` and `Self` give an `impl` away.
pub fn is_associated(function: &ItemFn) -> bool {
    let body = words(&function.block);
    let body_has = |word: &str| body.contains(&word.into());
    function.sig.receiver().is_some()
        || words(&function.sig).contains(&"Self".into())
        // A `Self` in the body may belong to an `impl` or a trait that is declared there.
        || (body_has("Self") && !body_has("impl") && !body_has("trait"))
}

/// The signature with a plain name for each parameter, and those names.
pub fn forwarding_signature(signature: &Signature) -> (Signature, Vec<TokenStream>) {
    let mut signature = signature.clone();
    let name = |(index, parameter): (usize, &mut FnArg)| match parameter {
        FnArg::Receiver(receiver) => {
            receiver.mutability = None;
            receiver.self_token.into_token_stream()
        }
        FnArg::Typed(parameter) => {
            let mut name = match &*parameter.pat {
                Pat::Ident(pattern) => pattern.ident.clone(),
                _ => format_ident!("argument{index}"),
            };
            // Not the user's own token, so that lints about how it is used stay quiet.
            name.set_span(ours(before(name.span())));
            *parameter.pat = parse_quote!(#name);
            name.into_token_stream()
        }
    };
    let arguments = signature.inputs.iter_mut().enumerate().map(name).collect();
    (signature, arguments)
}

/// A call of one half from a function with the same generics.
pub fn call_half(function: &ItemFn, mode: Mode, arguments: &[TokenStream]) -> TokenStream {
    let signature = &function.sig;
    let owner = is_associated(function).then(|| quote!(Self::));
    let half = suffixed(&signature.ident, mode);
    let generics = signature.generics.params.iter().filter_map(|parameter| match parameter {
        GenericParam::Type(parameter) => Some(&parameter.ident),
        GenericParam::Const(parameter) => Some(&parameter.ident),
        GenericParam::Lifetime(_) => None,
    });
    let awaited = signature.asyncness.map(|_| quote!(.await));
    let call = quote!(#owner #half::<#(#generics),*>(#(#arguments),*) #awaited);
    if matches!(signature.safety, Safety::Unsafe(_)) { quote!(unsafe { #call }) } else { call }
}
