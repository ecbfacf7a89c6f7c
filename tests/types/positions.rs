//! Calls that take a position, on strings long enough to keep a record of their runs of lead bytes,
//! beside a walk from the start. The page changes between calls, and edits cut characters in half.

use fastrand::Rng;
use tchar::mbcs::*;

use crate::in_page;

/// Lead bytes in every double-byte page.
const LEADS: [u8; 3] = [0x95, 0x9f, 0xe0];
/// 0xB0 is a lead byte in page 936, and a character of its own in 932.
const OTHERS: [u8; 4] = [b'\\', b'.', b'a', 0xb0];

fn random_bytes(rng: &mut Rng, len: usize) -> Vec<u8> {
    let rarity = [20, 700, 5000][rng.usize(..3)];
    let mut byte =
        || if rng.usize(..rarity) == 0 { OTHERS[rng.usize(..4)] } else { LEADS[rng.usize(..3)] };
    (0..len).map(|_| byte()).collect()
}

/// An index that is often at the edge of a block of the record.
fn random_index(rng: &mut Rng, len: usize) -> usize {
    let index = rng.usize(..=len);
    if rng.bool() { index } else { (index / 256 * 256 + rng.usize(..3)).saturating_sub(1).min(len) }
}

fn edit(rng: &mut Rng, text: &mut TString, model: &mut Vec<u8>) {
    let at = random_index(rng, model.len());
    let len = [1, 2, 3, 256, 700][rng.usize(..5)];
    let new = if rng.u8(..4) == 0 { vec![b'a'] } else { random_bytes(rng, len) };
    let end = (at + new.len()).min(model.len());
    match rng.u8(..9) {
        0 => {
            text.insert(at, &new);
            model.splice(at..at, new);
        }
        1 => {
            text.delete(at, new.len());
            model.drain(at..end);
        }
        2 => {
            text.truncate(model.len() - (end - at));
            model.truncate(model.len() - (end - at));
        }
        3 => {
            text.pop();
            model.truncate(starts(model).into_iter().rev().nth(1).unwrap_or(0));
        }
        4 => {
            text.get_buffer(at + new.len())[at..at + new.len()].copy_from_slice(&new);
            model.splice(at..end, new);
        }
        5 => {
            text.append(&new);
            model.extend(new);
        }
        _ => {
            text.replace_range(at..end, &new);
            model.splice(at..end, new);
        }
    }
}

/// Where each character starts, and the end.
fn starts(text: &[u8]) -> Vec<usize> {
    let next = |&at: &usize| (at < text.len()).then(|| at + _tcsinc(&text[at..]));
    std::iter::successors(Some(0), next).collect()
}

/// Checks the methods of one type at `index`. The two types share no trait.
macro_rules! check_methods {
    ($text:expr, $starts:expr, $index:expr, $needle:expr) => {{
        let (text, starts, index, needle) = ($text, $starts, $index, $needle);
        let units = text.as_slice();
        let floor = |index| starts[starts.partition_point(|&at| at <= index) - 1];
        let ceil = starts[starts.partition_point(|&at| at < index)];
        assert_eq!(text.is_char_boundary(index), floor(index) == index);
        assert_eq!(text.floor_char_boundary(index), floor(index));
        assert_eq!(text.ceil_char_boundary(index), ceil);
        assert_eq!(text.right_whole(units.len() - index).as_slice(), &units[ceil..]);
        let part = floor(index)..floor(floor(index) + 5);
        assert_eq!(text.mid_whole(index, 5).as_slice(), &units[part]);

        let is_match = |&at: &usize| {
            units[at..].starts_with(needle) && floor(at + needle.len()) == at + needle.len()
        };
        let matches: Vec<_> = starts.iter().copied().filter(is_match).collect();
        let last = matches.last().copied();
        assert_eq!(text.find_from(needle, index), matches.iter().copied().find(|&at| at >= index));
        assert_eq!(
            text.rfind_from(needle, index),
            matches.iter().copied().rfind(|&at| at <= index)
        );
        assert_eq!(text.rfind(needle), last);
        assert_eq!(text.ends_with(needle), last == Some(units.len() - needle.len()));

        let dots = starts.iter().copied().filter(|&at| units.get(at) == Some(&b'.'));
        assert_eq!(text.reverse_find('.'), dots.clone().next_back());
        assert_eq!(text.find_first_of_from('.', index), dots.clone().find(|&at| at >= index));
        assert_eq!(text.find_last_of_from('.', index), dots.clone().rfind(|&at| at <= index));
    }};
}

/// A routine reads a buffer from its start, so that is the model for a string.
fn check_routines(text: &TString, starts: &[usize], index: usize) {
    let buffer = text.as_slice_with_nul();
    for wanted in [0x2e, 0x5c, 0x955c, 0x9fe0] {
        assert_eq!(_tcsrchr(text, wanted), _tcsrchr(buffer, wanted));
        assert_eq!(StrRChr(text, Some(index), wanted), StrRChr(buffer, Some(index), wanted));
    }
    let characters = starts.windows(2).map(|pair| (pair[0], &buffer[pair[0]..pair[1]]));
    let last_a = characters.clone().rfind(|&(at, units)| at < index && units == b"a");
    assert_eq!(StrRChrI(text, Some(index), 'A'), last_a.map(|(at, _)| at));
    assert_eq!(_tcsdec(text, index), _tcsdec(buffer, index));
    assert_eq!(_tcsdec(text, text.len()), starts.iter().rev().nth(1).copied());
    assert_eq!(_ismbslead(text, index), _ismbslead(buffer, index));
    if index < text.len() {
        assert_eq!(_ismbstrail(text, index), !starts.contains(&index));
    }

    let punctuation = characters.clone().rfind(|(_, units)| matches!(units, [b'.' | b'\\']));
    let dot = punctuation.filter(|(_, units)| units == b".").map_or(text.len(), |(at, _)| at);
    assert_eq!(PathFindExtension(text), dot);
    let marks: Vec<_> = characters.map(|(at, units)| (at, units == b"\\")).collect();
    let name = marks.windows(2).rfind(|pair| pair[0].1 && !pair[1].1);
    assert_eq!(PathFindFileName(text), name.map_or(0, |pair| pair[1].0));
}

#[test]
fn answers_are_those_of_a_walk_from_the_start() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let mut page = [932, 936][rng.usize(..2)];
        let mut model = random_bytes(rng, 2000);
        let mut text = in_page(page, || TString::from(&model));
        for _ in 0..40 {
            if rng.u8(..8) == 0 {
                page = [932, 936, 932, 936, 1252, 65001][rng.usize(..6)];
            }
            in_page(page, || {
                edit(rng, &mut text, &mut model);
                assert_eq!(text.as_slice(), model);
                let starts = starts(&model);
                for at in (0..model.len()).step_by(97) {
                    assert_eq!(text.is_char_boundary(at), starts.binary_search(&at).is_ok());
                }
                let index = random_index(rng, model.len());
                let from = rng.usize(..model.len());
                let needle = &model[from..model.len().min(from + [1, 2, 4, 40][rng.usize(..4)])];
                check_methods!(&text, &starts, index, needle);
                check_methods!(text.as_tstr(), &starts, index, needle);
                check_routines(&text, &starts, index);
            });
        }
    }
}
