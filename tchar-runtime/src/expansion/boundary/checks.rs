//! What the compiler says of a type that crosses as it is. It goes by the type, and not by its spelling.
//!
//! For such a type the macros write `<T as Crosses<_>>::accept(Crossing::<T>::NEW.choose().verdict())`, which
//! is never run. The first case that fits supplies a `verdict` that is silent, that is deprecated, or that no
//! trait accepts. The trait's message is then the error.

use core::cell::Cell;
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::super::accepted::accepted;
use super::super::choice::{Case, Choice, cases};
use crate::encoding::Unit;
use crate::error::{Errno, HResult, Win32Error};
use crate::interop::{CoTaskString, LocalString, NameOrId, OneForm, OutText};
use crate::text::{MultiStr, UnitStr};

/// For a parameter or the result of an import or an export.
pub type Crossing<T> = Choice<Hidden, T>;

cases! {
    Hidden: [T: NeedsGlue] T => Refused;
    Indirect: [T: LeadsToGlue] T => RustsLayout;
    Truth: [T: HasBool] T => OneByte;
    Narrow: [T: ThinPointer] T => Fine;
    Wide: [T: Pointer] T => TwoWords;
    Plain: [T] T => Fine;
}

/// For an export's parameter that is not spelt as a reference. `IS_PICKY` is whether some values of its size
/// besides null are no `T`, which leaves room in it for the `None`s of two `Option`s.
pub type ByValue<T, const IS_PICKY: bool> = Choice<Borrowed, Picky<T, IS_PICKY>>;

pub struct Picky<T, const IS_PICKY: bool>(PhantomData<T>);

pub const fn is_picky<T>() -> bool {
    size_of::<Option<Option<T>>>() == size_of::<T>()
}

cases! {
    Borrowed: [T: Reference, const IS_PICKY: bool] Picky<T, IS_PICKY> => Unchecked;
    WarnedOf: [T: HasBool] Picky<T, true> => Fine;
    Enumerated: [T] Picky<T, true> => SomeValues;
    Owned: [T] T => Fine;
}

/// For what both forms of an export get as it is. `Target` is what its spelling points to, and `NAME` is the
/// hash of that type's name there. A thunk promises to convert, so it is wary of more than `both` is.
pub type Shared<T, Target, const NAME: u64, const IS_THUNK: bool> =
    Choice<Paired, (T, Named<Target, NAME>, InThunk<IS_THUNK>)>;

pub struct Named<T: ?Sized, const HASH: u64>(PhantomData<T>);

pub struct InThunk<const IS_THUNK: bool>;

cases! {
    Paired: [T, Target: Half<NAME>, const NAME: u64] (T, Named<Target, NAME>, InThunk<true>) => Refused;
    Known: [T: OneForm, Target, Form] (T, Target, Form) => Fine;
    Unlisted: [T, Target: Half<NAME>, const NAME: u64, Form] (T, Named<Target, NAME>, Form) => MayHoldText;
    Generic: [T, Target: HoldsText, const NAME: u64, Form] (T, Named<Target, NAME>, Form) => MayHoldText;
    Units: [T: LeadsToUnits, Target, Form] (T, Target, Form) => MayHoldText;
    Unknown: [T: Pointer, Target] (T, Target, InThunk<true>) => MayHoldText;
    Value: [T] T => Fine;
}

/// A `#[tchar]` struct that holds text of the build's width.
pub trait HoldsText {}

/// A half of a `#[tchar(both)]` struct that holds text. `PLAIN_NAME` is the hash of the pair's name. A type
/// cannot tell `DEVICE` from `DEVICEW`, but the second says that both forms take the wide struct.
pub trait Half<const PLAIN_NAME: u64> {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot cross to C as it is written here",
    label = "write `&TStr`, `Result<(), HResult>` and their kin out, so that `#[tchar]` sees them",
    note = "a `LocalString` or a `CoTaskString` can be null by itself, and takes no `Option`"
)]
pub trait Crosses<Verdict> {
    fn accept(_: Verdict) {}
}

#[diagnostic::on_unimplemented(
    message = "a thunk cannot convert the text in `{Self}`",
    label = "write `both` in place of `thunk`, and list the struct, as in `#[tchar(both(INFO), export)]`"
)]
pub trait Passes<Verdict> {
    fn accept(_: Verdict) {}
}

/// Each row is `#[the warning, if any] Name: the traits that accept it;`.
macro_rules! verdicts {
    ($($(#[$warning:meta])? $name:ident $(: $($accepting:ident),+)?;)+) => {$(
        pub struct $name(PhantomData<()>);

        impl $name {
            $(#[$warning])?
            pub fn verdict(self) -> Self {
                self
            }
        }

        $($(
            #[diagnostic::do_not_recommend]
            impl<T: ?Sized> $accepting<$name> for T {}
        )+)?
    )+};
}

verdicts! {
    Fine: Crosses, Passes;
    Refused;

    #[deprecated(note = "this `bool` has one byte, and Windows' `BOOL` has four; write `WinBool` for a \
        `BOOL`, or `CBool` for C's own `bool` or a `BOOLEAN`")]
    OneByte: Crosses;

    #[deprecated(note = "what this points to has Rust's layout, so C must not read or write it; for an \
        `LPTSTR *` write `&mut LPCTSTR`, or `&mut LocalString<TCHAR>` with no `Option` inside")]
    RustsLayout: Crosses;

    #[deprecated(note = "this is a pointer and a length, where C has one pointer; write `&TStr` for text, \
        or the slice itself with a `#[len(..)]` parameter")]
    TwoWords: Crosses;

    #[deprecated(note = "a reference behind an alias is checked only for null, and may overlap another \
        argument or outlive the call; write `&T` or `&mut T` out")]
    Unchecked: Crosses;

    #[deprecated(note = "C can pass a number that is no value of this type or of one of its fields, which \
        is undefined behaviour; take the integer and convert it")]
    SomeValues: Crosses;

    #[deprecated(note = "both forms get this as it is, so any text in it has the wrong width in one; if it \
        has none, write `impl tchar::OneForm for YourType {}`, or `#[allow(deprecated)]` on the parameter; \
        if it has, write the text's type out, or make the struct `#[tchar(both)]` and list it, as in \
        `both(INFO)`")]
    MayHoldText: Passes;
}

accepted! {
    /// What only the macros can turn into C's type.
    NeedsGlue = [U] &UnitStr<U>, [U] &mut UnitStr<U>, [U] &MultiStr<U>, [U] NameOrId<'_, U>,
        [U] &mut OutText<'_, U>, [U] OutText<'_, U>, [T: NotForOption] Option<T>,
        [] Result<(), HResult>, [] Result<(), Errno>, [] Result<(), Win32Error>;

    NotForOption = [U] &UnitStr<U>, [U] &mut UnitStr<U>, [U] &MultiStr<U>, [U] NameOrId<'_, U>,
        [U] LocalString<U>, [U] CoTaskString<U>;

    /// This is right only for a pointer that C just hands back.
    LeadsToGlue = [T: NeedsGlue] &T, [T: NeedsGlue] &mut T, [T: NeedsGlue] *const T,
        [T: NeedsGlue] *mut T, [T: LeadsToGlue] Option<T>;

    HasBool = [] bool, [T: HasBool] [T], [T: HasBool, const N: usize] [T; N],
        [T: HasBool + ?Sized] &T, [T: HasBool + ?Sized] &mut T, [T: HasBool] Option<T>,
        [T: HasBool] *const T, [T: HasBool] *mut T, [T: HasBool] NonNull<T>,
        [T: HasBool] MaybeUninit<T>, [T: HasBool] Cell<T>;

    /// What text would be, if an alias hid it.
    LeadsToUnits = [U: Unit] *const U, [U: Unit] *mut U, [U: Unit] &[U], [U: Unit] &mut [U],
        [U: Unit, const N: usize] &[U; N], [U: Unit, const N: usize] &mut [U; N],
        [U] LocalString<U>, [U] CoTaskString<U>, [U] &mut LocalString<U>, [U] &mut CoTaskString<U>,
        [T: LeadsToUnits] Option<T>;

    Reference = [T] &T, [T] &mut T, [T: Reference] Option<T>;

    ThinPointer = [T] &T, [T] &mut T, [T] *const T, [T] *mut T, [T] NonNull<T>,
        #[cfg(feature = "alloc")] [T] alloc::boxed::Box<T>, [T: ThinPointer] Option<T>;

    Pointer = [T: ?Sized] &T, [T: ?Sized] &mut T, [T: ?Sized] *const T, [T: ?Sized] *mut T,
        [T: ?Sized] NonNull<T>, #[cfg(feature = "alloc")] [T: ?Sized] alloc::boxed::Box<T>,
        [T: Pointer] Option<T>;
}

/// A callback is a pointer too, may return a `bool`, and has one form if its parameters and result have. One that takes a reference is
/// generic over the lifetime, and so is not among these.
macro_rules! callbacks {
    () => {};
    ($first:ident $($other:ident)*) => {
        callbacks!(@each [$first $($other)*] [extern "C"] [extern "system"] [unsafe extern "C"] [unsafe extern "system"]);
        callbacks!($($other)*);
    };
    (@each $parameters:tt $($kind:tt)+) => { $(callbacks!(@one $parameters $kind);)+ };
    (@one [$($parameter:ident)+] [$($kind:tt)+]) => {
        impl<R, $($parameter),+> Pointer for $($kind)+ fn($($parameter),+) -> R {}
        impl<R, $($parameter),+> ThinPointer for $($kind)+ fn($($parameter),+) -> R {}
        impl<$($parameter),+> HasBool for $($kind)+ fn($($parameter),+) -> bool {}
        #[doc(hidden)]
        impl<R: OneForm, $($parameter: OneForm),+> OneForm for $($kind)+ fn($($parameter),+) -> R {}
    };
}

callbacks!(A B C D E F);
