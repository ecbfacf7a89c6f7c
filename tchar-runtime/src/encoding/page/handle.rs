//! The handle to a code page.

use core::fmt;

use tchar_core::pages::{self, Layout, UnknownPage};

use crate::encoding::Encoded;
use crate::sys;

/// A Windows code page that this build can convert.
///
/// These are built in, and give Windows' answers on every platform:
///
/// | Kind | Pages |
/// |---|---|
/// | ANSI | 874, 932, 936, 949, 950, 1250 to 1258 |
/// | OEM | 437, 708, 720, 737, 775, 850, 852, 855, 857, 860 to 866, 869 |
/// | ISO 8859 | 28591 to 28601 and 28603 to 28605, for the parts 1 to 11 and 13 to 15 |
/// | Other | 10000 and 10007 (Mac Roman and Cyrillic), 20127 (ASCII), 20866 and 21866 (KOI8-R and U), 65001 (UTF-8) |
///
/// The `all-pages` feature adds 54936 (GB18030), 51932 and 20932 (EUC-JP) and 50220 (ISO-2022-JP).
/// They can be converted, but cannot be the active page. Setting `TCHAR_PAGES` at build time
/// leaves out the pages that it does not list.
///
/// On Windows the system converts every page but UTF-8, the declared one and those that `TCHAR_PAGES`
/// lists, so no other tables are linked. There a page may also be any other single-byte one that extends
/// ASCII, or a Johab, Macintosh or EUC double-byte one. `MultiByteToWideChar` and `WideCharToMultiByte`
/// take every page that the system has.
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
    pub const UTF8: Self = Self(pages::UTF8);

    /// The page with this number.
    ///
    /// # Errors
    ///
    /// If it is none of those above. `CP_ACP` and its kin are not pages' numbers.
    pub fn new(number: u32) -> Result<Self, UnknownCodePage> {
        #[cfg(feature = "all-pages")]
        if pages::is_whole_text_page(number) && pages::is_linked(number) {
            return Ok(Self(number as u16));
        }
        Self::for_locale(number)
    }

    /// As [`new`](Self::new), for a page whose characters the routines can step over.
    pub(crate) fn for_locale(number: u32) -> Result<Self, UnknownCodePage> {
        let page = match Self::named(number) {
            None if sys::HAS_NLS => Self::in_system(number),
            built_in => built_in.filter(|page| page.is_usable()),
        };
        page.ok_or(UnknownCodePage(UnknownPage(number)))
    }

    /// Page 20127.
    pub(crate) fn ascii() -> Self {
        Self::named(pages::ASCII.into()).expect("the page is built in")
    }

    /// The inverse of [`number`](Self::number), for a page that was checked before.
    #[inline]
    pub(crate) const fn from_checked(number: u16) -> Self {
        Self(number)
    }

    /// The page with this number, if tchar knows it. Its tables may have been left out.
    #[inline]
    pub(crate) const fn built_in(number: u32) -> Option<Self> {
        match pages::built_in(number) {
            Some(number) => Some(Self(number)),
            None => None,
        }
    }

    /// Whether this built-in page has its tables in the program, or in the system.
    #[inline]
    pub(crate) fn is_usable(self) -> bool {
        pages::is_linked(self.number()) || sys::has_page(self.number())
    }

    /// Whether this is a page of `all-pages`, whose characters its [`Layout`] does not describe.
    #[inline]
    pub(crate) const fn needs_whole_text(self) -> bool {
        // Windows' own 20932 is a double-byte page.
        cfg!(feature = "all-pages")
            && pages::is_whole_text_page(self.number())
            && matches!(self.layout(), Layout::SingleByte)
    }

    /// Whether what a byte means depends on the escape sequences before it.
    #[cfg(feature = "std")]
    pub(crate) const fn has_shift_states(self) -> bool {
        self.0 == 50220
    }

    /// The converter of a page that [needs one](Self::needs_whole_text).
    #[cfg(feature = "all-pages")]
    #[inline]
    pub(crate) fn whole_text_converter(self) -> Option<pages::WholeTextPage> {
        pages::WholeTextPage::linked(self.number()).filter(|_| self.needs_whole_text())
    }

    /// Whether tchar knows this page of a locale. Only Windows has others.
    #[inline]
    pub(crate) const fn is_built_in(self) -> bool {
        !sys::HAS_NLS || Self::built_in(self.number()).is_some()
    }

    /// Windows' number for the page.
    pub const fn number(self) -> u32 {
        self.0 as u32
    }

    #[inline]
    pub(crate) const fn layout(self) -> Layout {
        Layout::of(self.0)
    }

    /// The bytes of `character`, never a best fit.
    #[inline]
    pub(crate) fn encode(self, character: char) -> Option<Encoded<u8>> {
        match self {
            Self::UTF8 => Some(Encoded::new(character.encode_utf8(&mut [0; 4]).as_bytes())),
            _ => self.encode_by_tables(character),
        }
    }

    /// The character that `bytes`, one step of the page's [`Layout`], stand for.
    #[inline]
    pub(crate) fn decode(self, bytes: &[u8]) -> Option<char> {
        match self {
            Self::UTF8 => str::from_utf8(bytes).ok()?.chars().next(),
            _ => self.decode_by_tables(bytes),
        }
    }

    fn encode_by_tables(self, character: char) -> Option<Encoded<u8>> {
        #[cfg(feature = "all-pages")]
        if let Some(converter) = self.whole_text_converter() {
            return converter.encode_character(character);
        }
        match self.exact_tables() {
            None if sys::HAS_NLS => self.encode_in_system(character),
            tables => tables?.encode(character),
        }
    }

    fn decode_by_tables(self, bytes: &[u8]) -> Option<char> {
        match self.exact_tables() {
            None if sys::HAS_NLS => self.decode_in_system(bytes),
            tables => tables?.decode(bytes),
        }
    }
}

/// A number that is no code page that this build can use. Where a feature or a setting would let
/// the page in, the message names it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct UnknownCodePage(UnknownPage);

/// Has the message, since this is what `unwrap` shows.
impl fmt::Debug for UnknownCodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "UnknownCodePage({})", self.0)
    }
}

impl fmt::Display for UnknownCodePage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl core::error::Error for UnknownCodePage {}
