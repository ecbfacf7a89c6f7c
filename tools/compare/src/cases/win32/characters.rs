//! Case, classes and stepping.

use tchar::runtime::{
    C3_DIACRITIC, C3_NONSPACING, C3_SYMBOL, C3_VOWELMARK, CT_CTYPE1, CT_CTYPE2, CT_CTYPE3,
    GetStringTypeW,
};

use super::wine::Given::Buffer;
use super::wine::{Returns, ask, edited};
use crate::prelude::*;

const PAIRS_AND_MARKS: Difference =
    "`CharNextW` and `CharPrevW` step over what reads as one character";

/// Where every unit is tried, this many make one check, which keeps the recording small.
const BLOCK: usize = 32;

pub fn run(suite: &mut Suite) {
    case(suite);
    classes(suite);
    stepping(suite);
}

fn case(suite: &mut Suite) {
    compare_both!(suite, [CharUpperA | CharUpperW, CharLowerA | CharLowerW], |case, change| {
        let name = case.name;
        for text in case.valid_texts(200) {
            case.check(
                &text,
                || edited(&text, change),
                |c| ask(c, name, &[Buffer(&text)], Returns::Nothing),
            );
        }
    });
    compare!(
        suite,
        PLAIN,
        [CharUpperBuffA | CharUpperBuffW, CharLowerBuffA | CharLowerBuffW],
        |case, change| {
            for block in (0..=Unit::MAX).step_by(BLOCK) {
                let text: Vec<_> = (block..=Unit::MAX).take(BLOCK).chain([0x61, 0x42]).collect();
                case.check(
                    &text,
                    || written(&text, |text| change(text, BLOCK)),
                    |c| written(&text, |text| c.call((text, BLOCK)).int() as usize),
                );
            }
        }
    );
}

/// Whether Unicode has assigned or changed `unit` since version 15, which Wine 8 knows.
fn is_recent(unit: impl Into<u16>) -> bool {
    matches!(unit.into(),
        0x295 | 0x558 | 0x58b | 0x58c | 0x5c8 | 0x5c9 | 0x88f | 0x897 | 0xb53 | 0xb54 | 0xc5c | 0xcdc
        | 0x1acf..=0x1af0 | 0x1b3a | 0x1b3c | 0x1b42 | 0x1b4e | 0x1b4f | 0x1b7f | 0x1c89 | 0x1c8a
        | 0x208f | 0x209d..=0x209f | 0x20c1..=0x20c4 | 0x2427..=0x2429 | 0x2b96 | 0x2e60..=0x2e63
        | 0x2ffc..=0x2fff | 0x31e4 | 0x31e5 | 0x31ef | 0xa7cb..=0xa7cf | 0xa7d2 | 0xa7d4
        | 0xa7da..=0xa7dd | 0xa7e2 | 0xa7f1 | 0xab6c | 0xab6d | 0xfbc3..=0xfbd2 | 0xfd90 | 0xfd91
        | 0xfdc8..=0xfdce)
}

/// The bits that are compared. Windows does not say what makes a mark, a diacritic or a symbol,
/// and outside Latin-1 and kana Unicode's properties do not always give Wine's answer.
fn compared_bits(info_type: u32, unit: u16) -> u16 {
    match (info_type, unit) {
        (CT_CTYPE3, 0x100..0x3040 | 0x3100..) => {
            !(C3_NONSPACING | C3_DIACRITIC | C3_VOWELMARK | C3_SYMBOL)
        }
        _ => u16::MAX,
    }
}

fn classes(suite: &mut Suite) {
    compare_both!(
        suite,
        [
            IsCharAlphaA | IsCharAlphaW,
            IsCharAlphaNumericA | IsCharAlphaNumericW,
            IsCharUpperA | IsCharUpperW,
            IsCharLowerA | IsCharLowerW,
        ],
        |case, is| {
            for block in (0..=Unit::MAX).step_by(BLOCK) {
                let units = || (block..=Unit::MAX).take(BLOCK).filter(|&unit| !is_recent(unit));
                case.check(
                    block,
                    || units().map(is).collect::<Vec<_>>(),
                    |c| units().map(|unit| c.call((unit,)).is_true()).collect(),
                );
            }
        }
    );
    suite.routine::<u16>("GetStringTypeW", PLAIN, &mut |case| {
        let all: Vec<u16> = (0..=u16::MAX).filter(|&unit| !is_recent(unit)).collect();
        for info_type in [CT_CTYPE1, CT_CTYPE2, CT_CTYPE3] {
            for units in all.chunks(BLOCK) {
                let compared = |(done, types): (bool, Vec<u16>)| {
                    let bits = types
                        .iter()
                        .zip(units)
                        .map(|(bits, &unit)| bits & compared_bits(info_type, unit));
                    (done, bits.collect::<Vec<_>>())
                };
                case.check(
                    (info_type, units),
                    || {
                        compared(written(units, |types| {
                            GetStringTypeW(info_type, units, types).is_ok()
                        }))
                    },
                    |c| {
                        compared(written(units, |types| {
                            c.call((info_type, units, units.len(), types)).is_true()
                        }))
                    },
                );
            }
        }
    });
}

fn stepping(suite: &mut Suite) {
    compare!(suite, SYSTEM_PAGES, [IsDBCSLeadByte], |case, is_lead| {
        for byte in 0..=u8::MAX {
            case.check(byte, || is_lead(byte), |c| c.call((byte,)).is_true());
        }
    });
    compare!(suite, PLAIN, [IsDBCSLeadByteEx], |case, is_lead| {
        for page in [0_u32, 1, 437, 932, 936, 949, 950, 1252, 65001, 12345] {
            for byte in 0..=u8::MAX {
                case.check(
                    (page, byte),
                    || is_lead(page, byte),
                    |c| c.call((page, byte)).is_true(),
                );
            }
        }
    });

    let in_pair = |text: &[u16], index: usize| {
        index > 0 && matches!(text[index - 1..], [0xd800..0xdc00, 0xdc00..0xe000, ..])
    };
    compare!(suite, SYSTEM_PAGES, [CharNextA], |case, next| {
        for text in case.texts(100) {
            for tail in (0..=content(&text).len()).map(|start| &text[start..]) {
                case.check(tail, || Some(next(tail)), |c| c.call((tail,)).index_in(tail));
            }
        }
    });
    compare!(suite, PAGES, [CharNextExA], |case, next| {
        let page = case.setting.page;
        for text in case.texts(100) {
            case.check(
                &text,
                || Some(next(page, &text, 0)),
                |c| c.call((page, &text, 0)).index_in(&text),
            );
        }
    });
    compare!(suite, SYSTEM_PAGES, [CharPrevA], |case, previous| {
        for text in case.texts(100) {
            for index in 0..=content(&text).len() {
                case.check(
                    (&text, index),
                    || Some(previous(&text, index)),
                    |c| c.call((&text, &text[index..])).index_in(&text),
                );
            }
        }
    });
    compare!(suite, PAGES, [CharPrevExA], |case, previous| {
        let page = case.setting.page;
        for text in case.texts(100) {
            let end = content(&text).len();
            case.check(
                &text,
                || Some(previous(page, &text, end, 0)),
                |c| c.call((page, &text, &text[end..], 0)).index_in(&text),
            );
        }
    });
    compare!(suite, PLAIN, [_ | CharNextW], |case, next| {
        for text in case.texts(200) {
            case.check(
                &text,
                || Some(next(&text)),
                |c| {
                    let theirs = c.call((&text,)).index_in(&text);
                    c.deliberately(
                        PAIRS_AND_MARKS,
                        theirs,
                        theirs.map(|at| at + usize::from(in_pair(&text, at))),
                    )
                },
            );
        }
    });
    compare!(suite, PLAIN, [_ | CharPrevW], |case, previous| {
        for text in case.texts(100) {
            for index in 0..=content(&text).len() {
                case.check(
                    (&text, index),
                    || Some(previous(&text, index)),
                    |c| {
                        let theirs = c.call((&text, &text[index..])).index_in(&text);
                        c.deliberately(
                            PAIRS_AND_MARKS,
                            theirs,
                            theirs.map(|at| at - usize::from(in_pair(&text, at))),
                        )
                    },
                );
            }
        }
    });
}
