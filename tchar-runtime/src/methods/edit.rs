//! Changing a string.

use alloc::vec::Vec;
use core::ops::{Bound, RangeBounds};

use super::piece::{CharOrText, Piece};
use super::search::find_each;
use crate::crt::string;
use crate::encoding::{Case, CharValue, Charset, Locale, TextError, Unit, whole_char_len};
use crate::text::{Character, Text, UnitString};

/// The methods of `CString` that change it. As there, indices and counts are in units, and those
/// that reach too far are clamped.
///
/// A string cannot hold a NUL, nor a narrow one a `char` that the active code page lacks.
/// [`append_char`](Self::append_char) returns that as an error. The other methods and `+=` panic,
/// and leave the string as it was.
///
/// ```
/// use tchar::*;
///
/// let mut name = TString::from(text!("a-b-c"));
/// assert_eq!(name.replace('-', text!("::")), 2);
/// assert_eq!(name.insert(0, '<'), 8);
/// assert_eq!(name.delete(5, 99), 5);
/// assert_eq!(*name.make_upper(), text!("<A::B"));
/// ```
impl<U: Unit> UnitString<U> {
    /// `character`, `count` times over.
    #[track_caller]
    pub fn repeat(character: impl Character, count: usize) -> Self {
        Self::from_buffer_vec(Piece::of(character).to_insert().repeat(count))
    }

    /// The `parts`, with `separator` between each two. A part is a string or a buffer, or a
    /// reference to one. Empty parts count too, and no parts give the empty string.
    ///
    /// # Panics
    ///
    /// If `separator` is a NUL, or a `char` that the active code page lacks.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let names = [text!("a"), text!(""), text!("b")];
    /// assert_eq!(TString::join(&names, text!(", ")), "a, , b");
    /// assert_eq!(TString::join(text!("usr/lib").split('/'), '\\'), "usr\\lib");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn join(parts: impl IntoIterator<Item: Text<U>>, separator: impl CharOrText<U>) -> Self {
        let separator = separator.piece();
        let separator = separator.to_insert();
        let mut joined = Self::new();
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                joined.append(separator);
            }
            joined.append(&part);
        }
        joined
    }

    /// Makes the string empty, and keeps its memory.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = TString::from(text!("text"));
    /// line.clear();
    /// assert!(line.is_empty());
    /// ```
    #[doc(alias = "Empty in CString")]
    pub fn clear(&mut self) {
        self.truncate(0);
    }

    /// Keeps at most `len` units, even if that halves a character.
    #[doc(alias = "Truncate in CString")]
    pub fn truncate(&mut self, len: usize) {
        self.delete(len, usize::MAX);
    }

    /// Keeps as many whole characters as fit in `len` units.
    pub fn truncate_whole(&mut self, len: usize) {
        let len = self.boundaries().floor(len);
        self.truncate(len);
    }

    /// Makes the string `len` units long: [`truncate`](Self::truncate)s it, or adds `character` as
    /// often as it takes.
    ///
    /// A string holds no NUL, so C++'s `s.resize(n)` that makes room for a routine to write in is
    /// [`get_buffer_set_length(n)`](Self::get_buffer_set_length).
    ///
    /// # Panics
    ///
    /// Only if the string has to grow: if `character` is NUL, if the active code page lacks it, or
    /// if it has several units and no whole number of it fills the room.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut label = TString::from(text!("Name"));
    /// label.resize(7, '.');
    /// assert_eq!(label, "Name...");
    /// label.resize(2, 0);
    /// assert_eq!(label, "Na");
    /// ```
    #[track_caller]
    pub fn resize(&mut self, len: usize, character: impl Character) {
        if len <= self.len() {
            return self.truncate(len);
        }
        assert!(
            character.char_value().number() != 0,
            "a `TString` cannot be filled with NULs; for a buffer, call `get_buffer_set_length`"
        );
        let room = len - self.len();
        let piece = Piece::of(character);
        let fill = piece.to_insert();
        let width = fill.len();
        assert!(room.is_multiple_of(width), "a character of {width} units cannot fill {room}");
        self.append(&fill.repeat(room / width));
    }

    /// Removes the last character, with all its units, and returns it. One that is malformed is
    /// removed too, and returned as U+FFFD.
    #[doc(alias = "pop_back")]
    pub fn pop(&mut self) -> Option<char> {
        let last_unit = self.len().checked_sub(1)?;
        let start = self.boundaries().floor(last_unit);
        let last = self[start..].chars_lossy().next();
        self.truncate(start);
        last
    }

    /// Makes the string a copy of `text`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("old"));
    /// name.set_string(&text_buf!("new", MAX_PATH));
    /// assert_eq!(name, "new");
    /// ```
    #[doc(alias = "SetString in CString")]
    pub fn set_string(&mut self, text: &(impl Text<U> + ?Sized)) {
        self.splice(0..self.len(), text.source().units());
    }

    /// Adds `text` at the end.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("log"));
    /// name.append(text!(".txt"));
    /// assert_eq!(name, "log.txt");
    /// ```
    #[doc(alias = "Append in CString")]
    pub fn append(&mut self, text: &(impl Text<U> + ?Sized)) {
        self.splice(self.len()..self.len(), text.source().units());
    }

    /// Rust's name for [`append`](Self::append).
    pub fn push_str(&mut self, text: &(impl Text<U> + ?Sized)) {
        self.append(text);
    }

    /// Adds `character` at the end, as `+=` does.
    ///
    /// # Panics
    ///
    /// Where [`append_char`](Self::append_char) returns an error.
    #[doc(alias = "push_back")]
    #[track_caller]
    pub fn push(&mut self, character: impl Character) {
        self.append(Piece::of(character).to_insert());
    }

    /// Adds `character` at the end.
    ///
    /// # Errors
    ///
    /// If it is NUL, or the active code page lacks it.
    #[doc(alias = "AppendChar in CString")]
    pub fn append_char(&mut self, character: impl Character) -> Result<(), TextError> {
        self.append(Piece::of(character).units()?);
        Ok(())
    }

    /// Puts `character` at `index`. A `TCHAR` takes the place of one unit, as in C++; a `char` or
    /// a multibyte code takes the place of the whole character that `index` is in.
    ///
    /// # Panics
    ///
    /// If `index` is not less than the length. To end the string there, use
    /// [`truncate`](Self::truncate).
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut path = TString::from(text!("C:/logs"));
    /// path.set_at(0, 'D');
    /// assert_eq!(path, "D:/logs");
    /// ```
    #[doc(alias = "SetAt in CString")]
    #[track_caller]
    pub fn set_at(&mut self, index: usize, character: impl Character) {
        let len = self.len();
        assert!(index < len, "index {index} is outside a string of {len} units");
        let piece = Piece::of(character);
        let place = match (character.char_value(), piece.to_insert()) {
            (CharValue::Code(_), [_]) => index..index + 1,
            _ => {
                let start = self.boundaries().floor(index);
                start..start + whole_char_len(U::Chars::active(), &self.as_slice()[start..])
            }
        };
        self.splice(place, piece.to_insert());
    }

    /// Puts `new` before `index`, or at the end if that is past it. Returns the new length.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("log.txt"));
    /// assert_eq!(name.insert(3, text!("_1")), 9);
    /// assert_eq!(name.insert(99, '~'), 10);
    /// assert_eq!(name, "log_1.txt~");
    /// ```
    #[doc(alias = "Insert in CString")]
    #[track_caller]
    pub fn insert(&mut self, index: usize, new: impl CharOrText<U>) -> usize {
        self.splice(self.clamped(index, 0), new.piece().to_insert());
        self.len()
    }

    /// Removes at most `count` units from `index` on. Returns the new length.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("log_1.txt"));
    /// assert_eq!(name.delete(3, 2), 7);
    /// assert_eq!(name, "log.txt");
    /// ```
    #[doc(alias("Delete in CString", "erase"))]
    pub fn delete(&mut self, index: usize, count: usize) -> usize {
        self.splice(self.clamped(index, count), &[]);
        self.len()
    }

    /// Puts `new` in the place of the units in `range`. C++'s `s.replace(pos, n, new)` is
    /// `s.replace_range(pos..pos + n, new)`.
    ///
    /// As in C++, and unlike a `String`'s, the range may end past the text, and cuts where it is
    /// told to, also inside a character.
    ///
    /// # Panics
    ///
    /// If the range starts past the text or after its own end, or where `+=` does.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("log_1.txt"));
    /// name.replace_range(3..5, text!("-old"));
    /// name.replace_range(8..99, 'c');
    /// assert_eq!(name, "log-old.c");
    /// ```
    #[doc(alias("replace", "replace in basic_string"))]
    #[track_caller]
    pub fn replace_range(&mut self, range: impl RangeBounds<usize>, new: impl CharOrText<U>) {
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => usize::MAX,
        };
        let len = self.len();
        assert!(start <= len, "index {start} is outside a string of {len} units");
        assert!(start <= end, "the range starts at {start} but ends at {end}");
        self.splice(start..end.min(len), new.piece().to_insert());
    }

    /// Puts `new` in the place of each `old`, from left to right, and returns how many there were.
    /// An empty `old` is found nowhere.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut line = TString::from(text!("a, b, c"));
    /// assert_eq!(line.replace(text!(", "), ';'), 2);
    /// assert_eq!(line, "a;b;c");
    /// ```
    #[doc(alias = "Replace in CString")]
    #[track_caller]
    pub fn replace(&mut self, old: impl CharOrText<U>, new: impl CharOrText<U>) -> usize {
        let old = old.piece();
        let new = new.piece();
        let old = old.members();
        let new = new.to_insert();
        let mut replaced = Vec::new();
        let mut copied = 0;
        let mut count = 0;
        for found in find_each(self.as_slice(), old) {
            // Memory is taken only at the first match, since most calls have none.
            replaced.reserve(if count == 0 { self.len() + 1 } else { 0 });
            replaced.extend_from_slice(&self[copied..found]);
            replaced.extend_from_slice(new);
            copied = found + old.len();
            count += 1;
        }
        if count > 0 {
            replaced.extend_from_slice(self[copied..].as_slice());
            *self = Self::from_buffer_vec(replaced);
        }
        count
    }

    /// Removes each `character`, and returns how many there were.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut number = TString::from(text!("1,000,000"));
    /// assert_eq!(number.remove(','), 2);
    /// assert_eq!(number, "1000000");
    /// ```
    #[doc(alias = "Remove in CString")]
    pub fn remove(&mut self, character: impl Character) -> usize {
        Piece::of(character).units().map_or(0, |units| self.replace(units, U::EMPTY))
    }

    /// Makes letters upper case, as `_tcsupr` does. Returns the string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("Log.txt"));
    /// assert_eq!(*name.make_upper(), "LOG.TXT");
    /// ```
    #[doc(alias = "MakeUpper in CString")]
    pub fn make_upper(&mut self) -> &mut Self {
        string::change_case::<U::Chars>(Locale::current(), &mut self.lock_buffer(), Case::Upper);
        self
    }

    /// Makes letters lower case, as `_tcslwr` does. Returns the string.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut name = TString::from(text!("Log.TXT"));
    /// assert_eq!(*name.make_lower(), "log.txt");
    /// ```
    #[doc(alias = "MakeLower in CString")]
    pub fn make_lower(&mut self) -> &mut Self {
        string::change_case::<U::Chars>(Locale::current(), &mut self.lock_buffer(), Case::Lower);
        self
    }

    /// Reverses the characters and keeps each whole, as `_tcsrev` does. Returns the string.
    #[doc(alias = "MakeReverse in CString")]
    pub fn make_reverse(&mut self) -> &mut Self {
        string::reverse(U::Chars::active(), &mut self.lock_buffer());
        self
    }

    /// Makes the string the value of an environment variable. Returns whether there is one; if
    /// not, the string is emptied.
    ///
    /// # Errors
    ///
    /// If the name is malformed, or the active code page cannot hold the value.
    #[doc(alias = "GetEnvironmentVariable in CString")]
    #[cfg(feature = "std")]
    pub fn get_environment_variable(
        &mut self,
        name: &(impl Text<U> + ?Sized),
    ) -> Result<bool, TextError> {
        let value = crate::crt::stdlib::variable(name.source().text())?;
        let exists = value.is_some();
        *self = value.unwrap_or_default();
        Ok(exists)
    }
}
