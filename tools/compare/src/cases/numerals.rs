//! Text that is, or nearly is, a number. The cases of numbers and of scanf both read it.

use tchar::runtime::Unit;

use crate::prelude::*;

/// One of `items`, the same on every platform.
pub fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.u32(..items.len() as u32) as usize]
}

fn digits(rng: &mut Rng, most: u32, alphabet: &str) -> String {
    (0..rng.u32(..=most)).map(|_| char::from(pick(rng, alphabet.as_bytes()))).collect()
}

/// `number` between what may come before and after it, terminated. Wide text sometimes has
/// full-width digits.
fn in_context<U: Unit + TryFrom<u32>>(rng: &mut Rng, number: &str) -> Vec<U> {
    let before = pick(rng, &["", "", "", "", "-", "-", "+", " ", "\t\n -", "- ", "+-"]);
    let after = pick(rng, &["", "", "", " ", "x", "g", "9", ".", "e", "e+", "p-", ",5", "("]);
    let full_width = size_of::<U>() == 2 && rng.u8(..16) == 0;
    let unit = |byte: u8| match U::try_from(0xfee0 + u32::from(byte)) {
        Ok(wide) if full_width && byte.is_ascii_digit() && rng.bool() => wide,
        _ => U::from(byte),
    };
    terminated(&[before, number, after].concat().bytes().map(unit).collect::<Vec<_>>())
}

pub fn integer_text<U: Unit + TryFrom<u32>>(rng: &mut Rng, base: i32) -> Vec<U> {
    let near_a_limit = (1_u128 << pick(rng, &[7, 8, 16, 31, 32, 63, 64])) + rng.u128(..3) - 1;
    let number = match (rng.u8(..3), base) {
        (0, 2) => format!("{near_a_limit:b}"),
        (0, 8) => format!("{near_a_limit:o}"),
        (0, 16) => format!("{near_a_limit:X}"),
        (0, _) => near_a_limit.to_string(),
        (1, _) => digits(rng, 24, "0123456789"),
        _ => digits(rng, 6, "00178aFz"),
    };
    let prefix = pick(rng, &["", "", "", "", "0", "0x", "0X", "000"]);
    in_context(rng, &format!("{prefix}{number}"))
}

/// The exact decimal halfway between the `f32` with these bits and the next, with a point.
pub fn halfway_above(bits: u32) -> String {
    let middle = f64::midpoint(f32::from_bits(bits).into(), f32::from_bits(bits + 1).into());
    format!("{middle:.150}").trim_end_matches('0').into()
}

pub fn float_text<U: Unit + TryFrom<u32>>(rng: &mut Rng) -> Vec<U> {
    let point = pick(rng, &[".", ".", ".", ",", ""]);
    let number = match rng.u8(..10) {
        0 => {
            let word = pick(
                rng,
                &[
                    "infinity",
                    "INFINITY",
                    "nan(ind)",
                    "NaN(SNAN)",
                    "nan(a_1)",
                    "nan(indx)",
                    "nan(s b)",
                ],
            );
            word[..word.len().min(rng.u8(1..12).into())].into()
        }
        1 | 2 => {
            let exponent =
                pick(rng, &[0, 0, -1074, -1022, 1023, -149, -126, 127]) + rng.i32(-30..30);
            // The DLL goes wrong where a subnormal rounds up to a normal value: that is a case of its own.
            let carrying = if exponent > -90 { "fff8" } else { "00f" };
            let alphabet = pick(rng, &["0123456789abcDEF", "0008", carrying, "001"]);
            let whole = digits(rng, 8, alphabet);
            let fraction = digits(rng, 20, alphabet);
            format!(
                "0x{whole}{point}{fraction}{}",
                pick(rng, &["", &format!("p{exponent}"), &format!("P{exponent:+}")])
            )
        }
        3 => halfway_above(rng.u32(..f32::MAX.to_bits())) + "00000001",
        4 => format!("{:.*e}", rng.u8(..30).into(), f64::from_bits(rng.u64(..0x7ff << 52))),
        5 | 6 => {
            let exponent = pick(rng, &[0, -324, -308, 308, -45, 38, 99_999]) + rng.i32(-6..6);
            format!("{}{point}{}e{exponent}", digits(rng, 3, "0129"), digits(rng, 20, "0123456789"))
        }
        _ => format!("{}{point}{}", digits(rng, 6, "0123456789"), digits(rng, 6, "00159")),
    };
    in_context(rng, &number)
}
