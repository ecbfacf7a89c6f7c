//! To and from the platform's own `wchar_t`: a UTF-16 unit on Windows, a code point elsewhere.

#![allow(clippy::unnecessary_cast, reason = "the other platform needs it")]

use alloc::string::String;
use alloc::vec::Vec;

use widestring::{WideCString, WideChar};

use super::from_counted;
use crate::encoding::{TextError, TextErrorKind, Unit};
use crate::text::{UnitStr, UnitString};

const IS_UTF16: bool = size_of::<WideChar>() == 2;

impl<U: Unit> UnitStr<U> {
    /// The text for a C function that takes this platform's `const wchar_t *`, which unlike
    /// `WCHAR` has 32 bits off Windows. Pass `.as_ptr().cast()`: C's type is often signed.
    ///
    /// # Errors
    ///
    /// If the text is malformed. On Windows wide text is copied as it is.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let native = unicode::text!("a😀").to_wchar()?;
    /// assert_eq!(native.len(), if cfg!(windows) { 3 } else { 2 });
    /// assert_eq!(unicode::TString::from_wchar(&native)?, unicode::text!("a😀"));
    /// # Ok::<(), TextError>(())
    /// ```
    #[doc(alias = "wchar_t")]
    pub fn to_wchar(&self) -> Result<WideCString, TextError> {
        let units: Vec<WideChar> = if IS_UTF16 {
            self.to_wide()?.as_slice_with_nul().iter().map(|&unit| unit as WideChar).collect()
        } else {
            self.chars().map(|found| Ok(found? as WideChar)).collect::<Result<_, TextError>>()?
        };
        Ok(WideCString::from_vec_truncate(units))
    }
}

impl<U: Unit> UnitString<U> {
    /// Converts text made of this platform's `wchar_t`, up to its first NUL or its end. For a
    /// pointer from C, pass [`WideCStr::from_ptr_str(pointer.cast())`](widestring::WideCStr).
    ///
    /// # Errors
    ///
    /// If a unit is no character, or if narrow text cannot hold it in the active page. On Windows
    /// wide text is copied as it is.
    pub fn from_wchar(text: &(impl AsRef<[WideChar]> + ?Sized)) -> Result<Self, TextError> {
        let units = text.as_ref().iter().map(|&unit| unit as u32).take_while(|&unit| unit != 0);
        if IS_UTF16 {
            return from_counted(&units.map(|unit| unit as u16).collect::<Vec<_>>());
        }
        let characters = units.enumerate().map(|(index, unit)| {
            char::from_u32(unit).ok_or(TextError::new(TextErrorKind::MalformedWide, index))
        });
        let text = characters.collect::<Result<String, _>>()?;
        text.parse().map_err(|error: TextError| {
            TextError::new(error.kind(), text[..error.position()].chars().count())
        })
    }
}
