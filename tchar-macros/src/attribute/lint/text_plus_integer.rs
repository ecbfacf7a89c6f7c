//! C's `s + 1` for the text after the first unit.
//!
//! On text, `+` appends, so this compiles and adds U+0001. Only the compiler can tell it from a sum
//! of numbers, or from `s + unit`. This file finds the sums that may start with text, and hands each
//! to the macro of [`crate::checked_sum`], which leaves its value as it is.

use quote::quote;

use super::{
    Context, Cursor, Kind, Role, Token, Variables, cursors, is_argument, takes_text, wrap,
};
use crate::call::is_special;
use crate::mapping::Row;

/// Checks `s + x` and `argv[i] + x`, where the declaration of the variable shows text.
pub fn check_variable(context: &Context, variable: Cursor, kind: Kind) {
    // `left` and `right` count the tokens on each side of the `+`.
    let left = match variable.next() {
        ["[]", "+"] if kind == Kind::Texts => 2,
        ["+", _] if kind.is_text() => 1,
        _ => return,
    };
    let right = variable.after[left..].iter().take_while(|token| is_in_operand(token)).count();
    let length = left + 1 + right;
    // No operator on either side may bind more tightly than the `+`.
    let starts =
        matches!(variable.at(-1), "" | "," | ";" | "=" | "==" | "!=" | "=>" | ">" | "return");
    let ends = matches!(variable.at(length as isize), "" | "," | ";" | "=" | "==" | "+" | "-");
    if right > 0 && starts && ends && !is_argument(variable) && !is_constant(variable) {
        let sum = context.private_macro("sum", variable.token.span);
        wrap(variable.token, length, sum, quote!(#context value));
    }
}

/// Checks each argument that has a sum. A "special" routine, which has a size or a format, goes
/// through a macro of its own, and that does the check.
///
/// The macro is given the whole call, since only a parser can tell where an argument ends: not at
/// the comma in `f::<A, B>()`, and nowhere yet in a `macro_rules!`'s `$(..),+`.
pub fn check_arguments(context: &Context, call: Cursor, row: &Row, variables: &Variables) {
    if !is_special(row) && takes_text(call.token) && may_add_to_text(&call.token.inside, variables)
    {
        let sum = context.private_macro("sum", call.token.span);
        wrap(call.token, 1, sum, quote!(#context call));
    }
}

/// Whether `token` can be part of a simple operand. `$fragment` is what a `macro_rules!` put in.
fn is_in_operand(token: &Token) -> bool {
    match token.role {
        Role::Other => matches!(token.text.as_str(), "." | "()" | "[]" | "$fragment"),
        _ => token.text != "as" && !token.ends_phrase(),
    }
}

/// Whether `here` is in a `const` or a `static`, which cannot call the check.
fn is_constant(here: Cursor) -> bool {
    let is_keyword = |word: Cursor| matches!(word.at(0), "const" | "static") && word.at(-1) != "*";
    here.outward().any(|level| cursors(level.phrase()).any(is_keyword))
}

/// Whether text may stand before a `+` among `tokens`, or in a `&(..)` among them.
fn may_add_to_text(tokens: &[Token], variables: &Variables) -> bool {
    cursors(tokens).any(|here| match here.at(0) {
        "+" => variables.kind_of_last(here.before) != Some(Kind::Integer),
        "()" => here.at(-1) == "&" && may_add_to_text(&here.token.inside, variables),
        _ => false,
    })
}
