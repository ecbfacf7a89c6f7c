//! How each family of routines maps case. A code is a unit, or a character's bytes with the lead
//! high.

use super::Locale;
use super::case_tables::{Case, page_case, scalar_case, simple_case};
use crate::encoding::{CodePage, Layout, Unit, first_scalar, packed};

pub(crate) trait CaseRules<U: Unit>: Copy {
    /// Whether [`fold`](Self::fold) changes nothing but A to Z.
    fn is_ascii_only(self) -> bool;

    /// `_totupper` and `_totlower`.
    fn map(self, code: u32, case: Case) -> u32;

    /// What `_tcsicmp` compares in place of `code`, or `_tcsnicmp` if the comparison `is_counted`.
    #[inline]
    fn fold(self, code: u32, _is_counted: bool) -> u32 {
        self.map(code, Case::Lower)
    }

    /// `_tcsupr` and `_tcslwr` on all of `text`. A malformed character stays as it is.
    fn map_text(self, text: &mut [U], case: Case);
}

/// `str*`: the letters of a page, which for those routines is `LC_CTYPE`'s, or ASCII.
#[derive(Clone, Copy)]
pub(crate) struct ByteCase(pub(in crate::encoding) Option<CodePage>);

/// `_mbs*`: the letters of the active page, even in the "C" locale.
#[derive(Clone, Copy)]
pub(crate) struct MultibyteCase(Locale);

/// `wcs*`: Unicode's letters, or ASCII in the "C" locale.
#[derive(Clone, Copy)]
pub(crate) struct WideCase(Option<CodePage>);

impl ByteCase {
    #[inline]
    pub(crate) fn of(locale: Locale) -> Self {
        Self(locale.ctype_page())
    }
}

impl CaseRules<u8> for ByteCase {
    #[inline]
    fn is_ascii_only(self) -> bool {
        self.0.is_none_or(|page| page.layout() != Layout::SingleByte)
    }

    #[inline]
    fn map(self, code: u32, case: Case) -> u32 {
        self.0.map_or_else(|| case.map_ascii(code), |page| page_case(page, code, case))
    }

    fn map_text(self, text: &mut [u8], case: Case) {
        map_around_ascii(text, case, |rest| {
            let Some(page) = self.0 else { return 1 };
            let len = page.layout().char_len(rest);
            let mapped = page_case(page, packed(&rest[..len]), case).to_be_bytes();
            rest.iter_mut().zip(&mapped[4 - len..]).for_each(|(byte, mapped)| *byte = *mapped);
            len
        });
    }
}

impl MultibyteCase {
    #[inline]
    pub(crate) fn of(locale: Locale) -> Self {
        Self(locale)
    }

    /// UTF-8 follows the wide routines, whose "C" locale knows only ASCII.
    #[inline]
    fn letters(self) -> ByteCase {
        let page = self.0.multibyte_case_page();
        ByteCase(page.filter(|&page| page != CodePage::UTF8 || !self.0.is_c()))
    }
}

impl CaseRules<u8> for MultibyteCase {
    #[inline]
    fn is_ascii_only(self) -> bool {
        match self.0.layout() {
            Layout::SingleByte => ByteCase::of(self.0).is_ascii_only(),
            Layout::DoubleByte(_) => false,
            Layout::Utf8 => self.0.is_c(),
        }
    }

    #[inline]
    fn map(self, code: u32, case: Case) -> u32 {
        self.letters().map(code, case)
    }

    /// Of the double-byte letters, C's counted comparisons fold only the full-width A to Z.
    #[inline]
    fn fold(self, code: u32, is_counted: bool) -> u32 {
        let is_full_width_capital = matches!(
            (self.0.code_page().number(), code),
            (932, 0x8260..=0x8279) | (936 | 949, 0xa3c1..=0xa3da) | (950, 0xa2cf..=0xa2e8)
        );
        let (letters, case) = match (self.0.layout(), code) {
            (Layout::SingleByte, _) => (ByteCase::of(self.0), Case::Lower),
            (Layout::DoubleByte(_), 0x100..) if !is_counted => (self.letters(), Case::Upper),
            (Layout::DoubleByte(_), 0x100..) if !is_full_width_capital => return code,
            _ => (self.letters(), Case::Lower),
        };
        letters.map(code, case)
    }

    fn map_text(self, text: &mut [u8], case: Case) {
        self.letters().map_text(text, case);
    }
}

impl WideCase {
    /// Unicode's letters, whatever the locale.
    pub(crate) const UNICODE: Self = Self(Some(CodePage::UTF8));

    #[inline]
    pub(crate) fn of(locale: Locale) -> Self {
        Self(locale.ctype_page())
    }
}

impl CaseRules<u16> for WideCase {
    #[inline]
    fn is_ascii_only(self) -> bool {
        self.0.is_none()
    }

    #[inline]
    fn map(self, code: u32, case: Case) -> u32 {
        match (self.0, code) {
            (None, _) | (_, ..0x80) => case.map_ascii(code),
            // C looks a Latin-1 letter up as if it were a byte of the locale's page.
            (Some(page), ..=0xff) if page != CodePage::UTF8 => {
                if is_latin1_source(code as u8, case) { page_case(page, code, case) } else { code }
            }
            (_, ..=0xffff) => simple_case(code as u16, case).into(),
            _ => code,
        }
    }

    fn map_text(self, text: &mut [u16], case: Case) {
        map_around_ascii(text, case, |rest| {
            let (first, len) = first_scalar(rest);
            if let Some(scalar) = first
                && self.0.is_some()
            {
                scalar_case(scalar, case).encode_utf16(rest);
            }
            len
        });
    }
}

/// Whether this non-ASCII Latin-1 character is a letter in the case opposite to `case`.
fn is_latin1_source(character: u8, case: Case) -> bool {
    match case {
        Case::Upper => matches!(character, 0xaa | 0xb5 | 0xba | 0xdf..=0xf6 | 0xf8..),
        Case::Lower => matches!(character, 0xc0..=0xd6 | 0xd8..=0xde),
    }
}

/// Changes the case of all of `text`. `map_other` changes a first character that is NUL or not
/// ASCII, and returns its length.
#[inline]
fn map_around_ascii<U: Unit>(
    mut text: &mut [U],
    case: Case,
    map_other: impl Fn(&mut [U]) -> usize,
) {
    while let Some(&first) = text.first() {
        let len = match first.into() {
            1..0x80 => case.map_leading_ascii(text),
            _ => map_other(text),
        };
        text = &mut text[len..];
    }
}
