//! Case and classes by Unicode, whatever locale the C runtime has.

use crate::crt::string;
use crate::encoding::letters::change_case;
use crate::encoding::properties::{self, C1_ALPHA, C1_DIGIT, C1_LOWER, C1_UPPER};
use crate::encoding::{ByWidth, Case, CharValue, Charset, Locale, Unit, Width};
use crate::kernel;
use crate::text::Character;

entry_points! {
    /// Puts the text in upper case. Unlike `_tcsupr`, it needs no named locale to change letters
    /// beyond ASCII. A letter stays as it is if its other case is missing from the page or takes
    /// another number of units.
    ///
    /// Where C passes one character in place of the pointer, pass a slice of it.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = text_buf!("ReadMe.txt");
    /// CharUpper(&mut name);
    /// assert_eq!(name.as_tstr(), text!("README.TXT"));
    ///
    /// let mut word = unicode::text_buf!("déjà");
    /// unicode::CharUpper(&mut word);
    /// assert_eq!(word, unicode::text_buf!("DÉJÀ"));
    /// ```
    pub fn CharUpperA | CharUpperW (text: &mut [Unit]) {
        let len = kernel::length(text);
        change_case(&mut text[..len], Case::Upper);
    }

    /// Puts the text in lower case, by the rules of `CharUpper`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = text_buf!("ReadMe.TXT");
    /// CharLower(&mut name);
    /// assert_eq!(name.as_tstr(), text!("readme.txt"));
    ///
    /// let mut letter = text!('Q');
    /// CharLower(std::slice::from_mut(&mut letter)); // In C: CharLower((LPTSTR)letter)
    /// assert_eq!(letter, text!('q'));
    /// ```
    pub fn CharLowerA | CharLowerW (text: &mut [Unit]) {
        let len = kernel::length(text);
        change_case(&mut text[..len], Case::Lower);
    }

    /// As `CharUpper` for the first `count` units, which it returns. A NUL does not stop it.
    ///
    /// # Panics
    ///
    /// If the buffer has fewer units.
    #[track_caller]
    pub fn CharUpperBuffA | CharUpperBuffW (buffer: &mut [Unit], count: usize) -> usize {
        change_counted(buffer, count, Case::Upper)
    }

    /// As `CharLower` for the first `count` units, which it returns. A NUL does not stop it.
    ///
    /// # Panics
    ///
    /// If the buffer has fewer units.
    #[track_caller]
    pub fn CharLowerBuffA | CharLowerBuffW (buffer: &mut [Unit], count: usize) -> usize {
        change_counted(buffer, count, Case::Lower)
    }

    /// Whether `character` is a letter, a syllable or an ideograph. Like the other `IsChar`
    /// routines, it is false for half a character and for one beyond U+FFFF.
    #[must_use]
    pub fn IsCharAlphaA | IsCharAlphaW (character: impl Character) -> bool {
        class(Chars::active(), character.char_value()) & C1_ALPHA != 0
    }

    /// Whether `character` is as `IsCharAlpha` asks, or a digit of any script.
    #[must_use]
    pub fn IsCharAlphaNumericA | IsCharAlphaNumericW (character: impl Character) -> bool {
        class(Chars::active(), character.char_value()) & (C1_ALPHA | C1_DIGIT) != 0
    }

    /// Whether `character` is an upper-case letter of any script.
    #[must_use]
    pub fn IsCharUpperA | IsCharUpperW (character: impl Character) -> bool {
        class(Chars::active(), character.char_value()) & C1_UPPER != 0
    }

    /// Whether `character` is a lower-case letter of any script.
    #[must_use]
    pub fn IsCharLowerA | IsCharLowerW (character: impl Character) -> bool {
        class(Chars::active(), character.char_value()) & C1_LOWER != 0
    }
}

#[track_caller]
fn change_counted<U: Unit>(buffer: &mut [U], count: usize, case: Case) -> usize {
    let checked = if case == Case::Upper { "`_tcsupr_s`" } else { "`_tcslwr_s`" };
    string::require(buffer, count, checked);
    change_case(&mut buffer[..count], case);
    count
}

/// The `C1_` bits of `character`. There are none unless it is one UTF-16 unit, or converts to one.
fn class<C: Charset>(chars: C, character: CharValue) -> u16 {
    let Some(encoded) = chars.encode(character) else { return 0 };
    let unit = match C::Unit::by_width(encoded.as_slice()) {
        ByWidth::Wide(&[unit]) => Some(unit),
        ByWidth::Narrow(bytes) if chars.char_len(encoded.as_slice()) == bytes.len() => {
            Locale::current().code_page().decode(bytes).and_then(|scalar| scalar.try_into().ok())
        }
        _ => None,
    };
    unit.map_or(0, properties::class)
}
