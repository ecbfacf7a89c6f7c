//! Every back end against a conversion of one character at a time.

use std::vec::Vec;

use fastrand::Rng;

use super::*;
use crate::kernel::Width;
use crate::kernel::testing::{Guarded, on_each_backend};

on_each_backend!(
    decodes_utf8,
    encodes_utf8,
    utf8_takes_every_character_both_ways,
    utf8_stops_where_std_does_for_every_first_two_bytes,
    converts_a_single_byte_page,
    converts_a_double_byte_page
);

const FILLER: u8 = b'~';

/// A made-up page: 0x80 to 0x9F lead pairs, and 0xA0 to 0xEF stand alone.
#[derive(Clone, Copy)]
struct Page;

impl Tables for Page {
    fn decode_single(&self, byte: u8) -> Option<u16> {
        match byte {
            ..0x80 => Some(byte.into()),
            0xa0..0xf0 => Some(0x400 + u16::from(byte)),
            _ => None,
        }
    }
    fn decode_pair(&self, lead: u8, trail: u8) -> Option<u16> {
        matches!((lead, trail), (0x80..0xa0, 0x40..)).then(|| u16::from_be_bytes([lead, trail]))
    }
    fn encode(&self, unit: u16) -> Option<u16> {
        match unit {
            ..0x80 => Some(unit),
            0x4a0..0x4f0 => Some(unit - 0x400),
            _ => self.decode_pair((unit >> 8) as u8, unit as u8),
        }
    }
}

/// Text of `len` units in runs of one kind of character. The last may be cut.
fn sample<U: Width>(rng: &mut Rng, len: usize, valid: &[&[U]], faults: &[&[U]]) -> Vec<U> {
    // Often without the last kinds, which would stop the vectors early.
    let valid = &valid[..rng.usize(1..=valid.len() + 2).min(valid.len())];
    let longest_run = [1, 8, 200][rng.usize(..3)];
    let mut fault_at = if rng.bool() { rng.usize(..=len) } else { usize::MAX };
    let mut text = Vec::new();
    while text.len() < len {
        let character = valid[rng.usize(..valid.len())];
        for _ in 0..rng.usize(1..=longest_run) {
            if text.len() >= fault_at {
                text.extend(faults[rng.usize(..faults.len())]);
                fault_at = usize::MAX;
            }
            text.extend(character);
        }
    }
    text.truncate(len);
    text
}

/// Checks `kernel` at every length and alignment, with both slices against a guard page at either
/// end. `first` converts one character, and gives the units that it read too.
fn agrees<From: Width, To: Width>(
    valid: &[&[From]],
    faults: &[&[From]],
    first: impl Fn(&[From]) -> Option<(usize, Vec<To>)>,
    kernel: impl Fn(&[From], &mut [To]) -> (usize, usize),
) {
    let naive = |source: &[From], room: usize| {
        let mut read = 0;
        let mut dest = Vec::new();
        while read < source.len()
            && let Some((len, units)) = first(&source[read..])
            && dest.len() + units.len() <= room
        {
            read += len;
            dest.extend(units);
        }
        (read, dest)
    };
    let mut rng = Rng::with_seed(1);
    let mut sources = Guarded::new();
    let mut dests = Guarded::new();
    for (len, turn) in (0..=300).flat_map(|len| (0..8).map(move |turn| (len, turn))) {
        let text = sample(&mut rng, len, valid, faults);
        let needed = naive(&text, usize::MAX).1.len();
        let room = [needed, needed + 70, needed.saturating_sub(1), rng.usize(..=needed)][turn % 4];
        let (read, mut expected) = naive(&text, room);
        let counts = (read, expected.len());
        expected.resize(room, FILLER.into());
        let blank = std::vec![FILLER.into(); room];
        let check = |text: &[From], dest: &mut [To]| {
            let answer = (kernel(text, dest), &*dest);
            assert_eq!(answer, (counts, &expected[..]), "{text:x?}");
        };
        check(sources.at_end(&text), dests.at_start(&blank, 0));
        for gap in (turn..64 / size_of::<From>()).step_by(8) {
            check(sources.at_start(&text, gap), dests.at_end(&blank));
        }
    }
}

fn first_utf8(bytes: &[u8]) -> Option<(usize, Vec<u16>)> {
    let character = bytes[..bytes.len().min(4)].utf8_chunks().next()?.valid().chars().next()?;
    Some((character.len_utf8(), character.encode_utf16(&mut [0; 2]).into()))
}

const EDGES: [&str; 13] = [
    "a",
    "z",
    "\0",
    "\x7f",
    "\u{80}",
    "\u{7ff}",
    "\u{800}",
    "表",
    "\u{d7ff}",
    "\u{e000}",
    "\u{ffff}",
    "\u{10000}",
    "\u{10ffff}",
];

fn decodes_utf8() {
    let faults: [&[u8]; _] = [
        b"\x80",
        b"\xc1\xbf",
        b"\xc2",
        b"\xe0\x9f\xbf",
        b"\xe8",
        b"\xe8\xa1",
        b"\xed\xa0\x80",
        b"\xed\xbf\xbf",
        b"\xf0\x8f\xbf\xbf",
        b"\xf0\x9f\x98",
        b"\xf4\x90\x80\x80",
        b"\xf8\x88\x80\x80",
        b"\xff",
    ];
    agrees(&EDGES.map(str::as_bytes), &faults, first_utf8, decode_utf8);
}

fn encodes_utf8() {
    let valid = EDGES.map(|character| character.encode_utf16().collect::<Vec<_>>());
    let first = |wide: &[u16]| {
        let character = char::decode_utf16(wide.iter().copied()).next()?.ok()?;
        Some((character.len_utf16(), character.encode_utf8(&mut [0; 4]).as_bytes().into()))
    };
    agrees(&valid.each_ref().map(Vec::as_slice), &[&[0xd800], &[0xdfff]], first, encode_utf8);
}

fn utf8_takes_every_character_both_ways() {
    let text: std::string::String = ('\0'..'\u{11000}').chain('\u{10f000}'..=char::MAX).collect();
    let wide: Vec<u16> = text.encode_utf16().collect();
    let mut decoded = std::vec![0; wide.len()];
    let mut encoded = std::vec![0; text.len()];
    assert_eq!(decode_utf8(text.as_bytes(), &mut decoded), (text.len(), wide.len()));
    assert_eq!(encode_utf8(&wide, &mut encoded), (wide.len(), text.len()));
    assert!(decoded == wide && encoded == text.as_bytes());
}

fn utf8_stops_where_std_does_for_every_first_two_bytes() {
    for [first, second] in (0x8000..=u16::MAX).map(u16::to_be_bytes) {
        let mut bytes = [b'a'; 40];
        bytes[..3].copy_from_slice(&[first, second, if first < 0xe0 { b'a' } else { 0x80 }]);
        let valid = str::from_utf8(&bytes).map_or_else(|error| error.valid_up_to(), str::len);
        assert_eq!(decode_utf8(&bytes, &mut [0; 40]).0, valid, "{bytes:x?}");
    }
}

fn converts_a_single_byte_page() {
    agrees(
        &[b"a", b"\0", b"\x7f", b"\xa0", b"\xef"],
        &[b"\x80", b"\xff"],
        |bytes| Some((1, [Page.decode_single(bytes[0])?].into())),
        |bytes, wide| decode_singles(&Page, bytes, wide),
    );
    agrees(
        &[&[0x61], &[0], &[0x7f], &[0x4a0], &[0x4ef]],
        &[&[0x80], &[0x161], &[0xff61]],
        |wide| Some((1, [Page.encode(wide[0])? as u8].into())),
        |wide, bytes| encode_singles(&Page, wide, bytes),
    );
}

fn converts_a_double_byte_page() {
    agrees(
        &[b"a", b"\0", b"\xa0", b"\x80\x40", b"\x95\x5c", b"\x9f\x9f"],
        &[b"\x80\0", b"\x80\x3f", b"\xff"],
        |bytes| match *bytes {
            [lead @ 0x80..0xa0, trail, ..] => Some((2, [Page.decode_pair(lead, trail)?].into())),
            _ => Some((1, [Page.decode_single(bytes[0])?].into())),
        },
        |bytes, wide| decode_doubles(&Page, bytes, wide),
    );
    agrees(
        &[&[0x61], &[0], &[0x4a0], &[0x8040], &[0x9fff]],
        &[&[0x80], &[0x161], &[0xd800]],
        |wide| {
            let code = Page.encode(wide[0])?;
            Some((1, code.to_be_bytes()[usize::from(code <= 0xff)..].into()))
        },
        |wide, bytes| encode_doubles(&Page, wide, bytes),
    );
}
