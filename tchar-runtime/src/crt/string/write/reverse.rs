//! `_strrev` and its kin.

use crate::crt::string::lead_bytes::without_lone_lead;
use crate::encoding::{Charset, Width, whole_char_len};
use crate::kernel;

entry_points! {
    /// Reverses the text in `buffer`, which ends at its first NUL or at its end.
    ///
    /// `_strrev` reverses bytes. `_mbsrev` keeps multibyte characters whole and drops a lead byte
    /// that ends the text. `_wcsrev` keeps surrogate pairs whole, which C does not.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut word = text_buf!("stressed", 12);
    /// _tcsrev(&mut word);
    /// assert_eq!(word, text_buf!("desserts", 12));
    /// ```
    pub fn _strrev | _mbsrev | _wcsrev (buffer: &mut [Unit]) {
        reverse(Chars::active(), buffer);
    }
}

/// Reverses the text in `buffer` and returns its length, less a lone lead byte that ended it.
pub(crate) fn reverse<C: Charset>(chars: C, buffer: &mut [C::Unit]) -> usize {
    let end = kernel::length(buffer);
    let len = without_lone_lead(chars, &buffer[..end]).len();
    buffer[len..end].fill(C::Unit::NUL);

    let text = &mut buffer[..len];
    if chars.is_multibyte() || C::Unit::WIDE {
        // Each character is reversed here and again with the whole text, so it keeps its order.
        let mut start = 0;
        while start < len {
            let width = whole_char_len(chars, &text[start..]);
            text[start..start + width].reverse();
            start += width;
        }
    }
    text.reverse();
    len
}
