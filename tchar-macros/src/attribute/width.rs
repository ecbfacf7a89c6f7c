//! The names in a type that stand for another thing in each width.

use proc_macro2::{Ident, TokenTree};

use super::cursor::{Cursor, cursors};
use super::tokens::Token;
use crate::mapping;
use crate::mode::Mode;
use crate::source::{crate_of_pair, means_win32, package_declares};

/// Where a name gets its width from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Follows {
    Item,
    Build,
}

/// The first that the attribute renames, and that so has the width of its item.
pub fn generic_name(tokens: &[Token]) -> Option<Ident> {
    find(tokens, Follows::Item)
}

/// The first that has a path with no mode in it, such as `tchar::TCHAR`, and so has the width of the build.
pub fn name_of_the_build(tokens: &[Token]) -> Option<Ident> {
    find(tokens, Follows::Build)
}

fn find(tokens: &[Token], wanted: Follows) -> Option<Ident> {
    cursors(tokens).find_map(|here| match &here.token.head[..] {
        [TokenTree::Ident(name)] => (follows(here) == Some(wanted)).then(|| name.clone()),
        _ => find(&here.token.inside, wanted),
    })
}

fn follows(here: Cursor) -> Option<Follows> {
    let name = here.at(0);
    if mapping::generic(name).is_some_and(|row| row.depends_on_width()) {
        return match here.at(-1) {
            "::" => Mode::named(here.at(-2)).is_none().then_some(Follows::Build),
            "." => None,
            _ => Some(Follows::Item),
        };
    }
    let win32 = crate_of_pair(name)?;
    match [here.at(-2), here.at(-1)] {
        [root, "::"] if root == win32 => Some(Follows::Item),
        ["ansi" | "wide", "::"] | [_, "."] => None,
        [_, "::"] => (!package_declares(name)).then_some(Follows::Build),
        _ => (!here.is_new_name() && means_win32(name, here.token.span)).then_some(Follows::Item),
    }
}
