//! Looking for a character or a substring.
//!
//! In multibyte text a match of the units is not enough: in page 932 the second byte of `表` is that of
//! `\`. So a character is first turned into a [`Target`], which says what search can find it without
//! such false hits.

use crate::crt::string::lead_bytes::{bytes, ends_with_lone_lead, is_double_byte};
use crate::encoding::{CharValue, Charset, DoubleBytes, Layout, Unit, Width, packed};
use crate::kernel::{self, Which};
use crate::text::{Boundaries, Character, Source, Text};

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
    /// let setting = text!("path=a=b");
    /// let equals = _tcschr(setting, '=').unwrap();
    /// assert_eq!(&setting[equals + 1..], text!("a=b")); // In C: p + 1
    /// assert_eq!(_tcschr(setting, ';'), None);
    /// assert_eq!(_tcschr(setting, '\0'), Some(8));
    /// ```
    #[must_use]
    precompiled pub fn strchr | _mbschr | wcschr (
        text: &(impl Text<Unit> + ?Sized), character: impl Character,
    ) -> Option<usize> {
        let chars = Chars::active();
        let wanted = cut_to_a_byte(chars, character);
        if wanted.number() == 0 {
            let text = text.text();
            return (!ends_with_lone_lead(chars, text)).then_some(text.len());
        }
        find_char(chars, text, wanted)
    }

    /// The index of the last `character`. NUL finds the end of the text. The multibyte routine
    /// never takes part of a character for one.
    ///
    /// A `char` is found whole, however many units it takes, and nowhere if the page lacks it. As
    /// in C, a number is cut to a byte where every character is one, and text that ends with half
    /// a double-byte character gives its end instead of `None`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let path = text!(r"C:\logs.old\app");
    /// let backslash = _tcsrchr(path, '\\').unwrap();
    /// assert_eq!(&path[backslash + 1..], text!("app")); // In C: p + 1
    /// assert_eq!(_tcsrchr(path, '/'), None);
    /// // The last dot need not start an extension. `PathFindExtension` knows that.
    /// assert_eq!(_tcsrchr(path, '.'), Some(7));
    /// ```
    #[must_use]
    precompiled pub fn strrchr | _mbsrchr | wcsrchr (
        text: &(impl Text<Unit> + ?Sized), character: impl Character,
    ) -> Option<usize> {
        let chars = Chars::active();
        let found = rfind_char(chars, text, cut_to_a_byte(chars, character));
        if found.is_some() || !is_double_byte(chars) {
            return found;
        }
        let text = text.text();
        ends_with_lone_lead(chars, text).then_some(text.len())
    }

    /// The index of the first `needle`, which is 0 for an empty one. The multibyte routine finds it
    /// only where a character starts. The time is linear in the two lengths, whatever they hold.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let address = text!("https://host");
    /// assert_eq!(_tcsstr(address, text!("://")), Some(5));
    /// assert_eq!(_tcsstr(address, text!("HOST")), None);
    /// assert_eq!(_tcsstr(address, text!("")), Some(0));
    /// ```
    #[must_use]
    precompiled pub fn strstr | _mbsstr | wcsstr (
        text: &(impl Text<Unit> + ?Sized), needle: &(impl Text<Unit> + ?Sized),
    ) -> Option<usize> {
        find_text(Chars::active(), text, needle.short_text())
    }
}

// The searches for a character are always inlined, so that a constant ASCII one links no conversion
// table.

/// The first whole `wanted`. NUL finds the end of the text.
#[inline(always)]
pub(crate) fn find_char<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    wanted: CharValue,
) -> Option<usize> {
    let units = text.units();
    match Target::of(chars, wanted)? {
        Target::End => Some(text.text().len()),
        Target::Unit(unit) => kernel::find(units, unit),
        Target::DoubleByte { page, first, trail } => {
            kernel::find_double_byte(bytes(units), &page.lead_ranges, [first, trail], Which::First)
        }
        Target::Sequence(code) => find_sequence(chars, units, code),
    }
}

/// The last whole `wanted`. NUL finds the end of the text.
#[inline(always)]
pub(crate) fn rfind_char<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    wanted: CharValue,
) -> Option<usize> {
    let units = text.units();
    match Target::of(chars, wanted)? {
        Target::End => Some(text.text().len()),
        Target::Unit(unit) if text.is_measured() => kernel::rfind_measured(units, unit),
        Target::Unit(unit) => kernel::rfind(units, unit),
        Target::DoubleByte { page, first, trail } if text.is_measured() && units.len() > 256 => {
            rfind_from_end(Boundaries::new(chars, text), page, [first, trail])
        }
        Target::DoubleByte { page, first, trail } => {
            kernel::find_double_byte(bytes(units), &page.lead_ranges, [first, trail], Which::Last)
        }
        Target::Sequence(code) => rfind_sequence(chars, text.text(), code),
    }
}

/// `strchr` truncates its argument to a byte, and `_mbschr` is `strchr` in a single-byte page.
#[inline(always)]
pub(crate) fn cut_to_a_byte<C: Charset>(chars: C, wanted: CharValue) -> CharValue {
    match wanted {
        CharValue::Code(code) if !C::Unit::WIDE && !chars.is_multibyte() => {
            CharValue::Code(code & 0xff)
        }
        _ => wanted,
    }
}

/// How one character is looked for.
enum Target<U> {
    /// NUL, which stands for the end of the text.
    End,
    /// A unit that is a character wherever it stands.
    Unit(U),
    /// A character of a double-byte page. `trail` is 0 if it has one byte.
    DoubleByte { page: &'static DoubleBytes, first: u8, trail: u8 },
    /// The code of any other character, such as a surrogate pair or several bytes of UTF-8.
    Sequence(u32),
}

impl<U: Unit> Target<U> {
    /// `None` if no text can hold `wanted`.
    #[inline(always)]
    fn of<C: Charset<Unit = U>>(chars: C, wanted: CharValue) -> Option<Self> {
        let code = match wanted {
            CharValue::Code(code) => code,
            CharValue::Scalar(scalar) if U::WIDE || scalar.is_ascii() => scalar.into(),
            CharValue::Scalar(_) => packed(chars.encode(wanted)?.as_slice()),
        };
        let unit = U::truncate(code);
        match (chars.layout(), code.to_be_bytes()) {
            _ if code == 0 => Some(Self::End),
            (Layout::SingleByte, _) if unit.into() == code => Some(Self::Unit(unit)),
            (Layout::Utf8, _) if code < 0x80 => Some(Self::Unit(unit)),
            (Layout::DoubleByte(page), [0, 0, 0, first]) => {
                (!page.leads.contains(first)).then_some(Self::DoubleByte { page, first, trail: 0 })
            }
            (Layout::DoubleByte(page), [0, 0, first, trail @ 1..=0xff]) => {
                page.leads.contains(first).then_some(Self::DoubleByte { page, first, trail })
            }
            (Layout::DoubleByte(_), _) => None,
            _ => Some(Self::Sequence(code)),
        }
    }
}

fn find_sequence<C: Charset>(chars: C, text: &[C::Unit], code: u32) -> Option<usize> {
    let wanted = chars.encode(CharValue::Code(code))?;
    let wanted = wanted.as_slice();
    let needle = Source::unmeasured(wanted).text();
    kernel::find_slice(text, needle, |at| is_whole(chars, text, at, wanted.len()))
}

/// The kernel reads double-byte text forwards, so it is given long text in stretches, from the end.
#[inline(never)]
fn rfind_from_end<C: Charset>(
    mut text: Boundaries<C>,
    page: &DoubleBytes,
    wanted: [u8; 2],
) -> Option<usize> {
    let bytes = bytes(text.units());
    text.search_back(bytes.len(), 64, 0, |stretch| {
        let start = stretch.start;
        Some(
            start
                + kernel::find_double_byte(
                    &bytes[stretch],
                    &page.lead_ranges,
                    wanted,
                    Which::Last,
                )?,
        )
    })
}

fn rfind_sequence<C: Charset>(chars: C, text: &[C::Unit], code: u32) -> Option<usize> {
    let wanted = chars.encode(CharValue::Code(code))?;
    let wanted = wanted.as_slice();
    let mut at = text.len();
    loop {
        at = kernel::rfind_measured(&text[..at], wanted[0])?;
        if text[at..].starts_with(wanted) && is_whole(chars, text, at, wanted.len()) {
            return Some(at);
        }
    }
}

/// Whether the `len` units at `at` are one character, and not part of another. That needs a check
/// only in UTF-8: single-byte and wide text have no longer characters for a sequence to hide in.
fn is_whole<C: Charset>(chars: C, text: &[C::Unit], at: usize, len: usize) -> bool {
    !chars.is_multibyte()
        || (chars.char_start(text, at) == at && chars.char_len(&text[at..]) == len)
}

/// The first `needle` that starts where a character does. `needle` holds no NUL.
#[inline]
pub(crate) fn find_text<C: Charset>(
    chars: C,
    text: Source<C::Unit>,
    needle: &[C::Unit],
) -> Option<usize> {
    let text = text.units();
    if !chars.is_multibyte() {
        return kernel::find_slice(text, needle, |_| true);
    }
    // A match counts only where a character starts. Finding that out means looking back, and going
    // no further than the last known start keeps the search linear.
    let mut boundary = 0;
    kernel::find_slice(text, needle, move |at| {
        boundary += chars.char_start(&text[boundary..], at - boundary);
        boundary == at
    })
}
