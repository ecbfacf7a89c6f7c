//! What C allows in a call and Rust's own errors would not explain.

use syn::{Error, Expr, Result};

use super::Call;
use crate::variadic::is_literal;

pub fn check_destination(call: &Call) -> Result<()> {
    let writes = call.row.writes || call.row.parameters.first() == Some(&"dest");
    let Some(destination) = call.arguments.first().filter(|_| writes) else { return Ok(()) };
    let advice = match destination {
        Expr::Path(path)
            if call.name.to_string().contains("tok")
                && ["None", "NULL"].iter().any(|null| path.path.is_ident(null)) =>
        {
            "the first call gives an iterator; call its `.next()`, or `.next_with(delimiters)`"
        }
        Expr::Reference(reference) if is_literal(&reference.expr) => LITERAL,
        _ if is_literal(destination) => LITERAL,
        _ => return Ok(()),
    };
    Err(Error::new_spanned(destination, advice))
}

const LITERAL: &str = "a literal cannot be written to; pass `&mut` of a buffer, such as one made by `text_buf!(\"...\", SIZE)`";

/// Whether a call with too many arguments still has C's pointer to a result.
pub fn check_outputs(call: &Call) -> Result<()> {
    let parameters = &call.row.parameters;
    let output = parameters
        .iter()
        .zip(&call.arguments)
        .find_map(|(name, given)| Some((name.strip_prefix('!')?, given)));
    match output {
        Some((name, given)) if parameters.len() == call.arguments.len() => {
            let routine = &call.name;
            Err(Error::new_spanned(
                given,
                format!("remove this argument: the {name} is part of what `{routine}` returns"),
            ))
        }
        _ => Ok(()),
    }
}
