//! The handles that must be closed, and how they cross to C and back.

use core::ffi::c_void;
use core::marker::PhantomData;
use core::ptr::{self, NonNull};

use tchar::Win32Error;

/// A handle that closes when it is dropped.
pub trait Owner {
    /// # Safety
    ///
    /// `raw` is an open handle of this kind, which nothing else closes.
    unsafe fn own(raw: NonNull<c_void>) -> Self;
}

/// A `&T` as C takes it. With this a private declaration can be `safe`.
#[repr(transparent)]
pub struct Lent<'a, T>(pub(crate) NonNull<c_void>, PhantomData<&'a T>);

impl<T> Clone for Lent<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Lent<'_, T> {}

impl<T> Lent<'_, T> {
    /// # Safety
    ///
    /// `raw` stays open for the lifetime, or is a number that Windows refuses.
    #[inline]
    pub(crate) const unsafe fn new(raw: NonNull<c_void>) -> Self {
        Self(raw, PhantomData)
    }
}

/// What C returns or stores for a new `T`. Only C sets it.
#[repr(transparent)]
pub struct Returned<T>(*mut c_void, PhantomData<T>);

impl<T: Owner> Returned<T> {
    pub const NOTHING: Self = Self(ptr::null_mut(), PhantomData);

    /// The owner; or the last error, for null and for `INVALID_HANDLE_VALUE`.
    #[inline]
    pub fn or_last_error(self) -> Result<T, Win32Error> {
        let raw = NonNull::new(self.0).filter(|raw| raw.addr().get() != usize::MAX);
        // SAFETY: Windows has just given us this handle.
        raw.map(|raw| unsafe { T::own(raw) }).ok_or_else(Win32Error::last)
    }
}

/// Declares an owner. `$close` is an `unsafe fn` of the raw handle.
macro_rules! owner {
    ($(#[$doc:meta])* pub struct $name:ident closed by $close:path) => {
        $(#[$doc])*
        #[derive(Debug)]
        #[must_use = "it is closed as soon as it is dropped"]
        #[repr(transparent)]
        pub struct $name(core::ptr::NonNull<core::ffi::c_void>);

        impl $name {
            /// Takes over a handle from elsewhere. `ManuallyDrop` makes that a loan.
            ///
            /// # Safety
            ///
            /// `raw` is an open handle of this kind, and so not null, and nothing else closes it.
            #[inline]
            pub const unsafe fn from_raw(raw: *mut core::ffi::c_void) -> Self {
                Self(core::ptr::NonNull::new(raw).expect("a null handle"))
            }

            /// The handle as C takes it, which is valid while this owner lives.
            #[inline]
            pub const fn as_raw(&self) -> *mut core::ffi::c_void {
                self.0.as_ptr()
            }

            /// Gives up the handle, which whoever gets it must close.
            #[inline]
            #[must_use = "the handle leaks unless it is closed"]
            pub const fn into_raw(self) -> *mut core::ffi::c_void {
                let raw = self.as_raw();
                core::mem::forget(self);
                raw
            }

            #[inline]
            #[allow(dead_code)]
            pub(crate) fn lend(&self) -> $crate::support::Lent<'_, Self> {
                // SAFETY: it is open while it is borrowed.
                unsafe { $crate::support::Lent::new(self.0) }
            }
        }

        impl $crate::support::Owner for $name {
            #[inline]
            unsafe fn own(raw: core::ptr::NonNull<core::ffi::c_void>) -> Self {
                Self(raw)
            }
        }

        impl Drop for $name {
            #[inline]
            fn drop(&mut self) {
                // SAFETY: the handle is open, and ours to close.
                _ = $crate::support::keeping_last_error(|| unsafe { $close(self.as_raw()) });
            }
        }

        // SAFETY: any thread may use and close it.
        unsafe impl Send for $name {}
    };
}
