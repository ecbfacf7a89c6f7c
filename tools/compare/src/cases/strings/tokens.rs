//! Tokenising.

use tchar::runtime::{Tokens, Unit};

use crate::prelude::*;

pub fn run(suite: &mut Suite) {
    compare!(
        suite,
        PAGES,
        [strtok | _mbstok | wcstok, strtok_s | _mbstok_s | wcstok_s],
        |case, split| {
            for text in case.texts(64) {
                let sets =
                    [case.relatives(&text), vec![ascii("\\|aA "), case.text_of(12)]].concat();
                for (first, later) in sets.iter().zip(sets.iter().rev()) {
                    case.check(
                        (&text, first, later),
                        || written(&text, |text| ours(split(text, later), first)),
                        |c| written(&text, |text| theirs(c, text, first, later)),
                    );
                }
            }
        }
    );
}

/// The first token by `first`, and the others by the iterator's own delimiters.
fn ours<U: Unit>(mut tokens: Tokens<U>, first: &[U]) -> Vec<Vec<U>> {
    let first = tokens.next_with(first);
    first.into_iter().chain(tokens).map(|token| token.as_slice().to_vec()).collect()
}

fn theirs<U: Unit>(c: &Oracle, text: &mut [U], first: &[U], later: &[U]) -> Vec<Vec<U>> {
    let mut context = Returned(0);
    let first = c.call((text, first, &mut context)).text();
    std::iter::successors(first, |_| c.call((NULL, later, &mut context)).text()).collect()
}
