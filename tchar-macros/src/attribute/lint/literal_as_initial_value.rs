//! C's `TCHAR name[8] = _T("abc");` and `LPCTSTR title = _T("abc");`.
//!
//! In C a literal is an array that decays to a pointer. Here it is a `&TStr`, which is neither, and
//! the compiler's error names only the two types.

use super::{Cursor, Kind, precede, string_length};
use crate::attribute::tokens::up_to;
use crate::warning::warning;

pub fn check(name: Cursor) {
    // The advice is for an array or a raw pointer, and would be wrong for a reference such as `&[TCHAR]`.
    if name.at(1) != ":" || name.at(2) == "&" || !(name.follows_let() || name.names_item()) {
        return;
    }
    let statement = up_to(&name.after[1..], &[";"]);
    let declared = up_to(statement, &["="]);
    let Some(value) = statement.get(declared.len() + 1..) else { return };
    let advice = match Kind::of_type(declared) {
        Kind::Buffer => {
            "a literal is no array; for `TCHAR name[N] = _T(\"..\")` write `text_buf!(\"..\", N)`"
        }
        Kind::Pointer => "a literal is no raw pointer; declare a `&TStr`, or add `.as_ptr()`",
        _ => return,
    };
    if string_length(value) == Some(value.len()) {
        precede(&value[0], value.len(), warning(value[0].span, advice));
    }
}
