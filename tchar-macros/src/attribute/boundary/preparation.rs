//! What an import does before it calls C: it makes sure of each text's end, sets the sizes, and gives some outputs
//! their first value.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use tchar_signature::{Kind, Parameter, Returned, Signature};

use super::pieces::{as_mut_option, as_shared_option, extent, first_value, measure_path};

/// The statements for the function `name`.
pub fn statements(signature: &Signature, name: &Ident, boundary: &TokenStream) -> TokenStream {
    let preparation = Preparation { signature, name, boundary };
    let texts = signature.in_rust().filter_map(|text| preparation.text(text));
    let sizes = signature.parameters.iter().filter_map(|size| preparation.size(size));
    let starts = signature.in_rust().filter_map(|parameter| start(parameter, boundary));
    quote!(#(#texts)* #(#sizes)* #(#starts)*)
}

struct Preparation<'a> {
    signature: &'a Signature,
    name: &'a Ident,
    boundary: &'a TokenStream,
}

impl Preparation<'_> {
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
