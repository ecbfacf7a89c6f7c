//! The function behind an export's C symbol. It takes C's pointers, and works in four steps:
//!
//! 1. It checks each pointer and size, and makes a `Place` of them.
//! 2. It checks that no two outputs share memory.
//! 3. It borrows the inputs, and copies one that shares its memory with an output.
//! 4. It borrows the outputs, which clears them, and calls the user's function.
//!
//! Only the last step writes to C's memory, so a call that is refused changes nothing.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::Export;
use super::hidden::hidden_symbol;
use super::pieces::{as_declared, c_signature, first_value, measure_path};
use crate::spans::{before, ours};

pub fn glue(export: &Export, symbol: &str, callee: &Ident) -> TokenStream {
    let Export { signature, abi, boundary, function, .. } = export;
    let span = Span::mixed_site();
    // C may pass null for a type that cannot hold it, so until that is checked it is only bytes.
    let unchecked = |plain: &_| quote!(::core::mem::MaybeUninit<#plain>);
    let c_signature = c_signature(signature, unchecked, boundary);
    let generics = &function.sig.generics;
    let bounds = &generics.where_clause;

    // The slices come last, since an in-and-out size must be checked before it is read.
    let (slices, others): (Vec<_>, Vec<_>) =
        signature.parameters.iter().partition(|parameter| parameter.size.is_some());
    let places = others.into_iter().chain(slices).map(|parameter| place(export, parameter));
    let limits = signature.in_rust().filter_map(|parameter| limit(signature, parameter));
    let written = signature.in_rust().filter(|parameter| parameter.kind.is_written());
    let written = written.map(|parameter| &parameter.local);
    let inputs = signature.in_rust().map(|parameter| input(parameter, boundary));
    let arguments = signature.in_rust().map(|parameter| argument(parameter, boundary));

    let refusal = export.refusal(&quote_spanned!(span=> fault));
    let output = &signature.output;
    let result = match signature.returned {
        Returned::Plain => quote_spanned!(span=> result),
        _ => quote_spanned!(span=> <#output as #boundary::Status>::into_c(result)),
    };
    let declaration = quote_spanned!(span=> #generics #c_signature #bounds);
    let naming = match export.is_hidden {
        true => hidden_symbol(symbol, abi, &declaration),
        false => quote_spanned!(span=> #[unsafe(export_name = #symbol)]),
    };
    // No Rust code can name the function. It is not `unsafe`, since `on_error` would then be too.
    quote_spanned! {span=>
        const _: () = {
            #naming
            #[allow(deprecated)]
            // An alias can hide a type that has no layout in C, and so move every later argument.
            #[deny(improper_ctypes_definitions)]
            #abi fn __tchar_export #declaration {
                let outcome = #boundary::without_unwinding(move || unsafe {
                    #(#places)*
                    #(#limits)*
                    let written = [#(#written.region()),*];
                    #boundary::require_disjoint(&written)?;
                    #(#inputs)*
                    ::core::result::Result::Ok(#callee::<>(#(#arguments),*))
                });
                let result = match outcome {
                    ::core::result::Result::Ok(result) => result,
                    ::core::result::Result::Err(fault) => #refusal,
                };
                #result
            }
        };
    }
}

/// Step 1: statements that check a pointer and make it a `Place`.
fn place(Export { signature, boundary, .. }: &Export, parameter: &Parameter) -> TokenStream {
    let Parameter { local, kind, inner, .. } = parameter;
    let mut read_size = TokenStream::new();
    let mut with_size = TokenStream::new();
    if let Some((size, measure)) = signature.size_of(parameter) {
        let Parameter { local: pointer, inner: integer, .. } = size;
        let value = size_value(size);
        let measure = measure_path(measure, boundary);
        let slices = signature.sized_by(size).map(|(slices, _)| slices).unwrap_or_default();
        // It is read once, while each of its slices is still a pointer.
        if size.kind.is_borrowed() && slices[0].local == *local {
            let slices = slices.iter().map(|slice| &slice.local);
            read_size = quote!(let #value = #pointer.size_unless(#(#slices.is_null())&&*););
        }
        // Naming the type puts an error about it on the user's.
        with_size = quote!(::<#integer>(#local, #value, #measure));
    }
    let has_size = parameter.size.is_some();
    let place = match kind {
        Kind::Terminated if has_size => quote!(sized_string #with_size),
        Kind::List if has_size => quote!(sized_list #with_size),
        Kind::Terminated | Kind::List => quote!(terminated::<#inner>(#local)),
        Kind::NameOrId => quote!(name_or_id(#local)),
        Kind::Out => quote!(stated #with_size),
        Kind::Counted if parameter.is_text() => quote!(counted_text #with_size),
        Kind::Counted => quote!(counted #with_size),
        Kind::Buffer { fixed_len: Some(len), .. } => quote!(new(#local, #len)),
        Kind::Buffer { .. } if has_size => quote!(buffer #with_size),
        Kind::Buffer { .. } => quote!(in_place(#local)),
        Kind::Reference { .. } | Kind::Size { is_in_out: true } => quote!(new(#local, 1)),
        Kind::Plain => return quote!(#boundary::values::require_not_null(&#local)?;),
        Kind::Size { .. } | Kind::Bool | Kind::AnyText { .. } => return TokenStream::new(),
    };
    let takes_null = parameter.is_optional || matches!(kind, Kind::Out);
    let required = (!takes_null).then(|| quote!(.non_null()?));
    let mutability = kind.is_written().then(|| quote!(mut));
    quote!(#read_size let #mutability #local = #boundary::Place::#place? #required;)
}

/// Step 2: the size of an `OutText` may be overstated, so it gives way to the arguments that cannot be copied.
fn limit(signature: &Signature, out: &Parameter) -> Option<TokenStream> {
    let is_fixed = |other: &&Parameter| {
        other.local != out.local
            && (other.kind.is_written() || matches!(other.kind, Kind::Reference { .. }))
    };
    let others = signature.in_rust().filter(is_fixed).map(|other| &other.local);
    let local = &out.local;
    matches!(out.kind, Kind::Out).then(|| quote!(#local.end_before(&[#(#others.region()),*]);))
}

/// Step 3: statements that borrow an input, or a copy of it.
fn input(Parameter { local, kind, .. }: &Parameter, boundary: &TokenStream) -> TokenStream {
    let span = Span::mixed_site();
    let borrow = match kind {
        Kind::Terminated => quote!(string),
        Kind::List => quote!(list),
        Kind::NameOrId => quote!(name),
        Kind::Counted => quote!(slice),
        Kind::Reference { is_mut: false } => {
            return quote_spanned!(span=> let #local = #local.shared(&written)?;);
        }
        _ => return TokenStream::new(),
    };
    quote_spanned! {span=>
        let mut spare = #boundary::Spare::EMPTY;
        let #local = #local.#borrow(&written, &mut spare)?;
    }
}

/// Step 4: what the user's function is passed.
fn argument(parameter: &Parameter, boundary: &TokenStream) -> TokenStream {
    let Parameter { local, inner, .. } = parameter;
    let option = match parameter.kind {
        Kind::Buffer { is_in_out: true, .. } if parameter.is_text() => {
            quote!(#local.cleared_after_text())
        }
        Kind::Buffer { is_in_out: true, .. } => quote!(#local.kept()),
        Kind::Buffer { .. } => {
            // An element that cannot be cleared is reported at the user's type.
            let cleared = Ident::new("cleared", ours(before(inner.span())));
            quote!(#local.#cleared())
        }
        Kind::Reference { is_mut: true } => {
            let value = first_value(parameter, boundary);
            quote!(#local.holding(#value))
        }
        Kind::Size { .. } => {
            let value = size_value(parameter);
            quote!(#local.holding(::core::option::Option::Some(#value)))
        }
        Kind::Out => return quote!(&mut #local.out_text()),
        Kind::Bool => return quote!(#local != 0),
        Kind::Plain => return quote!(#local.assume_init()),
        // Step 3 has borrowed it.
        _ => quote!(#local),
    };
    as_declared(parameter, option, boundary)
}

/// The local that holds a size's number.
fn size_value(size: &Parameter) -> Ident {
    if size.kind.is_borrowed() { format_ident!("{}_value", size.local) } else { size.local.clone() }
}
