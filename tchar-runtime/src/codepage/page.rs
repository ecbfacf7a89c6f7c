//! The handle to a code page.

use core::fmt;

use super::Layout;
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
        match number {
            874 | 932 | 936 | 949 | 950 | 1250..=1258 | 65001 => Some(Self(number as u16)),
            _ => None,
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
        if self.0 != 65001 && !character.is_ascii() {
            return None;
        }
        Some(Encoded::new(character.encode_utf8(&mut [0; 4]).as_bytes()))
    }

    /// The bytes of `character`, never a best fit.
    pub(crate) fn encode(self, character: char) -> Option<Encoded<u8>> {
        self.encode_built_in(character)
    }

    /// The character that `bytes`, one step of the page's [`Layout`], stand for.
    pub(crate) fn decode(self, bytes: &[u8]) -> Option<char> {
        str::from_utf8(bytes).ok()?.chars().next()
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
