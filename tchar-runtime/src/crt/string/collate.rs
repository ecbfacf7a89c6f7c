//! The C runtime's `_tcscoll` family.

use crate::crt::string::{
    compare, compare_ignoring_ascii_case, compare_ignoring_case, units_in_chars,
};
use crate::encoding::collation::{Cases, order};
use crate::encoding::{ByWidth, Charset, Layout, Locale, Mbcs, Unit, Wide};
use crate::kernel;
use crate::text::{Source, Text, UnitStr};

entry_points! {
    /// Orders two texts by the locale: by their units in the "C" locale, and as a dictionary does
    /// (`a` before `B`) in a named one. As in C, the multibyte form orders the text of a double-byte
    /// page by that page's language, whatever the locale. Where a language decides, malformed narrow
    /// text gives [`_NLSCMPERROR`](crate::_NLSCMPERROR).
    ///
    /// # Panics
    ///
    /// In a named locale off Windows, if the `collation` feature is missing. That holds for the
    /// whole family. In the "C" locale such a build orders double-byte text as `_mbscmp` does.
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
        collate::<Chars>(Locale::current(), left.source(), right.source(), usize::MAX, Cases::Distinct)
    }

    /// As `_tcscoll`, in `locale`.
    #[must_use]
    #[track_caller]
    pub fn _strcoll_l | _mbscoll_l | _wcscoll_l (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), locale: Locale
    ) -> i32 {
        collate::<Chars>(locale, left.source(), right.source(), usize::MAX, Cases::Distinct)
    }

    /// As `_tcscoll`, but case is ignored.
    #[must_use]
    #[track_caller]
    pub fn _stricoll | _mbsicoll | _wcsicoll (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized)
    ) -> i32 {
        collate::<Chars>(Locale::current(), left.source(), right.source(), usize::MAX, Cases::Equal)
    }

    /// As `_tcsicoll`, in `locale`.
    #[must_use]
    #[track_caller]
    pub fn _stricoll_l | _mbsicoll_l | _wcsicoll_l (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), locale: Locale
    ) -> i32 {
        collate::<Chars>(locale, left.source(), right.source(), usize::MAX, Cases::Equal)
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
    /// In a named locale off Windows, if the `collation` feature is missing.
    #[doc(alias = "Collate")]
    #[must_use]
    #[track_caller]
    pub fn collate(&self, other: &(impl Text<U> + ?Sized)) -> i32 {
        collate_either_width(self.as_slice(), other.source().text(), Cases::Distinct)
    }

    /// As [`collate`](Self::collate), but case is ignored.
    #[doc(alias = "CollateNoCase")]
    #[must_use]
    #[track_caller]
    pub fn collate_no_case(&self, other: &(impl Text<U> + ?Sized)) -> i32 {
        collate_either_width(self.as_slice(), other.source().text(), Cases::Equal)
    }
}

#[track_caller]
fn collate_either_width<U: Unit>(left: &[U], right: &[U], cases: Cases) -> i32 {
    let locale = Locale::current();
    let all = usize::MAX;
    match (U::by_width(left), U::by_width(right)) {
        (ByWidth::Narrow(left), ByWidth::Narrow(right)) => {
            collate::<Mbcs>(locale, Source::measured(left), Source::measured(right), all, cases)
        }
        (ByWidth::Wide(left), ByWidth::Wide(right)) => {
            collate::<Wide>(locale, Source::measured(left), Source::measured(right), all, cases)
        }
        _ => unreachable!("both are made of `U`"),
    }
}

#[track_caller]
fn collate_characters(
    locale: Locale,
    left: Source<u8>,
    right: Source<u8>,
    count: usize,
    cases: Cases,
) -> i32 {
    let [left, right] =
        [left, right].map(|text| text.limit(units_in_chars(Mbcs::of(locale), text, count)));
    collate::<Mbcs>(locale, left, right, usize::MAX, cases)
}

#[track_caller]
fn collate<C: Charset>(
    locale: Locale,
    left: Source<C::Unit>,
    right: Source<C::Unit>,
    count: usize,
    cases: Cases,
) -> i32 {
    let (tag, page) = match C::of(locale).layout() {
        // A program that has named no locale must not stop for want of a collator.
        Layout::DoubleByte(_) if !order::HAS_COLLATOR && locale.collation_tag().is_none() => {
            return by_codes::<C>(locale, left.limit(count), right.limit(count), cases);
        }
        Layout::DoubleByte(_) => (language_of(locale.code_page().number()), locale.code_page()),
        _ => (locale.collation_tag(), locale.conversion_page()),
    };
    match tag {
        Some(tag) => {
            order::by_symbols(tag, page, left.limit(count).text(), right.limit(count).text(), cases)
        }
        None => by_units(left, right, count, cases),
    }
}

/// The order of `_mbscmp` or `_mbsicmp`.
fn by_codes<C: Charset>(
    locale: Locale,
    left: Source<C::Unit>,
    right: Source<C::Unit>,
    cases: Cases,
) -> i32 {
    match cases {
        Cases::Distinct => compare(C::of(locale), left, right) as i32,
        Cases::Equal => compare_ignoring_case::<C>(locale, left, right) as i32,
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

/// Orders at most `count` units by value, folding only ASCII's case.
pub(crate) fn by_units<U: Unit>(
    left: Source<U>,
    right: Source<U>,
    count: usize,
    cases: Cases,
) -> i32 {
    let left = left.limit(count);
    let right = right.limit(count);
    match cases {
        Cases::Distinct => kernel::compare(left.units(), right.units()) as i32,
        Cases::Equal => compare_ignoring_ascii_case(left, right) as i32,
    }
}
