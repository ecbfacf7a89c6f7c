//! Locale names as narrow or wide text, and back.
//!
//! A few names are not ASCII, such as `Norwegian Bokmål_Norway`. Converting them must not link the
//! tables of any page, and need not: such a name is either in page 1252, whose letters are Latin-1's
//! but for one apostrophe, or in UTF-8.

use alloc::string::String;
use alloc::vec::Vec;

use crate::encoding::{ByWidth, CodePage, Unit};

const WESTERN_PAGE: u32 = 1252;
/// As in `Côte d’Ivoire`.
const APOSTROPHE: (u8, char) = (0x92, '’');

fn western_byte(character: char) -> Option<u8> {
    if character == APOSTROPHE.1 { Some(APOSTROPHE.0) } else { character.try_into().ok() }
}

fn western_character(byte: u8) -> char {
    if byte == APOSTROPHE.0 { APOSTROPHE.1 } else { byte.into() }
}

fn is_western(name: &str, page: u32) -> bool {
    page == WESTERN_PAGE && name.chars().all(|character| western_byte(character).is_some())
}

/// Whether [`write`] can spell `name` in `page`.
pub(super) fn fits(name: &str, page: CodePage) -> bool {
    name.is_ascii() || page == CodePage::UTF8 || is_western(name, page.number())
}

/// `name` as text. `page` is that of `LC_CTYPE`, or `None` in the "C" locale. A narrow name that does
/// not [fit](fits) the page is written in UTF-8.
pub(super) fn write<U: Unit>(name: &str, page: Option<CodePage>) -> Vec<U> {
    if U::WIDE {
        name.encode_utf16().map(|unit| U::truncate(unit.into())).collect()
    } else if is_western(name, page.map_or(WESTERN_PAGE, CodePage::number)) {
        name.chars().filter_map(western_byte).map(U::from).collect()
    } else {
        name.bytes().map(U::from).collect()
    }
}

/// The inverse of [`write`]. A narrow name that is not UTF-8 is read in page 1252.
pub(super) fn read<U: Unit>(units: &[U]) -> Option<String> {
    match U::by_width(units) {
        ByWidth::Wide(wide) => String::from_utf16(wide).ok(),
        ByWidth::Narrow(bytes) => Some(match str::from_utf8(bytes) {
            Ok(name) => name.into(),
            Err(_) => bytes.iter().copied().map(western_character).collect(),
        }),
    }
}
