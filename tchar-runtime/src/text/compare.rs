//! `==` and `<` between the string types, unit by unit, and `==` with Rust's strings and with
//! one character.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, string::String};

use super::UnitStr;
#[cfg(feature = "alloc")]
use super::UnitString;
use crate::encoding::Unit;

/// Equal if both have the same characters. Malformed text equals no Rust string.
impl<U: Unit> PartialEq<str> for UnitStr<U> {
    fn eq(&self, other: &str) -> bool {
        self.chars().eq(other.chars().map(Ok))
    }
}

// A `TStr` has neither of the next two: there `p == c` is C's `*p == c` with the `*` forgotten.

/// Equal if the string is that one unit, as for a `CString`. No string equals a NUL.
///
/// ```
/// use tchar::*;
///
/// let answer = TString::from(text!("y"));
/// assert!(answer == text!('y') && answer == 'y');
/// assert!(answer + text!("es") != 'y');
/// ```
#[cfg(feature = "alloc")]
impl<U: Unit> PartialEq<U> for UnitString<U> {
    fn eq(&self, unit: &U) -> bool {
        self.as_slice() == [*unit]
    }
}

/// Equal if the string is that one character, in however many units. No string equals a NUL.
#[cfg(feature = "alloc")]
impl<U: Unit> PartialEq<char> for UnitString<U> {
    fn eq(&self, character: &char) -> bool {
        self.chars().eq([Ok(*character)])
    }
}

#[cfg(feature = "alloc")]
macro_rules! compare_by_characters {
    ($($left:ty, $right:ty;)+) => {$(
        impl<U: Unit> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                self[..] == other[..]
            }
        }
    )+};
}

#[cfg(feature = "alloc")]
compare_by_characters! {
    UnitStr<U>, String;
    &UnitStr<U>, String;
    UnitString<U>, str;
    UnitString<U>, &str;
    UnitString<U>, String;
}

#[cfg(feature = "alloc")]
macro_rules! compare_by_units {
    ($($left:ty, $right:ty;)+) => {$(
        impl<U: Unit> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                self.as_slice() == other.as_slice()
            }
        }

        impl<U: Unit> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<core::cmp::Ordering> {
                self.as_slice().partial_cmp(other.as_slice())
            }
        }
    )+};
}

#[cfg(feature = "alloc")]
compare_by_units! {
    UnitString<U>, UnitStr<U>;
    UnitString<U>, &UnitStr<U>;
    UnitStr<U>, UnitString<U>;
    &UnitStr<U>, UnitString<U>;
    Cow<'_, UnitStr<U>>, &UnitStr<U>;
    Cow<'_, UnitStr<U>>, UnitString<U>;
    &UnitStr<U>, Cow<'_, UnitStr<U>>;
    UnitString<U>, Cow<'_, UnitStr<U>>;
}
