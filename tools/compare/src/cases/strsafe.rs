//! strsafe, against MinGW's header. Where that and Microsoft's documentation differ, the
//! documentation is right.

use std::ptr;

use tchar::runtime::{
    FormatArg, HResult, STRSAFE_E_INSUFFICIENT_BUFFER, STRSAFE_E_INVALID_PARAMETER,
    STRSAFE_FILL_ON_FAILURE, STRSAFE_IGNORE_NULLS, STRSAFE_MAX_CCH, STRSAFE_NO_TRUNCATION,
    STRSAFE_NULL_ON_FAILURE, Unit,
};

use crate::prelude::*;
use crate::truncation::clear_half_character;

/// Only truncation looks at the page.
const SETTINGS: &[Setting] = &[Setting::page(1252), Setting::page(932)];

const EMPTY_BUFFER: Difference = "strsafe refuses an empty buffer, as documented";
const ALWAYS_TERMINATED: Difference = "strsafe terminates a valid buffer, as documented";
const UNTOUCHED: Difference = "STRSAFE_NO_TRUNCATION appends nothing, as documented";

const INVALID: i32 = STRSAFE_E_INVALID_PARAMETER.code();
const INSUFFICIENT: i32 = STRSAFE_E_INSUFFICIENT_BUFFER.code();

/// The cases of `format` compare the directives; these are about the buffer.
const FORMAT: &str = "%s";

/// What the out-parameters hold before a call.
const UNSET: usize = 9999;

pub fn run(suite: &mut Suite) {
    compare!(
        suite,
        SETTINGS,
        [
            StringCchCopyA | StringCchCopyW,
            StringCbCopyA | StringCbCopyW,
            StringCchCatA | StringCchCatW,
            StringCbCatA | StringCbCatW
        ],
        |case, write| { check_all(case, &|dest, call, _| write(dest, &call.text)) }
    );
    compare!(
        suite,
        SETTINGS,
        [
            StringCchCopyNA | StringCchCopyNW,
            StringCbCopyNA | StringCbCopyNW,
            StringCchCatNA | StringCchCatNW,
            StringCbCatNA | StringCbCatNW
        ],
        |case, write| { check_all(case, &|dest, call, _| write(dest, &call.text, call.count)) }
    );
    compare!(
        suite,
        SETTINGS,
        [
            StringCchCopyExA | StringCchCopyExW,
            StringCbCopyExA | StringCbCopyExW,
            StringCchCatExA | StringCchCatExW,
            StringCbCatExA | StringCbCatExW
        ],
        |case, write| {
            check_all(case, &|dest, call, [end, remaining]| {
                write(dest, &call.text, Some(end), Some(remaining), call.flags)
            });
        }
    );
    compare!(
        suite,
        SETTINGS,
        [
            StringCchCopyNExA | StringCchCopyNExW,
            StringCbCopyNExA | StringCbCopyNExW,
            StringCchCatNExA | StringCchCatNExW,
            StringCbCatNExA | StringCbCatNExW
        ],
        |case, write| {
            check_all(case, &|dest, call, [end, remaining]| {
                write(dest, &call.text, call.count, Some(end), Some(remaining), call.flags)
            });
        }
    );
    compare!(
        suite,
        SETTINGS,
        [StringCchVPrintfA | StringCchVPrintfW, StringCbVPrintfA | StringCbVPrintfW],
        |case, print| {
            check_all(case, &|dest, call, _| {
                print(dest, &ascii::<Unit>(FORMAT), &[FormatArg::new(&call.text)])
            });
        }
    );
    compare!(
        suite,
        SETTINGS,
        [StringCchVPrintfExA | StringCchVPrintfExW, StringCbVPrintfExA | StringCbVPrintfExW],
        |case, print| {
            check_all(case, &|dest, call, [end, remaining]| {
                let format = ascii::<Unit>(FORMAT);
                let args = [FormatArg::new(&call.text)];
                print(dest, Some(end), Some(remaining), call.flags, &format, &args)
            });
        }
    );
    compare!(
        suite,
        PLAIN,
        [StringCchLengthA | StringCchLengthW, StringCbLengthA | StringCbLengthW],
        |case, length| {
            let scale = Shape::of(case).scale;
            for text in case.texts(64) {
                for max in around(&[content(&text).len() * scale, (STRSAFE_MAX_CCH + 1) * scale]) {
                    case.check(
                        (&text, max),
                        || length(&text, max).map_err(HResult::code),
                        |c| {
                            let mut len = UNSET;
                            match c.call((&text, max, &mut len)).int() {
                                0 => Ok(len),
                                error => Err(error),
                            }
                        },
                    );
                }
            }
        }
    );
}

/// What a routine's name says about it.
#[derive(Clone, Copy)]
struct Shape {
    appends: bool,
    counted: bool,
    extended: bool,
    prints: bool,
    /// What one unit counts for in its sizes.
    scale: usize,
}

impl Shape {
    fn of<U>(case: &Case<U>) -> Self {
        let has = |part| case.name.contains(part);
        let scale = if has("Cb") { size_of::<U>() } else { 1 };
        Self {
            appends: has("Cat"),
            counted: has("N"),
            extended: has("Ex"),
            prints: has("Printf"),
            scale,
        }
    }
}

struct Call<U> {
    dest: Vec<U>,
    text: Vec<U>,
    count: usize,
    flags: u32,
}

/// The code, the end and the remaining count; and the buffer.
type Answer<U> = ((i32, [usize; 2]), Vec<U>);

type Routine<'a, U> = &'a dyn Fn(&mut [U], &Call<U>, &mut [usize; 2]) -> Result<(), HResult>;

fn check_all<U: Unit + Value + TryFrom<u32>>(case: &mut Case<U>, ours: Routine<U>) {
    let shape = Shape::of(case);
    for call in calls(case, shape) {
        case.check(
            (&call.dest, &call.text, call.count, call.flags),
            || {
                let mut told = [UNSET; 2];
                written(&call.dest, |dest| (code(ours(dest, &call, &mut told)), told))
            },
            |c| expected(c, shape, &call),
        );
    }
}

fn calls<U: Unit + TryFrom<u32>>(case: &mut Case<U>, shape: Shape) -> Vec<Call<U>> {
    let mut calls = Vec::new();
    for text in case.texts(if shape.counted { 16 } else { 48 }) {
        let old = case.text_of(calls.len() % 3);
        let start = if shape.appends { content(&old).len() } else { 0 };
        let len = content(&text).len();
        let counts = match shape.counted {
            true => [around(&[len * shape.scale]), vec![len / 2, usize::MAX]].concat(),
            false => vec![usize::MAX],
        };
        for count in counts {
            for size in around(&[start, start + len.min(count / shape.scale)]) {
                for _ in 0..if shape.extended { 4 } else { 1 } {
                    let flags = if shape.extended { flags(case) } else { 0 };
                    calls.push(Call { dest: buffer(&old, size), text: text.clone(), count, flags });
                }
            }
        }
    }
    calls
}

/// Any of the five flags, mostly few; a fill byte; and now and then a flag that does not exist.
fn flags<U>(case: &mut Case<U>) -> u32 {
    let known = case.rng.u32(..32) & case.rng.u32(..32);
    let unknown = u32::from(case.rng.u8(..16) == 0);
    unknown << 13 | known << 8 | [0, 0x2a, 0xfe][case.rng.usize(..3)]
}

fn ask<U: Unit>(c: &Oracle, shape: Shape, call: &Call<U>) -> Answer<U> {
    written(&call.dest, |dest| {
        let size = dest.len() * shape.scale;
        let text = &call.text;
        let mut end = Returned(u64::MAX);
        let mut remaining = UNSET;
        // An empty slice stands for the null that this flag allows.
        let is_null = dest.is_empty() && call.flags & STRSAFE_IGNORE_NULLS != 0;
        let start = if is_null { ptr::null_mut() } else { dest.as_mut_ptr() };
        let format = &ascii::<U>(FORMAT);
        let args = &[text.slot()];
        let count = call.count;
        let flags = call.flags;
        let result = match (shape.prints, shape.extended, shape.counted) {
            (true, true, _) => c.call((start, size, &mut end, &mut remaining, flags, format, args)),
            (true, false, _) => c.call((start, size, format, args)),
            (false, _, true) => c.call((start, size, text, count, &mut end, &mut remaining, flags)),
            (false, _, false) => c.call((start, size, text, &mut end, &mut remaining, flags)),
        };
        let end = if end.0 == u64::MAX { UNSET } else { end.index_in(dest).unwrap_or(0) };
        (result.int(), [end, remaining])
    })
}

fn expected<U: Unit + Value>(c: &Oracle, shape: Shape, call: &Call<U>) -> Answer<U> {
    let theirs = ask(c, shape, call);
    let ((mut result, mut told), mut dest) = theirs.clone();
    let has = |flags| call.flags & flags != 0;
    let difference = if dest.is_empty() {
        if !has(STRSAFE_IGNORE_NULLS) {
            (result, told) = (INVALID, [UNSET; 2]);
        }
        EMPTY_BUFFER
    } else if result == 0 || has(STRSAFE_FILL_ON_FAILURE) {
        return theirs;
    } else if shape.appends && has(STRSAFE_NO_TRUNCATION) {
        dest.clone_from(&call.dest);
        if has(STRSAFE_NULL_ON_FAILURE) {
            dest[0] = U::default();
        }
        UNTOUCHED
    } else if result == INSUFFICIENT {
        let start = if shape.appends { content(&call.dest).len() } else { 0 };
        clear_half_character(c, &mut dest, start, &call.text);
        let lost = content(&theirs.1).len() - content(&dest).len();
        if shape.extended {
            told = [told[0] - lost, told[1] + lost * shape.scale];
        }
        WHOLE_CHARACTERS
    } else {
        if !shape.appends {
            dest[0] = U::default();
        }
        ALWAYS_TERMINATED
    };
    c.deliberately(difference, theirs, ((result, told), dest))
}
