//! A locale's facts, dates and numbers.

use super::*;

/// A locale whose page has the word.
fn locale() -> u32 {
    MAKELANGID(if word() == JAPANESE { LANG_JAPANESE } else { LANG_GERMAN }, SUBLANG_DEFAULT)
}

#[test]
fn a_fact() {
    let (kind, expected) = match word() {
        JAPANESE => (LOCALE_SDAYNAME1, "月曜日"),
        _ => (LOCALE_SMONTHNAME1 + 2, "März"),
    };
    gives_size_or_zero(expected, &mut |fact| GetLocaleInfo(locale(), kind, fact));
}

#[test]
fn a_number_is_never_written_as_text() {
    each_size(4, |fact| {
        let size = GetLocaleInfo(locale(), LOCALE_IDIGITS | LOCALE_RETURN_NUMBER, fact);
        assert_eq!((size, GetLastError()), (0, ERROR_INVALID_PARAMETER));
    });
}

const MOMENT: SYSTEMTIME = SYSTEMTIME {
    wYear: 2001,
    wMonth: 2,
    wDayOfWeek: 6,
    wDay: 3,
    wHour: 16,
    wMinute: 5,
    wSecond: 6,
    wMilliseconds: 0,
};

#[test]
fn a_date() {
    let format = t(&format!("yyyy'{}'dd", word()));
    gives_size_or_zero(&format!("2001{}03", word()), &mut |text| {
        GetDateFormat(locale(), 0, Some(&MOMENT), &format, text)
    });
}

#[test]
fn a_time() {
    let format = t(&format!("HH'{}'mm", word()));
    gives_size_or_zero(&format!("16{}05", word()), &mut |text| {
        GetTimeFormat(locale(), 0, Some(&MOMENT), &format, text)
    });
}

#[test]
fn a_number() {
    let separator = if word() == JAPANESE { "表" } else { "·" };
    let format = NUMBERFMT {
        NumDigits: 2,
        LeadingZero: 1,
        Grouping: 3,
        lpDecimalSep: text!(","),
        lpThousandSep: &t(separator),
        NegativeOrder: 1,
    };
    let expected = format!("-1{separator}234{separator}567,89");
    gives_size_or_zero(&expected, &mut |text| {
        let size = GetNumberFormat(locale(), 0, text!("-1234567.891"), Some(&format), text);
        // Wine's `A` form measures something else.
        if text.is_empty() && !IS_WIDE && is_wine() {
            encoded(&expected).len() as i32 + 1
        } else {
            size
        }
    });
}
