//! The names in a type that stand for another thing in each width.

use proc_macro2::{Ident, TokenTree};

use super::cursor::{Cursor, cursors};
use super::tokens::Token;
use crate::mapping;
use crate::mode::Mode;

/// The first that the attribute renames, and that so has the width of its item.
pub fn generic_name(tokens: &[Token]) -> Option<Ident> {
    find(tokens, |name| !name.is_qualified())
}

/// The first that has a path with no mode in it, such as `tchar::TCHAR`, and so has the width of the build.
pub fn name_of_the_build(tokens: &[Token]) -> Option<Ident> {
    find(tokens, |name| name.at(-1) == "::" && Mode::named(name.at(-2)).is_none())
}

fn find(tokens: &[Token], is_wanted: fn(Cursor) -> bool) -> Option<Ident> {
    cursors(tokens).find_map(|here| match &here.token.head[..] {
        [TokenTree::Ident(name)] if is_wanted(here) => {
            mapping::generic(here.at(0))?.depends_on_width().then(|| name.clone())
        }
        _ => find(&here.token.inside, is_wanted),
    })
}
