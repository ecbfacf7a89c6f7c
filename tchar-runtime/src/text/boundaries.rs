//! Finding where a character starts, without reading the text from its beginning each time.
//!
//! In a double-byte page many bytes can be either a lead or a trail. A run of them pairs up from its
//! start, so a byte is a trail if an odd number of possible leads stand before it. Chinese or Korean
//! text can be one such run from end to end, and counting it at each step of a walk would be quadratic.
//! But the bytes also pair up from any known start of a character, forwards and backwards. So the last
//! answer is kept as a landmark, and the next count covers only the distance from there.

use core::ops::Range;

use super::Source;
use crate::encoding::Width as _;
use crate::encoding::{ByWidth, Charset, DoubleBytes, Layout, few_leads, whole_prefix};

/// Answers many questions about where the characters of one text start.
#[derive(Clone)]
pub(crate) struct Boundaries<'a, C: Charset> {
    pub(crate) chars: C,
    text: Source<'a, C::Unit>,
    /// A place where a character is known to start.
    landmark: usize,
}

impl<'a, C: Charset> Boundaries<'a, C> {
    /// `text` is measured.
    #[inline]
    pub(crate) fn new(chars: C, text: Source<'a, C::Unit>) -> Self {
        debug_assert!(text.is_measured());
        Self { chars, text, landmark: 0 }
    }

    #[inline]
    pub(crate) fn units(&self) -> &'a [C::Unit] {
        self.text.units()
    }

    /// The start of the character or surrogate pair that holds the unit at `index`, or the end if
    /// `index` is past it.
    #[inline]
    pub(crate) fn floor(&mut self, index: usize) -> usize {
        let units = self.units();
        if index >= units.len() {
            return units.len();
        }
        match (C::Unit::by_width(units), self.chars.layout()) {
            (ByWidth::Narrow(bytes), Layout::DoubleByte(page)) => self.move_to(page, bytes, index),
            (ByWidth::Narrow(_), _) => self.chars.char_start(units, index),
            (ByWidth::Wide(units), _) => whole_prefix(units, index).len(),
        }
    }

    /// The nearest place at or before `index` where a match may start or end. In wide text that is
    /// any place, as in C++: only a needle that holds half of a surrogate pair can cut one.
    #[inline]
    pub(crate) fn cut_before(&mut self, index: usize) -> usize {
        if self.chars.is_multibyte() { self.floor(index) } else { index.min(self.units().len()) }
    }

    /// Searches backwards from `end` with a search that goes forwards, in time that grows with the
    /// distance covered.
    ///
    /// `last_in` gives the last match in a stretch of whole characters. The first stretch has about
    /// `reach` units, and each one before it twice as many. They share up to `overlap` units, at most
    /// half of `reach`, so that a match of several characters is whole in one of them.
    #[inline]
    pub(crate) fn search_back(
        &mut self,
        mut end: usize,
        mut reach: usize,
        overlap: usize,
        mut last_in: impl FnMut(Range<usize>) -> Option<usize>,
    ) -> Option<usize> {
        loop {
            let start = if end > reach { self.cut_before(end - reach) } else { 0 };
            let found = last_in(start..end);
            if found.is_some() || start == 0 {
                return found;
            }
            end = self.cut_before(start + overlap);
            reach = reach.saturating_mul(2);
        }
    }

    #[inline]
    fn move_to(&mut self, page: &DoubleBytes, bytes: &[u8], index: usize) -> usize {
        let leads =
            few_leads(page, &bytes[..index]).unwrap_or_else(|| self.leads_before(page, index));
        self.landmark = index - leads % 2;
        self.landmark
    }

    /// How many possible lead bytes lie between `index` and some start of a character.
    fn leads_before(&self, page: &DoubleBytes, index: usize) -> usize {
        let known = self.landmark;
        let leads = |range| self.text.trailing_leads(page, range);
        if known <= index {
            leads(known..index)
        } else if known - index < index && leads(index..known) == known - index {
            // The landmark is ahead, nearer than the text's start, and in the same run.
            known - index
        } else {
            leads(0..index)
        }
    }
}

#[cfg(feature = "alloc")]
impl<'a, C: Charset> Boundaries<'a, C> {
    /// Those of a `TStr` or a `TString`, in the active page.
    #[inline]
    pub(crate) fn of(string: &'a (impl super::Text<C::Unit> + ?Sized)) -> Self {
        Self::new(C::active(), string.source())
    }

    /// The first start of a character or surrogate pair at or after `index`, or the end.
    #[inline]
    pub(crate) fn ceil(&mut self, index: usize) -> usize {
        let units = self.units();
        match self.floor(index) {
            start if start == index.min(units.len()) => start,
            start => start + crate::encoding::whole_char_len(self.chars, &units[start..]),
        }
    }
}
