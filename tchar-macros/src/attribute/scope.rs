//! Reading Rust from bare tokens: which names the user declares, and where an item ends.
//!
//! Tokens, not a syntax tree, because C's spelling also has to work in other macros' arguments.

use std::collections::BTreeMap;

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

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
        matches!(self.at(offset), Some(TokenTree::Ident(word)) if words.iter().any(|wanted| word == wanted))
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
        self.is_word(-1, &["fn", "struct", "enum", "union", "type", "mod", "trait", "let"])
            || (self.is_word(-1, &["const", "static", "mut"]) && self.is_labelled())
            || (self.is_word(-1, &["mut"]) && self.is_word(-2, &["let"]))
            || (self.is_punct(-1, '!') && self.is_word(-2, &["macro_rules"]))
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

/// Whether only attributes and a visibility stand between `start` and `here`.
fn starts_item(start: Cursor, here: Cursor) -> bool {
    let mut between = cursors(start.tokens).take(here.index).skip(start.index);
    between.all(|at| !matches!(at.at(0), Some(TokenTree::Ident(_))) || at.is_word(0, &["pub"]))
}

pub fn cursors(tokens: &[TokenTree]) -> impl Iterator<Item = Cursor<'_>> {
    (0..tokens.len()).map(move |index| Cursor { tokens, index })
}

/// The names that these tokens declare or import, which then are the user's own.
pub fn declared_names(tokens: &[TokenTree]) -> Vec<String> {
    let mut names = Vec::new();
    for here in cursors(tokens) {
        if here.starts_use() {
            let imported = words(tokens[here.index..here.item_end()].iter().cloned().collect());
            // The concrete routines keep C's spelling, also when they are imported.
            if !imported.iter().any(|word| word == "runtime") {
                names.extend(imported);
            }
        } else if let Some(TokenTree::Ident(name)) = here.at(0)
            && here.is_declared()
            && !here.group(1, Delimiter::Parenthesis).is_some_and(has_receiver)
        {
            names.push(name.to_string());
        }
    }
    names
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

/// The upper-case names that stand after a brace in string literals, at any depth.
pub fn captured_names(tokens: TokenStream) -> BTreeMap<String, Span> {
    let mut names = BTreeMap::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) => names.extend(captured_names(group.stream())),
            TokenTree::Literal(literal) => {
                let text = literal.to_string();
                let captures =
                    text.split('{').skip(1).filter_map(|rest| rest.split(['}', ':']).next());
                let constants = captures.filter(|name| !name.contains(char::is_lowercase));
                names.extend(constants.map(|name| (name.to_owned(), literal.span())));
            }
            _ => {}
        }
    }
    names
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
