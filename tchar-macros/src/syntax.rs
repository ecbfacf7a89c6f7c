//! What an expression is, as far as its form shows.

use std::env;

use syn::punctuated::Punctuated;
use syn::{Error, Expr, ExprLit, Lit, Macro, Result, Token};

/// The expression inside any parentheses, and inside the invisible ones of a macro's `$name`.
pub fn ungrouped(expression: &Expr) -> &Expr {
    match expression {
        Expr::Group(group) => ungrouped(&group.expr),
        Expr::Paren(group) => ungrouped(&group.expr),
        other => other,
    }
}

/// The macro call that `expression` is, if the macro has one of these names.
pub fn called<'a>(expression: &'a Expr, names: &[&str]) -> Option<&'a Macro> {
    let Expr::Macro(call) = ungrouped(expression) else { return None };
    let called = &call.mac.path.segments.last()?.ident;
    names.iter().any(|name| called == name).then_some(&call.mac)
}

/// The text that literals, `concat!` and `env!` make. The environment variables that were read are
/// added to `variables`.
pub fn evaluate(expression: &Expr, variables: &mut Vec<String>) -> Result<String> {
    let wrong = || {
        Error::new_spanned(expression, "write the path with string literals, `concat!` and `env!`")
    };
    let call = match ungrouped(expression) {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => return Ok(text.value()),
        Expr::Lit(ExprLit { lit: Lit::Char(character), .. }) => {
            return Ok(character.value().into());
        }
        Expr::Lit(ExprLit { lit: Lit::Int(number), .. }) => {
            return Ok(number.base10_digits().into());
        }
        other => called(other, &["concat", "env"]).ok_or_else(wrong)?,
    };
    let parts = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)?;
    if called(expression, &["concat"]).is_some() {
        return parts.iter().map(|part| evaluate(part, variables)).collect();
    }
    let written = parts.first().ok_or_else(wrong)?;
    let name = evaluate(written, variables)?;
    variables.push(name.clone());
    env::var(&name).map_err(|error| Error::new_spanned(written, format!("{name}: {error}")))
}
