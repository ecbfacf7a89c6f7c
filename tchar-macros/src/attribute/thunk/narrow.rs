//! The narrow half of a thunk.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{AttrStyle, ItemFn, ReturnType, Signature, Type};

use super::{OnError, Text};
use crate::attribute::boundary::{Export, Kind, Parameter};
use crate::attribute::forward::{call_half, forwarding_signature, make_half};
use crate::attribute::rewrite::rewrite;
use crate::attribute::scope::words;
use crate::attribute::types::bare;
use crate::context::Context;
use crate::mode::Mode;

pub fn function(
    context: &Context,
    on_error: OnError,
    function: &ItemFn,
    texts: &[Option<Text>],
) -> TokenStream {
    let span = Span::mixed_site();
    let (mut signature, names) = forwarding_signature(&function.sig);
    let mut attributes = function.attrs.clone();
    // These speak of the body, which is the other half's.
    attributes.retain(|attribute| {
        matches!(attribute.style, AttrStyle::Outer) && !attribute.path().is_ident("expect")
    });
    make_half(Some(&mut signature.ident), &mut attributes, Mode::Mbcs);

    let private = context.private(span);
    let mut conversions = TokenStream::new();
    let mut arguments = names.clone();
    for ((name, argument), text) in names.iter().zip(&mut arguments).zip(texts) {
        let Some(text) = text else { continue };
        let (converted, passed) = conversion(*text, name, &private);
        let failure = failure(&private, on_error, &signature, name);
        let mutability = matches!(text, Text::Buffer(_)).then(|| quote!(mut));
        conversions.extend(quote_spanned! {span=>
            let #mutability #name = match #converted {
                ::core::result::Result::Ok(wide) => wide,
                #[allow(unused_variables)]
                ::core::result::Result::Err(error) => return #failure,
            };
        });
        *argument = passed;
    }
    let mut call = call_half(function, Mode::Unicode, &arguments);
    if let OnError::Export(export) = on_error {
        call = with_outputs(export, &names, texts, call);
    }
    let visibility = &function.vis;
    rewrite(
        &context.in_mode(Mode::Mbcs),
        &[],
        quote!(#(#attributes)* #[allow(deprecated)] #visibility #signature { #conversions #call }),
    )
}

/// The `Result` that holds the wide text of parameter `name`, and what the wide half is then given.
fn conversion(text: Text, name: &TokenStream, private: &TokenStream) -> (TokenStream, TokenStream) {
    let thunk = quote!(#private::thunk);
    let boundary = quote!(#private::boundary);
    match text {
        Text::Reference => (quote!(#name.to_wide()), quote!(&#name)),
        Text::Optional => (quote!(#thunk::widen(#name)), quote!(#name.as_deref())),
        Text::Pointer => (
            quote!(#thunk::widen(unsafe { TStr::from_nullable_ptr(#name) })),
            quote!(#boundary::string_pointer(#name.as_deref())),
        ),
        Text::Counted(parameter) => {
            let narrow = parameter.as_option(name);
            let wide = parameter.as_declared(quote!(#name.as_deref()), &boundary);
            (quote!(#thunk::widen_counted(#narrow)), wide)
        }
        Text::Buffer(parameter) => {
            let narrow = parameter.as_option(name);
            let is_in_out = matches!(parameter.kind, Kind::Buffer { is_in_out: true, .. });
            let wide = parameter.as_declared(quote!(#name.wide()), &boundary);
            (quote!(#thunk::Output::new(#narrow, #is_in_out)), wide)
        }
    }
}

/// `call`, and the conversion of its output buffers back to narrow text.
fn with_outputs(
    export: &Export,
    names: &[TokenStream],
    texts: &[Option<Text>],
    call: TokenStream,
) -> TokenStream {
    let span = Span::mixed_site();
    let boundary = &export.boundary;
    let all = export.parameters.all();
    let name_of = |wanted: &Parameter| {
        let mut kept = all.iter().filter(|parameter| parameter.is_in_rust()).zip(names);
        kept.find(|(parameter, _)| parameter.local == wanted.local).map(|(_, name)| name)
    };
    let mut preparations = Vec::new();
    let mut outcomes = Vec::new();
    for (name, text) in names.iter().zip(texts) {
        let Some(Text::Buffer(buffer)) = text else { continue };
        let index = all.iter().position(|parameter| parameter.local == buffer.local);
        let size = index.and_then(|index| export.parameters.size_of(index));
        match size.and_then(|(size, measure)| Some((name_of(size)?, measure.path(boundary)))) {
            Some((size, measure)) => {
                preparations.push(quote!(*#size = #name.wide_size(#measure);));
                outcomes.push(quote!(#name.finish_with_size(#size, #measure)));
            }
            None => outcomes.push(quote!(#name.finish())),
        }
    }
    if outcomes.is_empty() {
        return call;
    }
    // The body's own failure says more than what became of its output.
    let succeeded = export
        .returns_status()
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
    on_error: OnError,
    signature: &Signature,
    parameter: &TokenStream,
) -> TokenStream {
    let span = Span::mixed_site();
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
        (OnError::Value(value), _) => value.to_token_stream(),
        (OnError::Export(export), _) => {
            export.refusal(&quote_spanned!(span=> #private::boundary::Fault::from(error)))
        }
        (OnError::ErrOrPanic, Some(output @ Type::Path(_))) => {
            quote_spanned!(span=> #private::thunk::Failure::<#output>::NEW.answer(error, #place))
        }
        (OnError::ErrOrPanic, _) => {
            quote_spanned!(span=> #private::thunk::Panic.answer(error, #place))
        }
    }
}
