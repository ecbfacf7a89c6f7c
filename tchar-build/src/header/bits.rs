//! Keeps a header that is true only of 32 bits, or only of 64, from C that is compiled for the other.
//!
//! The assertions of layouts cannot: they take the same definitions for both.

use std::env;

use super::declarations::Declarations;
use super::items::Crate;
use super::{Header, exports};

/// An assertion of the size of a pointer, if a `cfg` makes the declarations depend on that.
pub fn assertion(header: &Header, declarations: &Declarations) -> Option<String> {
    let own_bits = env::var("CARGO_CFG_TARGET_POINTER_WIDTH").ok()?;
    let own_arch = env::var("CARGO_CFG_TARGET_ARCH").ok()?;
    if !declarations.source.conditions.was_asked_for_bits.get() {
        return None;
    }
    let (bits, arch) = if own_bits == "64" { ("32", "x86") } else { ("64", "x86_64") };
    let mut conditions = header.conditions();
    conditions.given.extend([
        (format!("target_pointer_width=\"{own_bits}\""), false),
        (format!("target_arch=\"{own_arch}\""), false),
        (format!("target_pointer_width=\"{bits}\""), true),
        (format!("target_arch=\"{arch}\""), true),
    ]);
    let is_alike = || {
        let source = Crate::read(&header.root, conditions).ok()?;
        let mut exports = exports::find(&source, &header.declared_elsewhere).ok()?;
        exports.retain(|it| declarations.exports.iter().any(|own| own.symbol == it.symbol));
        let other = Declarations::of(&source, declarations.originals, &exports).ok()?;
        Some(
            other.definitions == declarations.definitions
                && other.functions == declarations.functions,
        )
    };
    (is_alike() != Some(true)).then(|| {
        format!("\ntypedef char this_header_is_for_{own_bits}_bits[sizeof(void *) * 8 == {own_bits} ? 1 : -1];\n")
    })
}
