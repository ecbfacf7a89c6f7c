//! The handle to a locale.

use crate::codepage::{CodePage, Layout, UnknownCodePage};

/// A code page and case rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Locale {
    pub(super) page: CodePage,
}

impl Locale {
    /// The "C" locale with this page.
    pub fn for_code_page(number: u32) -> Result<Self, UnknownCodePage> {
        Ok(Self { page: CodePage::new(number)? })
    }

    /// The locale with this name.
    pub fn named(name: &str) -> Result<Self, UnknownCodePage> {
        Self::for_code_page(name.rsplit('.').next().and_then(|page| page.parse().ok()).unwrap_or(0))
    }

    /// The page in which narrow text is read.
    #[inline]
    pub const fn code_page(self) -> CodePage {
        self.page
    }

    #[inline]
    pub(crate) const fn layout(self) -> Layout {
        self.page.layout()
    }

    pub(crate) const fn is_c(self) -> bool {
        true
    }

    pub(crate) fn collation_tag(self) -> Option<&'static str> {
        None
    }

    pub(crate) const fn decimal_point(self) -> u8 {
        b'.'
    }

    pub(crate) const fn conversion_page(self) -> CodePage {
        self.page
    }
}
