//! Buffers: their sizes, and a C caller's.

use core::slice;

use crate::encoding::Unit;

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
