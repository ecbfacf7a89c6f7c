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
use crate::text::{Character, Landmark, Text, UnitStr, UnitString};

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
    /// In a double-byte page, each call looks back from `start` to the nearest byte that cannot be
    /// a lead byte. Over long text that has none, [`find_all`](Self::find_all) is much faster than
    /// a loop of these.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("a,b,c").find_from(',', 2), Some(3));
    /// ```
    #[doc(alias = "Find in CString")]
    pub fn find_from(&self, wanted: impl CharOrText<U>, start: usize) -> Option<usize> {
        let chars = U::Chars::active();
        if start > self.len() {
            return None;
        }
        let start = if chars.is_multibyte() { self.ceil_char_boundary(start) } else { start };
        let rest = &self.as_slice()[start..];
        match wanted.piece() {
            Piece::Unfit(TextErrorKind::InteriorNul) => Some(self.len()),
            piece => Some(start + find_first(chars, rest, piece.units().ok()?)?),
        }
    }

    /// The index of each `wanted`, from left to right and without overlaps, in linear time. Empty
    /// text is found nowhere.
    #[doc(alias("matches", "match_indices"))]
    pub fn find_all(&self, wanted: impl CharOrText<U>) -> impl Iterator<Item = usize> + Clone {
        find_each(self.as_slice(), wanted.piece().members().to_vec())
    }

    /// The index of the last `wanted`. Empty text and a NUL are found at the end.
    pub fn rfind(&self, wanted: impl CharOrText<U>) -> Option<usize> {
        self.rfind_from(wanted, usize::MAX)
    }

    /// The index of the last `wanted` that starts at `start` or before it: C++'s `rfind` with a
    /// position.
    pub fn rfind_from(&self, wanted: impl CharOrText<U>, start: usize) -> Option<usize> {
        match wanted.piece() {
            Piece::Unfit(TextErrorKind::InteriorNul) => (start >= self.len()).then(|| self.len()),
            piece => {
                let needle = piece.units().ok()?;
                Backwards::over(self.as_slice()).find(needle, start.saturating_add(needle.len()))
            }
        }
    }

    /// The index of the last `wanted`: [`rfind`](Self::rfind) for a character.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("logs.tar.gz").reverse_find('.'), Some(8));
    /// assert_eq!(text!("logs").reverse_find('.'), None);
    /// ```
    #[doc(alias = "ReverseFind in CString")]
    pub fn reverse_find(&self, wanted: impl Character) -> Option<usize> {
        string::rfind_char(U::Chars::active(), self.source(), wanted.char_value())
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
    pub fn ends_with(&self, suffix: impl CharOrText<U>) -> bool {
        self.suffix_start(suffix).is_some()
    }

    /// What follows `prefix`, if the text starts with it.
    pub fn strip_prefix(&self, prefix: impl CharOrText<U>) -> Option<&Self> {
        let rest = self.as_slice().strip_prefix(prefix.piece().units().ok()?)?;
        let start = self.len() - rest.len();
        self.can_cut_at(start).then(|| &self[start..])
    }

    /// What comes before `suffix`, if the text ends with it.
    pub fn strip_suffix(&self, suffix: impl CharOrText<U>) -> Option<UnitString<U>> {
        Some(self.left(self.suffix_start(suffix)?))
    }

    fn suffix_start(&self, suffix: impl CharOrText<U>) -> Option<usize> {
        let start = self.as_slice().strip_suffix(suffix.piece().units().ok()?)?.len();
        self.can_cut_at(start).then_some(start)
    }

    /// Whether a match may start or end at `index`. In wide text it always may, as in C++: only a
    /// needle that holds half of a surrogate pair can cut one.
    fn can_cut_at(&self, index: usize) -> bool {
        U::WIDE || self.is_char_boundary(index)
    }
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
    let mut starts = Landmark::START;
    let mut ends = Landmark::START;
    // An ASCII byte is never a lead byte, so a needle that ends in one ends between characters.
    let may_end_inside = needle.last().is_some_and(|&last| last.into() >= 0x80);
    kernel::find_slice(text, needle, |at| {
        let end = at + needle.len();
        starts.char_start(chars, text, at) == at
            && (!may_end_inside || ends.char_start(chars, text, end) == end)
            && accept(at)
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

/// Searches from the end of a text, in time that grows with the distance covered.
#[derive(Clone)]
pub(super) struct Backwards<'a, U: Unit> {
    chars: U::Chars,
    text: &'a [U],
    landmark: Landmark,
}

impl<'a, U: Unit> Backwards<'a, U> {
    pub(super) fn over(text: &'a [U]) -> Self {
        Self { chars: U::Chars::active(), text, landmark: Landmark::START }
    }

    /// The last `needle` that ends at `end` or before it.
    pub(super) fn find(&mut self, needle: &[U], end: usize) -> Option<usize> {
        let end = self.cut_before(end);
        if needle.is_empty() {
            return Some(end);
        }
        // The kernel searches forwards, so it is given ever longer ends of the text.
        let mut reach = needle.len().saturating_add(32);
        loop {
            let from = self.cut_before(end.saturating_sub(reach));
            // Accepting no match makes the scan visit them all.
            let mut last = None;
            scan(self.chars, &self.text[from..end], needle, |at| {
                last = Some(from + at);
                false
            });
            if last.is_some() || from == 0 {
                return last;
            }
            reach = reach.saturating_mul(4);
        }
    }

    /// The nearest place at or before `index` where a match may start or end.
    fn cut_before(&mut self, index: usize) -> usize {
        match self.chars.is_multibyte() {
            true => self.landmark.char_start(self.chars, self.text, index),
            false => index.min(self.text.len()),
        }
    }
}
