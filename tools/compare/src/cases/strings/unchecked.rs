//! The routines that trust their buffer in C, and panic here.

use tchar::runtime::Unit;

use super::{beginnings, counts, sizes};
use crate::prelude::*;

/// More units than any of these calls writes.
const AMPLE: usize = 400;

pub fn run(suite: &mut Suite) {
    compare!(suite, PAGES, [strcpy | _ | wcscpy], |case, copy| {
        for text in case.texts(40) {
            for size in around(&[content(&text).len()]) {
                check(case, &blank(size), &text, 0, &|dest| copy(dest, &text));
            }
        }
    });
    compare!(suite, PAGES, [strcat | _ | wcscat], |case, append| {
        for text in case.texts(20) {
            for old in beginnings(case) {
                let start = content(&old).len();
                for size in sizes(start, &text, usize::MAX).into_iter().filter(|&size| size > start)
                {
                    check(case, &buffer(&old, size), &text, 0, &|dest| append(dest, &text));
                }
            }
        }
    });
    compare!(suite, PAGES, [strncpy | _mbsnbcpy | wcsncpy, _mbsncpy], |case, copy| {
        for text in case.texts(40) {
            for count in counts(case, &text) {
                check(case, &blank(AMPLE), &text, count, &|dest| copy(dest, &text, count));
            }
        }
        for text in case.valid_texts(16) {
            for count in counts(case, &text) {
                for size in sizes(0, &text, count) {
                    check(case, &blank(size), &text, count, &|dest| copy(dest, &text, count));
                }
            }
        }
    });
    compare!(suite, PAGES, [strncat | _mbsnbcat | wcsncat, _mbsncat], |case, append| {
        for text in case.texts(16) {
            for old in beginnings(case) {
                let start = content(&old).len();
                for count in counts(case, &text) {
                    let sizes = sizes(start, &text, count).into_iter().chain([AMPLE]);
                    for size in sizes.filter(|&size| size > start) {
                        let dest = buffer(&old, size);
                        check(case, &dest, &text, count, &|dest| append(dest, &text, count));
                    }
                }
            }
        }
    });
    compare!(suite, PAGES, [_mbccpy], |case, copy| {
        for text in case.texts(60) {
            for start in 0..=content(&text).len() {
                check(case, &blank(3), &text[start..], 0, &|dest| copy(dest, &text[start..]));
            }
        }
    });
}

/// C gets ample room. If its result does not fit `dest`, ours must panic and write nothing.
fn check<U: Unit + Value>(
    case: &mut Case<U>,
    dest: &[U],
    text: &[U],
    count: usize,
    ours: &dyn Fn(&mut [U]),
) {
    let appends = case.name.ends_with("cat");
    case.check(
        (dest, text, count),
        || written(dest, |dest| unless_it_panics(|| ours(dest))),
        |c| {
            let mut ample = [dest, &blank(AMPLE)].concat();
            c.call((&mut ample, text, count));
            let overruns = match appends {
                true => content(&ample).len() >= dest.len(),
                false => ample[dest.len()..] != blank(AMPLE),
            };
            match overruns {
                true => c.without_asking(UNDEFINED_IN_C, (None, dest.to_vec())),
                false => (Some(()), ample[..dest.len()].to_vec()),
            }
        },
    );
}
