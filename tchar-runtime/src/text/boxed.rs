//! `Box<TStr>`, `Rc<TStr>` and `Arc<TStr>`: a string that no longer grows, in one allocation.

use alloc::boxed::Box;
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;

use super::{Source, Text, UnitStr, UnitString};
use crate::encoding::Unit;

impl<U: Unit> UnitString<U> {
    /// The string without its spare memory.
    ///
    /// ```
    /// use std::sync::Arc;
    /// use tchar::*;
    ///
    /// let boxed: Box<TStr> = TString::from(text!("app")).into_boxed_tstr();
    /// let shared: Arc<TStr> = text!("app").into();
    /// assert_eq!(_tcscmp(&boxed, &shared), 0);
    /// ```
    pub fn into_boxed_tstr(self) -> Box<UnitStr<U>> {
        self.into()
    }
}

macro_rules! pointers {
    ($($pointer:ident),+) => {$(
        impl<U: Unit> From<&UnitStr<U>> for $pointer<UnitStr<U>> {
            fn from(text: &UnitStr<U>) -> Self {
                let units = $pointer::<[U]>::from(text.as_slice_with_nul());
                // SAFETY: `UnitStr` is a transparent wrapper of `[U]`, and the units were copied from
                // a string, so they end with their only NUL.
                unsafe { Self::from_raw($pointer::into_raw(units) as _) }
            }
        }
    )+};
}

macro_rules! shared_pointers {
    ($($pointer:ident),+) => {$(
        pointers!($pointer);

        impl<U: Unit> From<UnitString<U>> for $pointer<UnitStr<U>> {
            fn from(text: UnitString<U>) -> Self {
                text.as_tstr().into()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<U: Unit> Text<U> for $pointer<UnitStr<U>> {
            #[inline]
            fn source(&self) -> Source<'_, U> {
                UnitStr::source(self)
            }
        }
    )+};
}

pointers!(Box);
shared_pointers!(Rc);
#[cfg(target_has_atomic = "ptr")]
shared_pointers!(Arc);

impl<U: Unit> From<UnitString<U>> for Box<UnitStr<U>> {
    fn from(text: UnitString<U>) -> Self {
        let units = text.into_vec_with_nul().into_boxed_slice();
        // SAFETY: `UnitStr` is a transparent wrapper of `[U]`, and a string's units end with their
        // only NUL.
        unsafe { Self::from_raw(Box::into_raw(units) as *mut UnitStr<U>) }
    }
}

impl<U: Unit> From<Box<UnitStr<U>>> for UnitString<U> {
    fn from(text: Box<UnitStr<U>>) -> Self {
        // SAFETY: `UnitStr` is a transparent wrapper of units that end with their only NUL.
        unsafe { Self::from_terminated(Box::from_raw(Box::into_raw(text) as *mut [U]).into_vec()) }
    }
}

impl<U: Unit> Clone for Box<UnitStr<U>> {
    fn clone(&self) -> Self {
        Self::from(&**self)
    }
}

impl<U: Unit> Default for Box<UnitStr<U>> {
    fn default() -> Self {
        UnitString::new().into()
    }
}
