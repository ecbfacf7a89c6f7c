//! Code in which nothing is renamed. Each piece becomes one token, so no later stage looks into it.

use proc_macro2::Ident;
use quote::quote;

use super::declared::import;
use super::{Renamer, Replacement};
use crate::attribute::cursor::Cursor;
use crate::attribute::tokens::{Role, Token, copy, texts, up_to};
use crate::mode::Mode;

impl Renamer<'_> {
    /// The import, attribute or `stringify!` that starts `here`.
    pub(super) fn skipped(&self, here: Cursor) -> Option<Replacement> {
        let extra = match here.at(0) {
            "use" => return self.import(here),
            "stringify" if here.at(1) == "!" => 2,
            "#" if here.at(1) == "[]" => 1,
            _ => return None,
        };
        let written = copy([here.token].into_iter().chain(here.after.iter().take(extra)));
        Some(self.inner_tchar(here).unwrap_or(Replacement::new(Role::Other, written, extra)))
    }

    fn import(&self, here: Cursor) -> Option<Replacement> {
        let tree = import(here)?;
        if let Some(overlay) = self.overlaid_glob(here) {
            return Some(Replacement::new(Role::Replaced, overlay, tree.len() + 1));
        }
        let path = self.followed_path(&copy(tree));
        let keyword = copy([here.token]);
        let is_as_written = path.to_string() == copy(tree).to_string();
        let role = if is_as_written { Role::Other } else { Role::Replaced };
        Some(Replacement::new(role, quote!(#keyword #path), tree.len()))
    }

    /// An item with a `#[tchar]` of its own is left to that one. Unless its path names a mode, it
    /// inherits this one's mode and the reason for it, its crate and the user's names.
    fn inner_tchar(&self, here: Cursor) -> Option<Replacement> {
        let (attribute, rest) = here.after.split_first()?;
        let path = texts(up_to(&attribute.inside, &["()", "[]", "{}"]));
        if here.at(0) != "#" || path.last() != Some(&"tchar") {
            return None;
        }
        let item = &rest[..item_length(rest)];
        let attribute = if path.iter().any(|segment| Mode::named(segment).is_some()) {
            copy([here.token, attribute])
        } else {
            let name = self.context.generic(&Ident::new("tchar", attribute.span));
            let root = &self.context.root;
            let names = self.names_for_inner_item().join(" ");
            let options = copy(&attribute.inside.last()?.inside);
            let forced = self.context.forced.map(|forced| forced as usize).into_iter();
            quote!(#[#name(crate = #root, __outer_names #names, #(__forced #forced,)* #options)])
        };
        let written = copy(item);
        Some(Replacement::new(Role::Replaced, quote!(#attribute #written), 1 + item.len()))
    }
}

/// The length of the item that `tokens` start with.
fn item_length(tokens: &[Token]) -> usize {
    let keyword = tokens.iter().position(|token| token.is_word() && token.text != "pub");
    let start = up_to(&tokens[keyword.unwrap_or(0)..], &[";", "{}"]);
    let ends: &[_] = match texts(start)[..] {
        ["use" | "static" | "type", ..] | ["const", _, ":", ..] => &[";"],
        _ => &[";", "{}"],
    };
    tokens.len().min(up_to(tokens, ends).len() + 1)
}
