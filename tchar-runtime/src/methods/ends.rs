//! The first and the last unit.

use crate::encoding::Unit;
use crate::text::UnitStr;

/// The ends of C++'s `std::basic_string`. Each is a unit, and so may be part of a character.
///
/// ```
/// use tchar::*;
///
/// let quoted = text!("<a>");
/// assert_eq!((quoted.front(), quoted.back()), (text!('<'), text!('>')));
/// assert_eq!(text!("").front(), 0);
/// ```
impl<U: Unit> UnitStr<U> {
    /// The first unit, or the terminator if the text is empty.
    pub fn front(&self) -> U {
        self[0]
    }

    /// The last unit before the terminator.
    ///
    /// In page 932 the last byte of `表` is that of `\`. To ask whether a path ends with a
    /// separator, use [`ends_with`](Self::ends_with), which looks at whole characters.
    ///
    /// # Panics
    ///
    /// If the text is empty.
    #[track_caller]
    pub fn back(&self) -> U {
        *self.as_slice().last().expect("`back` was called on empty text")
    }
}
