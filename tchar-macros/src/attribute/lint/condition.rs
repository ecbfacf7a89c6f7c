//! C's `while (*p)`, `if (p)` and `if (!n)`, where a condition is anything that may be zero.

use super::negated_comparison::is_comparison;
use super::{Cursor, Kind, Role, Token, Variables, advice, advise, advise_at};
use crate::attribute::operands::first_operand;
use crate::attribute::tokens::up_to;

pub fn check(keyword: Cursor, variables: &Variables) {
    let condition = up_to(keyword.after, &["{}", "=>", ";", ","]);
    if !condition.iter().any(|token| token.text == "let") {
        check_parts(keyword, condition, variables);
    }
}

fn check_parts(keyword: Cursor, condition: &[Token], variables: &Variables) {
    let is_and = |pair: &[Token]| pair[0].text == "&" && pair[0].is_joint() && pair[1].text == "&";
    let or = condition.iter().position(|token| token.text == "||").map(|at| (at, 1));
    if let Some((at, len)) = or.or_else(|| condition.windows(2).position(is_and).map(|at| (at, 2)))
    {
        check_parts(keyword, &condition[..at], variables);
        return check_parts(keyword, &condition[at + len..], variables);
    }
    match condition {
        // These two have warnings of their own.
        [sign, Token { role: Role::Call(row), .. }] if sign.text == "!" && is_comparison(row) => {}
        [sign, rest @ ..] if sign.text == "!" && for_negated(variables.kind_of(rest)).is_some() => {
        }
        [sign, rest @ ..] if sign.text == "!" => check_parts(keyword, rest, variables),
        // For a search that is only tested, the compiler's `.is_some()` is right.
        [.., call] if call.group.is_some() && variables.kind_of(condition) == Kind::Found => {}
        [brackets] if brackets.text == "()" => check_parts(keyword, &brackets.inside, variables),
        [first, ..] => {
            if let Some(advice) = advice_for(variables.kind_of(condition)) {
                advise_at(keyword, first, advice);
            }
        }
        [] => {}
    }
}

/// Checks a `!` that has no operand before it, in a condition or anywhere else.
pub fn check_negation(sign: Cursor, variables: &Variables) {
    if let Some(advice) = for_negated(variables.kind_of(first_operand(sign.after))) {
        advise(sign, advice);
    }
}

fn for_negated(kind: Kind) -> Option<&'static str> {
    Some(match kind {
        Kind::Found => advice::SEARCH,
        Kind::Read => advice::for_result(kind),
        Kind::Outcome | Kind::Opened => {
            "this is a `Result`: where C's 0 is success, as for the registry, `!x` is `x.is_ok()`; where it is \
             `FALSE` or null, `x.is_err()`"
        }
        _ => return None,
    })
}

fn advice_for(kind: Kind) -> Option<&'static str> {
    Some(match kind {
        Kind::Pointee => {
            "this is the whole text; for C's test of `*p` write `p[0] != 0`, or `*p != 0` where `p` is a \
             `TextPtr::new(text)`"
        }

        Kind::Found => advice::INDEX,
        Kind::Handle => {
            "test the `Result` that gave this handle; a variable that may hold none is an `Option`"
        }
        Kind::Optional | Kind::MaybeText => advice::OPTIONAL,
        _ if kind.is_result() => advice::for_result(kind),
        _ if matches!(kind, Kind::Unit | Kind::Cell) || kind.is_integer() => {
            "a number is no condition; for C's `x` write `x != 0`, and for `!x` write `x == 0`"
        }
        _ if kind.is_text() || kind.is_place() => advice::NEVER_NULL,
        _ => return None,
    })
}
