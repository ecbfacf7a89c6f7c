//! The comparisons of kernel32 and shlwapi.

pub use self::{
    lstrcmpA as StrCmpA, lstrcmpW as StrCmpW, lstrcmpiA as StrCmpIA, lstrcmpiW as StrCmpIW,
};
use crate::crt::string::by_units;
use crate::encoding::Charset;
use crate::encoding::collation::{Cases, Collated, order};
use crate::text::{Source, Text};

entry_points! {
    /// Orders two texts as a dictionary does: `a` before `B`, `a` before `A`, and `co-op` next to
    /// `coop`. The language is that of the named locale in force, or else the user's on Windows
    /// and none in particular elsewhere.
    ///
    /// The order needs `collation` off Windows and `alloc` on Windows, but `== 0` and `!= 0` do not:
    /// see [`Collated`]. Without it, two spellings of one accented letter are not equal.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(lstrcmp(text!("Open"), text!("open")) != 0);
    /// assert!(lstrcmpi(text!("Open"), text!("open")) == 0);
    /// assert!(StrCmpNI(text!("Open"), text!("opera"), 3) == 0);
    /// ```
    #[must_use]
    pub fn lstrcmpA | lstrcmpW (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized)
    ) -> Collated {
        by_words::<Chars>(left.source(), right.source(), usize::MAX, Cases::Distinct)
    }

    /// As `lstrcmp`, but case is ignored, also beyond ASCII.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(lstrcmpi(text!("README.TXT"), text!("readme.txt")) == 0);
    /// assert!(lstrcmpi(text!("readme"), text!("readme.txt")) != 0);
    /// // Unlike `_tcsicmp`, it needs no named locale for letters beyond ASCII.
    /// assert!(unicode::lstrcmpi(unicode::text!("ÉTÉ"), unicode::text!("été")) == 0);
    /// ```
    #[must_use]
    pub fn lstrcmpiA | lstrcmpiW (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized)
    ) -> Collated {
        by_words::<Chars>(left.source(), right.source(), usize::MAX, Cases::Equal)
    }

    /// As `lstrcmp` for at most `count` units of each text.
    #[must_use]
    pub fn StrCmpNA | StrCmpNW (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize
    ) -> Collated {
        by_words::<Chars>(left.source(), right.source(), count, Cases::Distinct)
    }

    /// As `lstrcmpi` for at most `count` units of each text.
    #[must_use]
    pub fn StrCmpNIA | StrCmpNIW (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize
    ) -> Collated {
        by_words::<Chars>(left.source(), right.source(), count, Cases::Equal)
    }

    /// Whether `StrCmpN`, or `StrCmpNI` unless `case_sensitive`, finds the texts equal.
    #[must_use]
    pub fn StrIsIntlEqualA | StrIsIntlEqualW (
        case_sensitive: bool,
        left: &(impl Text<Unit> + ?Sized),
        right: &(impl Text<Unit> + ?Sized),
        count: usize
    ) -> bool {
        let cases = if case_sensitive { Cases::Distinct } else { Cases::Equal };
        by_words::<Chars>(left.source(), right.source(), count, cases) == 0
    }

    /// Orders two texts by their units. Like the other `C` forms, it is meant for ASCII and knows
    /// no locale and no multibyte characters.
    #[must_use]
    pub fn StrCmpCA | StrCmpCW (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized)
    ) -> i32 {
        by_units(left.source(), right.source(), Cases::Distinct)
    }

    /// As `StrCmpC`, with `A` to `Z` read as `a` to `z`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(StrCmpIC(text!("Content-Type"), text!("content-type")), 0);
    /// assert!(StrCmpIC(text!("apple"), text!("Zebra")) < 0);
    /// assert_ne!(unicode::StrCmpIC(unicode::text!("É"), unicode::text!("é")), 0);
    /// ```
    #[must_use]
    pub fn StrCmpICA | StrCmpICW (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized)
    ) -> i32 {
        by_units(left.source(), right.source(), Cases::Equal)
    }

    /// As `StrCmpC` for at most `count` units.
    #[must_use]
    pub fn StrCmpNCA | StrCmpNCW (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize
    ) -> i32 {
        by_units(left.source().limit(count), right.source().limit(count), Cases::Distinct)
    }

    /// As `StrCmpIC` for at most `count` units.
    #[must_use]
    pub fn StrCmpNICA | StrCmpNICW (
        left: &(impl Text<Unit> + ?Sized), right: &(impl Text<Unit> + ?Sized), count: usize
    ) -> i32 {
        by_units(left.source().limit(count), right.source().limit(count), Cases::Equal)
    }
}

/// As [`lstrcmpiW`], but a run of digits counts by its value, as in Explorer: `page2` comes
/// before `page10`. Of two spellings of a number, the one with more zeros comes first.
#[must_use]
pub fn StrCmpLogicalW(
    left: &(impl Text<u16> + ?Sized),
    right: &(impl Text<u16> + ?Sized),
) -> Collated {
    order::by_numbers(left.source().text(), right.source().text())
}

/// Orders at most `count` units of each text as a dictionary does.
fn by_words<C: Charset>(
    left: Source<C::Unit>,
    right: Source<C::Unit>,
    count: usize,
    cases: Cases,
) -> Collated {
    order::by_words(C::active(), left.limit(count).text(), right.limit(count).text(), cases)
}
