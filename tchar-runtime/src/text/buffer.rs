//! Buffers: their sizes, a C caller's, and the lists that they hold.

use core::iter::FusedIterator;
use core::slice;

use super::UnitStr;
use crate::encoding::{TextError, Unit};
use crate::kernel;

/// The units in Windows' classic path buffer, the terminator included.
pub const MAX_PATH: usize = 260;

/// The number of elements in an array or slice.
///
/// ```
/// use tchar::*;
///
/// let path: [TCHAR; MAX_PATH] = [0; MAX_PATH];
/// assert_eq!(_countof(&path), 260);
/// ```
#[inline]
#[must_use]
pub const fn _countof<T>(array: &[T]) -> usize {
    array.len()
}

/// Windows' name for [`_countof`].
#[inline]
#[must_use]
pub const fn ARRAYSIZE<T>(array: &[T]) -> usize {
    array.len()
}

/// A C caller's pointer and size (in units) as a destination.
///
/// A null pointer gives an empty buffer, which every checked routine refuses as C refuses null.
///
/// # Safety
///
/// Unless it is null, `pointer` is aligned and leads to `size` initialised units that nothing
/// else reads or writes during `'a`. If the caller may not have initialised them, zero them first
/// with [`pointer.write_bytes(0, size)`](core::ptr::write_bytes).
///
/// ```
/// use tchar::*;
///
/// unsafe extern "system" fn product_name(out: LPTSTR, size: u32) -> bool {
///     // SAFETY: the caller passes a buffer and its size.
///     let out = unsafe { buffer_from_ptr(out, size as usize) };
///     _tcscpy_s(out, text!("demo")).is_ok()
/// }
///
/// let mut name: [TCHAR; 8] = [0; 8];
/// assert!(unsafe { product_name(name.as_mut_ptr(), 8) });
/// assert!(!unsafe { product_name(std::ptr::null_mut(), 8) });
/// ```
#[inline]
pub unsafe fn buffer_from_ptr<'a, U: Unit>(pointer: *mut U, size: usize) -> &'a mut [U] {
    if pointer.is_null() {
        return &mut [];
    }
    // SAFETY: the caller vouches for `size` initialised units, and for their exclusive use.
    unsafe { slice::from_raw_parts_mut(pointer, size) }
}

impl<U: Unit> UnitStr<U> {
    /// The strings of a double-NUL list, such as a `REG_MULTI_SZ` value or a dialog's filter.
    ///
    /// The list ends at an empty string, or where the buffer ends after a terminator.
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
        let list = StringList { rest: buffer };
        let end = list.clone().map(|string| string.len() + 1).sum();
        if kernel::code_at(buffer, end) != 0 {
            return Err(TextError::unterminated(buffer.len()));
        }
        Ok(list)
    }
}

/// The strings of a double-NUL list. See [`UnitStr::list_from_buffer`].
#[derive(Clone, Debug)]
pub struct StringList<'a, U> {
    rest: &'a [U],
}

impl<'a, U: Unit> Iterator for StringList<'a, U> {
    type Item = &'a UnitStr<U>;

    fn next(&mut self) -> Option<Self::Item> {
        let string = UnitStr::from_buffer(self.rest).ok().filter(|string| !string.is_empty())?;
        self.rest = &self.rest[string.len() + 1..];
        Some(string)
    }
}

impl<U: Unit> FusedIterator for StringList<'_, U> {}
