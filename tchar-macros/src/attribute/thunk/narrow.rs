//! The narrow half of a thunk. For `fn Show(text: &TStr)` it is, in short:
//!
//! ```text
//! fn ShowA(text: &TStrA) {
//!     let text = match text.to_wide() { Ok(wide) => wide, Err(error) => return FAILURE };
//!     ShowW(&text)
//! }
//! ```
//!
//! An output buffer becomes the runtime's `Output`, which is [converted back](super::results) after the call.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{AttrStyle, Result, ReturnType, Signature, Type};
use tchar_signature::types::{bare, words};
use tchar_signature::{Kind, Parameter};

use super::results::{Argument, with_results};
use super::text::is_converted;
use super::{Caller, Thunk};
use crate::attribute::boundary::pieces::{as_declared, as_option};
use crate::attribute::forward::{call_half, doctests_once, forwarding_signature, make_half};
use crate::attribute::rewrite;
use crate::context::Context;
use crate::mode::Mode;

pub fn function(context: &Context, thunk: &Thunk) -> Result<TokenStream> {
    let Thunk { function, caller, .. } = *thunk;
    let (mut signature, names) = forwarding_signature(&function.sig);
    let mut attributes = function.attrs.clone();
    // These speak of the body, which is the other half's.
    attributes.retain(|attribute| {
        matches!(attribute.style, AttrStyle::Outer) && !attribute.path().is_ident("expect")
    });
    make_half(Some(&mut signature.ident), &mut attributes, Mode::Mbcs);

    let private = context.private(Span::mixed_site());
    let mut conversions = TokenStream::new();
    let mut arguments = Vec::new();
    let mut passed = names.clone();
    let after_self = usize::from(signature.receiver().is_some())..;
    let in_rust = thunk.parameters.iter().filter(|parameter| parameter.kind.is_in_rust());
    for (parameter, index) in in_rust.zip(after_self) {
        let name = &names[index];
        let is_converted = is_converted(parameter, caller, &function.sig)?;
        if is_converted {
            let failure = failure(&private, caller, &signature, name);
            let (statement, wide) = conversion(parameter, name, &failure, &private);
            conversions.extend(statement);
            passed[index] = wide;
        } else if parameter.length_of.is_some() && parameter.is_optional {
            // It is converted after the call, so it is only lent.
            conversions.extend(quote!(let mut #name = #name;));
            passed[index] = quote!(#name.as_deref_mut());
        }
        arguments.push(Argument { parameter, name, is_converted });
    }
    let call =
        with_results(thunk, &arguments, &call_half(function, Mode::Unicode, &passed), &private);
    let visibility = &function.vis;
    let narrow =
        quote!(#(#attributes)* #[allow(deprecated)] #visibility #signature { #conversions #call });
    Ok(rewrite(&context.half(Mode::Mbcs), &[], doctests_once(narrow, Mode::Mbcs, context)))
}

/// The statement that makes `name` the wide form of that parameter, and what the wide half is then given.
fn conversion(
    text: &Parameter,
    name: &TokenStream,
    failure: &TokenStream,
    private: &TokenStream,
) -> (TokenStream, TokenStream) {
    let thunk = quote!(#private::thunk);
    let boundary = quote!(#private::boundary);
    let narrow = as_option(text, name);
    let declared = |option| as_declared(text, option, &boundary);
    let borrowed = declared(quote!(#name.as_deref()));
    let name_or_id = quote!(#name.as_ref().map(#thunk::WideName::borrowed));
    let (converted, passed) = match text.kind {
        Kind::Terminated => (quote!(#thunk::widen(#narrow)), borrowed),
        Kind::List => (quote!(#thunk::widen_list(#narrow)), borrowed),
        Kind::Counted => (quote!(#thunk::widen_counted(#narrow)), borrowed),
        Kind::NameOrId => (quote!(#thunk::widen_name(#narrow)), declared(name_or_id)),
        Kind::Buffer { is_in_out, .. } => {
            (quote!(#thunk::Output::new(#narrow, #is_in_out)), declared(quote!(#name.wide())))
        }
        Kind::Out => {
            let statement = quote!(let mut #name = #thunk::Narrowing::new(#name););
            return (statement, quote!(&mut #name.wide()));
        }
        // The only other text is an `LPCTSTR`, which passes as it is if it is null or a number.
        _ => (
            quote!(unsafe { #thunk::widen_pointer(#name) }),
            quote!(#boundary::name_pointer(#name_or_id)),
        ),
    };
    let mutability = text.kind.is_written().then(|| quote!(mut));
    let statement = quote_spanned! {Span::mixed_site()=>
        let #mutability #name = match #converted {
            ::core::result::Result::Ok(wide) => wide,
            #[allow(unused_variables)]
            ::core::result::Result::Err(error) => return #failure,
        };
    };
    (statement, passed)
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
