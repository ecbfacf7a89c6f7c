//! The built-in code pages, by number: how bytes group into characters, and which characters they are.

mod declared;
mod decode;
#[rustfmt::skip]
#[path = "generated/directory.rs"]
mod directory;
mod exact;
pub mod inexact;
mod layout;
mod linked;
mod position;
mod table;
mod unknown;
#[cfg(feature = "all-pages")]
mod whole_text;

pub use declared::{BY_FEATURE, DECLARED, Declared};
pub use decode::{DecodeError, decode_text};
pub use directory::PAGES;
pub use exact::{DoubleByteTables, Exact, SingleByteTables};
pub use layout::{DoubleBytes, Layout};
pub use linked::{LINKS_DOUBLE_BYTES, LINKS_ONLY_SPARES, is_linked};
pub use position::position;
pub use unknown::UnknownPage;
#[cfg(feature = "all-pages")]
pub use whole_text::{LookAlikes, WholeTextPage};

use crate::Encoded;

pub const ASCII: u16 = 20127;
pub const UTF8: u16 = 65001;

/// The built-in pages in words, for messages.
pub const BUILT_IN_PAGES: &str = "874, 932, 936, 949, 950, 1250 to 1258, an OEM page such as 437, \
    an ISO 8859 page such as 28591, 10000, 10007, 20127, 20866, 21866 or 65001";

/// `number`, if it is UTF-8 or a page with tables, whether or not this build links them.
#[inline]
pub const fn built_in(number: u32) -> Option<u16> {
    if number == UTF8 as u32 || position(number).is_some() { Some(number as u16) } else { None }
}

/// The numbers of all built-in pages.
pub fn all_built_in() -> impl Iterator<Item = u16> {
    [UTF8].into_iter().chain(directory::NUMBERS)
}

/// The built-in page that a decimal number, `utf8` or `utf-8` stands for.
pub const fn built_in_named(name: &str) -> Option<u16> {
    match u32::from_str_radix(name, 10) {
        Ok(number) => built_in(number),
        Err(_) if name.eq_ignore_ascii_case("utf8") || name.eq_ignore_ascii_case("utf-8") => {
            Some(UTF8)
        }
        Err(_) => None,
    }
}

/// Whether this is a page of the `all-pages` feature. No [`Layout`] describes those, since they have
/// longer characters or shift states, so the string routines cannot step through them.
#[inline]
pub const fn is_whole_text_page(number: u32) -> bool {
    matches!(number, 20932 | 50220 | 51932 | 54936)
}

/// The bytes of `character` in a built-in page, never a best fit. This is for literals: a program
/// that called it at run time would link every page.
pub const fn encode(page: u16, character: char) -> Option<Encoded<u8>> {
    if page == UTF8 {
        return Some(Encoded::new(character.encode_utf8(&mut [0; 4]).as_bytes()));
    }
    let Some(tables) = Exact::at_compile_time(page as u32) else { return None };
    tables.encode(character)
}
