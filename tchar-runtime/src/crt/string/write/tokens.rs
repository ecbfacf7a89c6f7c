//! `strtok` and its kin.

use core::{fmt, mem};

use crate::crt::string::lead_bytes::without_lone_lead;
use crate::crt::string::token_between;
use crate::encoding::{Charset, Locale, Unit};
use crate::kernel;
use crate::text::{Source, Text, UnitStr};

entry_points! {
    /// Splits the string in `buffer` at runs of `delimiters`. See [`Tokens`].
    ///
    /// # Panics
    ///
    /// If `buffer` has no terminator, for then its last token could have none. Nothing is written.
    #[track_caller]
    pub fn strtok | _mbstok | wcstok<'text, 'set> (
        buffer: &'text mut [Unit], delimiters: &'set (impl Text<Unit> + ?Sized),
    ) -> Tokens<'text, 'set, Unit> {
        Tokens::new::<Chars>(buffer, delimiters.source())
    }

    /// Splits the string in `buffer` at runs of `delimiters`, as the routine without `_s` does:
    /// the [`Tokens`] are C's context.
    ///
    /// # Panics
    ///
    /// If `buffer` has no terminator, for then its last token could have none. Nothing is written.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = text_buf!("red, green,,blue");
    /// let colours: Vec<&TStr> = _tcstok_s(&mut line, text!(", ")).collect();
    /// // There is no empty token between two delimiters.
    /// assert_eq!(colours, [text!("red"), text!("green"), text!("blue")]);
    /// ```
    #[track_caller]
    pub fn strtok_s | _mbstok_s | wcstok_s<'text, 'set> (
        buffer: &'text mut [Unit], delimiters: &'set (impl Text<Unit> + ?Sized),
    ) -> Tokens<'text, 'set, Unit> {
        Tokens::new::<Chars>(buffer, delimiters.source())
    }
}

/// The tokens of a buffer, from `_tcstok` or `_tcstok_s`. None is empty.
///
/// As in C, each step overwrites the delimiter after its token with NULs, and the multibyte
/// routines clear a lead byte that ends the text. Tokens borrow the buffer, not the iterator, so
/// they can be kept. The code page is the one that was active at the start.
///
/// ```
/// use tchar::*;
///
/// let mut line = text_buf!("set path=a;;b");
/// let mut tokens = _tcstok(&mut line, text!(";"));
/// let command = tokens.next_with(text!(" ")).unwrap();
/// assert_eq!(tokens.rest(), text!("path=a;;b"));
/// let name = tokens.next_with(text!("=")).unwrap();
/// let values: Vec<&TStr> = tokens.collect();
///
/// assert_eq!(command, text!("set"));
/// assert_eq!(name, text!("path"));
/// assert_eq!(values, [text!("a"), text!("b")]);
/// assert_eq!(line, text_buf!("set\0path\0a\0;b"));
/// ```
#[must_use = "nothing is split until the tokens are asked for"]
pub struct Tokens<'text, 'set, U> {
    /// What is left of the buffer. It holds a terminator, or is empty after the last token.
    rest: &'text mut [U],
    offset: usize,
    delimiters: &'set [U],
    locale: Locale,
    /// [`find`] for the routine's charset. As a type parameter, the charset would give `strtok` and
    /// `_mbstok` different results.
    find: fn(Locale, &[U], &[U]) -> Found,
}

/// Where the next token lies in a text.
struct Found {
    start: usize,
    end: usize,
    /// The units of the delimiter at `end`; 0 if the text ends there.
    delimiter: usize,
}

fn find<C: Charset>(locale: Locale, text: &[C::Unit], delimiters: &[C::Unit]) -> Found {
    let chars = C::of(locale);
    let (start, end) = token_between(chars, without_lone_lead(chars, delimiters), text);
    if kernel::code_at(text, end) != 0 {
        return Found { start, end, delimiter: chars.char_len(&text[end..]) };
    }
    let last_token = without_lone_lead(chars, &text[start..end]);
    Found { start, end: start + last_token.len(), delimiter: 0 }
}

impl<'text, 'set, U: Unit> Tokens<'text, 'set, U> {
    #[inline]
    #[track_caller]
    fn new<C: Charset<Unit = U>>(buffer: &'text mut [U], delimiters: Source<'set, U>) -> Self {
        let len = kernel::length(buffer);
        let size = buffer.len();
        assert!(
            len < size,
            "the buffer of {size} units has no terminator for its last token; \
             check it first with `TStr::from_buffer`"
        );
        let delimiters = delimiters.text();
        let locale = Locale::current();
        Self { rest: buffer, offset: 0, delimiters, locale, find: find::<C> }
    }

    /// The next token by other delimiters, for this step alone.
    pub fn next_with(&mut self, delimiters: &(impl Text<U> + ?Sized)) -> Option<&'text UnitStr<U>> {
        self.next_string(delimiters.source().text())
    }

    /// The next token and its terminator as a buffer, to change in place or to split further.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut table = text_buf!("A=1;B=2");
    /// let mut rows = _tcstok(&mut table, text!(";"));
    /// let mut cells: Vec<&TStr> = Vec::new();
    /// while let Some(row) = rows.next_mut() {
    ///     _tcslwr(row);
    ///     cells.extend(_tcstok(row, text!("=")));
    /// }
    /// assert_eq!(cells, [text!("a"), text!("1"), text!("b"), text!("2")]);
    /// ```
    pub fn next_mut(&mut self) -> Option<&'text mut [U]> {
        self.step(self.delimiters)
    }

    /// The text that no step has reached, which C's context points to.
    pub fn rest(&self) -> &UnitStr<U> {
        UnitStr::from_buffer(self.rest).unwrap_or_default()
    }

    /// As [`rest`](Self::rest), but it lives as long as the tokens do.
    pub fn into_rest(self) -> &'text UnitStr<U> {
        UnitStr::from_buffer(self.rest).unwrap_or_default()
    }

    /// The index in the buffer at which the [`rest`](Self::rest) starts.
    pub const fn offset(&self) -> usize {
        self.offset
    }

    #[inline]
    fn next_string(&mut self, delimiters: &[U]) -> Option<&'text UnitStr<U>> {
        // SAFETY: a token lies before the first NUL of the text, and `step` has terminated it.
        self.step(delimiters).map(|token| unsafe { UnitStr::from_terminated(token) })
    }

    /// Terminates the next token, and splits it off the rest together with that terminator.
    #[inline]
    fn step(&mut self, delimiters: &[U]) -> Option<&'text mut [U]> {
        if self.rest.is_empty() {
            return None;
        }
        let Found { start, end, delimiter } = (self.find)(self.locale, self.rest, delimiters);
        let (taken, rest) = mem::take(&mut self.rest).split_at_mut(end + delimiter.max(1));
        match &mut taken[end..] {
            // The usual delimiter has one unit, which is not worth a call of `memset`.
            [unit] => *unit = U::NUL,
            units => units.fill(U::NUL),
        }
        if delimiter > 0 {
            self.rest = rest;
        }
        self.offset += end + delimiter;
        (start < end).then(|| &mut taken[start..=end])
    }
}

impl<'text, U: Unit> Iterator for Tokens<'text, '_, U> {
    type Item = &'text UnitStr<U>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_string(self.delimiters)
    }
}

impl<U: Unit> core::iter::FusedIterator for Tokens<'_, '_, U> {}

impl<U: Unit> fmt::Debug for Tokens<'_, '_, U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tokens").field("rest", &self.rest()).finish_non_exhaustive()
    }
}
