//! `%s` and `%c`, and their conversion to the format's width.

use super::Value;
use super::field::Field;
use super::format::Manner;
use super::output::Output;
use crate::encoding::{
    ByWidth, CharValue, Charset, CodePage, Encoded, Locale, Mbcs, TextErrorKind, Unit, whole_prefix,
};
use crate::text::Source;

pub(super) type Converted<T = ()> = Result<T, TextErrorKind>;

/// Text of the format's own width. The precision counts units, as in C.
#[inline(always)]
pub(super) fn write_text<U: Unit, Same: Unit>(
    out: &mut Output<'_, U>,
    field: Field,
    text: Source<'_, Same>,
    manner: &Manner,
) -> Converted {
    let precision = field.precision.unwrap_or(usize::MAX);
    let mut units = text.limit(precision).text();
    if U::WIDE && manner.keeps_pairs_whole && units.len() == precision {
        units = whole_prefix(text.limit(precision.saturating_add(1)).units(), precision);
    }
    write_units(out, field, U::if_same_width(units).unwrap_or_default());
    Ok(())
}

/// Text of the other width.
pub(super) fn write_converted<U: Unit, From: Unit>(
    out: &mut Output<'_, U>,
    field: Field,
    text: Source<'_, From>,
) -> Converted {
    let precision = field.precision.unwrap_or(usize::MAX);
    // Enough of the text, since a unit of the output may take four.
    match From::by_width(text.limit(precision.saturating_mul(4)).text()) {
        ByWidth::Narrow(bytes) => write_widened(out, field, bytes, precision),
        ByWidth::Wide(units) => write_narrowed(out, field, units, precision),
    }
}

/// The start of `text` that the precision allows.
pub(super) fn write_ascii<U: Unit>(out: &mut Output<'_, U>, field: Field, text: &[u8]) {
    let text = &text[..text.len().min(field.precision.unwrap_or(usize::MAX))];
    let after = field.open(out, b"", text.len());
    out.write_ascii(text);
    out.repeat(b' ', after);
}

#[inline(always)]
fn write_units<U: Unit>(out: &mut Output<'_, U>, field: Field, units: &[U]) {
    let after = field.open(out, b"", units.len());
    out.write(units);
    out.repeat(b' ', after);
}

/// Narrow text in a wide format. The width and the precision count wide units.
fn write_widened<U: Unit>(
    out: &mut Output<'_, U>,
    field: Field,
    bytes: &[u8],
    precision: usize,
) -> Converted {
    let page = active_page();
    let characters = || {
        let mut rest = bytes;
        core::iter::from_fn(move || {
            let (character, len) = (!rest.is_empty()).then(|| page.decode_first(rest))?;
            rest = &rest[len..];
            Some(character.ok_or(TextErrorKind::Malformed(page)))
        })
    };
    let mut count = 0;
    let mut len = 0;
    for character in characters() {
        if len >= precision {
            break;
        }
        len += character?.len_utf16();
        count += 1;
    }
    write_characters(out, field, len, characters().take(count))
}

/// Wide text in a narrow format. The width and the precision count wide units.
fn write_narrowed<U: Unit>(
    out: &mut Output<'_, U>,
    field: Field,
    units: &[u16],
    precision: usize,
) -> Converted {
    let characters = char::decode_utf16(whole_prefix(units, precision).iter().copied());
    let characters = characters.map(|found| found.map_err(|_| TextErrorKind::MalformedWide));
    write_characters(out, field, units.len().min(precision), characters)
}

/// A Rust string. The width and the precision count units of the output, in whole characters.
pub(super) fn write_str<U: Unit>(out: &mut Output<'_, U>, field: Field, text: &str) -> Converted {
    let precision = field.precision.unwrap_or(usize::MAX);
    let bytes = &text.as_bytes()[..text.len().min(precision)];
    if bytes.iter().fold(true, |plain, byte| plain & matches!(byte, 1..0x80)) {
        write_ascii(out, field, bytes);
        return Ok(());
    }
    let page = active_page();
    let mut count = 0;
    let mut len = 0;
    for character in text.chars() {
        if len == precision {
            break;
        }
        if character == '\0' {
            return Err(TextErrorKind::InteriorNul);
        }
        let longer = len + encode::<U>(character, page)?.as_slice().len();
        if longer > precision {
            break;
        }
        len = longer;
        count += 1;
    }
    write_characters(out, field, len, text.chars().take(count).map(Ok))
}

/// Pads as if the characters were `len` units long.
fn write_characters<U: Unit>(
    out: &mut Output<'_, U>,
    field: Field,
    len: usize,
    characters: impl Iterator<Item = Converted<char>>,
) -> Converted {
    let page = active_page();
    let after = field.open(out, b"", len);
    for character in characters {
        match character? {
            ascii @ ..'\u{80}' => out.push(ascii as u8),
            other => out.write(encode(other, page)?.as_slice()),
        }
    }
    out.repeat(b' ', after);
    Ok(())
}

/// A directive for a character made of `From`, unless `value` is none.
pub(super) fn write_character<U: Unit, From: Unit>(
    out: &mut Output<'_, U>,
    field: Field,
    value: &Value<'_>,
) -> Option<Converted> {
    Some(match *value {
        Value::Char(character) => write_char(out, field, character),
        Value::Integer32(code) => write_code::<U, From>(out, field, code as u32),
        Value::SignedByte(code) => write_code::<U, From>(out, field, (code as u8).into()),
        _ => return None,
    })
}

fn write_char<U: Unit>(out: &mut Output<'_, U>, field: Field, character: char) -> Converted {
    write_units(out, field, encode(character, active_page())?.as_slice());
    Ok(())
}

/// A number as a character of the directive's width. It is a whole character if it spells one, as
/// `_tcsnextc` would; otherwise its low unit counts, as in C.
fn write_code<U: Unit, From: Unit>(out: &mut Output<'_, U>, field: Field, code: u32) -> Converted {
    if code < 0x80 {
        write_units(out, field, &[U::truncate(code)]);
        return Ok(());
    }
    if From::WIDE {
        return match char::from_u32(code).or(char::from_u32(code & 0xffff)) {
            Some(character) => write_char(out, field, character),
            None if U::WIDE => {
                write_units(out, field, &[U::truncate(code)]);
                Ok(())
            }
            None => Err(TextErrorKind::MalformedWide),
        };
    }
    let narrow = Mbcs::active();
    let whole = narrow.encode(CharValue::Code(code));
    let whole = whole.filter(|bytes| narrow.char_len(bytes.as_slice()) == bytes.as_slice().len());
    let bytes = whole.unwrap_or(Encoded::new(&[code as u8]));
    let Some(units) = U::if_same_width(bytes.as_slice()) else {
        let (character, _) = narrow.page.decode_first(bytes.as_slice());
        return write_char(out, field, character.ok_or(TextErrorKind::Malformed(narrow.page))?);
    };
    write_units(out, field, units);
    Ok(())
}

/// The units of `character`: UTF-16 if `U` is wide, else those of `page`.
pub(crate) fn encode<U: Unit>(character: char, page: CodePage) -> Converted<Encoded<U>> {
    if let Some(units) = U::if_same_width(character.encode_utf16(&mut [0; 2])) {
        return Ok(Encoded::new(units));
    }
    page.encode(character)
        .and_then(|bytes| U::if_same_width(bytes.as_slice()).map(Encoded::new))
        .ok_or(TextErrorKind::Unmappable(character, page))
}

fn active_page() -> CodePage {
    Locale::current().conversion_page()
}
