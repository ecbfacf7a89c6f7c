//! `wsprintf` and `wnsprintf`, on the directives that user32 has.

use tchar::runtime::FormatArg;

use crate::prelude::*;

const STORED: Difference = "a cut `wsprintf` returns the units stored, as documented";
const DIGITS: Difference = "a precision counts digits and not the sign, as documented";
const EXACT_FIT: Difference = "output that just fits `wnsprintf` is no error, as documented";

/// Every combination of user32's flags, width and precision.
fn fields() -> impl Iterator<Item = String> {
    let flags = ["", "-", "#", "0", "-#", "-0", "#0"].into_iter();
    let widths =
        flags.flat_map(|flags| ["", "1", "5", "12"].map(|width| format!("%{flags}{width}")));
    widths.flat_map(|start| ["", ".0", ".3", ".9"].map(|precision| format!("{start}{precision}")))
}

pub fn run(suite: &mut Suite) {
    compare!(suite, PLAIN, [wvsprintfA | wvsprintfW], |case, print| {
        let dest = blank::<Unit>(1100);
        for field in fields() {
            // `#` is documented only for hexadecimal numbers.
            let letters = ["x", "X", "lx", "d", "i", "u", "ld", "lu"];
            for letter in &letters[..if field.contains('#') { 3 } else { letters.len() }] {
                let format = ascii::<Unit>(&format!("<{field}{letter}>%%"));
                for number in [0, 7, -7, 123_456, i32::MIN] {
                    let ours = |dest: &mut _| print(dest, &format, &[FormatArg::new(&number)]);
                    case.check(
                        (&format, number),
                        || written(&dest[..32], ours),
                        |c| {
                            let ask = |field: &str| {
                                let format = ascii::<Unit>(&format!("<{field}{letter}>%%"));
                                written(&dest[..32], |dest| {
                                    c.call((dest, &format, &[number.slot()])).int()
                                })
                            };
                            match number < 0 && letter.ends_with(['d', 'i']) {
                                true => c.deliberately(
                                    DIGITS,
                                    ask(&field),
                                    ask(&field.replace(".3", ".4").replace(".9", ".10")),
                                ),
                                false => ask(&field),
                            }
                        },
                    );
                }
            }
        }
        for text in case.valid_texts(20) {
            for format in ["%s", "%12s|", "%-12s|"].map(ascii::<Unit>) {
                case.check(
                    (&format, &text),
                    || written(&dest[..200], |dest| print(dest, &format, &[FormatArg::new(&text)])),
                    |c| {
                        written(&dest[..200], |dest| {
                            c.call((dest, &format, &[(&text).slot()])).int()
                        })
                    },
                );
            }
        }
        for len in 1020..1028 {
            let format = ascii::<Unit>(&"a".repeat(len));
            case.check(
                len,
                || written(&dest, |dest| print(dest, &format, &[])),
                |c| {
                    let theirs = written(&dest, |dest| c.call((dest, &format, NULL)).int());
                    let expected = (content(&theirs.1).len() as i32, theirs.1.clone());
                    c.deliberately(STORED, theirs, expected)
                },
            );
        }
    });
    compare!(suite, PLAIN, [wvnsprintfA | wvnsprintfW], |case, print| {
        let format = ascii::<Unit>("a%sb");
        let text = ascii::<Unit>("1234");
        for size in 1..12 {
            let dest = blank::<Unit>(size);
            case.check(
                size,
                || written(&dest, |dest| print(dest, &format, &[FormatArg::new(&text)])),
                |c| {
                    let theirs = written(&dest, |dest| {
                        c.call((dest, size, &format, &[(&text).slot()])).int()
                    });
                    let expected = (if size == 7 { 6 } else { theirs.0 }, theirs.1.clone());
                    c.deliberately(EXACT_FIT, theirs, expected)
                },
            );
        }
    });
}
