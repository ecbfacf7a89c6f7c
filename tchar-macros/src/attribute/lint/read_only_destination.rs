//! `_tcsupr(s)` and `_tcscpy(&mut string, s)`, where the destination is text and not a buffer.
//!
//! In C both are pointers to units. Here only a buffer can be written to, and the compiler's error
//! does not say how to get one.

use super::{Cursor, Kind, Role, Variables, advice, warn};
use crate::attribute::tokens::up_to;
use crate::call::writes;
use crate::mapping::Row;

pub fn check(call: Cursor, row: &Row, variables: &Variables) {
    if !writes(row) {
        return;
    }
    let destination = up_to(&call.token.inside, &[","]);
    let advice = match variables.kind_of(destination) {
        Kind::Owned => advice::LEND_STRING,
        // A literal has an error of its own.
        Kind::Borrowed if !destination.iter().any(|token| matches!(token.role, Role::Text)) => {
            advice::READ_ONLY
        }
        Kind::PlaceMut => "for the buffer from a `TextPtr` on write `&mut p[..]`",
        Kind::UnitRef => "for C's `&buffer[n]` write `&mut buffer[n..]`",
        Kind::Found => advice::INDEX,
        _ => return,
    };
    warn(call, advice);
}
