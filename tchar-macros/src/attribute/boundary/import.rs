//! A Rust function around one that an `extern` block declares.
//!
//! `safe fn GetTempPath(#[len(path)] _: u32, path: &mut [TCHAR]) -> u32;` becomes two things. In the
//! block, `__tchar_GetTempPath` has C's types. After the block, `GetTempPath` takes only the slice,
//! and passes its length and its pointer to that.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{AttrStyle, Attribute, Error, ForeignItemFn, ItemForeignMod, Result, Safety, Type};
use tchar_signature::types::{is_named, is_unit, result_type};
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::marks::first_mark;
use super::pieces::{as_option, as_shared_option, c_signature, measure_path};
use crate::attribute::forward::{forwarding_signature, is_one_of};
use crate::context::Context;

/// Whether the signature has something that C could not take as it is written.
pub fn is_wrapped(signature: &syn::Signature) -> bool {
    let is_text = |written: &Type| match Kind::of(written) {
        (Kind::Terminated, _) => true,
        (kind, element) => kind.needs_size() && is_unit(element),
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
    check(block, sig)?;
    let signature = Signature::parse(sig)?;
    let private = context.private(Span::mixed_site());
    let boundary = quote!(#private::boundary);
    let raw_name = format_ident!("__tchar_{}", sig.ident.unraw(), span = Span::mixed_site());

    let (for_linker, for_callers): (Vec<_>, Vec<_>) =
        attrs.iter().partition(|attribute| is_one_of(attribute, &["link_name", "link_ordinal"]));
    let conditions = attrs.iter().filter(|attribute| is_one_of(attribute, &["cfg"]));
    let generics = &sig.generics;
    let bounds = &generics.where_clause;
    let c_signature = c_signature(&signature, &boundary);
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
    let sizes = signature.in_rust().map(|slice| size(&signature, slice, &sig.ident, &boundary));
    let arguments = signature.parameters.iter().map(|parameter| argument(parameter, &boundary));
    let call = quote!(#raw_name(#(#arguments),*));
    let call = match &signature.returned {
        Returned::Nothing | Returned::Bool | Returned::Code => {
            quote!(#boundary::Status::from_c(#call))
        }
        Returned::Terminated { string, is_optional: true } => {
            quote!(<#string>::from_nullable_ptr(#call))
        }
        Returned::Terminated { string, .. } => quote!(<#string>::from_ptr(#call)),
        Returned::Plain => call,
    };
    let allowed = block.attrs.iter().filter(|attribute| is_one_of(attribute, &["allow"]));
    let allowed =
        allowed.map(|attribute| Attribute { style: AttrStyle::Outer, ..attribute.clone() });
    let function = quote_spanned! {Span::mixed_site()=>
        #(#allowed)* #(#for_callers)*
        #[allow(non_snake_case, clippy::missing_safety_doc, clippy::missing_errors_doc, clippy::must_use_candidate)]
        #[allow(clippy::not_unsafe_ptr_arg_deref, clippy::too_many_arguments, clippy::used_underscore_binding)]
        #[inline]
        #[track_caller]
        #vis #in_rust {
            #(let #locals = #names;)*
            #(#sizes)*
            unsafe { #call }
        }
    };
    Ok((declaration, function))
}

fn check(block: &ItemForeignMod, signature: &syn::Signature) -> Result<()> {
    if let Some(variadic) = &signature.variadic {
        let advice =
            "Rust cannot pass `...` on; declare this function's text as `LPCTSTR` and `LPTSTR`";
        return Err(Error::new_spanned(variadic, advice));
    }
    if let Safety::Safe(keyword) = &signature.safety
        && block.unsafety.is_none()
    {
        let advice = "`safe` is your promise about C's code; write `unsafe extern` for the block";
        return Err(Error::new_spanned(keyword, advice));
    }
    Ok(())
}

/// The statement that sets the size of `slice`, if it has one.
///
/// The size's type may be too small for the slice. C is then offered less of an output, which is
/// harmless. To cut an input would lose text, so that call fails.
fn size(
    signature: &Signature,
    slice: &Parameter,
    function: &syn::Ident,
    boundary: &TokenStream,
) -> Option<TokenStream> {
    let (Parameter { local, kind, inner: integer, .. }, measure) = signature.size_of(slice)?;
    let measure = measure_path(measure, boundary);
    let units = as_shared_option(slice, &slice.local);
    let target = if kind.is_borrowed() { quote!(*#local) } else { quote!(let #local) };
    if slice.kind.is_written() {
        return Some(quote!(#target = #measure.at_most::<#integer, _>(#units);));
    }
    let refusal = if matches!(signature.returned, Returned::Code) {
        quote!(return #boundary::Status::refusal(#boundary::Fault::Invalid))
    } else {
        let name = slice.name()?;
        let integer = integer.to_token_stream();
        let message = format!("`{name}` is too long for `{function}`, whose size is a `{integer}`");
        quote!(::core::panic!("{}", #message))
    };
    Some(quote_spanned! {Span::mixed_site()=>
        #target = match #measure.exactly::<#integer, _>(#units) {
            ::core::option::Option::Some(size) => size,
            ::core::option::Option::None => #refusal,
        };
    })
}

/// What C is passed for a parameter.
fn argument(parameter: &Parameter, boundary: &TokenStream) -> TokenStream {
    let local = &parameter.local;
    let option = as_option(parameter, local);
    match parameter.kind {
        Kind::Terminated => quote!(#boundary::string_pointer(#option)),
        Kind::Counted => quote!(#boundary::slice_pointer(#option)),
        Kind::Reference { is_mut: false } => quote!(#boundary::const_pointer(#option)),
        Kind::Buffer { .. } | Kind::Reference { .. } => quote!(#boundary::mut_pointer(#option)),
        Kind::NonNull => option,
        Kind::Bool => quote!(#boundary::Status::into_c(#local)),
        Kind::Size { .. } | Kind::Plain => quote!(#local),
    }
}
