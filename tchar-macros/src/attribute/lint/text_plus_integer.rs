//! C's `s + 1` for the text after the first unit.
//!
//! On text, `+` appends, so this compiles and adds U+0001. Only the compiler can tell it from a sum
//! of numbers, or from `s + unit`. This file finds the sums that may start with text, and hands each
//! to the macro of [`crate::checked_sum`], which leaves its value as it is.

use quote::quote;

use super::{
    Binary, Context, Cursor, Kind, Token, Variables, cursors, is_argument, is_constant, takes_text,
    wrap,
};
use crate::call::is_special;
use crate::mapping::Row;

/// Checks a sum whose left operand is known to be a string.
pub fn check(
    context: &Context,
    plus: Cursor,
    Binary { left, right, .. }: &Binary,
    variables: &Variables,
) {
    let is_joined = || {
        let right = variables.kind_of(right);
        right.is_text() || matches!(right, Kind::Unit | Kind::Char)
    };
    if !right.is_empty()
        && variables.kind_of(left).is_string()
        && !is_joined()
        && !is_argument(plus)
        && !is_constant(plus)
        && !plus.is_in_unknown_macro()
    {
        let sum = context.private_macro("sum", left[0].span);
        wrap(&left[0], left.len() + 1 + right.len(), sum, quote!(#context value));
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

/// Whether text may stand before a `+` among `tokens`, or in a `&(..)` among them.
fn may_add_to_text(tokens: &[Token], variables: &Variables) -> bool {
    cursors(tokens).any(|here| match here.at(0) {
        "+" => !variables.kind_of_last(here.before).is_some_and(Kind::is_integer),
        "()" => here.at(-1) == "&" && may_add_to_text(&here.token.inside, variables),
        _ => false,
    })
}
