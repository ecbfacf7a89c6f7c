//! `mbstowcs`, `wcstombs` and their checked forms. After an error only the string that is left is
//! compared, since what lies behind it is whatever the system's conversion wrote.

use tchar::runtime::{_TRUNCATE, Unit, mbstowcs, mbstowcs_s, wcstombs, wcstombs_s};

use super::decoded;
use crate::prelude::*;

const ACTIVE_PAGE: Difference = "in the \"C\" locale, conversions use the active page";
pub(super) const NO_BEST_FIT: Difference =
    "a character that the page lacks is an error, never a look-alike";
const CUT_IS_REPORTED: Difference = "a character that does not fit is left out whole, and reported";
const READS_NO_FURTHER: Difference = "malformed text beyond the count or the buffer is no error";

const EINVAL: i32 = 22;
const ERANGE: i32 = 34;
const EILSEQ: i32 = 42;
const STRUNCATE: i32 = 80;

/// A source as the characters of the result, where `None` is one that does not convert.
pub(super) type Characters<U> = Vec<Option<Vec<U>>>;

fn widened(c: &Oracle, page: u32, text: &[u8]) -> Characters<u16> {
    let mut rest = content(text);
    let mut characters = Vec::new();
    while let [first, ..] = *rest {
        let is_lead = c.call_named("IsDBCSLeadByteEx", (page, first)).is_true();
        let character;
        (character, rest) = rest.split_at(rest.len().min(1 + usize::from(is_lead)));
        characters.push(decoded(c, page, character));
    }
    characters
}

pub(super) fn narrowed(c: &Oracle, page: u32, text: &[u16]) -> Characters<u8> {
    let exact = |&unit: &u16| {
        let mut bytes = vec![0; 2];
        let arguments = (page, 0, &[unit], 1, &mut bytes, 2, NULL, NULL);
        let len = c.call_named("WideCharToMultiByte", arguments).int();
        bytes.truncate(len as usize);
        (decoded(c, page, &bytes) == Some(vec![unit])).then_some(bytes)
    };
    content(text).iter().map(exact).collect()
}

/// The whole characters that fit `limit` units and whether they are all, unless a fault comes first.
fn prefix<U: Unit>(characters: &Characters<U>, limit: usize) -> Option<(Vec<U>, bool)> {
    let mut units = Vec::new();
    for character in characters {
        if units.len() == limit || units.len() + character.as_ref()?.len() > limit {
            return Some((units, false));
        }
        units.extend(character.as_ref()?);
    }
    Some((units, true))
}

/// The code, the units converted and the string, as the documentation has them.
fn checked<U: Unit>(
    all: &Characters<U>,
    size: Option<usize>,
    count: usize,
) -> (i32, usize, Vec<U>) {
    let failure = |code| (code, 0, Vec::new());
    let Some(size) = size else {
        return prefix(all, usize::MAX)
            .map_or(failure(EILSEQ), |(all, _)| (0, all.len() + 1, Vec::new()));
    };
    let Some(room) = size.checked_sub(1) else { return failure(EINVAL) };
    match prefix(all, count.min(room)) {
        None => failure(EILSEQ),
        Some((fits, _)) if prefix(all, count).is_some_and(|(wanted, _)| wanted == fits) => {
            (0, fits.len() + 1, fits)
        }
        Some((fits, _)) if count == _TRUNCATE => (STRUNCATE, fits.len() + 1, fits),
        Some(_) => failure(ERANGE),
    }
}

/// The length and the buffer, or `None` for an error.
fn unchecked<U: Unit>(all: &Characters<U>, size: usize, count: usize) -> Option<(usize, Vec<U>)> {
    let (mut units, is_whole) = prefix(all, count)?;
    let len = units.len();
    units.extend((is_whole && len < count).then(U::default));
    units.resize(size, FILLER.into());
    Some((len, units))
}

/// The rule by which this source may be converted otherwise than C converts it.
fn rule<From: Unit, To>(
    setting: Setting,
    source: &[From],
    all: &Characters<To>,
) -> Option<Difference> {
    if setting.locale.is_none() && source.iter().any(|&unit| unit.into() >= 0x80) {
        Some(ACTIVE_PAGE)
    } else if all.iter().any(Option::is_none) {
        Some(if size_of::<From>() == 2 { NO_BEST_FIT } else { READS_NO_FURTHER })
    } else {
        all.iter().flatten().any(|units| units.len() > 1).then_some(CUT_IS_REPORTED)
    }
}

type Checked<From, To> = fn(Option<&mut usize>, Option<&mut [To]>, &[From], usize) -> i32;
type Unchecked<From, To> = fn(Option<&mut [To]>, &[From], usize) -> Option<usize>;
type Model<From, To> = fn(&Oracle, u32, &[From]) -> Characters<To>;

fn compare_checked<From, To>(
    case: &mut Case<From>,
    convert: Checked<From, To>,
    model: Model<From, To>,
) where
    From: Unit + TryFrom<u32> + Value,
    To: Unit + Value,
{
    let setting = case.setting;
    for source in sources(case) {
        let len = content(&source).len();
        for size in around(&[len, len + 3]).into_iter().map(Some).chain([None]) {
            for count in around(&[len]).into_iter().chain([_TRUNCATE]) {
                let outcome = |call: &dyn Fn(&mut usize, Option<&mut [To]>) -> i32| {
                    let mut converted = 0;
                    let (code, dest) = written(&blank(size.unwrap_or(0)), |dest| {
                        call(&mut converted, size.map(|_| dest))
                    });
                    (code, converted, content(&dest).to_vec())
                };
                case.check(
                    (&source, size, count),
                    || outcome(&|converted, dest| convert(Some(converted), dest, &source, count)),
                    |c| {
                        let theirs = outcome(&|converted, dest| {
                            let converted = std::ptr::from_mut(converted);
                            c.call((converted, dest, size.unwrap_or(0), &source, count)).int()
                        });
                        let all = model(c, setting.page, &source);
                        match rule(setting, &source, &all) {
                            Some(rule) => c.deliberately(rule, theirs, checked(&all, size, count)),
                            None => theirs,
                        }
                    },
                );
            }
        }
    }
}

fn compare_unchecked<From, To>(
    case: &mut Case<From>,
    convert: Unchecked<From, To>,
    model: Model<From, To>,
) where
    From: Unit + TryFrom<u32> + Value,
    To: Unit + Value,
{
    let setting = case.setting;
    for source in sources(case) {
        let len = content(&source).len();
        for count in around(&[len / 2, len, 2 * len]) {
            let outcome = |call: &dyn Fn(&mut [To]) -> Option<usize>| {
                let (len, dest) = written(&blank(count + 2), call);
                Some((len?, dest))
            };
            case.check(
                (&source, count),
                || outcome(&|dest| convert(Some(dest), &source, count)),
                |c| {
                    let theirs = outcome(&|dest| {
                        Some(c.call((dest, &source, count)).size()).filter(|&len| len != usize::MAX)
                    });
                    let all = model(c, setting.page, &source);
                    match rule(setting, &source, &all) {
                        Some(rule) => {
                            c.deliberately(rule, theirs, unchecked(&all, count + 2, count))
                        }
                        None => theirs,
                    }
                },
            );
        }
    }
}

fn sources<U: Unit + TryFrom<u32>>(case: &mut Case<U>) -> Vec<Vec<U>> {
    let mut sources = case.texts(if case.setting.locale.is_some() { 15 } else { 3 });
    sources.extend(["a", "abcde"].map(ascii));
    // Wide texts drawn at random seldom fit a page: these have ASCII and an ideograph or an accent.
    for other in [0xe9, 0x8868].map(U::try_from).into_iter().flatten() {
        let letter = U::from(b'a');
        sources
            .extend([[letter, other, letter], [other, other, other]].map(|text| terminated(&text)));
    }
    sources
}

pub fn run(suite: &mut Suite) {
    suite.routine("mbstowcs_s", EVERY_SETTING, &mut |case| {
        compare_checked(
            case,
            |len, to, from, count| code(mbstowcs_s(len, to, from, count)),
            widened,
        );
    });
    suite.routine("wcstombs_s", EVERY_SETTING, &mut |case| {
        compare_checked(
            case,
            |len, to, from, count| code(wcstombs_s(len, to, from, count)),
            narrowed,
        );
    });
    suite.routine("mbstowcs", EVERY_SETTING, &mut |case| {
        compare_unchecked(case, |to, from, count| mbstowcs(to, from, count).ok(), widened);
    });
    suite.routine("wcstombs", EVERY_SETTING, &mut |case| {
        compare_unchecked(case, |to, from, count| wcstombs(to, from, count).ok(), narrowed);
    });
}
