//! The owned string.

mod lent;

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::ops::{Deref, Range};
use core::ptr;

use super::long_runs::LongRuns;
use super::{Boundaries, Text, UnitStr};
use crate::encoding::{Charset, Layout, TextError, TextErrorKind, Unit};
use crate::kernel;
pub(crate) use lent::Lent;

/// An owned, terminated string that can grow: `TString` in either width, and the counterpart of
/// MFC's and ATL's `CString`. It derefs to [`UnitStr`], which has the methods that only read.
///
/// ```
/// use tchar::*;
///
/// let mut path: TString = "C:".parse()?;
/// path += text!("\\logs");
/// assert_eq!(path, text!("C:\\logs"));
/// # Ok::<(), TextError>(())
/// ```
#[doc(alias("CString", "basic_string"))]
#[derive(Clone)]
pub struct UnitString<U> {
    /// The text, which holds no NUL, and then its terminator. The empty string has no units at all,
    /// not even a terminator, so that it needs no allocation.
    units: Vec<U>,
    /// What keeps a loop over long double-byte text linear.
    runs: LongRuns,
}

/// The `TString` of the SBCS and MBCS modes. Its methods read it in the active code page.
#[doc(alias = "CStringA")]
pub type TStringA = UnitString<u8>;

/// The `TString` of the Unicode mode.
#[doc(alias("CStringW", "wstring"))]
pub type TStringW = UnitString<u16>;

impl<U: Unit> UnitString<U> {
    /// The empty string. It does not allocate.
    pub const fn new() -> Self {
        Self { units: Vec::new(), runs: LongRuns::UNKNOWN }
    }

    /// The empty string, with room for `capacity` units and a terminator.
    pub fn with_capacity(capacity: usize) -> Self {
        let mut string = Self::new();
        string.reserve(capacity);
        string
    }

    /// A copy of any text, up to its terminator if it has one. Where its type is known, `from` does the same.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// fn quoted(name: &(impl Text<TCHAR> + ?Sized)) -> TString {
    ///     text!("'") + TString::from_text(name) + '\''
    /// }
    /// assert_eq!(quoted(&text_buf!("a", 8)), "'a'");
    /// ```
    pub fn from_text(text: &(impl Text<U> + ?Sized)) -> Self {
        Self::from_units(text.source().units())
    }

    fn holding(units: Vec<U>) -> Self {
        let runs = LongRuns::of(without_terminator(&units));
        Self { units, runs }
    }

    /// Takes over `units`, which may end with a terminator.
    ///
    /// # Errors
    ///
    /// [`TextErrorKind::InteriorNul`] if a NUL stands anywhere but last.
    pub fn from_vec(mut units: Vec<U>) -> Result<Self, TextError> {
        let len = kernel::length(&units);
        if len + 1 < units.len() {
            return Err(TextError::new(TextErrorKind::InteriorNul, len));
        }
        units.resize(if len == 0 { 0 } else { len + 1 }, U::NUL);
        Ok(Self::holding(units))
    }

    /// Takes over counted text, in which even a last NUL is an error.
    pub(crate) fn from_unterminated(mut units: Vec<U>) -> Result<Self, TextError> {
        units.push(U::NUL);
        Self::from_vec(units)
    }

    /// Takes over `units`, unchecked.
    ///
    /// # Safety
    ///
    /// The last of `units` must be a NUL, and no other may be.
    pub(crate) unsafe fn from_terminated(units: Vec<U>) -> Self {
        if units.len() == 1 { Self::new() } else { Self::holding(units) }
    }

    /// Copies `text` up to its first NUL or its end.
    pub(crate) fn from_units(text: &[U]) -> Self {
        let mut string = Self::new();
        string.splice(0..0, text);
        string
    }

    /// The borrowed string.
    #[inline]
    pub const fn as_tstr(&self) -> &UnitStr<U> {
        let units = if self.units.is_empty() { U::EMPTY } else { self.units.as_slice() };
        // SAFETY: `EMPTY` is one NUL, and `self.units`, unless empty, ends with its only NUL.
        unsafe { UnitStr::from_terminated(units) }
    }

    /// Puts `text`, up to its first NUL, in the place of `range`. Every edit comes down to this
    /// or to [`Lent`], so no other code can put a NUL into the text or lose its terminator.
    pub(crate) fn splice(&mut self, range: Range<usize>, text: &[U]) {
        assert!(range.start <= range.end && range.end <= self.len());
        let text = &text[..kernel::length(text)];
        if text.is_empty() && range.is_empty() {
            return;
        }
        let old_len = self.len();
        if text.is_empty() && range.len() == self.len() {
            self.units.clear();
        } else if range.end == self.len() {
            // Reserved first: a failure must not leave the string without its terminator.
            self.units.reserve(text.len() + usize::from(self.units.is_empty()));
            self.units.truncate(range.start);
            self.units.extend_from_slice(text);
            self.units.push(U::NUL);
        } else {
            self.units.reserve(text.len().saturating_sub(range.len()));
            self.units.splice(range.clone(), text.iter().copied());
        }
        if text.len() == range.len() && range.end < old_len {
            self.runs.overwrite(without_terminator(&self.units), range);
        } else {
            self.runs.replace_from(without_terminator(&self.units), range.start, old_len);
        }
    }

    /// Where the characters start, for an edit. Unlike a method that only reads, it stays quick
    /// after a change of page.
    #[inline]
    pub(crate) fn boundaries(&mut self) -> Boundaries<'_, U::Chars> {
        let chars = U::Chars::active();
        if let Layout::DoubleByte(page) = chars.layout()
            && !self.runs.is_for(page)
        {
            self.runs = LongRuns::of(without_terminator(&self.units));
        }
        Boundaries::new(chars, Text::source(&*self))
    }

    #[inline(always)]
    pub(super) fn long_runs(&self) -> &LongRuns {
        &self.runs
    }

    /// The units, without the terminator.
    pub fn into_vec(mut self) -> Vec<U> {
        self.units.pop();
        self.units
    }

    /// The units and the terminator.
    pub fn into_vec_with_nul(mut self) -> Vec<U> {
        if self.units.is_empty() {
            self.units.push(U::NUL);
        }
        self.units
    }

    /// Hands the string to C. Only [`from_raw`](Self::from_raw) frees it; `free` must not.
    #[must_use = "the string leaks unless the pointer goes back to `from_raw`"]
    pub fn into_raw(self) -> *mut U {
        Box::into_raw(self.into_vec_with_nul().into_boxed_slice()).cast()
    }

    /// Takes back a string that [`into_raw`](Self::into_raw) gave away.
    ///
    /// # Safety
    ///
    /// `pointer` must have come from `into_raw` on a string of this width, and must not be used
    /// again. The string's first NUL must still be where it was then.
    pub unsafe fn from_raw(pointer: *mut U) -> Self {
        // SAFETY: the string is as long as the box that `into_raw` leaked.
        unsafe {
            let size = UnitStr::from_ptr(pointer).len() + 1;
            let units = Box::from_raw(ptr::slice_from_raw_parts_mut(pointer, size));
            Self::from_terminated(units.into_vec())
        }
    }

    /// Makes room for `additional` more units.
    #[doc(alias = "Preallocate in CString")]
    pub fn reserve(&mut self, additional: usize) {
        self.units.reserve(additional.saturating_add(usize::from(self.units.is_empty())));
    }

    /// How many units the string can hold without allocating, the terminator aside.
    #[doc(alias = "GetAllocLength in CString")]
    pub const fn get_alloc_length(&self) -> usize {
        self.units.capacity().saturating_sub(1)
    }

    /// Rust's name for [`get_alloc_length`](Self::get_alloc_length).
    pub const fn capacity(&self) -> usize {
        self.get_alloc_length()
    }

    /// Gives back the memory that the text does not need.
    #[doc(alias = "FreeExtra in CString")]
    pub fn free_extra(&mut self) {
        self.units.shrink_to_fit();
    }

    /// Rust's name for [`free_extra`](Self::free_extra).
    pub fn shrink_to_fit(&mut self) {
        self.free_extra();
    }
}

#[inline]
fn without_terminator<U>(units: &[U]) -> &[U] {
    units.split_last().map_or(&[], |(_terminator, text)| text)
}

impl<U: Unit> Default for UnitString<U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<U: Unit> Deref for UnitString<U> {
    type Target = UnitStr<U>;

    #[inline]
    fn deref(&self) -> &UnitStr<U> {
        self.as_tstr()
    }
}

impl<U: Unit> AsRef<UnitStr<U>> for UnitString<U> {
    fn as_ref(&self) -> &UnitStr<U> {
        self
    }
}

impl<U: Unit> AsRef<[U]> for UnitString<U> {
    fn as_ref(&self) -> &[U] {
        self.as_slice()
    }
}

impl<U: Unit> Borrow<UnitStr<U>> for UnitString<U> {
    fn borrow(&self) -> &UnitStr<U> {
        self
    }
}

// The comparisons are not derived, because the record of runs must not count.

impl<U: PartialEq> PartialEq for UnitString<U> {
    fn eq(&self, other: &Self) -> bool {
        self.units == other.units
    }
}

impl<U: Eq> Eq for UnitString<U> {}

impl<U: PartialOrd> PartialOrd for UnitString<U> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.units.partial_cmp(&other.units)
    }
}

impl<U: Ord> Ord for UnitString<U> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.units.cmp(&other.units)
    }
}

impl<U: Unit> Hash for UnitString<U> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_tstr().hash(state);
    }
}

impl<U: Unit> ToOwned for UnitStr<U> {
    type Owned = UnitString<U>;

    fn to_owned(&self) -> UnitString<U> {
        UnitString::from_units(self.as_slice())
    }
}

macro_rules! from_text {
    ($([$($generics:tt)*] $type:ty;)+) => {$(
        /// Copies the text, up to its terminator if it has one.
        impl<U: Unit, $($generics)*> From<&$type> for UnitString<U> {
            fn from(text: &$type) -> Self {
                Self::from_units(text.source().units())
            }
        }

        /// Copies the text, up to its terminator if it has one.
        impl<U: Unit, $($generics)*> From<&mut $type> for UnitString<U> {
            fn from(text: &mut $type) -> Self {
                Self::from(&*text)
            }
        }
    )+};
}

from_text! {
    [] UnitStr<U>;
    [] UnitString<U>;
    [] [U];
    [const N: usize] [U; N];
    [] Vec<U>;
}

impl<U: Unit> From<Cow<'_, UnitStr<U>>> for UnitString<U> {
    fn from(text: Cow<'_, UnitStr<U>>) -> Self {
        text.into_owned()
    }
}

impl<'a, U: Unit> From<&'a UnitStr<U>> for Cow<'a, UnitStr<U>> {
    fn from(text: &'a UnitStr<U>) -> Self {
        Cow::Borrowed(text)
    }
}

impl<U: Unit> From<UnitString<U>> for Cow<'_, UnitStr<U>> {
    fn from(text: UnitString<U>) -> Self {
        Cow::Owned(text)
    }
}
