//! `strtol`, `strtod`, `atoi` and their kin.

use super::integer::Integer;
use super::{Float, TextInput, read_float, read_integer, skip_spaces};
use crate::encoding::Unit;
use crate::text::{Source, Text};

/// What `_tcstol` and its kin read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Parsed<T> {
    /// The number, or zero if there is none.
    pub value: T,
    /// C's `endptr`: the index after the number, or 0 if there is none.
    pub end: usize,
    /// C's `ERANGE`: the number is out of the type's range.
    pub overflow: bool,
}

impl<T> Parsed<T> {
    #[inline]
    fn map<To>(self, convert: impl FnOnce(T) -> To) -> Parsed<To> {
        Parsed { value: convert(self.value), end: self.end, overflow: self.overflow }
    }
}

entry_points! {
    /// Reads a `long`, which is 32 bits everywhere: white space, a sign, then digits in `base`.
    ///
    /// `base` is 2 to 36, or 0 for C's prefixes (`0x`, `0`); any other reads nothing. A value out of
    /// range is the nearest limit. As in Microsoft's C runtime, a `0x` without a digit after it is no
    /// number, and wide text may have the decimal digits of other scripts, such as full-width ones.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let text = text!(" -0x1F, 9");
    /// let first = _tcstol(text, 0);
    /// assert_eq!((first.value, first.end, first.overflow), (-31, 6, false));
    /// assert_eq!(_tcstol(&text[first.end + 1..], 10).value, 9);
    /// assert_eq!(_tcstol(text!("none"), 10).end, 0);
    /// ```
    #[must_use]
    pub fn strtol | wcstol(text: &(impl Text<Unit> + ?Sized), base: i32) -> Parsed<i32> {
        integer(text.source(), base, |read| read.signed(32)).map(|value| value as i32)
    }

    /// As [`strtol`], but unsigned: a minus wraps around, and a magnitude beyond 32 bits gives
    /// `u32::MAX`.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let colour = _tcstoul(text!("ff8000;"), 16);
    /// assert_eq!(colour.value, 0xff_8000);
    /// assert_eq!(colour.end, 6);
    /// // A minus is no error.
    /// assert_eq!(_tcstoul(text!("-1"), 10).value, u32::MAX);
    /// ```
    #[must_use]
    pub fn strtoul | wcstoul(text: &(impl Text<Unit> + ?Sized), base: i32) -> Parsed<u32> {
        integer(text.source(), base, |read| read.unsigned(32)).map(|value| value as u32)
    }

    /// As [`strtol`], with 64 bits.
    #[must_use]
    pub fn _strtoi64 | _wcstoi64(text: &(impl Text<Unit> + ?Sized), base: i32) -> Parsed<i64> {
        integer(text.source(), base, |read| read.signed(64))
    }

    /// As [`strtoul`], with 64 bits.
    #[must_use]
    pub fn _strtoui64 | _wcstoui64(text: &(impl Text<Unit> + ?Sized), base: i32) -> Parsed<u64> {
        integer(text.source(), base, |read| read.unsigned(64))
    }

    /// Reads the nearest `f64`: white space, a sign, then a decimal or hexadecimal (`0x1.8p3`)
    /// number, `inf`, `infinity` or `nan`. The decimal point is the locale's.
    ///
    /// `overflow` is C's `ERANGE`: the number was too large and is infinity, or too small and is zero.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let length = _tcstod(text!("1.5e3mm"));
    /// assert_eq!((length.value, length.end), (1500.0, 5));
    /// assert!(_tcstod(text!("1e999")).overflow);
    /// ```
    #[must_use]
    pub fn strtod | wcstod(text: &(impl Text<Unit> + ?Sized)) -> Parsed<f64> {
        float(text.source())
    }

    /// As [`strtod`], for the nearest `f32`.
    #[must_use]
    pub fn strtof | wcstof(text: &(impl Text<Unit> + ?Sized)) -> Parsed<f32> {
        float(text.source())
    }

    /// The decimal integer at the start of `text`, or 0 if there is none. A value out of range is the
    /// nearest limit; [`strtol`] tells these cases apart.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_ttoi(text!(" 80/tcp")), 80);
    /// assert_eq!(_ttoi(text!("9999999999")), i32::MAX);
    /// ```
    #[must_use]
    pub fn atoi | _wtoi(text: &(impl Text<Unit> + ?Sized)) -> i32 {
        integer(text.source(), 10, |read| read.signed(32)).value as i32
    }

    /// As [`atoi`], with 64 bits.
    #[must_use]
    pub fn _atoi64 | _wtoi64(text: &(impl Text<Unit> + ?Sized)) -> i64 {
        integer(text.source(), 10, |read| read.signed(64)).value
    }

    /// The value that [`strtod`] reads.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// assert_eq!(_tstof(text!(" 2.5e2 mm")), 250.0);
    /// // No number gives zero too. `_tcstod` tells the two apart.
    /// assert_eq!(_tstof(text!("mm")), 0.0);
    /// ```
    #[must_use]
    pub fn atof | _wtof(text: &(impl Text<Unit> + ?Sized)) -> f64 {
        float(text.source()).value
    }
}

// C's other names for the same types: `long` is `int`, and `long double` is `double`.
pub use self::{
    _atoi64 as atoll, _strtoi64 as strtoimax, _strtoi64 as strtoll, _strtoui64 as strtoull,
    _strtoui64 as strtoumax, _wcstoi64 as wcstoimax, _wcstoi64 as wcstoll, _wcstoui64 as wcstoull,
    _wcstoui64 as wcstoumax, _wtoi as _wtol, _wtoi64 as _wtoll, atoi as atol, strtod as strtold,
    wcstod as wcstold,
};

/// `fit` makes the integer a `T`, and tells whether it was out of range.
#[inline]
fn integer<U: Unit, T: Default>(
    text: Source<'_, U>,
    base: i32,
    fit: impl FnOnce(Integer) -> (T, bool),
) -> Parsed<T> {
    let mut input = TextInput::new(text);
    skip_spaces(&mut input);
    let integer = match base {
        // Base 10 gets its own inlined copy, in which the multiplications are by a constant.
        10 => read_integer(&mut input, 10),
        0 | 2..=36 => read_integer(&mut input, base as u32),
        _ => None,
    };
    let Some((value, overflow)) = integer.map(fit) else { return Parsed::default() };
    Parsed { value, end: input.read, overflow }
}

fn float<U: Unit, F: Float>(text: Source<'_, U>) -> Parsed<F> {
    let mut input = TextInput::new(text);
    skip_spaces(&mut input);
    read_float::<F, U>(&mut input).map_or_else(Parsed::default, |float| Parsed {
        value: F::from_raw(float.bits),
        end: input.read - float.excess,
        overflow: float.out_of_range,
    })
}
