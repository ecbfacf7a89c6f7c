//! `_tgetenv` and its checked forms.

use std::env;

use tchar::runtime::{EILSEQ, Unit, UnitString};

use crate::prelude::*;

const NO_LOOK_ALIKES: Difference = "a character that the page lacks is an error";

const SET: &str = "TCHAR_COMPARED";
const NAMES: [&str; 5] = [SET, "TCHAR_COMPARE", "TCHAR_COMPARED_TOO", "TCHAR_COMPARED=", ""];

/// No page has it.
const FOREIGN: &str = "a😀";

pub fn run(suite: &mut Suite) {
    compare!(suite, SYSTEM_PAGES, [getenv | _wgetenv], |case, get| {
        for_variables(case, |case, name, value| {
            case.check(
                (name, value),
                || get(name).map(units).ok(),
                |c| as_c_has_it(c, name, value, None, || Some(c.call((name,)).text::<Unit>())),
            );
        });
    });
    compare!(suite, SYSTEM_PAGES, [_dupenv_s | _wdupenv_s], |case, duplicate| {
        for_variables(case, |case, name, value| {
            case.check(
                (name, value),
                || duplicate(name).map(units).map_err(|error| error.code()),
                |c| {
                    as_c_has_it(c, name, value, Err(EILSEQ.code()), || {
                        let mut copy = Returned(0);
                        let error = c.call((&mut copy, NULL, name)).int();
                        let text = copy.text::<Unit>();
                        c.call_named("free", (copy,));
                        if error == 0 { Ok(text) } else { Err(error) }
                    })
                },
            );
        });
    });
    compare!(suite, SYSTEM_PAGES, [getenv_s | _wgetenv_s], |case, copy| {
        for_variables(case, |case, name, value| {
            for size in 0..12 {
                let dest = blank::<Unit>(size);
                let refused = (Err(EILSEQ.code()), buffer::<Unit>(&[0], size));
                case.check(
                    (size, name, value),
                    || written(&dest, |dest| copy(dest, name).map_err(|error| error.code())),
                    |c| {
                        as_c_has_it(c, name, value, refused.clone(), || {
                            written(&dest, |dest| {
                                let mut needed = 0_usize;
                                let dest = (size > 0).then_some(dest);
                                match c.call((&mut needed, dest, size, name)).int() {
                                    0 => Ok(needed),
                                    error => Err(error),
                                }
                            })
                        })
                    },
                );
            }
        });
    });
}

/// Gives the variable each value in turn, and runs `check` with each name.
fn for_variables<U: Unit>(case: &mut Case<U>, check: impl Fn(&mut Case<U>, &[U], &str)) {
    // The double-byte ones end with a byte that looks like ASCII.
    let native = match case.setting.page {
        932 => "ソフ表",
        936 => "中乗",
        949 => "한갂",
        950 => "許功",
        _ => "é€Š",
    };
    for value in ["x", "a=b", " a;b ", "%PATH%", native, FOREIGN] {
        // SAFETY: these cases run alone.
        unsafe { env::set_var(SET, value) };
        for name in NAMES {
            check(case, &ascii(name), value);
        }
    }
}

/// The answer of `ask` once C's own copy of the environment has `value`, or `refused` where C makes
/// do with `?`.
fn as_c_has_it<U: Unit, T: Value>(
    c: &Oracle,
    name: &[U],
    value: &str,
    refused: T,
    ask: impl FnOnce() -> T,
) -> T {
    let wide = terminated(&value.encode_utf16().collect::<Vec<_>>());
    assert_eq!(c.call_named("_wputenv_s", (&ascii::<u16>(SET), &wide)).int(), 0);
    if size_of::<U>() == 1 && value == FOREIGN && name == ascii(SET) {
        c.deliberately(NO_LOOK_ALIKES, ask(), refused)
    } else {
        ask()
    }
}

fn units<U: Unit>(value: Option<UnitString<U>>) -> Option<Vec<U>> {
    value.map(|value| value.as_slice().to_vec())
}
