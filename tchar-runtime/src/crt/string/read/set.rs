//! Runs of characters that are, or are not, in a set: for spans, trimming and tokenising.
//!
//! There are three ways to find the end of a run, and each is linear in the text:
//!
//! - A few members of one unit each, such as `" \t"`, go to the vector kernels.
//! - Any other set becomes a [`CharacterSet`], which is asked about each character in turn.
//! - With more than [`FEW`] members a question could take as long as the set is, so the members are
//!   marked in a table first.

use super::{find_char, first_char};
use crate::encoding::{CharValue, Charset};
use crate::kernel;
use crate::text::Source;

/// The units at the start of `text` whose characters are among `members`, which hold no NUL.
#[inline]
pub(crate) fn span_of<C: Charset>(chars: C, members: &[C::Unit], text: &[C::Unit]) -> usize {
    if suits_vectors(chars, members) {
        kernel::span(text, members)
    } else {
        run(chars, members, text, true)
    }
}

/// The units of `text` before the first of `members`, which hold no NUL, or before its end.
#[inline]
pub(crate) fn span_before<C: Charset>(chars: C, members: &[C::Unit], text: &[C::Unit]) -> usize {
    if suits_vectors(chars, members)
        && let end = kernel::span_excluding(text, members)
        && chars.char_start(text, end) == end
    {
        return end;
    }
    run(chars, members, text, false)
}

/// Where the first token starts and ends: the [`span_of`] `delimiters`, then the [`span_before`] them.
#[inline]
pub(crate) fn token_between<C: Charset>(
    chars: C,
    delimiters: &[C::Unit],
    text: &[C::Unit],
) -> (usize, usize) {
    if suits_vectors(chars, delimiters)
        && let (start, end) = kernel::token(text, delimiters)
        && chars.char_start(text, end) == end
    {
        return (start, end);
    }
    let delimiters = CharacterSet::new(chars, delimiters);
    let start = delimiters.run(text, true);
    (start, start + delimiters.run(&text[start..], false))
}

/// Whether the members are few, and each is a character of one unit. A kernel can still mistake a
/// trail byte for such a member, so a caller checks that a hit starts a character.
#[inline]
fn suits_vectors<C: Charset>(chars: C, members: &[C::Unit]) -> bool {
    members.len() <= 32 && (!chars.is_multibyte() || members.iter().all(|&unit| unit.into() < 0x80))
}

#[inline(never)]
fn run<C: Charset>(chars: C, members: &[C::Unit], text: &[C::Unit], of_members: bool) -> usize {
    CharacterSet::new(chars, members).run(text, of_members)
}

/// The characters of a string, prepared once for many questions.
#[derive(Clone, Copy)]
pub(crate) struct CharacterSet<'a, C: Charset> {
    chars: C,
    members: &'a [C::Unit],
    /// The members whose code is below 256.
    low: Bits<4>,
    /// The last byte of each other member's code. That rules out most characters without a search.
    high: Bits<4>,
}

/// Up to this many units, searching the members is quicker than making a table of them.
const FEW: usize = 128;

/// The least text, in units, that is worth filling a table for.
const SHORTEST_BLOCK: usize = 1024;

impl<'a, C: Charset> CharacterSet<'a, C> {
    /// The characters of `members`, which holds no NUL.
    #[inline]
    pub(crate) fn new(chars: C, members: &'a [C::Unit]) -> Self {
        let mut low = Bits::EMPTY;
        let mut high = Bits::EMPTY;
        for code in codes(chars, members) {
            if code < 256 { low.insert(code) } else { high.insert(code) }
        }
        Self { chars, members, low, high }
    }

    /// Whether the character with this code, as `first_char` gives it, is a member.
    #[inline]
    pub(crate) fn contains(&self, code: u32) -> bool {
        if code < 256 {
            self.low.contains(code)
        } else {
            let members = Source::measured(self.members);
            self.high.contains(code)
                && find_char(self.chars, members, CharValue::Code(code)).is_some()
        }
    }

    /// The units at the start of `text` that are all members, or with `of_members` false all others.
    fn run(&self, text: &[C::Unit], of_members: bool) -> usize {
        if self.members.len() > FEW {
            return self.run_by_table(text, of_members);
        }
        run_while(self.chars, text, |code| self.contains(code) == of_members)
    }

    /// [`run`](Self::run) for a large set, without allocating. A table on the stack has room for one
    /// plane of 65,536 codes, so the text is taken in blocks, and each block is checked once for each
    /// plane that occurs in it. A block is no shorter than the set, which pays for refilling the table.
    #[cold]
    fn run_by_table(&self, text: &[C::Unit], of_members: bool) -> usize {
        let mut start = 0;
        loop {
            let mut len = 0;
            let mut planes = 0_u32;
            while len < self.members.len().max(SHORTEST_BLOCK)
                && let (code @ 1.., width) =
                    first_char(self.chars, Source::unmeasured(&text[start + len..]))
            {
                planes |= 1 << plane_and_place(code).0;
                len += width;
            }
            let mut block = &text[start..start + len];
            for plane in (0..u32::BITS).filter(|plane| planes >> plane & 1 != 0) {
                block = &block[..self.run_in_plane(block, plane, of_members)];
            }
            start += block.len();
            if block.len() < len || len == 0 {
                return start;
            }
        }
    }

    /// As [`run`](Self::run), but no character outside `plane` ends it.
    fn run_in_plane(&self, text: &[C::Unit], plane: u32, of_members: bool) -> usize {
        let mut table = Bits::<1024>::EMPTY;
        let members = codes(self.chars, self.members).map(plane_and_place);
        members.filter(|member| member.0 == plane).for_each(|(_, place)| table.insert(place));
        run_while(self.chars, text, |code| {
            let (its_plane, place) = plane_and_place(code);
            its_plane != plane || table.contains(place) == of_members
        })
    }
}

/// Splits a code into a plane below 18 and a place of 16 bits; no two characters share both. Only
/// UTF-8 has codes above 16 bits. Three bytes go into plane 1, and four into the plane after their
/// Unicode one, each at the low bits of its scalar value.
fn plane_and_place(code: u32) -> (u32, u32) {
    let low = code >> 4 & 0xf000 | code >> 2 & 0xfc0 | code & 0x3f;
    match code {
        ..=0xffff => (0, code),
        0x1_0000..=0xff_ffff => (1, low),
        _ => (1 + (code >> 22 & 0x1c | code >> 20 & 3), low),
    }
}

/// The code of each character of `text`, which holds no NUL.
fn codes<C: Charset>(chars: C, mut text: &[C::Unit]) -> impl Iterator<Item = u32> {
    core::iter::from_fn(move || {
        let (code, len) = first_char(chars, Source::unmeasured(text));
        text = text.get(len..)?;
        Some(code)
    })
}

/// The units at the start of `text` whose characters' codes all satisfy `goes_on`.
#[inline(always)]
fn run_while<C: Charset>(chars: C, text: &[C::Unit], goes_on: impl Fn(u32) -> bool) -> usize {
    let mut at = 0;
    loop {
        let (code, len) = first_char(chars, Source::unmeasured(&text[at..]));
        if code == 0 || !goes_on(code) {
            return at;
        }
        at += len;
    }
}

/// A set of numbers, each taken modulo `64 * WORDS`.
#[derive(Clone, Copy)]
struct Bits<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    const EMPTY: Self = Self([0; WORDS]);

    #[inline]
    fn insert(&mut self, number: u32) {
        self.0[number as usize / 64 % WORDS] |= 1 << (number % 64);
    }

    #[inline]
    fn contains(&self, number: u32) -> bool {
        self.0[number as usize / 64 % WORDS] >> (number % 64) & 1 != 0
    }
}
