//! To and from `OsStr` and `Path`.
//!
//! Wide text on Windows, and narrow text elsewhere while its page is UTF-8, is what the system
//! itself uses, so it crosses unit for unit, valid or not. All other text is converted.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::vec::Vec;

use super::{Text, UnitStr, UnitString};
use crate::encoding::{ByWidth, CodePage, Locale, OnLoss, TextError, TextErrorKind, Unit};
use crate::sys::{self, NAMES_ARE_BYTES, NAMES_ARE_WIDE};

/// `text`, which holds no NUL, as the system takes it.
pub(crate) fn to_os_string<U: Unit>(text: &[U]) -> Result<OsString, TextError> {
    Locale::current().code_page().to_os_string(text)
}

/// Strings or buffers as the system takes them, for [`Command::args`](std::process::Command::args).
///
/// Each is converted as by [`to_os_string`](UnitStr::to_os_string), so a `\` stays what it is.
///
/// # Errors
///
/// That of the first text that is malformed. Its position counts from the start of that text.
///
/// ```
/// use std::process::Command;
/// use tchar::*;
///
/// let argv = [text!("run"), text!("git"), text!("log"), text!("-1")];
/// let mut command = Command::new(os_path(argv[1])?);
/// command.args(os_strings(&argv[2..])?);
/// assert!(command.get_args().eq(["log", "-1"]));
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn os_strings<U: Unit>(
    texts: impl IntoIterator<Item: Text<U>>,
) -> Result<Vec<OsString>, TextError> {
    texts.into_iter().map(|text| to_os_string(text.source().text())).collect()
}

impl CodePage {
    /// [`to_os_string`], with narrow text in this page.
    pub(crate) fn to_os_string<U: Unit>(self, text: &[U]) -> Result<OsString, TextError> {
        match U::by_width(text) {
            ByWidth::Narrow(bytes) if NAMES_ARE_BYTES && self == Self::UTF8 => {
                Ok(sys::name_from_bytes(bytes.to_vec()))
            }
            ByWidth::Narrow(bytes) => Ok(self.narrow_to_string(bytes, OnLoss::Fail)?.into()),
            ByWidth::Wide(units) => sys::name_from_wide(units)
                .map_err(|index| TextError::new(TextErrorKind::MalformedWide, index)),
        }
    }
}

impl<U: Unit> UnitString<U> {
    /// An argument, a variable or a path that the system gives the program. Wide text holds any of
    /// them; narrow text is in `page`.
    pub(crate) fn from_system(text: &OsStr, page: CodePage) -> Result<Self, TextError> {
        let units: Vec<U> = if U::WIDE {
            let mut units = Vec::with_capacity(text.len() + 1);
            sys::name_to_wide(text, |unit| units.push(U::truncate(unit.into())));
            units
        } else if NAMES_ARE_BYTES && page == CodePage::UTF8 {
            text.as_encoded_bytes().iter().map(|&byte| U::from(byte)).collect()
        } else {
            page.str_to_narrow(as_str(text)?, OnLoss::Fail)?.into_iter().map(U::from).collect()
        };
        Self::from_unterminated(units)
    }
}

fn as_str(text: &OsStr) -> Result<&str, TextError> {
    let kind = match NAMES_ARE_WIDE {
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
        let is_native =
            if U::WIDE { NAMES_ARE_WIDE } else { NAMES_ARE_BYTES && page == CodePage::UTF8 };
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
