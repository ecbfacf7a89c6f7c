//! Reversing, changing case and duplicating.

use tchar::runtime::Unit;

use crate::prelude::*;

pub fn run(suite: &mut Suite) {
    compare!(suite, PAGES, [_strrev | _mbsrev | _], |case, reverse| {
        for text in case.texts(200) {
            case.check(
                &text,
                || written(&text, reverse).1,
                |c| written(&text, |text| c.call((text,))).1,
            );
        }
    });
    compare!(suite, PLAIN, [_ | _wcsrev], |case, reverse| {
        for text in case.texts(600) {
            case.check(
                &text,
                || written(&text, reverse).1,
                |c| {
                    let theirs = written(&text, |text| c.call((text,))).1;
                    c.deliberately(WHOLE_CHARACTERS, theirs.clone(), with_pairs_in_order(theirs))
                },
            );
        }
    });
    compare!(
        suite,
        EVERY_SETTING,
        [_strlwr | _mbslwr | _wcslwr, _strupr | _mbsupr | _wcsupr],
        |case, change| {
            for text in case.texts(100) {
                check(case, &text, &|text| change(text));
            }
        }
    );
    compare!(
        suite,
        EVERY_SETTING,
        [_strlwr_l | _mbslwr_l | _wcslwr_l, _strupr_l | _mbsupr_l | _wcsupr_l],
        |case, change| {
            let locale = case.setting.to_locale();
            for text in case.texts(32) {
                check(case, &text, &|text| change(text, locale));
            }
        }
    );
    compare!(
        suite,
        EVERY_SETTING,
        [_strlwr_s | _mbslwr_s | _wcslwr_s, _strupr_s | _mbsupr_s | _wcsupr_s],
        |case, change| { check_sized(case, &|text| code(change(text))) }
    );
    compare!(
        suite,
        EVERY_SETTING,
        [_strlwr_s_l | _mbslwr_s_l | _wcslwr_s_l, _strupr_s_l | _mbsupr_s_l | _wcsupr_s_l],
        |case, change| {
            let locale = case.setting.to_locale();
            check_sized(case, &|text| code(change(text, locale)));
        }
    );
    compare!(suite, PAGES, [_strdup | _mbsdup | _wcsdup], |case, duplicate| {
        for text in case.texts(32) {
            case.check(&text, || Some(duplicate(&text).into_vec()), |c| c.call((&text,)).text());
        }
    });
}

fn check<U: Unit + Value>(case: &mut Case<U>, text: &[U], ours: &dyn Fn(&mut [U]) -> bool) {
    case.check(
        text,
        || written(text, ours),
        |c| written(text, |text| c.with_errno(|| c.call((text, c.locale()))).1 == 0),
    );
}

fn check_sized<U: Unit + Value + TryFrom<u32>>(case: &mut Case<U>, ours: &dyn Fn(&mut [U]) -> i32) {
    for text in case.texts(32) {
        for size in around(&[content(&text).len()]) {
            let dest = buffer(&text, size);
            case.check(
                &dest,
                || written(&dest, ours),
                |c| written(&dest, |dest| c.call((dest, size, c.locale())).int()),
            );
        }
    }
}

/// Turns back the surrogate pairs that reversing unit by unit has turned round.
fn with_pairs_in_order(mut text: Vec<u16>) -> Vec<u16> {
    let mut at = 0;
    while at < text.len() {
        if let [0xdc00..=0xdfff, 0xd800..=0xdbff, ..] = text[at..] {
            text.swap(at, at + 1);
            at += 1;
        }
        at += 1;
    }
    text
}
