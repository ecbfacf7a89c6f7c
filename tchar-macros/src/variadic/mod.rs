//! The format and the arguments of a variadic call.
//!
//! A literal format is parsed here, and each argument is put behind the runtime's check for its
//! directive: `"%d", n` becomes the parsed format and `&[Integer32::argument(n)]`. Any other format is left to
//! run time, and its arguments need only be of a type that some directive takes. One in a [`constant`] gets warnings.

mod constant;
mod literal;
mod printf;
mod scanf;
mod tokens;
mod wrapper;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, Result};

pub use self::constant::{MAY_PANIC, panic_warning};
use self::literal::Literal;
pub use self::wrapper::va_call;
use crate::checked_sum::{self, Wanted};
use crate::context::Context;
use crate::syntax::called;
use crate::warning::warning;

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

/// Whether an argument is written as text is, and so cannot be a size.
pub fn is_plainly_format(argument: &Expr) -> bool {
    is_literal(argument) || called(argument, &["L"]).is_some()
}

/// The last two arguments of the function that takes a `va_list`, with a comma between them.
pub fn format_and_arguments(
    context: &Context,
    kind: Kind,
    format: &Expr,
    arguments: &[Expr],
) -> Result<TokenStream> {
    let check = |literal: &Literal| match kind {
        Kind::Printf => printf::checked(context, literal, arguments),
        _ => scanf::checked(context, literal, arguments, kind == Kind::ScanfWithSizes),
    };
    if let Some(literal) = Literal::of(context, format)? {
        return check(&literal);
    }
    let constant = constant::literal(format);
    let constant = constant.as_ref().and_then(|text| Literal::of(context, text).ok()?);
    let mut format =
        literal::run_time(context, &checked_sum::checked(context, format, Wanted::Anything))?;
    match constant.map(|literal| (check(&literal), literal)) {
        Some((Err(error), _)) => {
            let warning = warning(
                error.span(),
                &format!("as a literal, this format would be an error: {error}"),
            );
            format = quote!({ #warning #format });
        }
        Some((Ok(_), literal)) if kind == Kind::Printf => {
            return printf::warned(context, &format, &literal, arguments);
        }
        _ => {}
    }
    Ok(match kind {
        Kind::Printf => printf::unchecked(context, &format, arguments),
        Kind::Scanf => scanf::unchecked(context, &format, arguments),
        Kind::ScanfWithSizes => scanf::unchecked_with_sizes(context, &format, arguments),
    })
}
