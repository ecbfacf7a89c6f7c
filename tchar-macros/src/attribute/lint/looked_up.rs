//! Whether the compiler will look for a word among the items in scope.
//!
//! [`Variables`](super::variables) knows the usual bindings. A warning on a correct program is worse
//! than none, so this also rules out the rare ones, and code that may never be compiled.

use super::{Cursor, Token, in_function};
use crate::attribute::cursor::cursors;
use crate::attribute::tokens::{Role, copy};
use crate::source::macros::{is_expression_macro, names_macro};

pub fn is_looked_up(word: Cursor) -> bool {
    let Some(function) = in_function(word) else { return false };
    // Another macro may have made the word, and then the file does not tell what is around it.
    let is_written = word.token.span.source_text().is_some_and(|text| text == word.at(0));
    // As in `Trait<BOOL = u8>` and `println!("{min}", min = 1)`.
    let is_key = word.at(1) == "=" && matches!(word.at(-1), "<" | ",");
    let is_conditional = word.outward().take_while(|level| !is_same(level, &function)).any(has_cfg);
    is_written
        && !is_key
        && !is_conditional
        && !word.outward().any(is_unknown_input)
        && !may_bind(function.phrase(), word.at(0), false)
        && !may_bind(std::slice::from_ref(function.token), word.at(0), false)
}

fn is_same(first: &Cursor, second: &Cursor) -> bool {
    std::ptr::eq(first.token, second.token)
}

/// Whether the statement so far has a `#[cfg]`.
fn has_cfg(here: Cursor) -> bool {
    let statement = here.before.iter().rev().take_while(|token| token.text != ";");
    statement.filter(|token| token.text == "#").any(|mark| copy([mark]).to_string().contains("cfg"))
}

/// Whether these are the brackets of a macro's definition, or of an input that may be anything.
fn is_unknown_input(group: Cursor) -> bool {
    let is_known = |name| is_expression_macro(name) || crate::mapping::generic(name).is_some();
    group.token.group.is_some()
        && (group.at(-3) == "macro_rules"
            || (group.at(-1) == "!" && names_macro(group.at(-2)) && !is_known(group.at(-2))))
}

/// Whether `name` stands anywhere in `tokens` where it may make a variable. All of them do if `is_pattern`.
fn may_bind(tokens: &[Token], name: &str, is_pattern: bool) -> bool {
    let mut is_in_bars = false;
    cursors(tokens).any(|here| {
        if here.at(0) == "|" {
            is_in_bars = !is_in_bars && !here.before.last().is_some_and(ends_operand);
        }
        let is_pattern = is_pattern || is_in_bars || may_be_pattern(here);
        // What follows a `:` is a type, unless it is in a struct's pattern.
        (is_pattern && here.at(0) == name && !(is_in_bars && here.at(-1) == ":"))
            || may_bind(&here.token.inside, name, is_pattern)
    })
}

fn may_be_pattern(here: Cursor) -> bool {
    match here.at(1) {
        "@" | ":" => true,
        "if" if here.after.iter().any(|token| token.text == "=>") => here.at(-1) != "=>",
        _ => is_unknown_input(here),
    }
}

/// Whether a `|` after `token` is an operator, and opens no closure's parameters.
fn ends_operand(token: &Token) -> bool {
    match token.role {
        Role::Word => !matches!(&*token.text, "async" | "break" | "move" | "mut" | "return"),
        Role::Other => matches!(&*token.text, "()" | "[]" | "?" | "$fragment"),
        _ => token.text != ";",
    }
}
