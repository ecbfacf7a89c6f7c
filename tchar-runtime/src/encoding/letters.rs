//! Text as Windows' own routines read it: as Unicode, whatever the C runtime's locale is.

use core::iter;

use crate::encoding::{
    ByWidth, ByteCase, Case, CaseRules, Charset, Encoded, Locale, Unit, WideCase,
};

/// The characters of `text`, each with its index. Each half of a surrogate pair is one.
pub(crate) fn characters<C: Charset>(
    chars: C,
    text: &[C::Unit],
) -> impl Iterator<Item = (usize, &[C::Unit])> + Clone {
    steps(text, move |rest| chars.char_len(rest))
}

/// As [`characters`], but a surrogate pair is one.
#[cfg(feature = "alloc")]
pub(crate) fn whole_characters<C: Charset>(
    chars: C,
    text: &[C::Unit],
) -> impl Iterator<Item = (usize, &[C::Unit])> + Clone {
    steps(text, move |rest| super::whole_char_len(chars, rest))
}

fn steps<U>(
    text: &[U],
    first_len: impl Fn(&[U]) -> usize + Clone,
) -> impl Iterator<Item = (usize, &[U])> + Clone {
    let mut next = 0;
    iter::from_fn(move || {
        let start = next;
        let rest = &text[next..];
        let character = rest.get(..first_len(rest))?;
        next += character.len();
        Some((start, character))
    })
}

/// The first unit as a byte to match on: NUL if there is none, and `0xff` if it is larger.
#[inline]
pub(crate) fn first_byte<U: Unit>(text: &[U]) -> u8 {
    text.first().map_or(0, |&unit| u8::try_from(Into::<u32>::into(unit)).unwrap_or(u8::MAX))
}

/// Whether `text` starts with the ASCII `prefix`, in either case.
pub(crate) fn starts_with<U: Unit>(text: &[U], prefix: &[u8]) -> bool {
    let same = |(&unit, byte): (&U, &u8)| first_byte(&[unit]).eq_ignore_ascii_case(byte);
    text.len() >= prefix.len() && text.iter().zip(prefix).all(same)
}

/// A number that is the same for two characters only if they differ in nothing but case. Both
/// cases of a letter have as many units.
#[inline]
pub(crate) fn fold<U: Unit>(character: &[U]) -> u32 {
    match U::by_width(character) {
        ByWidth::Narrow(&[byte @ ..0x80]) => byte.to_ascii_uppercase().into(),
        ByWidth::Narrow(bytes) => page_letters().map(Encoded::new(bytes).code(), Case::Upper),
        ByWidth::Wide(units) => WideCase::UNICODE.map(units[0].into(), Case::Upper),
    }
}

/// Changes the case of all of `text`, past any NUL.
pub(crate) fn change_case<U: Unit>(text: &mut [U], case: Case) {
    match U::by_width_mut(text) {
        ByWidth::Narrow(bytes) => page_letters().map_text(bytes, case),
        ByWidth::Wide(units) => WideCase::UNICODE.map_text(units, case),
    }
}

fn page_letters() -> ByteCase {
    ByteCase(Some(Locale::current().code_page()))
}

/// The characters of `text` by [`fold`].
pub(crate) fn folded<C: Charset>(chars: C, text: &[C::Unit]) -> impl Iterator<Item = u32> + Clone {
    characters(chars, text).map(|(_, character)| fold(character))
}

pub(crate) fn equal_ignoring_case<C: Charset>(
    chars: C,
    left: &[C::Unit],
    right: &[C::Unit],
) -> bool {
    folded(chars, left).eq(folded(chars, right))
}

/// `text` as the `W` routines take it, unless it is malformed and that is to fail.
#[cfg(any(feature = "collation", all(feature = "alloc", windows)))]
pub(crate) fn wide<U: Unit>(
    page: crate::encoding::CodePage,
    text: &[U],
    on_loss: crate::encoding::OnLoss,
) -> Option<alloc::borrow::Cow<'_, [u16]>> {
    match U::by_width(text) {
        ByWidth::Narrow(bytes) => page.widen_at_once(bytes, on_loss).map(Into::into),
        ByWidth::Wide(units) => Some(units.into()),
    }
}
