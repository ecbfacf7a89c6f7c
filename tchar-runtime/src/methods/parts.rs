//! Taking a part by its indices.

use core::ops::Range;

use crate::encoding::Unit;
use crate::text::{Boundaries, UnitStr, UnitString};

/// Parts of a string. Indices and counts are in units, and those that reach too far are clamped.
///
/// As in ATL, `left`, `mid` and `right` cut where they are told to, also inside a character. Their
/// `_whole` forms never halve a multibyte character or a surrogate pair.
///
/// ```
/// use tchar::{Locale, mbcs::*};
///
/// Locale::for_code_page(932).unwrap().scope(|| {
///     let name = text!("a表b", cp = 932);
///     assert_eq!(name.left(2).as_slice(), b"a\x95");
///     assert_eq!(name.left_whole(2), "a");
///     assert_eq!(name.mid_whole(2, usize::MAX), "表b");
///     assert_eq!((name.floor_char_boundary(2), name.ceil_char_boundary(2)), (1, 3));
/// });
/// ```
impl<U: Unit> UnitStr<U> {
    /// The first `count` units.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("log.txt").left(3), "log");
    /// assert_eq!(text!("log.txt").left(99), "log.txt");
    /// ```
    #[doc(alias = "Left in CString")]
    #[must_use]
    pub fn left(&self, count: usize) -> UnitString<U> {
        self.mid(0, count)
    }

    /// The last `count` units.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("log.txt").right(3), "txt");
    /// assert_eq!(text!("log.txt").right(99), "log.txt");
    /// ```
    #[doc(alias = "Right in CString")]
    #[must_use]
    pub fn right(&self, count: usize) -> UnitString<U> {
        self.mid_from(self.len().saturating_sub(count))
    }

    /// At most `count` units from `first` on.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let date = text!("2001-09-30");
    /// assert_eq!(date.mid(5, 2), "09");
    /// assert_eq!(date.mid(8, 99), "30");
    /// assert_eq!(date.mid(99, 2), "");
    /// ```
    #[doc(alias("Mid in CString", "substr"))]
    #[must_use]
    pub fn mid(&self, first: usize, count: usize) -> UnitString<U> {
        self.part(self.clamped(first, count))
    }

    /// Everything from `first` on: `Mid` with one argument.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("key=value").mid_from(4), "value");
    /// ```
    #[doc(alias = "Mid in CString")]
    #[must_use]
    pub fn mid_from(&self, first: usize) -> UnitString<U> {
        self.mid(first, usize::MAX)
    }

    /// As many whole characters from the start as fit in `count` units.
    #[must_use]
    pub fn left_whole(&self, count: usize) -> UnitString<U> {
        self.left(self.floor_char_boundary(count))
    }

    /// As many whole characters from the end as fit in `count` units.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from the cut.
    #[must_use]
    pub fn right_whole(&self, count: usize) -> UnitString<U> {
        right_whole(Boundaries::of(self), count)
    }

    /// As many whole characters as fit in `count` units, from the one that `first` is in. So
    /// `left_whole(n)` and `mid_whole(n, usize::MAX)` together are the whole text.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from `first`. To cut long text into
    /// pieces, call [`left_whole`](Self::left_whole) on what is left, `&text[done..]`.
    #[must_use]
    pub fn mid_whole(&self, first: usize, count: usize) -> UnitString<U> {
        mid_whole(Boundaries::of(self), first, count)
    }

    /// Whether a character starts at `index`, or the text ends there.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from `index`.
    /// [`char_indices`](Self::char_indices) gives every start without that.
    pub fn is_char_boundary(&self, index: usize) -> bool {
        self.floor_char_boundary(index) == index
    }

    /// The start of the character that `index` is in; the length if `index` is past the text.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from `index`. To cut long text into
    /// pieces, call it on what is left, `&text[done..]`.
    pub fn floor_char_boundary(&self, index: usize) -> usize {
        Boundaries::<U::Chars>::of(self).floor(index)
    }

    /// The first start of a character at or after `index`; the length if there is none.
    ///
    /// It costs what [`floor_char_boundary`](Self::floor_char_boundary) does.
    pub fn ceil_char_boundary(&self, index: usize) -> usize {
        Boundaries::<U::Chars>::of(self).ceil(index)
    }

    /// A copy of these units.
    pub(super) fn part(&self, range: Range<usize>) -> UnitString<U> {
        UnitString::from_units(&self[range])
    }

    /// The `count` units from `first` on, less those that are past the text.
    pub(super) fn clamped(&self, first: usize, count: usize) -> Range<usize> {
        first.min(self.len())..first.saturating_add(count).min(self.len())
    }
}

pub(super) fn right_whole<U: Unit>(mut text: Boundaries<U::Chars>, count: usize) -> UnitString<U> {
    let start = text.ceil(text.units().len().saturating_sub(count));
    UnitString::from_units(&text.units()[start..])
}

pub(super) fn mid_whole<U: Unit>(
    mut text: Boundaries<U::Chars>,
    first: usize,
    count: usize,
) -> UnitString<U> {
    let start = text.floor(first);
    let end = text.floor(start.saturating_add(count));
    UnitString::from_units(&text.units()[start..end])
}
