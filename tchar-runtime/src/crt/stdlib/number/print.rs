//! `_itoa` and its kin.

use crate::crt::stdio::printf::write_decimal;
use crate::crt::string::{fail, require, too_small};
use crate::encoding::Unit;
use crate::error::{EINVAL, Errno};
use crate::text::UnitStr;

entry_points! {
    /// Writes `value` in `radix`, 2 to 36, with small letters. Only in radix 10 is there a minus;
    /// in any other a negative value shows its bits.
    ///
    /// # Errors
    ///
    /// `ERANGE` if the digits and a terminator do not fit, and `EINVAL` for another radix or an
    /// empty `dest`. After an error `dest` holds the empty string, unless it is empty.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut digits: [TCHAR; 9] = [0; 9];
    /// assert_eq!(_itot_s(-2, &mut digits, 16), Ok(()));
    /// assert_eq!(digits, text_buf!("fffffffe"));
    /// assert_eq!(_itot_s(-2, &mut digits, 2), Err(ERANGE));
    /// ```
    pub fn _itoa_s | _itow_s(value: i32, dest: &mut [Unit], radix: i32) -> Result<(), Errno> {
        Numeral::signed(value.into(), radix, 32).write_checked(dest, radix)
    }

    /// As [`_itoa_s`], but returns the text.
    ///
    /// # Panics
    ///
    /// Before any write, if `dest` is too small or `radix` is not 2 to 36.
    ///
    /// ```
    /// use tchar::*;
    ///
    /// let mut digits: [TCHAR; 12] = [0; 12];
    /// assert_eq!(_itot(-42, &mut digits, 10), text!("-42"));
    /// // Only radix 10 has a minus.
    /// assert_eq!(_itot(-1, &mut digits, 16), text!("ffffffff"));
    /// ```
    #[track_caller]
    pub fn _itoa | _itow(value: i32, dest: &mut [Unit], radix: i32) -> &UnitStr<Unit> {
        Numeral::signed(value.into(), radix, 32).write(dest, radix, "`_itot_s`")
    }

    /// As [`_itoa_s`], for a `u32`.
    ///
    /// # Errors
    ///
    /// `ERANGE` if `dest` is too small; `EINVAL` if it is empty or `radix` is not 2 to 36.
    pub fn _ultoa_s | _ultow_s(value: u32, dest: &mut [Unit], radix: i32) -> Result<(), Errno> {
        Numeral::unsigned(value.into()).write_checked(dest, radix)
    }

    /// As [`_ultoa_s`], but returns the text.
    ///
    /// # Panics
    ///
    /// Before any write, if `dest` is too small or `radix` is not 2 to 36.
    #[track_caller]
    pub fn _ultoa | _ultow(value: u32, dest: &mut [Unit], radix: i32) -> &UnitStr<Unit> {
        Numeral::unsigned(value.into()).write(dest, radix, "`_ultot_s`")
    }

    /// As [`_itoa_s`], for an `i64`.
    ///
    /// # Errors
    ///
    /// `ERANGE` if `dest` is too small; `EINVAL` if it is empty or `radix` is not 2 to 36.
    pub fn _i64toa_s | _i64tow_s(value: i64, dest: &mut [Unit], radix: i32) -> Result<(), Errno> {
        Numeral::signed(value, radix, 64).write_checked(dest, radix)
    }

    /// As [`_i64toa_s`], but returns the text.
    ///
    /// # Panics
    ///
    /// Before any write, if `dest` is too small or `radix` is not 2 to 36.
    #[track_caller]
    pub fn _i64toa | _i64tow(value: i64, dest: &mut [Unit], radix: i32) -> &UnitStr<Unit> {
        Numeral::signed(value, radix, 64).write(dest, radix, "`_i64tot_s`")
    }

    /// As [`_itoa_s`], for a `u64`.
    ///
    /// # Errors
    ///
    /// `ERANGE` if `dest` is too small; `EINVAL` if it is empty or `radix` is not 2 to 36.
    pub fn _ui64toa_s | _ui64tow_s(value: u64, dest: &mut [Unit], radix: i32) -> Result<(), Errno> {
        Numeral::unsigned(value).write_checked(dest, radix)
    }

    /// As [`_ui64toa_s`], but returns the text.
    ///
    /// # Panics
    ///
    /// Before any write, if `dest` is too small or `radix` is not 2 to 36.
    #[track_caller]
    pub fn _ui64toa | _ui64tow(value: u64, dest: &mut [Unit], radix: i32) -> &UnitStr<Unit> {
        Numeral::unsigned(value).write(dest, radix, "`_ui64tot_s`")
    }
}

// On Windows `long` has 32 bits, as `int` has.
pub use self::{_itoa as _ltoa, _itoa_s as _ltoa_s, _itow as _ltow, _itow_s as _ltow_s};

/// An integer as it is to be written.
#[derive(Clone, Copy)]
struct Numeral {
    has_minus: bool,
    magnitude: u64,
}

impl Numeral {
    /// Outside radix 10, a negative `value` is written as its low `bits`.
    #[inline]
    fn signed(value: i64, radix: i32, bits: u32) -> Self {
        match radix {
            10 => Self { has_minus: value < 0, magnitude: value.unsigned_abs() },
            _ => Self::unsigned(value as u64 & u64::MAX >> (64 - bits)),
        }
    }

    #[inline]
    fn unsigned(magnitude: u64) -> Self {
        Self { has_minus: false, magnitude }
    }

    #[inline]
    fn write_checked<U: Unit>(self, dest: &mut [U], radix: i32) -> Result<(), Errno> {
        // A decimal number of 32 bits, in a buffer with room for any such, takes printf's short way.
        if radix == 10
            && let Ok(magnitude) = self.magnitude.try_into()
            && let Some(window) = dest.first_chunk_mut()
        {
            window[write_decimal(window, self.has_minus, magnitude, 0)] = U::NUL;
            return Ok(());
        }
        self.digit_by_digit(dest, radix)
    }

    fn digit_by_digit<U: Unit>(self, dest: &mut [U], radix: i32) -> Result<(), Errno> {
        const DIGITS: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";

        let start = usize::from(self.has_minus);
        if dest.len() <= start + 1 {
            return too_small(dest);
        }
        let Some(radix) = valid(radix) else { return fail(dest, EINVAL) };
        // The digits are written backwards and then reversed. If they do not fit they stay
        // backwards, as in C.
        let mut rest = self.magnitude;
        let mut end = start;
        while end < dest.len() && (rest > 0 || end == start) {
            // A division by a constant is several times as fast.
            let quotient = match radix {
                10 => rest / 10,
                16 => rest / 16,
                _ => rest / radix,
            };
            dest[end] = DIGITS[(rest - quotient * radix) as usize].into();
            rest = quotient;
            end += 1;
        }
        if end == dest.len() {
            return too_small(dest);
        }
        dest[..start].fill(b'-'.into());
        dest[start..end].reverse();
        dest[end] = U::NUL;
        Ok(())
    }

    /// Panics where [`write_checked`](Self::write_checked) fails, and then recommends `checked`.
    #[inline]
    #[track_caller]
    fn write<'a, U: Unit>(self, dest: &'a mut [U], radix: i32, checked: &str) -> &'a UnitStr<U> {
        let Some(base) = valid(radix) else {
            panic!("the radix is {radix}, not 2 to 36; use {checked} to get an error instead")
        };
        let digits = self.magnitude.checked_ilog(base).unwrap_or(0) as usize + 1;
        require(dest, usize::from(self.has_minus) + digits + 1, checked);
        _ = self.write_checked(dest, radix);
        UnitStr::from_buffer(dest).unwrap_or_default()
    }
}

#[inline]
fn valid(radix: i32) -> Option<u64> {
    (2..=36).contains(&radix).then_some(radix as u64)
}
