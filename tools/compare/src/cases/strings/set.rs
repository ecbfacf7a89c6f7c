//! Overwriting text with one character.

use tchar::runtime::{EILSEQ, EINVAL, Errno, Unit};

use super::counts;
use crate::prelude::*;

const AS_DOCUMENTED: Difference = "_mbsnbset_s does what its documentation says";
const UNTERMINATED: Difference = "_mbsnset_s and _mbsnbset_s always notice a missing terminator";

pub fn run(suite: &mut Suite) {
    compare!(suite, PAGES, [_strset | _mbsset | _wcsset], |case, set| {
        unchecked(case, &|dest, character, _| set(dest, character));
    });
    compare!(suite, PAGES, [_strnset | _mbsnbset | _wcsnset, _mbsnset], |case, set| {
        unchecked(case, &|dest, character, count| set(dest, character, count));
    });
    compare!(suite, PAGES, [_strset_s | _mbsset_s | _wcsset_s], |case, set| {
        checked(case, &|dest, character, _| set(dest, character));
    });
    compare!(suite, PAGES, [_strnset_s | _mbsnbset_s | _wcsnset_s, _mbsnset_s], |case, set| {
        checked(case, &|dest, character, count| set(dest, character, count));
    });
    compare!(suite, PAGES, [_mbsnbset_s_l], |case, set| {
        let locale = case.setting.to_locale();
        checked(case, &|dest, character, count| set(dest, character, count, locale));
    });
}

type Routine<'a, U, T> = &'a dyn Fn(&mut [U], u32, usize) -> T;

/// Texts, each with characters to set and counts if the routine takes one. Among the characters
/// are a lone lead byte, a lead byte with a NUL or a space, and two bytes of which the first is no
/// lead byte.
fn calls<U: Unit + TryFrom<u32>>(case: &mut Case<U>) -> Vec<(Vec<U>, u32, usize)> {
    let is_counted = case.name.contains("nset") || case.name.contains("nbset");
    let mut calls = Vec::new();
    for text in case.texts(if is_counted { 16 } else { 48 }) {
        let alphabet = case.alphabet();
        let units = case.rng.choice(&alphabet).expect("no alphabet is empty");
        let first: u32 = units[0].into();
        let whole = units.iter().fold(0, |code, &unit| code << 8 | Into::<u32>::into(unit));
        let mut characters = vec![b'*'.into(), 0, first];
        if size_of::<U>() == 1 {
            characters.extend([whole, first << 8, first << 8 | 0x20, 0x2a41]);
        }
        for count in if is_counted { counts(case, &text) } else { vec![0] } {
            calls.extend(characters.iter().map(|&character| (text.clone(), character, count)));
        }
    }
    calls
}

fn unchecked<U: Unit + Value + TryFrom<u32>>(case: &mut Case<U>, ours: Routine<U, ()>) {
    for (text, character, count) in calls(case) {
        let dest = buffer(&text, text.len());
        case.check(
            (&dest, character, count),
            || written(&dest, |dest| ours(dest, character, count)).1,
            |c| written(&dest, |dest| c.call((dest, character, count))).1,
        );
    }
}

fn checked<U: Unit + Value + TryFrom<u32>>(
    case: &mut Case<U>,
    ours: Routine<U, Result<(), Errno>>,
) {
    let follows_its_page = case.name.starts_with("_mbsnbset_s");
    for (text, character, count) in calls(case) {
        let len = content(&text).len();
        for size in [0, len, len + 1, len + 2] {
            let dest = buffer(&text, size);
            case.check(
                (&dest, character, count),
                || written(&dest, |dest| code(ours(dest, character, count))),
                |c| {
                    let call = |dest: &mut [U]| c.call((dest, size, character, count, c.locale()));
                    let theirs = written(&dest, |dest| call(dest).int());
                    let documented =
                        follows_its_page.then(|| as_documented(c, &dest, character, count));
                    if let Some(expected) = documented.flatten() {
                        return c.deliberately(AS_DOCUMENTED, theirs, expected);
                    }
                    let mut expected = theirs.clone();
                    if size == len && theirs.0 == 0 {
                        (expected.0, expected.1[0]) = (EINVAL.code(), U::default());
                    }
                    c.deliberately(UNTERMINATED, theirs, expected)
                },
            );
        }
    }
}

/// `_mbsnbset_s` by its documentation, where the DLL departs from it: for a count of 0, an invalid
/// character, half a character, and a string that the DLL would shorten.
fn as_documented<U: Unit>(
    c: &Oracle,
    dest: &[U],
    character: u32,
    count: usize,
) -> Option<(i32, Vec<U>)> {
    if count == 0 || dest.is_empty() {
        let mut left = dest.to_vec();
        if !dest.is_empty() && content(dest).len() == dest.len() {
            left[0] = U::default();
        }
        return Some((EINVAL.code(), left));
    }
    let is_lead = |byte: u32| c.call_named("_ismbblead", (byte,)).is_true();
    let is_trail = |byte: u32| c.call_named("_ismbbtrail", (byte,)).is_true();
    let (pattern, valid) = match (character as u16).to_be_bytes() {
        [_, low] if !is_lead(0xe0) => (vec![low], true),
        [0, low] if !is_lead(low.into()) => (vec![low], true),
        [high, low] if is_lead(high.into()) && is_trail(low.into()) => (vec![high, low], true),
        _ => (vec![b' '], false),
    };
    let len = content(&dest[..dest.len() - 1]).len();
    let end = count.min(len);
    let mut old_end = 0;
    while old_end < end {
        old_end = len.min(old_end + 1 + usize::from(is_lead(dest[old_end].into())));
    }
    let whole = end - end % pattern.len();
    if valid
        && whole == end
        && count.is_multiple_of(pattern.len())
        && (old_end == end || old_end < len)
    {
        return None;
    }

    let mut set = dest.to_vec();
    for (index, unit) in set[..old_end].iter_mut().enumerate() {
        *unit = if index < whole { pattern[index % pattern.len()] } else { b' ' }.into();
    }
    let terminated = content(dest).len() < dest.len();
    if !terminated {
        set[0] = U::default();
    }
    let result = if !valid || !terminated {
        Err(EINVAL)
    } else if old_end > end {
        Err(EILSEQ)
    } else {
        Ok(())
    };
    Some((code(result), set))
}
