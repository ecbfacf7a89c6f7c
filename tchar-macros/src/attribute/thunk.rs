//! `#[tchar(thunk)]`: a wide body, and a narrow function that converts its text and calls it.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Error, Expr, FnArg, ItemFn, Result, ReturnType, Safety, Signature, Type};

use super::forward::{call_half, forwarding_signature, function_alias, make_half, with_own_halves};
use super::rewrite::rewrite;
use super::scope::words;
use super::types::{bare, is_named, is_text_pointer, name_with_a_width, optional, referent};
use crate::context::Context;
use crate::mode::Mode;

/// The ways in which a thunk takes text.
#[derive(Clone, Copy)]
enum Input {
    Reference,
    Optional,
    Pointer,
}

pub fn expand(
    context: &Context,
    on_error: Option<&Expr>,
    function: &ItemFn,
) -> Result<TokenStream> {
    let inputs = inputs(&function.sig)?;
    let mut wide = function.clone();
    make_half(Some(&mut wide.sig.ident), &mut wide.attrs, Mode::Unicode);
    let own_name = [function.sig.ident.clone()];
    let wide = with_own_halves(wide.into_token_stream(), &own_name, Mode::Unicode);
    let wide = rewrite(&context.in_mode(Mode::Unicode), &own_name, wide);
    let narrow = narrow(context, on_error, function, &inputs);
    let alias = function_alias(context, &[], function);
    Ok(quote!(#[allow(clippy::missing_const_for_fn)] #wide #narrow #alias))
}

/// How each parameter is converted, if it is text.
fn inputs(signature: &Signature) -> Result<Vec<Option<Input>>> {
    if let Some(keyword) = signature.constness {
        return Err(Error::new_spanned(
            keyword,
            "a thunk converts at run time; remove `const`, or write `#[tchar(both)]`",
        ));
    }
    if let Some(name) =
        name_with_a_width(&signature.output).or_else(|| name_with_a_width(&signature.generics))
    {
        let advice = "a thunk converts only its inputs; write `#[tchar(both)]` for a function that gives text back";
        return Err(Error::new(name.span(), advice));
    }
    let input = |parameter: &FnArg| match parameter {
        FnArg::Typed(parameter) => input(&parameter.ty, signature),
        FnArg::Receiver(_) => Ok(None),
    };
    signature.inputs.iter().map(input).collect()
}

fn input(kind: &Type, signature: &Signature) -> Result<Option<Input>> {
    let is_text = |kind: &Type| referent(kind).is_some_and(|text| is_named(text, &["TStr"]));
    let spelt = words(kind.to_token_stream());
    let has = |wanted: &[&str]| spelt.iter().any(|word| wanted.contains(&word.as_str()));
    let advice = if name_with_a_width(kind).is_none() {
        return Ok(None);
    } else if has(&["mut", "LPTSTR", "PTSTR", "LPTCH", "PTCHAR"]) {
        "a thunk cannot convert an output buffer; write `#[tchar(both)]` to compile the body for each width"
    } else if has(&["static"]) {
        "converted text lives only for the call; remove `'static`, or write `#[tchar(both)]`"
    } else if is_text(kind) {
        return Ok(Some(Input::Reference));
    } else if optional(kind).is_some_and(is_text) {
        return Ok(Some(Input::Optional));
    } else if !is_text_pointer(kind) {
        "a thunk converts `&TStr`, `Option<&TStr>` and `LPCTSTR`; write one of those, or `#[tchar(both)]`"
    } else if matches!(signature.safety, Safety::Unsafe(_)) {
        return Ok(Some(Input::Pointer));
    } else {
        "the thunk reads through this pointer; declare the function `unsafe`, or take `&TStr`"
    };
    Err(Error::new_spanned(kind, advice))
}

fn narrow(
    context: &Context,
    on_error: Option<&Expr>,
    function: &ItemFn,
    inputs: &[Option<Input>],
) -> TokenStream {
    let span = Span::mixed_site();
    let (mut signature, mut arguments) = forwarding_signature(&function.sig);
    let mut attributes = function.attrs.clone();
    // These speak of the body, which is the other half's.
    attributes.retain(|attribute| {
        matches!(attribute.style, syn::AttrStyle::Outer) && !attribute.path().is_ident("expect")
    });
    make_half(Some(&mut signature.ident), &mut attributes, Mode::Mbcs);

    let private = context.private(span);
    let mut conversions = TokenStream::new();
    for (name, input) in arguments.iter_mut().zip(inputs) {
        let (narrow, wide) = match input {
            None => continue,
            Some(Input::Reference) => (quote!(#name.to_wide()), quote!(&#name)),
            Some(Input::Optional) => {
                (quote!(#private::thunk::widen(#name)), quote!(#name.as_deref()))
            }
            Some(Input::Pointer) => (
                quote!(#private::thunk::widen(unsafe { TStr::from_nullable_ptr(#name) })),
                quote!(#private::thunk::pointer(#name.as_deref())),
            ),
        };
        let failure = failure(&private, on_error, &signature, name);
        conversions.extend(quote_spanned! {span=>
            let #name = match #narrow {
                ::core::result::Result::Ok(wide) => wide,
                #[allow(unused_variables)]
                ::core::result::Result::Err(error) => return #failure,
            };
        });
        *name = wide;
    }
    let (visibility, call) = (&function.vis, call_half(function, Mode::Unicode, &arguments));
    rewrite(
        &context.in_mode(Mode::Mbcs),
        &[],
        quote!(#(#attributes)* #[allow(deprecated)] #visibility #signature { #conversions #call }),
    )
}

/// What the narrow half returns when `error` stops the conversion of `parameter`.
fn failure(
    private: &TokenStream,
    on_error: Option<&Expr>,
    signature: &Signature,
    parameter: &TokenStream,
) -> TokenStream {
    let place = format!("`{parameter}` of `{}`", signature.ident);
    let output = match &signature.output {
        ReturnType::Type(_, output)
            if !words(output.to_token_stream()).contains(&"impl".into()) =>
        {
            Some(bare(output))
        }
        _ => None,
    };
    match (on_error, output) {
        (Some(value), _) => value.to_token_stream(),
        (None, Some(output @ Type::Path(_))) => {
            quote_spanned!(Span::mixed_site()=> #private::thunk::Failure::<#output>::NEW.answer(error, #place))
        }
        (None, _) => {
            quote_spanned!(Span::mixed_site()=> #private::thunk::Panic.answer(error, #place))
        }
    }
}
