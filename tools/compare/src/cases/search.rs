//! Lengths, searches, comparisons and stepping.

use tchar::runtime::Unit;

use crate::prelude::*;

pub fn run(suite: &mut Suite) {
    lengths(suite);
    steps(suite);
    searches(suite);
    comparisons(suite);
    comparisons_ignoring_case(suite);
}

fn lengths(suite: &mut Suite) {
    compare!(suite, PAGES, [strlen | _mbslen | wcslen], |case, measure| {
        for text in case.texts(200) {
            case.check(&text, || measure(&text), |c| c.call((&text,)).size());
        }
    });
    compare!(suite, PAGES, [_mbslen_l, _mbclen_l], |case, measure| {
        let locale = case.setting.to_locale();
        for text in case.texts(100) {
            case.check(&text, || measure(&text, locale), |c| c.call((&text, c.locale())).size());
        }
    });
    compare!(
        suite,
        PAGES,
        [strnlen | _mbsnlen | wcsnlen, _mbsnbcnt, _mbsnccnt],
        |case, measure| {
            for text in case.texts(60) {
                for count in counts(&text) {
                    case.check(
                        (&text, count),
                        || measure(&text, count),
                        |c| c.call((&text, count)).size(),
                    );
                }
            }
        }
    );
    compare!(suite, PLAIN, [_strncnt | _wcsncnt], |case, measure| {
        // The DLL exports these two with another underscore.
        let name = format!("_{}", case.name);
        for text in case.texts(60) {
            for count in counts(&text) {
                let theirs = |c: &Oracle| c.call_named(&name, (&text, count)).size();
                case.check((&text, count), || measure(&text, count), theirs);
            }
        }
    });
    compare!(suite, PAGES, [_mbsnlen_l], |case, measure| {
        let locale = case.setting.to_locale();
        for text in case.texts(30) {
            for count in counts(&text) {
                let theirs = |c: &Oracle| c.call((&text, count, c.locale())).size();
                case.check((&text, count), || measure(&text, count, locale), theirs);
            }
        }
    });
}

/// For single-byte and wide text these are inline functions of `tchar.h`, not part of the DLL.
fn steps(suite: &mut Suite) {
    at_every_byte(suite, "_mbclen", tchar::runtime::_mbclen, |answer, _| answer.size());
    at_every_byte(suite, "_mbsnextc", tchar::runtime::_mbsnextc, |answer, _| answer.0 as u32);
    at_every_byte(suite, "_mbsinc", |text| Some(tchar::runtime::_mbsinc(text)), Returned::index_in);
    compare!(suite, PAGES, [_mbsninc], |case, step| {
        for text in case.texts(60) {
            for count in counts(&text) {
                let theirs = |c: &Oracle| c.call((&text, count)).index_in(&text);
                case.check((&text, count), || Some(step(&text, count)), theirs);
            }
        }
    });
    compare!(suite, PAGES, [_mbsdec], |case, step| {
        let mut texts = case.texts(100);
        // Runs of possible lead bytes, odd and even, that span several vectors.
        texts.extend(
            (129..133).map(|len| terminated(&[&b"a"[..], &vec![0xe0; len], b"\\b"].concat())),
        );
        for text in texts {
            for index in 0..=content(&text).len() {
                let theirs = |c: &Oracle| c.call((&text, &text[index..])).index_in(&text);
                case.check((&text, index), || step(&text, index), theirs);
            }
        }
    });
}

fn at_every_byte<T: Value>(
    suite: &mut Suite,
    name: &'static str,
    ours: fn(&[u8]) -> T,
    read: fn(Returned, &[u8]) -> T,
) {
    suite.routine::<u8>(name, PAGES, &mut |case| {
        for first in 0..=0xff {
            for second in [0, b' ', b'\\', 0xe0] {
                let text = terminated(&[first, second]);
                case.check(&text, || ours(&text), |c| read(c.call((&text,)), &text));
            }
        }
    });
}

fn searches(suite: &mut Suite) {
    compare!(
        suite,
        PAGES,
        [strchr | _mbschr | wcschr, strrchr | _mbsrchr | wcsrchr],
        |case, find| {
            for text in case.texts(150) {
                // The last two are no character of any page, and the wide routines take them whole.
                for wanted in case.characters(&text).into_iter().chain([0x15c, 0x9500]) {
                    let theirs = |c: &Oracle| c.call((&text, wanted)).index_in(&text);
                    case.check((&text, wanted), || find(&text, wanted), theirs);
                }
            }
        }
    );
    compare!(
        suite,
        PAGES,
        [strstr | _mbsstr | wcsstr, strpbrk | _mbspbrk | wcspbrk, _mbsspnp],
        |case, find| {
            for (text, other) in pairs(case, 120) {
                let theirs = |c: &Oracle| c.call((&text, &other)).index_in(&text);
                case.check((&text, &other), || find(&text, &other), theirs);
            }
        }
    );
    compare!(
        suite,
        PAGES,
        [strspn | _mbsspn | wcsspn, strcspn | _mbscspn | wcscspn],
        |case, span| {
            for (text, set) in pairs(case, 120) {
                case.check((&text, &set), || span(&text, &set), |c| c.call((&text, &set)).size());
            }
        }
    );
}

fn comparisons(suite: &mut Suite) {
    compare!(suite, PAGES, [strcmp | _mbscmp | wcscmp], |case, order| {
        for (left, right) in pairs(case, 120) {
            case.check(
                (&left, &right),
                || order(&left, &right).signum(),
                |c| c.call((&left, &right)).sign(),
            );
        }
    });
    compare!(suite, PAGES, [strncmp | _mbsnbcmp | wcsncmp, _mbsncmp], |case, order| {
        for (left, right, count) in counted_pairs(case, 24) {
            let theirs = |c: &Oracle| c.call((&left, &right, count)).sign();
            case.check((&left, &right, count), || order(&left, &right, count).signum(), theirs);
        }
    });
}

fn comparisons_ignoring_case(suite: &mut Suite) {
    compare!(suite, EVERY_SETTING, [_stricmp | _mbsicmp | _wcsicmp], |case, order| {
        for (left, right) in [pairs(case, 60), letter_pairs(case)].concat() {
            case.check(
                (&left, &right),
                || order(&left, &right).signum(),
                |c| order_or_error(c, c.call((&left, &right)), [&left, &right]),
            );
        }
    });
    compare!(suite, EVERY_SETTING, [_stricmp_l | _mbsicmp_l | _wcsicmp_l], |case, order| {
        let locale = case.setting.to_locale();
        for (left, right) in [pairs(case, 16), letter_pairs(case)].concat() {
            let theirs = |c: &Oracle| {
                order_or_error(c, c.call((&left, &right, c.locale())), [&left, &right])
            };
            case.check((&left, &right), || order(&left, &right, locale).signum(), theirs);
        }
    });
    compare!(
        suite,
        EVERY_SETTING,
        [_strnicmp | _mbsnbicmp | _wcsnicmp, _mbsnicmp],
        |case, order| {
            for (left, right, count) in counted_pairs(case, 16) {
                let theirs = |c: &Oracle| c.call((&left, &right, count)).sign();
                case.check((&left, &right, count), || order(&left, &right, count).signum(), theirs);
            }
        }
    );
    compare!(
        suite,
        EVERY_SETTING,
        [_strnicmp_l | _mbsnbicmp_l | _wcsnicmp_l, _mbsnicmp_l],
        |case, order| {
            let locale = case.setting.to_locale();
            for (left, right, count) in counted_pairs(case, 5) {
                let theirs = |c: &Oracle| c.call((&left, &right, count, c.locale())).sign();
                case.check(
                    (&left, &right, count),
                    || order(&left, &right, count, locale).signum(),
                    theirs,
                );
            }
        }
    );
}

/// `_mbsicmp` gives up with `_NLSCMPERROR` at a pair of bytes that the page does not assign, even
/// if both texts have it. The right answer is then put together from C's word on each character.
fn order_or_error<U: Unit>(c: &Oracle, answer: Returned, texts: [&Text<U>; 2]) -> i32 {
    const UNASSIGNED: Difference =
        "_mbsicmp orders an unassigned double-byte character by its code";
    if answer.int() != i32::MAX {
        return answer.sign();
    }
    let [left, right] = texts.map(|text| {
        let mut bytes = content(text).iter().map(|&unit| unit.into());
        let mut folded = Vec::new();
        while let Some(first) = bytes.next() {
            folded.extend(match c.call_named("_ismbblead", (first,)).is_true() {
                true => bytes
                    .next()
                    .map(|trail: u32| c.call_named("_mbctoupper", (first << 8 | trail,))),
                false => Some(c.call_named("_mbctolower", (first,))),
            });
        }
        folded.into_iter().map(Returned::int).collect::<Vec<_>>()
    });
    c.deliberately(UNASSIGNED, answer.int(), left.cmp(&right) as i32)
}

type Text<U> = Vec<U>;

/// Every count up to just past a short text, and those around the end of a long one.
fn counts<U: Unit>(text: &[U]) -> Vec<usize> {
    let len = content(text).len();
    around(&[3, len.min(8), len, i32::MAX as usize - 2])
}

/// Texts with their relatives, each way round.
fn pairs<U: Unit + TryFrom<u32>>(case: &mut Case<U>, texts: usize) -> Vec<(Text<U>, Text<U>)> {
    let mut pairs = Vec::new();
    for text in case.texts(texts) {
        for relative in case.relatives(&text) {
            pairs.extend([(text.clone(), relative.clone()), (relative, text.clone())]);
        }
    }
    pairs
}

fn counted_pairs<U: Unit + TryFrom<u32>>(
    case: &mut Case<U>,
    texts: usize,
) -> Vec<(Text<U>, Text<U>, usize)> {
    let mut counted = Vec::new();
    for (left, right) in pairs(case, texts) {
        counted.extend(counts(&left).into_iter().map(|count| (left.clone(), right.clone(), count)));
    }
    for (left, right) in letter_pairs(case) {
        counted.push((left, right, case.rng.usize(1..5)));
    }
    counted
}

/// Every two characters of the alphabet, with something after them that differs only in case.
fn letter_pairs<U: Unit + TryFrom<u32>>(case: &Case<U>) -> Vec<(Text<U>, Text<U>)> {
    let mut letters = case.alphabet();
    letters.extend(b"Az_".map(|byte| vec![U::from(byte)]));
    let followed = |letter: &[U], next: u8| terminated(&[letter, &[U::from(next)]].concat());
    let with_each =
        |left| letters.iter().map(move |right| (followed(left, b'x'), followed(right, b'X')));
    letters.iter().flat_map(|left| with_each(left)).collect()
}
