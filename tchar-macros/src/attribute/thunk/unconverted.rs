//! Warns of numbers that look like lengths of text, and that a thunk passes on unconverted.

use proc_macro2::TokenStream;
use syn::{Signature, Stmt, parse_quote};
use tchar_signature::types::words;
use tchar_signature::{Kind, Parameter, Returned};

use super::text::is_text_pointer;
use crate::attribute::boundary::Export;
use crate::attribute::boundary::counts::{count_beside, count_name, is_count};
use crate::attribute::boundary::warning_at;
use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::tokens::{Token, copy, read, up_to};
use crate::spans::ends;
use crate::warning::warning;

/// What a body measures text with, besides what is named like a count.
const MEASURES: [&str; 4] = ["_tcslen", "_tcsnlen", "lstrlen", "wcslen"];

/// Statements that the compiler warns of.
pub fn warnings(signature: &Signature, export: Option<&Export>) -> Vec<Stmt> {
    let mut warnings = counted_pointers(&Parameter::list(signature));
    warnings.extend(export.map(lengths).unwrap_or_default());
    warnings.into_iter().map(|warning| parse_quote!({ #warning })).collect()
}

/// For `(text: LPCTSTR, count: i32)`, where the thunk reads the text up to its terminator.
fn counted_pointers(parameters: &[Parameter]) -> Vec<TokenStream> {
    let check = |(index, text): (usize, &Parameter)| {
        let text = text.name().filter(|_| is_text_pointer(&text.written.ty))?;
        let (parameter, count) = count_beside(parameters, index)?;
        let advice = format!(
            "the thunk reads `{text}` up to a NUL, and passes `{count}` on unconverted. If it is the text's length, write `#[tchar(thunk, export)]` with `{text}: &[TCHAR], #[len({text})] _: i32`; if not, `#[allow(deprecated)]`"
        );
        Some(warning_at(parameter, count.span(), &advice))
    };
    parameters.iter().enumerate().filter_map(check).collect()
}

/// For a length that an export gives back, and that its signature does not tie to any text.
fn lengths(export: &Export) -> Vec<TokenStream> {
    let parameters = &export.signature.parameters;
    let texts = || parameters.iter().filter(|parameter| parameter.is_text());
    // A body with an `OutText` takes its lengths from that.
    let has_out_text = texts().any(|text| matches!(text.kind, Kind::Out));
    let text = texts().find(|text| text.kind.is_written()).or(texts().next());
    let Some(text) = text.and_then(Parameter::name).filter(|_| !has_out_text) else {
        return Vec::new();
    };
    let advice = |what: &str, cure: &str| {
        format!(
            "the `A` form passes {what} on unconverted. If it is a length of `{text}`, write `{cure}`; if not, `#[allow(deprecated)]`"
        )
    };
    let is_stored = |number: &&Parameter| {
        matches!(number.kind, Kind::Reference { is_mut: true }) && number.length_of.is_none()
    };
    let stored =
        parameters.iter().filter(is_stored).filter_map(count_name).map(|(number, name)| {
            warning_at(
                number,
                name.span(),
                &advice(&format!("`{name}`"), &format!("#[stores(len({text}))]")),
            )
        });
    let is_unsaid =
        export.returns.is_none() && matches!(export.signature.returned, Returned::Plain);
    let returned = (is_unsaid && returns_a_measure(export)).then(|| {
        let cure = format!("returns = len({text})");
        warning(ends(&export.signature.output).0, &advice("this result", &cure))
    });
    stored.chain(returned).collect()
}

/// Whether the body's last expression or one of its `return`s measures something, by itself or through a
/// variable that is named like a length.
fn returns_a_measure(export: &Export) -> bool {
    let statements = &export.function.block.stmts;
    let mut results = words(statements.last());
    results.extend(returned_words(&read(&export.function.block)));
    results.iter().any(|word| MEASURES.contains(&word.as_str()) || is_count(word))
}

fn returned_words(tokens: &[Token]) -> Vec<String> {
    let of = |here: Cursor| match here.at(0) {
        "return" => words(copy(up_to(here.after, &[";", ","]))),
        _ => returned_words(&here.token.inside),
    };
    cursors(tokens).flat_map(of).collect()
}
