//! What the narrow half of a thunk does after the call: it converts the outputs back, and then the lengths.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use tchar_signature::types::result_type;
use tchar_signature::{Kind, Link, Parameter, Returned};

use super::Thunk;
use crate::attribute::boundary::pieces::{as_mut_option, measure_path};

/// A parameter of the narrow half.
pub struct Argument<'a> {
    pub parameter: &'a Parameter,
    pub name: &'a TokenStream,
    /// Whether `name` is by now its wide form.
    pub is_converted: bool,
}

/// `call`, and the conversion of what it gives back.
pub fn with_results(
    thunk: &Thunk,
    arguments: &[Argument],
    call: &TokenStream,
    private: &TokenStream,
) -> TokenStream {
    let span = Span::mixed_site();
    let results = Results { thunk, arguments, private };
    let outputs =
        arguments.iter().filter(|output| output.is_converted && output.parameter.kind.is_written());
    let (preparations, outcomes): (Vec<_>, Vec<_>) =
        outputs.map(|output| results.output(output)).unzip();
    let stored = arguments.iter().filter_map(|Argument { parameter, name, .. }| {
        results.length(&as_mut_option(parameter, name), &parameter.inner, parameter.length_of?)
    });
    let returned = thunk.returns.and_then(|link| {
        let result = quote_spanned!(span=> ::core::option::Option::Some(&mut result));
        results.length(&result, &result_type(&thunk.function.sig.output), link)
    });
    let mutability = returned.is_some().then(|| quote!(mut));
    let (counts, lengths): (TokenStream, TokenStream) = stored.chain(returned).unzip();
    let Some(export) = thunk.export().filter(|_| !outcomes.is_empty()) else {
        return if lengths.is_empty() {
            call.clone()
        } else {
            quote_spanned!(span=> let #mutability result = #call; #lengths result)
        };
    };
    // The body's own failure says more than what became of its output.
    let succeeded = (!matches!(export.signature.returned, Returned::Plain))
        .then(|| quote_spanned!(span=> if !#private::boundary::Status::is_failure(&result)));
    let refusal = export.refusal(&quote_spanned!(span=> fault));
    quote_spanned! {span=>
        #(#preparations)*
        let #mutability result = #call;
        #counts
        let outcome = ::core::result::Result::Ok(()) #(.and(#outcomes))*;
        #lengths
        match outcome {
            ::core::result::Result::Err(fault) #succeeded => #refusal,
            _ => result,
        }
    }
}

struct Results<'a> {
    thunk: &'a Thunk<'a>,
    arguments: &'a [Argument<'a>],
    private: &'a TokenStream,
}

impl Results<'_> {
    /// The argument that `link` leads to, if Rust's callers pass it, and the path of the link's measure.
    fn linked(&self, (index, measure): Link) -> Option<(&Argument<'_>, TokenStream)> {
        let private = self.private;
        let local = &self.thunk.parameters[index].local;
        let argument = self.arguments.iter().find(|argument| argument.parameter.local == *local)?;
        Some((argument, measure_path(measure, &quote!(#private::boundary))))
    }

    /// What comes before the call for an output, and the `Result` of finishing it.
    fn output(&self, Argument { parameter, name, .. }: &Argument) -> (TokenStream, TokenStream) {
        // The size of an `OutText` is in its caller's units on both sides.
        let size = parameter.size.filter(|_| !matches!(parameter.kind, Kind::Out));
        match size.and_then(|size| self.linked(size)) {
            Some((Argument { name: size, .. }, measure)) => (
                quote!(*#size = #name.wide_size(#measure);),
                quote!(#name.finish_with_size(#size, #measure)),
            ),
            None => (TokenStream::new(), quote!(#name.finish())),
        }
    }

    /// What `number`, an `Option<&mut integer>`, needs before and after the outputs are finished, unless its
    /// text is not converted.
    fn length(
        &self,
        number: &TokenStream,
        integer: &syn::Type,
        link: Link,
    ) -> Option<(TokenStream, TokenStream)> {
        let private = self.private;
        let (text, measure) = self.linked(link).filter(|(text, _)| text.is_converted)?;
        let Argument { parameter, name, .. } = text;
        let units = match parameter.kind {
            Kind::Buffer { .. } => {
                let arguments = quote!(::<#integer>(#number, #measure););
                return Some((
                    quote!(#name.count #arguments),
                    quote!(#name.convert_length #arguments),
                ));
            }
            Kind::Counted => quote!(#name.as_deref()),
            _ => {
                quote!(#name.as_deref().map(|text| #private::boundary::Terminated::counted(text, true)))
            }
        };
        let convert = quote!(#private::thunk::convert_input_length::<#integer>);
        Some((TokenStream::new(), quote!(#convert(#number, #measure, #units);)))
    }
}
