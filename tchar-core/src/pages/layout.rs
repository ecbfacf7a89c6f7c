//! How a page groups bytes into characters. Knowing that takes no conversion table.

/// A set of byte values.
#[derive(Debug, PartialEq, Eq)]
pub struct ByteSet([u64; 4]);

impl ByteSet {
    const fn of(mut ranges: &[(u8, u8)]) -> Self {
        let mut bits = [0; 4];
        while let [(first, last), rest @ ..] = ranges {
            let mut byte = *first as usize;
            while byte <= *last as usize {
                bits[byte / 64] |= 1 << (byte % 64);
                byte += 1;
            }
            ranges = rest;
        }
        Self(bits)
    }

    #[inline]
    pub const fn contains(&self, byte: u8) -> bool {
        self.0[byte as usize / 64] >> (byte % 64) & 1 != 0
    }
}

/// The bytes that start and end the two-byte characters of a page.
#[derive(Debug, PartialEq, Eq)]
pub struct DoubleBytes {
    pub leads: ByteSet,
    /// Few routines ask for these, so they take less room than `leads`, and more time.
    trail_ranges: [(u8, u8); 2],
    /// `leads` as the vector kernels test it. A page with one range gives it twice.
    pub lead_ranges: [(u8, u8); 2],
}

impl DoubleBytes {
    const fn new(lead_ranges: [(u8, u8); 2], trail_ranges: [(u8, u8); 2]) -> Self {
        Self { leads: ByteSet::of(&lead_ranges), trail_ranges, lead_ranges }
    }

    #[inline]
    pub fn is_trail(&self, byte: u8) -> bool {
        self.trail_ranges.iter().any(|&(first, last)| (first..=last).contains(&byte))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    SingleByte,
    DoubleByte(&'static DoubleBytes),
    Utf8,
}

const JAPANESE: DoubleBytes =
    DoubleBytes::new([(0x81, 0x9f), (0xe0, 0xfc)], [(0x40, 0x7e), (0x80, 0xfc)]);
const SIMPLIFIED_CHINESE: DoubleBytes = DoubleBytes::new([(0x81, 0xfe); 2], [(0x40, 0xfe); 2]);
const KOREAN: DoubleBytes = DoubleBytes::new([(0x81, 0xfe); 2], [(0x41, 0xfe); 2]);
const TRADITIONAL_CHINESE: DoubleBytes =
    DoubleBytes::new([(0x81, 0xfe); 2], [(0x40, 0x7e), (0xa1, 0xfe)]);

/// The double-byte pages that only Windows converts: Johab, the Macintosh's and the EUC ones.
#[cfg(windows)]
const fn in_system(page: u16) -> Layout {
    const ANY: [(u8, u8); 2] = [(0x01, 0xfe); 2];
    const JOHAB: [(u8, u8); 2] = [(0x31, 0x7e), (0x81, 0xfe)];
    Layout::DoubleByte(match page {
        1361 => &const { DoubleBytes::new([(0x84, 0xd3), (0xd8, 0xf9)], JOHAB) },
        10001 => &JAPANESE,
        10002 => &const { DoubleBytes::new([(0x81, 0xfc); 2], ANY) },
        10003 | 10008 | 20936 | 20949 | 51949 => {
            &const { DoubleBytes::new([(0xa1, 0xfe); 2], ANY) }
        }
        20932 => &const { DoubleBytes::new([(0x8e, 0x8e), (0xa1, 0xfe)], ANY) },
        _ => return Layout::SingleByte,
    })
}

impl Layout {
    #[inline]
    pub const fn of(page: u16) -> Self {
        match page {
            932 => Self::DoubleByte(&JAPANESE),
            936 => Self::DoubleByte(&SIMPLIFIED_CHINESE),
            949 => Self::DoubleByte(&KOREAN),
            950 => Self::DoubleByte(&TRADITIONAL_CHINESE),
            65001 => Self::Utf8,
            #[cfg(windows)]
            1361.. => in_system(page),
            _ => Self::SingleByte,
        }
    }

    /// The bytes in the first character of `text`. A lead byte takes any byte but NUL with it, as
    /// in C; a byte that starts no valid UTF-8 sequence stands alone, and so does the terminator.
    #[inline]
    pub fn char_len(self, text: &[u8]) -> usize {
        match (self, text) {
            (Self::DoubleByte(page), &[lead, 1..=0xff, ..]) if page.leads.contains(lead) => 2,
            (Self::Utf8, [0xc2..=0xf4, ..]) => utf8_len(text),
            _ => 1,
        }
    }

    /// The start of the UTF-8 character that holds `text[index]`. An `index` at the end is its own start.
    #[inline]
    pub fn utf8_char_start(text: &[u8], index: usize) -> usize {
        if matches!(text.get(index), Some(0x80..=0xbf)) { utf8_start(text, index) } else { index }
    }
}

// These two stay out of line, for their callers are inlined in many places.

#[inline(never)]
fn utf8_start(text: &[u8], index: usize) -> usize {
    let mut starts = index.saturating_sub(3)..index;
    starts.find(|&start| start + utf8_len(&text[start..]) > index).unwrap_or(index)
}

#[inline(never)]
fn utf8_len(text: &[u8]) -> usize {
    match text {
        [0xc2..=0xdf, 0x80..=0xbf, ..] => 2,
        [0xe0, 0xa0..=0xbf, 0x80..=0xbf, ..]
        | [0xed, 0x80..=0x9f, 0x80..=0xbf, ..]
        | [0xe1..=0xec | 0xee..=0xef, 0x80..=0xbf, 0x80..=0xbf, ..] => 3,
        [0xf0, 0x90..=0xbf, 0x80..=0xbf, 0x80..=0xbf, ..]
        | [0xf4, 0x80..=0x8f, 0x80..=0xbf, 0x80..=0xbf, ..]
        | [0xf1..=0xf3, 0x80..=0xbf, 0x80..=0xbf, 0x80..=0xbf, ..] => 4,
        _ => 1,
    }
}
