//! C's `s + 1` for the text after the first unit.
//!
//! On text, `+` appends, so this compiles and adds U+0001. Only the compiler can tell it from a sum
//! of numbers, or from `s + unit`. This file finds the sums that may start with text, and hands each
//! to the macro of [`crate::checked_sum`], which leaves its value as it is.

use quote::quote;

use super::{
    Context, Cursor, Kind, Role, Token, Variables, cursors, is_argument, takes_text, wrap,
};
use crate::attribute::tokens::texts;
use crate::call::is_special;
use crate::checked_sum::Wanted;
use crate::mapping::Row;

/// Checks `s + x` and `argv[i] + x`, where the declaration of the variable shows text.
pub fn check_variable(context: &Context, variable: Cursor, kind: Kind) {
    let left = match kind {
        Kind::Texts if variable.at(1) == "[]" && variable.at(2) == "+" => 2,
        _ if kind.is_text() && variable.at(1) == "+" => 1,
        _ => return,
    };
    let right = variable.after[left..].iter().take_while(|token| is_in_operand(token)).count();
    let length = left + 1 + right;
    // No operator on either side may bind more tightly than the `+`.
    let starts =
        matches!(variable.at(-1), "" | "," | ";" | "=" | "==" | "!=" | "=>" | ">" | "return");
    let ends = matches!(variable.at(length as isize), "" | "," | ";" | "=" | "==" | "+" | "-");
    if right > 0 && starts && ends && !is_argument(variable) && !is_constant(variable) {
        add_check(context, variable.token, length, Wanted::Anything);
    }
}

/// Checks each argument that has a sum. The macro behind a special routine does that itself.
pub fn check_arguments(context: &Context, call: Cursor, row: &Row, variables: &Variables) {
    if is_special(row) || !takes_text(call.token) {
        return;
    }
    let arguments = || call.token.inside.split(|token| token.text == ",");
    for argument in arguments().filter(|argument| may_add_to_text(argument, variables)) {
        if !is_constant(call) && arguments().all(is_whole) {
            add_check(context, &argument[0], argument.len(), Wanted::Reference);
        }
    }
}

fn add_check(context: &Context, first: &Token, length: usize, wanted: Wanted) {
    wrap(first, length, context.private_macro("sum", first.span), quote!(#context #wanted));
}

fn is_in_operand(token: &Token) -> bool {
    match token.role {
        Role::Other => matches!(token.text.as_str(), "." | "()" | "[]" | "$fragment"),
        _ => token.text != "as" && !token.ends_phrase(),
    }
}

/// Whether the compiler evaluates the code `here`, which then cannot call the check.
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

/// Whether what stands between two commas is a whole argument. It may not be in `f::<A, B>()`, in
/// `|a, b| ..` and in a macro's `$(..),+`.
fn is_whole(argument: &[Token]) -> bool {
    let texts = texts(argument);
    let count = |sign| texts.iter().filter(|&&text| text == sign).count();
    count("<") == count(">") && count("$") == 0 && !matches!(texts[..], ["|" | "move", ..])
}
