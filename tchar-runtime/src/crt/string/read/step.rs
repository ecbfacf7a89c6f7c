//! Stepping through text a character at a time.

use super::units_in_chars;
use crate::encoding::{Charset, DoubleBytes, Layout, Locale, Unit, packed};
use crate::kernel;
use crate::text::{Source, Text};

entry_points! {
    /// The index of the second character, which is what to add to step over the first. As in C, it
    /// is 1 at the terminator, for a lead byte that lacks its trail, and for each surrogate.
    ///
    /// ```
    /// use tchar::mbcs::*;
    ///
    /// let path = text!("表\\a", cp = 932);
    /// Locale::for_code_page(932).unwrap().scope(|| {
    ///     let mut at = 0;
    ///     let mut codes = Vec::new();
    ///     while path[at] != 0 {
    ///         codes.push(_tcsnextc(&path[at..]));
    ///         at += _tcsinc(&path[at..]); // In C: p = _tcsinc(p);
    ///     }
    ///     assert_eq!(codes, [0x955c, 0x5c, 0x61]);
    ///     assert_eq!(_tcsdec(path, 2), Some(0));
    /// });
    /// ```
    #[must_use]
    pub fn _strinc | _mbsinc | _wcsinc (text: &(impl Text<Unit> + ?Sized)) -> usize {
        first_len::<Chars>(text.source().units())
    }

    /// The index after the first `count` characters. It stops at the end of the text in every
    /// mode, where C's single-byte and wide forms run past it.
    #[must_use]
    pub fn _strninc | _mbsninc | _wcsninc (text: &(impl Text<Unit> + ?Sized), count: usize) -> usize {
        units_in_chars(Chars::active(), text.source(), count)
    }

    /// The index of the character before the one at `index`, or `None` if `index` is 0. `text` is
    /// the whole string, as C's `start` is. A walk from the end to the start takes linear time.
    ///
    /// An `index` inside a character gives that character's start, except after 256 bytes in a row
    /// that could all be lead bytes: there `index` is trusted to be the start of one. An `index`
    /// that is out of range counts as the place just after the string's terminator, or the buffer.
    ///
    /// In a double-byte page a step from the end of the text [looks back](crate::UnitStr#looking-back).
    #[must_use]
    pub fn _strdec | _mbsdec | _wcsdec (text: &(impl Text<Unit> + ?Sized), index: usize) -> Option<usize> {
        previous(Chars::active(), text.source(), index)
    }

    /// The first character, or 0 at the end of the text. The bytes of a multibyte character are
    /// packed with the lead byte high; wide text gives one unit.
    #[must_use]
    pub fn _strnextc | _mbsnextc | _wcsnextc (text: &(impl Text<Unit> + ?Sized)) -> u32 {
        first_char(Chars::active(), text.source()).0
    }

    /// The units in the first character. It is 1 at the terminator, for a lead byte that lacks its
    /// trail, and for each surrogate.
    #[must_use]
    pub fn _strclen | _mbclen | _wcsclen (text: &(impl Text<Unit> + ?Sized)) -> usize {
        first_len::<Chars>(text.source().units())
    }
}

/// As [`_mbclen`], in the page of `locale`.
#[inline]
#[must_use]
pub fn _mbclen_l(text: &(impl Text<u8> + ?Sized), locale: Locale) -> usize {
    locale.layout().char_len(text.source().units())
}

/// [`Charset::char_len`] under the locale in force. For ASCII the locale is not looked up.
#[inline(always)]
fn first_len<C: Charset>(text: &[C::Unit]) -> usize {
    if kernel::code_at(text, 0) < 0x80 { 1 } else { C::active().char_len(text) }
}

/// The code and the units of the first character: `(0, 1)` at the end of the text.
#[inline]
pub(crate) fn first_char<C: Charset>(chars: C, text: Source<C::Unit>) -> (u32, usize) {
    let units = text.units();
    match chars.char_len(units) {
        1 => (kernel::code_at(units, 0), 1),
        len => (packed(text.limit(len).units()), len),
    }
}

/// The start of the character that holds the unit before `index`.
#[inline]
pub(crate) fn previous<C: Charset>(chars: C, text: Source<C::Unit>, index: usize) -> Option<usize> {
    let units = text.units();
    // A string's terminator is not among its units, but the place after it can be stepped back from.
    let size = units.len() + usize::from(text.is_measured());
    let last = index.min(size).checked_sub(1)?;
    Some(match chars.layout() {
        Layout::DoubleByte(page) => start_of_double_byte(text, page, last),
        _ => chars.char_start(units, last),
    })
}

/// How many bytes a step looks back before it trusts its caller's index.
const LOOK_BACK: usize = 256;

/// The start of the character that holds `text[index]`, in a double-byte page.
///
/// Many bytes can be either a lead or a trail. In a run of them they pair up from the run's start,
/// so a byte is a trail if an odd number of possible leads stand before it. Counting a long run at
/// every step would make a backward walk quadratic. So the whole run is counted only at its end,
/// where the walk enters it. Further in, the caller came from the start of a character, and the
/// byte before that, a possible lead with no trail after it, can only be a trail itself.
fn start_of_double_byte<U: Unit>(text: Source<U>, page: &DoubleBytes, index: usize) -> usize {
    let byte_at = |index| kernel::code_at(text.units(), index) as u8;
    let byte = byte_at(index);
    if byte == 0 || index == 0 || !page.leads.contains(byte_at(index - 1)) {
        return index;
    }
    let ends_run = !page.leads.contains(byte) || byte_at(index + 1) == 0;
    let from = if ends_run { 0 } else { index.saturating_sub(LOOK_BACK) };
    let leads = text.trailing_leads(page, from..index);
    index - usize::from(leads % 2 == 1 || (!ends_run && leads == LOOK_BACK))
}
