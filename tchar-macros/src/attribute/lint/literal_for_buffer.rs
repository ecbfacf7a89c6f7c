//! `name = _T("abc")` and `name == _T("abc")`, as with a `CString`, where `name` is a buffer.
//!
//! A buffer is an array and a literal is not, and the compiler's error names only the two types.

use super::{Cursor, Kind, is_string, warn};

pub fn check(variable: Cursor, kind: Kind) {
    let advice = match variable.at(1) {
        "=" => "a buffer is not assigned to; copy into it with `_tcscpy_s`",
        "==" | "!=" => "a buffer is not compared with `==`; write `_tcscmp(&buffer, ..) == 0`",
        _ => return,
    };
    if kind == Kind::Buffer
        && variable.after.get(1).is_some_and(is_string)
        && !matches!(variable.at(3), "." | "[]")
    {
        warn(variable, advice);
    }
}
