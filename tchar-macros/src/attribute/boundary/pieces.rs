//! The pieces of code that imports, exports and thunks have in common.
//!
//! The runtime takes and gives each borrowed parameter as an `Option`, so that one function serves
//! both `&T` and `Option<&T>`. [`as_option`] and [`as_declared`] convert to that form and back.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::Type;
use tchar_signature::{Kind, Measure, Parameter, Returned, Signature};

/// `(parameters) -> result` as C has them, with the parameters under their local names.
pub fn c_signature(signature: &Signature, boundary: &TokenStream) -> TokenStream {
    let locals = signature.parameters.iter().map(|parameter| &parameter.local);
    let types = signature.parameters.iter().map(|parameter| c_type(parameter, boundary));
    let output = &signature.output;
    let result = match &signature.returned {
        Returned::Nothing | Returned::Bool | Returned::Code => {
            quote!(<#output as #boundary::Status>::C)
        }
        Returned::Terminated { string, .. } => string_pointer(string, boundary),
        Returned::Plain => quote!(#output),
    };
    quote!((#(#locals: #types),*) -> #result)
}

fn c_type(Parameter { kind, inner, .. }: &Parameter, boundary: &TokenStream) -> TokenStream {
    match kind {
        Kind::Terminated => string_pointer(inner, boundary),
        Kind::NonNull => quote!(::core::option::Option<#inner>),
        Kind::Bool => quote!(::core::primitive::i32),
        _ if kind.is_written() => quote!(*mut #inner),
        _ if kind.is_borrowed() => quote!(*const #inner),
        _ => quote!(#inner),
    }
}

fn string_pointer(string: &Type, boundary: &TokenStream) -> TokenStream {
    match string {
        // `clashing_extern_declarations` does not see through the general form.
        Type::Path(path) if path.path.is_ident("TStr") => quote!(*const TCHAR),
        _ => quote!(*const <#string as #boundary::Terminated>::Unit),
    }
}

pub fn measure_path(measure: Measure, boundary: &TokenStream) -> TokenStream {
    match measure {
        Measure::Len => quote!(#boundary::Measure::Len),
        Measure::Bytes => quote!(#boundary::Measure::Bytes),
    }
}

/// `value`, which has the parameter's type, as an `Option`.
pub fn as_option(parameter: &Parameter, value: impl ToTokens) -> TokenStream {
    if parameter.is_optional {
        quote!(#value)
    } else {
        quote!(::core::option::Option::Some(#value))
    }
}

/// As [`as_option`], but `value` is only borrowed.
pub fn as_shared_option(slice: &Parameter, value: &Ident) -> TokenStream {
    if slice.is_optional { quote!(#value.as_deref()) } else { as_option(slice, quote!(&*#value)) }
}

/// The way back from [`as_option`], for an `option` that is `None` only if the parameter may be.
pub fn as_declared(
    parameter: &Parameter,
    option: TokenStream,
    boundary: &TokenStream,
) -> TokenStream {
    let option = match parameter.kind {
        Kind::Buffer { fixed_len: Some(_), .. } => quote!(#boundary::as_array(#option)),
        _ => option,
    };
    if parameter.is_optional { option } else { quote!(#option.unwrap()) }
}
