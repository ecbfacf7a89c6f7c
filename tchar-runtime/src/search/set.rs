//! A set of characters, for spans, trimming and tokenising.

use super::{find_char, first_char};
use crate::charset::Charset;
use crate::text::{CharValue, Source};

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

impl<'a, C: Charset> CharacterSet<'a, C> {
    /// The characters of `members`, which holds no NUL.
    #[inline]
    pub(crate) fn new(chars: C, members: &'a [C::Unit]) -> Self {
        let (mut low, mut high) = (Bits::EMPTY, Bits::EMPTY);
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
        self.run(text, true)
    }

    /// The units of `text` before the first member, or before its end.
    #[inline]
    pub(crate) fn span_excluding(&self, text: &[C::Unit]) -> usize {
        self.run(text, false)
    }

    fn run(&self, text: &[C::Unit], of_members: bool) -> usize {
        if self.members.len() > FEW {
            return self.run_by_table(text, of_members);
        }
        run_while(self.chars, text, |code| self.contains(code) == of_members)
    }

    /// Tables hold every character but those of four UTF-8 bytes, which are still searched for.
    #[cold]
    fn run_by_table(&self, text: &[C::Unit], of_members: bool) -> usize {
        let (mut short, mut long) = (Bits::<1024>::EMPTY, Bits::<1024>::EMPTY);
        // The bits of a three-byte sequence, which tell all of those apart.
        let squeeze = |code: u32| code >> 4 & 0xf000 | code >> 2 & 0xfc0 | code & 0x3f;
        for code in codes(self.chars, self.members) {
            match code {
                ..=0xffff => short.insert(code),
                0x1_0000..=0xff_ffff => long.insert(squeeze(code)),
                _ => {}
            }
        }
        run_while(self.chars, text, |code| {
            of_members
                == match code {
                    ..=0xffff => short.contains(code),
                    0x1_0000..=0xff_ffff => long.contains(squeeze(code)),
                    _ => self.contains(code),
                }
        })
    }

    fn search(&self, code: u32) -> bool {
        find_char(self.chars, Source::measured(self.members), CharValue::Code(code)).is_some()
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
