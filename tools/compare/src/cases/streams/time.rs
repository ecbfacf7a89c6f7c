//! `_tcsftime`. `%z` and `%Z` are left out, since they depend on the machine.

use std::ptr;
use std::time::{Duration, UNIX_EPOCH};

use tchar::runtime::{EINVAL, ERANGE, Unit, tm};

use crate::prelude::*;

const WHOLE_NUMBERS: Difference = "a time that does not fit is an error, and never loses digits";

const CODES: &str = "aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyY%";
const DAY: u64 = 24 * 60 * 60;

pub fn run(suite: &mut Suite) {
    suite.routine::<u8>("_gmtime64_s", PLAIN, &mut |case| {
        for _ in 0..3000 {
            let seconds = case.rng.u64(..1030 * 365 * DAY);
            case.check(
                seconds,
                || fields(&utc(seconds)),
                |c| {
                    let mut fields = [0; 9];
                    c.call((&mut fields, &[seconds]));
                    fields
                },
            );
        }
    });
    compare!(suite, PLAIN, [strftime | wcsftime], |case, format_time| {
        let check = |case: &mut Case<Unit>, size: usize, format: &str, time: tm| {
            let text = ascii::<Unit>(format);
            let dest = blank::<Unit>(size);
            case.check(
                (size, format, fields(&time)),
                || {
                    outcome(written(&dest, |dest| {
                        format_time(dest, &text, &time).map_err(|e| e.code())
                    }))
                },
                |c| {
                    if lacks_week(format, &time) {
                        return c.without_asking(UNDEFINED_IN_C, (Err(EINVAL.code()), vec![]));
                    }
                    let ask = |size: usize| {
                        outcome(written(&blank::<Unit>(size), |dest| {
                            let call = || c.call((dest, size, &text, ptr::from_ref(&time))).size();
                            match c.with_errno(call) {
                                (len, 0) => Ok(len),
                                (_, errno) => Err(errno),
                            }
                        }))
                    };
                    match (ask(size), ask(200)) {
                        (theirs @ (Ok(_), _), (Ok(len), _)) if len >= size => {
                            c.deliberately(WHOLE_NUMBERS, theirs, (Err(ERANGE.code()), vec![]))
                        }
                        (theirs, _) => theirs,
                    }
                },
            );
        };
        // The days around each new year of the calendar's cycle of 28, for the week numbers.
        for day in (0..29).flat_map(|year| (0..16).map(move |day| year * 1461 / 4 + 357 + day)) {
            check(case, 80, "%F %a %j %U %W %V %G %g %u %w %#U %#V", utc(day * DAY));
        }
        for _ in 0..6000 {
            let mut time = utc(case.rng.u64(..200 * 365 * DAY));
            // One fault at a time: which of two C reports depends on the digits that it drops.
            let is_tight = case.rng.u8(..4) == 0;
            if !is_tight && case.rng.bool() {
                let edges = [
                    -1901, -1899, -1, 0, 1, 6, 7, 11, 12, 23, 24, 31, 32, 59, 60, 61, 365, 366,
                    8098, 8100,
                ];
                *field_mut(&mut time, case.rng.usize(..8)) = edges[case.rng.usize(..edges.len())];
            }
            let format: String = (0..case.rng.usize(..4)).map(|_| piece(case, !is_tight)).collect();
            let size = if is_tight { case.rng.usize(..24) } else { 200 };
            check(case, size, &format, time);
        }
    });
}

fn piece<U>(case: &mut Case<U>, may_be_wrong: bool) -> String {
    let code = CODES.as_bytes()[case.rng.usize(..CODES.len())] as char;
    match case.rng.u8(..40) {
        0 if may_be_wrong => ["%q", "%E#y", "%##d", "%-d"][case.rng.usize(..4)].into(),
        1 => format!("%E{code}"),
        2 => format!("%#O{code}"),
        3..8 => "a, ".into(),
        8..20 => format!("%#{code}"),
        _ => format!("%{code}"),
    }
}

/// C works out the ISO week without looking whether its fields are in range.
fn lacks_week(format: &str, time: &tm) -> bool {
    let year = i64::from(time.tm_year) + 1900;
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let valid = (0..7).contains(&time.tm_wday)
        && (0..365 + i32::from(is_leap)).contains(&time.tm_yday)
        && (-1900..8100).contains(&time.tm_year);
    !valid && format.contains(['g', 'G', 'V'])
}

/// What follows the terminator is indeterminate in C.
fn outcome<U: Unit>((result, dest): (Result<usize, i32>, Vec<U>)) -> (Result<usize, i32>, Vec<U>) {
    (result, content(&dest).to_vec())
}

fn utc(seconds: u64) -> tm {
    tm::utc(UNIX_EPOCH + Duration::from_secs(seconds)).expect("a year that `tm` can hold")
}

fn field_mut(time: &mut tm, index: usize) -> &mut i32 {
    let tm { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst } = time;
    let fields = [tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst];
    fields.into_iter().nth(index).expect("`tm` has nine fields")
}

fn fields(time: &tm) -> [i32; 9] {
    std::array::from_fn(|index| *field_mut(&mut { *time }, index))
}
