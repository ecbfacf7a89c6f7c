//! The `_ist*` family.

use super::class::{ALNUM, ALPHA, GRAPH, PRINT, is};
use crate::encoding::properties::flags::*;
use crate::text::Character;

entry_points! {
    /// Whether `character` is a letter, a syllable or an ideograph.
    ///
    /// All of this family answer as C does. A wide or multibyte character is judged by Unicode in
    /// every locale. A single byte above ASCII has a class only once a locale is named, except that
    /// the multibyte routines know the capitals, small letters and half-width katakana of the active
    /// page. A `char` that the page lacks, and `EOF`, are in no class.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(_istalpha('x') && !_istalpha(text!('7')));
    /// assert!(unicode::_istalpha('é'));
    /// assert!(!Locale::for_code_page(1252)?.scope(|| sbcs::_istalpha(0xe9_u8)));
    /// assert!(Locale::named("fr-FR")?.scope(|| sbcs::_istalpha(0xe9_u8)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn isalpha | _ismbcalpha | iswalpha (character: impl Character) -> bool {
        is::<Chars>(character, ALPHA)
    }

    /// Whether `character` is a capital letter.
    pub fn isupper | _ismbcupper | iswupper (character: impl Character) -> bool {
        is::<Chars>(character, C1_UPPER)
    }

    /// Whether `character` is a small letter.
    pub fn islower | _ismbclower | iswlower (character: impl Character) -> bool {
        is::<Chars>(character, C1_LOWER)
    }

    /// Whether `character` is a decimal digit. Beyond ASCII that includes `²`, `７` and the digits
    /// of other scripts, so its value need not be `character - '0'`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let version = text!("v2");
    /// assert!(!_istdigit(version[0]));
    /// assert!(_istdigit(version[1]));
    /// assert!(unicode::_istdigit('７'));
    /// ```
    pub fn isdigit | _ismbcdigit | iswdigit (character: impl Character) -> bool {
        is::<Chars>(character, C1_DIGIT)
    }

    /// Whether `character` is a letter or a digit.
    pub fn isalnum | _ismbcalnum | iswalnum (character: impl Character) -> bool {
        is::<Chars>(character, ALNUM)
    }

    /// Whether `character` is white space, such as a space, a tab, a line's end or a full-width
    /// space.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let line = text!(" \t\r\nname");
    /// let mut at = 0;
    /// while _istspace(line[at]) {
    ///     at += 1;
    /// }
    /// assert_eq!(&line[at..], text!("name"));
    /// // The terminator is no space, so such a loop stops there.
    /// assert!(!_istspace('\0'));
    /// ```
    pub fn isspace | _ismbcspace | iswspace (character: impl Character) -> bool {
        is::<Chars>(character, C1_SPACE)
    }

    /// Whether `character` is white space within a line.
    pub fn isblank | _ismbcblank | iswblank (character: impl Character) -> bool {
        is::<Chars>(character, C1_BLANK)
    }

    /// Whether `character` is punctuation, or a symbol of ASCII or Latin-1.
    pub fn ispunct | _ismbcpunct | iswpunct (character: impl Character) -> bool {
        is::<Chars>(character, C1_PUNCT)
    }

    /// Whether `character` is a letter, a digit or punctuation.
    pub fn isgraph | _ismbcgraph | iswgraph (character: impl Character) -> bool {
        is::<Chars>(character, GRAPH)
    }

    /// Whether `character` is a letter, a digit, punctuation or a blank. As in C, a narrow tab is
    /// one in a named locale, and so is every multibyte character that is not a control.
    pub fn isprint | _ismbcprint | iswprint (character: impl Character) -> bool {
        is::<Chars>(character, PRINT)
    }

    /// Whether `character` is a control character.
    pub fn iscntrl | iswcntrl (character: impl Character) -> bool {
        is::<Chars>(character, C1_CNTRL)
    }

    /// Whether `character` is a hexadecimal digit, also a full-width one.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert!(_istxdigit('7') && _istxdigit('f') && _istxdigit('F'));
    /// assert!(!_istxdigit('g') && !_istxdigit('x'));
    /// ```
    pub fn isxdigit | iswxdigit (character: impl Character) -> bool {
        is::<Chars>(character, C1_XDIGIT)
    }

    /// Whether `character` is below 128.
    pub fn __isascii | iswascii (character: impl Character) -> bool {
        character.char_value().number() < 0x80
    }
}
