//! The casts that make a literal a string. They are checked, so expansions need no `unsafe`.

use core::ffi::CStr;

use super::{TStrA, TStrW};

/// A narrow literal.
#[inline]
pub const fn narrow_literal(text: &CStr) -> &TStrA {
    // SAFETY: a `CStr` ends with its only NUL.
    unsafe { TStrA::from_terminated(text.to_bytes_with_nul()) }
}

/// A wide literal, whose `units` end with their only NUL.
pub const fn wide_literal(units: &[u16]) -> &TStrW {
    let mut rest = units;
    // Eight units at a time: the compiler limits the turns of a `const` loop, and an included file
    // can be large.
    while let [(1..), (1..), (1..), (1..), (1..), (1..), (1..), (1..), tail @ ..] = rest {
        rest = tail;
    }
    while let [(1..), tail @ ..] = rest {
        rest = tail;
    }
    assert!(matches!(rest, [0]), "a literal ends with its only NUL");
    // SAFETY: the loops passed only units that are not NUL, and one NUL is all that is left.
    unsafe { TStrW::from_terminated(units) }
}
