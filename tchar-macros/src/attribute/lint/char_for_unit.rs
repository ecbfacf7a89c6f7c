//! C's `s[0] == '.'`.
//!
//! In C a character literal is a number. In Rust it is a `char`, and the compiler says only that it
//! expected a `u8` or a `u16`, with a fix that holds in one mode.

use super::{Cursor, Kind, Role, warn};

pub fn check(variable: Cursor, kind: Kind) {
    if kind.is_text()
        && variable.at(1) == "[]"
        && matches!(variable.at(2), "=" | "==" | "!=")
        && variable.at(3).starts_with('\'')
        && matches!(variable.after[2].role, Role::Literal)
    {
        warn(variable, "a unit of text is a `TCHAR`, not a `char`; write `_T('x')` for `'x'`");
    }
}
