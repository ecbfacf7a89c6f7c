//! COM's strings.

use core::ffi::c_void;
use core::slice;

use tchar::{Text, WCHAR, Win32Error, tchar};

use crate::ERROR_OUTOFMEMORY;
use crate::support::{Lent, Returned};

mod c {
    use super::*;

    #[tchar(one_form)]
    #[link(name = "oleaut32")]
    unsafe extern "system" {
        pub safe fn SysAllocString(text: &(impl Text<WCHAR> + ?Sized)) -> Returned<BSTR>;
        pub safe fn SysStringLen(text: Lent<'_, BSTR>) -> u32;
        pub fn SysFreeString(text: *mut c_void);
    }
}

owner! {
    /// COM's counted wide string, which is freed when it is dropped. C's null one is `None`.
    pub struct BSTR closed by c::SysFreeString
}

// SAFETY: a shared one only reads its units.
unsafe impl Sync for BSTR {}

impl BSTR {
    /// The units, which may have NULs among them. They are wide text for any routine.
    #[doc(alias = "SysStringLen")]
    #[inline]
    #[must_use]
    pub fn as_slice(&self) -> &[u16] {
        // SAFETY: the string is ours, and has that many units.
        unsafe {
            slice::from_raw_parts(self.as_raw().cast(), c::SysStringLen(self.lend()) as usize)
        }
    }
}

/// [A copy of wide text](https://learn.microsoft.com/windows/win32/api/oleauto/nf-oleauto-sysallocstring) for COM. tchar's `T2W` widens generic text.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// assert_eq!(SysAllocString(L!("ab"))?.as_slice(), [97, 98]);
/// # Ok::<(), Win32Error>(())
/// ```
pub fn SysAllocString(text: &(impl Text<WCHAR> + ?Sized)) -> Result<BSTR, Win32Error> {
    c::SysAllocString(text).or_last_error().map_err(|_| ERROR_OUTOFMEMORY)
}

/// [Frees a string](https://learn.microsoft.com/windows/win32/api/oleauto/nf-oleauto-sysfreestring) now, as dropping it does.
#[inline]
pub fn SysFreeString(text: BSTR) {
    drop(text);
}
