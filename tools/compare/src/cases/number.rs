//! Numbers from text, and integers to text.

use tchar::runtime::{ERANGE, Parsed};

use super::numerals::{float_text, halfway_above, integer_text, pick};
use crate::prelude::*;

const EXACT_FLOATS: Difference =
    "a float that is read is the nearest by all its digits, and a tie is even";

const POINTS: &[Setting] = &[Setting::page(1252), Setting::named("de-DE", 1252)];
const BASES: [i32; 12] = [0, 0, 10, 10, 10, 16, 16, 8, 2, 36, 1, 37];

pub fn run(suite: &mut Suite) {
    compare!(
        suite,
        POINTS,
        [strtol | wcstol, strtoul | wcstoul, _strtoi64 | _wcstoi64, _strtoui64 | _wcstoui64],
        |case, parse| {
            for _ in 0..4000 {
                let base = pick(&mut case.rng, &BASES);
                let text = integer_text::<Unit>(&mut case.rng, base);
                case.check(
                    (&text, base),
                    || fields(parse(&text, base)),
                    |c| parsed_by_c(c, &text, |end| Narrowed::of(c.call((&text, end, base)))),
                );
            }
        }
    );
    compare!(suite, PLAIN, [atoi | _wtoi, atol | _wtol, _atoi64 | _wtoi64], |case, parse| {
        for _ in 0..2000 {
            let text = integer_text::<Unit>(&mut case.rng, 10);
            case.check(&text, || parse(&text), |c| Narrowed::of(c.call((&text,))));
        }
    });
    compare!(suite, POINTS, [strtod | wcstod, strtof | wcstof], |case, parse| {
        for _ in 0..8000 {
            let text = float_text::<Unit>(&mut case.rng);
            case.check(
                &text,
                || fields(parse(&text)),
                |c| parsed_by_c(c, &text, |end| c.call_float((&text, end))),
            );
        }
    });
    compare!(suite, POINTS, [atof | _wtof], |case, parse| {
        for _ in 0..1000 {
            let text = float_text::<Unit>(&mut case.rng);
            case.check(&text, || parse(&text), |c| c.call_float((&text,)));
        }
    });
    compare!(suite, PLAIN, [strtod | wcstod], |case, parse| {
        // Halfway between two values, and just above that. The DLL reads 768 digits.
        for (last, expected) in [(0, 9_007_199_254_740_992.0), (1, 9_007_199_254_740_994.0)] {
            let text = ascii::<Unit>(&format!("9007199254740993.{last:0>800}"));
            case.check(
                &text,
                || parse(&text).value,
                |c| c.deliberately(EXACT_FLOATS, c.call_float((&text, NULL)), expected),
            );
        }
    });
    compare!(suite, PLAIN, [strtof | wcstof], |case, parse| {
        let text = ascii::<Unit>("0xffffffff.ffffffp-158");
        case.check(
            &text,
            || parse(&text).value,
            |c| c.deliberately(EXACT_FLOATS, c.call_float((&text, NULL)), f32::MIN_POSITIVE),
        );
        // The DLL rounds a few ties, such as the first of these, to the odd neighbour.
        let random: Vec<_> = (0..4000).map(|_| case.rng.u32(..f32::MAX.to_bits())).collect();
        for below in [52_907.508_f32.to_bits()].into_iter().chain(random) {
            let text = ascii::<Unit>(&halfway_above(below));
            let even = f32::from_bits(below + below % 2);
            case.check(
                &text,
                || parse(&text).value,
                |c| c.deliberately(EXACT_FLOATS, c.call_float((&text, NULL)), even),
            );
        }
    });
    // Every unit as a digit, and as white space before one.
    compare!(suite, NAMED, [_strtoi64 | _wcstoi64], |case, parse| {
        let last = if case.setting.page == 1252 { Unit::MAX } else { 0xff };
        for unit in 1..=last {
            let text = terminated(&[unit, b'7'.into()]);
            case.check(
                &text,
                || fields(parse(&text, 36)),
                |c| parsed_by_c(c, &text, |end| Narrowed::of(c.call((&text, end, 36)))),
            );
        }
    });
    to_text(suite);
}

fn to_text(suite: &mut Suite) {
    compare!(
        suite,
        PLAIN,
        [
            _itoa_s | _itow_s,
            _ltoa_s | _ltow_s,
            _ultoa_s | _ultow_s,
            _i64toa_s | _i64tow_s,
            _ui64toa_s | _ui64tow_s
        ],
        |case, write| {
            for _ in 0..1500 {
                let value = Narrowed::of(Returned(any_bits(&mut case.rng)));
                let radix = pick(&mut case.rng, &BASES);
                let dest = blank::<Unit>(case.rng.u8(..24).into());
                case.check(
                    (value, dest.len(), radix),
                    || written(&dest, |dest| code(write(value, dest, radix))),
                    |c| written(&dest, |copy| c.call((value, copy, dest.len(), radix)).int()),
                );
            }
        }
    );
    compare!(
        suite,
        PLAIN,
        [_itoa | _itow, _ltoa | _ltow, _ultoa | _ultow, _i64toa | _i64tow, _ui64toa | _ui64tow],
        |case, write| {
            for _ in 0..500 {
                let value = Narrowed::of(Returned(any_bits(&mut case.rng)));
                let radix = case.rng.i32(2..=36);
                let dest = blank::<Unit>(66);
                case.check(
                    (value, radix),
                    || written(&dest, |dest| Some(write(value, dest, radix).as_slice().to_vec())),
                    |c| written(&dest, |dest| c.call((value, dest, radix)).text()),
                );
            }
        }
    );
}

/// An integer type that C returns in the low bits of a register.
trait Narrowed {
    fn of(returned: Returned) -> Self;
}

macro_rules! narrowed {
    ($($type:ty),+) => {$(
        impl Narrowed for $type {
            fn of(returned: Returned) -> Self {
                returned.0 as Self
            }
        }
    )+};
}

narrowed!(i32, u32, i64, u64);

fn fields<T>(parsed: Parsed<T>) -> (T, Option<usize>, bool) {
    (parsed.value, Some(parsed.end), parsed.overflow)
}

fn parsed_by_c<U, T>(
    c: &Oracle,
    text: &[U],
    parse: impl FnOnce(&mut Returned) -> T,
) -> (T, Option<usize>, bool) {
    let mut end = Returned(0);
    let (value, errno) = c.with_errno(|| parse(&mut end));
    (value, end.index_in(text), errno == ERANGE.code())
}

fn any_bits(rng: &mut Rng) -> u64 {
    let bits =
        if rng.bool() { rng.u64(..) >> rng.u32(..64) } else { 1 << pick(rng, &[0, 31, 32, 63]) };
    if rng.bool() { bits } else { bits.wrapping_neg() }
}
