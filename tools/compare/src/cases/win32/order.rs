//! Comparisons. Under Wine the linguistic ones run on the system's collator, and in a replay on
//! ICU4X's, so the words are those on which the two should agree: ASCII, and common accents.

use tchar::runtime::Unit;

use crate::prelude::*;

const WORDS: &[&str] = &[
    "", "a", "A", "b", "B", "ab", "Ab", "aB", "a b", "a-b", "a'b", "-ab", "ab-", "a_b", "a.b",
    "a+b", "ac", "Z", "_", "1", "10", "2", "a1", "co-op", "coop", "Coop", "cop",
];
const ACCENTED: &[&str] = &["é", "É", "e", "f", "ée", "eé", "côte", "coté", "Ä", "ä"];

/// Pairs of words, and each ASCII symbol with every other.
fn pairs<U: Unit>(case: &Case<U>) -> Vec<(Vec<U>, Vec<U>)> {
    let latin1 = |word: &&str| {
        terminated(&word.chars().map(|letter| U::from(letter as u8)).collect::<Vec<_>>())
    };
    let mut words: Vec<_> = WORDS.iter().map(latin1).collect();
    let mut symbols = Vec::new();
    if case.setting.page == 1252 {
        words.extend(ACCENTED.iter().map(latin1));
        symbols.extend(
            (b' '..=b'~')
                .filter(|byte| !byte.is_ascii_alphanumeric())
                .map(|byte| terminated(&[U::from(byte)])),
        );
    }
    let square = |texts: &[Vec<U>]| -> Vec<_> {
        texts
            .iter()
            .flat_map(|left| texts.iter().map(|right| (left.clone(), right.clone())))
            .collect()
    };
    [square(&words), square(&symbols)].concat()
}

/// A short count that differs from call to call.
fn count<U>(case: &mut Case<U>) -> usize {
    case.rng.usize(..5)
}

pub fn run(suite: &mut Suite) {
    helpers(suite);
    runtime(suite);
}

fn helpers(suite: &mut Suite) {
    compare!(
        suite,
        PLAIN,
        [lstrcmpA | lstrcmpW, lstrcmpiA | lstrcmpiW, _ | StrCmpW, _ | StrCmpIW],
        |case, compare| {
            for (left, right) in pairs(case) {
                case.check(
                    (&left, &right),
                    || compare(&left, &right).signum(),
                    |c| c.call((&left, &right)).sign(),
                );
            }
        }
    );
    compare!(suite, PLAIN, [StrCmpNA | StrCmpNW, StrCmpNIA | StrCmpNIW], |case, compare| {
        for (left, right) in pairs(case) {
            let count = count(case);
            // Wine reads on after a terminator.
            let padded = |text: &[Unit]| [text, &[0; 4]].concat();
            case.check(
                (&left, &right, count),
                || compare(&left, &right, count).signum(),
                |c| c.call((&padded(&left), &padded(&right), count)).sign(),
            );
        }
    });
    // These are documented to follow the C runtime, and Wine's do not: Microsoft's DLL answers.
    let counterpart = |name: &str| match (name.contains('I'), name.ends_with('W')) {
        (false, false) => "strncmp",
        (false, true) => "wcsncmp",
        (true, false) => "_strnicmp",
        (true, true) => "_wcsnicmp",
    };
    compare!(suite, PLAIN, [StrCmpCA | StrCmpCW, StrCmpICA | StrCmpICW], |case, compare| {
        let name = counterpart(case.name);
        for (left, right) in pairs(case) {
            case.check(
                (&left, &right),
                || compare(&left, &right).signum(),
                |c| c.call_named(name, (&left, &right, left.len())).sign(),
            );
        }
    });
    compare!(suite, PLAIN, [StrCmpNCA | StrCmpNCW, StrCmpNICA | StrCmpNICW], |case, compare| {
        let name = counterpart(case.name);
        for (left, right) in pairs(case) {
            let count = count(case);
            case.check(
                (&left, &right, count),
                || compare(&left, &right, count).signum(),
                |c| c.call_named(name, (&left, &right, count)).sign(),
            );
        }
    });
    compare!(suite, PLAIN, [_ | StrCmpLogicalW], |case, compare| {
        let names = [
            "",
            "2",
            "10",
            "a",
            "a2",
            "A3",
            "a10",
            "a10b",
            "a10B2",
            "a10b11",
            "b1",
            "123456789",
            "99",
        ]
        .map(ascii::<Unit>);
        for left in &names {
            for right in &names {
                case.check(
                    (left, right),
                    || compare(left, right).signum(),
                    |c| c.call((left, right)).sign(),
                );
            }
        }
    });
}

fn runtime(suite: &mut Suite) {
    compare!(
        suite,
        EVERY_SETTING,
        [strcoll | _mbscoll | wcscoll, _stricoll | _mbsicoll | _wcsicoll],
        |case, collate| {
            for (left, right) in pairs(case) {
                case.check(
                    (&left, &right),
                    || collate(&left, &right).signum(),
                    |c| c.call((&left, &right)).sign(),
                );
            }
            // Equality and faults are the same by either collator.
            for text in case.texts(60) {
                for other in [text.clone(), [content(&text), &ascii("z")].concat()] {
                    case.check(
                        (&text, &other),
                        || collate(&text, &other).signum(),
                        |c| c.call((&text, &other)).sign(),
                    );
                }
            }
        }
    );
    compare!(
        suite,
        EVERY_SETTING,
        [
            _strncoll | _mbsnbcoll | _wcsncoll,
            _strnicoll | _mbsnbicoll | _wcsnicoll,
            _mbsncoll,
            _mbsnicoll,
        ],
        |case, collate| {
            let start = case.alphabet().swap_remove(0);
            for (index, (left, right)) in pairs(case).into_iter().enumerate() {
                let start = if index % 4 == 0 { &start[..] } else { &[] };
                let left = [start, &left].concat();
                let right = [start, &right].concat();
                let count = count(case);
                case.check(
                    (&left, &right, count),
                    || collate(&left, &right, count).signum(),
                    |c| c.call((&left, &right, count)).sign(),
                );
            }
        }
    );
    compare!(
        suite,
        NAMED,
        [_strcoll_l | _mbscoll_l | _wcscoll_l, _stricoll_l | _mbsicoll_l | _wcsicoll_l],
        |case, collate| {
            let locale = case.setting.to_locale();
            for (left, right) in pairs(case).into_iter().step_by(7) {
                case.check(
                    (&left, &right),
                    || collate(&left, &right, locale).signum(),
                    |c| c.call((&left, &right, c.locale())).sign(),
                );
            }
        }
    );
}
