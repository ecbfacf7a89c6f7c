//! The kind of each variable, as far as its declaration shows.
//!
//! A macro sees no types, so this is a guess: `s: &TStr` and `let s = _T("a")` make `s` text, and
//! `let (s, t) = f()` makes it unknown. In doubt a variable is unknown, which gives no warning.

use std::collections::{HashMap, HashSet};
use std::mem::take;

use super::{Kind, in_function};
use crate::attribute::cursor::{Cursor, cursors};

use crate::attribute::tokens::{Token, copy, texts, up_to};

/// Stands among the variables for a function's own glob import.
const GLOB: &str = "::*";

#[derive(Default)]
pub struct Variables {
    /// Those in scope, in the order of their declaration.
    in_scope: Vec<(String, Kind)>,
    /// The names of all fields and variables that were declared as pointers.
    pointers: HashSet<String>,
    /// The name of the type that each was last declared with, or made by, as in `let entry = Entry { .. }`.
    types: HashMap<String, String>,
    statement: Statement,
}

/// What the statement so far declares for later.
#[derive(Default)]
struct Statement {
    /// The names that were given a type, but not by a `let`. A closure's parameter must not keep its kind.
    passing: Vec<String>,
    /// The variable of a `for` or an `if let`.
    in_braces: Option<(String, Kind)>,
    /// That of `let Some(p) = .. else { .. };`.
    after_end: Option<(String, Kind)>,
}

impl Variables {
    /// The kind of the variable `name`, if there is one.
    pub fn kind(&self, name: &str) -> Option<Kind> {
        self.in_scope.iter().rfind(|(known, _)| known == name).map(|&(_, kind)| kind)
    }

    /// Whether the function has a glob import, which may hide the names that its module imports.
    pub fn has_glob(&self) -> bool {
        self.kind(GLOB).is_some()
    }

    pub fn type_of(&self, name: &str) -> Option<&str> {
        self.types.get(name).map(String::as_str)
    }

    pub fn is_place(&self, word: &Token) -> bool {
        word.is_word() && self.kind(&word.text).is_some_and(Kind::is_place)
    }

    /// Runs `walk` inside the group `brackets`, and then forgets what was declared there.
    pub fn inside(&mut self, brackets: &Cursor, walk: impl FnOnce(&mut Self)) {
        let len = self.in_scope.len();
        self.in_scope.extend(self.statement.in_braces.take_if(|_| brackets.at(0) == "{}"));
        let outer = take(&mut self.statement);
        walk(self);
        self.statement = outer;
        self.in_scope.truncate(len);
    }

    /// Notes whatever the token `here` declares.
    pub fn see(&mut self, here: Cursor) {
        match here.at(0) {
            // A variable has its kind from the end of its statement on.
            ";" => self.end_statement(here.before),
            "let" => match up_to(here.after, &["=", ":", ";"]) {
                pattern if single_name(pattern).is_some() && !is_condition(here.at(-1)) => {}
                pattern => {
                    let opened = self.opened(pattern, &here.after[pattern.len()..]);
                    if is_condition(here.at(-1)) {
                        self.statement.in_braces = opened;
                    } else {
                        self.statement.after_end = opened;
                    }
                    self.hide(pattern);
                }
            },
            "for" if here.at(1) != "<" && !here.phrase_has("impl") => {
                let pattern = up_to(here.after, &["in", ";"]);
                let list = up_to(here.after.get(pattern.len() + 1..).unwrap_or_default(), &["{}"]);
                let is_text = self.kind_of(list).is_list_of_strings();
                self.hide(pattern);
                self.statement.in_braces = single_name(pattern)
                    .filter(|_| is_text)
                    .map(|name| (name.into(), Kind::Element));
            }
            "use" if is_foreign_glob_in_function(here) => {
                self.in_scope.push((GLOB.into(), Kind::Unknown));
            }
            "|" if here.opens_closure() && here.at(-1) != "{}" => {
                self.hide(up_to(here.after, &["|", ";"]))
            }
            _ if here.at(1) == ":" && !here.follows_let() => {
                self.declare(here);
                if !here.names_item() {
                    self.statement.passing.push(here.at(0).into());
                }
            }
            "!" if here.at(2) == ";" && here.after[0].group.is_some() => {
                self.hide_wrapped(&here.after[0].inside)
            }
            _ if may_end_pattern(here) => self.hide(std::slice::from_ref(here.token)),
            _ => {}
        }
    }

    /// The variable of the pattern `Some(p)`, if the value that `rest` has after its `=` tells its kind.
    fn opened(&self, pattern: &[Token], rest: &[Token]) -> Option<(String, Kind)> {
        let [variant, content] = pattern else { return None };
        let name =
            single_name(&content.inside).filter(|_| matches!(&*variant.text, "Some" | "Ok"))?;
        Some((name.into(), self.kind_of(up_to(rest.get(1..)?, &["{}", "else", ";"])).content()))
    }

    fn end_statement(&mut self, before: &[Token]) {
        let Statement { passing, after_end, .. } = take(&mut self.statement);
        self.in_scope.extend(passing.into_iter().map(|name| (name, Kind::Unknown)));
        if let Some(variable) = after_end {
            return self.in_scope.push(variable);
        }
        let statement = before.rsplit(|token| token.text == ";").next().unwrap_or_default();
        let is_let = |word: &Cursor| word.at(0) == "let" && !is_condition(word.at(-1));
        let Some(keyword) = cursors(statement).find(is_let) else { return };
        let pattern = up_to(keyword.after, &["=", ":"]);
        let rest = &keyword.after[pattern.len()..];
        if let Some(name) = single_name(pattern) {
            self.note_type(name, rest.get(1..).unwrap_or_default());
        }
        match (pattern, rest) {
            // Under a `cfg`, another `let` may be the one in force.
            _ if keyword.at(-1) == "#" => self.hide(pattern),
            ([names], [sign, values]) if names.text == "()" && values.text == "()" => {
                let kinds = Vec::from_iter(values.parts().map(|part| self.kind_after(sign, part)));
                self.hide(pattern);
                if names.parts().count() == kinds.len() {
                    names.parts().zip(kinds).for_each(|(name, kind)| self.bind(name, kind));
                }
            }
            (_, [sign, rest @ ..]) => self.bind(pattern, self.kind_after(sign, rest)),
            _ => self.hide(pattern),
        }
    }

    /// That of the type after a `:`, or of the value after a `=`.
    fn kind_after(&self, sign: &Token, tokens: &[Token]) -> Kind {
        if sign.text == ":" {
            return Kind::of_type(tokens);
        }
        match self.kind_of(tokens) {
            Kind::Unknown if self.pointer_source(tokens).is_some() => Kind::Pointer,
            Kind::Nothing => Kind::Optional,
            // `*r` of a reference to a reference is the text.
            Kind::Borrowed if is_second_reference(tokens) => Kind::Element,
            Kind::Slice | Kind::SliceMut if is_second_reference(tokens) => Kind::Unknown,
            Kind::Pointee | Kind::Cell => Kind::Unknown,
            kind => kind,
        }
    }

    /// Notes the variable of a pattern that is one name. Those of any other are of unknown kind.
    fn bind(&mut self, pattern: &[Token], kind: Kind) {
        match single_name(pattern) {
            Some(name) => self.add(name, kind),
            None => self.hide(pattern),
        }
    }

    /// Notes the variable, parameter or field `name`, which has its type next.
    pub fn declare(&mut self, name: Cursor) {
        if name.token.is_word() {
            self.add(name.at(0), Kind::of_type(&name.after[1..]));
            self.note_type(name.at(0), &name.after[1..]);
        }
    }

    /// `tokens` are the type of the variable `name`, or its value.
    fn note_type(&mut self, name: &str, tokens: &[Token]) {
        let word = tokens.iter().take(4).find(|token| token.is_word() && token.text != "mut");
        self.types.insert(name.into(), word.map_or(String::new(), |word| word.text.clone()));
    }

    fn add(&mut self, name: &str, kind: Kind) {
        if kind == Kind::Pointer {
            self.pointers.insert(name.into());
        }
        self.in_scope.push((name.into(), kind));
    }

    /// A macro that is given an `Option` or a `Result` by its name may open it under the same name.
    fn hide_wrapped(&mut self, input: &[Token]) {
        for name in input.split(|token| token.text == ",").filter(|part| part.len() == 1) {
            if self.kind(&name[0].text).is_some_and(|kind| kind.is_option() || kind.is_result()) {
                self.hide(name);
            }
        }
    }

    /// Takes each name in a pattern for a new variable.
    fn hide(&mut self, pattern: &[Token]) {
        for token in pattern {
            if token.is_word() {
                self.types.remove(&token.text);
                self.in_scope.push((token.text.clone(), Kind::Unknown));
            }
            self.hide(&token.inside);
        }
    }

    /// The kind of the variable, number, length or pointer field that `tokens` end in.
    pub fn kind_of_last(&self, tokens: &[Token]) -> Option<Kind> {
        match texts(tokens)[..] {
            [.., ".", field] => self.pointers.contains(field).then_some(Kind::Pointer),
            [.., "len", "()"] | [.., "_tcslen()" | "lstrlen()"] => Some(Kind::Size),
            [.., last] if last.starts_with(|first: char| first.is_ascii_digit()) => {
                Some(Kind::Number)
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
            [.., "as", name] if Kind::of_words(&[name]) == Kind::Pointer => Some(without(2)),
            _ => None,
        }
    }
}

/// A whole import is one token by now.
fn is_foreign_glob_in_function(import: Cursor) -> bool {
    let written = copy(std::slice::from_ref(import.token)).to_string();
    let is_harmless = written.starts_with("use std") || written.starts_with("use tchar");
    written.contains('*') && !is_harmless && in_function(import).is_some()
}

fn single_name(pattern: &[Token]) -> Option<&str> {
    match pattern {
        [name] if name.is_word() => Some(&name.text),
        [modifier, _] if modifier.text == "mut" => single_name(&pattern[1..]),
        _ => None,
    }
}

/// Whether a `let` after `keyword` is part of a condition. A `&` is the end of a chain's `&&`.
fn is_condition(keyword: &str) -> bool {
    matches!(keyword, "if" | "while" | "&")
}

/// Whether what stands `here` may end the pattern of a `match` arm.
fn may_end_pattern(here: Cursor) -> bool {
    match here.at(1) {
        "=>" | "|" | "@" => true,
        "if" => here.at(0) != "{}" || here.parent.is_some_and(|arms| arms.phrase_has("match")),
        _ => false,
    }
}

/// Whether `value` borrows a variable, a field or an element, and no range.
fn is_second_reference(value: &[Token]) -> bool {
    value[0].text == "&" && !value.last().is_some_and(Token::holds_range)
}
