//! Which classes a character is in, for each family of routines.
//!
//! A class is a set of Windows' `C1_` bits, and a character is in it if it has one of them. ASCII has
//! its bits in one table for every family and locale. Beyond that each family has a [`Classifier`]:
//! `isalpha` asks the page of `LC_CTYPE`, `_ismbcalpha` the active page, and `iswalpha` Unicode.

use crate::encoding::properties::{self, flags::*};
use crate::encoding::{
    CharValue, Charset, CodePage, Encoded, Layout, Locale, Mbcs, Sbcs, Unit, Wide,
};
use crate::text::Character;

/// A row for each page: its number in two bytes, then the `C1_` bits of each byte from 0x80.
/// `C1_ALPHA` does not fit a byte, so it is stored as `C1_XDIGIT`, which no such byte has.
static BYTE_CLASSES: &[u8] = include_bytes!("generated/byte_classes.bin");

/// A class of `<ctype.h>`, as the `C1_` bits of which a member has at least one.
pub(super) type Class = u16;

pub(super) const ALPHA: Class = C1_ALPHA | C1_UPPER | C1_LOWER;
pub(super) const ALNUM: Class = ALPHA | C1_DIGIT;
pub(super) const GRAPH: Class = ALNUM | C1_PUNCT;
pub(super) const PRINT: Class = GRAPH | C1_BLANK;

const TAB: u32 = 9;

/// How a family of routines classifies characters.
pub(super) trait Classifier: Charset {
    /// The page in which this family's codes are spelt, or `None` if they are Unicode's.
    fn page(locale: Locale) -> Option<CodePage>;

    /// Whether the character with this [`code`](Self::code) is in `class`.
    fn has(code: u32, class: Class, locale: Locale) -> bool;

    /// The code of a character argument, or `None` if the page lacks it.
    #[inline]
    fn code(character: impl Character, locale: Locale) -> Option<u32> {
        if let CharValue::Scalar(scalar @ '\u{80}'..) = character.char_value()
            && let Some(page) = Self::page(locale)
        {
            return Some(page.encode(scalar)?.code());
        }
        Some(character.char_value().number())
    }
}

/// Whether `character` is in `class` under the locale in force.
#[inline]
pub(super) fn is<C: Classifier>(character: impl Character, class: Class) -> bool {
    let value = character.char_value().number();
    match value {
        TAB if class == C1_BLANK => true,
        // Whether a tab prints depends on the locale; nothing else in ASCII does.
        ..0x80 if value != TAB || class != PRINT => ASCII_CLASSES[value as usize] & class != 0,
        _ => is_in_locale::<C>(character, class),
    }
}

#[inline(never)]
fn is_in_locale<C: Classifier>(character: impl Character, class: Class) -> bool {
    let locale = Locale::current();
    C::code(character, locale).is_some_and(|code| C::has(code, class, locale))
}

/// `isspace` for a byte and `iswspace` for a wide unit.
#[inline]
pub(crate) fn is_space<U: Unit>(unit: U, locale: Locale) -> bool {
    match unit.into() {
        code @ ..0x80 => matches!(code, 9..=13 | 32),
        code if U::WIDE => properties::class(code as u16) & C1_SPACE != 0,
        code => byte_class(code as u8, locale) & C1_SPACE != 0,
    }
}

impl Classifier for Sbcs {
    #[inline]
    fn page(locale: Locale) -> Option<CodePage> {
        Some(locale.conversion_page())
    }

    #[inline]
    fn has(code: u32, class: Class, locale: Locale) -> bool {
        match u8::try_from(code) {
            Ok(byte) => byte_class(byte, locale) & class != 0,
            Err(_) => {
                locale.ctype_page().is_some_and(|page| multibyte_class(page, code) & class != 0)
            }
        }
    }
}

impl Classifier for Mbcs {
    #[inline]
    fn page(locale: Locale) -> Option<CodePage> {
        Some(locale.code_page())
    }

    fn has(code: u32, class: Class, locale: Locale) -> bool {
        match (u8::try_from(code), class) {
            (_, C1_CNTRL | C1_XDIGIT) => Sbcs::has(code, class, locale),
            (Ok(byte), C1_UPPER | C1_LOWER) => {
                class_in_page(byte, locale.multibyte_case_page()) & class != 0
            }
            (Ok(byte), _) => (byte_class(byte, locale) | kana_class(byte, locale)) & class != 0,
            (Err(_), PRINT) => {
                multibyte_class(locale.code_page(), code) & (C1_DEFINED | C1_CNTRL) == C1_DEFINED
            }
            (Err(_), _) => multibyte_class(locale.code_page(), code) & class != 0,
        }
    }
}

impl Classifier for Wide {
    #[inline]
    fn page(_: Locale) -> Option<CodePage> {
        None
    }

    #[inline]
    fn has(code: u32, class: Class, _: Locale) -> bool {
        // C has a table of its own for Latin-1, in which only the space is a blank.
        let class = if matches!(code, TAB | 0xa0) { class & !C1_BLANK } else { class };
        unicode_class(code) & class != 0
    }
}

/// [`ascii_class`] as a table.
const ASCII_CLASSES: &[u16; 128] = &{
    let mut classes = [0; 128];
    let mut byte = 0;
    while byte < classes.len() {
        classes[byte] = ascii_class(byte as u8);
        byte += 1;
    }
    classes
};

/// The bits of a byte in the "C" locale.
#[inline]
const fn ascii_class(byte: u8) -> u16 {
    match byte {
        b'0'..=b'9' => C1_DIGIT | C1_XDIGIT,
        b'A'..=b'F' => C1_UPPER | C1_XDIGIT,
        b'G'..=b'Z' => C1_UPPER,
        b'a'..=b'f' => C1_LOWER | C1_XDIGIT,
        b'g'..=b'z' => C1_LOWER,
        b' ' => C1_SPACE | C1_BLANK,
        b'\t'..=b'\r' => C1_SPACE | C1_CNTRL,
        ..b' ' | 0x7f => C1_CNTRL,
        0x80.. => 0,
        _ => C1_PUNCT,
    }
}

/// The bits of a byte under `LC_CTYPE`.
fn byte_class(byte: u8, locale: Locale) -> u16 {
    let blank = if byte == b'\t' && !locale.is_c() { C1_BLANK } else { 0 };
    class_in_page(byte, locale.ctype_page()) | blank
}

/// The bits of a byte in `page`, or without one in the "C" locale.
fn class_in_page(byte: u8, page: Option<CodePage>) -> u16 {
    let Some(page) = page.filter(|_| !byte.is_ascii()) else { return ascii_class(byte) };
    if !page.is_built_in() {
        return page.decode_in_system(&[byte]).map_or(0, |scalar| unicode_class(scalar.into()));
    }
    let mut rows = BYTE_CLASSES.as_chunks::<130>().0.iter();
    let row = rows.find(|row| row.starts_with(&(page.number() as u16).to_le_bytes()));
    let bits = row.map_or(0, |row| u16::from(row[2 + usize::from(byte - 0x80)]));
    if bits & C1_XDIGIT == 0 { bits } else { bits & !C1_XDIGIT | C1_ALPHA }
}

/// The bits that page 932 gives its half-width katakana in any locale. C does count their
/// punctuation as blank.
pub(super) fn kana_class(byte: u8, locale: Locale) -> u16 {
    match (locale.code_page().number(), byte) {
        (932, 0xa1..=0xa5) => C1_PUNCT | C1_BLANK,
        (932, 0xa6..=0xdf) => C1_ALPHA,
        _ => 0,
    }
}

fn multibyte_class(page: CodePage, code: u32) -> u16 {
    character_of(page, code).map_or(0, |scalar| unicode_class(scalar.into()))
}

/// The character of `page` that has this code, if it is exactly one.
pub(super) fn character_of(page: CodePage, code: u32) -> Option<char> {
    let bytes = Encoded::from_code(code);
    is_one_step(page.layout(), bytes.as_slice()).then(|| page.decode(bytes.as_slice()))?
}

/// Whether `bytes` are exactly one character to a routine that steps through text.
pub(super) fn is_one_step(layout: Layout, bytes: &[u8]) -> bool {
    layout.char_len(bytes) == bytes.len()
}

fn unicode_class(code: u32) -> u16 {
    if let Ok(unit) = u16::try_from(code) {
        return properties::class(unit);
    }
    // Windows classifies only single units, so a character beyond them follows Unicode.
    match char::from_u32(code) {
        Some(scalar) if scalar.is_uppercase() => C1_DEFINED | C1_ALPHA | C1_UPPER,
        Some(scalar) if scalar.is_lowercase() => C1_DEFINED | C1_ALPHA | C1_LOWER,
        Some(scalar) if scalar.is_alphabetic() => C1_DEFINED | C1_ALPHA,
        Some(_) => C1_DEFINED,
        None => 0,
    }
}
