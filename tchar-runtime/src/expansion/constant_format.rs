//! Warns of an argument that its directive does not take, where a constant holds the format.
//!
//! The argument passes through `of::<Directive, _, _>(&value).choose().pass(&value)`. Each type here is named for
//! the macros' `Operand`, and takes what the trait of a literal format does. But `%d` also takes a `usize`, as it does
//! at run time.

use core::marker::PhantomData;

use super::choice::{Case, Choice, cases};
use super::printf;
use crate::crt::stdio::printf::{FormatArg, Printable};

pub trait Takes<T: ?Sized, Kind> {}

macro_rules! directives {
    ($($name:ident: [$($bound:tt)+];)+) => {$(
        pub enum $name {}

        impl<T: $($bound)+, Kind> Takes<T, Kind> for $name {}
    )+};
}

directives! {
    Amount: [printf::WidthOrPrecision];
    Integer32: [printf::Integer<Size: printf::Not64Bits>];
    Integer: [printf::AnyInteger];
    Float: [printf::Float];
    Character: [printf::Character];
    Pointer: [printf::Pointer];
    NarrowText: [printf::NarrowText<Kind> + ?Sized];
    WideText: [printf::WideText<Kind> + ?Sized];
}

#[inline]
pub fn of<Directive, T: Printable<Kind> + ?Sized, Kind>(
    _: &T,
) -> Choice<Taken, (Directive, *const T, Kind)> {
    Choice(PhantomData)
}

cases! {
    Taken: [Directive: Takes<T, Kind>, T: ?Sized, Kind] (Directive, *const T, Kind) => Suited<Kind>;
    Other: [Directive, T: ?Sized, Kind] (Directive, *const T, Kind) => Unsuited<Kind>;
}

pub struct Suited<Kind>(PhantomData<Kind>);

impl<Kind> Suited<Kind> {
    #[inline]
    pub fn pass<T: Printable<Kind> + ?Sized>(self, value: &T) -> FormatArg<'_> {
        FormatArg::new(value)
    }
}

pub struct Unsuited<Kind>(PhantomData<Kind>);

impl<Kind> Unsuited<Kind> {
    #[deprecated(
        note = "this call will fail: the constant's format does not take this argument; `%d` takes \
        32 bits, `%lld` 64, `%f` a float, `%c` a character and `%s` text of the format's width"
    )]
    #[inline]
    pub fn pass<T: Printable<Kind> + ?Sized>(self, value: &T) -> FormatArg<'_> {
        FormatArg::new(value)
    }
}
