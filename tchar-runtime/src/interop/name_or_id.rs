//! A resource's name, or the number that stands in its place.

use core::{fmt, ptr};

use super::IS_INTRESOURCE;
use crate::encoding::Unit;
use crate::text::UnitStr;

/// An `LPCTSTR` that may come from `MAKEINTRESOURCE` or `MAKEINTATOM`: the name of a resource or a window
/// class, or its number.
///
/// To C the number 0 is null. So an export refuses it, unless it takes an `Option<NameOrId<TCHAR>>`.
///
/// ```
/// use tchar::*;
///
/// // C sees `int WINAPI IconIndexA(LPCSTR name)`, and `IconIndexW`.
/// #[tchar(both, export, on_error = -1)]
/// fn IconIndex(name: NameOrId<TCHAR>) -> i32 {
///     match name {
///         NameOrId::Id(id) => i32::from(id) - 100,
///         NameOrId::Name(name) if name == "MAIN" => 1,
///         NameOrId::Name(_) => -1,
///     }
/// }
///
/// assert_eq!([IconIndex(102.into()), IconIndex(text!("MAIN").into())], [2, 1]);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum NameOrId<'a, U> {
    /// A string. One such as `#101` stays a string: Windows reads the number in it.
    Name(&'a UnitStr<U>),
    /// A resource's number, or an atom.
    Id(u16),
}

impl<U: Unit> NameOrId<'_, U> {
    /// What C means by `pointer`. Null is the number 0.
    ///
    /// # Safety
    ///
    /// `pointer` is below 65,536, or else is as [`UnitStr::from_ptr`] needs it.
    #[inline]
    pub unsafe fn from_ptr(pointer: *const U) -> Self {
        if IS_INTRESOURCE(pointer) {
            return Self::Id(pointer.addr() as u16);
        }
        // SAFETY: it is no number, so the caller vouches for a string.
        Self::Name(unsafe { UnitStr::from_ptr(pointer) })
    }

    /// The `LPCTSTR` that C takes.
    #[inline]
    pub const fn as_ptr(self) -> *const U {
        match self {
            Self::Name(name) => name.as_ptr(),
            Self::Id(id) => ptr::without_provenance(id as usize),
        }
    }
}

impl<U: Unit> fmt::Debug for NameOrId<'_, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(name) => f.debug_tuple("Name").field(name).finish(),
            Self::Id(id) => f.debug_tuple("Id").field(id).finish(),
        }
    }
}

impl<U> From<u16> for NameOrId<'_, U> {
    fn from(id: u16) -> Self {
        Self::Id(id)
    }
}

impl<'a, U> From<&'a UnitStr<U>> for NameOrId<'a, U> {
    fn from(name: &'a UnitStr<U>) -> Self {
        Self::Name(name)
    }
}

#[cfg(feature = "alloc")]
impl<'a, U: Unit> From<&'a crate::text::UnitString<U>> for NameOrId<'a, U> {
    fn from(name: &'a crate::text::UnitString<U>) -> Self {
        Self::Name(name)
    }
}
