//! printf into a string.

use alloc::vec::Vec;

use crate::crt::stdio::printf::{Format, FormatError, FormatErrorKind, print_to, va_list};
use crate::encoding::{TextErrorKind, Unit};
use crate::text::{Text, UnitString};

entry_points! {
    /// The formatted text as a new string: `CString::Format`. `text_format!` calls this.
    ///
    /// # Panics
    ///
    /// Where `try_text_format!` returns an error, so use that one with a format or with text from
    /// outside the program. `text_format!` warns where it sees that the format is made at run time.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = text_format!("%s-%02d", text!("log"), 7);
    /// append_format!(&mut line, " (%.1f%%)", 99.5)?;
    /// assert_eq!(line, text!("log-07 (99.5%)"));
    /// # Ok::<(), FormatError>(())
    /// ```
    #[must_use]
    #[track_caller]
    pub fn text_format_v_a | text_format_v_w (
        format: &(impl Text<Unit> + ?Sized), args: va_list<'_>,
    ) -> UnitString<Unit> {
        match formatted(format, args) {
            Ok(string) => string,
            Err(error) => panic!("`text_format!` failed {error}; `try_text_format!` returns this as an error"),
        }
    }

    /// The formatted text as a new string, for a format that may be wrong, such as a translation.
    /// `try_text_format!` calls this.
    ///
    /// # Errors
    ///
    /// As `append_format!`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let version = [FormatArg::new(&7)];
    /// assert_eq!(try_text_format_v(text!("v%d"), &version)?, "v7");
    /// assert!(try_text_format_v(text!("v%s"), &version).is_err());
    /// # Ok::<(), FormatError>(())
    /// ```
    pub fn try_text_format_v_a | try_text_format_v_w (
        format: &(impl Text<Unit> + ?Sized), args: va_list<'_>,
    ) -> Result<UnitString<Unit>, FormatError> {
        formatted(format, args)
    }

    /// Adds the formatted text to `string`: `CString::AppendFormat`. `append_format!` calls this.
    ///
    /// # Errors
    ///
    /// If the format does not suit the arguments, if text of the other width cannot be converted,
    /// or if `%c` is given a NUL. The string then stays as it was.
    ///
    /// It is also an error, found before any memory is taken, if the widths and precisions of one call
    /// would add more than 1,048,576 spaces and zeros. The text of the format and of the arguments
    /// does not count, and neither does a precision that only cuts a string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = TString::from(text!("files:"));
    /// append_format_v(&mut line, text!(" %d"), &[FormatArg::new(&7)])?;
    /// assert_eq!(line, "files: 7");
    /// # Ok::<(), FormatError>(())
    /// ```
    pub fn append_format_v_a | append_format_v_w (
        string: &mut UnitString<Unit>, format: &(impl Text<Unit> + ?Sized), args: va_list<'_>,
    ) -> Result<(), FormatError> {
        formatted(format, args).map(|tail| string.append(&tail))
    }
}

impl<U: Unit> UnitString<U> {
    /// Makes the string the formatted text.
    ///
    /// # Errors
    ///
    /// As `append_format!`.
    #[doc(alias = "FormatV in CString")]
    pub fn format_v(
        &mut self,
        format: &(impl Text<U> + ?Sized),
        args: va_list<'_>,
    ) -> Result<(), FormatError> {
        formatted(format, args).map(|string| *self = string)
    }
}

/// printf into a new string. A NUL in the output is an error, since a string cannot hold one.
pub(super) fn formatted<U: Unit>(
    format: &(impl Text<U> + ?Sized),
    args: va_list<'_>,
) -> Result<UnitString<U>, FormatError> {
    let format = Format::of(format);
    let mut units = Vec::new();
    print_to(&mut units, format, args)?;
    let nul = FormatErrorKind::Text(TextErrorKind::InteriorNul);
    UnitString::from_unterminated(units).map_err(|_| FormatError::new(nul, format.text().len()))
}
