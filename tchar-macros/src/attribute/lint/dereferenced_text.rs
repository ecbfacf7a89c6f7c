//! C's `*p` for the unit that `p` points at, as in `_istdigit(*p)` or `let unit = *p;`.
//!
//! On a `&TStr` the star gives the whole text, and the compiler complains of a type without a size.
//! A comparison such as `*p == 0` is left out, since its compile error has advice already.

use super::{Cursor, Kind, is_argument, warn};

pub fn check(variable: Cursor, kind: Kind) {
    // `""` is the edge of the brackets that the variable is in.
    let starts_value = match variable.at(-2) {
        "=" | "match" => true,
        "" | "," => is_argument(variable),
        _ => false,
    };
    let ends_value = matches!(variable.at(1), "" | "," | ";" | "{}");
    if kind == Kind::Borrowed && variable.at(-1) == "*" && starts_value && ends_value {
        warn(variable, "`*` on a `&TStr` gives the whole text; for C's `*p` write `p[0]`");
    }
}
