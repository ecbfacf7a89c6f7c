//! How a stream's bytes stand for text, and the small questions about bytes that reading and writing
//! both ask.

use std::io;

use super::error::misuse;
use crate::encoding::{CodePage, Layout, Locale, Unit};

/// Ctrl-Z, at which a file in text mode ends.
pub(crate) const END_OF_TEXT: u8 = 0x1a;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Encoding {
    /// The caller's units as they are, wide ones with the low byte first.
    Binary,
    /// Text that does not say what it is: UTF-8, or in one of the locale's pages.
    #[default]
    Plain,
    /// In a page that the program has stated, other than UTF-8.
    Page(CodePage),
    Utf8,
    Utf16Le,
    Utf16Be,
}

impl Encoding {
    pub(crate) const MARKED: [Self; 3] = [Self::Utf8, Self::Utf16Le, Self::Utf16Be];

    /// The byte-order mark, which is empty if there is none.
    pub(crate) const fn mark(self) -> &'static [u8] {
        match self {
            Self::Binary | Self::Plain | Self::Page(_) => b"",
            Self::Utf8 => b"\xef\xbb\xbf",
            Self::Utf16Le => b"\xff\xfe",
            Self::Utf16Be => b"\xfe\xff",
        }
    }

    #[inline]
    pub(crate) const fn is_utf16(self) -> bool {
        matches!(self, Self::Utf16Le | Self::Utf16Be)
    }

    /// Whether a unit of the stream is two bytes, for a routine whose text is made of `U`.
    #[inline]
    pub(crate) const fn has_wide_units<U: Unit>(self) -> bool {
        self.is_utf16() || U::WIDE && matches!(self, Self::Binary)
    }
}

/// Refuses a page that a program states for a stream, if its bytes depend on those before them.
pub(crate) fn require_stateless(page: CodePage) -> io::Result<()> {
    if page.has_shift_states() {
        return Err(misuse("a stream cannot follow this page's shifts: convert the text whole"));
    }
    Ok(())
}

/// The page of `text`, which a narrow routine writes. That is the [`narrow_page`], with one exception:
/// if that page is UTF-8 and the text is not, it is taken to be in the named locale's page, as the
/// output of `wcstombs` and `_tcsftime` is.
pub(crate) fn page_of_narrow(text: &[u8], locale: Locale) -> CodePage {
    let page = narrow_page(locale);
    let named = locale.conversion_page();
    let is_malformed = || str::from_utf8(text).is_err_and(|error| error.error_len().is_some());
    if page == CodePage::UTF8 && named != page && is_malformed() { named } else { page }
}

/// The page of narrow file names and of a stream's narrow text. As in C, it is the active page
/// unless `LC_CTYPE` is UTF-8.
#[inline]
pub(crate) fn narrow_page(locale: Locale) -> CodePage {
    locale.ctype_page().filter(|&page| page == CodePage::UTF8).unwrap_or(locale.code_page())
}

/// Whether `bytes` are the start of one character, and no more.
pub(crate) fn is_unfinished(layout: Layout, bytes: &[u8]) -> bool {
    match (layout, bytes) {
        (Layout::DoubleByte(page), &[lead]) => page.leads.contains(lead),
        (Layout::Utf8, _) if bytes.len() < 4 => str::from_utf8(bytes)
            .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none()),
        _ => false,
    }
}

/// The first character of `bytes`. A lead byte with no valid trail byte is a character by itself, so
/// that it cannot swallow a newline.
#[inline]
pub(crate) fn first_character(layout: Layout, bytes: &[u8]) -> &[u8] {
    match (layout, bytes) {
        (Layout::DoubleByte(page), &[_, trail, ..]) if !page.is_trail(trail) => &bytes[..1],
        _ => &bytes[..layout.char_len(bytes)],
    }
}

/// The length of the ASCII that `text` starts with.
#[inline]
pub(crate) fn ascii_len<U: Unit>(text: &[U]) -> usize {
    position(text, |unit| unit.into() >= 0x80)
}

/// The index of the first unit that is `wanted`, or the length. The kernels would stop at a NUL, which
/// a stream may hold.
#[inline]
pub(crate) fn position<U: Copy>(text: &[U], wanted: impl Fn(U) -> bool) -> usize {
    const BLOCK: usize = 32;
    // With no early exit, the compiler tests a block in a few vector instructions.
    let lacks = |block: &&[U; BLOCK]| !block.iter().fold(false, |any, &unit| any | wanted(unit));
    let skipped = text.as_chunks().0.iter().take_while(lacks).count() * BLOCK;
    // One more block, which overlaps the one before, covers the units that are left over.
    if text.len() - skipped < BLOCK && text.last_chunk().is_some_and(|last| lacks(&last)) {
        return text.len();
    }
    skipped + text[skipped..].iter().take_while(|&&unit| !wanted(unit)).count()
}
