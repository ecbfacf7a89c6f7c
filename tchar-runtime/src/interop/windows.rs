//! To and from the strings of the `windows` crate.

#[cfg(windows)]
use windows_strings::BSTR;
use windows_strings::{HSTRING, PCSTR, PCWSTR};

// Not type aliases, which could not be called as in `WinPTSTR(buffer.as_mut_ptr())`. The plain names
// would clash with those of windows-sys, and `PCTSTR` is a raw pointer.
pub use windows_strings::{
    PCSTR as WinPCSTR, PCWSTR as WinPCWSTR, PSTR as WinPSTR, PWSTR as WinPWSTR,
};

use super::from_counted;
use crate::encoding::{TextError, Unit};
use crate::text::{TStrA, TStrW, UnitStr, UnitString};

impl TStrA {
    /// The `windows` crate's pointer to this string, valid for as long as this borrow: a `PCSTR`
    /// here and a `PCWSTR` when wide, so that one call suits `FooA` and `FooW`.
    ///
    /// The way back is [`from_ptr(pointer.as_ptr())`](Self::from_ptr).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let pointer = text!("app.log").as_pctstr();
    /// assert_eq!(unsafe { TStr::from_ptr(pointer.as_ptr()) }, text!("app.log"));
    /// ```
    #[doc(alias = "PCSTR")]
    pub const fn as_pctstr(&self) -> PCSTR {
        PCSTR(self.as_ptr())
    }
}

impl TStrW {
    /// The `windows` crate's pointer to this string, valid for as long as this borrow: a `PCWSTR`
    /// here and a `PCSTR` when narrow, so that one call suits `FooA` and `FooW`.
    #[doc(alias = "PCWSTR")]
    pub const fn as_pctstr(&self) -> PCWSTR {
        PCWSTR(self.as_ptr())
    }
}

/// Fails if narrow text is malformed in the active page.
impl<U: Unit> TryFrom<&UnitStr<U>> for HSTRING {
    type Error = TextError;

    fn try_from(text: &UnitStr<U>) -> Result<Self, TextError> {
        Ok(Self::from_wide(text.to_wide()?.as_slice()))
    }
}

/// Fails if narrow text is malformed in the active page.
impl<U: Unit> TryFrom<&UnitString<U>> for HSTRING {
    type Error = TextError;

    fn try_from(text: &UnitString<U>) -> Result<Self, TextError> {
        text.as_tstr().try_into()
    }
}

/// Fails on a NUL, and on what narrow text cannot hold in the active page.
impl<U: Unit> TryFrom<&HSTRING> for UnitString<U> {
    type Error = TextError;

    fn try_from(text: &HSTRING) -> Result<Self, TextError> {
        from_counted(text)
    }
}

/// Fails on a NUL, and on what narrow text cannot hold in the active page. A null `BSTR` is empty.
#[cfg(windows)]
impl<U: Unit> TryFrom<&BSTR> for UnitString<U> {
    type Error = TextError;

    fn try_from(text: &BSTR) -> Result<Self, TextError> {
        from_counted(text)
    }
}

#[cfg(windows)]
impl<U: Unit> UnitStr<U> {
    /// A copy from OLE Automation's allocator, which a COM caller may free with `SysFreeString`.
    /// As `CString`'s, it is never null, even when empty.
    ///
    /// # Errors
    ///
    /// If narrow text is malformed in the active page.
    ///
    /// # Panics
    ///
    /// If OLE Automation cannot allocate it.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let name = text!("Sheet1").alloc_sys_string()?;
    /// let mut range = TString::try_from(&name)?;
    /// range.append_bstr(&"!A1".into())?;
    /// assert_eq!(range, text!("Sheet1!A1"));
    /// # Ok::<(), TextError>(())
    /// ```
    #[doc(alias("AllocSysString in CString", "SetSysString in CString", "T2BSTR"))]
    pub fn alloc_sys_string(&self) -> Result<BSTR, TextError> {
        let wide = self.to_wide()?;
        let copy = crate::sys::shell::alloc_bstr((&*wide).into());
        assert!(copy.len() == wide.len(), "cannot allocate a BSTR of {} units", wide.len());
        Ok(copy)
    }
}

#[cfg(windows)]
impl<U: Unit> UnitString<U> {
    /// Appends a `BSTR`. It can fail, so it is not `+=`.
    ///
    /// # Errors
    ///
    /// On a NUL, and on what narrow text cannot hold in the active page. The string then stays as
    /// it was.
    pub fn append_bstr(&mut self, text: &BSTR) -> Result<(), TextError> {
        let end = self.len();
        self.splice(end..end, Self::try_from(text)?.as_slice());
        Ok(())
    }
}
