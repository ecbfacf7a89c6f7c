//! What calls through bindings such as windows-sys, winapi and bindgen's need.

use core::{ptr, slice};

use crate::encoding::Unit;
use crate::text::{LPSTR, LPWSTR};

/// What a binding's array of text is made of. C's `char` is signed there, and `TCHAR` is not.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit of text",
    label = "pass an array of `i8` or `u8`, or of `u16` when wide"
)]
pub trait FieldUnit: Sealed {
    /// The `TCHAR` of the same width.
    type Unit: Unit;
}

pub trait Sealed {}

macro_rules! field_units {
    ($($type:ty => $unit:ty),+) => {$(
        impl Sealed for $type {}
        impl FieldUnit for $type {
            type Unit = $unit;
        }
    )+};
}

field_units!(i8 => u8, u8 => u8, i16 => u16, u16 => u16);

/// A binding's array of text as `TCHAR`s.
///
/// A field such as `cFileName` is `[u16; N]` in a `W` struct, but `[i8; N]` in an `A` struct, which
/// no routine takes. Through this function one line suits both.
///
/// ```
/// use tchar::mbcs::*;
///
/// let field: [i8; 4] = [-0x17, 0x74, 0, 0];
/// assert_eq!(_tcscmp(as_tchars(&field), text!("ét", cp = 1252)), 0);
/// ```
#[inline]
#[must_use]
pub const fn as_tchars<F: FieldUnit>(field: &[F]) -> &[F::Unit] {
    // SAFETY: both types are integers of one size.
    unsafe { slice::from_raw_parts(field.as_ptr().cast(), field.len()) }
}

/// As [`as_tchars`], for a field that is written to.
///
/// ```
/// use tchar::mbcs::*;
///
/// let mut face_name = [0_i8; 32];
/// _tcscpy_s(as_tchars_mut(&mut face_name), text!("Arial"))?;
/// assert_eq!(face_name[..2], [0x41, 0x72]);
/// # Ok::<(), Errno>(())
/// ```
#[inline]
#[must_use]
pub const fn as_tchars_mut<F: FieldUnit>(field: &mut [F]) -> &mut [F::Unit] {
    // SAFETY: both types are integers of one size.
    unsafe { slice::from_raw_parts_mut(field.as_mut_ptr().cast(), field.len()) }
}

/// A resource's number in the place of its name. The pointer leads nowhere, so it is for a
/// parameter that is declared `LPCTSTR`, never for `TStr::from_ptr`. [`NameOrId`](super::NameOrId) is the
/// safe type for such a parameter.
///
/// ```
/// use tchar::*;
///
/// const MAIN_ICON: LPCTSTR = MAKEINTRESOURCE(101);
/// assert!(IS_INTRESOURCE(MAIN_ICON) && !IS_INTRESOURCE(text!("icon").as_ptr()));
/// ```
#[inline]
#[must_use]
pub const fn MAKEINTRESOURCEA(id: u16) -> LPSTR {
    ptr::without_provenance_mut(id as usize)
}

/// The wide form of [`MAKEINTRESOURCEA`].
#[inline]
#[must_use]
pub const fn MAKEINTRESOURCEW(id: u16) -> LPWSTR {
    ptr::without_provenance_mut(id as usize)
}

/// Whether a resource's name is a number from `MAKEINTRESOURCE`, and so no string.
#[inline]
#[must_use]
pub fn IS_INTRESOURCE<U: Unit>(name: *const U) -> bool {
    name.addr() <= u16::MAX.into()
}
