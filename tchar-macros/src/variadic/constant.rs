//! A format that is no literal: one that a constant holds, or one that only the program will know.
//!
//! A constant's text is read from the package's source, and checked as a literal's is. Since the name alone
//! finds it, what is wrong is a warning, and the call is made as for any run-time format.

use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Expr, ExprLit, Lit, LitStr, Token, Type};

use crate::literal::{Content, TEXT_MACROS, Written};
use crate::source::declarations::{Item, declared};
use crate::syntax::{called, evaluate, ungrouped};
use crate::warning::warning;

pub const MAY_PANIC: &str = "`text_format!` panics on a format that does not suit its arguments, as a \
    translation may not; for a format that is no literal write `tchar::try_text_format!(..)?`";

/// A constant may name another, and by a slip itself.
const DEEPEST: usize = 8;

/// The literal that `format` comes to, at the place of `format`.
pub fn literal(format: &Expr) -> Option<Expr> {
    let lit = Lit::Str(LitStr::new(&text(format, 0)?, format.span()));
    Some(Expr::Lit(ExprLit { attrs: Vec::new(), lit }))
}

fn text(expression: &Expr, depth: usize) -> Option<String> {
    if let Some(call) = called(expression, &TEXT_MACROS).or_else(|| called(expression, &["L"])) {
        return match call.parse_body::<Written>().ok()?.content {
            Content::Strings(literals) => literals.iter().map(string).collect(),
            Content::Constants(pieces) => pieces.iter().map(|piece| text(piece, depth)).collect(),
            Content::Character(_) => None,
        };
    }
    match ungrouped(expression) {
        Expr::Lit(literal) => string(&literal.lit),
        Expr::Reference(reference) => text(&reference.expr, depth),
        // `_T("..")`, as it stands in the source of a `#[tchar]` item.
        Expr::Call(call) if call.args.len() == 1 && TEXT_MACROS.contains(&&*name(&call.func)?) => {
            text(&call.args[0], depth)
        }
        Expr::Path(_) if depth < DEEPEST && is_named_as_constant(expression) => {
            let value = declared(Item::Constant, &name(expression)?, |text| Some(text.to_owned()))?;
            text(&value_of.parse_str(&value).ok()?, depth + 1)
        }
        other => evaluate(other, &mut Vec::new()).ok(),
    }
}

fn string(literal: &Lit) -> Option<String> {
    if let Lit::Str(text) = literal { Some(text.value()) } else { None }
}

fn name(path: &Expr) -> Option<String> {
    let Expr::Path(path) = ungrouped(path) else { return None };
    Some(path.path.segments.last()?.ident.to_string())
}

/// Reads `: Type = value;`.
fn value_of(input: ParseStream) -> syn::Result<Expr> {
    input.parse::<Token![:]>()?;
    input.parse::<Type>()?;
    input.parse::<Token![=]>()?;
    let value = input.parse()?;
    input.parse::<TokenStream>().map(|_| value)
}

fn is_named_as_constant(format: &Expr) -> bool {
    name(format).is_some_and(|name| name.starts_with(char::is_uppercase))
}

/// The warning for a `text_format!` whose format may come from outside the program.
pub fn panic_warning(format: &Expr) -> Option<TokenStream> {
    let place = if let Expr::Reference(reference) = format { &*reference.expr } else { format };
    is_made_at_run_time(format).then(|| warning(place.span(), MAY_PANIC))
}

/// Whether `format` is made or borrowed on the spot. A bare name may hold a literal, which `&` and calls seldom give.
fn is_made_at_run_time(format: &Expr) -> bool {
    match ungrouped(format) {
        Expr::Reference(reference) => match ungrouped(&reference.expr) {
            Expr::Path(_) | Expr::Field(_) => !is_named_as_constant(&reference.expr),
            Expr::Index(table) => !is_named_as_constant(&table.expr),
            other => is_made_at_run_time(other),
        },
        Expr::Call(copy) if name(&copy.func).is_some_and(|name| name == "from") => {
            copy.args.iter().any(is_made_at_run_time)
        }
        Expr::Call(_) | Expr::MethodCall(_) | Expr::Try(_) => true,
        _ => false,
    }
}
