//! The `Path*` routines that set a path against another, a pattern or a length.

use super::path_inputs::{every_shape, spell};
use super::wine::Given::{Buffer, Number, Text};
use super::wine::{Returns, ask, edited, read};
use crate::prelude::*;

const PREFIX_OF_BOTH: Difference = "a common prefix is in both paths; Wine turns 2 units into 3";
const EXACT_FIT: Difference = "a path that just fits is not compacted, as documented";

pub fn run(suite: &mut Suite) {
    two_paths(suite);
    display(suite);
}

fn two_paths(suite: &mut Suite) {
    const RELATED: &[&str] = &[
        "",
        "a",
        r"a\x",
        r"abc\x",
        r"abc\d",
        r"\",
        r"\ab",
        r"\AB\x",
        r"C:\",
        r"C:\a",
        r"c:\A\x",
        r"C:\a\x\y",
        r"C:\ax",
        r"C:\a\b\c",
        r"D:\a",
        r"\\srv\x",
        r"\\SRV\x\a",
        r"\\srv\x\b\c",
        r"\\srv\y\a",
        r"\\other\x\a",
    ];
    macro_rules! pairs {
        ($case:ident, $shapes:expr) => {{
            // One character for every `x`, so that names can be equal.
            let x = $case.alphabet().swap_remove(0);
            let spell = |shape: &&str| -> Vec<Unit> {
                shape
                    .bytes()
                    .flat_map(|byte| if byte == b'x' { x.clone() } else { vec![byte.into()] })
                    .collect()
            };
            let paths: Vec<_> = $shapes.iter().map(spell).collect();
            let pair = |first: &Vec<Unit>| {
                paths.iter().map(|second| (first.clone(), second.clone())).collect::<Vec<_>>()
            };
            paths.iter().flat_map(pair).collect::<Vec<_>>()
        }};
    }
    compare_both!(suite, [PathCommonPrefixA | PathCommonPrefixW], |case, common| {
        let name = case.name;
        for (first, second) in
            pairs!(case, [RELATED, &["ab", r"ab\c", r"ab\d", "C:", r"C:\a\"]].concat())
        {
            case.check(
                (&first, &second),
                || edited(&[], |dest| common(&first, &second, Some(dest))),
                |c| {
                    let theirs =
                        ask(c, name, &[Text(&first), Text(&second), Buffer(&[])], Returns::Length);
                    let is_root = |path: &[Unit]| path.get(1..3) == Some(content(&ascii(r":\")));
                    let two = theirs.0 == 3
                        && first.get(2).is_none_or(|&unit| unit == ascii::<Unit>(r"\")[0]);
                    match two && !(is_root(&first) && is_root(&second)) {
                        true => c.deliberately(PREFIX_OF_BOTH, theirs, (2, first[..2].to_vec())),
                        false => theirs,
                    }
                },
            );
        }
    });
    compare_both!(
        suite,
        [PathIsPrefixA | PathIsPrefixW, PathIsSameRootA | PathIsSameRootW],
        |case, related| {
            let name = case.name;
            for (first, second) in pairs!(case, [RELATED, &[r"C:\a\"]].concat()) {
                case.check(
                    (&first, &second),
                    || read(related(&first, &second)),
                    |c| ask(c, name, &[Text(&first), Text(&second)], Returns::Truth),
                );
            }
        }
    );
    compare_both!(suite, [PathRelativePathToA | PathRelativePathToW], |case, way| {
        let name = case.name;
        for (from, to) in pairs!(case, RELATED) {
            for kinds @ [from_kind, to_kind] in [[0x10_u32, 0x10], [0x10, 0x80], [0, 0x10], [0, 0]]
            {
                let given = [
                    Buffer(&[]),
                    Text(&from),
                    Number(from_kind.into()),
                    Text(&to),
                    Number(to_kind.into()),
                ];
                case.check(
                    (&from, &to, kinds),
                    || edited(&[], |dest| way(dest, &from, from_kind, &to, to_kind)),
                    |c| ask(c, name, &given, Returns::Truth),
                );
            }
        }
    });
}

fn display(suite: &mut Suite) {
    compare_both!(suite, [PathMatchSpecA | PathMatchSpecW], |case, matches| {
        let name = case.name;
        let mut patterns = every_shape("a*?.; ", 3);
        patterns.extend(["*.x", "*A*b", "*a*a*.?", "b; *.*", "x*x", "??*??"].map(String::from));
        for pattern in patterns {
            let pattern = spell(case, &pattern);
            for text in ["", "A", "x", "a.", "xa", "a.x", r"aa\a.b", "a a"] {
                let text = spell(case, text);
                case.check(
                    (&text, &pattern),
                    || read(matches(&text, &pattern)),
                    |c| ask(c, name, &[Text(&text), Text(&pattern)], Returns::Truth),
                );
            }
        }
    });
    // The count is in units, so the twins agree only on ASCII.
    compare!(suite, PLAIN, [PathCompactPathExA | PathCompactPathExW], |case, compact| {
        let name = case.name;
        for path in [
            "",
            "name",
            "a long name.txt",
            r"C:\a",
            r"C:\dir\sub\file.txt",
            "usr/lib/file.so",
            r"\\srv\share\dir\",
        ] {
            let path = ascii::<Unit>(path);
            for count in 1..24 {
                case.check(
                    (&path, count),
                    || edited(&[], |dest| compact(dest, &path, count, 0)),
                    |c| {
                        let given = [Buffer(&[]), Text(&path), Number(count as u64)];
                        let theirs = ask(c, name, &given, Returns::Truth);
                        let whole = content(&path).to_vec();
                        if whole.len() < count {
                            c.deliberately(EXACT_FIT, theirs, (1, whole))
                        } else {
                            theirs
                        }
                    },
                );
            }
        }
    });
}
