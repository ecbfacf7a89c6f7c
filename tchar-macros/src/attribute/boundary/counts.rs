//! Numbers that are probably sizes or lengths, to judge by their names, and have no mark that says so.

use proc_macro2::Ident;
use syn::Type;
use tchar_signature::types::bare;
use tchar_signature::{Kind, Parameter};

/// Words that make a parameter's name that of a count.
const COUNT_WORDS: [&str; 15] = [
    "len", "length", "count", "cnt", "size", "cch", "cb", "cc", "chars", "bytes", "units", "pcch",
    "pcb", "written", "needed",
];

/// A count that is passed by value just before or after the parameter at `index`, and its name.
pub fn count_beside(parameters: &[Parameter], index: usize) -> Option<(&Parameter, &Ident)> {
    let neighbours = [index + 1, index.wrapping_sub(1)].map(|index| parameters.get(index));
    let is_number = |number: &&Parameter| {
        matches!((&number.kind, bare(&number.inner)), (Kind::Plain, Type::Path(path))
            if !path.path.segments.iter().any(|name| name.ident.to_string().ends_with("STR")))
    };
    neighbours.into_iter().flatten().filter(is_number).find_map(count_name)
}

/// The parameter and its name, if that is a count's.
pub fn count_name(parameter: &Parameter) -> Option<(&Parameter, &Ident)> {
    Some((parameter, parameter.name().filter(|name| is_count(&name.to_string()))?))
}

pub fn is_count(name: &str) -> bool {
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
