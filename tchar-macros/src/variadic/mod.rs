//! The format and the arguments of a variadic call.

mod literal;
mod printf;
mod scanf;
mod tokens;
mod wrapper;

use proc_macro2::TokenStream;
use syn::{Expr, Result};

use self::literal::Literal;
pub use self::wrapper::va_call;
use crate::context::Context;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Printf,
    Scanf,
    /// An `_s` form inside `#[tchar]`: C's size follows each text target.
    ScanfWithSizes,
}

/// Whether `format` is a literal: bare, in `text!` or made by `concat!`.
pub fn is_literal(format: &Expr) -> bool {
    literal::find(format).is_some() || literal::is_concat(format)
}

/// The last two arguments of the function that takes a `va_list`, with a comma between them.
pub fn format_and_arguments(
    context: &Context,
    kind: Kind,
    format: &Expr,
    arguments: &[Expr],
) -> Result<TokenStream> {
    if let Some(literal) = Literal::of(context, format)? {
        return match kind {
            Kind::Printf => printf::checked(context, &literal, arguments),
            _ => scanf::checked(context, &literal, arguments, kind == Kind::ScanfWithSizes),
        };
    }
    let format = literal::run_time(context, format)?;
    Ok(match kind {
        Kind::Printf => printf::unchecked(context, &format, arguments),
        Kind::Scanf => scanf::unchecked(context, &format, arguments),
        Kind::ScanfWithSizes => scanf::unchecked_with_sizes(context, &format, arguments),
    })
}
