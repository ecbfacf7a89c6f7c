//! The types that a thunk can pass on unconverted.

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::ptr::NonNull;

use super::{CBool, WinBool};

/// Says that the callers of a thunk's `A` and `W` forms pass the same thing, so nothing in it needs
/// converting: it holds no generic text, or C never looks inside it.
///
/// A thunk cannot see into a struct, so it warns of a pointer to any type that lacks this trait. `u8` and
/// `u16` lack it because an alias of `TCHAR` is one of them; written out, they pass as data. For another
/// crate's type, put `#[allow(deprecated)]` on the parameter.
///
/// ```
/// #![deny(warnings)]
/// use tchar::*;
///
/// #[repr(C)]
/// pub struct Extent {
///     pub columns: i32,
/// }
///
/// impl OneForm for Extent {}
///
/// #[tchar(thunk, export)]
/// fn Measure(text: &TStr, extent: &mut Extent) {
///     extent.columns = text.chars().count() as i32;
/// }
///
/// let mut extent = Extent { columns: 0 };
/// Measure(text!("abc"), &mut extent);
/// assert_eq!(extent.columns, 3);
/// ```
pub trait OneForm {}

/// Each row is `[generics] type`.
macro_rules! one_form {
    ($($([$($generics:tt)*])? for $type:ty),+) => {$(
        impl $(<$($generics)*>)? OneForm for $type {}
    )+};
}

one_form!(
    for (), for bool, for u32, for u64, for usize, for i8, for i16, for i32, for i64, for isize,
    for f32, for f64, for c_void, for WinBool, for CBool,
    // One number alone is no text.
    for &u8, for &mut u8, for &mut MaybeUninit<u8>, for &u16, for &mut u16, for &mut MaybeUninit<u16>,
    [T: OneForm + ?Sized] for &T, [T: OneForm + ?Sized] for &mut T,
    [T: OneForm + ?Sized] for *const T, [T: OneForm + ?Sized] for *mut T,
    [T: OneForm + ?Sized] for NonNull<T>, [T: OneForm] for Option<T>, [T: OneForm] for MaybeUninit<T>,
    [T: OneForm] for [T], [T: OneForm, const N: usize] for [T; N]
);

#[cfg(feature = "alloc")]
impl<T: OneForm + ?Sized> OneForm for alloc::boxed::Box<T> {}
