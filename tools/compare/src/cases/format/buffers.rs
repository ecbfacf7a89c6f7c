//! Every count and capacity around the length of the output.

use tchar::runtime::{_TRUNCATE, Errno, STRUNCATE, Unit};

use super::call::*;
use crate::prelude::*;

/// A format with its arguments, and the characters of its output.
struct Sample<U> {
    format: Vec<U>,
    arguments: Vec<Given>,
    /// Where each character of the output ends, from 0.
    ends: Vec<usize>,
}

impl<U: Unit + TryFrom<u32>> Sample<U> {
    fn all(case: &mut Case<U>) -> Vec<Self> {
        let alphabet = case.alphabet();
        let sample = |count: usize| {
            let characters: Vec<_> = (0..count)
                .map(|_| &alphabet[case.rng.u32(..alphabet.len() as u32) as usize][..])
                .collect();
            let width = case.rng.u8(..4);
            let number = case.rng.u8(..10);
            let lengths = characters.iter().map(|character| character.len());
            let lengths = [0].into_iter().chain(lengths).chain((0..width).map(|_| 1));
            let ends = lengths.scan(0, |end, len| {
                *end += len;
                Some(*end)
            });
            let number = if width == 0 { 0 } else { number.into() };
            let text = Given::text(&terminated(&characters.concat()));
            let arguments = vec![text, Given::Int(width.into()), Given::Int(number)];
            Self { format: ascii("%s%*.0d"), arguments, ends: ends.collect() }
        };
        (0..24).map(|index| index % 6).chain([255, 256, 300]).map(sample).collect()
    }

    fn len(&self) -> usize {
        self.ends[self.ends.len() - 1]
    }

    /// `buffer` with NULs for the part of a character that stands before `cut`.
    fn with_whole_characters(&self, mut buffer: Vec<U>, cut: usize) -> Vec<U> {
        if cut < self.len() {
            let whole = self.ends.iter().rfind(|&&end| end <= cut).unwrap_or(&0);
            buffer[*whole..cut].fill(U::default());
        }
        buffer
    }

    /// C's answer when it cuts at `cut`, and what ours must be.
    fn cut_at<T: Value + Clone>(&self, c: &Oracle, cut: usize, theirs: (T, Vec<U>)) -> (T, Vec<U>)
    where
        U: Value,
    {
        let expected = (theirs.0.clone(), self.with_whole_characters(theirs.1.clone(), cut));
        c.deliberately(WHOLE_CHARACTERS, theirs, expected)
    }
}

fn ours(result: Result<usize, Errno>) -> (i32, i32) {
    match result {
        Ok(len) => (len as i32, 0),
        Err(STRUNCATE) => (-1, 0),
        Err(error) => (-1, error.code()),
    }
}

pub fn run(suite: &mut Suite) {
    compare!(suite, PAGES, [_vscprintf | _vscwprintf], |case, measure| {
        for Sample { format, arguments, .. } in Sample::all(case) {
            let list = their_list(&arguments);
            case.check(
                &arguments,
                || measure(&format, &our_list(&arguments)),
                |c| {
                    c.call_named(
                        &function::<Unit>("vsprintf"),
                        (OPTIONS | WHOLE_LENGTH, NULL, 0, &format, NULL, &list),
                    )
                    .int()
                },
            );
        }
    });
    compare!(suite, PAGES, [vsprintf | _vswprintf], |case, print| {
        for sample in Sample::all(case) {
            for size in around(&[sample.len()]) {
                unchecked(case, &sample, size, usize::MAX, |dest| {
                    print(dest, &sample.format, &our_list(&sample.arguments))
                });
            }
        }
    });
    compare!(suite, PAGES, [_vsnprintf | _vsnwprintf], |case, print| {
        for sample in Sample::all(case) {
            for (size, count) in sizes_and_counts(sample.len()) {
                unchecked(case, &sample, size, count, |dest| {
                    print(dest, count, &sample.format, &our_list(&sample.arguments))
                });
            }
        }
    });
    compare!(suite, PAGES, [_vsnprintf_s | _vsnwprintf_s], |case, print| {
        for sample in Sample::all(case) {
            let Sample { format, arguments, .. } = &sample;
            for (size, count) in sizes_and_counts(sample.len()) {
                let dest = blank::<Unit>(size);
                let list = their_list(arguments);
                case.check(
                    (size, count, arguments),
                    || {
                        written(&dest, |dest| {
                            ours(print(dest, count, format, &our_list(arguments)))
                        })
                    },
                    |c| {
                        let name = function::<Unit>("vsnprintf_s");
                        let theirs = written(&dest, |dest| {
                            c.with_errno(|| {
                                c.call_named(
                                    &name,
                                    (OPTIONS, dest, size, count, format, NULL, &list),
                                )
                                .int()
                            })
                        });
                        sample.cut_at(c, count.min(size.saturating_sub(1)), theirs)
                    },
                );
            }
        }
    });
    compare!(suite, PAGES, [vsnprintf | vswprintf], |case, print| {
        let options = if size_of::<Unit>() == 1 { OPTIONS | WHOLE_LENGTH } else { OPTIONS };
        for sample in Sample::all(case) {
            let Sample { format, arguments, .. } = &sample;
            for size in around(&[sample.len()]) {
                let dest = blank::<Unit>(size);
                let list = their_list(arguments);
                case.check(
                    (size, arguments),
                    || written(&dest, |dest| print(dest, format, &our_list(arguments))),
                    |c| {
                        // The header turns every negative result into -1.
                        let name = function::<Unit>("vsprintf");
                        let theirs = written(&dest, |dest| {
                            c.call_named(&name, (options, dest, size, format, NULL, &list))
                                .int()
                                .max(-1)
                        });
                        sample.cut_at(c, size.saturating_sub(1), theirs)
                    },
                );
            }
        }
    });
    compare!(suite, PAGES, [vsprintf_s | vswprintf_s], |case, print| {
        for sample in Sample::all(case) {
            let Sample { format, arguments, .. } = &sample;
            for size in around(&[sample.len()]) {
                let dest = blank::<Unit>(size);
                let list = their_list(arguments);
                case.check(
                    (size, arguments),
                    || written(&dest, |dest| ours(print(dest, format, &our_list(arguments)))),
                    |c| {
                        let name = function::<Unit>("vsprintf_s");
                        let theirs = written(&dest, |dest| {
                            c.with_errno(|| {
                                c.call_named(&name, (OPTIONS, dest, size, format, NULL, &list))
                                    .int()
                            })
                        });
                        sample.cut_at(c, size.saturating_sub(1), theirs)
                    },
                );
            }
        }
    });
}

fn sizes_and_counts(len: usize) -> Vec<(usize, usize)> {
    let counts = [around(&[len]), vec![_TRUNCATE]].concat();
    around(&[len])
        .into_iter()
        .flat_map(|size| counts.iter().map(move |&count| (size, count)))
        .collect()
}

/// `_vsnprintf`, or with the largest count `vsprintf`.
fn unchecked<U: Unit + Value + TryFrom<u32>>(
    case: &mut Case<U>,
    sample: &Sample<U>,
    size: usize,
    count: usize,
    print: impl Fn(&mut [U]) -> i32,
) {
    let dest = blank::<U>(size);
    let list = their_list(&sample.arguments);
    case.check(
        (size, count, &sample.arguments),
        || written(&dest, |dest| unless_it_panics(|| print(dest))),
        |c| {
            if count.min(sample.len() + 1) > size {
                return c.without_asking(UNDEFINED_IN_C, (None, dest.clone()));
            }
            let name = function::<U>("vsprintf");
            let options = OPTIONS | LEGACY_TERMINATOR;
            let theirs = written(&dest, |dest| {
                Some(
                    c.call_named(&name, (options, dest, count, &sample.format[..], NULL, &list))
                        .int(),
                )
            });
            sample.cut_at(c, count, theirs)
        },
    );
}
