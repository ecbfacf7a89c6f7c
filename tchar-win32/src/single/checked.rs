//! The handles that Windows checks at each use, so that a stale or a made-up one only fails.

use core::ffi::c_void;
use core::marker::PhantomData;
use core::num::NonZero;
use core::ptr;

/// A handle is `Send` and `Sync`, unless it names a marker that is not.
macro_rules! checked_handles {
    ($($(#[$doc:meta])* pub struct $name:ident $(($marker:ty))?;)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $name(pub(crate) NonZero<usize> $(, PhantomData<$marker>)?);

        impl $name {
            /// A handle from elsewhere, or from a message as in `from_raw(lparam as _)`. Null gives `None`.
            #[inline]
            #[must_use]
            pub fn from_raw(raw: *mut c_void) -> Option<Self> {
                NonZero::new(raw.addr()).map(|number| Self(number $(, PhantomData::<$marker>)?))
            }

            /// The handle as C takes it. For a message, add `as _`.
            #[inline]
            #[must_use]
            pub const fn as_raw(self) -> *mut c_void {
                ptr::without_provenance_mut(self.0.get())
            }
        }
    )+};
}

checked_handles! {
    /// A window. Where C allows null, it is an `Option`.
    pub struct HWND;
    /// A menu. Its window destroys it, or else `DestroyMenu`.
    pub struct HMENU;
    /// An icon or a cursor.
    pub struct HICON;
    /// A bitmap.
    pub struct HBITMAP;
    /// A brush.
    pub struct HBRUSH;
    /// A font.
    pub struct HFONT;
    /// A font, a brush or another thing to draw with.
    pub struct HGDIOBJ;
    /// A device context, which stays on its thread. Calls borrow it, so they take a [`WindowDC`](crate::WindowDC) as well.
    pub struct HDC(*const ());
}

/// The same as an [`HICON`].
pub type HCURSOR = HICON;

impl HBRUSH {
    /// C's `(HBRUSH)(color + 1)`, which stands for a `COLOR_` in a window class and in `FillRect`.
    #[inline]
    #[must_use]
    pub const fn from_color(color: i32) -> Self {
        Self(NonZero::<usize>::MIN.saturating_add(color.cast_unsigned() as usize))
    }
}

const fn special_window(number: isize) -> HWND {
    HWND(NonZero::new(number.cast_unsigned()).unwrap())
}

/// As a parent, it makes a window that only gets messages.
pub const HWND_MESSAGE: HWND = special_window(-3);
/// For `SetWindowPos`: below all others. `HWND_TOP` is `None`.
pub const HWND_BOTTOM: HWND = special_window(1);
/// For `SetWindowPos`: above all others, and staying there.
pub const HWND_TOPMOST: HWND = special_window(-1);
/// For `SetWindowPos`: no longer topmost.
pub const HWND_NOTOPMOST: HWND = special_window(-2);
/// For a message: every top-level window.
pub const HWND_BROADCAST: HWND = special_window(0xffff);
