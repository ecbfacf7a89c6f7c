//! Icons, fonts and the like that must be destroyed.

use core::mem;
use core::ops::Deref;

use self::sealed::Sealed;
use crate::support::keeping_last_error;
use crate::{HBITMAP, HBRUSH, HFONT, HGDIOBJ, HICON};

mod c {
    use super::*;

    #[link(name = "user32")]
    unsafe extern "system" {
        pub fn DestroyIcon(icon: HICON) -> i32;
    }

    #[cfg_attr(not(target_arch = "x86"), link(name = "gdi32", kind = "raw-dylib"))]
    #[cfg_attr(
        target_arch = "x86",
        link(name = "gdi32", kind = "raw-dylib", import_name_type = "undecorated")
    )]
    unsafe extern "system" {
        pub fn DeleteObject(object: HGDIOBJ) -> i32;
    }
}

/// An icon, a font, a brush or a bitmap that is destroyed when this is dropped. `*` gives the plain handle.
///
/// Keep it for as long as a window uses it or a device context has it selected, or [`leak`](Self::leak) it.
#[derive(Debug, PartialEq, Eq)]
#[must_use = "it is destroyed as soon as it is dropped"]
#[repr(transparent)]
pub struct Owned<H: Destroyed>(pub(crate) H);

/// The handles that [`Owned`] can hold.
pub trait Destroyed: Sealed {}

impl<H: Sealed> Destroyed for H {}

mod sealed {
    pub trait Sealed: Copy {
        /// # Safety
        ///
        /// The object is the caller's own.
        unsafe fn destroy(self) -> bool;
    }
}

impl<H: Destroyed> Owned<H> {
    /// Takes over a handle from elsewhere.
    ///
    /// # Safety
    ///
    /// Nothing else destroys the object, or relies on it after this is dropped.
    pub const unsafe fn from_handle(handle: H) -> Self {
        Self(handle)
    }

    /// Gives up the handle, which then stays valid.
    pub const fn leak(self) -> H {
        let handle = self.0;
        mem::forget(self);
        handle
    }
}

impl<H: Destroyed> Deref for Owned<H> {
    type Target = H;

    fn deref(&self) -> &H {
        &self.0
    }
}

impl<H: Destroyed> Drop for Owned<H> {
    fn drop(&mut self) {
        // SAFETY: the object is ours.
        keeping_last_error(|| unsafe { self.0.destroy() });
    }
}

impl Sealed for HICON {
    #[inline]
    unsafe fn destroy(self) -> bool {
        // SAFETY: the caller's promise is the same.
        unsafe { c::DestroyIcon(self) != 0 }
    }
}

macro_rules! gdi_objects {
    ($($type:ident),+) => {$(
        impl Sealed for $type {
            #[inline]
            unsafe fn destroy(self) -> bool {
                // SAFETY: the caller's promise is the same.
                unsafe { c::DeleteObject(self.into()) != 0 }
            }
        }

        impl From<$type> for HGDIOBJ {
            #[inline]
            fn from(object: $type) -> Self {
                Self(object.0)
            }
        }

        impl From<&Owned<$type>> for HGDIOBJ {
            #[inline]
            fn from(object: &Owned<$type>) -> Self {
                object.0.into()
            }
        }

        /// C's cast, for what `GetStockObject` and `SelectObject` return.
        impl From<HGDIOBJ> for $type {
            #[inline]
            fn from(object: HGDIOBJ) -> Self {
                Self(object.0)
            }
        }
    )+};
}

gdi_objects!(HFONT, HBRUSH, HBITMAP);

/// What `LoadImage` has loaded. With `LR_SHARED` it is the system's, and is never destroyed.
#[derive(Debug)]
#[allow(missing_docs)]
pub enum Image {
    Bitmap(Owned<HBITMAP>),
    /// An icon or a cursor.
    Icon(Owned<HICON>),
    SharedBitmap(HBITMAP),
    SharedIcon(HICON),
}

impl Image {
    /// The same image, which is now never destroyed, as in `LoadImage(..)?.leak().icon()`.
    #[inline]
    #[must_use]
    pub fn leak(self) -> Self {
        match self {
            Self::Bitmap(bitmap) => Self::SharedBitmap(bitmap.leak()),
            Self::Icon(icon) => Self::SharedIcon(icon.leak()),
            shared => shared,
        }
    }

    /// The handle, if it is an icon or a cursor. It lasts as long as this does, unless that is shared.
    #[inline]
    #[must_use]
    pub const fn icon(&self) -> Option<HICON> {
        if let Self::Icon(Owned(icon)) | Self::SharedIcon(icon) = self { Some(*icon) } else { None }
    }

    /// The handle, if it is a bitmap, as for [`icon`](Self::icon).
    #[inline]
    #[must_use]
    pub const fn bitmap(&self) -> Option<HBITMAP> {
        if let Self::Bitmap(Owned(bitmap)) | Self::SharedBitmap(bitmap) = self {
            Some(*bitmap)
        } else {
            None
        }
    }
}

/// [Destroys an icon](https://learn.microsoft.com/windows/win32/api/winuser/nf-winuser-destroyicon) now, as dropping it does.
#[inline]
pub fn DestroyIcon(icon: Owned<HICON>) -> bool {
    // SAFETY: the icon is given up to us.
    unsafe { icon.leak().destroy() }
}

/// [Destroys a font, a brush or a bitmap](https://learn.microsoft.com/windows/win32/api/wingdi/nf-wingdi-deleteobject) now, as dropping it does.
pub fn DeleteObject<H: Destroyed + Into<HGDIOBJ>>(object: Owned<H>) -> bool {
    // SAFETY: the object is given up to us.
    unsafe { object.leak().destroy() }
}
