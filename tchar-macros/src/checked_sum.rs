//! Has the compiler check a sum that may be C's `s + 1`, since a macro cannot see whether `s` is text.
//!
//! `a + b` becomes the following, in which the runtime's `operands` picks, by the two types, a `pass`
//! that is silent, deprecated or an error. Each that compiles gives its argument back.
//!
//! ```text
//! match (a, b) { (left, right) => operands::of(&left, &right).choose().pass(left) + right }
//! ```

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{BinOp, Expr, ExprBinary, Path, Result, parenthesized};

use crate::call::arguments;
use crate::context::Context;
use crate::spans::{edges, ours};

/// What may stand in the sum's place.
#[derive(Clone, Copy, Debug)]
pub enum Wanted {
    /// Also the `TString` that text plus an integer gives, so the slip can only be a warning.
    Anything,
    /// A routine's argument. A `TString` does not compile there, so the slip is an error.
    Reference,
}

/// The name of the runtime's type for it.
impl ToTokens for Wanted {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        Ident::new(&format!("{self:?}"), Span::call_site()).to_tokens(tokens);
    }
}

/// Expands `[$crate] mode value expression` and `[$crate] mode call routine(arguments)`.
pub fn expand(input: ParseStream) -> Result<TokenStream> {
    let context: Context = input.parse()?;
    if input.parse::<Ident>()? == "value" {
        return Ok(
            checked(&context, &arguments::argument(input)?, Wanted::Anything).into_token_stream()
        );
    }
    let routine: Path = input.parse()?;
    let inside;
    let brackets = parenthesized!(inside in input);
    let values = arguments::parse(&inside)?;
    let values = values.iter().map(|value| checked(&context, value, Wanted::Reference));
    Ok(quote_spanned!(brackets.span.join()=> #routine(#(#values),*)))
}

/// `value`, with the check on each of the sums that make it.
pub fn checked(context: &Context, value: &Expr, wanted: Wanted) -> Expr {
    let mut value = value.clone();
    add_checks(context, &mut value, wanted);
    value
}

fn add_checks(context: &Context, expression: &mut Expr, wanted: Wanted) {
    match expression {
        Expr::Group(group) => add_checks(context, &mut group.expr, wanted),
        Expr::Paren(group) => add_checks(context, &mut group.expr, wanted),
        Expr::Reference(reference) => add_checks(context, &mut reference.expr, Wanted::Anything),
        Expr::Binary(binary) if matches!(binary.op, BinOp::Add(_) | BinOp::Sub(_)) => {
            add_checks(context, &mut binary.left, wanted);
            let may_be_text = !matches!(*binary.left, Expr::Lit(_));
            if matches!(binary.op, BinOp::Add(_)) && may_be_text && !gives_character(&binary.right)
            {
                *expression = Expr::Verbatim(check(context, binary, wanted));
            }
        }
        _ => {}
    }
}

/// Whether this is a call such as `_tcsnextc(s)`, whose integer is a character's code and is meant
/// to be appended.
fn gives_character(operand: &Expr) -> bool {
    let Expr::Call(call) = operand else { return false };
    let Expr::Path(function) = &*call.func else { return false };
    let name = function.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
    ["nextc", "upper", "lower"].iter().any(|ending| name.ends_with(ending))
}

fn check(context: &Context, sum: &ExprBinary, wanted: Wanted) -> TokenStream {
    let ExprBinary { left, op, right, .. } = sum;
    let (start, end) = edges(sum);
    let private = context.private(start);
    let operands = quote_spanned!(start=> #private::operands);
    let first = Ident::new("left", start);
    let second = Ident::new("right", end);
    let choice = quote_spanned!(start=> #operands::of::<_, _, #operands::#wanted>(&#first, &#second).choose());
    // The warning or the error points at the `+`.
    let pass = quote_spanned!(ours(op.span())=> .pass(left));
    // The user's own `+` stays, so that integers are inferred as without the check.
    let arms = quote_spanned!(end=> { (#first, #second) => #choice #pass #op #second });
    let head = quote_spanned!(start=> match (#left, #right));
    quote!(#head #arms)
}
