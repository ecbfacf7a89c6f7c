//! What C allows in a call and Rust's own errors would not explain.

use syn::{BinOp, Error, Expr, ExprLit, Lit, Result, UnOp};

use super::{Call, Spelling, is_size, usage, writes};
use crate::syntax::ungrouped;
use crate::variadic::is_literal;

pub fn check_destination(call: &Call) -> Result<()> {
    let Some(destination) = call.arguments.first().filter(|_| writes(call.row)) else {
        return Ok(());
    };
    let advice = match destination {
        _ if is_null(destination) && call.name.to_string().contains("tok") => {
            "the first call gives an iterator; call its `.next()`, or `.next_with(delimiters)`"
        }
        Expr::Reference(reference) if is_literal(&reference.expr) => LITERAL,
        _ if is_literal(destination) => LITERAL,
        _ => return Ok(()),
    };
    Err(Error::new_spanned(destination, advice))
}

fn is_null(argument: &Expr) -> bool {
    matches!(argument, Expr::Path(name) if ["None", "NULL"].iter().any(|null| name.path.is_ident(null)))
}

const LITERAL: &str = "a literal cannot be written to; pass `&mut` of a buffer, such as one made by `text_buf!(\"...\", SIZE)`";

/// Refuses a call that still has C's pointer to a result.
pub fn check_outputs(call: &Call) -> Result<()> {
    let parameters = &call.row.parameters;
    let output = parameters.iter().position(|name| name.starts_with('!'));
    let Some(index) = output.filter(|_| parameters.len() == call.arguments.len()) else {
        return Ok(());
    };
    let name = &parameters[index][1..];
    let advice =
        format!("remove this argument: the {name} is part of what `{}` returns", call.name);
    Err(Error::new_spanned(&call.arguments[index], advice))
}

/// Refuses an argument whose form shows that it cannot be the one of `parameters` in its place.
pub fn check_places(call: &Call, parameters: &[&str]) -> Result<()> {
    let takes = || match call.spelling {
        Spelling::C => format!("`{}` takes ({})", call.name, usage(call.row, true)),
        other => format!("this macro takes ({})", usage(call.row, other == Spelling::Mixed)),
    };
    for (&parameter, argument) in parameters.iter().zip(&call.arguments) {
        let is_negative = matches!(argument, Expr::Unary(signed)
            if matches!((signed.op, &*signed.expr), (UnOp::Neg(_), Expr::Lit(_))));
        let advice = match parameter {
            "count" if is_negative && call.row.concrete[0].ends_with("_s") => {
                "a count cannot be negative; for C's -1 write `_TRUNCATE`".into()
            }
            "dest" if is_null(argument) && parameters.contains(&"size") => {
                "a destination cannot be null; pass `&mut []`".into()
            }
            _ if (parameter == "count" || is_size(parameter)) && is_literal(argument) => {
                format!("a number belongs here: {}", takes())
            }
            "src" | "source" if is_plainly_size(argument) && !is_sum(argument) => {
                format!("text belongs here: {}", takes())
            }
            _ => continue,
        };
        return Err(Error::new_spanned(argument, advice));
    }
    Ok(())
}

/// Whether `argument` may be C's `s + 1`, which has an error of its own.
fn is_sum(argument: &Expr) -> bool {
    matches!(ungrouped(argument), Expr::Binary(binary) if matches!(binary.op, BinOp::Add(_)) || is_sum(&binary.left))
}

/// Whether `argument` is written as a size is, and so cannot be a format.
pub fn is_plainly_size(argument: &Expr) -> bool {
    let ends_in = |path: &syn::Path, names: &[&str]| {
        path.segments.last().is_some_and(|last| names.iter().any(|name| last.ident == name))
    };
    match ungrouped(argument) {
        Expr::Cast(cast) => is_plainly_size(&cast.expr),
        Expr::Binary(sum) => is_plainly_size(&sum.left) || is_plainly_size(&sum.right),
        Expr::Lit(ExprLit { lit: Lit::Int(_), .. }) => true,
        Expr::MethodCall(call) => call.method == "len",
        Expr::Path(name) => ends_in(&name.path, &["MAX_PATH", "_TRUNCATE"]),
        Expr::Call(call) => matches!(&*call.func, Expr::Path(name)
            if ends_in(&name.path, &["_countof", "ARRAYSIZE", "size_of", "size_of_val"])),
        _ => false,
    }
}

/// The arguments are too few or too many for either form of the call.
pub fn wrong_count(call: &Call) -> Error {
    let name = &call.name;
    let without = usage(call.row, false);
    let with = usage(call.row, true);
    let message = match call.spelling {
        Spelling::C if with != without => format!("`{name}` takes ({with}) or ({without})"),
        Spelling::C => format!("`{name}` takes ({with})"),
        Spelling::Rust | Spelling::Mixed => format!("this macro takes ({without})"),
    };
    Error::new(name.span(), message)
}

/// A number stands where a variadic macro has its format.
pub fn size_in_macro(call: &Call, size: &Expr) -> Error {
    let without = usage(call.row, false);
    let with = usage(call.row, true);
    let advice = if with == without {
        ""
    } else {
        ": the slice is the size, so leave C's out, or make the call inside `#[tchar]`"
    };
    Error::new_spanned(size, format!("this macro takes ({without}){advice}"))
}
