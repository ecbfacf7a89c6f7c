//! `format_message` against `FormatMessageW` with a `va_list`, as `CString` calls it.

use tchar::{FormatArg, TStringW};

use crate::prelude::*;

const FROM_STRING: u32 = 0x400;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", " ", "!", "\n", "\r", "\r\n", "%n", "%r", "%t", "%%", "%!", "%.", "% ", "%q", "%0",
    "%1!d!", "%2!-4X!", "%12!03u!", "%1!*d!", "%3!*u!", "%2!.*d!", "%1!*.*u!", "%4!*.*x!",
];

pub fn run(suite: &mut Suite) {
    suite.routine::<u16>("FormatMessageW", PLAIN, &mut |case| {
        for _ in 0..2000 {
            let pieces = (0..case.rng.usize(..6)).map(|_| PIECES[case.rng.usize(..PIECES.len())]);
            let format = ascii::<u16>(&["<"].into_iter().chain(pieces).collect::<String>());
            let numbers: [i32; 24] = core::array::from_fn(|_| case.rng.i32(1..12));
            case.check(
                (&format, numbers.to_vec()),
                || {
                    let mut message = TStringW::new();
                    let result =
                        message.format_message(&format, &numbers.each_ref().map(FormatArg::new));
                    result.ok().map(|()| message.into_vec())
                },
                |c| {
                    let slots = numbers.map(|number| number.slot());
                    let mut message = blank::<u16>(200);
                    let list = [slots.as_ptr().slot()];
                    let len = c.call((FROM_STRING, &format, 0, 0, &mut message, 200, &list)).int();
                    (len > 0).then(|| content(&message).to_vec())
                },
            );
        }
    });
}
