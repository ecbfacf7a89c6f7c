//! The system's answers beside the tables that other platforms link.

use std::vec::Vec;
use std::{iter, vec};

use fastrand::Rng;
use tchar_core::pages::{self, decode_text};

use super::*;

const UNTOUCHED: u8 = 0x55;

fn pages_left_out() -> impl Iterator<Item = CodePage> {
    pages::all_built_in().filter(|&page| !pages::is_linked(page.into())).map(CodePage::from_checked)
}

fn by_tables(page: CodePage, bytes: &[u8]) -> Option<char> {
    let mut found = None;
    decode_text(page.number(), bytes, |character| found = Some(character)).ok().and(found)
}

#[test]
fn every_character_converts_as_by_the_tables() {
    assert_eq!(pages_left_out().count(), pages::PAGES - 4);
    for page in pages_left_out() {
        assert_eq!(CodePage::new(page.number()), Ok(page));
        for code in 0..=0xffff {
            let bytes = Encoded::from_code(code);
            let bytes = bytes.as_slice();
            if page.layout().char_len(bytes) == bytes.len() {
                assert_eq!(page.decode(bytes), by_tables(page, bytes), "{page:?} {bytes:x?}");
            }
            if let Some(character) = char::from_u32(code) {
                let expected = pages::encode(page.number() as u16, character);
                assert!(
                    page.encode(character).map(|it| it.code()) == expected.map(|it| it.code()),
                    "{page:?} {character:?}"
                );
            }
        }
    }
}

/// Checks that `run` converts the `pieces` up to the first that has no result or does not fit.
fn check_run<From: Unit, To: Unit>(
    rng: &mut Rng,
    pieces: &[(Vec<From>, Option<Vec<To>>)],
    run: impl Fn(&[From], &mut [To]) -> (usize, usize),
) {
    let source = Vec::from_iter(pieces.iter().flat_map(|(from, _)| from.clone()));
    let room = rng.usize(..4 * source.len() + 1);
    let mut read = 0;
    let mut expected = Vec::new();
    for (from, to) in pieces {
        let Some(to) = to.as_ref().filter(|to| expected.len() + to.len() <= room) else { break };
        read += from.len();
        expected.extend(to);
    }
    let mut dest = vec![To::from(UNTOUCHED); room];
    assert_eq!(run(&source, &mut dest), (read, expected.len()), "{source:x?} into {room}");
    expected.resize(room, UNTOUCHED.into());
    assert_eq!(dest, expected);
}

#[test]
fn a_run_stops_at_the_first_fault_and_writes_nothing_after_it() {
    let rng = &mut Rng::with_seed(1);
    for (number, letters, malformed) in [
        (932, "a\\表ソｱ", &b"\x85\x40"[..]),
        (936, "a\0中文€", b"\x81\x7f"),
        (1253, "aαΩ", b"\xaa"),
        (65001, "aé表😀", b"\xff"),
    ] {
        let page = CodePage::from_checked(number);
        let both = |letter: char| {
            let bytes = pages::encode(number, letter).unwrap().as_slice().to_vec();
            (bytes, letter.encode_utf16(&mut [0; 2]).to_vec())
        };
        let letters = Vec::from_iter(letters.chars().map(both));
        for _ in 0..300 {
            let len = rng.usize(..3 * PIECE) >> rng.u32(..8);
            let text =
                Vec::from_iter(iter::repeat_with(|| rng.choice(&letters).unwrap()).take(len));
            let mut narrow =
                Vec::from_iter(text.iter().map(|it| (it.0.clone(), Some(it.1.clone()))));
            let mut wide = Vec::from_iter(text.iter().map(|it| (it.1.clone(), Some(it.0.clone()))));
            if rng.bool() {
                narrow.insert(rng.usize(..=len), (malformed.to_vec(), None));
                // The pages with tables have a look-alike for the full-width `A`, or lack the Thai letter.
                let lacking = match number {
                    1253 => 0xff21,
                    65001 => 0xdc00,
                    _ => 0x0e01,
                };
                wide.insert(rng.usize(..=len), (vec![lacking], None));
            }
            check_run(rng, &narrow, |bytes, wide| page.decode_run_in_system(bytes, wide));
            check_run(rng, &wide, |wide, bytes| page.encode_run_in_system(wide, bytes));
        }
    }
}

#[test]
fn a_fault_leaves_the_last_error_alone() {
    sys::SetLastError(5);
    assert_eq!(CodePage::from_checked(932).decode(b"\x85\x40"), None);
    assert_eq!(sys::GetLastError(), 5);
}
