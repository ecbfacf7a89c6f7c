//! Stepping through text.

use crate::crt::string::previous;
use crate::encoding::properties::{self, C3_ALPHA, C3_NONSPACING};
use crate::encoding::{CharValue, Charset, CodePage, Layout, Mbcs, Wide};
use crate::text::{Character, Text};
use crate::win32::convert::pages;

/// The index of the second character, which is what to add to step over the first; 0 at the end
/// of the text. A lead byte that lacks its trail is one step.
///
/// ```
/// use tchar::*;
///
/// let list = text!("a,b");
/// let mut at = 0;
/// while list[at] != text!(',') {
///     at += CharNext(&list[at..]); // In C: p = CharNext(p);
/// }
/// assert_eq!(at, 1);
/// // Unlike `_tcsinc`, it never steps over the terminator.
/// assert_eq!(CharNext(&list[3..]), 0);
/// ```
#[inline]
#[must_use]
pub fn CharNextA(text: &(impl Text<u8> + ?Sized)) -> usize {
    next_narrow(Mbcs::active(), text.source().units())
}

/// The index of the second character, which is what to add to step over the first; 0 at the end
/// of the text. A surrogate pair is one step, and combining marks go with the character before them.
///
/// ```
/// use tchar::unicode::*;
///
/// let word = text!("e\u{301}a"); // An `e`, its accent, and an `a`.
/// let mut at = 0;
/// at += CharNext(&word[at..]); // In C: p = CharNext(p);
/// assert_eq!(&word[at..], text!("a"));
/// // Unlike `_tcsinc`, it never steps over the terminator.
/// assert_eq!(CharNext(&word[3..]), 0);
/// ```
#[inline]
#[must_use]
pub fn CharNextW(text: &(impl Text<u16> + ?Sized)) -> usize {
    let text = text.source().units();
    match text {
        [] | [0, ..] => 0,
        _ => (1..text.len()).find(|&index| !continues(text, index)).unwrap_or(text.len()),
    }
}

/// The index of the character before the one at `index`; 0 if `index` is 0. `text` is the whole
/// string, as C's `start` is. A walk from the end to the start takes linear time. An `index`
/// out of range is read as by [`_mbsdec`](crate::_mbsdec), and a step from the end of double-byte text
/// [looks back](crate::UnitStr#looking-back).
///
/// ```
/// use tchar::*;
///
/// let path = text!(r"C:\logs\");
/// let last = CharPrev(path, path.len()); // In C: CharPrev(path, path + lstrlen(path))
/// assert_eq!(path[last], text!('\\'));
/// // It never steps before the start.
/// assert_eq!(CharPrev(path, 0), 0);
/// ```
#[inline]
#[must_use]
pub fn CharPrevA(text: &(impl Text<u8> + ?Sized), index: usize) -> usize {
    previous(Mbcs::active(), text.source(), index).unwrap_or(0)
}

/// The index of the character before the one at `index`; 0 if `index` is 0. It is [`CharPrevA`]
/// with the steps of [`CharNextW`].
///
/// ```
/// use tchar::*;
///
/// let path = text!(r"C:\logs\");
/// let last = CharPrev(path, path.len()); // In C: CharPrev(path, path + lstrlen(path))
/// assert_eq!(path[last], text!('\\'));
/// // It never steps before the start.
/// assert_eq!(CharPrev(path, 0), 0);
/// ```
#[inline]
#[must_use]
pub fn CharPrevW(text: &(impl Text<u16> + ?Sized), index: usize) -> usize {
    let last = previous(Wide, text.source(), index).unwrap_or(0);
    (1..=last).rfind(|&index| !continues(text.source().units(), index)).unwrap_or(0)
}

/// As [`CharNextA`] in `page`, which may be `CP_ACP` or `CP_OEMCP`. A page that is not known has
/// single bytes, and `flags` is reserved.
#[inline]
#[must_use]
pub fn CharNextExA(page: u32, text: &(impl Text<u8> + ?Sized), _flags: u32) -> usize {
    next_narrow(in_page(page), text.source().units())
}

/// As [`CharPrevA`] in `page`, which is read as by [`CharNextExA`].
#[inline]
#[must_use]
pub fn CharPrevExA(page: u32, text: &(impl Text<u8> + ?Sized), index: usize, _flags: u32) -> usize {
    previous(in_page(page), text.source(), index).unwrap_or(0)
}

/// Whether `byte` can start a double-byte character of the active page. UTF-8 has no such byte.
#[inline]
#[must_use]
pub fn IsDBCSLeadByte(byte: impl Character) -> bool {
    is_lead(Mbcs::active(), byte.char_value())
}

/// As [`IsDBCSLeadByte`] in `page`, which is read as by [`CharNextExA`].
#[inline]
#[must_use]
pub fn IsDBCSLeadByteEx(page: u32, byte: impl Character) -> bool {
    is_lead(in_page(page), byte.char_value())
}

/// The charset that steps through text as `page` does.
fn in_page(page: u32) -> Mbcs {
    let layout = pages::built_in(page).map_or(Layout::SingleByte, CodePage::layout);
    Mbcs { layout, ..Mbcs::active() }
}

#[inline]
fn is_lead(chars: Mbcs, byte: CharValue) -> bool {
    matches!(byte, CharValue::Code(code @ ..=0xff) if chars.is_lead(code as u8))
}

#[inline]
fn next_narrow(chars: Mbcs, text: &[u8]) -> usize {
    if matches!(text, [] | [0, ..]) { 0 } else { chars.char_len(text) }
}

/// Whether the unit at `index` belongs with the one before it: it is the second half of a surrogate
/// pair, or a combining mark. `index` is not 0.
#[inline]
fn continues(text: &[u16], index: usize) -> bool {
    const FIRST_MARK: u16 = 0x300;
    match text[index - 1..] {
        [0xd800..=0xdbff, 0xdc00..=0xdfff, ..] => true,
        [before, unit, ..] if before != 0 && unit >= FIRST_MARK => {
            properties::types(unit)[2] & (C3_NONSPACING | C3_ALPHA) == C3_NONSPACING
        }
        _ => false,
    }
}
