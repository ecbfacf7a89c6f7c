//! The borrowed string.

use core::ops::{Index, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
use core::{ptr, slice};

use crate::encoding::{TextError, Unit};
use crate::kernel;

/// A borrowed, terminated string that knows its length: `TStr` in either width.
///
/// It holds no NUL but its terminator, and need not be valid in any encoding. Indices count
/// units. `s[s.len()]` reads the terminator and `&s[i..]` is again a string, as C loops expect;
/// a range with an end gives a plain slice, which every routine also takes as text.
///
/// ```
/// use tchar::*;
///
/// let name: &TStr = text!("app.log");
/// assert_eq!((name.len(), name[7]), (7, 0));
/// assert_eq!(&name[4..], text!("log"));
/// assert_eq!(_tcscmp(&name[..3], text!("app")), 0);
/// ```
///
/// # Looking back
///
/// In a double-byte page many bytes can be either a lead or a trail. To tell which, a method that
/// takes a position or works from the end reads back to the nearest byte that cannot be a lead. In
/// Japanese text, and in any that has ASCII in it, that byte is near. Chinese or Korean text may have
/// none, and each call then reads back to the start: a loop of such calls is quadratic.
///
/// A `TString` of 1 KiB or more keeps a record of such runs, so its own methods, and the routines that
/// link here when given the `TString` itself, read back some 512 bytes at most. The record is for the
/// page that was active when the string got its text. On a `&TStr`, loop with `find_all`, `split`,
/// `rsplit` or `char_indices`, or search what is left, `&text[done..]`.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct UnitStr<U>([U]);

/// The `TStr` of the SBCS and MBCS modes. Its methods read it in the active code page.
pub type TStrA = UnitStr<u8>;

/// The `TStr` of the Unicode mode.
pub type TStrW = UnitStr<u16>;

impl<U: Unit> UnitStr<U> {
    /// `units` as a string, unchecked.
    ///
    /// # Safety
    ///
    /// The last of `units` must be a NUL, and no other may be.
    #[inline]
    pub(crate) const unsafe fn from_terminated(units: &[U]) -> &Self {
        // SAFETY: `Self` is a transparent wrapper of `[U]`.
        unsafe { &*(ptr::from_ref(units) as *const Self) }
    }

    /// The same string, if `V` and `U` are the same type.
    #[cfg(feature = "alloc")]
    pub(crate) fn with_unit<V: Unit>(&self) -> Option<&UnitStr<V>> {
        // SAFETY: there is one unit of each width, so the two types are the same.
        (U::WIDE == V::WIDE).then(|| unsafe { &*(ptr::from_ref(self) as *const UnitStr<V>) })
    }

    /// The string at the start of `buffer`, up to its first NUL.
    ///
    /// # Errors
    ///
    /// [`Unterminated`](crate::TextErrorKind::Unterminated) if the buffer holds no NUL.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let buffer = text_buf!("ab", MAX_PATH);
    /// assert_eq!(TStr::from_buffer(&buffer), Ok(text!("ab")));
    /// assert!(TStr::from_buffer(&buffer[..2]).is_err());
    /// ```
    #[inline]
    pub fn from_buffer(buffer: &[U]) -> Result<&Self, TextError> {
        match buffer.get(..=kernel::length(buffer)) {
            // SAFETY: the slice ends with the buffer's first NUL.
            Some(units) => Ok(unsafe { Self::from_terminated(units) }),
            None => Err(TextError::unterminated(buffer.len())),
        }
    }

    /// The string that a C caller points to.
    ///
    /// # Safety
    ///
    /// `pointer` is aligned and leads to units that end with a NUL, and that stay alive and
    /// unchanged for `'a`.
    ///
    /// # Panics
    ///
    /// If `pointer` is null. Where null has a meaning, use [`from_nullable_ptr`](Self::from_nullable_ptr).
    #[inline]
    #[track_caller]
    pub unsafe fn from_ptr<'a>(pointer: *const U) -> &'a Self {
        // SAFETY: the caller vouches for the units up to a NUL, which is all that this call needs.
        unsafe { Self::from_nullable_ptr(pointer) }.expect("`from_ptr` was given a null pointer")
    }

    /// As [`from_ptr`](Self::from_ptr), but null gives `None`.
    ///
    /// # Safety
    ///
    /// Unless it is null, `pointer` is aligned and leads to units that end with a NUL, and that stay
    /// alive and unchanged for `'a`.
    pub unsafe fn from_nullable_ptr<'a>(pointer: *const U) -> Option<&'a Self> {
        if pointer.is_null() {
            return None;
        }
        // SAFETY: the caller vouches for every unit up to the first NUL, where the slice ends.
        unsafe {
            let len = kernel::length_from_pointer(pointer);
            Some(Self::from_terminated(slice::from_raw_parts(pointer, len + 1)))
        }
    }

    /// The number of units, without the terminator.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(TString::from(text!("app.log")).len(), 7);
    /// // Units are not characters: `表` is two bytes in page 932.
    /// assert_eq!(mbcs::text!("表", cp = 932).len(), 2);
    /// ```
    #[doc(alias("GetLength in CString", "size", "length"))]
    #[inline]
    pub const fn len(&self) -> usize {
        self.0.len() - 1
    }

    /// Whether there is only the terminator.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(TString::new().is_empty());
    /// assert!(!text!(" ").is_empty());
    /// ```
    #[doc(alias("IsEmpty in CString", "empty"))]
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The units, without the terminator.
    #[inline(always)]
    pub const fn as_slice(&self) -> &[U] {
        match &self.0 {
            [text @ .., _] => text,
            // SAFETY: a string holds its terminator.
            [] => unsafe { core::hint::unreachable_unchecked() },
        }
    }

    /// The units and the terminator.
    #[inline]
    pub const fn as_slice_with_nul(&self) -> &[U] {
        &self.0
    }

    /// An `LPCTSTR`, valid for as long as this borrow.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let title = TString::from(text!("Notes"));
    /// let pointer: LPCTSTR = title.as_ptr();
    /// // SAFETY: `title` is alive and unchanged.
    /// assert_eq!(unsafe { TStr::from_ptr(pointer) }, text!("Notes"));
    /// // The empty string has a terminator to point to as well.
    /// assert!(!TString::new().as_ptr().is_null());
    /// ```
    #[doc(alias("GetString in CString", "c_str", "data"))]
    #[inline]
    pub const fn as_ptr(&self) -> *const U {
        self.0.as_ptr()
    }
}

impl<U: Unit> Default for &UnitStr<U> {
    fn default() -> Self {
        // SAFETY: `EMPTY` is one NUL.
        unsafe { UnitStr::from_terminated(U::EMPTY) }
    }
}

impl<U: Unit> AsRef<Self> for UnitStr<U> {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl<U: Unit> AsRef<[U]> for UnitStr<U> {
    fn as_ref(&self) -> &[U] {
        self.as_slice()
    }
}

impl<U: Unit> Index<usize> for UnitStr<U> {
    type Output = U;

    #[inline]
    fn index(&self, index: usize) -> &U {
        &self.0[index]
    }
}

impl<U: Unit> Index<RangeFrom<usize>> for UnitStr<U> {
    type Output = Self;

    #[inline]
    fn index(&self, range: RangeFrom<usize>) -> &Self {
        let start = range.start;
        let len = self.len();
        assert!(start <= len, "index {start} is past the terminator of a string of {len} units");
        // SAFETY: the tail still holds the terminator.
        unsafe { Self::from_terminated(&self.0[range]) }
    }
}

impl<U: Unit> Index<RangeFull> for UnitStr<U> {
    type Output = Self;

    #[inline]
    fn index(&self, _: RangeFull) -> &Self {
        self
    }
}

macro_rules! ranges_with_an_end {
    ($($range:ident),+) => {$(
        impl<U: Unit> Index<$range<usize>> for UnitStr<U> {
            type Output = [U];

            #[inline]
            fn index(&self, range: $range<usize>) -> &[U] {
                &self.0[range]
            }
        }
    )+};
}

ranges_with_an_end!(Range, RangeInclusive, RangeTo, RangeToInclusive);
