//! `+`, `+=`, `write!`, and strings made of characters.

use core::fmt;
use core::ops::{Add, AddAssign};

use super::piece::CharOrText;
use crate::encoding::{TextError, Unit};
use crate::text::{UnitStr, UnitString};

/// Panics on a NUL, and on a `char` that the active code page lacks.
impl<U: Unit, Tail: CharOrText<U>> AddAssign<Tail> for UnitString<U> {
    #[track_caller]
    fn add_assign(&mut self, tail: Tail) {
        self.append(tail.piece().to_insert());
    }
}

macro_rules! additions {
    ($($head:ty),+) => {$(
        /// Panics where `+=` does.
        impl<U: Unit, Tail: CharOrText<U>> Add<Tail> for $head {
            type Output = UnitString<U>;

            #[track_caller]
            fn add(self, tail: Tail) -> UnitString<U> {
                let mut sum = UnitString::from(self);
                sum += tail;
                sum
            }
        }
    )+};
}

additions!(UnitString<U>, &UnitString<U>, &UnitStr<U>);

/// Fails on a NUL, and on a character that the active code page lacks.
impl<U: Unit> fmt::Write for UnitString<U> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.append(&text.parse::<Self>().map_err(|_| fmt::Error)?);
        Ok(())
    }
}

/// One `TCHAR`. A NUL gives the empty string.
impl<U: Unit> From<U> for UnitString<U> {
    fn from(unit: U) -> Self {
        Self::from_units(&[unit])
    }
}

/// A NUL gives the empty string. For every mode, write `TString::try_from`.
impl From<char> for UnitString<u16> {
    fn from(character: char) -> Self {
        Self::from_units(character.encode_utf16(&mut [0; 2]))
    }
}

/// Fails if the active code page lacks the character. A NUL gives the empty string.
impl TryFrom<char> for UnitString<u8> {
    type Error = TextError;

    fn try_from(character: char) -> Result<Self, TextError> {
        character.encode_utf8(&mut [0; 4]).trim_matches('\0').parse()
    }
}

impl<U: Unit, Part: CharOrText<U>> Extend<Part> for UnitString<U> {
    /// Panics where `+=` does.
    fn extend<Parts: IntoIterator<Item = Part>>(&mut self, parts: Parts) {
        parts.into_iter().for_each(|part| *self += part);
    }
}

impl<U: Unit, Part: CharOrText<U>> FromIterator<Part> for UnitString<U> {
    /// Panics where `+=` does.
    fn from_iter<Parts: IntoIterator<Item = Part>>(parts: Parts) -> Self {
        let mut joined = Self::new();
        joined.extend(parts);
        joined
    }
}
