//! Lending a string's memory to a routine that writes.
//!
//! A string is always terminated and knows its length, and a routine that writes keeps neither true.
//! So the units move out of the string into a guard, which measures them and moves them back when it
//! is dropped.

use alloc::vec::Vec;
use core::mem;
use core::ops::{Deref, DerefMut};

use crate::encoding::{TextError, TextErrorKind, Unit};
use crate::text::{Source, Text, UnitString};

/// A string lent as a `[TCHAR]`. When it is dropped, the string is the buffer's text up to the
/// first NUL, or all of it if there is none.
///
/// ```
/// use tchar::*;
///
/// let mut path = TString::from(text!("C:"));
/// _tcscat_s(&mut path.get_buffer(MAX_PATH), text!("\\logs"))?;
/// assert_eq!(path, text!("C:\\logs"));
/// # Ok::<(), Errno>(())
/// ```
#[derive(Debug)]
#[must_use = "the buffer is released as soon as it is dropped"]
pub struct BufferGuard<'a, U: Unit> {
    /// Empty meanwhile, so that it stays a string even if the guard is forgotten.
    string: &'a mut UnitString<U>,
    units: Vec<U>,
}

impl<U: Unit> UnitString<U> {
    /// The text in a buffer with room for at least `len` units and a terminator. The rest is NULs.
    ///
    /// So an import is told of more than `len` units. Where C calls again for as long as the result is
    /// `len`, use [`from_growing_buffer`](Self::from_growing_buffer).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("log"));
    /// _tcscat_s(&mut name.get_buffer(16), text!(".txt"))?;
    /// assert_eq!(name, "log.txt");
    /// # Ok::<(), Errno>(())
    /// ```
    #[doc(alias = "GetBuffer in CString")]
    pub fn get_buffer(&mut self, len: usize) -> BufferGuard<'_, U> {
        let size = len.max(self.len()).saturating_add(1);
        // Room is made while the units are in the string, so a panic over the size leaves it whole.
        self.reserve(size - 1 - self.len());
        let mut units = mem::take(self).into_vec();
        units.resize(size, U::NUL);
        BufferGuard { string: self, units }
    }

    /// As [`get_buffer`](Self::get_buffer), with room for exactly `len` units and a terminator.
    /// Longer text is truncated.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut rule = TString::from(text!("a heading"));
    /// rule.get_buffer_set_length(3)[..3].fill(text!('-'));
    /// assert_eq!(rule, "---");
    /// ```
    #[doc(alias = "GetBufferSetLength in CString")]
    pub fn get_buffer_set_length(&mut self, len: usize) -> BufferGuard<'_, U> {
        self.truncate(len);
        self.get_buffer(len)
    }

    /// The text and its terminator as a buffer: `GetBuffer` with no argument.
    #[doc(alias = "LockBuffer in CString")]
    pub fn lock_buffer(&mut self) -> BufferGuard<'_, U> {
        self.get_buffer(0)
    }
}

impl<U: Unit> BufferGuard<'_, U> {
    /// Gives the text back now, as dropping the guard does.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("log.txt"));
    /// let mut buffer = name.get_buffer(0);
    /// buffer[3] = 0;
    /// buffer.release_buffer();
    /// assert_eq!(name, "log");
    /// ```
    #[doc(alias("ReleaseBuffer in CString", "UnlockBuffer in CString", "unlock_buffer"))]
    pub fn release_buffer(self) {}

    /// Gives back the first `len` units, terminated or not.
    ///
    /// # Errors
    ///
    /// If they hold a NUL. The string then ends there.
    ///
    /// # Panics
    ///
    /// If the buffer is shorter than `len`.
    #[doc(alias = "ReleaseBufferSetLength in CString")]
    #[track_caller]
    pub fn release_buffer_set_length(mut self, len: usize) -> Result<(), TextError> {
        let size = self.units.len();
        assert!(len <= size, "a length of {len} does not fit a buffer of {size} units");
        self.units.truncate(len);
        match self.source().text().len() {
            nul if nul < len => Err(TextError::new(TextErrorKind::InteriorNul, nul)),
            _ => Ok(()),
        }
    }
}

impl<U: Unit> Drop for BufferGuard<'_, U> {
    fn drop(&mut self) {
        *self.string = UnitString::from_buffer_vec(mem::take(&mut self.units));
    }
}

impl<U: Unit> Deref for BufferGuard<'_, U> {
    type Target = [U];

    fn deref(&self) -> &[U] {
        &self.units
    }
}

impl<U: Unit> DerefMut for BufferGuard<'_, U> {
    fn deref_mut(&mut self) -> &mut [U] {
        &mut self.units
    }
}

impl<U: Unit> AsMut<[U]> for BufferGuard<'_, U> {
    fn as_mut(&mut self) -> &mut [U] {
        &mut self.units
    }
}

#[diagnostic::do_not_recommend]
impl<U: Unit> Text<U> for BufferGuard<'_, U> {
    fn source(&self) -> Source<'_, U> {
        self.units.source()
    }
}
