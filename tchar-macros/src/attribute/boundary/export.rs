//! The C symbols of `#[tchar(export)]`.
//!
//! The user's function stays a Rust function. The symbol is a second one, the glue, which takes C's
//! pointers and works in four steps:
//!
//! 1. It checks each pointer and size, and makes a `Place` of them.
//! 2. It checks that no two outputs share memory.
//! 3. It borrows the inputs, and copies one that shares its memory with an output.
//! 4. It borrows the outputs, which clears them, and calls the function.
//!
//! Only the last step writes to C's memory, so a call that is refused changes nothing.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Abi, Error, Expr, GenericParam, ItemFn, Result, Stmt, parse_quote};
use tchar_signature::names::{abi, export_name, is_no_mangle, suffixed_name};
use tchar_signature::types::{is_unit, words};
use tchar_signature::{Kind, Parameter, Returned, Signature, TEXT_AS_RESULT};

use super::pieces::{as_declared, as_shared_option, c_signature, measure_path};
use crate::attribute::forward::is_associated;
use crate::attribute::rewrite;
use crate::attribute::suffix::suffixed;
use crate::context::Context;
use crate::spans::{before, ours};

pub struct Export {
    /// The function as Rust sees it: without its sizes, its marks and its ABI.
    pub function: ItemFn,
    pub signature: Signature,
    on_error: Option<Expr>,
    abi: Abi,
    /// The symbol, before any suffix.
    symbol: String,
    pub boundary: TokenStream,
}

impl Export {
    pub fn parse(context: &Context, on_error: Option<&Expr>, mut function: ItemFn) -> Result<Self> {
        let signature = Signature::parse(&function.sig)?;
        check(&function, &signature, on_error)?;
        let private = context.private(Span::mixed_site());
        let boundary = quote!(#private::boundary);
        let symbol = function.attrs.iter().find_map(export_name).transpose()?;
        let symbol = symbol.unwrap_or_else(|| function.sig.ident.unraw().to_string());
        function.attrs.retain(|kept| !is_no_mangle(kept) && export_name(kept).is_none());
        let abi = abi(&function.sig);
        function.sig.abi = None;
        function.sig.inputs = signature.rust_inputs().collect();
        let sizes =
            signature.in_rust().filter_map(|slice| named_size(&signature, slice, &boundary));
        function.block.stmts.splice(0..0, sizes);
        Ok(Self { function, signature, on_error: on_error.cloned(), abi, symbol, boundary })
    }

    /// The function's result when `fault`, a `Fault`, stops it.
    pub fn refusal(&self, fault: &TokenStream) -> TokenStream {
        let boundary = &self.boundary;
        match &self.on_error {
            Some(value) => quote!({ #fault.set_last_error(); #value }),
            None => quote!(#boundary::Status::refusal(#fault)),
        }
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
        let Self { signature, abi, boundary, .. } = self;
        let span = Span::mixed_site();
        let c_signature = c_signature(signature, boundary);
        let generics = &self.function.sig.generics;
        let bounds = &generics.where_clause;

        // The slices come last, since an in-and-out size must be checked before it is read.
        let (slices, others): (Vec<_>, Vec<_>) =
            signature.parameters.iter().partition(|parameter| parameter.size.is_some());
        let places = others.into_iter().chain(slices).map(|parameter| self.place(parameter));
        let written = signature.in_rust().filter(|parameter| parameter.kind.is_written());
        let written = written.map(|parameter| &parameter.local);
        let inputs = signature.in_rust().map(|parameter| self.input(parameter));
        let arguments = signature.in_rust().map(|parameter| self.argument(parameter));

        let refusal = self.refusal(&quote_spanned!(span=> fault));
        let output = &signature.output;
        let result = match signature.returned {
            Returned::Plain => quote_spanned!(span=> result),
            _ => quote_spanned!(span=> <#output as #boundary::Status>::into_c(result)),
        };
        quote_spanned! {span=>
            const _: () = {
                #[unsafe(export_name = #symbol)]
                #[allow(deprecated)]
                // An alias can hide a type that has no layout in C, and so move every later argument.
                #[deny(improper_ctypes_definitions)]
                unsafe #abi fn __tchar_export #generics #c_signature #bounds {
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

    /// Step 1: statements that check a pointer and make it a `Place`.
    fn place(&self, parameter: &Parameter) -> TokenStream {
        let boundary = &self.boundary;
        let Parameter { local, kind, inner, .. } = parameter;
        let mut read_size = TokenStream::new();
        let mut with_size = TokenStream::new();
        if let Some((size, measure)) = self.signature.size_of(parameter) {
            let Parameter { local: pointer, inner: integer, .. } = size;
            let value = size_value(size);
            let measure = measure_path(measure, boundary);
            if size.kind.is_borrowed() {
                read_size = quote!(let #value = #pointer.size_of(#local););
            }
            // Naming the type puts an error about it on the user's.
            with_size = quote!(::<#integer>(#local, #value, #measure));
        }
        let place = match kind {
            Kind::Terminated => quote!(terminated(#local)),
            Kind::Counted if is_unit(inner) => quote!(counted_text #with_size),
            Kind::Counted => quote!(counted #with_size),
            Kind::Buffer { fixed_len: Some(len), .. } => quote!(new(#local, #len)),
            Kind::Buffer { .. } => quote!(buffer #with_size),
            Kind::Reference { .. } | Kind::Size { is_in_out: true } => quote!(new(#local, 1)),
            Kind::NonNull => return quote!(let #local = #local.ok_or(#boundary::Fault::Invalid)?;),
            Kind::Size { .. } | Kind::Bool | Kind::Plain => return TokenStream::new(),
        };
        let required = (!parameter.is_optional).then(|| quote!(.non_null()?));
        let mutability = kind.is_written().then(|| quote!(mut));
        quote!(#read_size let #mutability #local = #boundary::Place::#place? #required;)
    }

    /// Step 3: statements that borrow an input, or a copy of it.
    fn input(&self, Parameter { local, kind, .. }: &Parameter) -> TokenStream {
        let boundary = &self.boundary;
        let span = Span::mixed_site();
        let spare = quote_spanned!(span=> let mut spare = #boundary::Spare::EMPTY;);
        match kind {
            Kind::Terminated => {
                quote_spanned!(span=> #spare let #local = #local.string(&written, &mut spare)?;)
            }
            Kind::Counted => {
                quote_spanned!(span=> #spare let #local = #local.slice(&written, &mut spare)?;)
            }
            Kind::Reference { is_mut: false } => {
                quote_spanned!(span=> let #local = #local.shared(&written)?;)
            }
            _ => TokenStream::new(),
        }
    }

    /// Step 4: what the user's function is passed.
    fn argument(&self, parameter: &Parameter) -> TokenStream {
        let Parameter { local, inner, .. } = parameter;
        let option = match parameter.kind {
            Kind::Terminated | Kind::Counted | Kind::Reference { is_mut: false } => quote!(#local),
            Kind::Buffer { is_in_out: true, .. } if is_unit(inner) => {
                quote!(#local.cleared_after_text())
            }
            Kind::Buffer { is_in_out: true, .. } => quote!(#local.kept()),
            Kind::Buffer { .. } => {
                // An element that cannot be cleared is reported at the user's type.
                let cleared = Ident::new("cleared", ours(before(inner.span())));
                quote!(#local.#cleared())
            }
            Kind::Reference { .. } => quote!(#local.exclusive()),
            Kind::Size { .. } => {
                let value = size_value(parameter);
                quote!(#local.holding(#value))
            }
            Kind::Bool => return quote!(#local != 0),
            Kind::NonNull | Kind::Plain => return quote!(#local),
        };
        as_declared(parameter, option, &self.boundary)
    }
}

/// The local that holds a size's number.
fn size_value(size: &Parameter) -> Ident {
    if size.kind.is_borrowed() { format_ident!("{}_value", size.local) } else { size.local.clone() }
}

/// The Rust function lacks the size of `slice`. If the user named that size, this statement makes it
/// a variable in the body, as it was in C.
fn named_size(signature: &Signature, slice: &Parameter, boundary: &TokenStream) -> Option<Stmt> {
    let (size, measure) = signature.size_of(slice).filter(|(size, _)| !size.kind.is_in_rust())?;
    let pattern = size.name().and(Some(&size.written.pat))?;
    let integer = &size.inner;
    let units = as_shared_option(slice, slice.name()?);
    let measure = measure_path(measure, boundary);
    let value = quote!(#measure.at_most::<#integer, _>(#units));
    Some(parse_quote!(#[allow(unused_variables)] let #pattern = #value;))
}

/// Refuses what an import may have, but an export may not.
fn check(function: &ItemFn, signature: &Signature, on_error: Option<&Expr>) -> Result<()> {
    let syn::Signature { asyncness, generics, ident, output, .. } = &function.sig;
    let refuse = |culprit: &dyn ToTokens, advice| Err(Error::new_spanned(culprit, advice));
    let is_lifetime = |parameter: &&GenericParam| matches!(parameter, GenericParam::Lifetime(_));
    if let Some(keyword) = asyncness {
        return refuse(keyword, "C cannot await; remove `async`");
    }
    if let Some(generic) = generics.params.iter().find(|generic| !is_lifetime(generic)) {
        return refuse(generic, "C needs one function; write a concrete type in place of this");
    }
    if is_associated(function) {
        return refuse(ident, "C has no methods; make this a free function");
    }
    for Parameter { written, kind, .. } in &signature.parameters {
        if kind.is_borrowed() && words(&written.ty).contains(&"static".into()) {
            return refuse(&written.ty, "C lends this only for the call; remove `'static`");
        }
    }
    let advice = "say what C gets for a bad argument or a panic, as in `export, on_error = -1`; or return `bool` or `Result<(), HResult>`";
    match signature.returned {
        Returned::Terminated { .. } => refuse(output, TEXT_AS_RESULT),
        Returned::Plain if on_error.is_none() => refuse(&signature.output, advice),
        _ => Ok(()),
    }
}
