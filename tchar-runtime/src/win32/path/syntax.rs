//! Where the parts of a path are.
//!
//! Every search steps by characters, so that the second byte of `表` in page 932 is not taken for a
//! backslash. All the punctuation of a path is ASCII, so a search needs only one byte of each
//! character, in either width: its *mark*. That is its first unit, or `0xff` if that is larger.

use core::ops::Range;

use crate::encoding::letters::{characters, first_byte};
use crate::encoding::{Charset, LONGEST_CHARACTER};
use crate::text::{Boundaries, Source, Text};

/// The text of a path, or of a part of one, and how to step through it.
#[derive(Clone, Copy)]
pub(super) struct Path<'a, C: Charset> {
    pub(super) chars: C,
    /// Without a terminator, unless the path came from [`unmeasured`](Self::unmeasured).
    pub(super) units: &'a [C::Unit],
    /// Whether this is, or is part of, a path that starts with `/` off Windows. Each `/` in it
    /// reads as a backslash, so the routines look for only that one separator.
    pub(super) is_native: bool,
}

impl<'a, C: Charset> Path<'a, C> {
    pub(super) fn new(chars: C, text: &'a (impl Text<C::Unit> + ?Sized)) -> Self {
        Self { units: text.source().text(), ..Self::unmeasured(chars, text) }
    }

    /// As [`new`](Self::new), but the end is not looked for, so that a loop of calls along a buffer
    /// stays linear. The caller may use [`marks`](Self::marks), which stops at a terminator, but not
    /// [`len`](Self::len).
    pub(super) fn unmeasured(chars: C, text: &'a (impl Text<C::Unit> + ?Sized)) -> Self {
        let units = text.source().units();
        Self { chars, units, is_native: !cfg!(windows) && first_byte(units) == b'/' }
    }

    /// What joins the names of this path.
    pub(super) fn separator(self) -> [C::Unit; 1] {
        [if self.is_native { b'/' } else { b'\\' }.into()]
    }

    pub(super) fn len(self) -> usize {
        self.units.len()
    }

    pub(super) fn before(self, end: usize) -> Self {
        Self { units: &self.units[..end], ..self }
    }

    pub(super) fn after(self, start: usize) -> Self {
        Self { units: &self.units[start..], ..self }
    }

    /// The mark of the character that starts at `index`; NUL at the end.
    pub(super) fn at(self, index: usize) -> u8 {
        self.mark(&self.units[index..])
    }

    /// The index and mark of each character from `start` on.
    pub(super) fn marks(self, start: usize) -> impl Iterator<Item = (usize, u8)> {
        characters(self.chars, &self.units[start..])
            .map(move |(index, character)| (start + index, self.mark(character)))
            .take_while(|&(_, mark)| mark != 0)
    }

    /// The mark of a character.
    fn mark(self, character: &[C::Unit]) -> u8 {
        match first_byte(character) {
            b'/' if self.is_native => b'\\',
            byte => byte,
        }
    }

    /// Each place where `mark` stands, from `start` on.
    pub(super) fn places(self, mark: u8, start: usize) -> impl Iterator<Item = usize> {
        self.marks(start).filter(move |&(_, found)| found == mark).map(|(index, _)| index)
    }

    /// What stands between the `separator`s, empty parts too.
    pub(super) fn split(self, separator: u8) -> impl Iterator<Item = Range<usize>> {
        let ends = self.places(separator, 0).chain([self.len()]);
        ends.scan(0, |next, end| Some(core::mem::replace(next, end + 1)..end))
    }

    /// Where the last character starts; 0 if there is none.
    pub(super) fn last(self) -> usize {
        self.chars.char_start(self.units, self.len().saturating_sub(1))
    }

    pub(super) fn ends_with(self, mark: u8) -> bool {
        self.at(self.last()) == mark
    }

    /// Whether a name that follows needs a backslash before it.
    pub(super) fn lacks_backslash(self) -> bool {
        self.len() > 0 && !self.ends_with(b'\\')
    }

    /// Where the last name starts.
    pub(super) fn file_name(self) -> usize {
        let is_slash = |mark| matches!(mark, b'\\' | b'/');
        let name = self.search_back(|stretch| {
            let mut name = 0;
            let mut previous = 0;
            for (index, mark) in self.before(stretch.end).marks(stretch.start) {
                let follows_drive = previous == b':' && !self.is_native;
                if (follows_drive || is_slash(previous)) && !is_slash(mark) {
                    name = index;
                }
                previous = mark;
            }
            (name > 0).then_some(name)
        });
        name.unwrap_or(0)
    }

    /// The extension's dot, or the end.
    pub(super) fn extension(self) -> usize {
        let last = self.search_back(|stretch| {
            let mut last = None;
            for (index, mark) in self.before(stretch.end).marks(stretch.start) {
                if matches!(mark, b'.' | b'\\' | b' ') {
                    last = Some(index);
                }
            }
            last
        });
        last.filter(|&index| self.at(index) == b'.').unwrap_or(self.len())
    }

    /// [`Boundaries::search_back`] from the end, with stretches that share a character.
    #[inline]
    fn search_back(self, last_in: impl FnMut(Range<usize>) -> Option<usize>) -> Option<usize> {
        let mut text = Boundaries::new(self.chars, Source::measured(self.units));
        text.search_back(self.len(), 16, LONGEST_CHARACTER, last_in)
    }
}
