//! Ordering two texts, with or without regard to case.
//!
//! The work is done in steps, of which most calls need only the first:
//!
//! 1. Texts that differ mostly do so in their first units. That test is inlined into the caller.
//! 2. A vector kernel passes over what the texts share, and over ASCII that differs only in case.
//! 3. Only if they then part at something other than ASCII is the locale looked up, to find the whole
//!    characters there and to fold their case.

use core::cmp::Ordering;

use super::{first_char, units_in_chars};
use crate::crt::string::Count;
use crate::crt::string::lead_bytes::{is_double_byte, is_lone_lead};
use crate::encoding::{CaseRules, Charset, Layout, Locale, Mbcs, Unit};
use crate::kernel::{self, code_at};
use crate::text::{Source, Text};

entry_points! {
    /// Negative, zero or positive as `left` comes before, equals or comes after `right`, by the
    /// codes of their characters. Wide text goes by units. A double-byte character comes after
    /// every single byte, and a lead byte that lacks its trail counts as the end of the text.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_tcscmp(text!("open"), text!("open")), 0);
    /// assert!(_tcscmp(text!("open"), text!("opened")) < 0);
    /// // Every capital comes before every small letter.
    /// assert!(_tcscmp(text!("Zebra"), text!("apple")) < 0);
    /// ```
    #[must_use]
    pub fn strcmp | _mbscmp | wcscmp (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized),
    ) -> i32 {
        let [left, right] = [terminated(left), terminated(right)];
        precompiled!([left: Source<Unit>, right: Source<Unit>,] [] [-> i32 { by_codes::<Chars>(left, right, None) }])
    }

    /// Compares at most `count` units of each text. A multibyte character that `count` cuts is
    /// left out. Only the sign of the result is promised.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let argument = text!("/out:a.txt");
    /// assert_eq!(_tcsncmp(argument, text!("/out:"), 5), 0);
    /// // A text that ends before the count comes first.
    /// assert!(_tcsncmp(text!("/out"), argument, 5) < 0);
    /// ```
    #[must_use]
    pub fn strncmp | _mbsnbcmp | wcsncmp (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize,
    ) -> i32 {
        by_codes::<Chars>(terminated(left), terminated(right), Some(Count::Units(count)))
    }

    /// Compares the first character of each text. Only the sign of the result is promised.
    #[must_use]
    pub fn _strccmp | _mbccmp | _wcsccmp (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized),
    ) -> i32 {
        by_codes::<Chars>(terminated(left), terminated(right), Some(Count::Characters(1)))
    }

    /// Compares two texts as if in lower case, so `_` comes before every letter. Only the sign of
    /// the result is promised.
    ///
    /// The "C" locale knows only the ASCII letters. In a double-byte page the multibyte routine
    /// always knows the double-byte ones too, and never takes a trail byte for a letter. It orders
    /// a pair of bytes that the page does not assign by its code, where C gives `_NLSCMPERROR`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_tcsicmp(text!("README.TXT"), text!("readme.txt")), 0);
    /// assert!(_tcsicmp(text!("Zebra"), text!("apple")) > 0);
    /// // `_` lies between `Z` and `a`, so ignoring case turns this order round.
    /// assert!(_tcscmp(text!("A_"), text!("AB")) > 0);
    /// assert!(_tcsicmp(text!("A_"), text!("AB")) < 0);
    /// ```
    #[must_use]
    pub fn _stricmp | _mbsicmp | _wcsicmp (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized),
    ) -> i32 {
        let [left, right] = [terminated(left), terminated(right)];
        precompiled!([left: Source<Unit>, right: Source<Unit>,] [] [-> i32 { caseless::<Chars>(left, right, None, None) }])
    }

    /// Compares two texts without regard to case, by the page and the rules of `locale`.
    ///
    /// ```
    /// use tchar::unicode::*;
    ///
    /// let french = Locale::named("fr-FR").unwrap();
    /// assert_eq!(_tcsicmp_l(text!("ÉTÉ"), text!("été"), french), 0);
    /// assert_ne!(_tcsicmp(text!("ÉTÉ"), text!("été")), 0);
    /// ```
    #[must_use]
    pub fn _stricmp_l | _mbsicmp_l | _wcsicmp_l (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), locale: Locale,
    ) -> i32 {
        caseless::<Chars>(terminated(left), terminated(right), None, Some(&locale))
    }

    /// Compares at most `count` units of each text without regard to case. A multibyte character
    /// that `count` cuts is left out. As in C, the only double-byte letters that have a case here
    /// are the full-width A to Z.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_tcsnicmp(text!("HTTP://host"), text!("http:"), 5), 0);
    /// assert_ne!(_tcsnicmp(text!("HTTPS://host"), text!("http:"), 5), 0);
    /// // With a count of 0 any two texts are equal.
    /// assert_eq!(_tcsnicmp(text!("ftp:"), text!("http:"), 0), 0);
    /// ```
    #[must_use]
    pub fn _strnicmp | _mbsnbicmp | _wcsnicmp (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize,
    ) -> i32 {
        caseless::<Chars>(terminated(left), terminated(right), Some(Count::Units(count)), None)
    }

    /// Compares at most `count` units of each text without regard to case, by the page and the
    /// rules of `locale`.
    #[must_use]
    pub fn _strnicmp_l | _mbsnbicmp_l | _wcsnicmp_l (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize,
        locale: Locale,
    ) -> i32 {
        caseless::<Chars>(terminated(left), terminated(right), Some(Count::Units(count)), Some(&locale))
    }
}

/// As [`_mbscmp`], for at most `count` *characters* of each text.
#[inline]
#[must_use]
pub fn _mbsncmp(
    left: &(impl Text<u8> + ?Sized),
    right: &(impl Text<u8> + ?Sized),
    count: usize,
) -> i32 {
    by_codes::<Mbcs>(terminated(left), terminated(right), Some(Count::Characters(count)))
}

/// As [`_mbsnbicmp`], but `count` is in characters.
#[inline]
#[must_use]
pub fn _mbsnicmp(
    left: &(impl Text<u8> + ?Sized),
    right: &(impl Text<u8> + ?Sized),
    count: usize,
) -> i32 {
    _mbsnicmp_l(left, right, count, Locale::current())
}

/// As [`_mbsnbicmp_l`], but `count` is in characters.
#[inline]
#[must_use]
pub fn _mbsnicmp_l(
    left: &(impl Text<u8> + ?Sized),
    right: &(impl Text<u8> + ?Sized),
    count: usize,
    locale: Locale,
) -> i32 {
    caseless::<Mbcs>(
        terminated(left),
        terminated(right),
        Some(Count::Characters(count)),
        Some(&locale),
    )
}

/// A string with its terminator. Equal texts then end as differing ones do, at a unit that can be read,
/// and the CPU has one branch fewer to guess.
#[inline(always)]
fn terminated<U: Unit>(text: &(impl Text<U> + ?Sized)) -> Source<'_, U> {
    Source::unmeasured(text.__units_with_nul())
}

/// `_tcscmp`, or with a count `_tcsncmp`.
#[inline(always)]
fn by_codes<C: Charset>(
    left: Source<C::Unit>,
    right: Source<C::Unit>,
    count: Option<Count>,
) -> i32 {
    let left = left.units();
    let right = right.units();
    let left_code = code_at(left, 0);
    let right_code = code_at(right, 0);
    if left_code != right_code
        && (!C::CAN_BE_MULTIBYTE || (left_code | right_code) < 0x80)
        && limit(count) > 0
    {
        return if left_code < right_code { -1 } else { 1 };
    }
    by_later_codes::<C>(left, right, count)
}

/// `_tcsicmp`, or with a count `_tcsnicmp`. Without a `locale` it is the one in force.
#[inline(always)]
fn caseless<C: Charset>(
    left: Source<C::Unit>,
    right: Source<C::Unit>,
    count: Option<Count>,
    locale: Option<&Locale>,
) -> i32 {
    let left = left.units();
    let right = right.units();
    let left_code = code_at(left, 0);
    let right_code = code_at(right, 0);
    if (left_code ^ right_code) & !CASE_BIT != 0
        && (left_code | right_code) < 0x80
        && limit(count) > 0
    {
        return if ascii_lower(left_code) < ascii_lower(right_code) { -1 } else { 1 };
    }
    later_caseless::<C>(left, right, count, locale)
}

/// The part of [`caseless`] that would make its caller slower, if that had it inlined.
#[inline(never)]
fn later_caseless<C: Charset>(
    left: &[C::Unit],
    right: &[C::Unit],
    count: Option<Count>,
    locale: Option<&Locale>,
) -> i32 {
    let order = match kernel::common_ascii_in_head(left, right) {
        Some(at) if at >= limit(count) => Some(Ordering::Equal),
        Some(at) => ascii_order(left, right, at),
        None => None,
    };
    order.map_or_else(|| long_caseless::<C>(left, right, count, locale), |order| order as i32)
}

/// Apart, so that its caller has nothing to do after it, and saves no registers.
#[inline(never)]
fn long_caseless<C: Charset>(
    left: &[C::Unit],
    right: &[C::Unit],
    count: Option<Count>,
    locale: Option<&Locale>,
) -> i32 {
    let at = kernel::common_ascii_ignoring_case(&left[..left.len().min(limit(count))], right);
    if at == limit(count) {
        return 0;
    }
    ascii_order(left, right, at).unwrap_or_else(|| {
        let count = count.map(|count| count.less(at));
        compare_in_locale::<C>(locale, &left[at..], &right[at..], count)
    }) as i32
}

/// The order of the units at `at`, if both are ASCII. That has one unit a character, and the same case
/// in every locale.
#[inline(always)]
fn ascii_order<U: Unit>(left: &[U], right: &[U], at: usize) -> Option<Ordering> {
    let left = code_at(left, at);
    let right = code_at(right, at);
    ((left | right) < 0x80).then(|| ascii_lower(left).cmp(&ascii_lower(right)))
}

/// The number in `count`, or no limit.
#[inline(always)]
fn limit(count: Option<Count>) -> usize {
    if let Some(count) = count { count.number() } else { usize::MAX }
}

/// The part of [`by_codes`] that need not be inlined into its caller.
#[inline]
fn by_later_codes<C: Charset>(left: &[C::Unit], right: &[C::Unit], count: Option<Count>) -> i32 {
    if !C::CAN_BE_MULTIBYTE {
        return match count {
            Some(count) => kernel::compare_first(left, right, count.number()),
            None => kernel::compare(left, right),
        } as i32;
    }
    let chars = C::active();
    let left = Source::unmeasured(left);
    let right = Source::unmeasured(right);
    compare(chars, counted(chars, left, count), counted(chars, right, count)) as i32
}

/// The bit by which an ASCII capital differs from its small letter.
const CASE_BIT: u32 = 0x20;

#[inline(always)]
fn ascii_lower(code: u32) -> u32 {
    code | if code.wrapping_sub(0x41) < 26 { CASE_BIT } else { 0 }
}

/// The part of `text` that is compared. A UTF-8 character that the count cuts is left out. A lead
/// byte that has lost its trail can stay, for it compares as the end of the text.
#[inline(always)]
fn counted<C: Charset>(chars: C, text: Source<C::Unit>, count: Option<Count>) -> Source<C::Unit> {
    let Some(count) = count else { return text };
    text.limit(match (count, chars.layout()) {
        (Count::Units(count), Layout::Utf8) => chars.char_start(text.units(), count),
        (Count::Units(count), _) | (Count::Characters(count), Layout::SingleByte) => count,
        (Count::Characters(count), _) => units_in_chars(chars, text, count),
    })
}

/// The order of two texts by the codes of their characters.
#[inline]
pub(crate) fn compare<C: Charset>(
    chars: C,
    left: Source<C::Unit>,
    right: Source<C::Unit>,
) -> Ordering {
    let left = left.units();
    let right = right.units();
    if C::CAN_BE_MULTIBYTE && is_double_byte(chars) {
        compare_double_bytes(chars, left, right)
    } else {
        kernel::compare(left, right)
    }
}

#[inline(never)]
fn compare_double_bytes<C: Charset>(chars: C, left: &[C::Unit], right: &[C::Unit]) -> Ordering {
    let at = shared_boundary(chars, left, right, kernel::mismatch(left, right));
    compared_char(chars, left, at).0.cmp(&compared_char(chars, right, at).0)
}

/// The order of two texts once the rules of `locale` have folded their case.
#[inline]
pub(crate) fn compare_ignoring_case<C: Charset>(
    locale: Locale,
    left: Source<C::Unit>,
    right: Source<C::Unit>,
) -> Ordering {
    caseless::<C>(left, right, None, Some(&locale)).cmp(&0)
}

/// The order of two texts by their units, with `A` to `Z` read as `a` to `z`.
#[inline]
pub(crate) fn compare_ignoring_ascii_case<U: Unit>(left: Source<U>, right: Source<U>) -> Ordering {
    let mut left = left.units();
    let mut right = right.units();
    loop {
        let at = kernel::common_ascii_ignoring_case(left, right);
        let left_code = code_at(left, at);
        let right_code = code_at(right, at);
        if left_code != right_code || left_code == 0 {
            return ascii_lower(left_code).cmp(&ascii_lower(right_code));
        }
        let at = at + kernel::mismatch(&left[at..], &right[at..]);
        left = &left[at..];
        right = &right[at..];
    }
}

/// [`caseless`] beyond ASCII. The kernels pass over what the texts share, and characters are folded
/// only where they differ.
#[inline(never)]
fn compare_in_locale<C: Charset>(
    locale: Option<&Locale>,
    left: &[C::Unit],
    right: &[C::Unit],
    count: Option<Count>,
) -> Ordering {
    let locale = locale.copied().unwrap_or_else(Locale::current);
    let chars = C::of(locale);
    let rules = C::case_rules(locale);
    let left = Source::unmeasured(left);
    let right = Source::unmeasured(right);
    let left = counted(chars, left, count);
    let right = counted(chars, right, count);
    if rules.is_ascii_only() {
        return compare_ignoring_ascii_case(left, right);
    }
    // UTF-8 is ordered by its bytes, so each code is shifted until its first byte is the highest.
    let rank = |code: u32| {
        let code = rules.fold(code, count.is_some());
        let is_utf8 = matches!(chars.layout(), Layout::Utf8);
        if is_utf8 { code << ((code | 1).leading_zeros() / 8 * 8) } else { code }
    };
    let mut left = left.units();
    let mut right = right.units();
    loop {
        // The kernel may ignore case only in leading ASCII. After that, what looks like a letter may
        // be a trail byte.
        let ascii = kernel::common_ascii_ignoring_case(left, right);
        let parted = ascii + kernel::mismatch(&left[ascii..], &right[ascii..]);
        let mut at = shared_boundary(chars, left, right, parted);
        loop {
            let (left_code, left_len) = compared_char(chars, left, at);
            let (right_code, right_len) = compared_char(chars, right, at);
            let order = rank(left_code).cmp(&rank(right_code));
            if order.is_ne() || left_code == 0 || right_code == 0 {
                return order;
            }
            left = &left[at + left_len..];
            right = &right[at + right_len..];
            at = 0;
            // After equal characters, or ASCII, the kernels are likely to get further.
            if left_code == right_code || left_code < 0x80 {
                break;
            }
        }
    }
}

/// The last index up to `parted` at which a character starts in both texts.
#[inline(never)]
fn shared_boundary<C: Charset>(
    chars: C,
    left: &[C::Unit],
    right: &[C::Unit],
    parted: usize,
) -> usize {
    chars.char_start(left, parted).min(chars.char_start(right, parted))
}

/// As [`first_char`] from `at` on, but a lead byte that lacks its trail is the end of the text.
#[inline(never)]
fn compared_char<C: Charset>(chars: C, text: &[C::Unit], at: usize) -> (u32, usize) {
    if is_lone_lead(chars, text, at) {
        (0, 1)
    } else {
        first_char(chars, Source::unmeasured(text).skip(at))
    }
}
