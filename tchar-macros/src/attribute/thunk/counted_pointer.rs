//! Warns of `(text: LPCTSTR, count: i32)` in a thunk, which reads the text up to its terminator and
//! passes the count on unconverted.

use proc_macro2::Ident;
use syn::{FnArg, PatType, Signature, Stmt, Type, parse_quote};

use crate::attribute::types::{bare, is_text_pointer, parameter_name};
use crate::warning::warning;

/// Words that make a parameter's name that of a count.
const COUNT_WORDS: [&str; 11] =
    ["len", "length", "count", "cnt", "size", "cch", "cb", "cc", "chars", "bytes", "units"];

/// A statement that the compiler warns of, for each count that stands beside a pointer to text.
pub fn warnings(signature: &Signature) -> Vec<Stmt> {
    let typed = signature.inputs.iter().filter_map(|parameter| match parameter {
        FnArg::Typed(typed) => Some(typed),
        FnArg::Receiver(_) => None,
    });
    let typed: Vec<_> = typed.collect();
    let check = |(index, count): (usize, &&PatType)| {
        let neighbours = [index.wrapping_sub(1), index + 1].map(|index| typed.get(index));
        let text = neighbours.into_iter().flatten().find(|text| is_text_pointer(&text.ty))?;
        let text = parameter_name(text)?;
        let name = parameter_name(count)?;
        let is_number = matches!(bare(&count.ty), Type::Path(_)) && !is_text_pointer(&count.ty);
        (is_number && is_count(&name.to_string())).then(|| advise(text, name))
    };
    typed.iter().enumerate().filter_map(check).collect()
}

fn is_count(name: &str) -> bool {
    let snake_case: String = (name.chars())
        .flat_map(|letter| {
            letter.is_uppercase().then_some('_').into_iter().chain(letter.to_lowercase())
        })
        .collect();
    ["n", "c", "num"].contains(&name)
        || snake_case.split('_').any(|word| COUNT_WORDS.contains(&word))
}

fn advise(text: &Ident, count: &Ident) -> Stmt {
    let note = format!(
        "the thunk reads `{text}` up to a NUL, and passes `{count}` on unconverted. If it is the text's length, write `#[tchar(thunk, export)]` with `{text}: &[TCHAR], #[len({text})] _: i32`; if not, `#[allow(deprecated)]`"
    );
    let warning = warning(count.span(), &note);
    parse_quote!({ #warning })
}

#[cfg(test)]
mod tests {
    use super::is_count;

    #[test]
    fn tells_counts_from_other_numbers() {
        assert!(
            ["count", "nCount", "cchText", "text_len", "cbData", "n"].into_iter().all(is_count)
        );
        assert!(!["flags", "nShowCmd", "account", "uType", "silent"].into_iter().any(is_count));
    }
}
