//! C's `p - s` for how far `p` has moved along `s`.
//!
//! Two `&TStr` cannot be subtracted, and the compiler's error does not say what can.

use super::{Cursor, Kind, Variables, warn};

pub fn check(variable: Cursor, kind: Kind, variables: &Variables) {
    if kind == Kind::Borrowed
        && variable.at(1) == "-"
        && variables.kind(variable.at(2)) == Some(Kind::Borrowed)
        && !matches!(variable.at(3), "." | "[]")
    {
        warn(variable, "texts cannot be subtracted; for C's `p - s` write `s.len() - p.len()`");
    }
}
