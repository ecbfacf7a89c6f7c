//! Gives tchar-win32's plain names the width of an item that has a mode of its own: `CopyFile` and
//! `tchar_win32::CopyFile` become `tchar_win32::ansi::CopyFile`, or the same in `wide`.
//!
//! `source/win32.rs` tells those names from the user's own.

use std::mem::take;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::declared::import;
use super::{Renamer, Replacement};
use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::tokens::{Role, Token, copy, texts};
use crate::context::Forced;
use crate::sorted::insert_sorted;
use crate::source::outline::Name;
use crate::source::phrases::imports;
use crate::source::{
    WIN32_NAMES, crate_of_pair, means_win32, package_declares, win32_crate, words,
};
use crate::spans::{before, ours};

/// Stands among the user's own names where the item itself has `use tchar_win32::*`.
const GLOB: &str = "*";

/// Stands there before each name that the item imports from tchar-win32.
const IMPORTED: char = '+';

impl Renamer<'_> {
    /// What takes the place of the name `here`, which has no path.
    pub(super) fn win32_name(&mut self, here: Cursor) -> Option<Replacement> {
        self.context.forced?;
        let [TokenTree::Ident(ident)] = &here.token.head[..] else { return None };
        let name = here.at(0);
        let win32 = crate_of_pair(name)?;
        let is_own = self.own_names.iter().chain(&self.pairs).any(|own| own == name);
        if is_own || here.is_qualified() || here.is_new_name() || here.at(1) == "!" {
            return None;
        }
        // Left alone under the item's glob, a name is found through that, or the compiler calls it ambiguous.
        let has_glob = self.has_win32_glob();
        let is_pair =
            if has_glob { !package_declares(name) } else { means_win32(name, ident.span()) };
        if !is_pair {
            return None;
        }
        // An import that was given a width may disagree with one further out, and a `use` would be ambiguous.
        if !has_glob && !self.own_names.contains(&format!("{IMPORTED}{name}")) {
            insert_sorted(&mut self.replaced, name.into());
        }
        Some(Replacement::new(Role::Replaced, self.context.win32(&win32, ident), 0))
    }

    /// What takes the place of the segment `here`, or of an import's `*`, after `path`.
    pub(super) fn win32_segment(&self, path: &[&str], here: Cursor) -> Option<TokenStream> {
        self.context.forced?;
        let is_glob = here.at(0) == "*";
        let win32 = if is_glob { win32_crate() } else { crate_of_pair(here.at(0)) }?;
        if *path.last()? != win32 || matches!(path[0], "crate" | "$crate" | "self" | "super") {
            return None;
        }
        let width = Ident::new(self.context.win32_module(), ours(before(here.token.span)));
        let written = copy([here.token]);
        // As our own, the glob is not called unused when all that it brings is replaced.
        Some(if is_glob {
            quote_spanned!(width.span()=> #width::*)
        } else {
            quote!(#width::#written)
        })
    }

    pub(super) fn has_win32_glob(&self) -> bool {
        self.own_names.iter().any(|own| own == GLOB)
    }

    /// What the block's imports from tchar-win32 add to the user's own names.
    pub(super) fn win32_imports(&self, block: &[Token]) -> Vec<String> {
        let is_forced = self.context.forced.is_some();
        let mut names = Vec::new();
        for Name { name, path } in imports_from_win32(block) {
            match &path[1..] {
                [_] if name == "*" => names.extend(is_forced.then(|| GLOB.into())),
                [pair] if name == *pair => names.push(format!("{IMPORTED}{name}")),
                // A glob that names a width is the user's choice for every pair.
                [_, _] if name == "*" && is_forced => {
                    names.extend(WIN32_NAMES.iter().map(|&name| name.into()));
                }
                _ => {}
            }
        }
        names
    }

    /// The user's own names for an inner item, which may have another width than an import of this one's.
    pub(super) fn names_for_inner_item(&self) -> Vec<&str> {
        let names = || self.own_names.iter().map(String::as_str);
        let imported = Vec::from_iter(names().filter_map(|name| name.strip_prefix(IMPORTED)));
        let is_kept = |name: &&str| self.context.forced.is_some() || !name.starts_with(IMPORTED);
        names().filter(is_kept).filter(|name| !imported.contains(name)).collect()
    }

    /// An item that uses the imports of the names replaced so far, which the compiler would else call unused.
    ///
    /// A name may have no import, or only one under a `cfg`. Macros have a namespace of their own, so with a macro
    /// of that name in reach the `use` cannot fail, and still finds a function or a type further out.
    pub(super) fn use_of_imports(&mut self) -> Option<TokenStream> {
        let names = take(&mut self.replaced);
        let names = Vec::from_iter(names.iter().map(|name| Ident::new(name, Span::call_site())));
        (!names.is_empty()).then(|| {
            quote!(const _: () = { #(use ::core::stringify as #names;)* { #(use #names as _;)* } };)
        })
    }

    /// Whether a `const _` can follow `item`. It cannot in an `impl` or a trait.
    pub(super) fn has_room_after(&self, item: &[Token]) -> bool {
        let words = texts(item);
        let has = |keywords: &[&str]| words.iter().any(|word| keywords.contains(word));
        let may_be_member =
            has(&["const", "type", "!"]) && self.context.forced != Some(Forced::Half);
        !may_be_member && !has(&["fn", "$fragment"])
    }
}

/// Whether a `let` makes a variable of a pair's name, as for a function that was looked up at run time.
pub fn names_win32_variable(here: Cursor) -> bool {
    here.follows_let() && crate_of_pair(here.at(0)).is_some()
}

pub fn imports_win32_by_glob(block: &[Token]) -> bool {
    imports_from_win32(block).iter().any(|import| import.name == "*")
}

fn imports_from_win32(block: &[Token]) -> Vec<Name> {
    let mut names = Vec::new();
    for tree in cursors(block).filter_map(import) {
        let Some(win32) = win32_crate() else { break };
        let tree = copy(tree).to_string();
        let tree = words(&tree);
        names.extend(imports(&tree).into_iter().filter(|name| name.path.first() == Some(&win32)));
    }
    names
}
