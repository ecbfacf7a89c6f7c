//! The narrow half of a thunk. For `fn Show(text: &TStr)` it is, in short:
//!
//! ```text
//! fn ShowA(text: &TStrA) {
//!     let text = match text.to_wide() { Ok(wide) => wide, Err(error) => return FAILURE };
//!     ShowW(&text)
//! }
//! ```
//!
//! An output buffer becomes the runtime's `Output`, which is converted back after the call.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{AttrStyle, ItemFn, Result, ReturnType, Signature, Type};
use tchar_signature::types::{bare, words};
use tchar_signature::{Kind, Parameter, Returned};

use super::Caller;
use super::text::is_converted;
use crate::attribute::boundary::Export;
use crate::attribute::boundary::pieces::{as_declared, as_option, measure_path};
use crate::attribute::forward::{call_half, forwarding_signature, make_half};
use crate::attribute::rewrite;
use crate::context::Context;
use crate::mode::Mode;

pub fn function(context: &Context, caller: Caller, function: &ItemFn) -> Result<TokenStream> {
    let (mut signature, names) = forwarding_signature(&function.sig);
    let mut attributes = function.attrs.clone();
    // These speak of the body, which is the other half's.
    attributes.retain(|attribute| {
        matches!(attribute.style, AttrStyle::Outer) && !attribute.path().is_ident("expect")
    });
    make_half(Some(&mut signature.ident), &mut attributes, Mode::Mbcs);

    let unmarked = Parameter::list(&function.sig);
    let parameters: Vec<_> = match caller {
        Caller::Rust { .. } => unmarked.iter().collect(),
        Caller::C(export) => export.signature.in_rust().collect(),
    };
    let private = context.private(Span::mixed_site());
    let mut conversions = TokenStream::new();
    let mut outputs = Vec::new();
    let mut arguments = names.clone();
    let after_self = usize::from(signature.receiver().is_some())..;
    for (parameter, index) in parameters.into_iter().zip(after_self) {
        if !is_converted(parameter, caller, &function.sig)? {
            continue;
        }
        let name = &names[index];
        let (converted, passed) = conversion(parameter, name, &private);
        let failure = failure(&private, caller, &signature, name);
        let mutability = parameter.kind.is_written().then(|| quote!(mut));
        conversions.extend(quote_spanned! {Span::mixed_site()=>
            let #mutability #name = match #converted {
                ::core::result::Result::Ok(wide) => wide,
                #[allow(unused_variables)]
                ::core::result::Result::Err(error) => return #failure,
            };
        });
        arguments[index] = passed;
        outputs.extend(parameter.kind.is_written().then_some((parameter, name)));
    }
    let call = call_half(function, Mode::Unicode, &arguments);
    let call = match caller {
        Caller::C(export) if !outputs.is_empty() => with_outputs(export, &names, &outputs, &call),
        _ => call,
    };
    let visibility = &function.vis;
    let narrow =
        quote!(#(#attributes)* #[allow(deprecated)] #visibility #signature { #conversions #call });
    Ok(rewrite(&context.in_mode(Mode::Mbcs), &[], narrow))
}

/// The `Result` that holds the wide text of parameter `name`, and what the wide half is then given.
fn conversion(
    text: &Parameter,
    name: &TokenStream,
    private: &TokenStream,
) -> (TokenStream, TokenStream) {
    let thunk = quote!(#private::thunk);
    let boundary = quote!(#private::boundary);
    let narrow = as_option(text, name);
    let wide = quote!(#name.as_deref());
    match text.kind {
        Kind::Terminated if text.is_optional => (quote!(#thunk::widen(#name)), wide),
        Kind::Terminated => (quote!(#name.to_wide()), quote!(&#name)),
        Kind::Counted => {
            (quote!(#thunk::widen_counted(#narrow)), as_declared(text, wide, &boundary))
        }
        Kind::Buffer { is_in_out, .. } => (
            quote!(#thunk::Output::new(#narrow, #is_in_out)),
            as_declared(text, quote!(#name.wide()), &boundary),
        ),
        // The only other text is an `LPCTSTR`.
        _ => (
            quote!(#thunk::widen(unsafe { TStr::from_nullable_ptr(#name) })),
            quote!(#boundary::string_pointer(#wide)),
        ),
    }
}

/// `call`, and the conversion of `outputs` back to narrow text. `names` are those of all the Rust
/// function's parameters.
fn with_outputs(
    export: &Export,
    names: &[TokenStream],
    outputs: &[(&Parameter, &TokenStream)],
    call: &TokenStream,
) -> TokenStream {
    let span = Span::mixed_site();
    let Export { signature, boundary, .. } = export;
    let in_out_size = |buffer| {
        let (size, measure) = signature.size_of(buffer)?;
        let index = signature.in_rust().position(|parameter| parameter.local == size.local)?;
        Some((&names[index], measure_path(measure, boundary)))
    };
    let mut preparations = Vec::new();
    let mut outcomes = Vec::new();
    for (buffer, name) in outputs {
        if let Some((size, measure)) = in_out_size(buffer) {
            preparations.push(quote!(*#size = #name.wide_size(#measure);));
            outcomes.push(quote!(#name.finish_with_size(#size, #measure)));
        } else {
            outcomes.push(quote!(#name.finish()));
        }
    }
    // The body's own failure says more than what became of its output.
    let succeeded = (!matches!(signature.returned, Returned::Plain))
        .then(|| quote_spanned!(span=> if !#boundary::Status::is_failure(&result)));
    let refusal = export.refusal(&quote_spanned!(span=> fault));
    quote_spanned! {span=>
        #(#preparations)*
        let result = #call;
        match ::core::result::Result::Ok(()) #(.and(#outcomes))* {
            ::core::result::Result::Err(fault) #succeeded => #refusal,
            _ => result,
        }
    }
}

/// What the narrow half returns when `error` stops the conversion of `parameter`.
fn failure(
    private: &TokenStream,
    caller: Caller,
    signature: &Signature,
    parameter: &TokenStream,
) -> TokenStream {
    let span = Span::mixed_site();
    let place = format!("`{parameter}` of `{}`", signature.ident);
    match (caller, &signature.output) {
        (Caller::C(export), _) => {
            export.refusal(&quote_spanned!(span=> #private::boundary::Fault::from(error)))
        }
        (Caller::Rust { on_error: Some(value) }, _) => value.to_token_stream(),
        // An alias may be a `Result`, so the runtime's `Failure` decides by the type itself.
        (_, ReturnType::Type(_, output))
            if matches!(bare(output), Type::Path(_)) && !words(output).contains(&"impl".into()) =>
        {
            quote_spanned!(span=> #private::thunk::Failure::<#output>::NEW.answer(error, #place))
        }
        _ => quote_spanned!(span=> #private::thunk::Panic.answer(error, #place)),
    }
}
