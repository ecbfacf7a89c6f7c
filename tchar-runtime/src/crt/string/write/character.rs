//! Copying one character. For single-byte and wide text C has only the generic names.

use super::checked::too_small;
use super::excerpt::Excerpt;
use super::output::require;
use crate::crt::string::Count;
use crate::encoding::{Charset, Width};
use crate::error::{EILSEQ, Errno};
use crate::text::{Source, Text};

entry_points! {
    /// Copies the first character of `source`, and no terminator after it. The end of the text is
    /// copied as a NUL, and so is a lead byte that lacks its trail. Wide text goes unit by unit.
    ///
    /// # Panics
    ///
    /// If the character does not fit. Nothing is written then.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut word = text_buf!("cat");
    /// _tccpy(&mut word[1..], text!("up"));
    /// assert_eq!(word, text_buf!("cut"));
    /// ```
    #[track_caller]
    pub fn _strccpy | _mbccpy | _wcsccpy (dest: &mut [Unit], source: &(impl Text<Unit> + ?Sized)) {
        let (units, _) = first_character(Chars::active(), source.source());
        require(dest, units.len(), "`_tccpy_s` (`_mbccpy_s`)");
        dest[..units.len()].copy_from_slice(units);
    }

    /// Copies the first character of `source`, and no terminator after it; the end of the text is
    /// copied as a NUL. `copied` receives the number of units, which is 0 if they did not fit.
    ///
    /// # Errors
    ///
    /// - `EINVAL` if `dest` is empty.
    /// - `ERANGE` if the character does not fit, and `EILSEQ` if it is a lead byte that lacks its
    ///   trail. One NUL is written then.
    pub fn _strccpy_s | _mbccpy_s | _wcsccpy_s (
        dest: &mut [Unit], copied: Option<&mut usize>, source: &(impl Text<Unit> + ?Sized),
    ) -> Result<(), Errno> {
        let (units, broken) = first_character(Chars::active(), source.source());
        let place = dest.get_mut(..units.len());
        if let Some(copied) = copied {
            *copied = place.as_ref().map_or(0, |place| place.len());
        }
        let Some(place) = place else { return too_small(dest) };
        place.copy_from_slice(units);
        if broken { Err(EILSEQ) } else { Ok(()) }
    }
}

/// The units to copy, and whether the text starts with a lone lead byte. For that, and at the end of
/// the text, the units are one NUL.
fn first_character<C: Charset>(chars: C, source: Source<'_, C::Unit>) -> (&[C::Unit], bool) {
    let Excerpt { text, broken, .. } = Excerpt::of(chars, source, Count::Characters(1));
    (if text.is_empty() { C::Unit::EMPTY } else { text }, broken)
}
