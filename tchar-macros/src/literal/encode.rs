//! From characters to units.

use proc_macro2::TokenStream;
use syn::{Error, Lit, LitInt, Result};
use tchar_core::literal::{Encoding, HOW_TO_WRITE_IT, NUL_IN_TEXT};
use tchar_core::pages::{self, BUILT_IN_PAGES, DECLARED, Declared};

use super::escapes;
use super::parse::{Content, Written};
use crate::mode::Mode;
use crate::warning::warning;

/// What a literal in `mode` is encoded in. A page is checked also where it is not needed, so that
/// a mistake shows in every mode.
pub fn encoding(mode: Mode, page: Option<&LitInt>) -> Result<Encoding> {
    let declared = match DECLARED {
        Declared::Undeclared => None,
        Declared::Page(page) => Some(page),
        Declared::Invalid(text) => {
            let message = format!(
                "TCHAR_CODEPAGE is {text:?}, which is no known code page; set it to {BUILT_IN_PAGES}"
            );
            return Err(Error::new(proc_macro2::Span::call_site(), message));
        }
    };
    let named = page.map(|number| {
        let message = || format!("code page {number} is not known; write {BUILT_IN_PAGES}");
        (number.base10_parse().ok().and_then(pages::built_in))
            .ok_or_else(|| Error::new(number.span(), message()))
    });
    Ok(match named.transpose()?.or(declared) {
        _ if mode.is_wide() => Encoding::Wide,
        Some(page) => Encoding::Page(page.into()),
        None => Encoding::Undeclared,
    })
}

/// Encoded text. Bytes are widened.
pub struct Units {
    encoding: Encoding,
    pub units: Vec<u16>,
    /// Whether it is UTF-8 beyond ASCII only because no page was declared.
    pub assumes_utf8: bool,
    /// Statements that warn of escapes which C reads otherwise.
    pub warnings: TokenStream,
}

impl Units {
    pub fn new(encoding: Encoding) -> Self {
        Self { encoding, units: Vec::new(), assumes_utf8: false, warnings: TokenStream::new() }
    }

    /// Appends `text`, or gives the byte index of the character at fault and what is wrong.
    pub fn push(&mut self, text: &str) -> std::result::Result<(), (usize, String)> {
        // Every page keeps ASCII as it is.
        if text.is_ascii() {
            self.units.extend(text.bytes().map(u16::from));
            return Ok(());
        }
        self.assumes_utf8 |= self.encoding == Encoding::Undeclared;
        for (index, character) in text.char_indices() {
            match (self.encoding.encode(character), self.encoding) {
                (Some(encoded), _) => self.units.extend_from_slice(encoded.as_slice()),
                (None, encoding) => {
                    let page = if let Encoding::Page(number) = encoding { number } else { 65001 };
                    let code = u32::from(character);
                    let lacks = format!("code page {page} has no {character:?} (U+{code:04X})");
                    return Err((index, lacks + HOW_TO_WRITE_IT));
                }
            }
        }
        Ok(())
    }

    fn push_literal(&mut self, literal: &Lit) -> Result<()> {
        let (text, raw) = match literal {
            Lit::Str(text) => (text.value(), Vec::new()),
            Lit::Char(character) => (character.value().into(), Vec::new()),
            Lit::ByteStr(bytes) => (String::new(), bytes.value()),
            Lit::Byte(byte) => (String::new(), vec![byte.value()]),
            _ => return Ok(()),
        };
        self.units.extend(raw.into_iter().map(u16::from));
        self.push(&text).map_err(|(_, message)| Error::new(literal.span(), message))
    }
}

impl Written {
    /// The units of the literals in `mode`, without a terminator. A constant has none.
    pub fn encode(&self, mode: Mode, nuls_allowed: bool) -> Result<Units> {
        self.encode_in(encoding(mode, self.page.as_ref())?, nuls_allowed)
    }

    /// The units of a literal that takes its page at run time. When narrow they are UTF-8, which has every
    /// character.
    pub fn encode_late(&self, mode: Mode) -> Result<Units> {
        let utf8 = Encoding::Page(pages::UTF8.into());
        self.encode_in(if mode.is_wide() { Encoding::Wide } else { utf8 }, false)
    }

    fn encode_in(&self, encoding: Encoding, nuls_allowed: bool) -> Result<Units> {
        let mut encoded = Units::new(encoding);
        let literals = match &self.content {
            Content::Strings(literals) => &literals[..],
            Content::Character(literal) => std::slice::from_ref(literal),
            Content::Constants(_) => &[],
        };
        for literal in literals {
            let start = encoded.units.len();
            encoded.push_literal(literal)?;
            if !nuls_allowed && encoded.units[start..].contains(&0) {
                let advice = escapes::read_as_nul(literal);
                return Err(Error::new(literal.span(), advice.as_deref().unwrap_or(NUL_IN_TEXT)));
            }
            if let Some(advice) = escapes::misread(literal) {
                encoded.warnings.extend(warning(literal.span(), &advice));
            }
        }
        Ok(encoded)
    }
}
