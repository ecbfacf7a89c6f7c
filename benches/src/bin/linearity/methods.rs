//! Loops of the methods that only read.

use tchar::mbcs::{TStr, TString};
use tchar_benches::Table;

use crate::loops::{along, backwards, forwards, row};

/// The same loops for both types, whose methods share no trait.
macro_rules! loops_on {
    ($name:ident, $type:ty) => {
        pub fn $name(table: &Table) {
            row(table, "`find_from`", |s| forwards(|at| <$type>::find_from(&s.text, s.stop, at)));
            row(table, "`find_first_of_from`", |s| {
                forwards(|at| <$type>::find_first_of_from(&s.text, s.stop, at))
            });
            row(table, "`find_first_not_of_from`", |s| {
                forwards(|at| <$type>::find_first_not_of_from(&s.text, &s.letters, at))
            });
            row(table, "`rfind_from`", |s| {
                backwards(s.text.len(), |at| <$type>::rfind_from(&s.text, s.stop, at))
            });
            row(table, "`find_last_of_from`", |s| {
                backwards(s.text.len(), |at| <$type>::find_last_of_from(&s.text, s.stop, at))
            });
            row(table, "`find_last_not_of_from`", |s| {
                let find = |at| <$type>::find_last_not_of_from(&s.text, &s.letters, at);
                backwards(s.text.len(), find)
            });
            row(table, "`is_char_boundary`", |s| {
                along(s.text.len(), |at| <$type>::is_char_boundary(&s.text, at).into())
            });
            row(table, "`floor_char_boundary` and `ceil_char_boundary`", |s| {
                along(s.text.len(), |at| {
                    <$type>::ceil_char_boundary(&s.text, at)
                        - <$type>::floor_char_boundary(&s.text, at)
                })
            });
            row(table, "`mid_whole`", |s| {
                along(s.text.len(), |at| <$type>::mid_whole(&s.text, at, 7).len())
            });
            row(table, "`ends_with` and `right_whole`, after each append", |s| {
                let mut text = TString::new();
                while text.len() < s.text.len() {
                    text += &s.sentence;
                    assert!(<$type>::ends_with(&text, s.stop));
                    assert_eq!(<$type>::right_whole(&text, 3).len(), 2);
                }
                text.len()
            });
        }
    };
}

loops_on!(on_a_string, TString);
loops_on!(on_a_borrowed_string, TStr);

/// The ways over a `&TStr` that never look back far.
pub fn iterators(table: &Table) {
    row(table, "`find_all`", |s| s.text.find_all(s.stop).count());
    row(table, "`split`", |s| s.text.split(s.stop).count());
    row(table, "`rsplit`", |s| s.text.rsplit(s.stop).count());
    row(table, "`char_indices`", |s| s.text.char_indices().count());
    row(table, "`tokenize`", |s| {
        let stop = s.sentence.right(2);
        let mut position = 0;
        std::iter::from_fn(|| s.text.tokenize(&stop, &mut position)).count()
    });
    row(table, "`mid`, `right` and `get_at`", |s| {
        let text = s.text.as_tstr();
        along(text.len(), |at| {
            text.mid(at, 4).len() + text.right(4).len() + usize::from(text.get_at(at))
        })
    });
    row(table, "`find`, on what is left", |s| {
        on_the_rest(&s.text, |rest| Some(rest.find(s.stop)? + 2))
    });
    row(table, "`split_once`, on what is left", |s| {
        on_the_rest(&s.text, |rest| Some(rest.split_once(s.stop)?.0.len() + 2))
    });
    row(table, "`starts_with` and `trim_start`, on what is left", |s| {
        on_the_rest(&s.text, |rest| {
            rest.trim_start().starts_with(&s.sentence).then_some(s.sentence.len())
        })
    });
    row(table, "`left_whole`, on what is left", |s| {
        on_the_rest(&s.text, |rest| Some(rest.left_whole(15).len()))
    });
}

/// Goes on by as many units as `step` gives, and counts the steps.
pub fn on_the_rest(text: &TStr, step: impl Fn(&TStr) -> Option<usize>) -> usize {
    let next = |&at: &usize| Some(at + step(&text[at..])?).filter(|&next| next < text.len());
    std::iter::successors(Some(0), next).count()
}
