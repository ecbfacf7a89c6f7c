//! `#[tchar(export)]`. The user's function stays a Rust function, without its sizes. Each C symbol is a
//! second function, the [glue](super::glue).

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Abi, Error, Expr, GenericParam, ItemFn, Result, Stmt, parse_quote};
use tchar_signature::names::{
    abi, export_name, is_link_names, is_no_mangle, link_names, symbol_of_half,
};
use tchar_signature::types::words;
use tchar_signature::{Kind, Link, Parameter, Returned, Signature, TEXT_AS_RESULT};

use super::checks::Checks;
use super::glue::glue;
use super::pieces::{extent, measure_path};
use crate::attribute::forward::is_associated;
use crate::attribute::options::{Form, Options};
use crate::attribute::rewrite;
use crate::attribute::suffix::suffixed;
use crate::context::Context;

pub struct Export {
    /// The function as Rust sees it: without its sizes, its marks and its ABI.
    pub function: ItemFn,
    pub signature: Signature,
    /// The text whose length the result is.
    pub returns: Option<Link>,
    on_error: Option<Expr>,
    pub abi: Abi,
    /// Whether its symbols are only for the C that is linked with it.
    pub is_hidden: bool,
    /// The symbol, before any suffix.
    symbol: String,
    /// The narrow and the wide symbol, where they are not made by a suffix.
    irregular: Option<[String; 2]>,
    pub boundary: TokenStream,
}

impl Export {
    pub fn parse(options: &Options, mut function: ItemFn) -> Result<Self> {
        let signature = Signature::parse(&function.sig)?;
        let on_error = options.on_error.as_deref().cloned();
        check(&function, &signature, on_error.as_ref())?;
        let returns = options.returns.as_ref().map(|length| length.link(&signature.parameters));
        let returns = returns.transpose()?;
        let private = options.context.private(Span::mixed_site());
        let boundary = quote!(#private::boundary);
        let irregular = link_names(&function.attrs)?;
        if let (Form::Plain, Some(pair)) =
            (&options.form, function.attrs.iter().find(|pair| is_link_names(pair)))
        {
            let advice = "this export has one symbol; add `both` or `thunk`, or write `#[unsafe(export_name = ..)]`";
            return Err(Error::new_spanned(pair, advice));
        }
        let symbol = function.attrs.iter().find_map(export_name).transpose()?;
        let symbol = symbol.unwrap_or_else(|| function.sig.ident.unraw().to_string());
        function.attrs.retain(|kept| {
            !is_no_mangle(kept) && !is_link_names(kept) && export_name(kept).is_none()
        });
        let abi = abi(&function.sig);
        function.sig.abi = None;
        function.sig.inputs = signature.rust_inputs().collect();
        let sizes = signature.parameters.iter().filter(|size| !size.kind.is_in_rust());
        let sizes = sizes.filter_map(|size| named_size(&signature, size, &boundary));
        function.block.stmts.splice(0..0, sizes);
        let is_hidden = options.hidden.is_some();
        Ok(Self {
            function,
            signature,
            returns,
            on_error,
            abi,
            is_hidden,
            symbol,
            irregular,
            boundary,
        })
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
        let mode = context.mode;
        let symbol = symbol_of_half(&self.symbol, self.irregular.as_ref(), mode);
        let glue = glue(self, &symbol, &suffixed(&self.function.sig.ident, mode));
        // One half is enough, and two would say everything twice.
        let checks = mode.is_wide().then(|| self.checks(context));
        rewrite(context, pairs, quote!(#glue #checks))
    }

    /// The function and its one symbol, which has no suffix.
    pub fn single(&self, context: &Context) -> TokenStream {
        let function = &self.function;
        let glue = glue(self, &self.symbol, &function.sig.ident);
        let checks = self.checks(context);
        rewrite(context, &[], quote!(#[allow(non_snake_case)] #function #glue #checks))
    }

    fn checks(&self, context: &Context) -> TokenStream {
        let generics = &self.function.sig.generics;
        let checks = Checks::of(context, &self.signature).crossing().by_value(generics);
        checks.finish(&self.function.attrs, generics)
    }
}

/// The Rust function lacks `size`. If the user named it, this statement makes it a variable in the body, as
/// it was in C.
fn named_size(signature: &Signature, size: &Parameter, boundary: &TokenStream) -> Option<Stmt> {
    let pattern = size.name().and(Some(&size.written.pat))?;
    let (slices, measure) = signature.sized_by(size)?;
    let integer = &size.inner;
    let measure = measure_path(measure, boundary);
    let extents = slices
        .iter()
        .filter_map(|slice| Some(extent(slice, slice.name()?, (integer, &measure), false)));
    let value = quote!(#boundary::output_size::<#integer>(&[#(#extents),*]));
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
        if matches!(kind, Kind::AnyText { .. }) {
            return refuse(&written.ty, "C passes a string; write `&TStr`, or `Option<&TStr>`");
        }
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
