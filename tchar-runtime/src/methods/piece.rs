//! An argument that is a character or a text, where `CString` has an overload for each.
//!
//! Either becomes a [`Piece`], which is units, so that each method is written once. Some characters
//! have no units that a string can hold: a NUL, or `表` in page 1252. A search finds no such
//! character, and an edit refuses it.

use alloc::borrow::Cow;

use crate::encoding::{CharValue, Charset, Encoded, Locale, TextError, TextErrorKind, Unit};
use crate::text::{Character, Text, UnitStr, UnitString};

/// A [`Character`], a reference to a [`Text`], or a `TString`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a character nor text made of `{U}`",
    label = "write `text!(\"...\")` or a `char`, or pass a reference to a string or buffer of `{U}`",
    note = "a Rust string becomes a `TString` with `.parse()`",
    note = "to skip units, as C's `s + 1` does, write `&s[1..]`; a raw pointer becomes text with `unsafe {{ TStr::from_ptr(p) }}`"
)]
pub trait CharOrText<U: Unit> {
    /// No other crate can name the result, so none can implement this trait.
    #[doc(hidden)]
    fn piece(&self) -> Piece<'_, U>;
}

/// The units of a [`CharOrText`].
pub enum Piece<'a, U> {
    Text(&'a [U]),
    Character(Encoded<U>),
    /// A NUL, or a character that the active page lacks: no string holds it.
    Unfit(TextErrorKind),
}

impl<U: Unit> Piece<'_, U> {
    pub(super) fn of(character: impl Character) -> Self {
        let value = character.char_value();
        match (U::Chars::active().encode(value), value) {
            (Some(encoded), _) if encoded.as_slice().contains(&U::NUL) => {
                Self::Unfit(TextErrorKind::InteriorNul)
            }
            (Some(encoded), _) => Self::Character(encoded),
            (None, CharValue::Scalar(scalar)) => {
                Self::Unfit(TextErrorKind::Unmappable(scalar, Locale::current().code_page()))
            }
            (None, CharValue::Code(_)) => Self::Unfit(TextErrorKind::MalformedWide),
        }
    }

    /// The units, none of them NUL.
    pub(super) fn units(&self) -> Result<&[U], TextError> {
        match self {
            Self::Text(units) => Ok(units),
            Self::Character(encoded) => Ok(encoded.as_slice()),
            Self::Unfit(kind) => Err(TextError::new(*kind, 0)),
        }
    }

    /// As [`units`](Self::units), for a search: what no string holds is nothing to look for.
    pub(super) fn members(&self) -> &[U] {
        self.units().unwrap_or_default()
    }

    /// As [`units`](Self::units), for an edit that has no error to return.
    #[track_caller]
    pub(super) fn to_insert(&self) -> &[U] {
        match self.units() {
            Ok(units) => units,
            Err(error) => panic!("a `TString` cannot take this character: {}", error.kind()),
        }
    }
}

macro_rules! characters {
    ($($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: Unit> CharOrText<U> for $type {
            fn piece(&self) -> Piece<'_, U> {
                Piece::of(*self)
            }
        }
    )+};
}

characters!(char, u8, i8, u16, u32, i32);

macro_rules! texts {
    ($([$($generics:tt)*] $type:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<U: Unit, $($generics)*> CharOrText<U> for $type {
            fn piece(&self) -> Piece<'_, U> {
                Piece::Text(self.source().text())
            }
        }
    )+};
}

texts! {
    [T: Text<U> + ?Sized] &T;
    [] UnitString<U>;
    [] Cow<'_, UnitStr<U>>;
}
