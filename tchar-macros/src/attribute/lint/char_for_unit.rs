//! C's `s[0] == '.'`.
//!
//! In C a character literal is a number. In Rust it is a `char`, and the compiler says only that it
//! expected a `u8` or a `u16`, with a fix that holds in one mode.

use super::{Cursor, Kind, warn};

pub fn check(variable: Cursor, kind: Kind) {
    if kind.is_text()
        && matches!(variable.next(), ["[]", "=" | "==" | "!=", value] if is_character(value))
    {
        warn(variable, "a unit of text is a `TCHAR`, not a `char`; write `_T('x')` for `'x'`");
    }
}

/// A lifetime or a label has only the first of the quotes.
fn is_character(text: &str) -> bool {
    text.starts_with('\'') && text.ends_with('\'')
}
