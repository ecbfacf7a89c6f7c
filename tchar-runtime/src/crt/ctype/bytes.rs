//! What part a byte plays in multibyte text.

use super::class::{ALNUM, ALPHA, Class, Classifier, GRAPH, PRINT, is, is_one_step};
use crate::encoding::properties::flags::{C1_BLANK, C1_PUNCT};
use crate::encoding::{Encoded, LONGEST_CHARACTER, Layout, Locale, Mbcs, few_leads};
use crate::text::{Character, Text};

/// From [`_mbbtype`] and [`_mbsbtype`]: a character of one byte.
pub const _MBC_SINGLE: i32 = 0;
/// From [`_mbbtype`] and [`_mbsbtype`]: the first byte of a longer character.
pub const _MBC_LEAD: i32 = 1;
/// From [`_mbbtype`] and [`_mbsbtype`]: a later byte of a longer character.
pub const _MBC_TRAIL: i32 = 2;
/// From [`_mbbtype`] and [`_mbsbtype`]: a byte that does not print, or cannot stand there.
pub const _MBC_ILLEGAL: i32 = -1;

/// The byte of `character`, unless it has several bytes or the page lacks it.
pub(super) fn single_byte(character: impl Character, locale: Locale) -> Option<u8> {
    Mbcs::code(character, locale)?.try_into().ok()
}

fn is_lead(layout: Layout, byte: u8) -> bool {
    match layout {
        Layout::SingleByte => false,
        Layout::DoubleByte(page) => page.leads.contains(byte),
        Layout::Utf8 => matches!(byte, 0xc2..=0xf4),
    }
}

fn is_trail(layout: Layout, byte: u8) -> bool {
    match layout {
        Layout::SingleByte => false,
        Layout::DoubleByte(page) => page.is_trail(byte),
        Layout::Utf8 => matches!(byte, 0x80..=0xbf),
    }
}

/// Whether `byte` can start a character of several bytes in the active page. In a double-byte page
/// it may be a trail byte all the same: [`_ismbslead`] looks at its place.
///
/// ```
/// use tchar::{Locale, runtime::*};
///
/// let text = b"\x95\x95\\";
/// Locale::for_code_page(932)?.scope(|| {
///     assert!(_ismbblead(text[1]) && !_ismbslead(text, 1));
///     assert!(_ismbbtrail(text[2]) && !_ismbstrail(text, 2));
/// });
/// # Ok::<(), UnknownCodePage>(())
/// ```
#[inline]
pub fn _ismbblead(byte: impl Character) -> bool {
    let locale = Locale::current();
    single_byte(byte, locale).is_some_and(|byte| is_lead(locale.layout(), byte))
}

/// Whether `byte` can follow a lead byte in the active page.
#[inline]
pub fn _ismbbtrail(byte: impl Character) -> bool {
    let locale = Locale::current();
    single_byte(byte, locale).is_some_and(|byte| is_trail(locale.layout(), byte))
}

/// As [`_ismbblead`], but in the page of `LC_CTYPE`: always false in the "C" locale.
#[inline]
pub fn isleadbyte(byte: impl Character) -> bool {
    let locale = Locale::current();
    let Some(page) = locale.ctype_page() else { return false };
    single_byte(byte, locale).is_some_and(|byte| is_lead(page.layout(), byte))
}

/// Always false: what `_istlead` and `_istleadbyte` are outside MBCS mode.
#[inline]
pub fn never_a_lead_byte(_character: impl Character) -> bool {
    false
}

/// Whether `character` is a lead byte of the active page and a trail byte, or valid UTF-8 of
/// several bytes. As in C it need not be assigned, and a character of one byte does not count.
pub fn _ismbclegal(character: impl Character) -> bool {
    let locale = Locale::current();
    Mbcs::code(character, locale).is_some_and(|code| is_legal(locale.layout(), code))
}

pub(super) fn is_legal(layout: Layout, code: u32) -> bool {
    code > 0xff
        && is_one_step(layout, Encoded::from_code(code).as_slice())
        && is_trail(layout, code as u8)
}

/// Always true: what `_istlegal` is outside MBCS mode.
#[inline]
pub fn always_legal(_character: impl Character) -> bool {
    true
}

/// The `_MBC_` part that the byte at `index` plays, and that byte; `None` past the terminator. It goes
/// by the lead bytes alone, so the part is never `_MBC_ILLEGAL`.
fn part_at(text: &(impl Text<u8> + ?Sized), index: usize) -> Option<(i32, u8)> {
    let layout = Locale::current().layout();
    let source = text.source().limit(index.saturating_add(LONGEST_CHARACTER)).to_measured();
    let text = source.units();
    let byte = if index == text.len() { 0 } else { *text.get(index)? };
    let is_later_byte = match layout {
        Layout::SingleByte => false,
        Layout::DoubleByte(page) => {
            let leads = few_leads(page, &text[..index]);
            leads.unwrap_or_else(|| source.trailing_leads(page, 0..index)) % 2 == 1
        }
        Layout::Utf8 => Layout::utf8_char_start(text, index) < index,
    };
    if is_later_byte {
        return Some((_MBC_TRAIL, byte));
    }
    let is_first_byte = match layout {
        Layout::Utf8 => layout.char_len(&text[index..]) > 1,
        _ => is_lead(layout, byte),
    };
    Some((if is_first_byte { _MBC_LEAD } else { _MBC_SINGLE }, byte))
}

/// Whether a character of several bytes starts at `index` of `text`. False past the end.
///
/// In a double-byte page it [looks back](crate::UnitStr#looking-back) from `index`, and a buffer is
/// read up to there for its terminator. A walk with [`_mbsinc`](crate::_mbsinc) does neither.
pub fn _ismbslead(text: &(impl Text<u8> + ?Sized), index: usize) -> bool {
    matches!(part_at(text, index), Some((_MBC_LEAD, _)))
}

/// Whether `index` of `text` is a later byte of a character. As in C, so is a terminator that
/// follows a double-byte page's lead byte. False past the terminator.
///
/// It costs what [`_ismbslead`] does.
pub fn _ismbstrail(text: &(impl Text<u8> + ?Sized), index: usize) -> bool {
    matches!(part_at(text, index), Some((_MBC_TRAIL, _)))
}

/// The `_MBC_` value of the byte at `index` of `text`. As in C, it is always `_MBC_SINGLE` in a
/// single-byte page; in any other, the terminator and all after it are `_MBC_ILLEGAL`.
pub fn _mbsbtype(text: &(impl Text<u8> + ?Sized), index: usize) -> i32 {
    match part_at(text, index) {
        _ if Locale::current().layout() == Layout::SingleByte => _MBC_SINGLE,
        Some((_MBC_LEAD, _)) => _MBC_LEAD,
        Some((_MBC_TRAIL, byte)) if _ismbbtrail(byte) => _MBC_TRAIL,
        Some((_MBC_SINGLE, byte)) if _ismbbprint(byte) => _MBC_SINGLE,
        _ => _MBC_ILLEGAL,
    }
}

/// The `_MBC_` value of `byte`, given that of the byte before it. That is too little to place the
/// third and fourth byte of UTF-8, which [`_mbsbtype`] does.
pub fn _mbbtype(byte: impl Character, previous: i32) -> i32 {
    match previous {
        _MBC_LEAD if _ismbbtrail(byte) => _MBC_TRAIL,
        _MBC_LEAD => _MBC_ILLEGAL,
        _ if _ismbblead(byte) => _MBC_LEAD,
        _ if _ismbbprint(byte) => _MBC_SINGLE,
        _ => _MBC_ILLEGAL,
    }
}

fn is_byte_in(byte: impl Character, class: Class) -> bool {
    single_byte(byte, Locale::current()).is_some_and(|byte| is::<Mbcs>(byte, class))
}

/// [`_ismbcalpha`](crate::_ismbcalpha) for a single byte.
pub fn _ismbbalpha(byte: impl Character) -> bool {
    is_byte_in(byte, ALPHA)
}

/// [`_ismbcalnum`](crate::_ismbcalnum) for a single byte.
pub fn _ismbbalnum(byte: impl Character) -> bool {
    is_byte_in(byte, ALNUM)
}

/// [`_ismbcblank`](crate::_ismbcblank) for a single byte.
pub fn _ismbbblank(byte: impl Character) -> bool {
    is_byte_in(byte, C1_BLANK)
}

/// [`_ismbcpunct`](crate::_ismbcpunct) for a single byte.
pub fn _ismbbpunct(byte: impl Character) -> bool {
    is_byte_in(byte, C1_PUNCT)
}

/// [`_ismbcgraph`](crate::_ismbcgraph) for a single byte.
pub fn _ismbbgraph(byte: impl Character) -> bool {
    is_byte_in(byte, GRAPH)
}

/// [`_ismbcprint`](crate::_ismbcprint) for a single byte.
pub fn _ismbbprint(byte: impl Character) -> bool {
    is_byte_in(byte, PRINT)
}
