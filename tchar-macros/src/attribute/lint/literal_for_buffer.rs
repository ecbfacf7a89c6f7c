//! `name = _T("abc")` and `name == _T("abc")`, as with a `CString`, where `name` is a buffer.
//!
//! A buffer is an array and a literal is not, and the compiler's error names only the two types.

use super::{Cursor, Kind, string_length, warn};

pub fn check(variable: Cursor, kind: Kind) {
    let advice = match variable.at(1) {
        "=" => "a buffer is not assigned to; copy into it with `_tcscpy_s`",
        "==" | "!=" => "a buffer is not compared with `==`; write `_tcscmp(&buffer, ..) == 0`",
        _ => return,
    };
    // In `_T("abc").method()` or `_T("abc")[..]`, the literal is not the whole value.
    if kind == Kind::Buffer
        && let Some(length) = string_length(&variable.after[1..])
        && !matches!(variable.at(2 + length as isize), "." | "[]")
    {
        warn(variable, advice);
    }
}
