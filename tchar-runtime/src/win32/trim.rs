//! `StrTrim`.

use crate::crt::string::{CharacterSet, first_char, keep, previous, span_of};
use crate::encoding::Charset;
use crate::kernel;
use crate::text::{Source, Text};

entry_points! {
    /// Removes the characters of `set` from both ends of `text`. Tells whether there were any.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut field = text_buf!(" [a b] ");
    /// assert!(StrTrim(&mut field, text!("[] ")));
    /// assert_eq!(_tcscmp(&field, text!("a b")), 0);
    /// ```
    pub fn StrTrimA | StrTrimW (text: &mut [Unit], set: &(impl Text<Unit> + ?Sized)) -> bool {
        trim(Chars::active(), text, set.source().text())
    }
}

pub(super) fn trim<C: Charset>(chars: C, buffer: &mut [C::Unit], set: &[C::Unit]) -> bool {
    let text = &buffer[..kernel::length(buffer)];
    let start = span_of(chars, set, text);
    let set = CharacterSet::new(chars, set);
    let len = text.len();
    let mut end = len;
    while let Some(last) = previous(chars, Source::measured(text), end)
        && last >= start
        && set.contains(first_char(chars, Source::measured(&text[last..])).0)
    {
        end = last;
    }
    keep(buffer, start..end);
    end - start < len
}
