//! `_strset` and its kin.

use super::fill::{Mending, set, set_checked};
use crate::crt::string::Count;
use crate::encoding::{CharValue, Charset, Locale, Mbcs};
use crate::error::Errno;
use crate::text::Character;

entry_points! {
    /// Overwrites the text in `buffer`, up to its first NUL or its end, with `character`. Units
    /// that are too few for one more copy of it become spaces.
    ///
    /// # Panics
    ///
    /// If `character` is a `char` that the code page lacks, or wide and beyond Unicode. Nothing is
    /// written then.
    #[track_caller]
    pub fn _strset | _mbsset | _wcsset (buffer: &mut [Unit], character: impl Character) {
        set(Chars::active(), buffer, character.char_value(), Count::ALL);
    }

    /// Overwrites at most the first `count` units of the text in `buffer` with `character`. Units
    /// that are too few for one more copy of it become spaces.
    ///
    /// # Panics
    ///
    /// If `character` is a `char` that the code page lacks, or wide and beyond Unicode. Nothing is
    /// written then.
    #[track_caller]
    pub fn _strnset | _mbsnbset | _wcsnset (
        buffer: &mut [Unit], character: impl Character, count: usize,
    ) {
        set(Chars::active(), buffer, character.char_value(), Count::Units(count));
    }

    /// Overwrites the string in `buffer` with `character`.
    ///
    /// # Errors
    ///
    /// - `EINVAL` if `buffer` has no terminator, and `EILSEQ` if `character` is not valid in the
    ///   code page. `buffer` then holds the empty string.
    /// - `EILSEQ` if the last units are too few for one more copy. The string ends before them.
    pub fn _strset_s | _mbsset_s | _wcsset_s (
        buffer: &mut [Unit], character: impl Character,
    ) -> Result<(), Errno> {
        let character = character.char_value();
        set_checked::<Chars>(Locale::current(), buffer, character, Count::ALL, Mending::Terminate)
    }

    /// Overwrites at most the first `count` units of the string in `buffer` with `character`.
    ///
    /// `_mbsnbset_s` follows Microsoft's documentation where their runtime does not: bytes that
    /// are too few for one more copy of the character become spaces, so the length never changes.
    ///
    /// # Errors
    ///
    /// `EINVAL` if `buffer` has no terminator. It then holds the empty string. The single-byte and
    /// wide routines fail otherwise as [`_strset_s`](crate::_strset_s) does, and `_mbsnbset_s` with:
    ///
    /// - `EINVAL` if `count` is 0. Nothing is written.
    /// - `EINVAL` if `character` is not valid in the code page. Spaces are written instead.
    /// - `EILSEQ` if the count ends inside a character of the string. Its other bytes become
    ///   spaces, so that no trail byte is left to be read as a `\` or a letter.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut card = text_buf!("4111 1234");
    /// assert_eq!(_tcsnset_s(&mut card, '*', 4), Ok(()));
    /// assert_eq!(card, text_buf!("**** 1234"));
    /// ```
    pub fn _strnset_s | _mbsnbset_s | _wcsnset_s (
        buffer: &mut [Unit], character: impl Character, count: usize,
    ) -> Result<(), Errno> {
        set_units::<Chars>(Locale::current(), buffer, character.char_value(), count)
    }

    /// The routine without `_l`, in the code page of `locale`.
    ///
    /// # Errors
    ///
    /// As [`_mbsnbset_s`](crate::_mbsnbset_s) and its kin.
    pub fn _strnset_s_l | _mbsnbset_s_l | _wcsnset_s_l (
        buffer: &mut [Unit], character: impl Character, count: usize, locale: Locale,
    ) -> Result<(), Errno> {
        set_units::<Chars>(locale, buffer, character.char_value(), count)
    }
}

/// `_tcsnset_s`. Of its three routines only `_mbsnbset_s` mends with spaces.
fn set_units<C: Charset>(
    locale: Locale,
    buffer: &mut [C::Unit],
    character: CharValue,
    count: usize,
) -> Result<(), Errno> {
    let mending = if C::CAN_BE_MULTIBYTE { Mending::Blank } else { Mending::Terminate };
    set_checked::<C>(locale, buffer, character, Count::Units(count), mending)
}

/// As [`_mbsnbset`], but `count` is in copies of `character`. What is left of a character that
/// they partly overwrite becomes spaces.
///
/// # Panics
///
/// If `character` is a `char` that the code page lacks. Nothing is written then.
#[inline]
#[track_caller]
pub fn _mbsnset(buffer: &mut [u8], character: impl Character, count: usize) {
    set(Mbcs::active(), buffer, character.char_value(), Count::Characters(count));
}

/// Overwrites the start of the string in `buffer` with at most `count` copies of `character`.
///
/// # Errors
///
/// As [`_mbsset_s`], and `EILSEQ` if the copies end inside a character of the string. What is left
/// of it becomes spaces, or is cut off if it was the last.
#[inline]
pub fn _mbsnset_s(buffer: &mut [u8], character: impl Character, count: usize) -> Result<(), Errno> {
    let character = character.char_value();
    let count = Count::Characters(count);
    set_checked::<Mbcs>(Locale::current(), buffer, character, count, Mending::Terminate)
}
