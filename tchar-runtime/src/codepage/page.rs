//! The handle to a code page.

use core::fmt;

use super::exact::Exact;
use super::{Layout, directory};
use crate::kernel::transcode::Tables;
use crate::unit::Encoded;

/// A Windows code page that this build can convert.
///
/// These are built in, and give Windows' answers on every platform:
///
/// | Kind | Pages |
/// |---|---|
/// | ANSI | 874, 932, 936, 949, 950, 1250 to 1258 |
/// | OEM | 437, 708, 720, 737, 775, 850, 852, 855, 857, 860 to 866, 869 |
/// | Other | 20127 (ASCII), 28591 (Latin-1), 65001 (UTF-8) |
///
/// On Windows the system converts its other single-byte pages that extend ASCII, and its Johab,
/// Macintosh and EUC double-byte ones. `MultiByteToWideChar` and `WideCharToMultiByte` take every
/// page that the system has.
///
/// ```
/// use tchar::*;
///
/// assert_eq!(CodePage::new(65001), Ok(CodePage::UTF8));
/// assert_eq!(CodePage::new(933).unwrap_err().to_string(), "code page 933 is not supported");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CodePage(u16);

impl CodePage {
    /// Page 65001.
    pub const UTF8: Self = Self(65001);

    pub(crate) const ASCII: Self = Self(20127);

    /// The page with this number.
    ///
    /// # Errors
    ///
    /// If it is none of those above. `CP_ACP` and its kin are not pages' numbers.
    pub fn new(number: u32) -> Result<Self, UnknownCodePage> {
        let page = Self::built_in(number);
        #[cfg(windows)]
        let page = page.or_else(|| Self::in_system(number));
        page.ok_or(UnknownCodePage(number))
    }

    /// The inverse of [`number`](Self::number), for a page that was checked before.
    #[inline]
    pub(crate) const fn from_checked(number: u16) -> Self {
        Self(number)
    }

    /// The page with this number, if tchar has its tables.
    #[inline]
    pub(crate) const fn built_in(number: u32) -> Option<Self> {
        if number == Self::UTF8.number() || directory::position(number).is_some() {
            Some(Self(number as u16))
        } else {
            None
        }
    }

    #[cfg(windows)]
    pub(crate) const fn is_built_in(self) -> bool {
        Self::built_in(self.number()).is_some()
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
        match tables.code_of(character as u16) {
            Some(code @ ..=0xff) => Some(Encoded::new(&[code as u8])),
            Some(code) => Some(Encoded::new(&code.to_be_bytes())),
            None => None,
        }
    }

    /// The bytes of `character`, never a best fit.
    pub(crate) fn encode(self, character: char) -> Option<Encoded<u8>> {
        #[cfg(windows)]
        if !self.is_built_in() {
            return self.encode_in_system(character);
        }
        self.encode_built_in(character)
    }

    /// The character that `bytes`, one step of the page's [`Layout`], stand for.
    #[inline]
    pub(crate) fn decode(self, bytes: &[u8]) -> Option<char> {
        match self {
            Self::UTF8 => str::from_utf8(bytes).ok()?.chars().next(),
            _ => self.decode_by_tables(bytes),
        }
    }

    fn decode_by_tables(self, bytes: &[u8]) -> Option<char> {
        #[cfg(windows)]
        if !self.is_built_in() {
            return self.decode_in_system(bytes);
        }
        let tables = Exact::of(self.number())?;
        let unit = match *bytes {
            [byte] => tables.decode_single(byte),
            [lead, trail] => tables.decode_pair(lead, trail),
            _ => None,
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
