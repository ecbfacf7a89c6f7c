//! Strings from a module's string table.

use core::ffi::c_void;
use std::{format, io};

use super::from_counted;
use crate::encoding::Unit;
use crate::sys;
use crate::text::UnitString;

impl<U: Unit> UnitString<U> {
    /// The string with this ID, of any length, from the resources of the program or DLL that this
    /// code is linked into. Windows only.
    ///
    /// # Errors
    ///
    /// [`NotFound`](io::ErrorKind::NotFound) if there is no such string; Windows stores an empty
    /// one in the same way. [`InvalidData`](io::ErrorKind::InvalidData), around a
    /// [`TextError`](crate::TextError), if it has a NUL inside, or a character that narrow text
    /// cannot hold in the active page.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// const IDS_TITLE: u32 = 101;
    /// let title = TString::load_string(IDS_TITLE).unwrap_or_else(|_| text!("Untitled").into());
    /// assert_eq!(title, text!("Untitled"));
    /// ```
    #[doc(alias = "LoadString in CString")]
    pub fn load_string(id: u32) -> io::Result<Self> {
        // SAFETY: the module is loaded while its code runs.
        unsafe { Self::load_string_from(sys::this_module(), id) }
    }

    /// As [`load_string`](Self::load_string), from another module, such as a language DLL.
    ///
    /// # Errors
    ///
    /// As `load_string`.
    ///
    /// # Safety
    ///
    /// `module` is null, for the program, or an `HMODULE` that stays loaded during the call.
    pub unsafe fn load_string_from(module: *mut c_void, id: u32) -> io::Result<Self> {
        // SAFETY: the caller keeps the module loaded, and the text is copied before this returns.
        let Some(units) = (unsafe { sys::load_string(module, id) }) else {
            let message = format!("there is no string resource {id}");
            return Err(io::Error::new(io::ErrorKind::NotFound, message));
        };
        // `rc /n` stores a terminator.
        Ok(from_counted(units.strip_suffix(&[0]).unwrap_or(units))?)
    }
}
