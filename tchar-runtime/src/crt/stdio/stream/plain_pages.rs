//! The pages that text without a mark may be in, if it is not UTF-8.
//!
//! A program has two: `_tsetlocale` names one, and narrow routines write in the active one. They
//! are mostly the same. Where they differ, a file may come from either.

use super::guess::Guess;
use crate::encoding::{CodePage, Layout, Locale};

#[derive(Clone, Copy)]
pub(crate) struct PlainPages {
    pub(crate) first: CodePage,
    /// For text that is malformed in the first.
    pub(crate) second: CodePage,
}

impl PlainPages {
    pub(crate) const fn only(page: CodePage) -> Self {
        Self { first: page, second: page }
    }

    #[inline]
    pub(crate) fn of(locale: Locale) -> Self {
        let active = locale.code_page();
        let Some(named) = locale.ctype_page() else { return Self::only(active) };
        if named == CodePage::UTF8 || active == CodePage::UTF8 {
            return Self::only(named);
        }
        // Nearly any bytes are valid in a single-byte page, so the other would never be tried after it.
        let only_active_has_pairs =
            active.layout() != Layout::SingleByte && named.layout() == Layout::SingleByte;
        if locale.page_overrules_ctype() || only_active_has_pairs {
            Self { first: active, second: named }
        } else {
            Self { first: named, second: active }
        }
    }

    /// The page of text that has been judged.
    #[inline]
    pub(crate) fn chosen_by(self, guess: Guess) -> CodePage {
        match guess {
            Guess::Utf8 | Guess::ProbablyUtf8 => CodePage::UTF8,
            Guess::Page | Guess::ProbablyPage => self.first,
            Guess::SecondPage => self.second,
        }
    }
}
