//! Why a page cannot be used.

use core::fmt;

use super::{built_in, is_linked, is_whole_text_page};

/// A page that was refused. Its message says what would let it in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownPage(pub u32);

impl fmt::Display for UnknownPage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(page) = *self;
        let why = match is_whole_text_page(page) {
            false if built_in(page).is_none() => "is not supported",
            true if !cfg!(feature = "all-pages") => "needs tchar's `all-pages` feature",
            true if is_linked(page) => "can be converted, but cannot be a locale's page",
            _ => "was left out of this build; add it to TCHAR_PAGES",
        };
        write!(f, "code page {page} {why}")
    }
}
