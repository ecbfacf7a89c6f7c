//! A locale's order, dates and numbers.

use super::prelude::*;

#[tchar]
#[link(name = "kernel32")]
unsafe extern "system" {
    /// [Compares two texts](https://learn.microsoft.com/windows/win32/api/stringapiset/nf-stringapiset-comparestringw) as a locale does. It returns a `CSTR_`, or 0.
    pub safe fn CompareString(
        locale: u32,
        flags: u32,
        first: &(impl Text<TCHAR> + ?Sized),
        #[len(first)] _: i32,
        second: &(impl Text<TCHAR> + ?Sized),
        #[len(second)] _: i32,
    ) -> i32;
}

mod c {
    use super::*;

    #[tchar]
    #[link(name = "kernel32")]
    unsafe extern "system" {
        pub safe fn GetDateFormat(
            locale: u32,
            flags: u32,
            date: Option<&SYSTEMTIME>,
            format: impl OptionalText<TCHAR>,
            text: &mut [TCHAR],
            #[len(text)] _: i32,
        ) -> i32;
        pub safe fn GetTimeFormat(
            locale: u32,
            flags: u32,
            time: Option<&SYSTEMTIME>,
            format: impl OptionalText<TCHAR>,
            text: &mut [TCHAR],
            #[len(text)] _: i32,
        ) -> i32;
        pub fn GetLocaleInfo(
            locale: u32,
            kind: u32,
            fact: &mut [TCHAR],
            #[len(fact)] _: i32,
        ) -> i32;
        pub fn GetNumberFormat(
            locale: u32,
            flags: u32,
            number: &(impl Text<TCHAR> + ?Sized),
            format: Option<&raw::NUMBERFMT<TCHAR>>,
            text: &mut [TCHAR],
            #[len(text)] _: i32,
        ) -> i32;
    }
}

/// [How to write a number](https://learn.microsoft.com/windows/win32/api/winnls/ns-winnls-numberfmtw): C's fields,
/// with references for its pointers.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs)]
pub struct NUMBERFMT<'a> {
    pub NumDigits: u32,
    pub LeadingZero: u32,
    pub Grouping: u32,
    pub lpDecimalSep: &'a TStr,
    pub lpThousandSep: &'a TStr,
    pub NegativeOrder: u32,
}

/// [Writes a number](https://learn.microsoft.com/windows/win32/api/winnls/nf-winnls-getnumberformatw), which is given as digits.
/// It returns the units with the terminator: 0 if they do not fit, and for an empty buffer those that it needs.
/// It refuses a number of over 255 units, and a format beyond
/// Microsoft's limits: 9 digits after the point, groups of 9 (or the code 32), and separators of 3 units.
pub fn GetNumberFormat(
    locale: u32,
    flags: u32,
    number: &(impl Text<TCHAR> + ?Sized),
    format: Option<&NUMBERFMT<'_>>,
    text: &mut [TCHAR],
) -> i32 {
    let is_beyond_limits = |format: &NUMBERFMT<'_>| {
        format.NumDigits > 9
            || !matches!(format.Grouping, 0..=9 | 32)
            || format.lpDecimalSep.len().max(format.lpThousandSep.len()) > 3
    };
    if format.is_some_and(is_beyond_limits) || units(number).len() > LONGEST_INPUT {
        return refused();
    }
    let format = format.map(|format| raw::NUMBERFMT {
        NumDigits: format.NumDigits,
        LeadingZero: format.LeadingZero,
        Grouping: format.Grouping,
        lpDecimalSep: format.lpDecimalSep.as_ptr(),
        lpThousandSep: format.lpThousandSep.as_ptr(),
        NegativeOrder: format.NegativeOrder,
    });
    // SAFETY: the struct's pointers are strings that the caller lends.
    unsafe { c::GetNumberFormat(locale, flags, number, format.as_ref(), text) }
}

/// [A fact of a locale](https://learn.microsoft.com/windows/win32/api/winnls/nf-winnls-getlocaleinfow).
/// It returns the units with the terminator: 0 if they do not fit, and for an empty buffer those that it needs.
/// It refuses `LOCALE_RETURN_NUMBER`, for which there is [`GetLocaleNumber`].
#[inline]
pub fn GetLocaleInfo(locale: u32, kind: u32, fact: &mut [TCHAR]) -> i32 {
    if kind & LOCALE_RETURN_NUMBER != 0 {
        return refused();
    }
    // SAFETY: without that flag `fact` is a buffer of units.
    unsafe { c::GetLocaleInfo(locale, kind, fact) }
}

/// [`GetLocaleInfo`] with `LOCALE_RETURN_NUMBER`, which `kind` may have or lack.
///
/// ```
/// use tchar_win32::*;
///
/// let japanese = MAKELANGID(LANG_JAPANESE, SUBLANG_DEFAULT);
/// assert_eq!(GetLocaleNumber(japanese, LOCALE_IDEFAULTANSICODEPAGE), Ok(932));
/// ```
#[doc(alias = "LOCALE_RETURN_NUMBER")]
#[inline]
pub fn GetLocaleNumber(locale: u32, kind: u32) -> Result<u32, Win32Error> {
    let mut fact = Scratch::<TCHAR>::new(size_of::<u32>() / size_of::<TCHAR>())?;
    // SAFETY: the buffer is a `u32` in size and alignment.
    if unsafe { c::GetLocaleInfo(locale, kind | LOCALE_RETURN_NUMBER, &mut fact) } == 0 {
        return Err(GetLastError());
    }
    let mut number = 0;
    bytes_of_mut(&mut number).copy_from_slice(bytes_of(&*fact));
    Ok(number)
}

/// Wine copies a number or a format to a buffer of a fixed size.
const LONGEST_INPUT: usize = 255;

/// [Writes a date](https://learn.microsoft.com/windows/win32/api/datetimeapi/nf-datetimeapi-getdateformatw), or for `None` today's.
/// It returns the units with the terminator: 0 if they do not fit, and for an empty buffer those that it needs.
/// It refuses a format of over 255 units.
///
/// ```
/// use tchar::*;
/// use tchar_win32::*;
///
/// let date = SYSTEMTIME { wYear: 2001, wMonth: 2, wDay: 3, ..Default::default() };
/// let mut text = [0; 32];
/// assert_eq!(GetDateFormat(LOCALE_INVARIANT, 0, Some(&date), text!("d MMM yyyy"), &mut text), 11);
/// assert_eq!(text.as_tstr(), text!("3 Feb 2001"));
/// ```
pub fn GetDateFormat(
    locale: u32,
    flags: u32,
    date: Option<&SYSTEMTIME>,
    format: impl OptionalText<TCHAR>,
    text: &mut [TCHAR],
) -> i32 {
    if optional_units(&format).is_some_and(|format| format.len() > LONGEST_INPUT) {
        return refused();
    }
    c::GetDateFormat(locale, flags, date, format, text)
}

/// [Writes a time of day](https://learn.microsoft.com/windows/win32/api/datetimeapi/nf-datetimeapi-gettimeformatw), or for `None` the present one.
/// It returns the units with the terminator: 0 if they do not fit, and for an empty buffer those that it needs.
/// It refuses a format of over 255 units.
pub fn GetTimeFormat(
    locale: u32,
    flags: u32,
    time: Option<&SYSTEMTIME>,
    format: impl OptionalText<TCHAR>,
    text: &mut [TCHAR],
) -> i32 {
    if optional_units(&format).is_some_and(|format| format.len() > LONGEST_INPUT) {
        return refused();
    }
    c::GetTimeFormat(locale, flags, time, format, text)
}
