//! The format and the arguments of a variadic call.

use proc_macro2::TokenStream;
use syn::{Error, Expr, Result};

use crate::context::Context;
use crate::literal;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Printf,
    Scanf,
    /// An `_s` form inside `#[tchar]`: C's size follows each text target.
    ScanfWithSizes,
}

/// Whether `format` is a literal, bare or in `text!`.
pub fn is_literal(format: &Expr) -> bool {
    literal::Written::find(format).is_some()
}

/// The last two arguments of the function that takes a `va_list`, with a comma between them.
pub fn format_and_arguments(
    _: &Context,
    _: Kind,
    format: &Expr,
    _: &[Expr],
) -> Result<TokenStream> {
    Err(Error::new_spanned(format, "formats are not implemented"))
}
