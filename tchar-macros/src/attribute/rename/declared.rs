//! The names that a block declares or imports. They are the user's own, and are not renamed.

use tchar_signature::types::words;

use crate::attribute::cursor::{Cursor, cursors};
use crate::attribute::tokens::{Token, copy, texts, up_to};
use crate::context::Context;
use crate::mode::Mode;

/// A macro's name has its `!`, since a function `text` does not hide `text!`. A name that may be a
/// module's is also there with `::`.
pub fn declared_names(block: &[Token], context: &Context) -> Vec<String> {
    let mut names = Vec::new();
    for here in cursors(block) {
        if let Some(import) = import(here).filter(|import| !is_ours(import, context)) {
            for name in imported(import, "") {
                names.push(format!("{name}!"));
                names.push(format!("{name}::"));
                names.push(name);
            }
        } else if here.names_item() && !is_method(here) {
            let bang = if here.at(-1) == "!" { "!" } else { "" };
            names.push(format!("{}{bang}", here.at(0)));
            names.extend((here.at(-1) == "mod").then(|| format!("{}::", here.at(0))));
        }
    }
    names
}

/// What stands between `use` and `;`, if an import starts `here`.
pub fn import(here: Cursor<'_>) -> Option<&[Token]> {
    (here.at(0) == "use" && here.at(1) != "<").then(|| up_to(here.after, &[";"]))
}

/// Whether an import brings our own names, which then keep C's spelling. One from a mode's module,
/// or under an alias, is the user's choice, and stays.
fn is_ours(import: &[Token], context: &Context) -> bool {
    let path = words(copy(import));
    let is_plain = !path.iter().any(|word| word == "as" || Mode::named(word).is_some());
    (is_plain && path.starts_with(&words(&context.root)))
        || path.iter().any(|word| word == "runtime")
}

/// `module` is the segment before the braces that `import` is in, which a `self` there names.
fn imported(import: &[Token], module: &str) -> Vec<String> {
    let mut names = Vec::new();
    for here in cursors(import) {
        match here.at(1) {
            "::" | "as" => {}
            _ if here.at(0) == "self" => names.push(module.into()),
            _ if here.token.is_word() => names.push(here.token.text.clone()),
            _ => names.extend(imported(&here.token.inside, here.at(-2))),
        }
    }
    names
}

fn is_method(name: Cursor) -> bool {
    name.at(1) == "()" && texts(&name.after[0].inside).iter().take(4).any(|&word| word == "self")
}
