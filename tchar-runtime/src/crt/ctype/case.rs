//! The `_tot*` family.

use super::class::{Classifier, character_of};
use crate::encoding::{Case, CaseRules, CharValue, Locale, scalar_case};
use crate::text::Character;

entry_points! {
    /// The capital of `character`, in the type that was given, or `character` if it has none.
    ///
    /// In the "C" locale only ASCII changes, except that the multibyte routine knows the letters of
    /// the active page (unless that is UTF-8). A narrow character stays as it is if the page lacks
    /// its capital or spells that with another number of bytes.
    ///
    /// As in C, a wide unit from 0x80 to 0xFF is looked up as a byte of the locale's page, so that
    /// `é` does not change under `ja-JP` and `ÿ` becomes 0x9F under `en-US`. A UTF-8 locale, a `char`
    /// argument, `_tcsupr` and `CharUpper` have no such fault.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_totupper(text!('a')), text!('A'));
    /// assert_eq!(_totupper('7'), '7');
    /// Locale::for_code_page(932)?.scope(|| assert_eq!(mbcs::_totupper(0x8281_u32), 0x8260));
    /// # Ok::<(), UnknownCodePage>(())
    /// ```
    pub fn toupper | _mbctoupper | towupper <T: Character> (character: T) -> T {
        change_case::<Chars, T>(character, Case::Upper, None)
    }

    /// The small letter of `character`, by the rules that [`towupper`](crate::towupper) describes.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let answer = text!("Yes");
    /// assert_eq!(_totlower(answer[0]), text!('y'));
    /// assert_eq!(_totlower('7'), '7');
    /// // Until a locale is named, only ASCII changes.
    /// assert_eq!(unicode::_totlower('É'), 'É');
    /// ```
    pub fn tolower | _mbctolower | towlower <T: Character> (character: T) -> T {
        change_case::<Chars, T>(character, Case::Lower, None)
    }

    /// The capital of `character` by the rules of `locale`.
    pub fn _toupper_l | _mbctoupper_l | _towupper_l <T: Character> (character: T, locale: Locale) -> T {
        change_case::<Chars, T>(character, Case::Upper, Some(locale))
    }

    /// The small letter of `character` by the rules of `locale`.
    pub fn _tolower_l | _mbctolower_l | _towlower_l <T: Character> (character: T, locale: Locale) -> T {
        change_case::<Chars, T>(character, Case::Lower, Some(locale))
    }
}

/// Without a `locale` it uses the one in force, which it looks up only beyond ASCII.
#[inline]
fn change_case<C: Classifier, T: Character>(character: T, case: Case, locale: Option<Locale>) -> T {
    let mapped = match character.char_value() {
        CharValue::Code(code @ ..0x80) => CharValue::Code(case.map_ascii(code)),
        CharValue::Scalar(ascii @ ..'\u{80}') => {
            CharValue::Scalar((case.map_ascii(ascii.into()) as u8).into())
        }
        _ => {
            let locale = locale.unwrap_or_else(Locale::current);
            return change_beyond_ascii::<C, T>(character, case, locale);
        }
    };
    T::from_char_value(mapped).unwrap_or(character)
}

fn change_beyond_ascii<C: Classifier, T: Character>(character: T, case: Case, locale: Locale) -> T {
    // The wide routines map a `char` by Unicode, which spares it the fault that C has with units.
    if let CharValue::Scalar(scalar) = character.char_value()
        && C::page(locale).is_none()
        && !locale.is_c()
    {
        return T::from_char_value(CharValue::Scalar(scalar_case(scalar, case)))
            .unwrap_or(character);
    }
    map_code::<C, T>(character, locale, |code| C::case_rules(locale).map(code, case))
}

/// Applies `map` to the code of `character`, and gives the result in the same type.
#[inline]
pub(super) fn map_code<C: Classifier, T: Character>(
    character: T,
    locale: Locale,
    map: impl FnOnce(u32) -> u32,
) -> T {
    let mapped = C::code(character, locale).map(map).and_then(|code| {
        T::from_char_value(match (character.char_value(), C::page(locale)) {
            (CharValue::Code(_), _) => CharValue::Code(code),
            (_, Some(page)) if code >= 0x80 => CharValue::Scalar(character_of(page, code)?),
            _ => CharValue::Scalar(char::from_u32(code)?),
        })
    });
    mapped.unwrap_or(character)
}
