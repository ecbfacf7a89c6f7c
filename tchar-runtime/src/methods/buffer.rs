//! Lending a string's memory to a routine that writes.
//!
//! A string is always terminated and knows its length, and a routine that writes keeps neither true.
//! So the units move out of the string into a guard, which measures them and moves them back when it
//! is dropped.

use core::ops::{Deref, DerefMut, Index, IndexMut};
use core::{fmt, mem};

use crate::encoding::{TextError, TextErrorKind, Unit};
use crate::text::{Lent, Source, Text, UnitString};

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
///
/// # Appending in a loop
///
/// A release looks for the NUL from the lowest unit that was lent for writing. So index the guard
/// itself, as `&mut buffer[old..]`, and a loop of appends is linear. `&mut buffer` and the methods of
/// a slice, such as `as_mut_ptr`, lend all of it, and the release then reads all of the text.
///
/// ```
/// use tchar::*;
///
/// let mut log = TString::new();
/// for word in [text!("one "), text!("two")] {
///     let old = log.len();
///     let mut buffer = log.get_buffer(old + word.len());
///     _tcscpy_s(&mut buffer[old..], word)?;
/// }
/// assert_eq!(log, "one two");
/// # Ok::<(), Errno>(())
/// ```
#[must_use = "the buffer is released as soon as it is dropped"]
pub struct BufferGuard<'a, U: Unit> {
    /// Empty meanwhile, so that it stays a string even if the guard is forgotten.
    string: &'a mut UnitString<U>,
    buffer: Lent<U>,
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
        BufferGuard { buffer: self.lend(size), string: self }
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

    /// Gives back the first `len` units, terminated or not. It reads those that
    /// [may have been written](Self#appending-in-a-loop).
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
        let size = self.len();
        assert!(len <= size, "a length of {len} does not fit a buffer of {size} units");
        self.buffer.truncate(len);
        self.give_back();
        let released = self.string.len();
        // The guard owns nothing now, and dropping it would empty the string.
        mem::forget(self);
        match released {
            nul if nul < len => Err(TextError::new(TextErrorKind::InteriorNul, nul)),
            _ => Ok(()),
        }
    }

    fn give_back(&mut self) {
        *self.string = mem::take(&mut self.buffer).into_string();
    }
}

impl<U: Unit> Drop for BufferGuard<'_, U> {
    fn drop(&mut self) {
        self.give_back();
    }
}

impl<'a, U: fmt::Debug + Unit> fmt::Debug for BufferGuard<'a, U> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut guard = formatter.debug_struct("BufferGuard");
        guard.field("string", &self.string).field("units", &self.buffer.units()).finish()
    }
}

impl<U: Unit> Deref for BufferGuard<'_, U> {
    type Target = [U];

    fn deref(&self) -> &[U] {
        self.buffer.units()
    }
}

impl<U: Unit> DerefMut for BufferGuard<'_, U> {
    fn deref_mut(&mut self) -> &mut [U] {
        self.buffer.units_mut()
    }
}

impl<U: Unit, I> Index<I> for BufferGuard<'_, U>
where
    [U]: Index<I>,
{
    type Output = <[U] as Index<I>>::Output;

    fn index(&self, index: I) -> &Self::Output {
        &self.buffer.units()[index]
    }
}

impl<U: Unit, I> IndexMut<I> for BufferGuard<'_, U>
where
    [U]: IndexMut<I>,
{
    fn index_mut(&mut self, index: I) -> &mut Self::Output {
        self.buffer.part_mut(index)
    }
}

impl<U: Unit> AsMut<[U]> for BufferGuard<'_, U> {
    fn as_mut(&mut self) -> &mut [U] {
        self.buffer.units_mut()
    }
}

#[diagnostic::do_not_recommend]
impl<U: Unit> Text<U> for BufferGuard<'_, U> {
    fn source(&self) -> Source<'_, U> {
        self.buffer.units().source()
    }
}
