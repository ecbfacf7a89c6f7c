//! C's `p - s` for how far `p` has moved along `s`.
//!
//! Two `&TStr` cannot be subtracted, and the compiler's error does not say what can.

use super::{Cursor, Kind, Variables, warn};

pub fn check(variable: Cursor, kind: Kind, variables: &Variables) {
    if kind == Kind::Borrowed
        && let ["-", other, after_other] = variable.next()
        && variables.kind(other) == Some(Kind::Borrowed)
        && !matches!(after_other, "." | "[]")
    {
        warn(variable, "texts cannot be subtracted; for C's `p - s` write `s.len() - p.len()`");
    }
}
