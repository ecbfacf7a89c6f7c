//! Who may use a new object.

use core::ffi::c_void;

use tchar::{OneForm, WinBool};

/// [A new object's security](https://learn.microsoft.com/windows/win32/api/wtypesbase/ns-wtypesbase-security_attributes),
/// in C's layout.
///
/// ```
/// use tchar_win32::*;
///
/// let inherited = SECURITY_ATTRIBUTES { bInheritHandle: true.into(), ..Default::default() };
/// assert!(CreatePipe(Some(&inherited), 0).is_ok());
/// ```
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct SECURITY_ATTRIBUTES<'a> {
    /// The struct's own size, which `Default` fills in.
    pub nLength: u32,
    /// `None` is the default security.
    pub lpSecurityDescriptor: Option<&'a SECURITY_DESCRIPTOR>,
    /// Whether child processes inherit the handle.
    pub bInheritHandle: WinBool,
}

impl OneForm for SECURITY_ATTRIBUTES<'_> {}

impl Default for SECURITY_ATTRIBUTES<'_> {
    #[inline]
    fn default() -> Self {
        Self {
            nLength: size_of::<Self>() as u32,
            lpSecurityDescriptor: None,
            bInheritHandle: WinBool::FALSE,
        }
    }
}

/// A security descriptor that was made elsewhere. It is only ever borrowed.
#[derive(Debug)]
#[repr(C)]
pub struct SECURITY_DESCRIPTOR([u8; 0]);

impl SECURITY_DESCRIPTOR {
    /// The descriptor at `pointer`, unless that is null.
    ///
    /// # Safety
    ///
    /// It is null, or a valid descriptor that stays alive and unchanged for `'a`.
    #[inline]
    pub const unsafe fn from_ptr<'a>(pointer: *const c_void) -> Option<&'a Self> {
        // SAFETY: the caller vouches for the pointer.
        unsafe { pointer.cast::<Self>().as_ref() }
    }
}
