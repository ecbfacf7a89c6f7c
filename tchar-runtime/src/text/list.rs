//! Double-NUL lists, borrowed.

use core::iter::FusedIterator;
use core::{fmt, ptr, slice};

use super::UnitStr;
use crate::encoding::{TextError, Unit};
use crate::kernel;

/// A borrowed double-NUL list, such as a `REG_MULTI_SZ` value or a dialog's filter.
///
/// Each member has its terminator, and one more NUL ends the list: `a\0\0b\0\0` has `a`, an empty string
/// and `b`. C sees an empty member only if it is given the list's size. So in a signature a
/// `&MultiStr<TCHAR>` may have one, which counts every NUL, and an import without one refuses such a list.
///
/// ```
/// use tchar::*;
///
/// let filter = text_buf!("Logs\0*.log\0");
/// let filter = MultiStr::from_buffer(&filter)?;
/// assert!(filter.iter().eq([text!("Logs"), text!("*.log")]));
/// assert_eq!(filter.as_units().len(), 12);
/// # Ok::<(), TextError>(())
/// ```
#[derive(PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct MultiStr<U>([U]);

impl<U: Unit> MultiStr<U> {
    /// `units` as a list, unchecked.
    ///
    /// # Safety
    ///
    /// `units` is one NUL, or ends with two.
    #[inline]
    pub(crate) const unsafe fn from_terminated(units: &[U]) -> &Self {
        // SAFETY: `Self` is a transparent wrapper of `[U]`.
        unsafe { &*(ptr::from_ref(units) as *const Self) }
    }

    /// How many NULs `units` lack to be a whole list.
    #[inline]
    pub(crate) fn missing_terminators(units: &[U]) -> usize {
        let wanted = if units.is_empty() || units == U::EMPTY { 1 } else { 2 };
        wanted - units.iter().rev().take(wanted).take_while(|&&unit| unit == U::NUL).count()
    }

    /// The units of the list at the start of `buffer`, up to the NUL that ends it or to the buffer's end.
    pub(crate) fn length_in(buffer: &[U]) -> usize {
        let mut end = 0;
        while kernel::code_at(buffer, end) != 0 {
            end += kernel::length(&buffer[end..]) + 1;
        }
        end.min(buffer.len())
    }

    /// The list that is all of `units`, as where C gives a size. It may have empty members.
    ///
    /// # Errors
    ///
    /// [`Unterminated`](crate::TextErrorKind::Unterminated) unless `units` ends with two NULs, or is one
    /// alone. `MultiString::from_units` takes such a list too.
    pub fn from_units(units: &[U]) -> Result<&Self, TextError> {
        if Self::missing_terminators(units) > 0 {
            return Err(TextError::unterminated(units.len()));
        }
        // SAFETY: no terminator is missing.
        Ok(unsafe { Self::from_terminated(units) })
    }

    /// The list at the start of `buffer`, which its first empty string ends.
    ///
    /// # Errors
    ///
    /// [`Unterminated`](crate::TextErrorKind::Unterminated) if the buffer ends before that string.
    pub fn from_buffer(buffer: &[U]) -> Result<&Self, TextError> {
        let units = buffer.get(..=Self::length_in(buffer));
        Self::from_units(units.ok_or(TextError::unterminated(buffer.len()))?)
    }

    /// The list that C points to, which its first empty string ends. Null gives `None`.
    ///
    /// # Safety
    ///
    /// Unless it is null, `pointer` is aligned and leads to strings of which the last is empty, and
    /// that stay alive and unchanged for `'a`.
    pub unsafe fn from_nullable_ptr<'a>(pointer: *const U) -> Option<&'a Self> {
        let mut end = 0;
        // SAFETY: the caller vouches for every string up to the empty one, where the slice ends.
        unsafe {
            while let len @ 1.. = UnitStr::from_nullable_ptr(pointer.wrapping_add(end))?.len() {
                end += len + 1;
            }
            Some(Self::from_terminated(slice::from_raw_parts(pointer, end + 1)))
        }
    }

    /// The members, empty ones included.
    pub fn iter(&self) -> StringList<'_, U> {
        StringList { rest: &self.0[..self.0.len() - 1] }
    }

    /// Whether it has no member.
    pub const fn is_empty(&self) -> bool {
        self.0.len() == 1
    }

    /// The units, with every NUL. Their number is the size that C has for the list.
    pub const fn as_units(&self) -> &[U] {
        &self.0
    }

    /// The list as C takes it, valid for as long as this borrow. It always leads to two NULs in a row,
    /// even if the list is empty.
    pub const fn as_ptr(&self) -> *const U {
        if self.is_empty() { U::TWO_NULS.as_ptr() } else { self.0.as_ptr() }
    }
}

impl<U: Unit> Default for &MultiStr<U> {
    fn default() -> Self {
        // SAFETY: `EMPTY` is one NUL.
        unsafe { MultiStr::from_terminated(U::EMPTY) }
    }
}

impl<U: Unit> fmt::Debug for MultiStr<U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'a, U: Unit> IntoIterator for &'a MultiStr<U> {
    type Item = &'a UnitStr<U>;
    type IntoIter = StringList<'a, U>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<U: Unit> UnitStr<U> {
    /// The strings of a double-NUL list, such as a `REG_MULTI_SZ` value or a dialog's filter.
    ///
    /// The list ends at an empty string, or where the buffer ends after a terminator. A list that is
    /// passed on, or has empty members, is a [`MultiStr`].
    ///
    /// # Errors
    ///
    /// [`Unterminated`](crate::TextErrorKind::Unterminated) if the buffer ends inside a string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let filter = text_buf!("Logs\0*.log\0", 32);
    /// let parts: Vec<&TStr> = TStr::list_from_buffer(&filter)?.collect();
    /// assert_eq!(parts, [text!("Logs"), text!("*.log")]);
    /// # Ok::<(), TextError>(())
    /// ```
    #[doc(alias = "REG_MULTI_SZ")]
    pub fn list_from_buffer(buffer: &[U]) -> Result<StringList<'_, U>, TextError> {
        let members = &buffer[..MultiStr::length_in(buffer)];
        if members.last().is_some_and(|&unit| unit != U::NUL) {
            return Err(TextError::unterminated(buffer.len()));
        }
        Ok(StringList { rest: members })
    }
}

/// The strings of a double-NUL list. See [`UnitStr::list_from_buffer`] and [`MultiStr::iter`].
#[derive(Clone, Debug)]
pub struct StringList<'a, U> {
    rest: &'a [U],
}

impl<'a, U: Unit> Iterator for StringList<'a, U> {
    type Item = &'a UnitStr<U>;

    fn next(&mut self) -> Option<Self::Item> {
        let string = UnitStr::from_buffer(self.rest).ok()?;
        self.rest = &self.rest[string.len() + 1..];
        Some(string)
    }
}

impl<U: Unit> FusedIterator for StringList<'_, U> {}
