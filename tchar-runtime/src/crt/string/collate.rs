//! The C runtime's `_tcscoll` family.
//!
//! All of them come down to [`collate`], which picks the language whose order applies. Without one, as
//! in the "C" locale, they order by code. The dictionary order itself is in `encoding::collation`.

use crate::crt::string::{
    compare, compare_ignoring_ascii_case, compare_ignoring_case, units_in_chars,
};
use crate::encoding::collation::{Cases, order};
use crate::encoding::{Charset, Layout, Locale, Mbcs, Unit};
use crate::kernel;
use crate::text::{Source, Text, UnitStr};

/// The count of a routine that has none.
const ALL: usize = usize::MAX;

entry_points! {
    /// Orders two texts by the locale: by their units in the "C" locale, and as a dictionary does
    /// (`a` before `B`) in a named one. As in C, the multibyte form orders the text of a double-byte
    /// page by that page's language, whatever the locale. Where a language decides, malformed narrow
    /// text gives [`_NLSCMPERROR`](crate::_NLSCMPERROR).
    ///
    /// # Panics
    ///
    /// In a named locale, if the build has no dictionary order: that needs `collation` off Windows,
    /// and `alloc` on Windows. That holds for the whole family. In the "C" locale such a build
    /// orders double-byte text as `_mbscmp` does.
    ///
    /// ```
    /// use tchar::unicode::*;
    ///
    /// assert!(_tcscoll(text!("a"), text!("B")) > 0);
    /// assert!(_tcsicoll(text!("a"), text!("B")) < 0);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn strcoll | _mbscoll | wcscoll (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized)
    ) -> i32 {
        collate::<Chars>(Locale::current(), left.source(), right.source(), ALL, Cases::Distinct)
    }

    /// As `_tcscoll`, in `locale`.
    #[must_use]
    #[track_caller]
    pub fn _strcoll_l | _mbscoll_l | _wcscoll_l (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), locale: Locale
    ) -> i32 {
        collate::<Chars>(locale, left.source(), right.source(), ALL, Cases::Distinct)
    }

    /// As `_tcscoll`, but case is ignored.
    #[must_use]
    #[track_caller]
    pub fn _stricoll | _mbsicoll | _wcsicoll (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized)
    ) -> i32 {
        collate::<Chars>(Locale::current(), left.source(), right.source(), ALL, Cases::Equal)
    }

    /// As `_tcsicoll`, in `locale`.
    #[must_use]
    #[track_caller]
    pub fn _stricoll_l | _mbsicoll_l | _wcsicoll_l (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), locale: Locale
    ) -> i32 {
        collate::<Chars>(locale, left.source(), right.source(), ALL, Cases::Equal)
    }

    /// As `_tcscoll` for at most `count` units of each text.
    #[must_use]
    #[track_caller]
    pub fn _strncoll | _mbsnbcoll | _wcsncoll (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize
    ) -> i32 {
        collate::<Chars>(Locale::current(), left.source(), right.source(), count, Cases::Distinct)
    }

    /// As `_tcsncoll`, in `locale`.
    #[must_use]
    #[track_caller]
    pub fn _strncoll_l | _mbsnbcoll_l | _wcsncoll_l (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize,
        locale: Locale
    ) -> i32 {
        collate::<Chars>(locale, left.source(), right.source(), count, Cases::Distinct)
    }

    /// As `_tcsicoll` for at most `count` units of each text.
    #[must_use]
    #[track_caller]
    pub fn _strnicoll | _mbsnbicoll | _wcsnicoll (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize
    ) -> i32 {
        collate::<Chars>(Locale::current(), left.source(), right.source(), count, Cases::Equal)
    }

    /// As `_tcsnicoll`, in `locale`.
    #[must_use]
    #[track_caller]
    pub fn _strnicoll_l | _mbsnbicoll_l | _wcsnicoll_l (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize,
        locale: Locale
    ) -> i32 {
        collate::<Chars>(locale, left.source(), right.source(), count, Cases::Equal)
    }
}

/// As [`_mbscoll`] for at most `count` characters of each text.
#[must_use]
#[track_caller]
pub fn _mbsncoll(
    left: &(impl Text<u8> + ?Sized),
    right: &(impl Text<u8> + ?Sized),
    count: usize,
) -> i32 {
    _mbsncoll_l(left, right, count, Locale::current())
}

/// As [`_mbsncoll`], in `locale`.
#[must_use]
#[track_caller]
pub fn _mbsncoll_l(
    left: &(impl Text<u8> + ?Sized),
    right: &(impl Text<u8> + ?Sized),
    count: usize,
    locale: Locale,
) -> i32 {
    collate_characters(locale, left.source(), right.source(), count, Cases::Distinct)
}

/// As [`_mbsicoll`] for at most `count` characters of each text.
#[must_use]
#[track_caller]
pub fn _mbsnicoll(
    left: &(impl Text<u8> + ?Sized),
    right: &(impl Text<u8> + ?Sized),
    count: usize,
) -> i32 {
    _mbsnicoll_l(left, right, count, Locale::current())
}

/// As [`_mbsnicoll`], in `locale`.
#[must_use]
#[track_caller]
pub fn _mbsnicoll_l(
    left: &(impl Text<u8> + ?Sized),
    right: &(impl Text<u8> + ?Sized),
    count: usize,
    locale: Locale,
) -> i32 {
    collate_characters(locale, left.source(), right.source(), count, Cases::Equal)
}

impl<U: Unit> UnitStr<U> {
    /// Orders two texts by the locale in force, as `_mbscoll` and `wcscoll` do.
    ///
    /// # Panics
    ///
    /// In a named locale, if the build has no dictionary order: that needs `collation` off Windows,
    /// and `alloc` on Windows.
    #[doc(alias = "Collate in CString")]
    #[must_use]
    #[track_caller]
    pub fn collate(&self, other: &(impl Text<U> + ?Sized)) -> i32 {
        collate::<U::Chars>(Locale::current(), self.source(), other.source(), ALL, Cases::Distinct)
    }

    /// As [`collate`](Self::collate), but case is ignored.
    #[doc(alias = "CollateNoCase in CString")]
    #[must_use]
    #[track_caller]
    pub fn collate_no_case(&self, other: &(impl Text<U> + ?Sized)) -> i32 {
        collate::<U::Chars>(Locale::current(), self.source(), other.source(), ALL, Cases::Equal)
    }
}

/// [`collate`] with a count of characters.
#[track_caller]
fn collate_characters(
    locale: Locale,
    left: Source<u8>,
    right: Source<u8>,
    count: usize,
    cases: Cases,
) -> i32 {
    let left = left.limit(units_in_chars(Mbcs::of(locale), left, count));
    let right = right.limit(units_in_chars(Mbcs::of(locale), right, count));
    collate::<Mbcs>(locale, left, right, ALL, cases)
}

/// Orders at most `count` units of each text.
#[track_caller]
fn collate<C: Charset>(
    locale: Locale,
    left: Source<C::Unit>,
    right: Source<C::Unit>,
    count: usize,
    cases: Cases,
) -> i32 {
    let left = left.limit(count);
    let right = right.limit(count);
    let (language, page) = match C::of(locale).layout() {
        // A program that has named no locale must not panic for want of a collator, so it gets the
        // order of `_mbscmp` or `_mbsicmp`.
        Layout::DoubleByte(_) if !order::HAS_COLLATOR && locale.collation_tag().is_none() => {
            return match cases {
                Cases::Distinct => compare(C::of(locale), left, right) as i32,
                Cases::Equal => compare_ignoring_case::<C>(locale, left, right) as i32,
            };
        }
        Layout::DoubleByte(_) => (language_of(locale.code_page().number()), locale.code_page()),
        _ => (locale.collation_tag(), locale.conversion_page()),
    };
    match language {
        Some(language) => order::by_symbols(language, page, left.text(), right.text(), cases),
        None => by_units(left, right, cases),
    }
}

fn language_of(double_byte_page: u32) -> Option<&'static str> {
    match double_byte_page {
        932 => Some("ja-JP"),
        936 => Some("zh-CN"),
        949 | 1361 => Some("ko-KR"),
        950 => Some("zh-TW"),
        _ => None,
    }
}

/// Orders two texts by their units. The only case that it knows is ASCII's.
pub(crate) fn by_units<U: Unit>(left: Source<U>, right: Source<U>, cases: Cases) -> i32 {
    match cases {
        Cases::Distinct => kernel::compare(left.units(), right.units()) as i32,
        Cases::Equal => compare_ignoring_ascii_case(left, right) as i32,
    }
}
