//! `StringCchLength` and `StringCbLength`.

use super::destination::{length_within, units_in};
use crate::error::HResult;
use crate::text::Text;

entry_points! {
    /// The units in `text`, without the terminator. No more than `max` are looked at.
    ///
    /// # Errors
    ///
    /// `STRSAFE_E_INVALID_PARAMETER` if the text and its terminator are more than `max` units, or
    /// `max` is more than [`STRSAFE_MAX_CCH`](crate::STRSAFE_MAX_CCH).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(StringCchLength(text!("four"), 5), Ok(4));
    /// assert_eq!(StringCchLength(text!("four"), 4), Err(STRSAFE_E_INVALID_PARAMETER));
    /// ```
    pub fn StringCchLengthA | StringCchLengthW (
        text: &(impl Text<Unit> + ?Sized), max: usize,
    ) -> Result<usize, HResult> {
        length_within(text.source(), max)
    }

    /// The bytes in `text`, without the terminator. Half a unit in `max_bytes` does not count.
    ///
    /// # Errors
    ///
    /// As [`StringCchLengthW`](crate::StringCchLengthW).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// const UNIT: usize = size_of::<TCHAR>();
    /// assert_eq!(StringCbLength(text!("four"), 5 * UNIT), Ok(4 * UNIT));
    /// // The limit has to cover the terminator too.
    /// assert_eq!(StringCbLength(text!("four"), 4 * UNIT), Err(STRSAFE_E_INVALID_PARAMETER));
    /// ```
    pub fn StringCbLengthA | StringCbLengthW (
        text: &(impl Text<Unit> + ?Sized), max_bytes: usize,
    ) -> Result<usize, HResult> {
        Ok(length_within(text.source(), units_in::<Unit>(max_bytes))? * size_of::<Unit>())
    }
}
