//! Gives a module's mode to the items that the attribute cannot see: those of another macro, or of `include!`.
//!
//! They find `TCHAR` or `text!` by Rust's own rules, and so mostly through a glob import of the build's names. A
//! second glob would only make those ambiguous, and an import by name would clash with an item of the macro's. So
//! `use super::*` becomes a glob of a hidden module, in which the mode's names hide the ones that it brought:
//!
//! ```text
//! mod __scope0 { pub use super::super::*; pub use tchar::unicode::{TCHAR, text, ..}; }
//! use __scope0::*;
//! ```
//!
//! A macro in a function may well mean the build's mode, as one that logs does. So only under `all` is a function
//! given the names too. Elsewhere the lint stage warns.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use tchar_signature::types::words;

use super::Renamer;
use super::declared::{declared_names, import};
use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::tokens::{Role, Token, copy, texts};
use crate::context::Forced;
use crate::modules::{follows_the_mode, names_that_follow_the_mode};
use crate::source::macros_of_this_file;
use crate::spans::ours;

impl Renamer<'_> {
    /// The names that a module with this content is given, if it needs any and can have them.
    pub(super) fn module_scope(&self, content: &[Token]) -> Option<Vec<Ident>> {
        let forced = self.context.forced?;
        // What the module passes on to others has to stay as it is.
        let passes_on =
            |here: Cursor| matches!(here.at(-1), "pub" | "()") && self.outer_glob(here).is_some();
        if (forced != Forced::Copy && !has_item_macro(content)) || cursors(content).any(passes_on) {
            return None;
        }
        Some(names_except(&[names_by_path(content), macros_of_this_file()].concat()))
    }

    /// The imports for the start of a function's body, under `all`.
    pub(super) fn function_scope(&self, body: &[Token]) -> Option<TokenStream> {
        if self.context.forced != Some(Forced::Copy) || self.scope.is_some() {
            return None;
        }
        let own =
            [&self.own_names[..], &declared_names(body, self.context), &macros_of_this_file()]
                .concat();
        let names = names_except(&own);
        let module = self.names_module();
        Some(quote!(use #module::{#(#names),*};))
    }

    /// The path before the `*`, if an import starts `here` that may bring the names of the build's mode by a
    /// glob; and what else it has in its braces.
    pub(super) fn outer_glob<'a>(
        &self,
        here: Cursor<'a>,
    ) -> Option<(&'a [Token], Vec<&'a [Token]>)> {
        let (last, path) = import(here)?.split_last()?;
        let start = path.iter().find(|token| token.is_word())?.text.as_str();
        let is_outer = matches!(start, "super" | "crate")
            || words(&self.context.root).first().is_some_and(|root| root == start);
        let (globs, others): (Vec<_>, _) =
            last.inside.split(|token| token.text == ",").partition(|branch| texts(branch) == ["*"]);
        (is_outer && (last.text == "*" || !globs.is_empty())).then_some((path, others))
    }

    /// What takes the place of the import that starts `here`, if it is such a glob in a module that has a scope.
    pub(super) fn overlaid_glob(&self, here: Cursor) -> Option<TokenStream> {
        let is_in_module = here.parent.is_some_and(|parent| parent.at(-2) == "mod");
        let names = self.scope.as_ref().filter(|_| is_in_module)?;
        let (path, others) = self.outer_glob(here)?;
        let outward = (here.at(1) == "super").then(|| quote!(super::));
        let path = copy(path);
        let glob = self.followed_path(&quote!(#path *));
        // By now each is one token, unlike the module's own `#![..]`.
        let attributes = copy(here.phrase().iter().filter(|token| token.head.len() == 2));
        let others =
            Vec::from_iter(others.into_iter().filter(|branch| !branch.is_empty()).map(copy));
        let others =
            (!others.is_empty()).then(|| self.followed_path(&quote!(#path { #(#others),* })));
        let others = others.map(|others| quote!(#attributes use #others;));
        // As our own, the glob is not called unused when the mode's names are all that is taken from it.
        let glob = TokenStream::from_iter(glob.into_iter().map(|mut tree: TokenTree| {
            tree.set_span(ours(tree.span()));
            tree
        }));
        let overlay = self.overlay(
            here.before.len(),
            &attributes,
            names,
            &quote!(pub(super) use #outward #glob;),
        );
        Some(quote!(#overlay #others))
    }

    /// The hidden module with that `number`, and its import, before which `attributes` have been printed.
    pub(super) fn overlay(
        &self,
        number: usize,
        attributes: &TokenStream,
        names: &[Ident],
        glob: &TokenStream,
    ) -> TokenStream {
        let module = format_ident!("__scope{number}");
        let names_module = self.names_module();
        quote! {
            use self::#module::*;
            #attributes mod #module { #glob pub(super) use #names_module::{#(#names),*}; }
        }
    }

    /// The role of the name `here`, if it calls a macro from outside an item that has a mode of its own.
    pub(super) fn outer_macro(&self, here: Cursor) -> Option<Role> {
        let forced = self.context.forced?;
        let is_outer = here.token.is_word()
            && matches!(here.next(), ["!", "()" | "[]" | "{}"])
            && !self.own_names.contains(&format!("{}!", here.at(0)));
        is_outer.then(|| Role::OuterMacro {
            has_mode: forced == Forced::Copy || self.scope.is_some(),
            has_win32: self.has_win32_glob(),
        })
    }

    fn names_module(&self) -> TokenStream {
        let private = self.context.private(Span::call_site());
        let mode = Ident::new(self.context.mode.name(), Span::call_site());
        quote!(#private::names::#mode)
    }
}

/// The names that follow the mode, but for the user's `own`.
fn names_except(own: &[String]) -> Vec<Ident> {
    let names = names_that_follow_the_mode().filter(|(name, _)| !own.iter().any(|own| own == name));
    names.map(|(name, _)| Ident::new(name, Span::call_site())).collect()
}

/// Whether one of a module's items, or of those in its `impl`s and traits, is a call of another macro.
fn has_item_macro(items: &[Token]) -> bool {
    cursors(items).any(|here| {
        let is_call = here.at(1) == "!" && matches!(here.at(2), "()" | "[]" | "{}");
        let is_known = here.at(0) == "thread_local" || follows_the_mode(here.at(0)).is_some();
        let is_item = !here.phrase_has("=") && !here.phrase_has("fn");
        (is_call && is_item && here.token.is_word() && !is_known)
            || (matches!(here.braces_of(), Some("impl" | "trait"))
                && has_item_macro(&here.token.inside))
    })
}

/// The names after `self::` and `super::`, which is how the user names an item of their own.
fn names_by_path(tokens: &[Token]) -> Vec<String> {
    let mut names = Vec::new();
    for here in cursors(tokens) {
        let is_own = matches!([here.at(-2), here.at(-1)], ["self" | "super", "::"]);
        names.extend(is_own.then(|| here.at(0).into()));
        names.extend(names_by_path(&here.token.inside));
    }
    names
}
