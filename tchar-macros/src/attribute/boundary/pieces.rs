//! The pieces of code that imports, exports and thunks have in common.
//!
//! The runtime takes and gives each borrowed parameter as an `Option`, so that one function serves
//! both `&T` and `Option<&T>`. [`as_option`] and [`as_declared`] convert to that form and back.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::Type;
use tchar_signature::{Kind, Measure, Parameter, Returned, Signature};

/// `(parameters) -> result` as C has them, with the parameters under their local names. `plain` gives the
/// type of one that crosses as it is.
pub fn c_signature(
    signature: &Signature,
    plain: impl Fn(&Type) -> TokenStream,
    boundary: &TokenStream,
) -> TokenStream {
    let locals = signature.parameters.iter().map(|parameter| &parameter.local);
    let c_type = |Parameter { kind, inner, .. }: &Parameter| match kind {
        Kind::Terminated | Kind::List => string_pointer(inner, boundary),
        Kind::Bool => quote!(::core::primitive::i32),
        Kind::Plain => plain(inner),
        _ if kind.is_written() => quote!(*mut #inner),
        _ if kind.is_borrowed() => quote!(*const #inner),
        _ => quote!(#inner),
    };
    let types = signature.parameters.iter().map(c_type);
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

/// What `slice`, in the variable `value`, says of its size: an `Option<usize>`. An input gives its whole size
/// if `is_exact`; otherwise each gives no more than `integer` can count.
pub fn extent(
    slice: &Parameter,
    value: &Ident,
    (integer, measure): (&Type, &TokenStream),
    is_exact: bool,
) -> TokenStream {
    let units = as_shared_option(slice, value);
    match slice.kind {
        Kind::Out => quote!(#measure.room_in(#value)),
        Kind::Terminated | Kind::List => quote!(#measure.of_text::<#integer, _>(#units)),
        // By now it is an `Option<&TStr>`.
        Kind::AnyText { .. } => quote!(#measure.of_text::<#integer, _>(#value)),
        Kind::Counted if is_exact => quote!(#measure.of(#units)),
        _ => quote!(#measure.room::<#integer, _>(#units)),
    }
}

/// What a `&mut` parameter starts as: an `Option`, which is `None` to leave it as it is.
pub fn first_value(
    Parameter { inner, length_of, .. }: &Parameter,
    boundary: &TokenStream,
) -> TokenStream {
    match length_of {
        Some(_) => quote!(::core::option::Option::Some(<#inner as #boundary::Integer>::nearest(0))),
        None => quote!(#boundary::values::Start::<#inner>::NEW.choose().value()),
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

/// As [`as_option`], but `value` is only borrowed, mutably.
pub fn as_mut_option(parameter: &Parameter, value: impl ToTokens) -> TokenStream {
    if parameter.is_optional {
        quote!(#value.as_deref_mut())
    } else {
        as_option(parameter, quote!(&mut *#value))
    }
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
