//! What the test binaries share, as far as it has no width. `width.rs` has the rest.
#![allow(dead_code, unused_imports, reason = "not every binary needs all of it")]

mod desktop;
mod folder;
pub mod resources;
mod system;

pub use self::desktop::*;
pub use self::folder::*;
pub use self::system::*;

/// In page 932 the second byte of 表, ソ and 能 is a backslash.
pub const JAPANESE: &str = "表ソ日本能";
pub const WESTERN: &str = "Größe café";

/// Self-signed, with [`WESTERN`] for its organisation and then [`JAPANESE`] for its common name.
pub const CERTIFICATE: &[u8] = include_bytes!("certificate.der");

/// With a terminator.
pub fn utf16(text: &str) -> Vec<u16> {
    text.encode_utf16().chain([0]).collect()
}

/// Without a terminator.
pub fn utf16_bytes(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}
