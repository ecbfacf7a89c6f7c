//! `#[tchar(thunk)]`: a wide body, and a narrow function that converts its text and calls it.

mod counted_pointer;
mod narrow;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Error, Expr, FnArg, ItemFn, Result, Safety, Signature, Type};

use super::boundary::{Export, Kind, Parameter};
use super::forward::{function_alias, make_half, with_own_halves};
use super::rewrite::rewrite;
use super::scope::words;
use super::types::{is_named, is_text_pointer, is_unit, name_with_a_width, optional, referent};
use crate::context::Context;
use crate::mode::Mode;

/// The ways in which a thunk takes text.
#[derive(Clone, Copy)]
enum Text<'a> {
    Reference,
    Optional,
    Pointer,
    /// Only an export has these two, since it has their sizes.
    Counted(&'a Parameter),
    Buffer(&'a Parameter),
}

/// What the narrow half returns when a conversion fails.
#[derive(Clone, Copy)]
enum OnError<'a> {
    Value(&'a Expr),
    Export(&'a Export),
    ErrOrPanic,
}

pub fn expand(
    context: &Context,
    on_error: Option<&Expr>,
    function: &ItemFn,
) -> Result<TokenStream> {
    check_signature(&function.sig)?;
    let text = |parameter: &FnArg| match parameter {
        FnArg::Typed(parameter) => input(&parameter.ty, &function.sig),
        FnArg::Receiver(_) => Ok(None),
    };
    let texts = function.sig.inputs.iter().map(text).collect::<Result<Vec<_>>>()?;
    Ok(halves(context, on_error.map_or(OnError::ErrOrPanic, OnError::Value), function, &texts))
}

pub fn expand_export(context: &Context, export: &Export) -> Result<TokenStream> {
    let function = &export.function;
    let all = export.parameters.all();
    check_signature(&function.sig)?;
    let is_generic = |element| is_unit(element) && name_with_a_width(element).is_some();
    let text = |parameter| match parameter {
        &Parameter { kind: Kind::Counted { ref element }, .. } if is_generic(element) => {
            Ok(Some(Text::Counted(parameter)))
        }
        Parameter { kind: Kind::Buffer { element, .. }, .. } if is_generic(element) => {
            Ok(Some(Text::Buffer(parameter)))
        }
        Parameter { kind: Kind::Size { of, .. }, written, .. } => match &all[*of].kind {
            Kind::Counted { element } if is_generic(element) => {
                let advice = "a thunk cannot tell how many narrow units were read; write `both` in place of `thunk`";
                Err(Error::new_spanned(written, advice))
            }
            _ => Ok(None),
        },
        Parameter { written, .. } => input(&written.ty, &function.sig),
    };
    let texts = all.iter().filter(|parameter| parameter.is_in_rust()).map(text);
    Ok(halves(context, OnError::Export(export), function, &texts.collect::<Result<Vec<_>>>()?))
}

fn halves(
    context: &Context,
    on_error: OnError,
    function: &ItemFn,
    texts: &[Option<Text>],
) -> TokenStream {
    let mut wide = function.clone();
    wide.block.stmts.splice(0..0, counted_pointer::warnings(&function.sig));
    make_half(Some(&mut wide.sig.ident), &mut wide.attrs, Mode::Unicode);
    let own_name = [function.sig.ident.clone()];
    let wide = with_own_halves(wide.into_token_stream(), &own_name, Mode::Unicode);
    let wide = rewrite(&context.in_mode(Mode::Unicode), &own_name, wide);
    let narrow = narrow::function(context, on_error, function, texts);
    let alias = function_alias(context, &[], function);
    quote!(#[allow(clippy::missing_const_for_fn)] #wide #narrow #alias)
}

fn check_signature(signature: &Signature) -> Result<()> {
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
    Ok(())
}

/// How a parameter that has no size is converted, if it is text.
fn input(kind: &Type, signature: &Signature) -> Result<Option<Text<'static>>> {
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
        return Ok(Some(Text::Reference));
    } else if optional(kind).is_some_and(is_text) {
        return Ok(Some(Text::Optional));
    } else if !is_text_pointer(kind) {
        "a thunk converts `&TStr`, `Option<&TStr>` and `LPCTSTR`; write one of those, or `#[tchar(both)]`"
    } else if matches!(signature.safety, Safety::Unsafe(_)) {
        return Ok(Some(Text::Pointer));
    } else {
        "the thunk reads through this pointer; declare the function `unsafe`, or take `&TStr`"
    };
    Err(Error::new_spanned(kind, advice))
}
