//! Copying, trimming, searching and numbers.

use tchar::runtime::{STIF_DEFAULT, STIF_SUPPORT_HEX};

use super::path_inputs::{every_shape, spell};
use super::wine::Given::{Buffer, Character, Number, Text};
use super::wine::{Returns, ask, code_of, edited, read};
use crate::prelude::*;

const TERMINATOR: Difference = "`StrChr` finds no terminator; Wine's `W` form does";
const AS_DOCUMENTED: Difference = "`StrToInt` takes blanks and a plus sign, as documented";
const HEX_SIGN: Difference = "the sign of a hexadecimal number is ignored, as documented";

pub fn run(suite: &mut Suite) {
    copying(suite);
    searching(suite);
    numbers(suite);
}

fn copying(suite: &mut Suite) {
    compare_both!(suite, [lstrlenA | lstrlenW], |case, length| {
        for text in case.texts(50) {
            case.check(&text, || length(&text), |c| c.call((&text,)).int() as usize);
        }
    });
    compare_both!(suite, [lstrcpyA | lstrcpyW, lstrcatA | lstrcatW], |case, write| {
        for text in case.texts(50) {
            let dest = buffer(&case.text_of(2), content(&text).len() + 7);
            case.check(
                (&dest, &text),
                || written(&dest, |dest| write(dest, &text)).1,
                |c| written(&dest, |dest| c.call((dest, &text))).1,
            );
        }
    });
    compare_both!(suite, [lstrcpynA | lstrcpynW], |case, copy| {
        let alphabet = case.alphabet();
        for _ in 0..30 {
            let characters: Vec<_> = (0..4).filter_map(|_| case.rng.choice(&alphabet)).collect();
            let text: Vec<Unit> = characters.iter().copied().flatten().copied().collect();
            let text = terminated(&text);
            let dest = blank::<Unit>(12);
            for count in 0..12 {
                case.check(
                    (&text, count),
                    || written(&dest, |dest| copy(dest, &text, count)).1,
                    |c| {
                        let theirs = written(&dest, |dest| c.call((dest, &text, count))).1;
                        let ends = characters.iter().scan(0, |end, units| {
                            Some(std::mem::replace(end, *end + units.len()) + units.len())
                        });
                        let whole = ends.take_while(|&end| end < count).last().unwrap_or(0);
                        let mut expected = theirs.clone();
                        expected[whole..count.min(content(&text).len()).max(whole)].fill(0);
                        c.deliberately(WHOLE_CHARACTERS, theirs, expected)
                    },
                );
            }
        }
    });
    compare!(suite, PLAIN, [StrCatBuffA | StrCatBuffW], |case, append| {
        let start = ascii::<Unit>("ab");
        let more = ascii::<Unit>("cde");
        for size in 3..9 {
            let dest = buffer(&start, size);
            case.check(
                size,
                || written(&dest, |dest| append(dest, &more)).1,
                |c| written(&dest, |dest| c.call((dest, &more, size))).1,
            );
        }
    });
}

fn searching(suite: &mut Suite) {
    macro_rules! with_text {
        ($($names:tt $returns:ident $given:ident |$routine:ident, $text:ident, $other:ident| $ours:expr;)+) => {$(
            compare_both!(suite, $names, |case, $routine| {
                let name = case.name;
                for _ in 0..300 {
                    let shape: String = (0..case.rng.usize(..12)).filter_map(|_| case.rng.choice(r"xxxaAb\|".bytes().map(char::from))).collect();
                    let $text = spell(case, &shape);
                    for $other in ["", "x", "a", "Ab", r"\|", "xa", "xxxxxx"] {
                        let $other = spell(case, $other);
                        case.check((&$text, &$other), || $ours, |c| ask(c, name, &[$given(&$text), Text(&$other)], Returns::$returns));
                    }
                }
            });
        )+};
    }
    with_text! {
        [StrStrA | StrStrW, StrStrIA | StrStrIW, StrPBrkA | StrPBrkW] Pointer Text |find, text, other| read(find(&text, &other));
        [StrSpnA | StrSpnW, StrCSpnA | StrCSpnW] Length Text |span, text, set| read(span(&text, &set));
        [StrTrimA | StrTrimW] Truth Buffer |trim, text, set| edited(&text, |text| trim(text, &set));
    }

    compare_both!(suite, [StrChrA | StrChrW, StrChrIA | StrChrIW], |case, find| {
        let name = case.name;
        for shape in every_shape(r"xA\", 4) {
            let text = spell(case, &shape);
            for wanted in ["x", "x", "a", "A", r"\", ""] {
                let wanted = spell(case, wanted);
                case.check(
                    (&text, &wanted),
                    || read(find(&text, code_of(&wanted))),
                    |c| {
                        let theirs =
                            ask(c, name, &[Text(&text), Character(&wanted)], Returns::Pointer);
                        if wanted.is_empty() {
                            c.deliberately(TERMINATOR, theirs, read(None))
                        } else {
                            theirs
                        }
                    },
                );
            }
        }
    });
    compare_both!(suite, [StrRChrA | StrRChrW, StrRChrIA | StrRChrIW], |case, find| {
        let name = case.name;
        for shape in every_shape(r"xA\", 4) {
            let (text, more) = (spell(case, &shape), spell(case, r"xA\"));
            let longer = [&text[..], &more].concat();
            for wanted in ["x", "x", "a", "A", r"\", ""] {
                let wanted = spell(case, wanted);
                let code = code_of(&wanted);
                let end = Some(text.len());
                case.check(
                    (&text, &wanted),
                    || [find(&text, None, code), find(&longer, end, code)].map(read),
                    |c| {
                        let whole = ask(
                            c,
                            name,
                            &[Text(&text), Number(0), Character(&wanted)],
                            Returns::Pointer,
                        );
                        [whole.clone(), whole]
                    },
                );
            }
        }
    });
}

fn numerals() -> Vec<String> {
    let large = [
        "2147483647",
        "2147483648",
        "-2147483649",
        "4294967297",
        "0xfffffffff",
        "0XaB",
        "\t\n7",
        "\r7",
        "123456789012345678901",
    ];
    [every_shape(" -+01xf", 4), large.map(String::from).into()].concat()
}

fn numbers(suite: &mut Suite) {
    compare!(suite, PLAIN, [StrToIntA | StrToIntW], |case, parse| {
        for numeral in numerals() {
            let text = ascii::<Unit>(&numeral);
            case.check(
                &numeral,
                || parse(&text),
                |c| {
                    let bare = numeral.trim_start_matches([' ', '\t', '\n']);
                    let bare = bare
                        .strip_prefix('+')
                        .filter(|rest| !rest.starts_with('-'))
                        .unwrap_or(bare);
                    c.deliberately(
                        AS_DOCUMENTED,
                        c.call((&text,)).int(),
                        c.call((&ascii::<Unit>(bare),)).int(),
                    )
                },
            );
        }
    });
    macro_rules! with_flags {
        ($($names:tt $int:ty;)+) => {$(
            compare!(suite, PLAIN, $names, |case, parse| {
                for numeral in numerals() {
                    for flags in [STIF_DEFAULT, STIF_SUPPORT_HEX] {
                        case.check((&numeral, flags), || parse(&ascii::<Unit>(&numeral), flags), |c| {
                            let ask = |numeral: &str| {
                                let mut number: $int = 0;
                                c.call((&ascii::<Unit>(numeral), flags, &mut number)).is_true().then_some(number)
                            };
                            let unsigned = numeral.replacen("-0x", if flags == STIF_DEFAULT { "-0x" } else { "+0x" }, 1);
                            c.deliberately(HEX_SIGN, ask(&numeral), ask(&unsigned))
                        });
                    }
                }
            });
        )+};
    }
    with_flags! {
        [StrToIntExA | StrToIntExW] i32;
        [StrToInt64ExA | StrToInt64ExW] i64;
    }

    // Beyond 2^50 Wine's floating-point arithmetic loses digits.
    let steps = (0..5).flat_map(|step| [1_i64, 10, 100, 1000].map(|factor| factor << (10 * step)));
    let edges: Vec<i64> = steps.flat_map(|edge| [edge - 1, edge, edge + 1]).collect();
    compare!(
        suite,
        PLAIN,
        [StrFormatByteSizeA | StrFormatByteSizeW, StrFormatKBSizeA | StrFormatKBSizeW],
        |case, format| {
            let name =
                if case.name == "StrFormatByteSizeA" { "StrFormatByteSize64A" } else { case.name };
            let random: Vec<i64> =
                (0..500).map(|index| case.rng.i64(0..2 << (index % 48))).collect();
            for &size in edges.iter().chain(&random) {
                let dest = blank::<Unit>(32);
                case.check(
                    size,
                    || content(&written(&dest, |dest| format(size, dest)).1).to_vec(),
                    |c| {
                        content(&written(&dest, |dest| c.call_named(name, (size, dest, 32))).1)
                            .to_vec()
                    },
                );
            }
        }
    );
}
