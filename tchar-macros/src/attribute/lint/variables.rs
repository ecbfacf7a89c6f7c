//! Which variables are text or raw pointers, as far as their declarations show.
//!
//! A macro sees no types, so this is a guess: `s: &TStr` and `let s = _T("a")` make `s` text, and
//! `let s = f()` makes it unknown. In doubt a variable is unknown, which gives no warning.

use std::collections::HashSet;

use super::string_length;
use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::tokens::{Token, texts, up_to};
use crate::mapping;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A `&TStr`.
    Borrowed,
    /// A `TString`.
    Owned,
    /// An array, a slice or a `Vec` of units.
    Buffer,
    /// A list of texts, such as `argv`.
    Texts,
    Pointer,
    Integer,
    Unknown,
}

impl Kind {
    pub fn is_text(self) -> bool {
        matches!(self, Self::Borrowed | Self::Owned | Self::Buffer)
    }
}

#[derive(Default)]
pub struct Variables {
    /// Those in scope, in the order of their declaration.
    pub in_scope: Vec<(String, Kind)>,
    /// The names of all fields and variables that were declared as pointers.
    pointers: HashSet<String>,
}

impl Variables {
    /// The kind of the variable `name`, if there is one.
    pub fn kind(&self, name: &str) -> Option<Kind> {
        self.in_scope.iter().rfind(|(known, _)| known == name).map(|&(_, kind)| kind)
    }

    /// Notes whatever the token `here` declares.
    pub fn see(&mut self, here: Cursor) {
        match here.at(0) {
            // The variable of a plain `let` exists from the end of the statement on.
            ";" => {
                let statement = here.before.rsplit(|token| token.text == ";").next();
                let names = cursors(statement.unwrap_or_default()).filter(Cursor::names_variable);
                names.filter(|name| !is_condition(name.at(-2))).for_each(|name| self.declare(name));
            }
            // A plain `let` is left to its `;`. The names of any other pattern are of unknown kind.
            "let" => match up_to(here.after, &["=", ":", ";"]) {
                pattern if is_plain_name(pattern) && !is_condition(here.at(-1)) => {}
                pattern => self.hide(pattern),
            },
            "for" if here.at(1) != "<" && !here.phrase_has("impl") => {
                self.hide(up_to(here.after, &["in", ";"]))
            }
            _ if here.at(1) == ":" && !here.names_variable() => self.declare(here),
            _ if may_end_pattern(here) => self.hide(std::slice::from_ref(here.token)),
            _ => {}
        }
    }

    /// Notes the variable, parameter or field `name`, which has its type or its value next.
    pub fn declare(&mut self, name: Cursor) {
        if !name.token.is_word() {
            return;
        }
        let rest = name.after.get(1..).unwrap_or_default();
        let kind = if name.at(1) == ":" { kind_of_type(rest) } else { self.kind_of_value(rest) };
        if kind == Some(Kind::Pointer) {
            self.pointers.insert(name.at(0).into());
        }
        self.in_scope.push((name.at(0).into(), kind.unwrap_or(Kind::Unknown)));
    }

    /// Takes each name in a pattern for a new variable.
    fn hide(&mut self, pattern: &[Token]) {
        for token in pattern {
            if token.is_word() {
                self.in_scope.push((token.text.clone(), Kind::Unknown));
            }
            self.hide(&token.inside);
        }
    }

    fn kind_of_value(&self, value: &[Token]) -> Option<Kind> {
        let in_brackets = || texts(&value[value.len() - 1].inside);
        match texts(value)[..] {
            _ if string_length(value) == Some(value.len()) => Some(Kind::Borrowed),
            ["text_format()"] | ["text_format", "!", _] => Some(Kind::Owned),
            ["TString", "::", "new" | "from" | "with_capacity", "()"] => Some(Kind::Owned),
            ["text_buf", "!", _] => Some(Kind::Buffer),
            [_] => self.kind_of_last(value),
            [list, "[]"] if self.kind(list) == Some(Kind::Texts) => {
                (!in_brackets().iter().any(|text| text.starts_with(".."))).then_some(Kind::Borrowed)
            }
            ["&", text, "[]"] if self.kind(text) == Some(Kind::Borrowed) => {
                in_brackets().ends_with(&[".."]).then_some(Kind::Borrowed)
            }
            _ => self.pointer_source(value).map(|_| Kind::Pointer),
        }
    }

    /// The kind of the variable, number, length or pointer field that `tokens` end in.
    pub fn kind_of_last(&self, tokens: &[Token]) -> Option<Kind> {
        match texts(tokens)[..] {
            [.., ".", field] => self.pointers.contains(field).then_some(Kind::Pointer),
            [.., "len", "()"] | [.., "_tcslen()" | "lstrlen()"] => Some(Kind::Integer),
            [.., last] if last.starts_with(|first: char| first.is_ascii_digit()) => {
                Some(Kind::Integer)
            }
            [.., name] => self.kind(name),
            [] => None,
        }
    }

    pub fn is_pointer(&self, tokens: &[Token]) -> bool {
        self.kind_of_last(tokens) == Some(Kind::Pointer)
    }

    /// The `x`, if `value` makes a pointer as `x.as_ptr()`, `x.add(n)` or `x as LPCTSTR` does.
    pub fn pointer_source<'a>(&self, value: &'a [Token]) -> Option<&'a [Token]> {
        let without = |count: usize| &value[..value.len() - count];
        match texts(value)[..] {
            [.., ".", "as_ptr" | "as_mut_ptr", "()"] => Some(without(3)),
            [.., ".", "add" | "offset", "()"] if self.is_pointer(without(3)) => Some(without(3)),
            [.., "as", "*", _, _] => Some(without(4)),
            [.., "as", name] if is_pointer_type(name) => Some(without(2)),
            _ => None,
        }
    }
}

/// Whether the pattern of a `let` is one name that is surely a variable. One with a capital, such as
/// `szName`, may be a constant.
fn is_plain_name(pattern: &[Token]) -> bool {
    match pattern {
        [name] => name.is_word() && !name.text.contains(char::is_uppercase),
        [modifier, _] => {
            matches!(modifier.text.as_str(), "mut" | "ref") && is_plain_name(&pattern[1..])
        }
        _ => false,
    }
}

/// Whether a `let` after `keyword` is part of a condition. A `&` is the end of a chain's `&&`.
fn is_condition(keyword: &str) -> bool {
    matches!(keyword, "if" | "while" | "&")
}

/// Whether what stands `here` may end the pattern of a `match` arm, or be a closure's parameter.
fn may_end_pattern(here: Cursor) -> bool {
    match here.at(1) {
        "=>" | "|" => true,
        "," => here.at(-1) == "|",
        "if" => here.at(0) != "{}",
        _ => false,
    }
}

/// The kind of the type that `tokens` start with.
pub fn kind_of_type(tokens: &[Token]) -> Option<Kind> {
    let is_modifier = |token: &&Token| token.text == "mut" || token.text.starts_with('\'');
    let referent = match tokens.split_first()? {
        (first, rest) if first.text == "&" => &rest[rest.iter().take_while(is_modifier).count()..],
        _ => tokens,
    };
    let (first, rest) = referent.split_first()?;
    match first.text.as_str() {
        // A struct literal has a value after its `:`, such as `TString::new()`.
        _ if rest.first().is_some_and(|next| next.text == "::") => None,
        "[]" => kind_of_list(&first.inside),
        "Vec" => kind_of_list(rest.get(1..)?),
        "usize" | "isize" | "u32" | "i32" => Some(Kind::Integer),
        "TStr" | "TStrA" | "TStrW" => Some(Kind::Borrowed),
        "TString" | "TStringA" | "TStringW" => Some(Kind::Owned),
        name => (name == "*" || is_pointer_type(name)).then_some(Kind::Pointer),
    }
}

fn kind_of_list(element: &[Token]) -> Option<Kind> {
    match element.first()?.text.as_str() {
        "TCHAR" | "_TCHAR" | "CHAR" | "WCHAR" => Some(Kind::Buffer),
        _ => kind_of_type(element)?.is_text().then_some(Kind::Texts),
    }
}

fn is_pointer_type(name: &str) -> bool {
    let concrete = mapping::generic(name).and_then(|row| row.concrete.first());
    concrete.is_some_and(|name| name.starts_with("LP"))
}
