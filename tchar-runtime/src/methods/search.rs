//! Looking for a character or a text.
//!
//! The kernel finds units, and knows no characters. In page 932 the second byte of `表` is that of
//! `\`, so in multibyte text a match counts only if it starts and ends between characters. The
//! methods come first here, and then the three searches under them: for the first match, for each
//! match, and from the end.

use super::piece::{CharOrText, Piece};
use crate::crt::string;
use crate::encoding::{Charset, TextErrorKind, Unit};
use crate::kernel;
use crate::text::{Boundaries, Character, Source, Text, UnitStr, UnitString};

/// Searches. Each takes a character or a text, gives an index in units, and never matches part of
/// a multibyte character. Where C++ gives `npos` or -1, these give `None`.
///
/// ```
/// use tchar::*;
///
/// let line = text!("a=1;b=2");
/// assert!(line.starts_with(text!("a=")) && line.ends_with('2') && line.contains(';'));
/// assert_eq!((line.find('='), line.find_from('=', 2)), (Some(1), Some(5)));
/// assert_eq!((line.rfind('='), line.rfind_from('=', 4)), (Some(5), Some(1)));
/// assert!(line.find_all('=').eq([1, 5]));
/// ```
impl<U: Unit> UnitStr<U> {
    /// The index of the first `wanted`. Empty text is found at 0, and a NUL at the end.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let line = text!("key=value");
    /// assert_eq!(line.find('='), Some(3));
    /// assert_eq!(line.find(text!("value")), Some(4));
    /// assert_eq!(line.find(';'), None);
    /// ```
    #[doc(alias("Find in CString", "npos"))]
    pub fn find(&self, wanted: impl CharOrText<U>) -> Option<usize> {
        self.find_from(wanted, 0)
    }

    /// As [`find`](Self::find), from `start` on; `None` if that is past the end. A `start` inside
    /// a multibyte character stands for the next one, so `found + 1` goes on safely.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from `start`. A loop over
    /// [`find_all`](Self::find_all) does not.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("a,b,c").find_from(',', 2), Some(3));
    /// ```
    #[doc(alias = "Find in CString")]
    pub fn find_from(&self, wanted: impl CharOrText<U>, start: usize) -> Option<usize> {
        find_from(Boundaries::of(self), wanted, start)
    }

    /// The index of each `wanted`, from left to right and without overlaps, in linear time. Empty
    /// text is found nowhere.
    #[doc(alias("matches", "match_indices"))]
    pub fn find_all(&self, wanted: impl CharOrText<U>) -> impl Iterator<Item = usize> + Clone {
        find_each(self.as_slice(), wanted.piece().members().to_vec())
    }

    /// The index of the last `wanted`. Empty text and a NUL are found at the end.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from the match.
    pub fn rfind(&self, wanted: impl CharOrText<U>) -> Option<usize> {
        self.rfind_from(wanted, usize::MAX)
    }

    /// The index of the last `wanted` that starts at `start` or before it: C++'s `rfind` with a
    /// position.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from `start`. A loop over
    /// [`rsplit`](Self::rsplit) does so only once.
    pub fn rfind_from(&self, wanted: impl CharOrText<U>, start: usize) -> Option<usize> {
        rfind_from(Boundaries::of(self), wanted, start)
    }

    /// The index of the last `wanted`: [`rfind`](Self::rfind) for a character.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from the match. A loop over
    /// [`rsplit`](Self::rsplit) does so only once.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("logs.tar.gz").reverse_find('.'), Some(8));
    /// assert_eq!(text!("logs").reverse_find('.'), None);
    /// ```
    #[doc(alias = "ReverseFind in CString")]
    pub fn reverse_find(&self, wanted: impl Character) -> Option<usize> {
        reverse_find(self, wanted)
    }

    /// Whether `wanted` is somewhere in the text. Empty text always is, and a NUL never.
    pub fn contains(&self, wanted: impl CharOrText<U>) -> bool {
        let chars = U::Chars::active();
        let piece = wanted.piece();
        piece.units().is_ok_and(|needle| find_first(chars, self.as_slice(), needle).is_some())
    }

    /// Whether the text starts with `prefix`.
    pub fn starts_with(&self, prefix: impl CharOrText<U>) -> bool {
        self.strip_prefix(prefix).is_some()
    }

    /// Whether the text ends with `suffix`.
    ///
    /// In a double-byte page it [looks back](Self#looking-back) from a suffix whose units match.
    pub fn ends_with(&self, suffix: impl CharOrText<U>) -> bool {
        suffix_start(self, suffix).is_some()
    }

    /// What follows `prefix`, if the text starts with it.
    pub fn strip_prefix(&self, prefix: impl CharOrText<U>) -> Option<&Self> {
        let rest = self.as_slice().strip_prefix(prefix.piece().units().ok()?)?;
        let start = self.len() - rest.len();
        can_cut_at(self, start).then(|| &self[start..])
    }

    /// What comes before `suffix`, if the text ends with it.
    pub fn strip_suffix(&self, suffix: impl CharOrText<U>) -> Option<UnitString<U>> {
        Some(self.left(suffix_start(self, suffix)?))
    }
}

#[inline]
pub(super) fn find_from<U: Unit>(
    mut text: Boundaries<U::Chars>,
    wanted: impl CharOrText<U>,
    start: usize,
) -> Option<usize> {
    let units = text.units();
    if start > units.len() {
        return None;
    }
    let start = if text.chars.is_multibyte() { text.ceil(start) } else { start };
    match wanted.piece() {
        Piece::Unfit(TextErrorKind::InteriorNul) => Some(units.len()),
        piece => Some(start + find_first(text.chars, &units[start..], piece.units().ok()?)?),
    }
}

#[inline]
pub(super) fn rfind_from<U: Unit>(
    mut text: Boundaries<U::Chars>,
    wanted: impl CharOrText<U>,
    start: usize,
) -> Option<usize> {
    let len = text.units().len();
    match wanted.piece() {
        Piece::Unfit(TextErrorKind::InteriorNul) => (start >= len).then_some(len),
        piece => {
            let needle = piece.units().ok()?;
            find_last(&mut text, needle, start.saturating_add(needle.len()))
        }
    }
}

pub(super) fn reverse_find<U: Unit>(
    text: &(impl Text<U> + ?Sized),
    wanted: impl Character,
) -> Option<usize> {
    string::rfind_char(U::Chars::active(), text.source(), wanted.char_value())
}

pub(super) fn suffix_start<U: Unit>(
    text: &(impl Text<U> + ?Sized),
    suffix: impl CharOrText<U>,
) -> Option<usize> {
    let start = text.source().units().strip_suffix(suffix.piece().units().ok()?)?.len();
    can_cut_at(text, start).then_some(start)
}

/// Whether a match may start or end at `index`.
fn can_cut_at<U: Unit>(text: &(impl Text<U> + ?Sized), index: usize) -> bool {
    Boundaries::<U::Chars>::of(text).cut_before(index) == index
}

/// The index of the first `needle` in `text` for which `accept` is true. `accept` is given the index
/// of each match that cuts no character, from left to right.
#[inline]
fn scan<C: Charset>(
    chars: C,
    text: &[C::Unit],
    needle: &[C::Unit],
    mut accept: impl FnMut(usize) -> bool,
) -> Option<usize> {
    if !chars.is_multibyte() {
        return kernel::find_slice(text, needle, accept);
    }
    let mut starts = Boundaries::new(chars, Source::measured(text));
    let mut ends = Boundaries::new(chars, Source::measured(text));
    // An ASCII byte is never a lead byte, so a needle that ends in one ends between characters.
    let may_end_inside = needle.last().is_some_and(|&last| last.into() >= 0x80);
    kernel::find_slice(text, needle, |at| {
        let end = at + needle.len();
        starts.floor(at) == at && (!may_end_inside || ends.floor(end) == end) && accept(at)
    })
}

fn find_first<C: Charset>(chars: C, text: &[C::Unit], needle: &[C::Unit]) -> Option<usize> {
    scan(chars, text, needle, |_| true)
}

/// Where `needle` stands, without overlaps; nowhere if it is empty.
pub(super) fn find_each<U: Unit>(
    text: &[U],
    needle: impl AsRef<[U]> + Clone,
) -> impl Iterator<Item = usize> + Clone {
    let chars = U::Chars::active();
    let mut from = 0;
    core::iter::from_fn(move || {
        let needle = Some(needle.as_ref()).filter(|needle| !needle.is_empty())?;
        let found = from + find_first(chars, &text[from..], needle)?;
        from = found + needle.len();
        Some(found)
    })
}

/// The last `needle` that ends at `end` or before it.
#[inline]
pub(super) fn find_last<C: Charset>(
    text: &mut Boundaries<C>,
    needle: &[C::Unit],
    end: usize,
) -> Option<usize> {
    let end = text.cut_before(end);
    if needle.is_empty() {
        return Some(end);
    }
    let chars = text.chars;
    let units = text.units();
    let reach = needle.len().saturating_mul(2).max(32);
    text.search_back(end, reach, needle.len() - 1, |stretch| {
        // Accepting no match makes the scan visit them all.
        let mut last = None;
        scan(chars, &units[stretch.clone()], needle, |at| {
            last = Some(stretch.start + at);
            false
        });
        last
    })
}
