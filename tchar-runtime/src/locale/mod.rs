//! The page and the case rules in force.

use crate::codepage::CodePage;

/// A code page and case rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Locale {
    page: CodePage,
}

impl Locale {
    /// The locale in force on this thread.
    #[inline]
    pub fn current() -> Self {
        Self { page: CodePage::UTF8 }
    }

    /// The page in which narrow text is read.
    #[inline]
    pub const fn code_page(self) -> CodePage {
        self.page
    }
}
