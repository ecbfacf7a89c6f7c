//! C's explicit buffer sizes, which `#[tchar]` checks against the slices.
//!
//! The routines take only slices, so `_tcscpy_s(buffer, n, text)` becomes a call with
//! `size(buffer, n)`, the buffer cut to that size. If `n` is too large the routine is not called, and
//! [`Refusal`] makes the result that it gives for an invalid parameter.

use crate::encoding::Unit;
use crate::error::{
    EINVAL, ERROR_INVALID_PARAMETER, Errno, HResult, STRSAFE_E_INVALID_PARAMETER, Win32Error,
};
use crate::text::Text;

/// An integer that stands for a size.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a buffer's size",
    label = "C has the size of the buffer here: write `_countof(&buffer)`",
    note = "a variadic call inside `#[tchar]` has its size unless its format is a literal"
)]
pub trait Size: Copy {
    fn value(self) -> i128;
}

macro_rules! sizes {
    ($($type:ty),+) => {$(
        #[diagnostic::do_not_recommend]
        impl Size for $type {
            #[inline]
            fn value(self) -> i128 {
                self as i128
            }
        }
    )+};
}

sizes!(u8, u16, u32, u64, usize, i16, i32, i64, i128, isize);

/// A size that is negative or larger than its buffer, both in the unit that C counts in.
#[derive(Clone, Copy, Debug)]
pub struct WrongSize {
    size: i128,
    actual: usize,
}

/// The units that `size` stands for, where `scale` of it make one unit.
#[inline]
fn units(size: i128, scale: usize, len: usize) -> Result<usize, WrongSize> {
    let units = usize::try_from(size).ok().map(|size| size / scale);
    units.filter(|&units| units <= len).ok_or(WrongSize { size, actual: len * scale })
}

/// The first `size` units of `buffer`.
#[inline]
pub fn size<U>(buffer: &mut [U], size: impl Size) -> Result<&mut [U], WrongSize> {
    units(size.value(), 1, buffer.len()).map(|units| &mut buffer[..units])
}

/// The whole units in the first `size` bytes of `buffer`.
#[inline]
pub fn bytes<U>(buffer: &mut [U], size: impl Size) -> Result<&mut [U], WrongSize> {
    units(size.value(), size_of::<U>(), buffer.len()).map(|units| &mut buffer[..units])
}

/// As `cut`, for a buffer that may be absent. Its size is then 0.
#[inline]
pub fn optional<U, S: Size>(
    buffer: Option<&mut [U]>,
    size: S,
    cut: fn(&mut [U], S) -> Result<&mut [U], WrongSize>,
) -> Result<Option<&mut [U]>, WrongSize> {
    match buffer {
        Some(buffer) => cut(buffer, size).map(Some),
        None => units(size.value(), 1, 0).map(|_| None),
    }
}

/// The first `length` units of a counted source. As in Windows, -1 takes it with its terminator.
#[inline]
pub fn length<U: Unit>(
    source: &(impl Counted<U> + ?Sized),
    length: impl Size,
) -> Result<&[U], WrongSize> {
    let source = source.__units_with_nul();
    let length = length.value();
    let length = if length == -1 { crate::kernel::length(source) as i128 + 1 } else { length };
    units(length, 1, source.len()).map(|units| &source[..units])
}

/// Text that C can read through a pointer, with its terminator if it has one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text that can be given a length",
    label = "pass a `TStr`, a `TString` or a buffer; for a Rust string, pass `.as_bytes()`",
    note = "a raw pointer becomes text with `unsafe {{ TStr::from_ptr(p) }}`"
)]
pub trait Counted<U: Unit>: Text<U> {}

macro_rules! counted {
    ($([$($generics:tt)*] $type:ty as $unit:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Counted<$unit> for $type {}
    )+};
}

counted! {
    [U: Unit] [U] as U;
    [U: Unit, const N: usize] [U; N] as U;
    [U: Unit] crate::text::UnitStr<U> as U;
    [U: Unit, T: Counted<U> + ?Sized] &T as U;
    [U: Unit, T: Counted<U> + ?Sized] &mut T as U;
    [U: Unit] crate::text::TextPtr<&[U]> as U;
    [] core::ffi::CStr as u8;
    [] widestring::U16CStr as u16;
}

#[cfg(feature = "alloc")]
counted! {
    [U: Unit, T: Counted<U> + ?Sized] alloc::boxed::Box<T> as U;
    [U: Unit, T: Counted<U> + alloc::borrow::ToOwned + ?Sized] alloc::borrow::Cow<'_, T> as U;
    [U: Unit] alloc::vec::Vec<U> as U;
    [U: Unit] crate::text::UnitString<U> as U;
    [] alloc::ffi::CString as u8;
    [] widestring::U16CString as u16;
}

/// How a routine that returns `Self` answers a wrong size.
pub trait Refusal: Sized {
    /// A routine with no error to return panics, as it would have overflowed.
    #[cold]
    #[track_caller]
    fn refuse(wrong: WrongSize, routine: &str) -> Self {
        let WrongSize { size, actual } = wrong;
        panic!("`{routine}` was given a size of {size} for a buffer whose size is {actual}")
    }
}

impl Refusal for () {}
impl Refusal for u32 {}
impl Refusal for usize {}
impl<T> Refusal for Option<T> {}

impl Refusal for bool {
    fn refuse(_: WrongSize, _: &str) -> Self {
        false
    }
}

impl Refusal for i32 {
    fn refuse(_: WrongSize, _: &str) -> Self {
        -1
    }
}

macro_rules! errors {
    ($($type:ty = $error:expr;)+) => {$(
        impl<T> Refusal for Result<T, $type> {
            fn refuse(_: WrongSize, _: &str) -> Self {
                Err($error)
            }
        }
    )+};
}

errors! {
    Errno = EINVAL;
    HResult = STRSAFE_E_INVALID_PARAMETER;
    Win32Error = ERROR_INVALID_PARAMETER;
}

#[cfg(feature = "std")]
errors! {
    std::io::Error = EINVAL.into();
}
