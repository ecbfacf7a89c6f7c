//! Errors that say what to write where text is used as C's pointer, or a pointer as text.
//!
//! Each asks for a trait that no type has, whose message is the advice. So `p += 1` on a `&TStr` finds
//! the `AddAssign` below, fails on `Step`, and shows that trait's words.

use core::marker::PhantomData;
use core::ops::{AddAssign, SubAssign};

use super::accepted::accepted;
use super::choice::{Case, Choice, Unchanged, cases};
use crate::encoding::Unit;
use crate::text::UnitStr;

#[diagnostic::on_unimplemented(
    message = "a `&TStr` does not move as C's pointer does",
    label = "for `p += 1` write `p = &p[1..]`; to go back too, make `p` a `TextPtr::new(text)`, which moves as in C"
)]
pub trait Step {}

#[doc(hidden)]
impl<U, T: Step> AddAssign<T> for &UnitStr<U> {
    fn add_assign(&mut self, _: T) {}
}

#[doc(hidden)]
impl<U, T: Step> SubAssign<T> for &UnitStr<U> {
    fn sub_assign(&mut self, _: T) {}
}

#[diagnostic::on_unimplemented(
    message = "`*` on a `&TStr` gives the whole text, not its first unit",
    label = "for C's `*p` write `p[0]`"
)]
pub trait ComparedWithText {}

#[doc(hidden)]
impl<U: Unit + ComparedWithText> PartialEq<U> for UnitStr<U> {
    fn eq(&self, _: &U) -> bool {
        false
    }
}

/// What may be a raw pointer passes through `of(&argument).choose().pass(argument)`.
#[inline]
pub fn of<T>(_: &T) -> Choice<Plain, T> {
    Choice(PhantomData)
}

cases! {
    Plain: [T: Usual] T => Unchanged<T>;
    Raw: [T: ToUnit] T => RawPointer;
    Other: [T] T => Unchanged<T>;
}

pub struct RawPointer(PhantomData<()>);

impl RawPointer {
    pub fn pass<T: Bounded, Wanted>(self, pointer: T) -> Wanted {
        pointer.bounded()
    }
}

#[diagnostic::on_unimplemented(
    message = "a raw pointer is neither text nor a buffer",
    label = "pass the string or buffer itself; if there is only the pointer, write `unsafe {{ TStr::from_ptr(p) }}`",
    note = "a pointer that is written to becomes a buffer with `unsafe {{ buffer_from_ptr(p, size) }}`"
)]
pub trait Bounded {
    fn bounded<Wanted>(self) -> Wanted;
}

accepted! {
    Usual = [T: ?Sized] &T, [T: ?Sized] &mut T, [T] Option<T>, [] char, [] u8, [] u16, [] u32,
        [] i32, [] usize;
    ToUnit = [U: Unit] *const U, [U: Unit] *mut U;
}
