//! The `_s` routines that copy and append.

use tchar::runtime::{_TRUNCATE, Errno, STRUNCATE, Unit};

use super::{beginnings, counts, sizes};
use crate::prelude::*;
use crate::truncation::clear_half_character;

pub fn run(suite: &mut Suite) {
    compare!(suite, PAGES, [strcpy_s | _mbscpy_s | wcscpy_s], |case, copy| {
        for text in case.texts(64) {
            for size in around(&[content(&text).len()]) {
                check(case, &blank(size), &text, 0, &|dest| copy(dest, &text));
            }
        }
    });
    compare!(suite, PAGES, [strcat_s | _mbscat_s | wcscat_s], |case, append| {
        for text in case.texts(32) {
            for old in beginnings(case) {
                let start = content(&old).len();
                for size in around(&[start, start + content(&text).len()]) {
                    check(case, &buffer(&old, size), &text, 0, &|dest| append(dest, &text));
                }
            }
        }
    });
    compare!(suite, PAGES, [strncpy_s | _mbsnbcpy_s | wcsncpy_s, _mbsncpy_s], |case, copy| {
        for text in case.texts(32) {
            for (count, size) in counts_and_sizes(case, 0, &text) {
                check(case, &blank(size), &text, count, &|dest| copy(dest, &text, count));
            }
        }
    });
    compare!(suite, PAGES, [strncat_s | _mbsnbcat_s | wcsncat_s, _mbsncat_s], |case, append| {
        for text in case.texts(16) {
            for old in beginnings(case) {
                for (count, size) in counts_and_sizes(case, content(&old).len(), &text) {
                    let dest = buffer(&old, size);
                    check(case, &dest, &text, count, &|dest| append(dest, &text, count));
                }
            }
        }
    });
    compare!(suite, PAGES, [_mbccpy_s], |case, copy| {
        for text in case.texts(32) {
            for (start, size) in
                (0..=content(&text).len()).flat_map(|at| (0..4).map(move |n| (at, n)))
            {
                let dest = blank::<u8>(size);
                let text = &text[start..];
                case.check(
                    (size, text),
                    || {
                        let mut copied = 9;
                        written(&dest, |dest| (code(copy(dest, Some(&mut copied), text)), copied))
                    },
                    |c| {
                        let mut copied = 9_i32;
                        written(&dest, |dest| {
                            (c.call((dest, size, &mut copied, text)).int(), copied as usize)
                        })
                    },
                );
            }
        }
    });
}

/// Each count with the sizes around it, and `_TRUNCATE` with every size.
fn counts_and_sizes<U: Unit>(case: &mut Case<U>, start: usize, text: &[U]) -> Vec<(usize, usize)> {
    let counted = counts(case, text)
        .into_iter()
        .flat_map(|count| sizes(start, text, count).into_iter().map(move |size| (count, size)));
    counted.chain((0..start + text.len() + 2).map(|size| (_TRUNCATE, size))).collect()
}

type Routine<'a, U> = &'a dyn Fn(&mut [U]) -> Result<(), Errno>;

fn check<U: Unit + Value>(
    case: &mut Case<U>,
    dest: &[U],
    text: &[U],
    count: usize,
    ours: Routine<U>,
) {
    let start = if case.name.contains("cat") { content(dest).len() } else { 0 };
    let knows_characters = case.name.starts_with("_mbs");
    case.check(
        (dest, text, count),
        || written(dest, |dest| code(ours(dest))),
        |c| {
            let theirs = written(dest, |copy| c.call((copy, dest.len(), text, count)).int());
            let mut expected = theirs.clone();
            if theirs.0 == STRUNCATE.code() && !knows_characters {
                clear_half_character(c, &mut expected.1, start, text);
            }
            c.deliberately(WHOLE_CHARACTERS, theirs, expected)
        },
    );
}
