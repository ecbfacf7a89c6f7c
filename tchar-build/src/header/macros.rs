//! What can be told of a macro's call without expanding it.

use std::env;

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, ExprLit, Item, ItemMacro, Lit, Macro, Token};
use tchar_signature::types::words;

use super::items::{Crate, Entry};

pub fn name_of(call: &Macro) -> String {
    words(&call.path).pop().unwrap_or_default()
}

/// The string that a literal, `concat!` or `env!` gives.
pub fn string_of(code: TokenStream) -> Option<String> {
    string(arguments(code)?.first()?)
}

fn arguments(code: TokenStream) -> Option<Vec<Expr>> {
    Some(Punctuated::<Expr, Token![,]>::parse_terminated.parse2(code).ok()?.into_iter().collect())
}

fn string(expression: &Expr) -> Option<String> {
    match expression {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text.value()),
        Expr::Macro(call) => match name_of(&call.mac).as_str() {
            "concat" => arguments(call.mac.tokens.clone())?.iter().map(string).collect(),
            "env" => env::var(string_of(call.mac.tokens.clone())?).ok(),
            _ => None,
        },
        _ => None,
    }
}

/// Each `mod name;` and `include!(..);` in a macro's input, as `cfg_if!` may have, with the
/// attributes before it.
pub fn declared_modules(input: TokenStream) -> Vec<Item> {
    let input = Vec::from_iter(input);
    let mut items = Vec::new();
    for statement in input.split_inclusive(is_end_of_item) {
        match syn::parse2(statement.iter().cloned().collect()) {
            Ok(item @ (Item::Mod(_) | Item::Macro(_))) => items.push(item),
            _ => items.extend(statement.iter().filter_map(content).flat_map(declared_modules)),
        }
    }
    items
}

fn is_end_of_item(token: &TokenTree) -> bool {
    match token {
        TokenTree::Punct(mark) => mark.as_char() == ';',
        TokenTree::Group(group) => group.delimiter() == proc_macro2::Delimiter::Brace,
        _ => false,
    }
}

fn content(token: &TokenTree) -> Option<TokenStream> {
    if let TokenTree::Group(group) = token { Some(group.stream()) } else { None }
}

impl Entry {
    /// The call, if this is one of a macro that may be compiled.
    pub fn call(&self) -> Option<&Macro> {
        match &self.item {
            Item::Macro(ItemMacro { ident: None, mac, .. }) if !self.presence.is_off => Some(mac),
            _ => None,
        }
    }
}

impl Crate {
    /// The words that `call` may expand to: its own, and those of the crate's macros that it leads to.
    pub fn words_behind(&self, call: &Macro) -> Vec<String> {
        let mut found = words(call);
        let mut closed = Vec::from_iter(&self.macros);
        while let Some(index) = closed.iter().position(|(name, _)| found.contains(name)) {
            found.extend_from_slice(&closed.swap_remove(index).1);
        }
        found
    }

    /// Whether `call` seems to define `name`, with one of these keywords.
    pub fn defines(&self, call: &Macro, keywords: &[&str], name: &str) -> bool {
        let found = self.words_behind(call);
        let is_given = words(&call.tokens).iter().any(|word| word == name);
        // In `const $name`, the word after the keyword is also in the rule's `$name:ident`.
        let is_variable =
            |word: &String| found.windows(2).any(|it| it[0] == *word && it[1] == "ident");
        found.windows(2).any(|pair| {
            keywords.contains(&pair[0].as_str())
                && (pair[1] == name || is_given && is_variable(&pair[1]))
        })
    }
}
