//! `#[tchar(thunk)]`: the body is compiled once, as the wide function `FooW`. The narrow `FooA`
//! converts its text, calls `FooW`, and converts any output back.

mod narrow;
mod results;
mod text;
mod unconverted;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, ItemFn, Result};
use tchar_signature::{Link, Parameter, Signature};

use super::boundary::Export;
use super::boundary::checks::shared_checks;
use super::forward::{doctests_once, function_alias, is_associated, make_half, with_own_halves};
use super::options::Options;
use super::rewrite;
use super::tokens::read;
use crate::context::Context;
use crate::mode::Mode;

/// Who calls the narrow half, which decides what it can convert and how it fails.
#[derive(Clone, Copy)]
enum Caller<'a> {
    /// A failure gives the value of `on_error`. Without one it gives an `Err`, or else it panics.
    Rust { on_error: Option<&'a Expr> },
    /// An export has the sizes of its slices, so it can also convert counted text and outputs.
    C(&'a Export),
}

struct Thunk<'a> {
    function: &'a ItemFn,
    caller: Caller<'a>,
    /// C's parameters, without any `self`.
    parameters: &'a [Parameter],
    /// The text whose length the result is.
    returns: Option<Link>,
}

impl Thunk<'_> {
    fn export(&self) -> Option<&Export> {
        if let Caller::C(export) = self.caller { Some(export) } else { None }
    }
}

pub fn expand(options: &Options, function: &ItemFn) -> Result<TokenStream> {
    let parameters = &Parameter::list(&function.sig);
    let returns = options.returns.as_ref().map(|length| length.link(parameters)).transpose()?;
    let caller = Caller::Rust { on_error: options.on_error.as_deref() };
    let mut output = halves(&options.context, &Thunk { function, caller, parameters, returns })?;
    // With an ABI it is C that calls it, and no compiler checks what that passes.
    if function.sig.abi.is_some() && !is_associated(function) {
        let signature = Signature::as_written(&function.sig);
        output.extend(shared_checks(&options.context, function, &signature, &[], true));
    }
    Ok(output)
}

pub fn expand_export(context: &Context, export: &Export) -> Result<TokenStream> {
    let Export { function, signature, returns, .. } = export;
    let parameters = &signature.parameters;
    let thunk = Thunk { function, caller: Caller::C(export), parameters, returns: *returns };
    let halves = halves(context, &thunk)?;
    let checks = shared_checks(context, function, signature, &[], true);
    Ok(quote!(#halves #checks))
}

fn halves(context: &Context, thunk: &Thunk) -> Result<TokenStream> {
    let function = thunk.function;
    text::check_signature(&function.sig)?;
    let narrow = narrow::function(context, thunk)?;
    let mut wide = function.clone();
    wide.block.stmts.splice(0..0, unconverted::warnings(&function.sig, thunk.export()));
    make_half(Some(&mut wide.sig.ident), &mut wide.attrs, Mode::Unicode);
    let own_name = [function.sig.ident.clone()];
    let wide = with_own_halves(&read(wide), &own_name, Mode::Unicode);
    let wide = rewrite(
        &context.half(Mode::Unicode),
        &own_name,
        doctests_once(wide, Mode::Unicode, context),
    );
    let alias = function_alias(context, &[], function);
    Ok(quote!(#[allow(clippy::missing_const_for_fn)] #wide #narrow #alias))
}
