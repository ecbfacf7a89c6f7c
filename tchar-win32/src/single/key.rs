//! A key of the registry.

use core::ffi::c_void;
use core::ptr::{self, NonNull};

use tchar::{Win32Error, tchar};

mod c {
    use super::*;

    #[tchar(one_form)]
    #[link(name = "advapi32")]
    unsafe extern "system" {
        pub fn RegCloseKey(key: *mut c_void) -> Result<(), Win32Error>;
    }
}

owner! {
    /// An open key, which closes when it is dropped. Calls borrow it, and `HKEY_CURRENT_USER` and its kin are
    /// references already.
    ///
    /// Its methods read and write text and numbers, which C does with casts. They take the mode from the value's
    /// name, which is empty for a key's default value.
    ///
    /// ```
    /// use tchar::*;
    /// use tchar_win32::*;
    ///
    /// let path = text!(r"Software\tchar key example");
    /// let key = RegCreateKeyEx(HKEY_CURRENT_USER, path, 0, None, REG_OPTION_VOLATILE, KEY_ALL_ACCESS, None, None)?;
    /// key.set_expandable_text(text!("Folder"), text!("%OS%"))?;
    /// assert_eq!(key.text(text!("Folder"))?, "%OS%");
    /// assert_eq!(key.expanded_text(text!("Folder"))?, "Windows_NT");
    /// assert_eq!(key.dword(text!("Folder")), Err(ERROR_UNSUPPORTED_TYPE));
    /// RegDeleteKey(HKEY_CURRENT_USER, path)?;
    /// # Ok::<(), Win32Error>(())
    /// ```
    pub struct HKEY closed by close
}

// SAFETY: the registry serialises what is done through a key.
unsafe impl Sync for HKEY {}

/// The predefined keys are these negative numbers and the next few.
const FIRST_PREDEFINED: usize = i32::MIN as usize;

/// To open a predefined key with no subkey gives that key itself, which the whole process shares.
///
/// # Safety
///
/// `key` is open, and is not used again unless it is predefined.
#[inline]
unsafe fn close(key: *mut c_void) -> Result<(), Win32Error> {
    if key.addr() >= FIRST_PREDEFINED {
        return Ok(());
    }
    // SAFETY: the caller's promise is the same.
    unsafe { c::RegCloseKey(key) }
}

const fn predefined(index: usize) -> HKEY {
    HKEY(NonNull::new(ptr::without_provenance_mut(FIRST_PREDEFINED + index)).unwrap())
}

/// The key of file types and COM classes.
pub const HKEY_CLASSES_ROOT: &HKEY = &predefined(0);
/// The key of the user's settings.
pub const HKEY_CURRENT_USER: &HKEY = &predefined(1);
/// The key of the machine's settings.
pub const HKEY_LOCAL_MACHINE: &HKEY = &predefined(2);
/// The key of all users' settings.
pub const HKEY_USERS: &HKEY = &predefined(3);
/// The key of the hardware profile.
pub const HKEY_CURRENT_CONFIG: &HKEY = &predefined(5);

/// [Closes a key](https://learn.microsoft.com/windows/win32/api/winreg/nf-winreg-regclosekey) now, as dropping it does.
#[inline]
pub fn RegCloseKey(key: HKEY) -> Result<(), Win32Error> {
    // SAFETY: the key is open, and given up to us.
    unsafe { close(key.into_raw()) }
}
