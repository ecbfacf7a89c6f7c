//! What stands in for C's `(BYTE *)` cast, and for a null that nothing may replace.

use core::{ptr, slice};

/// An integer, or an array or a slice of them: a type whose bytes may be read and set freely.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer, or an array or a slice of them",
    label = "for a string write `.as_slice()`, or `.as_slice_with_nul()`; for a `Vec` write `&vec[..]`"
)]
pub trait Plain: sealed::Sealed {}

#[diagnostic::do_not_recommend]
impl<T: sealed::Sealed + ?Sized> Plain for T {}

mod sealed {
    pub trait Sealed {}

    macro_rules! integers {
        ($($type:ty),+) => {$(impl Sealed for $type {})+};
    }

    integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);
    impl<T: Sealed> Sealed for [T] {}
    impl<T: Sealed, const N: usize> Sealed for [T; N] {}
}

/// C's `(const BYTE *)&value, sizeof value`, for `RegSetValueEx` or `WriteFile`.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// assert_eq!(bytes_of(L!("a").as_slice_with_nul()), [97, 0, 0, 0]);
/// let mut number = 0_u32;
/// bytes_of_mut(&mut number)[1] = 1;
/// assert_eq!(number, 256);
/// ```
#[must_use]
pub const fn bytes_of<T: Plain + ?Sized>(value: &T) -> &[u8] {
    // SAFETY: a `Plain` type has no padding.
    unsafe { slice::from_raw_parts(ptr::from_ref(value).cast(), size_of_val(value)) }
}

/// As [`bytes_of`], for `RegQueryValueEx` or `ReadFile`.
#[must_use]
pub const fn bytes_of_mut<T: Plain + ?Sized>(value: &mut T) -> &mut [u8] {
    let len = size_of_val(value);
    // SAFETY: a `Plain` type has no padding, and any bytes are a value of it.
    unsafe { slice::from_raw_parts_mut(ptr::from_mut(value).cast(), len) }
}

/// What nobody can make. An `Option<&Reserved>` keeps the place of a pointer that must be null: pass `None`.
#[derive(Debug)]
#[repr(C)]
pub struct Reserved([u8; 0]);
