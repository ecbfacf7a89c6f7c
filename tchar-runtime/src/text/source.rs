//! What routines take as a source string.
//!
//! A `TStr` knows its length, but the text in a buffer ends at a NUL that has to be looked for. Looking
//! first would read the text twice, so every [`Text`] becomes a [`Source`], which remembers whether its
//! end is known. A scan of a buffer then finds the terminator on its way.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, ffi::CString, vec::Vec};
use core::ffi::CStr;
use core::ops::Range;

use tchar_core::grammar::Parsed;
use widestring::{U16CStr, U16Str};

use super::UnitStr;
#[cfg(feature = "alloc")]
use super::UnitString;
use super::long_runs::LongRuns;
use crate::encoding::{ByWidth, DoubleBytes, Unit};
use crate::kernel;

/// A source string made of `U`: a `TStr` or `TString`; a slice, array or `Vec` of units; or a
/// `CStr` or `widestring` type of that width. It ends at its first NUL or at its end.
///
/// ```
/// use tchar::*;
///
/// let buffer = text_buf!("ab", 8);
/// assert_eq!(_tcslen(&buffer), 2);
/// assert_eq!(_tcslen(&buffer[..1]), 1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not text made of `{U}`",
    label = "write `text!(\"...\")`, or pass a `TStr`, a `TString` or a buffer of `{U}`",
    note = "a Rust string becomes a `TString` with `.parse()`; text of the other width converts with `.to_wide()` or `.to_narrow()`",
    note = "a function that ends in `W` or `A` has one width; for `TCHAR` text, drop the `W` or the `A`",
    note = "for a routine of one width, a literal is `L!(\"...\")` or `mbcs::text!(\"...\")`",
    note = "where C has `s + n`, `&s[n]` or the pointer that a search gave, write `&s[n..]`",
    note = "a raw pointer becomes text with `unsafe {{ TStr::from_ptr(p) }}`",
    note = "an `[i8; N]` field of a binding is text as `as_tchars(&field)`, and a destination as `as_tchars_mut(&mut field)`"
)]
pub trait Text<U: Unit> {
    /// No other crate can name the result, so none can implement this trait.
    #[doc(hidden)]
    fn source(&self) -> Source<'_, U>;

    /// The parts of a literal format, which were parsed at compile time.
    #[doc(hidden)]
    #[inline]
    fn parsed(&self) -> Parsed {
        Parsed::Nothing
    }

    /// The units, with the terminator if there is one, so that C can be lent them without a copy.
    #[doc(hidden)]
    #[inline]
    fn __units_with_nul(&self) -> &[U] {
        self.source().units()
    }
}

/// Text whose end may not have been looked for yet, so that a scan can find it on the way.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a, U> {
    units: &'a [U],
    /// `Some` if the text is measured. Only a `TString` knows any runs.
    runs: Option<&'a LongRuns>,
}

const NO_RUNS: &LongRuns = &LongRuns::UNKNOWN;

impl<'a, U: Unit> Source<'a, U> {
    /// Text that ends at its first NUL or with the slice.
    #[inline(always)]
    pub(crate) const fn unmeasured(units: &'a [U]) -> Self {
        Self { units, runs: None }
    }

    /// Text that is known to hold no NUL.
    #[inline(always)]
    pub(crate) const fn measured(units: &'a [U]) -> Self {
        Self { units, runs: Some(NO_RUNS) }
    }

    /// The text and, unless it is measured, whatever follows its terminator.
    #[inline(always)]
    pub(crate) const fn units(self) -> &'a [U] {
        self.units
    }

    /// The text alone.
    #[inline]
    pub(crate) fn text(self) -> &'a [U] {
        if self.is_measured() { self.units } else { &self.units[..kernel::length(self.units)] }
    }

    /// As [`text`](Self::text), where that is often a word.
    #[inline]
    pub(crate) fn short_text(self) -> &'a [U] {
        if self.is_measured() {
            self.units
        } else {
            &self.units[..kernel::length_from_head(self.units)]
        }
    }

    /// The same text, with its end found.
    #[inline]
    pub(crate) fn to_measured(self) -> Self {
        if self.is_measured() { self } else { Self::measured(self.text()) }
    }

    /// The length of the [`text`](Self::text).
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        if self.is_measured() { self.units.len() } else { kernel::length(self.units) }
    }

    /// Whether [`units`](Self::units) is known to hold no NUL.
    #[inline(always)]
    pub(crate) const fn is_measured(self) -> bool {
        self.runs.is_some()
    }

    /// How many bytes at the end of `range` are possible lead bytes of `page`.
    #[inline]
    pub(crate) fn trailing_leads(self, page: &DoubleBytes, range: Range<usize>) -> usize {
        let ByWidth::Narrow(bytes) = U::by_width(self.units) else { return 0 };
        self.runs.unwrap_or(NO_RUNS).trailing_leads(page, bytes, range)
    }

    /// What follows the first `count` units, none of which is a terminator.
    #[inline]
    pub(crate) fn skip(self, count: usize) -> Self {
        // The runs are recorded by their distance from the start.
        let runs = self.runs.and(Some(NO_RUNS));
        Self { units: &self.units[count.min(self.units.len())..], runs }
    }

    /// At most the first `count` units.
    #[inline]
    pub(crate) fn limit(self, count: usize) -> Self {
        Self { units: &self.units[..count.min(self.units.len())], ..self }
    }
}

// The strings' impls are written out, because the compiler quotes them to whoever passes the wrong width.

#[diagnostic::do_not_recommend]
impl<U: Unit> Text<U> for UnitStr<U> {
    #[inline(always)]
    fn source(&self) -> Source<'_, U> {
        Source::measured(self.as_slice())
    }
    #[inline]
    fn __units_with_nul(&self) -> &[U] {
        self.as_slice_with_nul()
    }
}

#[cfg(feature = "alloc")]
#[diagnostic::do_not_recommend]
impl<U: Unit> Text<U> for UnitString<U> {
    #[inline(always)]
    fn source(&self) -> Source<'_, U> {
        Source { units: self.as_slice(), runs: Some(self.long_runs()) }
    }
    #[inline]
    fn __units_with_nul(&self) -> &[U] {
        self.as_slice_with_nul()
    }
}

/// Each row is `[generics] type, unit, |text| its source;`. Where the source leaves out a terminator,
/// `=> the units with it` stands before the semicolon.
macro_rules! sources {
    ($([$($generics:tt)*] $type:ty, $unit:ty, |$text:ident| $source:expr $(=> $with_nul:expr)?;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Text<$unit> for $type {
            #[inline(always)]
            fn source(&self) -> Source<'_, $unit> {
                let $text = self;
                $source
            }
            $(
                #[inline]
                fn __units_with_nul(&self) -> &[$unit] {
                    let $text = self;
                    $with_nul
                }
            )?
        }
    )+};
}

sources! {
    [U: Unit] [U], U, |units| Source::unmeasured(units);
    [U: Unit, const N: usize] [U; N], U, |units| Source::unmeasured(units);
    [U: Unit, T: Text<U> + ?Sized] &T, U, |text| T::source(text) => T::__units_with_nul(text);
    [U: Unit, T: Text<U> + ?Sized] &mut T, U, |text| T::source(text) => T::__units_with_nul(text);
    [] CStr, u8, |text| Source::measured(text.to_bytes()) => text.to_bytes_with_nul();
    [] U16CStr, u16, |text| Source::unmeasured(text.as_slice()) => text.as_slice_with_nul();
    [] U16Str, u16, |text| Source::unmeasured(text.as_slice());
    [] widestring::Utf16Str, u16, |text| Source::unmeasured(text.as_slice());
}

#[cfg(feature = "alloc")]
sources! {
    [U: Unit] Vec<U>, U, |units| Source::unmeasured(units);
    [U: Unit, T: Text<U> + ?Sized] Box<T>, U, |text| T::source(text) => T::__units_with_nul(text);
    [U: Unit, T: Text<U> + ToOwned + ?Sized] Cow<'_, T>, U,
        |text| T::source(text) => T::__units_with_nul(text);
    [] CString, u8, |text| Source::measured(text.to_bytes()) => text.as_bytes_with_nul();
    [] widestring::U16CString, u16,
        |text| Source::unmeasured(text.as_slice()) => text.as_slice_with_nul();
    [] widestring::U16String, u16, |text| Source::unmeasured(text.as_slice());
    [] widestring::Utf16String, u16, |text| Source::unmeasured(text.as_slice());
}
