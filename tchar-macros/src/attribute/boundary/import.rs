//! A Rust function around one that an `extern` block declares.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{
    AttrStyle, Attribute, Error, FnArg, ForeignItemFn, ItemForeignMod, Result, ReturnType, Safety,
    Signature, Type,
};

use super::marks::first_mark;
use super::parameters::{Kind, Parameter, Parameters};
use super::result::Returned;
use crate::attribute::forward::forwarding_signature;
use crate::attribute::types::{is_named, is_unit};
use crate::context::Context;

/// Whether the signature has something that C could not take as it is written.
pub fn is_wrapped(signature: &Signature) -> bool {
    let is_text = |written: &Type| match Kind::of(written).0 {
        Kind::Terminated { .. } => true,
        Kind::Counted { element } | Kind::Buffer { element, fixed_len: None, .. } => {
            is_unit(&element)
        }
        _ => false,
    };
    let takes_text =
        |parameter: &FnArg| matches!(parameter, FnArg::Typed(typed) if is_text(&typed.ty));
    first_mark(signature).is_some()
        || signature.inputs.iter().any(takes_text)
        || matches!(&signature.output, ReturnType::Type(_, output) if is_text(output) || is_named(output, &["Result"]))
}

/// The declaration that takes the place of `function` in `block`, and the function that calls it.
pub fn wrapper(
    context: &Context,
    block: &ItemForeignMod,
    function: &ForeignItemFn,
) -> Result<(TokenStream, TokenStream)> {
    let ForeignItemFn { attrs, vis, sig, .. } = function;
    check(block, sig)?;
    let parameters = Parameters::parse(sig)?;
    let returned = Returned::parse(sig)?;
    let private = context.private(Span::mixed_site());
    let boundary = quote!(#private::boundary);
    let raw_name = format_ident!("__tchar_{}", sig.ident.unraw(), span = Span::mixed_site());

    let is_for_linker =
        |attribute: &&Attribute| is_one_of(attribute, &["link_name", "link_ordinal"]);
    let conditions = attrs.iter().filter(|attribute| is_one_of(attribute, &["cfg"]));
    let for_linker = attrs.iter().filter(is_for_linker);
    let generics = &sig.generics;
    let bounds = &sig.generics.where_clause;
    let c_parameters = parameters.in_c(&boundary);
    let c_result = returned.c_type(&boundary);
    let declaration = quote! {
        #(#conditions)* #(#for_linker)*
        #[allow(clashing_extern_declarations)]
        fn #raw_name #generics (#c_parameters) -> #c_result #bounds;
    };

    let (mut signature, names) =
        forwarding_signature(&Signature { inputs: parameters.in_rust().collect(), ..sig.clone() });
    signature.safety = match sig.safety {
        Safety::Safe(_) => Safety::Default,
        _ => Safety::Unsafe(Default::default()),
    };
    let kept = parameters.all().iter().filter(|parameter| parameter.is_in_rust());
    let locals = kept.map(|parameter| &parameter.local);
    let sizes = (0..parameters.all().len()).map(|index| size(&parameters, index, sig, &boundary));
    let arguments = parameters.all().iter().map(|parameter| argument(parameter, &boundary));
    let call = quote!(#raw_name(#(#arguments),*));
    let call = match returned {
        Returned::Status(_) => quote!(#boundary::Status::from_c(#call)),
        Returned::Terminated { string, is_optional: true } => {
            quote!(<#string>::from_nullable_ptr(#call))
        }
        Returned::Terminated { string, .. } => quote!(<#string>::from_ptr(#call)),
        Returned::Plain(_) => call,
    };
    let allowed = block.attrs.iter().filter(|attribute| is_one_of(attribute, &["allow"]));
    let allowed =
        allowed.map(|attribute| Attribute { style: AttrStyle::Outer, ..attribute.clone() });
    let for_callers = attrs.iter().filter(|attribute| !is_for_linker(attribute));
    let function = quote_spanned! {Span::mixed_site()=>
        #(#allowed)* #(#for_callers)*
        #[allow(non_snake_case, clippy::missing_safety_doc, clippy::missing_errors_doc, clippy::must_use_candidate)]
        #[allow(clippy::not_unsafe_ptr_arg_deref, clippy::too_many_arguments, clippy::used_underscore_binding)]
        #[inline]
        #[track_caller]
        #vis #signature {
            #(let #locals = #names;)*
            #(#sizes)*
            unsafe { #call }
        }
    };
    Ok((declaration, function))
}

fn is_one_of(attribute: &Attribute, names: &[&str]) -> bool {
    names.iter().any(|name| attribute.path().is_ident(name))
}

fn check(block: &ItemForeignMod, signature: &Signature) -> Result<()> {
    if let Some(variadic) = &signature.variadic {
        let advice =
            "Rust cannot pass `...` on; declare this function's text as `LPCTSTR` and `LPTSTR`";
        return Err(Error::new_spanned(variadic, advice));
    }
    if let (Safety::Safe(keyword), None) = (&signature.safety, block.unsafety) {
        let advice = "`safe` is your promise about C's code; write `unsafe extern` for the block";
        return Err(Error::new_spanned(keyword, advice));
    }
    Ok(())
}

/// The statement that sets the size of the parameter at `index`, if it has one.
fn size(
    parameters: &Parameters,
    index: usize,
    signature: &Signature,
    boundary: &TokenStream,
) -> Option<TokenStream> {
    let slice = &parameters.all()[index];
    let (size, measure) = parameters.size_of(index)?;
    let Kind::Size { integer, is_in_out, .. } = &size.kind else { return None };
    let local = &slice.local;
    let measure = measure.path(boundary);
    let units = slice.as_shared_option(local);
    let value = if matches!(slice.kind, Kind::Buffer { .. }) {
        quote!(#measure.at_most::<#integer, _>(#units))
    } else {
        let refusal = match &signature.output {
            ReturnType::Type(_, output) if is_named(output, &["Result"]) => {
                quote!(return #boundary::Status::refusal(#boundary::Fault::Invalid))
            }
            _ => {
                let name = slice.name().to_token_stream();
                let function = &signature.ident;
                let integer = integer.to_token_stream();
                let message =
                    format!("`{name}` is too long for `{function}`, whose size is a `{integer}`");
                quote!(::core::panic!("{}", #message))
            }
        };
        quote_spanned! {Span::mixed_site()=>
            match #measure.exactly::<#integer, _>(#units) {
                ::core::option::Option::Some(size) => size,
                ::core::option::Option::None => #refusal,
            }
        }
    };
    let size = &size.local;
    Some(if *is_in_out { quote!(*#size = #value;) } else { quote!(let #size = #value;) })
}

/// What C is passed for a parameter.
fn argument(parameter: &Parameter, boundary: &TokenStream) -> TokenStream {
    let local = &parameter.local;
    let option = parameter.as_option(&parameter.local);
    match parameter.kind {
        Kind::Terminated { .. } => quote!(#boundary::string_pointer(#option)),
        Kind::Counted { .. } => quote!(#boundary::slice_pointer(#option)),
        Kind::Buffer { .. } | Kind::Reference { is_mut: true, .. } => {
            quote!(#boundary::mut_pointer(#option))
        }
        Kind::Reference { .. } => quote!(#boundary::const_pointer(#option)),
        Kind::NonNull => option,
        Kind::Bool => quote!(#boundary::Status::into_c(#local)),
        Kind::Size { .. } | Kind::Plain => quote!(#local),
    }
}
