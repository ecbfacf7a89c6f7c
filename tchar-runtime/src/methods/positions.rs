//! The methods of `TStr` that look back, again on `TString`.
//!
//! A `&TStr` is only its units, so a call that reached it through `Deref` would lose the string's
//! record of its long runs. Each method here hands that record to the same algorithm.

use super::piece::CharOrText;
use super::sets::{first_where, is_in, last_where, not};
use super::{parts, search};
use crate::encoding::Unit;
#[cfg(doc)]
use crate::text::UnitStr;
use crate::text::{Boundaries, Character, UnitString};

/// These give the same answers as on a [`UnitStr`], and need not [look back](UnitStr#looking-back)
/// over long double-byte text.
impl<U: Unit> UnitString<U> {
    /// As [`UnitStr::find_from`].
    pub fn find_from(&self, wanted: impl CharOrText<U>, start: usize) -> Option<usize> {
        search::find_from(Boundaries::of(self), wanted, start)
    }

    /// As [`UnitStr::rfind`].
    pub fn rfind(&self, wanted: impl CharOrText<U>) -> Option<usize> {
        self.rfind_from(wanted, usize::MAX)
    }

    /// As [`UnitStr::rfind_from`].
    pub fn rfind_from(&self, wanted: impl CharOrText<U>, start: usize) -> Option<usize> {
        search::rfind_from(Boundaries::of(self), wanted, start)
    }

    /// As [`UnitStr::reverse_find`].
    pub fn reverse_find(&self, wanted: impl Character) -> Option<usize> {
        search::reverse_find(self, wanted)
    }

    /// As [`UnitStr::ends_with`].
    pub fn ends_with(&self, suffix: impl CharOrText<U>) -> bool {
        search::suffix_start(self, suffix).is_some()
    }

    /// As [`UnitStr::find_first_of_from`].
    pub fn find_first_of_from(&self, set: impl CharOrText<U>, start: usize) -> Option<usize> {
        first_where(Boundaries::of(self), start, is_in(set.piece().members()))
    }

    /// As [`UnitStr::find_first_not_of_from`].
    pub fn find_first_not_of_from(&self, set: impl CharOrText<U>, start: usize) -> Option<usize> {
        first_where(Boundaries::of(self), start, not(is_in(set.piece().members())))
    }

    /// As [`UnitStr::find_last_of`].
    pub fn find_last_of(&self, set: impl CharOrText<U>) -> Option<usize> {
        self.find_last_of_from(set, usize::MAX)
    }

    /// As [`UnitStr::find_last_of_from`].
    pub fn find_last_of_from(&self, set: impl CharOrText<U>, start: usize) -> Option<usize> {
        last_where(Boundaries::of(self), start, is_in(set.piece().members()))
    }

    /// As [`UnitStr::find_last_not_of`].
    pub fn find_last_not_of(&self, set: impl CharOrText<U>) -> Option<usize> {
        self.find_last_not_of_from(set, usize::MAX)
    }

    /// As [`UnitStr::find_last_not_of_from`].
    pub fn find_last_not_of_from(&self, set: impl CharOrText<U>, start: usize) -> Option<usize> {
        last_where(Boundaries::of(self), start, not(is_in(set.piece().members())))
    }

    /// As [`UnitStr::right_whole`].
    #[must_use]
    pub fn right_whole(&self, count: usize) -> Self {
        parts::right_whole(Boundaries::of(self), count)
    }

    /// As [`UnitStr::mid_whole`].
    #[must_use]
    pub fn mid_whole(&self, first: usize, count: usize) -> Self {
        parts::mid_whole(Boundaries::of(self), first, count)
    }

    /// As [`UnitStr::is_char_boundary`].
    pub fn is_char_boundary(&self, index: usize) -> bool {
        self.floor_char_boundary(index) == index
    }

    /// As [`UnitStr::floor_char_boundary`].
    pub fn floor_char_boundary(&self, index: usize) -> usize {
        Boundaries::<U::Chars>::of(self).floor(index)
    }

    /// As [`UnitStr::ceil_char_boundary`].
    pub fn ceil_char_boundary(&self, index: usize) -> usize {
        Boundaries::<U::Chars>::of(self).ceil(index)
    }
}
