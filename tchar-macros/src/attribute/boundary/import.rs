//! A Rust function around one that an `extern` block declares.
//!
//! `safe fn GetTempPath(#[len(path)] _: u32, path: &mut [TCHAR]) -> u32;` becomes two things. In the
//! block, `__tchar_GetTempPath` has C's types. After the block, `GetTempPath` takes only the slice,
//! and passes its length and its pointer to that.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{AttrStyle, Attribute, Error, ForeignItemFn, ItemForeignMod, Result, Safety, Type};
use tchar_signature::types::{is_mut_string, is_named, is_unit, result_type, unit_of, words};
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::checks::Checks;
use super::marks::first_mark;
use super::pieces::{as_option, c_signature};
use super::preparation;
use crate::attribute::forward::{forwarding_signature, is_one_of};
use crate::context::Context;

/// Whether the signature has something that C could not take as it is written.
pub fn is_wrapped(signature: &syn::Signature) -> bool {
    let is_text = |written: &Type| match Kind::of(written) {
        (Kind::Counted | Kind::Buffer { fixed_len: None, .. }, element) => is_unit(element),
        (Kind::Reference { is_mut: true }, target) => {
            let is_allocated = |name| unit_of(target, name).is_some();
            is_mut_string(written) || is_allocated("LocalString") || is_allocated("CoTaskString")
        }
        (Kind::NameOrId, _) => true,
        (kind, _) => kind.takes_size(),
    };
    let output = result_type(&signature.output);
    first_mark(signature).is_some()
        || Parameter::list(signature).iter().any(|parameter| is_text(&parameter.written.ty))
        || is_text(&output)
        || is_named(&output, &["Result"])
}

/// The declaration that takes the place of `function` in `block`, and the function that calls it.
pub fn wrapper(
    context: &Context,
    block: &ItemForeignMod,
    ForeignItemFn { attrs, vis, sig, .. }: &ForeignItemFn,
) -> Result<(TokenStream, TokenStream)> {
    let signature = Signature::parse(sig)?;
    check(sig, &signature)?;
    let private = context.private(Span::mixed_site());
    let boundary = quote!(#private::boundary);
    let raw_name = format_ident!("__tchar_{}", sig.ident.unraw(), span = Span::mixed_site());

    let (for_linker, for_callers): (Vec<_>, Vec<_>) =
        attrs.iter().partition(|attribute| is_one_of(attribute, &["link_name", "link_ordinal"]));
    let conditions = attrs.iter().filter(|attribute| is_one_of(attribute, &["cfg"]));
    let generics = &sig.generics;
    let bounds = &generics.where_clause;
    let c_signature = c_signature(&signature, ToTokens::to_token_stream, &boundary);
    let declaration = quote! {
        #(#conditions)* #(#for_linker)*
        #[allow(clashing_extern_declarations)]
        fn #raw_name #generics #c_signature #bounds;
    };

    let inputs = signature.rust_inputs().collect();
    let safety = match sig.safety {
        Safety::Safe(_) => Safety::Default,
        _ => Safety::Unsafe(Default::default()),
    };
    let (in_rust, names) = forwarding_signature(&syn::Signature { inputs, safety, ..sig.clone() });
    let locals = signature.in_rust().map(|parameter| &parameter.local);
    let preparation = preparation::statements(&signature, &sig.ident, &boundary);
    let arguments = signature.parameters.iter().map(|parameter| argument(parameter, &boundary));
    let call = quote!(#raw_name(#(#arguments),*));
    let call = match &signature.returned {
        Returned::Nothing | Returned::Bool | Returned::Code => {
            quote!(#boundary::Status::from_c(#call))
        }
        Returned::Terminated { string, is_optional: true } => {
            quote!(<#string>::from_nullable_ptr(#call))
        }
        Returned::Terminated { string, .. } => quote!(#boundary::required::<#string>(#call)),
        Returned::Plain => call,
    };
    let allowed = block.attrs.iter().filter(|attribute| is_one_of(attribute, &["allow"]));
    let allowed =
        allowed.map(|attribute| Attribute { style: AttrStyle::Outer, ..attribute.clone() });
    let checks = Checks::of(context, &signature).crossing();
    let checks = checks.finish(block.attrs.iter().chain(attrs), generics);
    let function = quote_spanned! {Span::mixed_site()=>
        #(#allowed)* #(#for_callers)*
        #[allow(non_snake_case, clippy::missing_safety_doc, clippy::missing_errors_doc, clippy::must_use_candidate)]
        #[allow(clippy::not_unsafe_ptr_arg_deref, clippy::too_many_arguments, clippy::used_underscore_binding)]
        #[inline]
        #[track_caller]
        #vis #in_rust {
            #(let #locals = #names;)*
            #preparation
            unsafe { #call }
        }
        #checks
    };
    Ok((declaration, function))
}

/// Refuses what an export may have, but an import may not.
fn check(written: &syn::Signature, signature: &Signature) -> Result<()> {
    if let Some(variadic) = &written.variadic {
        let advice =
            "Rust cannot pass `...` on; declare this function's text as `LPCTSTR` and `LPTSTR`";
        return Err(Error::new_spanned(variadic, advice));
    }
    let output = &signature.output;
    let (result, _) = Kind::of(output);
    let result_borrows = result.is_borrowed() && !words(output).contains(&"static".into());
    for parameter in &signature.parameters {
        let advice = match parameter.kind {
            Kind::Out => "an `OutText` is for an export; C writes to a `&mut [TCHAR]`",
            Kind::AnyText { .. } if result_borrows => {
                "C may be given a copy of this, which the result must not point into; write `&TStr`"
            }
            _ => continue,
        };
        return Err(Error::new_spanned(&parameter.written.ty, advice));
    }
    Ok(())
}

/// What C is passed for a parameter.
fn argument(parameter: &Parameter, boundary: &TokenStream) -> TokenStream {
    let local = &parameter.local;
    let option = as_option(parameter, local);
    match parameter.kind {
        Kind::Terminated | Kind::List => quote!(#boundary::string_pointer(#option)),
        Kind::AnyText { .. } => quote!(#boundary::string_pointer(#local)),
        Kind::NameOrId => quote!(#boundary::name_pointer(#option)),
        Kind::Counted => quote!(#boundary::slice_pointer(#option)),
        Kind::Reference { is_mut: false } => quote!(#boundary::const_pointer(#option)),
        Kind::Buffer { .. } => quote!(#boundary::buffer_pointer(#option)),
        Kind::Reference { .. } => quote!(#boundary::mut_pointer(#option)),
        Kind::Bool => quote!(#boundary::Status::into_c(#local)),
        Kind::Size { .. } | Kind::Plain | Kind::Out => quote!(#local),
    }
}
