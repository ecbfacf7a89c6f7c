//! `#[tchar(thunk)]`: the body is compiled once, as the wide function `FooW`. The narrow `FooA`
//! converts its text, calls `FooW`, and converts any output back.

mod counted_pointer;
mod narrow;
mod text;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, ItemFn, Result};

use super::boundary::Export;
use super::forward::{function_alias, make_half, with_own_halves};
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

pub fn expand(
    context: &Context,
    on_error: Option<&Expr>,
    function: &ItemFn,
) -> Result<TokenStream> {
    halves(context, Caller::Rust { on_error }, function)
}

pub fn expand_export(context: &Context, export: &Export) -> Result<TokenStream> {
    halves(context, Caller::C(export), &export.function)
}

fn halves(context: &Context, caller: Caller, function: &ItemFn) -> Result<TokenStream> {
    text::check_signature(&function.sig)?;
    let narrow = narrow::function(context, caller, function)?;
    let mut wide = function.clone();
    wide.block.stmts.splice(0..0, counted_pointer::warnings(&function.sig));
    make_half(Some(&mut wide.sig.ident), &mut wide.attrs, Mode::Unicode);
    let own_name = [function.sig.ident.clone()];
    let wide = with_own_halves(&read(wide), &own_name, Mode::Unicode);
    let wide = rewrite(&context.in_mode(Mode::Unicode), &own_name, wide);
    let alias = function_alias(context, &[], function);
    Ok(quote!(#[allow(clippy::missing_const_for_fn)] #wide #narrow #alias))
}
