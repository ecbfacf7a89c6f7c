//! Length, copying and appending.

use crate::crt::string;
#[cfg(feature = "alloc")]
pub use crate::crt::string::{_strdup as StrDupA, _wcsdup as StrDupW};
use crate::text::Text;

entry_points! {
    /// The units before the terminator.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let title = text_buf!("Notes", 16);
    /// assert_eq!(lstrlen(&title), 5);
    /// // C's null has length 0, and so has its counterpart here.
    /// let missing: Option<&TStr> = None;
    /// assert_eq!(lstrlen(missing.unwrap_or_default()), 0);
    /// ```
    #[must_use]
    pub fn lstrlenA | lstrlenW (text: &(impl Text<Unit> + ?Sized)) -> usize {
        text.source().text().len()
    }

    /// Copies `source` and a terminator.
    ///
    /// # Panics
    ///
    /// If they do not fit, before anything is written.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// // Five units and the terminator. One unit fewer would be a panic, not an overrun.
    /// let mut title: [TCHAR; 6] = [0; 6];
    /// lstrcpy(&mut title, text!("Notes"));
    /// assert_eq!(title.as_tstr(), text!("Notes"));
    /// ```
    #[track_caller]
    pub fn lstrcpyA | lstrcpyW (dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized)) {
        string::copy(dest, source.source(), "`StringCchCopy`");
    }

    /// Appends `source` to the text in `dest`.
    ///
    /// # Panics
    ///
    /// If the result does not fit, before anything is written.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut title = text_buf!("Notes", 16);
    /// lstrcat(&mut title, text!(" - draft"));
    /// assert_eq!(title.as_tstr(), text!("Notes - draft"));
    /// ```
    #[track_caller]
    pub fn lstrcatA | lstrcatW (dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized)) {
        string::append(dest, source.source(), "`StringCchCat`");
    }

    /// Writes at most `count` units: as many whole characters of `source` as leave room for a
    /// terminator, and then the terminator.
    /// Unlike `_tcsncpy` it does not pad.
    ///
    /// # Panics
    ///
    /// If neither `count` nor `source` keeps the copy within `dest`, before anything is written.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut day: [TCHAR; 16] = [0; 16];
    /// // The count includes the terminator.
    /// lstrcpyn(&mut day, text!("Monday"), 4);
    /// assert_eq!(day.as_tstr(), text!("Mon"));
    /// ```
    #[track_caller]
    pub fn lstrcpynA | lstrcpynW (
        dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized), count: usize
    ) {
        let needed = count.min(source.source().limit(count).text().len() + 1);
        string::require(dest, needed, "`StringCchCopyN`");
        string::copy_truncated(&mut dest[..needed], source.source());
    }

    /// Appends as many whole characters of `source` as fit with a terminator. A `dest` without a
    /// terminator is left as it is.
    pub fn StrCatBuffA | StrCatBuffW (dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized)) {
        let end = crate::kernel::length(dest);
        string::copy_truncated(&mut dest[end..], source.source());
    }
}
