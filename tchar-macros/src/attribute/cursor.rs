//! A token among its neighbours, and what they show about it.
//!
//! A group in brackets is one token, with the text `()`, `[]` or `{}`. A *phrase* is a run of tokens
//! up to a `;` or a `{}`: roughly a statement, or the head of an item.

use std::iter::successors;

use super::operands::ends_in_operand;
use super::tokens::Token;
use crate::mapping;
use crate::source::macros::{is_expression_macro, names_macro};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub before: &'a [Token],
    pub token: &'a Token,
    pub after: &'a [Token],
    /// The group or call that the tokens are in.
    pub parent: Option<&'a Cursor<'a>>,
}

/// A cursor on each of `tokens`, with no parent.
pub fn cursors(tokens: &[Token]) -> impl Iterator<Item = Cursor<'_>> {
    tokens.iter().enumerate().map(|(index, token)| Cursor {
        before: &tokens[..index],
        token,
        after: &tokens[index + 1..],
        parent: None,
    })
}

impl<'a> Cursor<'a> {
    /// The text of the token `offset` places on, or back if negative. Outside the group it is `""`.
    pub fn at(&self, offset: isize) -> &'a str {
        // This is called most of all, and runs unoptimised, so it has no closure and no call.
        match offset {
            0 => self.token.text.as_str(),
            1.. if offset as usize <= self.after.len() => {
                self.after[offset as usize - 1].text.as_str()
            }
            ..0 if -offset as usize <= self.before.len() => {
                self.before[self.before.len() - -offset as usize].text.as_str()
            }
            _ => "",
        }
    }

    /// The texts of the next `N` tokens, for a pattern. Past the end of the group they are `""`.
    pub fn next<const N: usize>(&self) -> [&'a str; N] {
        std::array::from_fn(|index| self.at(index as isize + 1))
    }

    /// This token, and then each group around it.
    pub fn outward(self) -> impl Iterator<Item = Self> {
        successors(Some(self), |level| level.parent.copied())
    }

    /// The tokens since the last `;` or `{}`. For the braces of `fn f(x: u8) {}` they are `fn f()`.
    pub fn phrase(&self) -> &'a [Token] {
        self.before.rsplit(Token::ends_phrase).next().unwrap_or_default()
    }

    /// The phrase, with those before it that an `else` continues.
    pub fn statement(&self) -> &'a [Token] {
        let mut start = self.before.len() - self.phrase().len();
        while start > 0 && self.before.get(start).is_some_and(|first| first.text == "else") {
            let earlier =
                self.before[..start - 1].rsplit(Token::ends_phrase).next().unwrap_or_default();
            start -= earlier.len() + 1;
        }
        &self.before[start..]
    }

    pub fn phrase_has(&self, word: &str) -> bool {
        self.phrase().iter().any(|token| token.text == word)
    }

    /// `"fn"`, `"impl"`, `"trait"` or `"enum"`, if this is in the head of such an item, or its braces.
    pub fn item(&self) -> Option<&'a str> {
        let starts_item = |word: &Cursor| match word.at(0) {
            // Without a name, `fn` starts a pointer's type.
            "fn" => !matches!(word.at(1), "()" | ""),
            other => matches!(other, "impl" | "trait" | "enum"),
        };
        cursors(self.phrase()).find(starts_item).map(|keyword| keyword.at(0))
    }

    /// The same, if these are the item's braces.
    pub fn braces_of(&self) -> Option<&'a str> {
        if self.at(0) == "{}" { self.item() } else { None }
    }

    /// The names of the parameters, where this is a function's body.
    pub fn parameters(&self) -> impl Iterator<Item = Cursor<'a>> + use<'a> {
        let lists = self.phrase().iter().filter(|token| token.text == "()");
        lists.flat_map(|list| cursors(&list.inside)).filter(|name| name.at(1) == ":")
    }

    /// Whether these are the brackets of a macro's definition, or of an input that may not be Rust.
    pub fn is_unknown_input(&self) -> bool {
        let is_known = |name| is_expression_macro(name) || mapping::generic(name).is_some();
        self.token.group.is_some()
            && (self.at(-3) == "macro_rules"
                || (self.at(-1) == "!" && names_macro(self.at(-2)) && !is_known(self.at(-2))))
    }

    pub fn is_in_unknown_macro(&self) -> bool {
        self.outward().skip(1).any(|group| group.is_unknown_input())
    }

    /// Whether this bar starts a closure, and is no operator.
    pub fn opens_closure(&self) -> bool {
        matches!(self.at(0), "|" | "||") && !ends_in_operand(self.before)
    }

    /// Whether the name here is a method, a field or the end of a path.
    pub fn is_qualified(&self) -> bool {
        matches!(self.at(-1), "." | "::")
    }

    /// Whether the name here is given to something new, and so is not looked up.
    pub fn is_new_name(&self) -> bool {
        let is_label = self.at(1) == ":" && !self.phrase_has("where");
        let is_variant = matches!(self.at(-1), "" | "," | "#")
            && self.parent.and_then(Cursor::braces_of) == Some("enum");
        is_label || is_variant || self.names_item() || self.names_variable()
    }

    /// Whether the name here is that of an item which is being declared.
    pub fn names_item(&self) -> bool {
        match self.at(-1) {
            "fn" | "struct" | "enum" | "union" | "type" | "mod" | "trait" => true,
            "const" | "static" | "mut" => self.at(1) == ":" && !self.names_variable(),
            "!" => self.at(-2) == "macro_rules",
            _ => false,
        }
    }

    /// Whether a `let` makes a variable of the name here. In `if let ERANGE = ..` it does not.
    pub fn names_variable(&self) -> bool {
        self.follows_let() && !self.at(0).contains(char::is_uppercase)
    }

    /// Whether the name here is the whole pattern of a `let`.
    pub fn follows_let(&self) -> bool {
        let keyword = if matches!(self.at(-1), "mut" | "ref") { -2 } else { -1 };
        self.at(keyword) == "let" && matches!(self.at(1), ":" | "=" | ";")
    }
}
