//! Looking for a character or a substring.

use super::{bytes, ends_with_lone_lead};
use crate::charset::Charset;
use crate::codepage::{DoubleBytes, Layout};
use crate::kernel;
use crate::text::{CharValue, Character, Source, Text};
use crate::unit::{Unit, Width};

entry_points! {
    /// The index of the first `character`. NUL finds the end of the text. The multibyte routine
    /// never takes part of a character for one.
    ///
    /// A `char` is found whole, however many units it takes, and nowhere if the page lacks it. As
    /// in C, a number is cut to a byte where every character is one, and NUL is not found after a
    /// lead byte that lacks its trail.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let path = text!(r"C:\logs\app.txt");
    /// assert_eq!(_tcschr(path, '\\'), Some(2));
    /// assert_eq!(_tcsrchr(path, '\\'), Some(7));
    /// assert_eq!(_tcschr(path, '/'), None);
    /// assert_eq!(_tcsstr(path, text!(".txt")).map(|dot| &path[dot..]), Some(text!(".txt")));
    /// ```
    #[must_use]
    pub fn strchr | _mbschr | wcschr (
        text: &(impl Text<Unit> + ?Sized), character: impl Character,
    ) -> Option<usize> {
        find_char_as_c(Chars::active(), text.source(), character.char_value())
    }

    /// The index of the last `character`. NUL finds the end of the text. The multibyte routine
    /// never takes part of a character for one.
    ///
    /// A `char` is found whole, however many units it takes, and nowhere if the page lacks it. As
    /// in C, a number is cut to a byte where every character is one, and text that ends with half
    /// a double-byte character gives its end instead of `None`.
    #[must_use]
    pub fn strrchr | _mbsrchr | wcsrchr (
        text: &(impl Text<Unit> + ?Sized), character: impl Character,
    ) -> Option<usize> {
        rfind_char_as_c(Chars::active(), text.source(), character.char_value())
    }

    /// The index of the first `needle`, which is 0 for an empty one. The multibyte routine finds it
    /// only where a character starts. The time is linear in the two lengths, whatever they hold.
    #[must_use]
    pub fn strstr | _mbsstr | wcsstr (
        text: &(impl Text<Unit> + ?Sized), needle: &(impl Text<Unit> + ?Sized),
    ) -> Option<usize> {
        find_text(Chars::active(), text.source(), needle.source().text())
    }
}

// These four are always inlined, so that a constant ASCII character links no conversion table.

#[inline(always)]
fn find_char_as_c<C: Charset>(chars: C, text: Source<C::Unit>, wanted: CharValue) -> Option<usize> {
    match as_c_takes_it(chars, wanted) {
        CharValue::Code(0) | CharValue::Scalar('\0') => {
            Some(text.text()).filter(|text| !ends_with_lone_lead(chars, text)).map(<[_]>::len)
        }
        wanted => find_char(chars, text, wanted),
    }
}

#[inline(always)]
fn rfind_char_as_c<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    wanted: CharValue,
) -> Option<usize> {
    let found = rfind_char(chars, text, as_c_takes_it(chars, wanted));
    if found.is_some() || !matches!(chars.layout(), Layout::DoubleByte(_)) {
        return found;
    }
    Some(text.text()).filter(|text| ends_with_lone_lead(chars, text)).map(<[_]>::len)
}

/// The first whole `wanted`. NUL finds the end of the text.
#[inline(always)]
pub(crate) fn find_char<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    wanted: CharValue,
) -> Option<usize> {
    find_encoded(chars, text, chars.encode(wanted)?.as_slice())
}

/// The last whole `wanted`. NUL finds the end of the text.
#[inline(always)]
pub(crate) fn rfind_char<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    wanted: CharValue,
) -> Option<usize> {
    rfind_encoded(chars, text, chars.encode(wanted)?.as_slice())
}

/// `strchr` converts its argument to a `char`, and `_mbschr` is `strchr` in a single-byte page.
#[inline(always)]
fn as_c_takes_it<C: Charset>(chars: C, wanted: CharValue) -> CharValue {
    match wanted {
        CharValue::Code(code) if !C::Unit::WIDE && !chars.is_multibyte() => {
            CharValue::Code(code & 0xff)
        }
        _ => wanted,
    }
}

/// How the units of one character are looked for.
enum Target<U> {
    End,
    /// A unit that is a character wherever it stands.
    Unit(U),
    /// A character of a double-byte page. `trail` is 0 if it has one byte.
    DoubleByte {
        page: &'static DoubleBytes,
        first: u8,
        trail: u8,
    },
    Sequence,
    /// Units that cannot be one character.
    Nothing,
}

impl<U: Unit> Target<U> {
    #[inline(always)]
    fn of<C: Charset<Unit = U>>(chars: C, wanted: &[U]) -> Self {
        match (chars.layout(), wanted) {
            (_, &[unit]) if unit == U::NUL => Self::End,
            (Layout::SingleByte, &[unit]) => Self::Unit(unit),
            (Layout::Utf8, &[unit]) if unit.into() < 0x80 => Self::Unit(unit),
            (Layout::DoubleByte(page), _) => match *bytes(wanted) {
                [first] if !page.leads.contains(first) => {
                    Self::DoubleByte { page, first, trail: 0 }
                }
                [first, trail @ 1..=0xff] if page.leads.contains(first) => {
                    Self::DoubleByte { page, first, trail }
                }
                _ => Self::Nothing,
            },
            (Layout::Utf8, _) if chars.char_len(wanted) < wanted.len() => Self::Nothing,
            _ => Self::Sequence,
        }
    }
}

#[inline(always)]
fn find_encoded<C: Charset>(chars: C, text: Source<C::Unit>, wanted: &[C::Unit]) -> Option<usize> {
    let units = text.units();
    match Target::of(chars, wanted) {
        Target::End => Some(text.text().len()),
        Target::Unit(unit) => kernel::find(units, unit),
        Target::DoubleByte { page, first, trail } => {
            kernel::find_double_byte(bytes(units), page, first, trail)
        }
        Target::Sequence => find_sequence(chars, units, wanted),
        Target::Nothing => None,
    }
}

#[inline(always)]
fn rfind_encoded<C: Charset>(chars: C, text: Source<C::Unit>, wanted: &[C::Unit]) -> Option<usize> {
    let units = text.units();
    match Target::of(chars, wanted) {
        Target::End => Some(text.text().len()),
        Target::Unit(unit) if text.is_measured() => kernel::rfind_measured(units, unit),
        Target::Unit(unit) => kernel::rfind(units, unit),
        Target::DoubleByte { page, first, trail } => {
            kernel::rfind_double_byte(bytes(units), page, first, trail)
        }
        Target::Sequence => rfind_sequence(chars, text.text(), wanted),
        Target::Nothing => None,
    }
}

fn find_sequence<C: Charset>(chars: C, text: &[C::Unit], wanted: &[C::Unit]) -> Option<usize> {
    kernel::find_slice(text, wanted, |at| is_whole(chars, text, at, wanted.len()))
}

fn rfind_sequence<C: Charset>(chars: C, text: &[C::Unit], wanted: &[C::Unit]) -> Option<usize> {
    let mut at = text.len();
    loop {
        at = kernel::rfind_measured(&text[..at], wanted[0])?;
        if text[at..].starts_with(wanted) && is_whole(chars, text, at, wanted.len()) {
            return Some(at);
        }
    }
}

/// Whether the `len` units at `at` are no part of a longer character.
fn is_whole<C: Charset>(chars: C, text: &[C::Unit], at: usize, len: usize) -> bool {
    chars.char_start(text, at) == at && chars.char_len(&text[at..]) <= len
}

/// The first `needle` that starts where a character does. `needle` holds no NUL.
#[inline]
pub(crate) fn find_text<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    needle: &[C::Unit],
) -> Option<usize> {
    let text = text.units();
    // Looking back no further than the last known boundary keeps the search linear.
    let mut boundary = 0;
    kernel::find_slice(text, needle, |at| {
        boundary += chars.char_start(&text[boundary..], at - boundary);
        boundary == at
    })
}
