//! Turns C's spelling into paths and macro calls: `_tcslen(_T("a"))` becomes
//! `tchar::unicode::_tcslen(tchar::unicode::_T!("a"))`.
//!
//! This file walks the tokens, and keeps track of the names that the user declares, which hide ours.

mod character;
mod declared;
mod follow;
mod names;
mod scope;
mod size_first;
mod skipped;
mod text_arms;
mod win32;

use std::mem::{replace, take};

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use self::declared::declared_names;
use self::win32::{imports_win32_by_glob, names_win32_variable};
use super::cursor::{Cursor, cursors};
use super::tokens::{Role, Token, read};
use crate::context::Context;
use crate::mapping;
use crate::spans::before;

/// Each of `pairs` is an A/W pair of the user's, and gets the suffix of the context's mode.
pub fn rename(context: &Context, pairs: &[Ident], tokens: Vec<Token>) -> Vec<Token> {
    let pairs = pairs.iter().map(Ident::to_string).collect();
    let own_names = context.outer_names.clone();
    let mut renamer = Renamer {
        context,
        pairs,
        own_names,
        captured: Vec::new(),
        replaced: Vec::new(),
        depth: 0,
        scope: None,
    };
    let mut tokens = renamer.sequence(tokens, None);
    if let Some(used) = renamer.use_of_imports().filter(|_| renamer.has_room_after(&tokens)) {
        tokens.extend(read(used));
    }
    tokens
}

struct Renamer<'a> {
    context: &'a Context,
    pairs: Vec<String>,
    /// What the user declared in the scopes around.
    own_names: Vec<String>,
    /// Our constants that the current function names in a format string, as in `"{MAX_PATH}"`.
    captured: Vec<Ident>,
    /// The names of tchar-win32's that were replaced in the current module, sorted.
    replaced: Vec<String>,
    /// How many of the item's modules are around.
    depth: usize,
    /// The mode's names, if the current module is given them.
    scope: Option<Vec<Ident>>,
}

/// What takes the place of a token, and of the `extra` ones after it.
struct Replacement {
    role: Role,
    head: TokenStream,
    extra: usize,
    /// What a call gets before its arguments.
    opening: TokenStream,
}

impl Replacement {
    fn new(role: Role, head: TokenStream, extra: usize) -> Self {
        Self { role, head, extra, opening: TokenStream::new() }
    }

    fn apply(self, token: &mut Token, rest: impl Iterator<Item = Token>) {
        match rest.take(self.extra).last() {
            Some(input) if matches!(self.role, Role::Text | Role::Call(_)) => {
                // A call becomes one token. `text` is not printed: later stages only match on it.
                token.text += "()";
                token.group = input.group;
                token.opening = self.opening;
                token.inside = input.inside;
            }
            // A whole item, such as `use a::b;`, becomes one token, which reads as its final `;`.
            Some(last) if last.ends_phrase() => token.text = ";".into(),
            _ => {}
        }
        token.role = self.role;
        token.head = self.head.into_iter().collect();
    }
}

impl Renamer<'_> {
    fn sequence(&mut self, tokens: Vec<Token>, parent: Option<&Cursor>) -> Vec<Token> {
        let outer_names = self.own_names.len();
        // An item hides our name in the whole of its function, module or other block. One in the
        // braces of an `impl`, a trait or an enum is a method or a variant, and hides nothing.
        if matches!(parent.and_then(Cursor::braces_of), None | Some("fn")) {
            self.own_names.extend(declared_names(&tokens, self.context));
            self.own_names.extend(self.win32_imports(&tokens));
        }
        // A variable is known only from the end of its statement on.
        let mut variables = Vec::new();
        let mut done = Vec::with_capacity(tokens.len());
        let mut rest = tokens.into_iter();
        while let Some(mut token) = rest.next() {
            let here = Cursor { before: &done, token: &token, after: rest.as_slice(), parent };
            let lends = size_first::may_lend(here);
            if token.text == ";" {
                self.own_names.append(&mut variables);
            } else if here.names_variable() || names_win32_variable(here) {
                variables.push(token.text.clone());
            } else if matches!(token.role, Role::Literal) {
                self.note_captured(here);
            } else if let Some(replacement) = self
                .skipped(here)
                .or_else(|| self.name(here))
                .or_else(|| self.followed(here))
                .or_else(|| self.win32_name(here))
            {
                replacement.apply(&mut token, &mut rest);
            } else if let Some(role) = self.outer_macro(here) {
                token.role = role;
            }
            if token.group.is_some() {
                self.group(&done, &mut token, parent);
            }
            done.push(token);
            if lends {
                size_first::reorder(self.context, &mut done);
            }
        }
        self.own_names.truncate(outer_names);
        done
    }

    fn group(&mut self, before: &[Token], token: &mut Token, parent: Option<&Cursor>) {
        let inside = take(&mut token.inside);
        let here = Cursor { before, token, after: &[], parent };
        if here.at(0) == "{}" && here.at(-2) == "mod" {
            (token.opening, token.inside) = self.module(inside, here);
            return;
        }
        if here.braces_of() != Some("fn") {
            let inside = self.sequence(inside, Some(&here));
            token.inside = text_arms::with_guards(self.context, inside, here);
            return;
        }
        let outer_names = self.own_names.len();
        let outer_captured = take(&mut self.captured);
        self.own_names.extend(here.parameters().map(|name| name.token.text.clone()));
        let scope = self.function_scope(&inside);
        let has_glob = imports_win32_by_glob(&inside);
        token.inside = self.sequence(inside, Some(&here));
        // This stands in the body, since a method has no room beside it. A glob there would make it ambiguous.
        let used = parent.is_none().then(|| self.use_of_imports()).filter(|_| !has_glob).flatten();
        self.own_names.truncate(outer_names);

        // No path can stand in a format string, so the function imports what those name.
        let captured = replace(&mut self.captured, outer_captured);
        let paths = captured.iter().map(|name| self.context.generic(name));
        token.opening = quote!(#scope #used #(#[allow(unused_imports)] use #paths;)*);
        token.role = Role::Body(captured);
    }

    /// What a module starts with, and its content.
    fn module(&mut self, content: Vec<Token>, braces: Cursor) -> (TokenStream, Vec<Token>) {
        let scope = self.module_scope(&content);
        let has_glob = cursors(&content).any(|import| self.outer_glob(import).is_some());
        let nothing = TokenStream::new();
        let opening = scope
            .as_ref()
            .filter(|_| !has_glob)
            .map(|names| self.overlay(0, &nothing, names, &nothing));
        let outer = replace(&mut self.scope, scope);
        let outer_replaced = take(&mut self.replaced);
        self.depth += 1;
        let content = self.sequence(content, Some(&braces));
        self.depth -= 1;
        self.scope = outer;
        let used = self.use_of_imports();
        self.replaced = outer_replaced;
        (quote!(#opening #used), content)
    }

    fn note_captured(&mut self, literal: Cursor) {
        if literal.parent.is_some_and(|parent| matches!(parent.token.role, Role::Text)) {
            return;
        }
        let after_braces = literal.at(0).split('{').skip(1);
        // `MODE` is not in the mapping, and a row with a hint is for a name that we do not have.
        for name in after_braces.filter_map(|rest| rest.split(['}', ':']).next()) {
            if !name.contains(char::is_lowercase)
                && (name == "MODE" || mapping::generic(name).is_some_and(|row| row.hint.is_none()))
                && !self.own_names.iter().any(|own| own == name)
                && !self.captured.iter().any(|known| known == name)
            {
                self.captured.push(Ident::new(name, before(literal.token.span)));
            }
        }
    }
}
