//! Compares a user's constant, of any type, with ours of the same name while compiling.
//!
//! The value of `X` is `reader(&|| of(&X).choose()).value(&X)`. A `Choice` cannot be made in a
//! constant, so it stands in a closure that is never called, and only its type is used.

use core::marker::PhantomData;

use super::choice::{Case, Choice, cases};
use crate::error::{Errno, HResult, Win32Error};

/// Reads a `T`. `Reader<()>` is for every type that has no number.
pub struct Reader<T>(PhantomData<T>);

pub const fn reader<T>(_: &impl Fn() -> Reader<T>) -> Reader<T> {
    Reader(PhantomData)
}

pub const fn differs(own: Option<i128>, ours: Option<i128>) -> bool {
    match (own, ours) {
        (Some(own), Some(ours)) => own != ours,
        (own, _) => own.is_some(),
    }
}

cases! {
    Numbered: [T: HasNumber] T => Reader<T>;
    Other: [T] T => Reader<()>;
}

pub trait HasNumber {}

pub fn of<T>(_: &T) -> Choice<Numbered, T> {
    Choice(PhantomData)
}

macro_rules! readers {
    ($($($type:ty),+ => |$value:ident| $number:expr;)+) => {$($(
        impl HasNumber for $type {}

        impl Reader<$type> {
            pub const fn value(self, $value: &$type) -> Option<i128> {
                Some($number as i128)
            }
        }
    )+)+};
}

readers! {
    u8, u16, u32, u64, usize, i8, i16, i32, i64, isize => |number| *number;
    Errno, HResult, Win32Error => |error| error.code();
}

impl Reader<()> {
    pub const fn value<T>(self, _: &T) -> Option<i128> {
        None
    }
}
