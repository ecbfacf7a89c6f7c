//! C++'s `filter += _T('\0')` and `s.SetAt(i, 0)`, which panic, since a `TString` holds no NUL.

use super::{Binary, Cursor, Kind, Role, Token, Variables, advise};
use crate::attribute::operands::receiver;

const APPENDED: &str = "a `TString` cannot hold a NUL, so this panics; it has its terminator already, \
    and a list such as a dialog's filter is a `MultiString`, with a `push(text)` for each member";

pub fn check_sum(here: Cursor, Binary { left, right, .. }: &Binary, variables: &Variables) {
    let is_to_string = || match variables.kind_of(left) {
        // Nobody adds the character NUL to a number.
        Kind::Unknown => right[0].text != "0",
        kind => kind.is_string(),
    };
    if is_nul(right) && is_to_string() {
        advise(here, APPENDED);
    }
}

pub fn check_method(brackets: Cursor, variables: &Variables) {
    let advice = match brackets.at(-1) {
        "push" | "insert" => APPENDED,
        "set_at" => {
            "a `TString` cannot hold a NUL, so this panics; to end it there write `truncate(index)`"
        }
        "resize" => {
            "a `TString` cannot hold a NUL, so this panics if it grows; write `truncate(len)`, or to \
            fill it `&mut s.get_buffer_set_length(len)`"
        }
        _ => return,
    };
    if brackets.token.parts().last().is_some_and(is_nul)
        && variables.kind_of(receiver(brackets)) == Kind::Owned
    {
        advise(brackets, advice);
    }
}

fn is_nul(value: &[Token]) -> bool {
    matches!(value, [nul] if matches!(nul.role, Role::Character(0)) || matches!(nul.text.as_str(), "0" | r"'\0'"))
}
