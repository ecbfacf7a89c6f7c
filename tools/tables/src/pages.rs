//! The conversion tables. `exact.rs` and `inexact.rs` in `tchar-core` describe their layouts.

use std::collections::{BTreeSet, HashMap};

use crate::answers::{Answers, Mapping};
use crate::{BANNER, File, PAGES};

const NONE: u16 = 0xffff;
const BLOCK: u16 = 64;
const FIRST_TRAIL: u16 = 0x40;

/// A page's mappings, with the exact ones set apart.
pub struct Page {
    pub decoding: Mapping,
    pub encoding: Mapping,
    inexact_decoding: Mapping,
    best_fit: Mapping,
}

impl Page {
    pub fn new(answers: &Answers, number: u32) -> Self {
        let all_encodings = answers.mapping(&format!("encoding {number}"));
        // A byte that decodes to a look-alike, as the upper half of page 20127 does, is inexact.
        let (decoding, mut inexact_decoding): (Mapping, Mapping) = answers
            .mapping(&format!("valid {number}"))
            .into_iter()
            .partition(|(code, unit)| *code > 0xff || all_encodings.get(unit) == Some(code));
        inexact_decoding.extend(answers.mapping(&format!("placeholder {number}")));
        let (encoding, best_fit): (Mapping, Mapping) =
            all_encodings.into_iter().partition(|(unit, code)| decoding.get(code) == Some(unit));

        assert!((0..0x80).all(|c| encoding.get(&c) == Some(&c)), "{number} does not extend ASCII");
        assert!(decoding.keys().all(|code| *code <= 0xff || code & 0xff >= FIRST_TRAIL));
        Self { decoding, encoding, inexact_decoding, best_fit }
    }

    pub fn is_double_byte(&self) -> bool {
        self.decoding.keys().any(|&code| code > 0xff)
    }
}

fn to_bytes(words: impl IntoIterator<Item = u16>) -> Vec<u8> {
    words.into_iter().flat_map(u16::to_le_bytes).collect()
}

/// A page's file: the length of each table in words, and then the tables.
fn file_of<const N: usize>(mut tables: [Vec<u8>; N]) -> Vec<u8> {
    tables.iter_mut().for_each(|table| table.resize(table.len().next_multiple_of(2), 0));
    let lengths = tables.iter().map(|table| (table.len() / 2).try_into().expect("it fits a word"));
    [to_bytes(lengths), tables.concat()].concat()
}

fn row(mapping: &Mapping, keys: impl Iterator<Item = u16>) -> Vec<u16> {
    keys.map(|key| mapping.get(&key).copied().unwrap_or(NONE)).collect()
}

/// The codes of each `BLOCK` units, up to the last that the page has.
fn blocks(page: &Page) -> impl Iterator<Item = Vec<u16>> {
    let last_unit = page.encoding.keys().last().expect("every page has ASCII");
    (0..=last_unit / BLOCK)
        .map(|block| row(&page.encoding, (0..BLOCK).map(|unit| block * BLOCK + unit)))
}

/// The offset of each row, and the rows. Equal rows are stored once.
fn without_repeats(rows: impl Iterator<Item = Vec<u16>>) -> [Vec<u8>; 2] {
    let mut seen = HashMap::new();
    let mut cells = Vec::new();
    let offsets = to_bytes(rows.map(|row| {
        *seen.entry(row).or_insert_with_key(|row| {
            cells.extend_from_slice(row);
            u16::try_from(cells.len() - row.len()).expect("an offset fits a word")
        })
    }));
    [offsets, to_bytes(cells)]
}

/// The number of each block, and the blocks of bytes. A block goes into the gaps of another if it can.
fn overlaid(blocks: impl Iterator<Item = Vec<u16>>) -> [Vec<u8>; 2] {
    let mut numbers = Vec::new();
    let mut shared = Vec::<Vec<u16>>::new();
    for block in blocks {
        let fits = |other: &Vec<u16>| block.iter().zip(other).all(|(&a, &b)| a.max(b) == NONE);
        let number = shared.iter().position(fits).unwrap_or(shared.len());
        shared.resize(shared.len().max(number + 1), vec![NONE; BLOCK.into()]);
        shared[number].iter_mut().zip(block).for_each(|(slot, code)| *slot = code.min(*slot));
        numbers.push(number as u8);
    }
    [numbers, shared.concat().into_iter().map(|code| code as u8).collect()]
}

fn exact(page: &Page) -> Vec<u8> {
    let singles = to_bytes(row(&page.decoding, 0..=0xff));
    if !page.is_double_byte() {
        let [block_numbers, blocks] = overlaid(blocks(page));
        assert!(block_numbers.len() <= usize::from(NONE / BLOCK));
        return file_of([singles, block_numbers, blocks]);
    }
    let trails =
        |lead: u16| row(&page.decoding, (FIRST_TRAIL..=0xff).map(|trail| lead << 8 | trail));
    let [row_starts, rows] = without_repeats((0x80..=0xff).map(trails));
    let [block_starts, blocks] = without_repeats(blocks(page));
    file_of([singles, row_starts, rows, block_starts, blocks])
}

fn inexact(answers: &Answers, number: u32, page: Page) -> Vec<u8> {
    let defaults = answers.mapping(&format!("default {number}"));
    assert!(defaults.keys().eq([&u16::from(b'?')]), "{number} has another default byte");
    let glyphs = answers.mapping(&format!("glyph {number}"));
    let pairs = |mapping: Mapping| to_bytes(mapping.into_iter().flat_map(<[u16; 2]>::from));
    file_of([defaults, page.best_fit, page.inexact_decoding, glyphs].map(pairs))
}

/// Rows of `width` words, padded with zeros, in order and without repeats.
fn sorted_rows(answers: &Answers, topic: &str, width: usize) -> Vec<u8> {
    let pad = |row: Vec<u16>| [&row[..], &vec![0; width - row.len()]].concat();
    let rows: BTreeSet<_> = answers.numbers(topic).map(pad).collect();
    to_bytes(rows.into_iter().flatten())
}

fn directory() -> String {
    let files = |folder: &str| {
        PAGES.map(|number| format!("    include_bytes!(\"{folder}/{number}.bin\"),\n")).concat()
    };
    format!(
        "{BANNER}\npub const PAGES: usize = {};\n\n\
         pub(super) const NUMBERS: [u16; PAGES] = {PAGES:?};\n\n\
         pub(super) const EXACT: [&[u8]; PAGES] = [\n{}];\n\n\
         pub(super) const INEXACT: [&[u8]; PAGES] = [\n{}];\n",
        PAGES.len(),
        files("exact"),
        files("inexact"),
    )
}

pub fn files(answers: &Answers) -> Vec<File> {
    let path = |name: &str| format!("tchar-core/src/pages/generated/{name}");
    let mut files = vec![
        (path("directory.rs"), directory().into()),
        (path("compositions.bin"), sorted_rows(answers, "composition", 3)),
        (path("decompositions.bin"), sorted_rows(answers, "decomposition", 4)),
    ];
    for number in PAGES {
        let page = Page::new(answers, number);
        files.push((path(&format!("exact/{number}.bin")), exact(&page)));
        files.push((path(&format!("inexact/{number}.bin")), inexact(answers, number, page)));
    }
    files
}
