//! What the printf macros expand to. A literal format passes each argument to the trait for its
//! directive, as in `Float::argument(x)`. That is the compile-time check, and the trait carries the advice.

use core::ptr::NonNull;

pub use tchar_core::grammar::Size;
pub use tchar_core::grammar::printf::*;

use super::accepted::{accepted, argument_checks};
use crate::crt::stdio::printf::kinds::{Narrow, Nullable, Rust, Wide};
use crate::crt::stdio::printf::{FormatArg, Printable, Scalar};
use crate::error::{Errno, HResult, Win32Error};

pub type Literal<U> = super::parsed::Literal<U, Directive>;

macro_rules! value {
    () => {
        fn argument(self) -> FormatArg<'static>;
    };
    (defined) => {
        #[inline]
        fn argument(self) -> FormatArg<'static> {
            FormatArg(self.scalar())
        }
    };
}

macro_rules! reference {
    () => {
        fn argument(&self) -> FormatArg<'_>;
    };
    // A Rust string is told the unit of its directive.
    (defined $kind:ty $(, $unit:ty)?) => {
        #[inline]
        fn argument(&self) -> FormatArg<'_> {
            FormatArg::new::<$kind>(self)$(.for_width::<$unit>())?
        }
    };
}

pub trait Integer: Scalar {
    type Size;
}

pub enum AtMost32Bits {}
pub enum Bits64 {}
pub enum PointerSized {}

macro_rules! integers {
    ($($size:ty: $($type:ty),+;)+) => {$($(
        #[diagnostic::do_not_recommend]
        impl Integer for $type {
            type Size = $size;
        }
    )+)+};
}

integers! {
    AtMost32Bits: bool, i8, u8, i16, u16, i32, u32, Errno, HResult, Win32Error;
    Bits64: i64, u64;
    PointerSized: isize, usize;
}

#[diagnostic::do_not_recommend]
impl<T: Integer> Integer for &T {
    type Size = T::Size;
}

accepted! {
    #[diagnostic::on_unimplemented(
        message = "a 64-bit integer does not fit a 32-bit directive",
        label = "write `%lld`, `%llu` or `%llx` for it (or `%I64d`, `%I64u`, `%I64x`)"
    )]
    Not64Bits: [] = [] AtMost32Bits, [] PointerSized;

    #[diagnostic::on_unimplemented(
        message = "a pointer-sized integer does not fit a 32-bit directive",
        label = "write `%zu`, `%zd` or `%zx` for it (or `%Iu`, `%Id`, `%Ix`)"
    )]
    NotPointerSized: [] = [] AtMost32Bits, [] Bits64;
}

argument_checks! {
    #[diagnostic::on_unimplemented(
        message = "the format has an integer here, not `{Self}`",
        label = "pass an integer, or write `%s` for text, `%c` for a `char`, `%f` for a float or `%p` for a pointer"
    )]
    AnyInteger by value = [T: Integer] T;

    #[diagnostic::on_unimplemented(
        message = "a `*` in the format takes an integer here, not `{Self}`",
        label = "pass the width or precision before the value"
    )]
    WidthOrPrecision by value = [T: Integer] T;

    #[diagnostic::on_unimplemented(
        message = "the format has a float here, not `{Self}`",
        label = "pass an `f64` or `f32`, or write `%d` for an integer or `%s` for text"
    )]
    Float by value = [] f32, [] f64, [T: Float + Scalar] &T;

    #[diagnostic::on_unimplemented(
        message = "the format has a character here, not `{Self}`",
        label = "pass a `TCHAR`, a `char` or a `u32` from `_tcsnextc`, or write `%s` for text"
    )]
    Character by value = [] char, [] i8, [] u8, [] u16, [] i32, [] u32, [T: Character + Scalar] &T;

    #[diagnostic::on_unimplemented(
        message = "the format has a pointer here, not `{Self}`",
        label = "pass a raw pointer (`.as_ptr()`, `&raw const value`) or a `usize`"
    )]
    Pointer by value =
        [] usize, [] isize, [T: ?Sized] *const T, [T: ?Sized] *mut T, [T: ?Sized] NonNull<T>, [T: Pointer + Scalar] &T;

    #[diagnostic::on_unimplemented(
        message = "the format has narrow text here, not `{Self}`",
        label = "pass text made of `u8` or a Rust string, or write `%s` for `TCHAR` text in every mode, `%ls` for text that is always wide, `%c` for a character or `%d` for an integer",
        note = "a raw pointer becomes text with `unsafe {{ TStr::from_ptr(p) }}`"
    )]
    NarrowText<Kind> by reference =
        [T: Printable<Narrow> + ?Sized] T as Narrow,
        [T: Printable<Rust> + ?Sized] T as Rust => u8,
        [T: Printable<Nullable<Narrow>>] T as Nullable<Narrow>,
        [T: Printable<Nullable<Rust>>] T as Nullable<Rust> => u8;

    #[diagnostic::on_unimplemented(
        message = "the format has wide text here, not `{Self}`",
        label = "pass text made of `u16` or a Rust string, or write `%s` for `TCHAR` text in every mode, `%hs` for text that is always narrow, `%c` for a character or `%d` for an integer",
        note = "a raw pointer becomes text with `unsafe {{ TStr::from_ptr(p) }}`"
    )]
    WideText<Kind> by reference =
        [T: Printable<Wide> + ?Sized] T as Wide,
        [T: Printable<Rust> + ?Sized] T as Rust => u16,
        [T: Printable<Nullable<Wide>>] T as Nullable<Wide>,
        [T: Printable<Nullable<Rust>>] T as Nullable<Rust> => u16;

    /// An argument of a run-time format.
    #[diagnostic::on_unimplemented(
        message = "printf cannot print `{Self}`",
        label = "pass a number, a character, text or a raw pointer"
    )]
    Any<Kind> by reference = [Kind, T: Printable<Kind> + ?Sized] T as Kind;
}

// Not one of the above: `do_not_recommend` on its impl would hide the advice about a wrong size.
#[diagnostic::on_unimplemented(
    message = "the format has an integer here, not `{Self}`",
    label = "pass an integer, or write `%s` for text, `%c` for a `char`, `%f` for a float or `%p` for a pointer"
)]
pub trait Integer32 {
    value!();
}

impl<T: Integer<Size: Not64Bits + NotPointerSized>> Integer32 for T {
    value!(defined);
}
