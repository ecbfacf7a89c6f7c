//! Encoding text at compile time.
//!
//! A macro can read a literal, and calls [`Encoding::encode`] for each of its characters. It cannot read
//! a constant, as in `text!(NAME)`, so it expands to calls that the compiler evaluates: [`Encoding::size`]
//! for the length of an array, and [`Encoding::wide`] or [`Encoding::narrow`] to fill it. That is why
//! everything here is a `const fn`, with loops in the place of iterators.

use crate::Encoded;
use crate::pages;

pub const NUL_IN_TEXT: &str =
    "a NUL would end this string early; for text that holds NULs, write `text_buf!`";

pub const PAGE_NOT_DECLARED: &str = "narrow text that is not ASCII needs a code page on Windows, \
    where `A` functions would misread UTF-8. In a program, declare one with a feature of tchar's such \
    as `cp932`, or with TCHAR_CODEPAGE. In a library, write `text!(\"..\", cp = active)`, which cannot \
    be a constant. `cp = 932` names the page of one literal";

pub const HOW_TO_WRITE_IT: &str = "; declare a page that has it, name one with `cp =`, or make this \
    text wide";

/// What a literal is encoded in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Wide,
    Page(u32),
    /// UTF-8, for want of a declared page.
    Undeclared,
}

impl Encoding {
    /// The units of `character`, bytes being widened, or `None` if the page lacks it.
    pub const fn encode(self, character: char) -> Option<Encoded<u16>> {
        let page = match self {
            Self::Wide => return Some(Encoded::new(character.encode_utf16(&mut [0; 2]))),
            Self::Page(number) => pages::built_in(number).expect("the macro checked the page"),
            Self::Undeclared => pages::UTF8,
        };
        let Some(encoded) = pages::encode(page, character) else { return None };
        let bytes = encoded.as_slice();
        let mut units = [0; 4];
        let mut len = 0;
        while len < bytes.len() {
            units[len] = bytes[len] as u16;
            len += 1;
        }
        Some(Encoded::new(units.split_at(len).0))
    }

    /// The units that `text` and a terminator take. It panics, and so fails the build, on text
    /// that a literal could not hold.
    #[track_caller]
    pub const fn size(self, text: &str, nuls_allowed: bool) -> usize {
        let mut rest = text;
        let mut size = 1;
        loop {
            let (ascii, others) = split_ascii(rest);
            size += ascii.len();
            let Some((character, shown, tail)) = first_character(others) else { return size };
            if character == '\0' && !nuls_allowed {
                panic!("{}", NUL_IN_TEXT);
            }
            if cfg!(windows) && matches!(self, Self::Undeclared) && !character.is_ascii() {
                panic!("{}", PAGE_NOT_DECLARED);
            }
            match self.encode(character) {
                Some(encoded) => size += encoded.as_slice().len(),
                None => fail(&["the code page has no '", shown, "'", HOW_TO_WRITE_IT]),
            }
            rest = tail;
        }
    }

    /// The units of `text` and a terminator. `N` is its [`size`](Self::size).
    pub const fn wide<const N: usize>(self, mut text: &str) -> [u16; N] {
        let mut units = [0; N];
        let mut free = units.as_mut_slice();
        loop {
            let (mut ascii, others) = split_ascii(text);
            while let [byte, bytes @ ..] = ascii {
                let [unit, rest @ ..] = free else { panic!("`size` counted the text") };
                *unit = *byte as u16;
                ascii = bytes;
                free = rest;
            }
            let Some((character, _, tail)) = first_character(others) else { return units };
            let encoded = self.encode(character).expect("`size` checked the text");
            let (place, rest) = free.split_at_mut(encoded.as_slice().len());
            place.copy_from_slice(encoded.as_slice());
            free = rest;
            text = tail;
        }
    }

    /// As [`wide`](Self::wide), for an encoding whose units are bytes.
    pub const fn narrow<const N: usize>(self, text: &str) -> [u8; N] {
        let widened = self.wide::<N>(text);
        let mut bytes = [0; N];
        let mut index = 0;
        while index < N {
            bytes[index] = widened[index] as u8;
            index += 1;
        }
        bytes
    }
}

/// The ASCII at the start, up to a NUL, and the rest. Every page keeps it as it is, and taking it
/// without a call for each character keeps long text within the compiler's limit on steps.
const fn split_ascii(text: &str) -> (&[u8], &str) {
    let mut rest = text.as_bytes();
    while let [1..0x80, tail @ ..] = rest {
        rest = tail;
    }
    let (ascii, others) = text.split_at(text.len() - rest.len());
    (ascii.as_bytes(), others)
}

/// The first character, as a `char` and as text, and the rest. `str::chars` is not `const`.
const fn first_character(text: &str) -> Option<(char, &str, &str)> {
    let Some(&lead) = text.as_bytes().first() else { return None };
    let (first, rest) = text.split_at(if lead < 0x80 { 1 } else { lead.leading_ones() as usize });
    let mut code = (lead & (0x7f >> lead.leading_ones())) as u32;
    let mut index = 1;
    while index < first.len() {
        code = code << 6 | (first.as_bytes()[index] & 0x3f) as u32;
        index += 1;
    }
    Some((char::from_u32(code).expect("a `str` is UTF-8"), first, rest))
}

/// Panics with the parts joined, as a `const` panic cannot format.
#[track_caller]
const fn fail(mut parts: &[&str]) -> ! {
    let mut message = [0; 256];
    let mut len = 0;
    while let [part, rest @ ..] = parts {
        message.split_at_mut(len).1.split_at_mut(part.len()).0.copy_from_slice(part.as_bytes());
        len += part.len();
        parts = rest;
    }
    match str::from_utf8(message.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}
