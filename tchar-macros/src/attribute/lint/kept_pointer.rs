//! C++'s `p = s.GetBuffer(64)` and `p = Title().c_str()`, ported with `.as_mut_ptr()` and `.as_ptr()`.
//!
//! The buffer or the string is a temporary, and is gone at the semicolon. Only the compiler knows what a call
//! gives, so its value passes through the runtime's `temporaries`, which warns by the type.

use proc_macro2::TokenStream;

use super::{Context, Cursor, Role, Token, is_constant, wrap};
use crate::attribute::operands::receiver;
use crate::attribute::tokens::texts;
use crate::source::declarations::{Item, is_declared};

/// `brackets` are those of `.as_ptr()` or `.as_mut_ptr()`.
pub fn check(context: &Context, brackets: Cursor) {
    let value = receiver(brackets);
    let before = &brackets.before[..brackets.before.len() - 2 - value.len()];
    if is_temporary(value)
        && is_kept(before, brackets)
        && !is_constant(brackets)
        && !brackets.is_in_unknown_macro()
    {
        wrap(
            &value[0],
            value.len(),
            context.private_macro("kept", value[0].span),
            TokenStream::new(),
        );
    }
}

/// Whether `value` is surely no variable or field, which the check would move.
fn is_temporary(value: &[Token]) -> bool {
    match value {
        [sum] if sum.text == "()" => {
            sum.inside.iter().any(|token| token.text == "+") && sum.inside[0].text != "*"
        }
        // A macro may give a place, and a tuple struct may be a constant that lives for ever.
        [.., name, bang, _] if bang.text == "!" => name.text == "text_format",
        [.., name, call] if call.text == "()" && name.text.starts_with(char::is_uppercase) => {
            is_declared(Item::Function, &name.text) && !is_declared(Item::Struct, &name.text)
        }
        [.., last] => {
            matches!(last.role, Role::Call(_)) || matches!(last.text.as_str(), "()" | "?")
        }
        [] => false,
    }
}

/// Whether the pointer is all that a statement assigns, to a place or to a field of a struct.
fn is_kept(before: &[Token], brackets: Cursor) -> bool {
    let mut after = brackets.after;
    while let [".", "cast" | "cast_mut" | "cast_const", "()", ..] =
        texts(&after[..after.len().min(3)])[..]
    {
        after = &after[3..];
    }
    let next = after.first().map_or("", |next| next.text.as_str());
    match before.last().map(|sign| sign.text.as_str()) {
        Some("=") => {
            matches!(next, ";" | "as") && !matches!(before, [.., first, _] if first.is_joint())
        }
        Some(":") => {
            let is_assigned = |fields: &Cursor| {
                fields.at(0) == "{}" && fields.at(1) == ";" && fields.at(-2) == "="
            };
            matches!(next, "," | "" | "as") && brackets.parent.is_some_and(is_assigned)
        }
        _ => false,
    }
}
