//! Whether the compiler will look for a word among the items in scope.
//!
//! [`Variables`](super::variables) knows the usual bindings. A warning on a correct program is worse
//! than none, so this also rules out the rare ones, and code that may never be compiled.

use super::{Cursor, Token, in_function};
use crate::attribute::cursor::cursors;
use crate::attribute::operands::ends_in_operand;
use crate::attribute::tokens::copy;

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
        && !word.is_in_unknown_macro()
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

/// Whether `name` stands anywhere in `tokens` where it may make a variable. All of them do if `is_pattern`.
fn may_bind(tokens: &[Token], name: &str, is_pattern: bool) -> bool {
    let mut is_in_bars = false;
    cursors(tokens).any(|here| {
        if here.at(0) == "|" {
            is_in_bars = !is_in_bars && !ends_in_operand(here.before);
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
        _ => here.is_unknown_input(),
    }
}
