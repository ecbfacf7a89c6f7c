//! To and from `OsStr` and `Path`.
//!
//! Wide text on Windows, and narrow text elsewhere while its page is UTF-8, is what the system
//! itself uses, so it crosses unit for unit, valid or not. All other text is converted.
//!
//! A name on Unix is any bytes. Where the system hands one to a wide program, each byte that is not
//! UTF-8 becomes a lone surrogate from U+DC80 to U+DCFF, which turns into that byte on the way back.

use std::ffi::{OsStr, OsString};
#[cfg(unix)]
use std::os::unix::ffi::OsStringExt;
#[cfg(windows)]
use std::os::windows::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};
use std::vec::Vec;

use super::{UnitStr, UnitString};
use crate::encoding::{ByWidth, CodePage, Locale, OnLoss, TextError, TextErrorKind, Unit};

/// Added to a byte that is not UTF-8, it gives the surrogate that stands for it.
#[cfg(not(windows))]
const ESCAPE: u16 = 0xdc00;

/// `text`, which holds no NUL, as the system takes it.
pub(crate) fn to_os_string<U: Unit>(text: &[U]) -> Result<OsString, TextError> {
    Locale::current().code_page().to_os_string(text)
}

impl CodePage {
    /// [`to_os_string`], with narrow text in this page.
    pub(crate) fn to_os_string<U: Unit>(self, text: &[U]) -> Result<OsString, TextError> {
        match U::by_width(text) {
            #[cfg(unix)]
            ByWidth::Narrow(bytes) if self == Self::UTF8 => Ok(OsString::from_vec(bytes.to_vec())),
            ByWidth::Narrow(bytes) => Ok(self.narrow_to_string(bytes, OnLoss::Fail)?.into()),
            #[cfg(windows)]
            ByWidth::Wide(units) => Ok(OsString::from_wide(units)),
            #[cfg(unix)]
            ByWidth::Wide(units) => unescape(units).map(OsString::from_vec),
            #[cfg(not(any(unix, windows)))]
            ByWidth::Wide(units) => super::recode::decode(units).map(OsString::from),
        }
    }
}

#[cfg(unix)]
fn unescape(units: &[u16]) -> Result<Vec<u8>, TextError> {
    let mut bytes = Vec::with_capacity(units.len() + 1);
    let mut index = 0;
    for decoded in char::decode_utf16(units.iter().copied()) {
        let decoded = decoded.map_err(|error| error.unpaired_surrogate().wrapping_sub(ESCAPE));
        match decoded {
            Ok(character) => bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
            Err(byte @ 0x80..=0xff) => bytes.push(byte as u8),
            Err(_) => return Err(TextError::new(TextErrorKind::MalformedWide, index)),
        }
        index += decoded.map_or(1, char::len_utf16);
    }
    Ok(bytes)
}

/// `text` as wide units, none of it lost.
fn wide_units<U: Unit>(text: &OsStr) -> Vec<U> {
    let mut units = Vec::with_capacity(text.len() + 1);
    let mut push = |unit: u16| units.push(U::truncate(unit.into()));
    #[cfg(windows)]
    text.encode_wide().for_each(&mut push);
    #[cfg(not(windows))]
    for chunk in text.as_encoded_bytes().utf8_chunks() {
        chunk.valid().encode_utf16().for_each(&mut push);
        chunk.invalid().iter().for_each(|&byte| push(ESCAPE + u16::from(byte)));
    }
    units
}

impl<U: Unit> UnitString<U> {
    /// An argument, a variable or a path that the system gives the program. Wide text holds any of
    /// them; narrow text is in `page`.
    pub(crate) fn from_system(text: &OsStr, page: CodePage) -> Result<Self, TextError> {
        let units: Vec<U> = if U::WIDE {
            wide_units(text)
        } else if cfg!(unix) && page == CodePage::UTF8 {
            text.as_encoded_bytes().iter().map(|&byte| U::from(byte)).collect()
        } else {
            page.str_to_narrow(as_str(text)?, OnLoss::Fail)?.into_iter().map(U::from).collect()
        };
        Self::from_unterminated(units)
    }
}

fn as_str(text: &OsStr) -> Result<&str, TextError> {
    let kind = match cfg!(windows) {
        true => TextErrorKind::MalformedWide,
        false => TextErrorKind::Malformed(CodePage::UTF8),
    };
    str::from_utf8(text.as_encoded_bytes())
        .map_err(|error| TextError::new(kind, error.valid_up_to()))
}

impl<U: Unit> UnitStr<U> {
    /// The text as the system takes it. On Windows wide text keeps its unpaired surrogates; on
    /// Unix narrow text keeps its bytes while the active page is UTF-8, and a wide argument,
    /// variable or directory that was not UTF-8 gets its bytes back.
    ///
    /// # Errors
    ///
    /// If other text is malformed.
    pub fn to_os_string(&self) -> Result<OsString, TextError> {
        to_os_string(self.as_slice())
    }

    /// The text as a path. Separators stay as they are.
    ///
    /// # Errors
    ///
    /// As [`to_os_string`](Self::to_os_string).
    ///
    /// ```
    /// use std::path::Path;
    /// use tchar::*;
    ///
    /// let path = TString::try_from(Path::new("logs/app.log"))?;
    /// assert_eq!(path.to_path_buf()?, Path::new("logs/app.log"));
    /// # Ok::<(), TextError>(())
    /// ```
    pub fn to_path_buf(&self) -> Result<PathBuf, TextError> {
        self.to_os_string().map(PathBuf::from)
    }
}

/// Fails on a NUL, on a character that the active page lacks, and on malformed text that has to
/// be converted.
impl<U: Unit> TryFrom<&OsStr> for UnitString<U> {
    type Error = TextError;

    fn try_from(text: &OsStr) -> Result<Self, TextError> {
        let page = Locale::current().code_page();
        let is_native = if U::WIDE { cfg!(windows) } else { cfg!(unix) && page == CodePage::UTF8 };
        if is_native { Self::from_system(text, page) } else { as_str(text)?.parse() }
    }
}

macro_rules! conversions {
    ($($borrowed:ty),+; $($owned:ty),+) => {
        $(impl<U: Unit> TryFrom<$borrowed> for UnitString<U> {
            type Error = TextError;

            fn try_from(text: $borrowed) -> Result<Self, TextError> {
                Self::try_from(OsStr::new(&text))
            }
        })+

        $(impl<U: Unit> TryFrom<&UnitStr<U>> for $owned {
            type Error = TextError;

            fn try_from(text: &UnitStr<U>) -> Result<Self, TextError> {
                text.to_os_string().map(Self::from)
            }
        })+
    };
}

conversions!(&Path, &PathBuf, PathBuf, &OsString, OsString; OsString, PathBuf);
