//! A set of characters, for spans, trimming and tokenising.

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
    suits_vectors(chars, members)
        .then(|| kernel::span_excluding(text, members))
        .filter(|&end| chars.char_start(text, end) == end)
        .unwrap_or_else(|| run(chars, members, text, false))
}

/// Where the [`span_of`] `delimiters` ends, and where the [`span_before`] the next one does.
#[inline]
pub(crate) fn token_between<C: Charset>(
    chars: C,
    delimiters: &[C::Unit],
    text: &[C::Unit],
) -> (usize, usize) {
    suits_vectors(chars, delimiters)
        .then(|| kernel::token(text, delimiters))
        .filter(|&(_, end)| chars.char_start(text, end) == end)
        .unwrap_or_else(|| {
            let delimiters = CharacterSet::new(chars, delimiters);
            let start = delimiters.run(text, true);
            (start, start + delimiters.run(&text[start..], false))
        })
}

/// Whether the members are few, and each is one unit that starts no longer character. Such a unit
/// can still be found in a trail byte.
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
    /// The last bytes of the other members' codes.
    high: Bits<4>,
}

/// Up to this many units, searching the members is quicker than making a table of them.
const FEW: usize = 128;

/// The units of text that are worth clearing a table for.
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
            self.high.contains(code) && self.search(code)
        }
    }

    /// The units at the start of `text` that are members.
    #[inline]
    pub(crate) fn span(&self, text: &[C::Unit]) -> usize {
        span_of(self.chars, self.members, text)
    }

    /// The units of `text` before the first member, or before its end.
    #[inline]
    pub(crate) fn span_excluding(&self, text: &[C::Unit]) -> usize {
        span_before(self.chars, self.members, text)
    }

    fn run(&self, text: &[C::Unit], of_members: bool) -> usize {
        if self.members.len() > FEW {
            return self.run_by_table(text, of_members);
        }
        run_while(self.chars, text, |code| self.contains(code) == of_members)
    }

    /// A table holds one plane of codes at a time. The text is taken in blocks no shorter than the
    /// members, so filling the table again for each plane of each block keeps the time linear.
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

    fn search(&self, code: u32) -> bool {
        find_char(self.chars, Source::measured(self.members), CharValue::Code(code)).is_some()
    }
}

/// Tells all codes apart by a number below 18 and one of 16 bits. Only UTF-8 has longer codes, and
/// those give their scalar value's bits.
fn plane_and_place(code: u32) -> (u32, u32) {
    let low = code >> 4 & 0xf000 | code >> 2 & 0xfc0 | code & 0x3f;
    match code {
        ..=0xffff => (0, code),
        0x1_0000..=0xff_ffff => (1, low),
        _ => (1 + (code >> 22 & 0x1c | code >> 20 & 3), low),
    }
}

fn codes<C: Charset>(chars: C, mut text: &[C::Unit]) -> impl Iterator<Item = u32> {
    core::iter::from_fn(move || {
        let (code, len) = first_char(chars, Source::unmeasured(text));
        text = text.get(len..)?;
        Some(code)
    })
}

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
