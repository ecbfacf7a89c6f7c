//! The handle to a code page.

use core::fmt;

use super::exact::Exact;
use super::{Layout, directory};
use crate::unit::Encoded;

/// A Windows code page that this build can convert.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CodePage(u16);

impl CodePage {
    /// Page 65001.
    pub const UTF8: Self = Self(65001);

    /// The page with this number.
    pub fn new(number: u32) -> Result<Self, UnknownCodePage> {
        Self::built_in(number).ok_or(UnknownCodePage(number))
    }

    /// The inverse of [`number`](Self::number), for a page that was checked before.
    #[inline]
    pub(crate) const fn from_checked(number: u16) -> Self {
        Self(number)
    }

    /// The page with this number, if tchar has its tables.
    pub(crate) const fn built_in(number: u32) -> Option<Self> {
        if number == Self::UTF8.number() || directory::exact(number).is_some() {
            Some(Self(number as u16))
        } else {
            None
        }
    }

    /// Windows' number for the page.
    pub const fn number(self) -> u32 {
        self.0 as u32
    }

    #[inline]
    pub(crate) const fn layout(self) -> Layout {
        Layout::of(self.0)
    }

    /// The bytes of `character` in a built-in page, never a best fit. Literals are encoded by this.
    pub(crate) const fn encode_built_in(self, character: char) -> Option<Encoded<u8>> {
        if self.0 == Self::UTF8.0 {
            return Some(Encoded::new(character.encode_utf8(&mut [0; 4]).as_bytes()));
        }
        let (Some(tables), ..=0xffff) = (Exact::of(self.number()), character as u32) else {
            return None;
        };
        match tables.encode(character as u16) {
            Some(code @ ..=0xff) => Some(Encoded::new(&[code as u8])),
            Some(code) => Some(Encoded::new(&code.to_be_bytes())),
            None => None,
        }
    }

    /// The bytes of `character`, never a best fit.
    pub(crate) fn encode(self, character: char) -> Option<Encoded<u8>> {
        self.encode_built_in(character)
    }

    /// The character that `bytes`, one step of the page's [`Layout`], stand for.
    pub(crate) fn decode(self, bytes: &[u8]) -> Option<char> {
        let unit = match (Exact::of(self.number()), bytes) {
            (Some(tables), &[byte]) => tables.decode_single(byte),
            (Some(tables), &[lead, trail]) => tables.decode_pair(lead, trail),
            (Some(_), _) => None,
            (None, _) => return str::from_utf8(bytes).ok()?.chars().next(),
        };
        char::from_u32(unit?.into())
    }
}

/// A number that is no code page that this build can convert.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownCodePage(u32);

impl fmt::Display for UnknownCodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "code page {} is not supported", self.0)
    }
}

impl core::error::Error for UnknownCodePage {}
