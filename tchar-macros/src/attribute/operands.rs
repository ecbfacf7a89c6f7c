//! Where an operand starts and ends, and which operator a sign is.
//!
//! An *operand* is a name, a literal or brackets, with its fields, calls and indices after it and any
//! `*`, `&`, `!` or `-` before it: `&mut a.b(c)[1..]`. Where the tokens show none, it is empty.

use super::cursor::Cursor;
use super::tokens::{Role, Token};

/// Unoptimised, bytes are far quicker to match than strings.
fn is_keyword(word: &str) -> bool {
    matches!(
        word.as_bytes(),
        b"as"
            | b"async"
            | b"break"
            | b"const"
            | b"else"
            | b"for"
            | b"if"
            | b"in"
            | b"let"
            | b"match"
            | b"move"
            | b"mut"
            | b"return"
            | b"unsafe"
            | b"while"
    )
}

/// Whether this is a name or a literal, or one of our calls.
fn is_atom(token: &Token) -> bool {
    match token.role {
        Role::Word => !is_keyword(&token.text),
        Role::Other => token.text == "$fragment",
        Role::Body(_) => false,
        _ => token.text != ";",
    }
}

fn is_suffix(token: &Token) -> bool {
    matches!(token.text.as_bytes(), b"()" | b"[]" | b"?")
}

/// Whether a sign after `tokens` has an operand on its left.
pub fn ends_in_operand(tokens: &[Token]) -> bool {
    tokens.last().is_some_and(|last| is_atom(last) || is_suffix(last))
}

/// The operand that `tokens` end in, without the signs before it.
pub fn last_chain(tokens: &[Token]) -> &[Token] {
    let mut rest = tokens;
    loop {
        rest = match rest {
            [before @ .., name, bang, input]
                if bang.text == "!" && input.group.is_some() && is_atom(name) =>
            {
                return continued(tokens, before);
            }
            [before @ .., last] if is_suffix(last) && ends_in_operand(before) => before,
            // These brackets may follow a turbofish or a block, and be a call's.
            [.., end, last] if is_suffix(last) && matches!(end.text.as_str(), ">" | "{}") => {
                return &[];
            }
            [before @ .., last] if is_atom(last) || is_suffix(last) => {
                return continued(tokens, before);
            }
            _ => return &[],
        };
    }
}

/// The `a.b` of `a.b.method(..)`, given the call's brackets.
pub fn receiver(brackets: Cursor<'_>) -> &[Token] {
    last_chain(&brackets.before[..brackets.before.len() - 2])
}

/// The end of `tokens` after `before`, and what leads to it if it is a field or the end of a path.
fn continued<'a>(tokens: &'a [Token], before: &[Token]) -> &'a [Token] {
    match before {
        [start @ .., link] if matches!(link.text.as_str(), "." | "::") => {
            match last_chain(start).len() {
                0 => &[],
                len => &tokens[start.len() - len..],
            }
        }
        _ => &tokens[before.len()..],
    }
}

pub fn last_operand(tokens: &[Token]) -> &[Token] {
    let mut start = tokens.len() - last_chain(tokens).len();
    while start < tokens.len()
        && let [before @ .., sign] = &tokens[..start]
        && is_prefix(sign)
        && !ends_in_operand(before)
        && !before.last().is_some_and(|first| first.text == "&" && sign.text == "&")
    {
        start -= 1;
    }
    &tokens[start..]
}

fn is_prefix(token: &Token) -> bool {
    matches!(token.text.as_bytes(), b"*" | b"&" | b"!" | b"-" | b"mut")
}

pub fn first_operand(tokens: &[Token]) -> &[Token] {
    let mut len = tokens.iter().take_while(|token| is_prefix(token)).count();
    if !tokens.get(len).is_some_and(|first| is_atom(first) || is_suffix(first)) {
        return &[];
    }
    len += 1;
    loop {
        len += match &tokens[len..] {
            [next, ..] if is_suffix(next) => 1,
            [bang, input, ..] if bang.text == "!" && input.group.is_some() => 2,
            [link, name, ..] if matches!(link.text.as_str(), "." | "::") && is_atom(name) => 2,
            [link, ..] if matches!(link.text.as_str(), "." | "::") => return &[],
            _ => return &tokens[..len],
        };
    }
}

/// An operator with both its operands, each of which is empty if another operator takes it.
pub struct Binary<'a> {
    pub left: &'a [Token],
    pub operator: &'static str,
    pub right: &'a [Token],
}

/// The operators that a habit is about, the longer ones first, and how tightly each binds.
const OPERATORS: [(&str, u8); 13] = [
    (">>", 3),
    ("+=", 0),
    ("-=", 0),
    ("<<", 3),
    ("<=", 1),
    (">=", 1),
    ("==", 1),
    ("!=", 1),
    ("=", 0),
    ("<", 1),
    (">", 1),
    ("+", 4),
    ("-", 4),
];

impl<'a> Binary<'a> {
    /// The one whose operator starts `here`.
    pub fn at(here: Cursor<'a>) -> Option<Self> {
        if !ends_in_operand(here.before) {
            return None;
        }
        let is_split = here.token.is_joint() && matches!(here.at(1), "=" | "<" | ">");
        let second = if is_split { here.at(1) } else { "" };
        let &(operator, strength) = OPERATORS
            .iter()
            .find(|(operator, _)| operator.strip_prefix(here.at(0)) == Some(second))?;
        let after = &here.after[usize::from(is_split)..];
        let left = last_operand(here.before);
        let before = &here.before[..here.before.len() - left.len()];
        let right = first_operand(after);
        let is_left_taken = binding_before(before) >= strength.max(1);
        let is_right_taken = binding_after(&after[right.len()..]) > strength;
        Some(Self {
            left: if is_left_taken { &[] } else { left },
            operator,
            right: if is_right_taken { &[] } else { right },
        })
    }
}

/// How tightly the operator that `tokens` end in binds. It is 0 for an assignment, `&&` and all that is none.
fn binding_before(tokens: &[Token]) -> u8 {
    match tokens {
        [.., first, last] if first.is_joint() => binding(&first.text, &last.text),
        [.., last] => binding(&last.text, ""),
        [] => 0,
    }
}

fn binding_after(tokens: &[Token]) -> u8 {
    match tokens {
        [first, next, ..] if first.is_joint() => binding(&first.text, &next.text),
        [first, ..] => binding(&first.text, ""),
        [] => 0,
    }
}

fn binding(first: &str, second: &str) -> u8 {
    match (first, second) {
        ("<", "<") | (">", ">") => 3,
        ("==" | "!=" | "<" | ">" | ".." | "..=", _) => 1,
        ("&", "&") | (_, "=") => 0,
        ("&" | "|" | "^", _) => 2,
        ("+" | "-", _) => 4,
        ("*" | "/" | "%" | "as", _) => 5,
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attribute::cursor::cursors;
    use crate::attribute::tokens::{read, texts};

    #[test]
    fn an_operator_has_the_operands_that_rust_gives_it() {
        for (code, wanted) in [
            ("if a && *p.q(1)[2] == -1 {}", &["*p.q()[] == -1"][..]),
            ("{} *d += &mut m!(x).y;", &["*d += &mutm!().y"]),
            ("a * b <= c as u8", &[" <= "]),
            ("o << a + 1 << b", &["o << ", "a + 1", " << b"]),
            ("x = a - b - c", &["x = ", "a - b", " - c"]),
            ("f::<T>() != 0", &["T > ()", " != 0"]),
        ] {
            let tokens = read(code.parse::<proc_macro2::TokenStream>().unwrap());
            let shown = |Binary { left, operator, right }| {
                format!("{} {operator} {}", texts(left).concat(), texts(right).concat())
            };
            let found = cursors(&tokens).filter_map(Binary::at).map(shown);
            assert_eq!(Vec::from_iter(found), wanted, "{code}");
        }
    }
}
