//! Overwriting text with one character, for `_strset` and its kin.
//!
//! That is a plain fill only while every character has one unit. Otherwise two things can go wrong at
//! the end of the count: there is room for only part of one more copy, or part of an old character is
//! left behind. Such leftover units become spaces, or in some checked routines end the string.

use super::checked::{fail, terminated_length};
use crate::crt::string::lead_bytes::is_double_byte;
use crate::crt::string::{Count, cut_to_a_byte};
use crate::encoding::{CharValue, Charset, Encoded, Layout, Locale, Mbcs, Unit, Width};
use crate::error::{EILSEQ, EINVAL, Errno};
use crate::kernel;

/// What a checked routine does if its character is not valid, or if only part of a copy fits.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mending {
    /// It ends the string there and reports `EILSEQ`.
    Terminate,
    /// It writes spaces and refuses a count of 0, as the documentation of `_mbsnbset_s` says.
    Blank,
}

/// The units of `character`. Where every character is one byte, C keeps the low byte of a code.
fn units_of<C: Charset>(
    chars: C,
    locale: Locale,
    character: CharValue,
) -> Option<Encoded<C::Unit>> {
    chars.encode(match character {
        // `Sbcs` would look a `char` up in the active page, not in that of `locale`.
        CharValue::Scalar(_) if !C::Unit::WIDE => {
            CharValue::Code(Mbcs::of(locale).encode(character)?.code())
        }
        CharValue::Code(code) if is_double_byte(chars) => CharValue::Code(code & 0xffff),
        other => cut_to_a_byte(chars, other),
    })
}

/// Whether `units` are one character. The C runtime looks only at a double-byte page's lead byte;
/// the documentation of `_mbsnbset_s` asks for a valid character.
fn is_one_character<C: Charset>(chars: C, units: &[C::Unit], mending: Mending) -> bool {
    match (chars.layout(), units) {
        (Layout::Utf8, &[only]) => only.into() < 0x80,
        (_, &[only]) => !chars.is_lead(only),
        (Layout::DoubleByte(page), &[lead, trail]) if mending == Mending::Blank => {
            chars.is_lead(lead) && page.is_trail(trail.into() as u8)
        }
        _ => !chars.is_multibyte() || chars.char_len(units) == units.len(),
    }
}

/// What [`overwrite`] did to a text.
struct Overwritten {
    /// The end of the last whole copy of the character.
    whole: usize,
    /// The end of the units that were to be set. Those after `whole` are spaces.
    end: usize,
    /// The end of the old character that `end` falls inside, else `end`.
    old_end: usize,
}

/// Fills `text` with copies of `character`, as far as `count` goes.
fn overwrite<C: Charset>(
    chars: C,
    text: &mut [C::Unit],
    character: &[C::Unit],
    count: Count,
) -> Overwritten {
    let end = text.len().min(match count {
        Count::Units(count) => count,
        Count::Characters(count) => count.saturating_mul(character.len()),
    });
    let start = chars.char_start(text, end);
    let old_end = if start < end { start + chars.char_len(&text[start..]) } else { end };

    let whole = end - end % character.len();
    if let [unit] = character {
        text[..end].fill(*unit);
    } else {
        let places = text[..whole].chunks_exact_mut(character.len());
        places.for_each(|place| place.copy_from_slice(character));
    }
    blank(&mut text[whole..end]);
    Overwritten { whole, end, old_end }
}

fn blank<U: Unit>(units: &mut [U]) {
    units.fill(b' '.into());
}

/// `_strset`, `_mbsnbset` and `_mbsnset`.
#[track_caller]
pub(super) fn set<C: Charset>(
    chars: C,
    buffer: &mut [C::Unit],
    character: CharValue,
    count: Count,
) {
    let Some(mut units) = units_of(chars, Locale::current(), character) else {
        panic!(
            "text in this encoding cannot hold U+{:04X}; \
             use `_tcsset_s` or `_tcsnset_s` to get an error instead",
            character.number()
        )
    };
    // C writes two spaces for a double-byte code whose second byte would end the string.
    if matches!(units.as_slice(), [_, trail] if *trail == C::Unit::NUL) {
        units = Encoded::new(&[b' '.into(); 2]);
    }
    let len = kernel::length(buffer);
    let Overwritten { end, old_end, .. } =
        overwrite(chars, &mut buffer[..len], units.as_slice(), count);
    if count.is_characters() {
        blank(&mut buffer[end..old_end]);
    }
}

/// `_strset_s`, `_mbsnbset_s` and `_mbsnset_s`.
pub(super) fn set_checked<C: Charset>(
    locale: Locale,
    buffer: &mut [C::Unit],
    character: CharValue,
    count: Count,
    mending: Mending,
) -> Result<(), Errno> {
    let chars = C::of(locale);
    if buffer.is_empty() || (mending == Mending::Blank && count.number() == 0) {
        return terminated_length(buffer).and(Err(EINVAL));
    }
    let room = buffer.len() - 1;
    let valid = units_of(chars, locale, character);
    let valid = valid.filter(|units| is_one_character(chars, units.as_slice(), mending));
    if valid.is_none() && mending == Mending::Terminate {
        return fail(buffer, EILSEQ);
    }
    let units = valid.unwrap_or(Encoded::new(&[b' '.into()]));

    // C notices that there is no terminator only after it has written.
    let len = kernel::length(buffer);
    let Overwritten { whole, end, old_end } =
        overwrite(chars, &mut buffer[..len.min(room)], units.as_slice(), count);
    blank(&mut buffer[end..old_end]);
    if len > room {
        if mending == Mending::Terminate {
            // By then it has also written the part of a copy that fits.
            buffer[whole..end].copy_from_slice(&units.as_slice()[..end - whole]);
        }
        return fail(buffer, EINVAL);
    }

    let mut intact = end == old_end;
    if mending == Mending::Terminate && old_end == len {
        // Leftover units at the end of the string are cut off, not blanked.
        buffer[whole..len].fill(C::Unit::NUL);
        intact = whole == len;
    }
    match valid {
        None => Err(EINVAL),
        Some(_) if intact => Ok(()),
        Some(_) => Err(EILSEQ),
    }
}
