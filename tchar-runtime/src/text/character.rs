//! What routines take as a character.

use crate::encoding::CharValue;

/// A character argument: a `TCHAR`, a Rust `char`, or a `u32` as `_tcsnextc` returns it (for a
/// multibyte character, its bytes with the lead byte high).
///
/// A `char` is looked up in the active code page when the routine is narrow. A signed `c_char`
/// stands for its byte and is never sign-extended. Every mode takes every one of these types.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a character",
    label = "write a `TCHAR`, a `char` such as `'x'`, or a `u32` from `_tcsnextc`"
)]
pub trait Character: AsCharValue {}

/// The internal side of [`Character`], which also seals it.
pub trait AsCharValue: Copy {
    #[doc(hidden)]
    fn char_value(self) -> CharValue;

    /// The inverse of `char_value`, if this type can hold `value`.
    #[doc(hidden)]
    fn from_char_value(value: CharValue) -> Option<Self>;
}

impl CharValue {
    /// The code, or the scalar value of a `char`. The two agree in ASCII.
    #[inline]
    pub(crate) fn number(self) -> u32 {
        match self {
            Self::Code(code) => code,
            Self::Scalar(scalar) => scalar.into(),
        }
    }
}

impl Character for char {}

impl AsCharValue for char {
    #[inline]
    fn char_value(self) -> CharValue {
        CharValue::Scalar(self)
    }
    #[inline]
    fn from_char_value(value: CharValue) -> Option<Self> {
        match value {
            CharValue::Scalar(scalar) => Some(scalar),
            CharValue::Code(_) => None,
        }
    }
}

macro_rules! codes {
    ($($type:ty as $unsigned:ty),+) => {$(
        impl Character for $type {}

        impl AsCharValue for $type {
            #[inline]
            fn char_value(self) -> CharValue {
                CharValue::Code(u32::from(self as $unsigned))
            }
            #[inline]
            fn from_char_value(value: CharValue) -> Option<Self> {
                match value {
                    CharValue::Code(code) => <$unsigned>::try_from(code).ok().map(|code| code as Self),
                    CharValue::Scalar(_) => None,
                }
            }
        }
    )+};
}

// `i32` is the type of a bare number, as in `_tcschr(text, 0)`.
codes!(u8 as u8, i8 as u8, u16 as u16, u32 as u32, i32 as u32);
