//! `_tcsupr(s)` and `_tcscpy(&mut string, s)`, where the destination is text and not a buffer.
//!
//! In C both are pointers to units. Here only a buffer can be written to, and the compiler's error
//! does not say how to get one.

use super::{Cursor, Kind, Variables, warn};
use crate::attribute::tokens::{texts, up_to};
use crate::call::writes;
use crate::mapping::Row;

const OWNED: &str =
    "a `TString` is written to through `&mut string.get_buffer(size)`, or by its own methods";

const BORROWED: &str =
    "a `&TStr` cannot be written to; take a `&mut [TCHAR]`, or copy the text into a buffer";

pub fn check(call: Cursor, row: &Row, variables: &Variables) {
    if !writes(row) {
        return;
    }
    match texts(up_to(&call.token.inside, &[","]))[..] {
        [name] | ["&", "mut", name] if variables.kind(name) == Some(Kind::Owned) => {
            warn(call, OWNED)
        }
        [name] if variables.kind(name) == Some(Kind::Borrowed) => warn(call, BORROWED),
        _ => {}
    }
}
