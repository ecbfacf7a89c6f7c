//! What the routines with an `n` in their name count.

/// A routine's count. `strncpy`, `wcsncpy` and `_mbsnbcpy` count units, but `_mbsncpy` counts
/// characters; so it is in every family of routines.
#[derive(Clone, Copy)]
pub(super) enum Count {
    Units(usize),
    Characters(usize),
}

impl Count {
    pub(super) const ALL: Self = Self::Units(usize::MAX);

    #[inline(always)]
    pub(super) fn number(self) -> usize {
        let (Self::Units(number) | Self::Characters(number)) = self;
        number
    }

    #[inline]
    pub(super) fn is_characters(self) -> bool {
        matches!(self, Self::Characters(_))
    }

    /// What is left of the count after `taken` characters that each have one unit.
    #[inline]
    pub(super) fn less(self, taken: usize) -> Self {
        match self {
            Self::Units(number) => Self::Units(number - taken),
            Self::Characters(number) => Self::Characters(number - taken),
        }
    }
}
