//! C's `d += 1`, `p - s`, `p[-1]` and `*p`, on text that is no pointer here.
//!
//! None of them compiles, and the compiler names only the types. `s + 1` does compile, and has a file of its own.

use super::{Binary, Cursor, Kind, Variables, advice, advise, is_argument};
use crate::attribute::operands::{first_operand, last_chain};

pub fn check(here: Cursor, Binary { left, operator, right }: &Binary, variables: &Variables) {
    let left = variables.kind_of(left);
    if left == Kind::Unknown || left.is_integer() && *operator != "-" {
        return;
    }
    let advice = match (left, *operator, variables.kind_of(right)) {
        (Kind::Found, "+", Kind::Number) => {
            "a search gives an `Option` of an index: write `if let Some(i) = ..`, and `&s[i + 1..]` for C's \
             `p + 1`; where C++ counts on -1 + 1 being 0, write `.map_or(0, |i| i + 1)`"
        }
        (Kind::Found, ..) | (_, "-", Kind::Found) => advice::INDEX,
        (Kind::Optional | Kind::MaybeText, ..) => advice::OPTIONAL,
        _ if left.is_result() => advice::for_result(left),
        (Kind::Borrowed, "-", Kind::Borrowed) => {
            "texts cannot be subtracted; for C's `p - s` write `s.len() - p.len()`, or make both a \
             `TextPtr::new(text)`, which subtracts as in C"
        }
        (left, "-", right) if left.is_place() && right.is_text() => advice::BOTH_PLACES,
        (Kind::Size, "-", right) if right.is_text() => advice::INDEX,
        (Kind::Unit | Kind::Char, "+", right) if right.is_text() => {
            "a character has no `+` for text; write `TString::from(c) + s` for a `TCHAR`"
        }
        (left, "+" | "+=", right) if left.is_buffer() && right.is_text() => {
            "a buffer has no `+`; write `TString::from(&buffer) + text`, or `_tcscat_s`"
        }
        (left, "+=" | "-=", _) if left.is_buffer() => advice::WALK,
        (left, "+", right) if left.is_buffer() && right.is_integer() => {
            "for C's `buffer + n` write `&buffer[n..]`, `&mut buffer[n..]` to write there, or \
             `TextPtr::new_mut(&mut buffer) + n` for a pointer that moves, with `shared` if there are two"
        }
        (left, "-", _) if left.is_buffer() || left == Kind::Borrowed => advice::WALK,
        _ => return,
    };
    advise(here, advice);
}

pub fn check_index(brackets: Cursor, variables: &Variables) {
    let index = &brackets.token.inside;
    let is_negative = index.first().is_some_and(|first| first.text == "-");
    let advice = match variables.kind_of(last_chain(brackets.before)) {
        Kind::Found => advice::INDEX,
        Kind::Optional | Kind::MaybeText => advice::OPTIONAL,
        Kind::AnyText => "to index text, take a `&TStr`, or make it a `TextPtr::new(text)`",
        kind if kind.is_text() && is_negative => advice::WALK,
        kind if kind.is_text() || kind.is_list_of_strings() => match variables.kind_of(index) {
            Kind::Found => advice::INDEX,
            Kind::Integer => "an index is a `usize`; declare it as one, or write `i as usize`",
            _ => return,
        },
        _ => return,
    };
    advise(brackets, advice);
}

/// Checks a `*` that has no operand before it. Beside an operator or in a condition, those have the advice.
pub fn check_star(star: Cursor, variables: &Variables) {
    let operand = first_operand(star.after);
    let next = star.at(operand.len() as isize + 1);
    // After a pattern's `=` or a `match`, the whole of a slice is what is meant.
    let is_value = star.at(-1) == "=" && !matches!(star.at(-2), "[]" | "()")
        || matches!(star.at(-1), "" | ",") && is_argument(star);
    let is_alone = matches!(next, "" | "," | ";" | "{}");
    let advice = match variables.kind_of(operand) {
        Kind::Found => advice::INDEX,
        Kind::Optional | Kind::MaybeText => advice::OPTIONAL,
        Kind::Borrowed if is_alone && (is_value || star.at(-1) == "match") => advice::POINTEE,
        Kind::Slice | Kind::SliceMut if is_alone && is_value => advice::POINTEE,
        Kind::SharedPlace if is_alone && (is_value || star.at(-1) == "match") => advice::CELL,
        _ => return,
    };
    advise(star, advice);
}
