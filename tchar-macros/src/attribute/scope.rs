//! Reading Rust from bare tokens: which names the user declares, and where an item ends.
//!
//! Tokens, not a syntax tree, because C's spelling also has to work in other macros' arguments.

use proc_macro2::{Delimiter, Group, Literal, Spacing, Span, TokenStream, TokenTree};

use crate::mode::Mode;

/// The tokens of one group, seen from one of them.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub tokens: &'a [TokenTree],
    pub index: usize,
}

impl<'a> Cursor<'a> {
    pub fn at(self, offset: isize) -> Option<&'a TokenTree> {
        self.tokens.get(self.index.checked_add_signed(offset)?)
    }

    pub fn is_punct(self, offset: isize, character: char) -> bool {
        matches!(self.at(offset), Some(TokenTree::Punct(punct)) if punct.as_char() == character)
    }

    /// Whether a doubled character, such as `::`, starts there.
    pub fn is_doubled(self, offset: isize, character: char) -> bool {
        matches!(self.at(offset), Some(TokenTree::Punct(punct)) if punct.spacing() == Spacing::Joint)
            && self.is_punct(offset, character)
            && self.is_punct(offset + 1, character)
    }

    pub fn is_word(self, offset: isize, words: &[&str]) -> bool {
        matches!(self.at(offset), Some(TokenTree::Ident(word)) if words.contains(&word.to_string().as_str()))
    }

    pub fn group(self, offset: isize, delimiter: Delimiter) -> Option<&'a Group> {
        match self.at(offset) {
            Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group),
            _ => None,
        }
    }

    /// Whether the name here is a method, a field, part of a path, a lifetime or a metavariable.
    pub fn is_qualified(self) -> bool {
        (self.is_punct(-1, '.') && !self.is_doubled(-2, '.'))
            || self.is_doubled(-2, ':')
            || self.is_punct(-1, '\'')
            || self.is_punct(-1, '$')
    }

    /// Whether one colon follows, as it does the name of a field or parameter.
    pub fn is_labelled(self) -> bool {
        self.is_punct(1, ':') && !self.is_doubled(1, ':')
    }

    /// Whether the name here is being declared.
    pub fn is_declared(self) -> bool {
        let Some(TokenTree::Ident(keyword)) = self.at(-1) else { return self.names_macro() };
        match keyword.to_string().as_str() {
            "fn" | "struct" | "enum" | "union" | "type" | "mod" | "trait" => true,
            "const" | "static" | "mut" if self.is_labelled() && !self.is_punct(-2, '\'') => true,
            "let" | "mut" | "ref" => self.is_bound(),
            _ => false,
        }
    }

    /// Whether a `let` makes a variable of the name here. In `if let ERANGE` and `if let _T('a')`
    /// it does not.
    pub fn is_bound(self) -> bool {
        let follows_let = self.is_word(-1, &["let", "mut", "ref"])
            && (self.is_word(-1, &["let"]) || self.is_word(-2, &["let"]));
        follows_let
            && !matches!(self.at(1), Some(TokenTree::Group(_)))
            && !self.is_punct(1, '!')
            && self.at(0).is_some_and(|name| !name.to_string().contains(char::is_uppercase))
    }

    fn names_macro(self) -> bool {
        self.is_punct(-1, '!') && self.is_word(-2, &["macro_rules"])
    }

    /// Whether the name here reads as a type: `x: &mut Name`, `-> Name`, `<Name`, `Name::` or
    /// `= Name {`.
    pub fn is_type(self) -> bool {
        let is_prefix = |at| {
            self.is_punct(at, '&')
                || self.is_punct(at, '*')
                || self.is_punct(at, '\'')
                || self.is_punct(at - 1, '\'')
                || self.is_word(at, &["mut", "const"])
        };
        let before = (1..).map(|back| -back).find(|&at| !is_prefix(at)).unwrap_or(-1);
        let is_value = self.is_punct(1, '.') || self.group(1, Delimiter::Bracket).is_some();
        let follows_type_mark = self.is_punct(before, ':')
            || self.is_punct(before, '<')
            || (self.is_punct(before, '>') && self.is_punct(before - 1, '-'));
        (follows_type_mark && !is_value)
            || self.is_doubled(1, ':')
            || (self.is_punct(before, '=') && self.group(1, Delimiter::Brace).is_some())
    }

    pub fn starts_use(self) -> bool {
        self.is_word(0, &["use"]) && !self.is_punct(1, '<')
    }

    /// The index after the item that starts here.
    pub fn item_end(self) -> usize {
        let mut keyword = None;
        for here in cursors(self.tokens).skip(self.index) {
            if here.is_word(0, &["fn", "extern"]) && keyword.is_some_and(|at| at + 3 > here.index) {
                keyword = None; // It was `const fn`.
            } else if here.is_word(0, &["use", "const", "static", "type"])
                && starts_item(self, here)
            {
                keyword = Some(here.index);
            }
            if here.is_punct(0, ';')
                || (keyword.is_none() && here.group(0, Delimiter::Brace).is_some())
            {
                return here.index + 1;
            }
        }
        self.tokens.len()
    }
}

/// Whether `item` is a module, an `impl` or a trait.
pub fn holds_items(item: &TokenStream) -> bool {
    let tokens: Vec<_> = item.clone().into_iter().collect();
    let is_word = |here: &Cursor| matches!(here.at(0), Some(TokenTree::Ident(_)));
    let keyword =
        cursors(&tokens).filter(is_word).find(|here| !here.is_word(0, &["pub", "unsafe"]));
    keyword.is_some_and(|here| here.is_word(0, &["mod", "impl", "trait"]))
}

/// Whether only attributes and a visibility stand between `start` and `here`.
fn starts_item(start: Cursor, here: Cursor) -> bool {
    let mut between = cursors(start.tokens).take(here.index).skip(start.index);
    between.all(|at| !matches!(at.at(0), Some(TokenTree::Ident(_))) || at.is_word(0, &["pub"]))
}

pub fn cursors(tokens: &[TokenTree]) -> impl Iterator<Item = Cursor<'_>> {
    (0..tokens.len()).map(move |index| Cursor { tokens, index })
}

/// The names that the items among these tokens declare or import, which then are the user's own.
/// A macro's has its `!`, since a variable `text` does not hide `text!`. `root` is our crate.
pub fn declared_names(tokens: &[TokenTree], root: &TokenStream) -> Vec<String> {
    let mut names = Vec::new();
    for here in cursors(tokens) {
        if here.starts_use() {
            let import: TokenStream = tokens[here.index..here.item_end()].iter().cloned().collect();
            // Our own names keep C's spelling, also when they are imported.
            let path = words(import.clone());
            let root = words(root.clone());
            let is_ours = path[1..].starts_with(&root)
                && !path.iter().any(|word| word == "as" || Mode::named(word).is_some());
            if !is_ours && !path.iter().any(|word| word == "runtime") {
                let imported = last_segments(import);
                names.extend(imported.into_iter().flat_map(|name| [format!("{name}!"), name]));
            }
        } else if let Some(TokenTree::Ident(name)) = here.at(0)
            && here.is_declared()
            && !here.is_bound()
            && !here.group(1, Delimiter::Parenthesis).is_some_and(has_receiver)
        {
            names.push(format!("{name}{}", if here.names_macro() { "!" } else { "" }));
        }
    }
    names
}

/// The names that a `use` brings in.
fn last_segments(import: TokenStream) -> Vec<String> {
    let tokens: Vec<_> = import.into_iter().collect();
    let names = |here: Cursor| match &tokens[here.index] {
        TokenTree::Group(group) => last_segments(group.stream()),
        TokenTree::Ident(name) if !here.is_punct(1, ':') && !here.is_word(1, &["as"]) => {
            vec![name.to_string()]
        }
        _ => Vec::new(),
    };
    cursors(&tokens).flat_map(names).collect()
}

pub fn parameter_names(parameters: &Group) -> Vec<String> {
    let tokens: Vec<_> = parameters.stream().into_iter().collect();
    cursors(&tokens)
        .filter(|here| here.is_labelled())
        .map(|here| tokens[here.index].to_string())
        .collect()
}

fn has_receiver(parameters: &Group) -> bool {
    parameters
        .stream()
        .into_iter()
        .take(5)
        .any(|token| matches!(token, TokenTree::Ident(word) if word == "self"))
}

/// The upper-case names that stand after a brace in a string literal.
pub fn captured_names(literal: &Literal) -> Vec<(String, Span)> {
    let text = literal.to_string();
    let captures = text.split('{').skip(1).filter_map(|rest| rest.split(['}', ':']).next());
    let constants = captures.filter(|name| !name.contains(char::is_lowercase));
    constants.map(|name| (name.to_owned(), literal.span())).collect()
}

/// Every identifier, at any depth.
pub fn words(tokens: TokenStream) -> Vec<String> {
    let of_token = |token| match token {
        TokenTree::Ident(word) => vec![word.to_string()],
        TokenTree::Group(group) => words(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(of_token).collect()
}
