//! Between the two widths, and to and from Rust's strings.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

use super::{TStrA, TStrW, TStringA, TStringW, UnitStr, UnitString};
use crate::encoding::{
    ByWidth, CodePage, Locale, OnLoss, TextError, TextErrorKind, Unit, str_to_wide, wide_to_string,
};

fn active_page() -> CodePage {
    Locale::current().code_page()
}

/// Turns a `Vec<u8>` or `Vec<u16>` into a `Vec<U>`, where the caller knows `U` to be that same type
/// but the compiler does not. The allocation is kept.
fn retyped<From: Unit, To: Unit>(units: Vec<From>) -> Vec<To> {
    debug_assert_eq!(From::WIDE, To::WIDE);
    units.into_iter().map(|unit| To::truncate(unit.into())).collect()
}

impl<U: Unit> UnitStr<U> {
    /// The text in the width of `To`. It is borrowed if it has that width already.
    fn recode<To: Unit>(&self, on_loss: OnLoss) -> Result<Cow<'_, UnitStr<To>>, TextError> {
        if let Some(same) = self.with_unit() {
            return Ok(Cow::Borrowed(same));
        }
        let units = match U::by_width(self.as_slice()) {
            ByWidth::Narrow(bytes) => retyped(active_page().narrow_to_wide(bytes, on_loss)?),
            ByWidth::Wide(units) => retyped(active_page().wide_to_narrow(units, on_loss)?),
        };
        UnitString::from_unterminated(units).map(Cow::Owned)
    }

    fn recode_lossy<To: Unit>(&self) -> Cow<'_, UnitStr<To>> {
        self.recode(OnLoss::Replace).expect("replacing cannot fail")
    }

    /// The text as a Rust string. `to_string` is the form that never fails: it shows what is
    /// malformed as U+FFFD.
    ///
    /// # Errors
    ///
    /// If the text is malformed: in the active code page when narrow, as UTF-16 when wide.
    pub fn try_to_string(&self) -> Result<String, TextError> {
        match U::by_width(self.as_slice()) {
            ByWidth::Narrow(bytes) => active_page().narrow_to_string(bytes, OnLoss::Fail),
            ByWidth::Wide(units) => wide_to_string(units, OnLoss::Fail),
        }
    }

    /// The text as UTF-16. Wide text is borrowed, not copied.
    ///
    /// # Errors
    ///
    /// If narrow text is malformed in the active code page.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// Locale::for_code_page(932).unwrap().scope(|| {
    ///     let name = text!("表", cp = 932);
    ///     assert_eq!(name.to_wide()?.as_slice(), [0x8868]);
    ///     assert_eq!(name.to_narrow()?.as_slice(), b"\x95\x5c");
    ///     assert_eq!(TStr::from_wide(unicode::text!("表"))?, name);
    ///     Ok::<(), TextError>(())
    /// })?;
    /// # Ok::<(), TextError>(())
    /// ```
    #[doc(alias("CT2W", "CT2CW", "CA2W", "T2W", "A2W", "T2OLE", "T2COLE", "CT2OLE"))]
    pub fn to_wide(&self) -> Result<Cow<'_, TStrW>, TextError> {
        self.recode(OnLoss::Fail)
    }

    /// As [`to_wide`](Self::to_wide), with U+FFFD for what is malformed.
    pub fn to_wide_lossy(&self) -> Cow<'_, TStrW> {
        self.recode_lossy()
    }

    /// The text in the active code page. Narrow text is borrowed, not copied.
    ///
    /// # Errors
    ///
    /// If wide text has an unpaired surrogate, or a character that the page lacks. A look-alike
    /// is never put in its place.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(text!("app.log").to_narrow()?.as_slice(), b"app.log"); // In C++: CT2CA(name)
    /// // ATL would write a `?` here.
    /// Locale::for_code_page(1252)?.scope(|| assert!(unicode::text!("表").to_narrow().is_err()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias("CT2A", "CT2CA", "CW2A", "T2A", "T2CA", "W2A", "OLE2A"))]
    pub fn to_narrow(&self) -> Result<Cow<'_, TStrA>, TextError> {
        self.recode(OnLoss::Fail)
    }

    /// As [`to_narrow`](Self::to_narrow), with `?` for what the page cannot hold.
    pub fn to_narrow_lossy(&self) -> Cow<'_, TStrA> {
        self.recode_lossy()
    }

    /// Wide text in this type's width: the way back from [`to_wide`](Self::to_wide).
    ///
    /// # Errors
    ///
    /// As [`to_narrow`](Self::to_narrow), when this type is narrow.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let from_com: &TStrW = unicode::text!("Sheet1");
    /// let name = TStr::from_wide(from_com)?; // In C++: COLE2T name(from_com);
    /// assert_eq!(name, text!("Sheet1"));
    /// # Ok::<(), TextError>(())
    /// ```
    #[doc(alias("CW2T", "CW2CT", "W2T", "OLE2T", "OLE2CT", "COLE2T"))]
    pub fn from_wide(text: &TStrW) -> Result<Cow<'_, Self>, TextError> {
        text.recode(OnLoss::Fail)
    }

    /// As [`from_wide`](Self::from_wide), with `?` for what the active page cannot hold when this type is
    /// narrow.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// Locale::for_code_page(1252)?.scope(|| {
    ///     let shown = TStr::from_wide_lossy(L!("é表"));
    ///     assert_eq!(shown.to_string(), if MODE == Mode::Unicode { "é表" } else { "é?" });
    /// });
    /// # Ok::<(), UnknownCodePage>(())
    /// ```
    pub fn from_wide_lossy(text: &TStrW) -> Cow<'_, Self> {
        text.recode_lossy()
    }

    /// Narrow text in this type's width: the way back from [`to_narrow`](Self::to_narrow).
    ///
    /// # Errors
    ///
    /// As [`to_wide`](Self::to_wide), when this type is wide.
    #[doc(alias("CA2T", "CA2CT", "A2T", "A2CT"))]
    pub fn from_narrow(text: &TStrA) -> Result<Cow<'_, Self>, TextError> {
        text.recode(OnLoss::Fail)
    }

    /// As [`from_narrow`](Self::from_narrow), with U+FFFD for what is malformed when this type is wide.
    /// When it is narrow, the bytes stay as they are.
    pub fn from_narrow_lossy(text: &TStrA) -> Cow<'_, Self> {
        text.recode_lossy()
    }
}

impl TStrA {
    /// The text, read in `page` and not in the active one, as UTF-16.
    ///
    /// # Errors
    ///
    /// If it is malformed in that page.
    pub fn decode(&self, page: CodePage) -> Result<TStringW, TextError> {
        UnitString::from_unterminated(page.narrow_to_wide(self.as_slice(), OnLoss::Fail)?)
    }
}

impl TStrW {
    /// The text in `page`, whichever page is active.
    ///
    /// # Errors
    ///
    /// If it has an unpaired surrogate, or a character that the page lacks.
    pub fn encode(&self, page: CodePage) -> Result<TStringA, TextError> {
        UnitString::from_unterminated(page.wide_to_narrow(self.as_slice(), OnLoss::Fail)?)
    }
}

impl<U: Unit> UnitString<U> {
    fn encode_str(text: &str, on_loss: OnLoss) -> Result<Self, TextError> {
        Self::from_unterminated(if U::WIDE {
            retyped(str_to_wide(text))
        } else {
            retyped(active_page().str_to_narrow(text, on_loss)?)
        })
    }

    /// As `text.parse()`, with `?` for each NUL and each character that the active page lacks.
    pub fn from_str_lossy(text: &str) -> Self {
        Self::encode_str(&text.replace('\0', "?"), OnLoss::Replace).expect("replacing cannot fail")
    }
}

/// Fails on a NUL and, when narrow, on a character that the active page lacks.
impl<U: Unit> FromStr for UnitString<U> {
    type Err = TextError;

    fn from_str(text: &str) -> Result<Self, TextError> {
        match text.find('\0') {
            Some(index) => Err(TextError::new(TextErrorKind::InteriorNul, index)),
            None => Self::encode_str(text, OnLoss::Fail),
        }
    }
}

macro_rules! from_rust_strings {
    ($($type:ty),+) => {$(
        /// The same as `text.parse()`.
        impl<U: Unit> TryFrom<$type> for UnitString<U> {
            type Error = TextError;

            fn try_from(text: $type) -> Result<Self, TextError> {
                text.parse()
            }
        }
    )+};
}

from_rust_strings!(&str, &String, String);
