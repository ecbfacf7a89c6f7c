//! C's comparisons of what is no number here: `_tcschr(s, c) != 0`, `_sntprintf_s(..) < 0`, `*p == '.'`.
//!
//! None of them compiles. The compiler would suggest `Some(-1)` or `Err(ERROR_SUCCESS)`, which do, and are never
//! what the function gives.

use super::{Binary, Cursor, Kind, Token, Variables, advice, advise};
use crate::attribute::tokens::texts;

pub fn check(here: Cursor, Binary { left, operator, right }: &Binary, variables: &Variables) {
    let [first, second] = [left, right].map(|operand| variables.kind_of(operand));
    let found = of_result(first, right).or_else(|| of_result(second, left));
    let is_order = !matches!(*operator, "==" | "!=");
    if is_order && first.is_text() && second.is_text() && first.is_string() != second.is_string() {
        let advice = "to compare texts write `_tcscmp`, and to compare places make both a `TextPtr`; a test \
            that two buffers do not overlap can go, since Rust's borrows rule that out";
        advise(here, advice);
    } else if let Some(advice) = found.or(of_kinds(first, second)).or(of_kinds(second, first)) {
        advise(here, advice);
    }
}

fn of_result(kind: Kind, other: &[Token]) -> Option<&'static str> {
    match (kind, &texts(other)[..]) {
        (_, ["ERROR_SUCCESS" | "NO_ERROR" | "INVALID_HANDLE_VALUE" | "NULL" | "None"])
            if kind.is_result() =>
        {
            Some(advice::for_result(kind))
        }
        (Kind::Outcome, ["Err", "()"]) if texts(&other[1].inside) == ["ERROR_SUCCESS"] => {
            Some("success is `Ok`, so this is never equal; write `.is_ok()` or `.is_err()`")
        }
        (Kind::Found, ["Some", "()"])
            if matches!(texts(&other[1].inside)[..], ["-", "1"] | ["usize", "::", "MAX"]) =>
        {
            Some(advice::SEARCH)
        }
        _ => None,
    }
}

fn of_kinds(one: Kind, other: Kind) -> Option<&'static str> {
    let is_unit = matches!(other, Kind::Unit | Kind::Char | Kind::Number);
    Some(match one {
        Kind::Found if other.is_integer() => advice::SEARCH,
        Kind::Found if other.is_text() => advice::INDEX,
        _ if one.is_result() && other.is_integer() => advice::for_result(one),
        Kind::Parsed if other.is_integer() => advice::PARSED,
        Kind::ErrorCode if other.is_integer() => advice::ERROR_CODE,
        Kind::Bool if other == Kind::Number => {
            "this is a `bool`: for C's `x != 0` write `x`, and for `x == 0` write `!x`"
        }
        Kind::Optional | Kind::MaybeText if other == Kind::Number => advice::NULL,
        Kind::MaybeText if other.is_text() => advice::OPTIONAL,
        Kind::Unit | Kind::Cell if other == Kind::Char => advice::CHAR,
        Kind::Integer if other == Kind::Char => {
            "a `char` is no number; write `'x' as i32`, or whatever type the other has"
        }

        Kind::Pointee | Kind::Buffer | Kind::Slice | Kind::SliceMut if is_unit => advice::POINTEE,
        Kind::Buffer | Kind::Slice | Kind::SliceMut | Kind::Array if other.is_string() => {
            "a buffer is not compared with `==`; write `_tcscmp(&buffer, ..) == 0`"
        }
        _ if one.is_place() && other.is_text() => advice::BOTH_PLACES,
        _ if one.is_text() && other == Kind::Nothing => advice::NEVER_NULL,
        _ => return None,
    })
}
