//! Makes a path into a `#[tchar(all)]` module lead to the copy that has the item's mode.
//!
//! `paths::leaf` becomes `paths::mbcs::leaf`, where `paths` is such a module of this package and the item has a
//! mode of its own. For any other the user writes the segment `this_mode`, which becomes the mode's name.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use tchar_signature::types::words;

use super::{Renamer, Replacement};
use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::expand::group;
use crate::attribute::tokens::{Role, Token, copy, read};
use crate::context::Forced;
use crate::mode::Mode;
use crate::modules::follows_the_mode;
use crate::source::{declares_this_mode, is_module_of_all_modes, library_name};
use crate::spans::{before, ours};

const THIS_MODE: &str = "this_mode";

impl Renamer<'_> {
    /// What takes the place of the segment `here`, in a path that is no import.
    pub(super) fn followed(&self, here: Cursor) -> Option<Replacement> {
        let may_change = self.context.forced.is_some() || here.at(0) == THIS_MODE;
        if !may_change || here.at(-1) != "::" || !here.token.is_word() {
            return None;
        }
        let is_segment = |text: &&str| {
            text.starts_with(|first: char| first.is_alphabetic() || "_$".contains(first))
        };
        let steps = (1..).take_while(|step| here.at(1 - 2 * step) == "::");
        let mut path = Vec::from_iter(steps.map(|step| here.at(-2 * step)).take_while(is_segment));
        path.reverse();
        Some(Replacement::new(Role::Replaced, self.segment(&path, here, false)?, 0))
    }

    /// The tree of an import.
    pub(super) fn followed_path(&self, tree: &TokenStream) -> TokenStream {
        self.followed_import(&read(tree), &[])
    }

    /// `outer` has the segments that stand before the braces which `tree` is in.
    fn followed_import(&self, tree: &[Token], outer: &[&str]) -> TokenStream {
        let mut output = TokenStream::new();
        for branch in tree.split_inclusive(|token| token.text == ",") {
            let mut path = outer.to_vec();
            for here in cursors(branch) {
                output.extend(match &here.token.group {
                    Some(braces) => {
                        let inside = self.followed_import(&here.token.inside, &path);
                        group(braces.delimiter(), braces.span(), inside).into()
                    }
                    None => self.imported(&path, here).unwrap_or_else(|| copy([here.token])),
                });
                path.extend((here.at(1) == "::").then(|| here.at(0)));
            }
        }
        output
    }

    /// What takes the place of a token of an import, after the segments of `path`.
    fn imported(&self, path: &[&str], here: Cursor) -> Option<TokenStream> {
        if !matches!(here.at(-1), "" | "::") || matches!(here.at(0), "::" | ",") {
            return None;
        }
        // A module that is imported whole keeps its name.
        let mode = self.mode_at(here);
        let alias = |name: &str| {
            (here.at(1) != "as")
                .then(|| Ident::new(name, here.token.span))
                .map(|name| quote!(as #name))
        };
        if here.at(0) == "self" {
            let alias = alias(path.last()?);
            return self.has_copies(path).then(|| quote!(#mode #alias));
        }
        let segment = self.segment(path, here, true);
        if here.at(1) == "::" || !self.has_copies(&[path, &[here.at(0)]].concat()) {
            return segment;
        }
        let segment = segment.unwrap_or_else(|| copy([here.token]));
        let alias = alias(here.at(0));
        Some(quote!(#segment::#mode #alias))
    }

    /// The segment `here` with the mode, if it needs one after `path`.
    fn segment(&self, path: &[&str], here: Cursor, is_import: bool) -> Option<TokenStream> {
        if let Some(half) = self.win32_segment(path, here) {
            return Some(half);
        }
        let name = here.at(0);
        let is_module = is_import || here.at(1) == "::";
        if name == THIS_MODE && is_module && !path.is_empty() && !declares_this_mode() {
            return Some(Ident::new(self.context.mode.name(), here.token.span).into_token_stream());
        }
        // Elsewhere `tchar::TCHAR` is how the user names the build's.
        let has_scope = is_import && here.at(1) != "as" && self.scope.is_some();
        let is_ours = (has_scope || self.context.forced == Some(Forced::Copy))
            && follows_the_mode(name).is_some()
            && words(&self.context.root) == path;
        let written = copy([here.token]);
        let mode = self.mode_at(here);
        (is_ours || (Mode::named(name).is_none() && self.has_copies(path)))
            .then(|| quote!(#mode::#written))
    }

    /// Whether `path` is a module that has a copy for each mode, and has not been given one by an import.
    fn has_copies(&self, path: &[&str]) -> bool {
        let (Some(_), [root, ..], [.., name]) = (self.context.forced, path, path) else {
            return false;
        };
        let is_own = |name: &str| self.own_names.contains(&format!("{name}::"));
        let climbs = path.iter().filter(|&&segment| segment == "super").count();
        let is_in_item = matches!(*root, "self" | "super") && climbs < self.depth && is_own(name);
        let is_in_package = || {
            path.len() == 1
                || matches!(*root, "crate" | "$crate" | "super" | "self")
                || library_name().is_some_and(|library| library == *root)
        };
        !is_own(root)
            && !is_in_item
            && !name.contains(char::is_uppercase)
            && is_module_of_all_modes(name)
            && is_in_package()
    }

    fn mode_at(&self, here: Cursor) -> Ident {
        Ident::new(self.context.mode.name(), ours(before(here.token.span)))
    }
}
