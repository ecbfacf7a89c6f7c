//! The constants in `text!(ROOT "\\" KEY)`, each of which is a `&str` or a `&TStr`.
//!
//! A constant can call no trait's method. So each type has methods of its own, with the same names.

use core::marker::PhantomData;
use core::ops::Deref;

use tchar_core::literal::Encoding;

use super::accepted::accepted;
use crate::encoding::Unit;
use crate::text::UnitStr;

accepted! {
    #[diagnostic::on_unimplemented(
        message = "`{Self}` is not a constant's text",
        label = "write a string literal, or a constant that is a `&str` or a `&TStr` of this width"
    )]
    Literal<U> = [U] &str as U, [U] &&str as U, [U] &UnitStr<U> as U;
}

pub struct Constant<U, T>(T, PhantomData<U>);

pub const fn constant<U, T: Literal<U>>(text: T) -> Constant<U, T> {
    Constant(text, PhantomData)
}

macro_rules! rust_strings {
    ($($type:ty),+) => {$(
        impl<U> Constant<U, $type> {
            /// With the terminator.
            #[track_caller]
            pub const fn size(self, encoding: Encoding, nuls_allowed: bool) -> usize {
                encoding.size(self.0, nuls_allowed)
            }
        }

        impl Constant<u8, $type> {
            pub const fn units<const N: usize>(self, encoding: Encoding) -> [u8; N] {
                encoding.narrow(self.0)
            }
        }

        impl Constant<u16, $type> {
            pub const fn units<const N: usize>(self, encoding: Encoding) -> [u16; N] {
                encoding.wide(self.0)
            }
        }
    )+};
}

rust_strings!(&str, &&str);

impl<U: Unit> Constant<U, &UnitStr<U>> {
    pub const fn size(self, _: Encoding, _: bool) -> usize {
        self.0.len() + 1
    }

    pub const fn units<const N: usize>(self, _: Encoding) -> [U; N] {
        joined(&[self.0.as_slice_with_nul()])
    }
}

/// What any other type derefs to, so that it gets the error of [`Literal`] and no more.
pub struct Refused<U>(PhantomData<U>);

impl<U, T> Deref for Constant<U, T> {
    type Target = Refused<U>;

    fn deref(&self) -> &Refused<U> {
        &Refused(PhantomData)
    }
}

impl<U: Unit> Refused<U> {
    pub const fn size(&self, _: Encoding, _: bool) -> usize {
        1
    }

    pub const fn units<const N: usize>(&self, _: Encoding) -> [U; N] {
        [U::NUL; N]
    }
}

/// Each of `pieces` ends with a terminator, and only the last keeps it.
pub const fn joined<U: Unit, const N: usize>(mut pieces: &[&[U]]) -> [U; N] {
    let mut units = [U::NUL; N];
    let mut free = units.as_mut_slice();
    while let [[text @ .., _], others @ ..] = pieces {
        let (place, rest) = free.split_at_mut(text.len());
        place.copy_from_slice(text);
        free = rest;
        pieces = others;
    }
    units
}
