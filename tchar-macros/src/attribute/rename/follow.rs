//! Makes a path into a `#[tchar(all)]` module lead to the copy that has the item's mode.
//!
//! `paths::leaf` becomes `paths::mbcs::leaf`, where `paths` is such a module of this package and the item has a
//! mode of its own. For any other the user writes the segment `this_mode`, which becomes the mode's name.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::{Renamer, Replacement};
use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::expand::group;
use crate::attribute::tokens::{Role, Token, copy};
use crate::mode::Mode;
use crate::source::modules_of_all_modes;
use crate::spans::{after, ours};

const THIS_MODE: &str = "this_mode";

impl Renamer<'_> {
    /// What takes the place of the segment `here`, in a path that is no import.
    pub(super) fn followed(&self, here: Cursor) -> Option<Replacement> {
        if here.at(1) != "::" {
            return None;
        }
        let steps = (0..).take_while(|step| here.at(-2 * step - 1) == "::").count() as isize;
        let segment = self.segment(here, here.at(-2 * steps), steps == 0)?;
        Some(Replacement::new(Role::Replaced, segment, 0))
    }

    /// The tree of an import. `root` is the first segment of its paths, if that stands before the tree, and
    /// `module` is the last, if that was given a mode.
    pub(super) fn followed_import(
        &self,
        tree: &[Token],
        root: Option<&str>,
        module: Option<&Token>,
    ) -> TokenStream {
        let mut output = TokenStream::new();
        for branch in tree.split_inclusive(|token| token.text == ",") {
            let own_root = root.or(branch
                .first()
                .filter(|first| first.group.is_none())
                .map(|first| first.text.as_str()));
            let mut followed = module;
            for here in cursors(branch) {
                let is_first = root.is_none() && here.before.is_empty();
                let segment = self.segment(here, own_root.unwrap_or_default(), is_first);
                let segment = segment.filter(|_| here.at(-1) != "as");
                let is_last = matches!(here.at(1), "" | ",");
                let written = copy([here.token]);
                // A module that is imported whole keeps its name.
                output.extend(match (&here.token.group, &segment, copy(followed)) {
                    (Some(braces), ..) => {
                        let inside = self.followed_import(&here.token.inside, own_root, followed);
                        group(braces.delimiter(), braces.span(), inside).into()
                    }
                    (_, Some(segment), _) if is_last => quote!(#segment as #written),
                    (_, Some(segment), _) => segment.clone(),
                    (.., name) if is_last && here.at(0) == "self" && followed.is_some() => {
                        quote!(#written as #name)
                    }
                    _ => written,
                });
                if here.token.is_word() {
                    followed = segment.map(|_| here.token);
                }
            }
        }
        output
    }

    /// The segment `here` with the mode, if it needs one. The path starts with `root`.
    fn segment(&self, here: Cursor, root: &str, is_first: bool) -> Option<TokenStream> {
        let [TokenTree::Ident(name)] = &here.token.head[..] else { return None };
        let mode = self.context.mode.name();
        if name == THIS_MODE && !is_first {
            return Some(Ident::new(mode, name.span()).into_token_stream());
        }
        let names_mode = |word: &str| Mode::named(word).is_some() || word == THIS_MODE;
        let next = here.after.get(1).map(|next| next.inside.first().unwrap_or(next));
        let has_mode = here.at(1) == "::" && next.is_some_and(|next| names_mode(&next.text));
        // A module that the item imports has been given its mode there.
        let is_own = self.own_names.iter().any(|own| own == root);
        let is_in_package =
            matches!(root, "crate" | "$crate" | "super" | "self") || is_this_package(root);
        let may_follow =
            self.context.forced.is_some() && !has_mode && !is_own && (is_first || is_in_package);
        let is_followed =
            may_follow && self.all_modes.get_or_init(modules_of_all_modes).contains(here.at(0));
        let mode = Ident::new(mode, ours(after(name.span())));
        is_followed.then(|| quote!(#name::#mode))
    }
}

/// Whether `name` is that of the package's library, as its tests and programs call it.
fn is_this_package(name: &str) -> bool {
    std::env::var("CARGO_PKG_NAME").is_ok_and(|package| package.replace('-', "_") == name)
}
