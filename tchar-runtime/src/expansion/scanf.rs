//! What the scanf macros expand to.
//!
//! With a literal format, each target is passed to the trait for its directive: the target of
//! `%d` becomes `Integer32::argument(&mut count)`. That is the compile-time check, and the
//! trait carries the advice. The targets of any other format go through [`Any`], and are
//! checked when the call runs.

use core::slice;

pub use tchar_core::grammar::scanf::*;

use super::accepted::argument_checks;
use super::sizes::{self, Size};
use crate::crt::stdio::printf::kinds::{Copied, Narrow, Wide};
use crate::crt::stdio::scanf::{ScanArg, Scannable, Target};

pub type Literal<U> = super::parsed::Literal<U, Conversion>;

macro_rules! target {
    () => {
        fn argument(&mut self) -> ScanArg<'_>;
    };
    (defined) => {
        target!(defined Copied);
    };
    (defined $kind:ty) => {
        fn argument(&mut self) -> ScanArg<'_> {
            ScanArg::new::<$kind>(self)
        }
    };
}

argument_checks! {
    #[diagnostic::on_unimplemented(
        message = "the format stores an 8-bit integer here, not `{Self}`",
        label = "pass an `i8` or `u8`, or write `%hd` for 16 bits, `%d` for 32 or `%lld` for 64"
    )]
    Integer8 by target = [] i8, [] u8;

    #[diagnostic::on_unimplemented(
        message = "the format stores a 16-bit integer here, not `{Self}`",
        label = "pass an `i16` or `u16`, or write `%hhd` for 8 bits, `%d` for 32 or `%lld` for 64"
    )]
    Integer16 by target = [] i16, [] u16;

    #[diagnostic::on_unimplemented(
        message = "the format stores a 32-bit integer here, not `{Self}`",
        label = "pass an `i32` or `u32`, or write `%hhd` for 8 bits, `%hd` for 16, `%lld` (or `%I64d`) for 64 or `%zu` for a `usize`"
    )]
    Integer32 by target = [] i32, [] u32;

    #[diagnostic::on_unimplemented(
        message = "the format stores a 64-bit integer here, not `{Self}`",
        label = "pass an `i64` or `u64`, or write `%d` for 32 bits or `%zu` for a `usize`"
    )]
    Integer64 by target = [] i64, [] u64;

    #[diagnostic::on_unimplemented(
        message = "the format stores a pointer-sized integer here, not `{Self}`",
        label = "pass a `usize` or `isize`, or write `%d` for 32 bits or `%lld` for 64"
    )]
    PointerSized by target = [] isize, [] usize;

    #[diagnostic::on_unimplemented(
        message = "the format stores an `f32` here, not `{Self}`",
        label = "pass an `f32`, or write `%lf` for an `f64`"
    )]
    Single by target = [] f32;

    #[diagnostic::on_unimplemented(
        message = "the format stores an `f64` here, not `{Self}`",
        label = "pass an `f64`, or write `%f` for an `f32`"
    )]
    Double by target = [] f64;

    #[diagnostic::on_unimplemented(
        message = "the format stores narrow text here, not `{Self}`",
        label = "pass an array or slice of `u8`, or write `%ls` for one of `u16`"
    )]
    NarrowText<Kind> by target = [T: Scannable<Narrow> + ?Sized] T as Narrow;

    #[diagnostic::on_unimplemented(
        message = "the format stores wide text here, not `{Self}`",
        label = "pass an array or slice of `u16`, or write `%hs` for one of `u8`"
    )]
    WideText<Kind> by target = [T: Scannable<Wide> + ?Sized] T as Wide;

    #[diagnostic::on_unimplemented(
        message = "the format stores narrow characters here, not `{Self}`",
        label = "pass a `u8` or an array or slice of them, or write `%lc` for `u16`"
    )]
    NarrowCharacters<Kind> by target = [] u8 as Copied, [T: Scannable<Narrow> + ?Sized] T as Narrow;

    #[diagnostic::on_unimplemented(
        message = "the format stores wide characters here, not `{Self}`",
        label = "pass a `u16` or an array or slice of them, or write `%hc` for `u8`"
    )]
    WideCharacters<Kind> by target = [] u16 as Copied, [T: Scannable<Wide> + ?Sized] T as Wide;

    /// A target of a run-time format.
    #[diagnostic::on_unimplemented(
        message = "scanf cannot store into `{Self}`",
        label = "pass a `&mut` of an integer, a float or a buffer of `TCHAR`"
    )]
    Any<Kind> by target = [Kind, T: Scannable<Kind> + ?Sized] T as Kind;
}

/// A target passes through this field, where one that is no `&mut` is an error that quotes no function of ours.
pub struct Borrowed<'a, T: ?Sized> {
    pub target: &'a mut T,
}

/// A text target, cut to the size that C's `_s` routines take after it. The size is the first
/// parameter so that its expression, such as `_countof(&buffer)`, runs before the buffer is borrowed.
pub fn sized(size: impl Size, ScanArg(target): ScanArg<'_>) -> ScanArg<'_> {
    let cut = match target {
        Target::U8(unit) => sizes::size(slice::from_mut(unit), size).map(Target::Narrow),
        Target::U16(unit) => sizes::size(slice::from_mut(unit), size).map(Target::Wide),
        Target::Narrow(units) => sizes::size(units, size).map(Target::Narrow),
        Target::Wide(units) => sizes::size(units, size).map(Target::Wide),
        _ => Ok(Target::Invalid),
    };
    ScanArg(cut.unwrap_or(Target::Invalid))
}

/// An argument of an `_s` routine with a run-time format, where only its type tells what it is.
pub enum TargetOrSize<'a> {
    Target(ScanArg<'a>),
    Size(i128),
}

/// This and [`IsSize`] have a method of the same name, so the compiler's method lookup tells a target
/// from a size. A `&mut` is borrowed again, and a number is copied.
pub trait IsTarget<Kind>: Scannable<Kind> {
    fn target_or_size(&mut self) -> TargetOrSize<'_> {
        TargetOrSize::Target(ScanArg::new(self))
    }
}

impl<Kind, T: Scannable<Kind> + ?Sized> IsTarget<Kind> for T {}

pub trait IsSize: Size {
    fn target_or_size(self) -> TargetOrSize<'static> {
        TargetOrSize::Size(self.value())
    }
}

impl<T: Size> IsSize for T {}

/// The targets, each cut to the size after it. The arguments come last first, so that each size is
/// evaluated before its buffer is borrowed.
pub fn with_sizes<const N: usize>(reversed: [TargetOrSize<'_>; N]) -> [ScanArg<'_>; N] {
    let mut arguments = reversed.into_iter().rev().peekable();
    core::array::from_fn(|_| {
        let Some(TargetOrSize::Target(target)) = arguments.next() else {
            return ScanArg(Target::Invalid);
        };
        match arguments.next_if(|next| matches!(next, TargetOrSize::Size(_))) {
            Some(TargetOrSize::Size(size)) => sized(size, target),
            _ => target,
        }
    })
}
