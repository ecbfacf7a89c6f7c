//! Warns of `(text: LPCTSTR, count: i32)` in a thunk, which reads the text up to its terminator and
//! passes the count on unconverted.

use syn::{Signature, Stmt, Type, parse_quote};
use tchar_signature::Parameter;
use tchar_signature::types::bare;

use super::text::is_text_pointer;
use crate::warning::warning;

/// Words that make a parameter's name that of a count.
const COUNT_WORDS: [&str; 11] =
    ["len", "length", "count", "cnt", "size", "cch", "cb", "cc", "chars", "bytes", "units"];

/// A statement that the compiler warns of, for each count that stands beside a pointer to text.
pub fn warnings(signature: &Signature) -> Vec<Stmt> {
    let parameters = Parameter::list(signature);
    let is_text = |parameter: &&Parameter| is_text_pointer(&parameter.written.ty);
    let check = |(index, count): (usize, &Parameter)| {
        let neighbours = [index.wrapping_sub(1), index + 1].map(|index| parameters.get(index));
        let text = neighbours.into_iter().flatten().find(is_text)?.name()?;
        let is_number = matches!(bare(&count.written.ty), Type::Path(_)) && !is_text(&count);
        let count = count.name().filter(|name| is_number && is_count(&name.to_string()))?;
        let advice = format!(
            "the thunk reads `{text}` up to a NUL, and passes `{count}` on unconverted. If it is the text's length, write `#[tchar(thunk, export)]` with `{text}: &[TCHAR], #[len({text})] _: i32`; if not, `#[allow(deprecated)]`"
        );
        let warning = warning(count.span(), &advice);
        Some(parse_quote!({ #warning }))
    };
    parameters.iter().enumerate().filter_map(check).collect()
}

fn is_count(name: &str) -> bool {
    let split = |letter: char| format!("{}{letter}", if letter.is_uppercase() { "_" } else { "" });
    let snake_case = name.chars().map(split).collect::<String>().to_lowercase();
    ["n", "c", "num"].contains(&name)
        || snake_case.split('_').any(|word| COUNT_WORDS.contains(&word))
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
