//! Free conversions to and from `CStr` and widestring's `U16CStr`.

use core::ffi::CStr;

use widestring::U16CStr;

use super::literal::narrow_literal;
use super::{TStrA, TStrW, UnitStr};

impl<'a> From<&'a CStr> for &'a UnitStr<u8> {
    fn from(text: &'a CStr) -> Self {
        narrow_literal(text)
    }
}

impl<'a> From<&'a TStrA> for &'a CStr {
    fn from(text: &'a TStrA) -> Self {
        // SAFETY: a `TStr` ends with its only NUL.
        unsafe { CStr::from_bytes_with_nul_unchecked(text.as_slice_with_nul()) }
    }
}

impl<'a> From<&'a U16CStr> for &'a UnitStr<u16> {
    fn from(text: &'a U16CStr) -> Self {
        // SAFETY: a `U16CStr` ends with its only NUL.
        unsafe { TStrW::from_terminated(text.as_slice_with_nul()) }
    }
}

impl<'a> From<&'a TStrW> for &'a U16CStr {
    fn from(text: &'a TStrW) -> Self {
        // SAFETY: a `TStr` ends with its only NUL.
        unsafe { U16CStr::from_slice_unchecked(text.as_slice_with_nul()) }
    }
}

#[cfg(feature = "alloc")]
mod owned {
    use alloc::ffi::CString;

    use widestring::U16CString;

    use super::{CStr, U16CStr};
    use crate::text::{TStringA, TStringW, UnitString};

    impl From<CString> for UnitString<u8> {
        fn from(text: CString) -> Self {
            // SAFETY: a `CString` ends with its only NUL.
            unsafe { Self::from_terminated(text.into_bytes_with_nul()) }
        }
    }

    impl From<TStringA> for CString {
        fn from(text: TStringA) -> Self {
            // SAFETY: a `TString` ends with its only NUL.
            unsafe { Self::from_vec_with_nul_unchecked(text.into_vec_with_nul()) }
        }
    }

    impl From<U16CString> for UnitString<u16> {
        fn from(text: U16CString) -> Self {
            // SAFETY: a `U16CString` ends with its only NUL.
            unsafe { Self::from_terminated(text.into_vec_with_nul()) }
        }
    }

    impl From<TStringW> for U16CString {
        fn from(text: TStringW) -> Self {
            // SAFETY: a `TString` ends with its only NUL.
            unsafe { Self::from_vec_unchecked(text.into_vec_with_nul()) }
        }
    }

    impl From<&CStr> for UnitString<u8> {
        fn from(text: &CStr) -> Self {
            Self::from_units(text.to_bytes())
        }
    }

    impl From<&U16CStr> for UnitString<u16> {
        fn from(text: &U16CStr) -> Self {
            Self::from_units(text.as_slice())
        }
    }
}
