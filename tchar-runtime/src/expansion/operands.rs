//! Tells C's `s + 1` from a sum of numbers and from the joining of texts, by the operands' types.
//!
//! The macros pass a sum's left operand through `of(&left, &right).choose().pass(left)`, and the first
//! of these cases that fits supplies the `pass`:
//!
//! | Case | Example | `pass` is |
//! |---|---|---|
//! | `Arithmetic` | `n + 1` | silent |
//! | `Joining` | `&(s + t)` | silent |
//! | `Appending` | `&(s + 1)` | deprecated, since the sum compiles and appends U+0001 |
//! | `Skipping` | `buffer + 1`, `_ttoi(s + 1)` | an error that says to slice |
//! | `Unborrowed` | `_tcslen(s + t)` | an error that says to borrow |
//! | `Other` | a user's own `+` | silent |
//!
//! The errors come only where the sum would not compile anyway.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::marker::PhantomData;

use super::accepted::accepted;
use super::choice::{Case, Choice, Unchanged, cases};
use crate::text::UnitStr;
#[cfg(feature = "alloc")]
use crate::text::UnitString;

/// The sum stands where a `TString` compiles.
pub enum Anything {}
/// The sum is a routine's argument, where a `TString` has to be borrowed.
pub enum Reference {}

#[inline]
pub fn of<L, R, Wanted>(_: &L, _: &R) -> Choice<Arithmetic, (L, R, Wanted)> {
    Choice(PhantomData)
}

cases! {
    Arithmetic: [L: Number, R: Number, Wanted] (L, R, Wanted) => Unchanged<L>;
    Joining: [L, R: Joined] (L, R, Anything) => Unchanged<L>;
    Appending: [L: Appendable, R: Code] (L, R, Anything) => TextPlusInteger;
    Skipping: [L: PointerInC, R: Offset, Wanted] (L, R, Wanted) => PointerPlusInteger;
    Unborrowed: [L: Appendable, R] (L, R, Reference) => StringByValue;
    Other: [L, R, Wanted] (L, R, Wanted) => Unchanged<L>;
}

pub struct TextPlusInteger(PhantomData<()>);

impl TextPlusInteger {
    #[deprecated(
        note = "text plus an integer appends the character with that code; to skip units, \
        as C's `s + 1` does, write `&s[1..]`; to append, write a `char` or call `append_char`"
    )]
    #[inline]
    pub fn pass<T>(self, text: T) -> T {
        text
    }
}

pub struct PointerPlusInteger(PhantomData<()>);

impl PointerPlusInteger {
    pub fn pass<T: Advances>(self, text: T) -> T::Advanced {
        text.advanced()
    }
}

pub struct StringByValue(PhantomData<()>);

impl StringByValue {
    pub fn pass<T: Lends>(self, text: T) -> T::Lent {
        text.lent()
    }
}

/// No type has this trait or the next: to ask for one is the error.
#[diagnostic::on_unimplemented(
    message = "this sum is a `TString`, and a routine takes a reference",
    label = "write `&(a + b)`"
)]
pub trait Lends {
    type Lent;

    fn lent(self) -> Self::Lent;
}

#[diagnostic::on_unimplemented(
    message = "text plus an integer does not move along the text",
    label = "for C's `s + 1` write `&s[1..]`, or `&mut s[1..]` if it is written to"
)]
pub trait Advances {
    type Advanced;

    fn advanced(self) -> Self::Advanced;
}

accepted! {
    Number = [] u8, [] u16, [] u32, [] u64, [] u128, [] usize, [] i8, [] i16, [] i32, [] i64,
        [] i128, [] isize, [] f32, [] f64, [T: Number] &T;

    /// What is added to text to make it longer, and is no integer.
    Joined = [] char, [T: ?Sized] &T, #[cfg(feature = "alloc")] [U] UnitString<U>;

    /// The text that has `+`.
    Appendable = [U] &UnitStr<U>,
        #[cfg(feature = "alloc")] [U] UnitString<U>, #[cfg(feature = "alloc")] [U] &UnitString<U>;

    /// The integers that `+` takes for a character, and that are no `TCHAR`.
    #[diagnostic::on_unimplemented(
        message = "text plus an integer does not move along the text",
        label = "for C's `s + 1` write `&s[1..]`"
    )]
    Code = [] i32, [] u32;

    /// What C would treat as a pointer to its first unit.
    PointerInC = [U] UnitStr<U>, [U] [U], [U, const N: usize] [U; N],
        [T: PointerInC + ?Sized] &T, [T: PointerInC + ?Sized] &mut T,
        #[cfg(feature = "alloc")] [U] UnitString<U>, #[cfg(feature = "alloc")] [U] Vec<U>;

    /// The integers that are no `TCHAR`.
    Offset = [] i32, [] u32, [] i64, [] u64, [] isize, [] usize;
}
