//! `_T(s)`, where `s` is a variable, in the hope that it converts the text.
//!
//! `_T` encodes while compiling, and the compiler says only that a constant was expected.

use super::{Cursor, Variables, warn};

const ADVICE: &str = "only a literal or a constant can be encoded here; text needs no `_T`, and a \
    Rust string becomes a `TString` with `.parse()`";

pub fn check(literal: Cursor, variables: &Variables) {
    if let [name] = &literal.token.inside[..]
        && !name.text.contains(char::is_uppercase)
        && variables.kind(&name.text).is_some()
    {
        warn(Cursor { before: &[], token: name, after: &[], parent: Some(&literal) }, ADVICE);
    }
}
