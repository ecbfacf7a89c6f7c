//! Runs of characters that are, or are not, in a set.

use super::{span_before, span_of};
use crate::crt::string::lead_bytes::ends_with_lone_lead;
use crate::encoding::{Charset, Unit};
use crate::kernel;
use crate::text::{Source, Text};

entry_points! {
    /// The units at the start of `text` whose characters are all in `set`.
    ///
    /// As in C, the wide routines of this family take each surrogate by itself, and to the
    /// multibyte ones a `set` that ends with half a double-byte character holds every character.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let line = text!("  name = value");
    /// assert_eq!(_tcsspn(line, text!(" \t")), 2);
    /// assert_eq!(_tcscspn(line, text!("=:")), 7);
    /// assert_eq!(_tcspbrk(line, text!(";#")), None);
    /// assert_eq!(_tcsspnp(text!("123"), text!("0123456789")), None);
    /// ```
    #[must_use]
    pub fn strspn | _mbsspn | wcsspn (
        text: &(impl Text<Unit> + ?Sized), set: &(impl Text<Unit> + ?Sized),
    ) -> usize {
        span(Chars::active(), text.source(), set.source())
    }

    /// The units before the first character that is in `set`, or the length if there is none.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = text_buf!("name=app\r\n");
    /// let end = _tcscspn(&line, text!("\r\n"));
    /// line[end] = 0;
    /// assert_eq!(line.as_tstr(), text!("name=app"));
    /// assert_eq!(_tcscspn(&line, text!("#;")), _tcslen(&line));
    /// ```
    #[must_use]
    pub fn strcspn | _mbscspn | wcscspn (
        text: &(impl Text<Unit> + ?Sized), set: &(impl Text<Unit> + ?Sized),
    ) -> usize {
        complement_span(Chars::active(), text.source(), set.source())
    }

    /// The index of the first character that is in `set`.
    #[must_use]
    pub fn strpbrk | _mbspbrk | wcspbrk (
        text: &(impl Text<Unit> + ?Sized), set: &(impl Text<Unit> + ?Sized),
    ) -> Option<usize> {
        find_any(Chars::active(), text.source(), set.source())
    }

    /// The index of the first character that is not in `set`.
    #[must_use]
    pub fn _strspnp | _mbsspnp | _wcsspnp (
        text: &(impl Text<Unit> + ?Sized), set: &(impl Text<Unit> + ?Sized),
    ) -> Option<usize> {
        let text = text.source();
        unless_at_end(text, span(Chars::active(), text, set.source()))
    }
}

/// The units at the start of `text` whose characters are in `set`.
#[inline]
pub(crate) fn span<C: Charset>(chars: C, text: Source<C::Unit>, set: Source<C::Unit>) -> usize {
    match set.text() {
        set if ends_with_lone_lead(chars, set) => text.text().len(),
        set => span_of(chars, set, text.units()),
    }
}

/// The units at the start of `text` whose characters are not in `set`.
#[inline]
pub(crate) fn complement_span<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    set: Source<C::Unit>,
) -> usize {
    match set.text() {
        set if ends_with_lone_lead(chars, set) => 0,
        set => span_before(chars, set, text.units()),
    }
}

/// The first character that is in `set`.
#[inline]
pub(crate) fn find_any<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    set: Source<C::Unit>,
) -> Option<usize> {
    unless_at_end(text, complement_span(chars, text, set))
}

/// `index`, unless a search that stopped there has reached the end of `text`.
#[inline]
pub(crate) fn unless_at_end<U: Unit>(text: Source<U>, index: usize) -> Option<usize> {
    (kernel::code_at(text.units(), index) != 0).then_some(index)
}
