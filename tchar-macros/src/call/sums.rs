//! C's `s + 1`. Only the compiler knows whether `s` is text, so a sum is put behind the runtime's
//! check of its operands' types.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{BinOp, Expr, ExprBinary, Result};

use super::arguments::argument;
use crate::context::Context;
use crate::spans::{edges, ours};

/// Whether a `TString`, which is what text plus a character gives, compiles where a sum stands. If
/// it does, the slip is a warning, and otherwise an error.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StringIs {
    Accepted,
    Refused,
}

/// Expands `[$crate] mode expression`.
pub fn expand(input: ParseStream) -> Result<TokenStream> {
    let (context, sum): (Context, _) = (input.parse()?, argument(input)?);
    Ok(checked(&context, &sum, StringIs::Accepted).into_token_stream())
}

pub fn is_sum(argument: &Expr) -> bool {
    match argument {
        Expr::Group(group) => is_sum(&group.expr),
        Expr::Paren(group) => is_sum(&group.expr),
        Expr::Reference(reference) => is_sum(&reference.expr),
        Expr::Binary(binary) => matches!(binary.op, BinOp::Add(_)) || is_sum(&binary.left),
        _ => false,
    }
}

/// `argument`, with the check on each of the sums that make its value.
pub fn checked(context: &Context, argument: &Expr, string: StringIs) -> Expr {
    let mut argument = argument.clone();
    add_checks(context, &mut argument, string);
    argument
}

fn add_checks(context: &Context, expression: &mut Expr, string: StringIs) {
    match expression {
        Expr::Group(group) => add_checks(context, &mut group.expr, string),
        Expr::Paren(group) => add_checks(context, &mut group.expr, string),
        Expr::Reference(reference) => add_checks(context, &mut reference.expr, StringIs::Accepted),
        Expr::Binary(binary) if matches!(binary.op, BinOp::Add(_) | BinOp::Sub(_)) => {
            add_checks(context, &mut binary.left, string);
            let may_be_text = !matches!(*binary.left, Expr::Lit(_));
            if matches!(binary.op, BinOp::Add(_)) && may_be_text && !gives_character(&binary.right)
            {
                *expression = Expr::Verbatim(check(context, binary, string));
            }
        }
        _ => {}
    }
}

/// Whether this is a call whose integer is a character's code.
fn gives_character(operand: &Expr) -> bool {
    let Expr::Call(call) = operand else { return false };
    let Expr::Path(function) = &*call.func else { return false };
    let name = function.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
    ["nextc", "upper", "lower"].iter().any(|ending| name.ends_with(ending))
}

fn check(context: &Context, sum: &ExprBinary, string: StringIs) -> TokenStream {
    let ExprBinary { left, op, right, .. } = sum;
    let (start, end) = edges(sum);
    let own_start = ours(start);
    let own_end = ours(end);
    let private = context.private(own_start);
    let sums = quote_spanned!(own_start=> #private::sums);
    let place =
        Ident::new(if string == StringIs::Accepted { "Accepted" } else { "Refused" }, own_start);
    let first = Ident::new("left", own_start);
    let second = Ident::new("right", own_end);
    let operands = quote_spanned!(own_start=> #sums::of::<_, _, #sums::#place>(&#first, &#second));
    let value = quote_spanned!(own_start=> #operands.choose());
    // The warning or the error points at the `+`.
    let checked = quote_spanned!(ours(op.span())=> .pass(left));
    // The user's own `+` stays, so that integers are inferred as without the check.
    let arms = quote_spanned!(own_end=> { (#first, #second) => #value #checked #op #second });
    let head = quote_spanned!(own_start=> match (#left, #right));
    quote!(#head #arms)
}
