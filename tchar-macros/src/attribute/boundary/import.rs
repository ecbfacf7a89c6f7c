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
use super::pieces::{
    as_mut_option, as_option, as_shared_option, c_signature, extent, first_value, measure_path,
};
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
    let import = Import { signature: &signature, name: &sig.ident, boundary: &boundary };
    let texts = signature.in_rust().filter_map(|text| import.text(text));
    let sizes = signature.parameters.iter().filter_map(|size| import.size(size));
    let starts = signature.in_rust().filter_map(|parameter| start(parameter, &boundary));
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
            #(#texts)*
            #(#sizes)*
            #(#starts)*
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

/// Prints the statements that come before the call.
struct Import<'a> {
    signature: &'a Signature,
    name: &'a syn::Ident,
    boundary: &'a TokenStream,
}

impl Import<'_> {
    /// Makes sure that C finds the end of `text` where Rust has it.
    fn text(&self, text: &Parameter) -> Option<TokenStream> {
        let boundary = self.boundary;
        let local = &text.local;
        let span = Span::mixed_site();
        let shared = as_shared_option(text, local);
        let (requirement, problem) = match text.kind {
            Kind::AnyText { takes_none } => return Some(self.any_text(text, takes_none)),
            Kind::List if text.size.is_none() => (
                quote_spanned!(span=> require_no_empty_member),
                "has an empty member, and so would be cut by",
            ),
            _ if text.is_in_place() => {
                (quote_spanned!(span=> require_terminator), "has no terminator, and no size in")
            }
            _ => return None,
        };
        let checked = quote!(#boundary::#requirement(#shared));
        let checked =
            self.or_refuse(&checked, &format!("{} {problem} `{}`", named(&[text]), self.name));
        Some(quote!(#checked;))
    }

    /// Makes an `Option<&TStr>` of `text`.
    fn any_text(&self, text: &Parameter, takes_none: bool) -> TokenStream {
        let boundary = self.boundary;
        let local = &text.local;
        let span = Span::mixed_site();
        let string = match (takes_none, text.is_optional) {
            (true, _) => quote_spanned!(span=> as_optional_string(&#local, &mut spare)),
            (_, true) => quote_spanned!(span=> as_string(#local.as_ref(), &mut spare)),
            _ => {
                quote_spanned!(span=> as_string(::core::option::Option::Some(&#local), &mut spare))
            }
        };
        let problem =
            format!("there is no room to terminate {} for `{}`", named(&[text]), self.name);
        let string = self.or_refuse(&quote!(#boundary::#string), &problem);
        quote_spanned!(span=> let mut spare = #boundary::Spare::EMPTY; let #local = #string;)
    }

    /// Sets `size`, if it is one.
    ///
    /// Its type may be too small for a slice. C is then offered less of an output, which is harmless. To cut
    /// an input would lose text, so that call fails.
    fn size(&self, size: &Parameter) -> Option<TokenStream> {
        let boundary = self.boundary;
        let Parameter { local, kind, inner: integer, .. } = size;
        let (slices, measure) = self.signature.sized_by(size)?;
        let measure = measure_path(measure, boundary);
        let extents = |is_written| {
            let slices = slices.iter().filter(|slice| slice.kind.is_written() == is_written);
            Vec::from_iter(
                slices.map(|slice| extent(slice, &slice.local, (integer, &measure), true)),
            )
        };
        let inputs = extents(false);
        let rooms = extents(true);
        let value = if inputs.is_empty() {
            quote!(#boundary::output_size::<#integer>(&[#(#rooms),*]))
        } else {
            let names = named(&slices);
            let function = self.name;
            let size = format!("whose size is a `{}`", integer.to_token_stream());
            let problem = match slices.len() {
                1 => format!("{names} is too long for `{function}`, {size}"),
                _ => format!("{names} differ in length, or are too long for `{function}`, {size}"),
            };
            let value = quote!(#boundary::input_size::<#integer>(&[#(#inputs),*], &[#(#rooms),*]));
            self.or_refuse(&value, &problem)
        };
        let target = if kind.is_borrowed() { quote!(*#local) } else { quote!(let #local) };
        let is_edited = |slice: &&&Parameter| {
            slice.is_text() && matches!(slice.kind, Kind::Buffer { is_in_out: true, .. })
        };
        let whole = slices.iter().filter(is_edited).map(|text| {
            let units = as_shared_option(text, &text.local);
            let size = if kind.is_borrowed() { quote!(*#local) } else { quote!(#local) };
            let problem = format!("the text in {} is too long for `{}`", named(&[text]), self.name);
            self.or_refuse(&quote!(#boundary::require_whole(#units, #size, #measure)), &problem)
        });
        Some(quote!(#target = #value; #(#whole;)*))
    }

    /// The value in `result`. A `Fault` is the function's `Err`, or if it has none a panic.
    fn or_refuse(&self, result: &TokenStream, problem: &str) -> TokenStream {
        let boundary = self.boundary;
        let span = Span::mixed_site();
        let refusal = if matches!(self.signature.returned, Returned::Code) {
            quote_spanned!(span=> ::core::result::Result::Err(fault) => return #boundary::Status::refusal(fault))
        } else {
            quote_spanned!(span=> ::core::result::Result::Err(_) => ::core::panic!("{}", #problem))
        };
        quote_spanned!(span=> match #result { ::core::result::Result::Ok(value) => value, #refusal })
    }
}

/// The parameters' names, for a message.
fn named(parameters: &[&Parameter]) -> String {
    let name = |parameter: &&Parameter| {
        parameter.name().map_or("the text".into(), |name| format!("`{name}`"))
    };
    Vec::from_iter(parameters.iter().map(name)).join(" and ")
}

/// The statement that gives a `&mut` parameter its first value, if it has one.
fn start(parameter: &Parameter, boundary: &TokenStream) -> Option<TokenStream> {
    let local = &parameter.local;
    let target = as_mut_option(parameter, local);
    let value = first_value(parameter, boundary);
    matches!(parameter.kind, Kind::Reference { is_mut: true })
        .then(|| quote!(#[allow(unused_mut)] let mut #local = #local; #boundary::values::start(#target, #value);))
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
        Kind::Buffer { .. } | Kind::Reference { .. } => quote!(#boundary::mut_pointer(#option)),
        Kind::Bool => quote!(#boundary::Status::into_c(#local)),
        Kind::Size { .. } | Kind::Plain | Kind::Out => quote!(#local),
    }
}
