//! Handles to the kernel's objects.

use core::ffi::c_void;
use core::ptr::NonNull;
#[cfg(feature = "std")]
use std::os::windows::io::{
    AsHandle, AsRawHandle, BorrowedHandle, FromRawHandle, IntoRawHandle, OwnedHandle,
};

use self::sealed::Sealed;
use crate::support::Lent;

mod c {
    use super::*;

    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub fn CloseHandle(handle: *mut c_void) -> i32;
        pub safe fn GetStdHandle(which: u32) -> Option<StdHandle>;
        pub safe fn SetHandleInformation(handle: Lent<'_, HANDLE>, mask: u32, flags: u32) -> i32;
    }
}

owner! {
    /// A file, pipe, mutex, event, process or thread, which closes when it is dropped.
    ///
    /// It converts to and from std's `OwnedHandle`, and so to a `File`.
    ///
    /// ```
    /// use std::io::Read;
    /// use std::os::windows::io::OwnedHandle;
    /// use tchar_win32::*;
    ///
    /// let (reader, writer) = CreatePipe(None, 0)?;
    /// assert!(WriteFile(&writer, b"abc", &mut 0, None));
    /// drop(writer);
    ///
    /// let mut text = String::new();
    /// std::fs::File::from(OwnedHandle::from(reader)).read_to_string(&mut text)?;
    /// assert_eq!(text, "abc");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub struct HANDLE closed by c::CloseHandle
}

// SAFETY: the kernel serialises what is done through a handle.
unsafe impl Sync for HANDLE {}

/// The process's standard input, output or error, which is not ours to close.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct StdHandle(NonNull<c_void>);

// SAFETY: as for `HANDLE`.
unsafe impl Send for StdHandle {}
// SAFETY: as for `HANDLE`.
unsafe impl Sync for StdHandle {}

impl StdHandle {
    /// The handle as C takes it.
    #[inline]
    pub const fn as_raw(&self) -> *mut c_void {
        self.0.as_ptr()
    }
}

/// What a function borrows for a `HANDLE`: a [`HANDLE`], a [`StdHandle`], a
/// [`ChangeNotification`](crate::ChangeNotification), or whatever has std's `AsHandle`.
pub trait KernelObject: Sealed {}

impl<T: Sealed + ?Sized> KernelObject for T {}

mod sealed {
    pub trait Sealed {
        fn __handle(&self) -> crate::support::Lent<'_, super::HANDLE>;
    }
}

impl Lent<'_, HANDLE> {
    /// The handle, with null as null again.
    #[inline]
    pub(crate) fn as_raw(self) -> *mut c_void {
        if self.0 == NonNull::dangling() { core::ptr::null_mut() } else { self.0.as_ptr() }
    }
}

/// # Safety
///
/// As [`Lent::new`].
#[inline]
unsafe fn lend_raw<'a>(raw: *mut c_void) -> Lent<'a, HANDLE> {
    // std lends null for a stream that the process lacks. The address 1 is no handle either.
    let raw = NonNull::new(raw).unwrap_or(NonNull::dangling());
    // SAFETY: the caller's promise is the same.
    unsafe { Lent::new(raw) }
}

#[cfg(feature = "std")]
impl<T: AsHandle + ?Sized> Sealed for T {
    fn __handle(&self) -> Lent<'_, HANDLE> {
        // SAFETY: `AsHandle` keeps it open while `self` is borrowed.
        unsafe { lend_raw(self.as_handle().as_raw_handle()) }
    }
}

macro_rules! kernel_objects {
    ($($type:ty),+) => {$(
        #[cfg(feature = "std")]
        impl AsHandle for $type {
            #[inline]
            fn as_handle(&self) -> BorrowedHandle<'_> {
                // SAFETY: it is open while it is borrowed.
                unsafe { BorrowedHandle::borrow_raw(self.as_raw()) }
            }
        }

        #[cfg(not(feature = "std"))]
        impl Sealed for $type {
            #[inline]
            fn __handle(&self) -> Lent<'_, HANDLE> {
                // SAFETY: it is open while it is borrowed.
                unsafe { lend_raw(self.as_raw()) }
            }
        }
    )+};
}

kernel_objects!(HANDLE, StdHandle, crate::ChangeNotification);

#[cfg(feature = "std")]
impl From<OwnedHandle> for HANDLE {
    #[inline]
    fn from(handle: OwnedHandle) -> Self {
        // SAFETY: the handle is given up to us.
        Self(unsafe { lend_raw(handle.into_raw_handle()) }.0)
    }
}

#[cfg(feature = "std")]
impl From<HANDLE> for OwnedHandle {
    #[inline]
    fn from(handle: HANDLE) -> Self {
        // SAFETY: the handle is given up to it.
        unsafe { Self::from_raw_handle(handle.into_raw()) }
    }
}

/// [Closes a handle](https://learn.microsoft.com/windows/win32/api/handleapi/nf-handleapi-closehandle) now, as dropping it does, and tells whether that worked.
#[inline]
pub fn CloseHandle(handle: HANDLE) -> bool {
    // SAFETY: the handle is open, and given up to us.
    unsafe { c::CloseHandle(handle.into_raw()) != 0 }
}

/// [A standard stream's handle](https://learn.microsoft.com/windows/console/getstdhandle), if the process has one.
#[inline]
#[must_use]
pub fn GetStdHandle(which: u32) -> Option<StdHandle> {
    c::GetStdHandle(which).filter(|handle| handle.0.addr().get() != usize::MAX)
}

/// [Sets a handle's flags](https://learn.microsoft.com/windows/win32/api/handleapi/nf-handleapi-sethandleinformation), such as whether a child inherits it.
pub fn SetHandleInformation(handle: &(impl KernelObject + ?Sized), mask: u32, flags: u32) -> bool {
    c::SetHandleInformation(handle.__handle(), mask, flags) != 0
}
