//! Reads a few of Rust's phrases from the lexer's words: imports, generic parameters and calls of macros.

use super::macros::{is_expression_macro, names_macro};
use super::outline::Name;

pub fn opens_generics(before: &[&str]) -> bool {
    matches!(before, [.., "impl"] | [.., "fn" | "struct" | "enum" | "union" | "type" | "trait", _])
}

/// The parameters, given what follows their `<`.
pub fn generics(tokens: &[&str]) -> Vec<String> {
    let mut names = Vec::new();
    let mut depth = 1;
    let mut previous = ",";
    for &token in tokens {
        match token {
            "<" => depth += 1,
            ">" if previous != "-" => depth -= 1,
            _ if depth == 1 && matches!(previous, "," | "const" | "]") => names.push(token.into()),
            _ => {}
        }
        if depth == 0 {
            break;
        }
        previous = token;
    }
    names
}

/// The macro whose `!` follows `before`, if the call may be a whole statement or item.
pub fn statement_macro<'a>(before: &[&'a str]) -> Option<&'a str> {
    let ([name] | [.., ";" | "{" | "}" | "]" | ":", name]) = *before else { return None };
    (names_macro(name) && !is_expression_macro(name)).then_some(name)
}

/// What a `use` imports, given the words and signs between it and its `;`.
pub fn imports(tree: &[&str]) -> Vec<Name> {
    let mut names = Vec::new();
    let mut path = Vec::new();
    // For each open brace, the length of the path before it.
    let mut braces = Vec::new();
    for (index, &token) in tree.iter().enumerate() {
        match token {
            "{" => braces.push(path.len()),
            "}" => _ = braces.pop(),
            "," => path.truncate(braces.last().copied().unwrap_or(0)),
            ":" | "as" => {}
            name => {
                path.extend((!tree[..index].ends_with(&["as"])).then(|| name.to_owned()));
                if matches!(tree.get(index + 1), None | Some(&("," | "}"))) {
                    names.push(Name { name: name.into(), path: path.clone() });
                }
            }
        }
    }
    names
}
