//! Seeded inputs. None comes from tchar, so a fault there cannot hide itself.

use tchar::runtime::Unit;

use crate::suite::Case;

/// What a buffer holds where nothing was written.
pub const FILLER: u8 = b'~';

/// Letters in both cases, the ends of their ranges, and what trail bytes can look like.
const ASCII: &[u8] = b"aAbBzZ\\|@[_`{19 ./:\t";

/// Characters of each narrow page, lead byte high.
fn narrow_characters(page: u32) -> &'static [u32] {
    match page {
        // Trail bytes \ \ | A a and a lead byte; full-width A a Z z 1 and space; Greek and Cyrillic
        // in both cases; hiragana; the second range of lead bytes; half-width katakana.
        932 => &[
            0x955c, 0x835c, 0x837c, 0x8341, 0x8361, 0x8383, 0x8260, 0x8281, 0x8279, 0x829a, 0x8250,
            0x8140, 0x839f, 0x83bf, 0x8440, 0x8470, 0x82a0, 0xe0e0, 0xb1, 0xdf,
        ],
        // Trail bytes \ | A a and a lead byte; full-width A a Z z 1 and space; Greek; a common
        // ideograph; the euro sign.
        936 => &[
            0x815c, 0x817c, 0x8141, 0x8161, 0x8181, 0xa3c1, 0xa3e1, 0xa3da, 0xa3fa, 0xa3b1, 0xa1a1,
            0xa6a1, 0xa6c1, 0xd6d0, 0x80,
        ],
        // Trail bytes A a Z and a lead byte; full-width A a Z z 1 and space; Greek; a syllable.
        949 => &[
            0x8141, 0x8161, 0x815a, 0x8181, 0xa3c1, 0xa3e1, 0xa3da, 0xa3fa, 0xa3b1, 0xa1a1, 0xa5c1,
            0xa5e1, 0xb0a1,
        ],
        // Trail bytes \ \ | A a and a lead byte; full-width A a Z z 1 and space; Greek.
        950 => &[
            0xb35c, 0xa55c, 0xa47c, 0xa441, 0xa461, 0xa4a4, 0xa2cf, 0xa2e9, 0xa2e8, 0xa343, 0xa2b0,
            0xa140, 0xa344, 0xa35c,
        ],
        65001 => &[0xc389, 0xc3a9, 0xe8a1a8, 0xefbca1, 0xefbd81, 0xf09f9880],
        // In 1252: É é Š š Ÿ ÿ ß µ, the no-break space, the euro sign and ².
        _ => &[0xc9, 0xe9, 0x8a, 0x9a, 0x9f, 0xff, 0xdf, 0xb5, 0xa0, 0x80, 0xb2],
    }
}

/// É é ÿ Ÿ ß, Σ σ, Cyrillic A a, full-width A a 1 and space, 表 ソ, units with a NUL or a backslash
/// as one byte, and three surrogate pairs, of which two are the cases of one letter.
const WIDE_CHARACTERS: &[u32] = &[
    0xc9,
    0xe9,
    0xff,
    0x178,
    0xdf,
    0x3a3,
    0x3c3,
    0x410,
    0x430,
    0xff21,
    0xff41,
    0xff11,
    0x3000,
    0x8868,
    0x30bd,
    0x100,
    0x5c5c,
    0xd83d_de00,
    0xd801_dc00,
    0xd801_dc28,
];

/// `units` and two NULs: some C routines step over the one after a lead byte.
pub fn terminated<U: Unit>(units: &[U]) -> Vec<U> {
    [units, &[U::default(); 2]].concat()
}

/// ASCII text in either width, terminated.
pub fn ascii<U: Unit>(text: &str) -> Vec<U> {
    assert!(text.is_ascii(), "{text:?} is not ASCII");
    text.bytes().chain([0, 0]).map(U::from).collect()
}

/// The units before the first NUL, or all of them.
pub fn content<U: Unit>(text: &[U]) -> &[U] {
    &text[..text.iter().position(|&unit| unit == U::default()).unwrap_or(text.len())]
}

/// `capacity` units: `text` and its terminator as far as they fit, then [`FILLER`].
pub fn buffer<U: Unit>(text: &[U], capacity: usize) -> Vec<U> {
    let mut buffer = [content(text), &[U::default()]].concat();
    buffer.resize(capacity, FILLER.into());
    buffer
}

/// `capacity` units of [`FILLER`].
pub fn blank<U: Unit>(capacity: usize) -> Vec<U> {
    vec![FILLER.into(); capacity]
}

/// 0, 1, and every number within two of a boundary, in order.
pub fn around(boundaries: &[usize]) -> Vec<usize> {
    let near = boundaries.iter().flat_map(|&at| at.saturating_sub(2)..=at.saturating_add(2));
    let mut numbers: Vec<usize> = near.chain([0, 1]).collect();
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

/// The units of a character, from its code: the first is the highest.
fn units_of<U: Unit + TryFrom<u32>>(code: u32) -> impl Iterator<Item = U> {
    let bits = 8 * size_of::<U>();
    let units = (0..32 / bits).rev().map(move |place| (code >> (place * bits)) & ((1 << bits) - 1));
    units.skip_while(|&unit| unit == 0).filter_map(|unit| U::try_from(unit).ok())
}

/// Every text is [`terminated`].
impl<U: Unit + TryFrom<u32>> Case<'_, U> {
    /// The characters that texts are made of, ASCII aside, each as its units.
    pub fn alphabet(&self) -> Vec<Vec<U>> {
        self.codes().iter().map(|&code| units_of(code).collect()).collect()
    }

    /// Valid text of this many characters, half of them ASCII.
    pub fn text_of(&mut self, characters: usize) -> Vec<U> {
        let codes = self.codes();
        let mut text = Vec::new();
        for _ in 0..characters {
            text.extend(units_of::<U>(match self.rng.bool() {
                true => ASCII[self.rng.usize(..ASCII.len())].into(),
                false => codes[self.rng.usize(..codes.len())],
            }));
        }
        terminated(&text)
    }

    /// Valid texts: the empty one, then mostly short ones. Every sixteenth spans several vectors.
    pub fn valid_texts(&mut self, count: usize) -> Vec<Vec<U>> {
        (0..count)
            .map(|index| {
                let characters = match index {
                    0 => 0,
                    _ if index % 16 == 15 => self.rng.usize(15..80),
                    _ => self.rng.usize(1..8),
                };
                self.text_of(characters)
            })
            .collect()
    }

    /// As [`valid_texts`](Self::valid_texts), but every fourth is broken: by turns it has half a
    /// character (a lead byte, a surrogate) before its terminator, or anywhere.
    pub fn texts(&mut self, count: usize) -> Vec<Vec<U>> {
        let halves: Vec<Vec<U>> =
            self.alphabet().into_iter().filter(|units| units.len() > 1).collect();
        let mut texts = self.valid_texts(count);
        for (index, text) in texts.iter_mut().skip(2).step_by(4).enumerate() {
            let Some(units) = self.rng.choice(&halves) else { break };
            let end = content(text).len();
            match index % 2 {
                0 => text.insert(end, units[0]),
                _ => text.insert(self.rng.usize(..=end), units[self.rng.usize(..2)]),
            }
        }
        texts
    }

    /// Second arguments for `text`: itself, nothing, its ASCII letters (and trail bytes that look
    /// like them) in the other case, a start, an end and a middle cut at any unit, a longer text,
    /// one that differs from some unit on, and an unrelated one.
    pub fn relatives(&mut self, text: &[U]) -> Vec<Vec<U>> {
        let text = content(text);
        let start = self.rng.usize(..=text.len());
        let end = self.rng.usize(start..=text.len());
        let other = self.text_of(2);
        let other = content(&other);
        let swap_case = |&unit: &U| match u8::try_from(Into::<u32>::into(unit)) {
            Ok(byte) if byte.is_ascii_alphabetic() => U::from(byte ^ 0x20),
            _ => unit,
        };
        let swapped: Vec<U> = text.iter().map(swap_case).collect();
        let longer = [text, other].concat();
        let forked = [&text[..start], other].concat();
        [
            text,
            &[],
            &swapped,
            &text[..end],
            &text[start..],
            &text[start..end],
            &longer,
            &forked,
            other,
        ]
        .map(terminated)
        .into()
    }

    /// Character arguments for `text`: NUL, `\`, `|`, three of its units, and, for a `_mbs` routine,
    /// its first and last character of two bytes and one more from the alphabet.
    pub fn characters(&mut self, text: &[U]) -> Vec<u32> {
        let text = content(text);
        let mut characters = vec![0, b'\\'.into(), b'|'.into()];
        characters.extend(
            (0..3).filter_map(|_| self.rng.choice(text)).map(|&unit| Into::<u32>::into(unit)),
        );
        if self.name.starts_with("_mbs") {
            let codes = self.codes();
            let pairs = text
                .windows(2)
                .map(|pair| pair.iter().fold(0, |code, &unit| code << 8 | Into::<u32>::into(unit)));
            let mut present = pairs.filter(|code| codes.contains(code));
            characters.extend(
                [present.next(), present.next_back(), self.rng.choice(codes).copied()]
                    .into_iter()
                    .flatten(),
            );
        }
        characters.sort_unstable();
        characters.dedup();
        characters
    }

    fn codes(&self) -> &'static [u32] {
        if size_of::<U>() == 2 { WIDE_CHARACTERS } else { narrow_characters(self.setting.page) }
    }
}
