//! The C symbols of `#[tchar(export)]`, which check what C passes and call the Rust function.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Error, Expr, GenericParam, ItemFn, Result, Signature, Stmt, parse_quote};

use super::parameters::{Kind, Parameter, Parameters};
use super::result::{Returned, text_as_result};
use crate::attribute::forward::is_associated;
use crate::attribute::rewrite::rewrite;
use crate::attribute::scope::words;
use crate::attribute::suffix::{suffixed, suffixed_name, take_export_name};
use crate::attribute::types::is_unit;
use crate::context::Context;
use crate::spans::{before, ours};

pub struct Export {
    /// The function as Rust sees it: without its sizes, its marks and its ABI.
    pub function: ItemFn,
    pub parameters: Parameters,
    returned: Returned,
    on_error: Option<Expr>,
    abi: TokenStream,
    /// The symbol, before any suffix.
    symbol: String,
    /// The path of the runtime's side of this folder.
    pub boundary: TokenStream,
}

impl Export {
    pub fn parse(context: &Context, on_error: Option<&Expr>, mut function: ItemFn) -> Result<Self> {
        let parameters = Parameters::parse(&function.sig)?;
        let returned = Returned::parse(&function.sig)?;
        check(&function, &parameters)?;
        match (&returned, on_error) {
            (Returned::Terminated { .. }, _) => return Err(text_as_result(&function.sig)),
            (Returned::Plain(written), None) => {
                let advice = "say what C gets for a bad argument or a panic, as in `export, on_error = -1`; or return `bool` or `Result<(), HResult>`";
                return Err(Error::new_spanned(written, advice));
            }
            _ => {}
        }
        let private = context.private(Span::mixed_site());
        let boundary = quote!(#private::boundary);
        let symbol = take_export_name(&mut function.attrs)?;
        let symbol = symbol.unwrap_or_else(|| function.sig.ident.unraw().to_string());
        let abi = function.sig.abi.take().map_or(quote!(extern "system"), |abi| quote!(#abi));
        function.sig.inputs = parameters.in_rust().collect();
        function.block.stmts.splice(0..0, named_sizes(&parameters, &boundary));
        let on_error = on_error.cloned();
        Ok(Self { function, parameters, returned, on_error, abi, symbol, boundary })
    }

    /// The function's result when `fault`, a `Fault`, stops it.
    pub fn refusal(&self, fault: &TokenStream) -> TokenStream {
        let boundary = &self.boundary;
        match &self.on_error {
            Some(value) => quote!({ #fault.set_last_error(); #value }),
            None => quote!(#boundary::Status::refusal(#fault)),
        }
    }

    /// Whether the result tells a failure from a success.
    pub fn returns_status(&self) -> bool {
        matches!(self.returned, Returned::Status(_))
    }

    /// The symbol for the `A` or `W` half that `context` is in.
    pub fn half(&self, context: &Context, pairs: &[Ident]) -> TokenStream {
        let callee = suffixed(&self.function.sig.ident, context.mode);
        rewrite(context, pairs, self.glue(&suffixed_name(&self.symbol, context.mode), &callee))
    }

    /// The function and its one symbol, which has no suffix.
    pub fn single(&self, context: &Context) -> TokenStream {
        let function = &self.function;
        let glue = self.glue(&self.symbol, &function.sig.ident);
        rewrite(context, &[], quote!(#[allow(non_snake_case)] #function #glue))
    }

    fn glue(&self, symbol: &str, callee: &Ident) -> TokenStream {
        let Self { parameters, abi, boundary, .. } = self;
        let span = Span::mixed_site();
        let all = parameters.all();
        let c_parameters = parameters.in_c(boundary);
        let c_result = self.returned.c_type(boundary);
        let Signature { generics, .. } = &self.function.sig;
        let bounds = &generics.where_clause;

        // Every check comes before the first write, so a refused call changes nothing.
        let (slices, others): (Vec<_>, Vec<_>) =
            (0..all.len()).partition(|&index| parameters.size_of(index).is_some());
        let places = others.into_iter().chain(slices).map(|index| self.place(index));
        let written = all.iter().filter(|parameter| is_written(parameter));
        let written = written.map(|parameter| &parameter.local);
        let inputs = all.iter().map(|parameter| self.input(parameter));
        let kept = all.iter().filter(|parameter| parameter.is_in_rust());
        let arguments = kept.map(|parameter| self.argument(parameter));

        let refusal = self.refusal(&quote_spanned!(span=> fault));
        let result = match &self.returned {
            Returned::Status(written) => {
                quote_spanned!(span=> <#written as #boundary::Status>::into_c(result))
            }
            _ => quote_spanned!(span=> result),
        };
        quote_spanned! {span=>
            const _: () = {
                #[unsafe(export_name = #symbol)]
                #[allow(deprecated)]
                // An alias can hide a type that has no layout in C, and so move every later argument.
                #[deny(improper_ctypes_definitions)]
                unsafe #abi fn __tchar_export #generics (#c_parameters) -> #c_result #bounds {
                    let outcome = #boundary::without_unwinding(move || unsafe {
                        #(#places)*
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

    /// Statements that check the pointer at `index` and make it a `Place`.
    fn place(&self, index: usize) -> TokenStream {
        let boundary = &self.boundary;
        let parameter = &self.parameters.all()[index];
        let local = &parameter.local;
        let arguments = self.parameters.size_of(index).map(|(size, measure)| {
            let value = size_value(size);
            let measure = measure.path(boundary);
            // Naming the type puts an error about it on the user's.
            let integer = size.integer();
            quote!(::<#integer>(#local, #value, #measure))
        });
        let read_size = self.parameters.size_of(index).and_then(|(size, _)| {
            let pointer = &size.local;
            let value = size_value(size);
            size.is_in_rust().then(|| quote!(let #value = #pointer.size_of(#local);))
        });
        let place = match &parameter.kind {
            Kind::Terminated { .. } => quote!(terminated(#local)),
            Kind::Counted { element } if is_unit(element) => quote!(counted_text #arguments),
            Kind::Counted { .. } => quote!(counted #arguments),
            Kind::Buffer { fixed_len: Some(len), .. } => quote!(new(#local, #len)),
            Kind::Buffer { .. } => quote!(buffer #arguments),
            Kind::Reference { .. } | Kind::Size { is_in_out: true, .. } => quote!(new(#local, 1)),
            Kind::NonNull => return quote!(let #local = #local.ok_or(#boundary::Fault::Invalid)?;),
            Kind::Size { .. } | Kind::Bool | Kind::Plain => return TokenStream::new(),
        };
        let required = (!parameter.is_optional).then(|| quote!(.non_null()?));
        let mutability = is_written(parameter).then(|| quote!(mut));
        quote!(#read_size let #mutability #local = #boundary::Place::#place? #required;)
    }

    /// Statements that borrow an input, or a copy of it if the call writes to the same memory.
    fn input(&self, parameter: &Parameter) -> Option<TokenStream> {
        let boundary = &self.boundary;
        let local = &parameter.local;
        let span = Span::mixed_site();
        let method = match parameter.kind {
            Kind::Terminated { .. } => quote!(string),
            Kind::Counted { .. } => quote!(slice),
            Kind::Reference { is_mut: false, .. } => {
                return Some(quote_spanned!(span=> let #local = #local.shared(&written)?;));
            }
            _ => return None,
        };
        Some(quote_spanned! {span=>
            let mut spare = #boundary::Spare::EMPTY;
            let #local = #local.#method(&written, &mut spare)?;
        })
    }

    fn argument(&self, parameter: &Parameter) -> TokenStream {
        let local = &parameter.local;
        let option = match &parameter.kind {
            Kind::Terminated { .. }
            | Kind::Counted { .. }
            | Kind::Reference { is_mut: false, .. } => {
                quote!(#local)
            }
            Kind::Buffer { element, is_in_out, .. } => {
                let method = match (is_in_out, is_unit(element)) {
                    (false, _) => "cleared",
                    (true, true) => "cleared_after_text",
                    (true, false) => "kept",
                };
                let method = Ident::new(method, ours(before(element.span())));
                quote!(#local.#method())
            }
            Kind::Reference { .. } => quote!(#local.exclusive()),
            Kind::Size { .. } => {
                let value = size_value(parameter);
                quote!(#local.holding(#value))
            }
            Kind::Bool => return quote!(#local != 0),
            Kind::NonNull | Kind::Plain => return quote!(#local),
        };
        parameter.as_declared(option, &self.boundary)
    }
}

fn is_written(parameter: &Parameter) -> bool {
    matches!(
        parameter.kind,
        Kind::Buffer { .. }
            | Kind::Reference { is_mut: true, .. }
            | Kind::Size { is_in_out: true, .. }
    )
}

/// The local that holds a size's number.
fn size_value(size: &Parameter) -> Ident {
    if size.is_in_rust() { format_ident!("{}_value", size.local) } else { size.local.clone() }
}

/// A size that has a name is still a variable in the body, as it was in C.
fn named_sizes(parameters: &Parameters, boundary: &TokenStream) -> Vec<Stmt> {
    let statement = |size: &Parameter| {
        let Kind::Size { of, measure, integer, is_in_out: false } = &size.kind else { return None };
        let slice = &parameters.all()[*of];
        let pattern = size.name().and(Some(&size.written.pat))?;
        let name = slice.name()?;
        let units = slice.as_shared_option(name);
        let measure = measure.path(boundary);
        Some(
            parse_quote!(#[allow(unused_variables)] let #pattern = #measure.at_most::<#integer, _>(#units);),
        )
    };
    parameters.all().iter().filter_map(statement).collect()
}

fn check(function: &ItemFn, parameters: &Parameters) -> Result<()> {
    let signature = &function.sig;
    let refuse = |culprit: &dyn ToTokens, advice| Err(Error::new_spanned(culprit, advice));
    let is_lifetime = |parameter: &&GenericParam| matches!(parameter, GenericParam::Lifetime(_));
    if let Some(keyword) = &signature.asyncness {
        return refuse(keyword, "C cannot await; remove `async`");
    }
    if let Some(generic) = signature.generics.params.iter().find(|generic| !is_lifetime(generic)) {
        return refuse(generic, "C needs one function; write a concrete type in place of this");
    }
    if is_associated(function) {
        return refuse(&signature.ident, "C has no methods; make this a free function");
    }
    for Parameter { written, kind, .. } in parameters.all() {
        let is_borrowed = !matches!(kind, Kind::Plain | Kind::NonNull);
        if is_borrowed && words(written.ty.to_token_stream()).contains(&"static".into()) {
            return refuse(&written.ty, "C lends this only for the call; remove `'static`");
        }
    }
    Ok(())
}
