//! What `TZ` decides on Windows. The expected values are those of Microsoft's DLL after `_tzset`.
//! The variable belongs to the process, so this is one test.

#![cfg(all(windows, feature = "std"))]

use std::env;
use std::time::{Duration, UNIX_EPOCH};

use tchar::unicode::*;

/// In 2026.
const JANUARY: i64 = 1_768_000_000;
const JULY: i64 = 1_784_000_000;

#[test]
fn the_zone_of_the_process() {
    // SAFETY: on Windows this is always sound.
    unsafe { env::remove_var("TZ") };
    let of_the_system = (offset(JULY), description(0), description(1));

    a_value_gives_the_offsets_and_the_names();
    daylight_saving_is_that_of_the_united_states();
    a_narrow_name_is_in_the_page();
    the_far_ends_are_errors();

    set("");
    assert_eq!((offset(JULY), description(0), description(1)), of_the_system);
}

fn set(zone: &str) {
    // SAFETY: on Windows this is always sound.
    unsafe { env::set_var("TZ", zone) };
}

fn local(seconds: i64) -> Result<tm, Errno> {
    tm::local(UNIX_EPOCH + Duration::from_secs(seconds.try_into().unwrap()))
}

/// The seconds east of UTC, and `tm_isdst`.
fn offset(seconds: i64) -> (i64, i32) {
    let time = local(seconds).unwrap();
    let year = i64::from(time.tm_year);
    let days = (year - 70) * 365 + (year - 69) / 4 + i64::from(time.tm_yday);
    let of_day = (time.tm_hour * 60 + time.tm_min) * 60 + time.tm_sec;
    (days * 86_400 + i64::from(of_day) - seconds, time.tm_isdst)
}

fn description(tm_isdst: i32) -> String {
    let mut stamp = [0; 80];
    _tcsftime(&mut stamp, text!("%z|%Z"), &tm { tm_isdst, ..tm::default() }).unwrap();
    TString::from(&stamp).to_string()
}

fn a_value_gives_the_offsets_and_the_names() {
    for (zone, january, july, standard, daylight) in [
        ("UTC", 0, (0, 0), "+0000|UTC", "+0100|"),
        ("GMT+1", -3600, (-3600, 0), "-0100|GMT", "+0000|"),
        ("GMT-1", 3600, (3600, 0), "+0100|GMT", "+0200|"),
        ("PST8PDT", -28800, (-25200, 1), "-0800|PST", "-0700|PDT"),
        ("pst8pdt", -28800, (-25200, 1), "-0800|pst", "-0700|pdt"),
        ("IST-5:30", 19800, (19800, 0), "+0530|IST", "+0630|"),
        ("NST3:30NDT,M3.2.0,M11.1.0", -12600, (-9000, 1), "-0330|NST", "-0230|NDT"),
        ("AAA1:02:03BBB", -3723, (-123, 1), "-0102|AAA", "-0002|BBB"),
        ("AAA-1:02:03BBB", 3723, (7323, 1), "+0102|AAA", "+0202|BBB"),
        ("AAA-0:30", 1800, (1800, 0), "+0030|AAA", "+0130|"),
        ("AAA0:00:30", -30, (-30, 0), "-0000|AAA", "+0059|"),
        ("AAA1:", -3600, (-3600, 0), "-0100|AAA", "+0000|"),
        ("AAA1::5", -3605, (-3605, 0), "-0100|AAA", "-0000|"),
        ("AAA1:2:3:4", -3723, (-123, 1), "-0102|AAA", "-0002|:4"),
        ("AAA:30", -1800, (-1800, 0), "-0030|AAA", "+0030|"),
        ("AAA1:-30", -1800, (1800, 1), "-0030|AAA", "+0030|-30"),
        ("AAA1:+30X", -5400, (-1800, 1), "-0130|AAA", "-0030|+30"),
        ("AAA--1", -3600, (0, 1), "-0100|AAA", "+0000|-1"),
        ("AAA-+1", 3600, (3600, 0), "+0100|AAA", "+0200|"),
        ("AAA+-1", 0, (3600, 1), "+0000|AAA", "+0100|-1"),
        ("AAA++1", 0, (0, 0), "+0000|AAA", "+0100|"),
        ("AAA1+2:30", -5400, (-5400, 0), "-0130|AAA", "-0030|"),
        ("AAA 5", -18000, (-14400, 1), "-0500|AAA", "-0400| 5"),
        ("AAA5 ", -18000, (-14400, 1), "-0500|AAA", "-0400| "),
        ("AAA1:99", -9540, (-9540, 0), "-0239|AAA", "-0139|"),
        ("AAA-25", 90000, (90000, 0), "+2500|AAA", "+2600|"),
        ("AAA100", -360000, (-360000, 0), "-0000|AAA", "-9900|"),
        ("AAA999999", 694970896, (694970896, 0), "+4728|AAA", "+4828|"),
        ("AAA99999999999", 3600, (3600, 0), "+0100|AAA", "+0200|"),
        ("AAA0x10", 0, (3600, 1), "+0000|AAA", "+0100|x10"),
        ("AAA010", -36000, (-36000, 0), "-1000|AAA", "-0900|"),
        ("A", 0, (0, 0), "+0000|A", "+0100|"),
        ("AB5", 0, (0, 0), "+0000|AB5", "+0100|"),
        ("AB-5", -18000, (-18000, 0), "-0500|AB-", "-0400|"),
        ("CEST-2", 0, (3600, 1), "+0000|CES", "+0100|T-2"),
        ("CET-1CEST", 3600, (7200, 1), "+0100|CET", "+0200|CES"),
        ("Europe/Berlin", 0, (3600, 1), "+0000|Eur", "+0100|ope"),
        ("<+03>-3", -10800, (-7200, 1), "-0300|<+0", "-0200|>-3"),
        ("EST5E", -18000, (-14400, 1), "-0500|EST", "-0400|E"),
        (" ", 0, (0, 0), "+0000| ", "+0100|"),
        ("日本時-9夏", 32400, (36000, 1), "+0900|日本時", "+1000|夏"),
        ("AAA５", -18000, (-14400, 1), "-0500|AAA", "-0400|５"),
        ("AAA5%d%", -18000, (-14400, 1), "-0500|AAA", "-0400|%d%"),
        ("AAA-", 0, (0, 0), "+0000|AAA", "+0100|"),
    ] {
        set(zone);
        assert_eq!([offset(JANUARY), offset(JULY)], [(january, 0), july], "{zone}");
        assert_eq!([0, 1, -1].map(description), [standard, daylight, daylight], "{zone}");
    }
}

fn daylight_saving_is_that_of_the_united_states() {
    const STANDARD: (i64, i32) = (-8 * 3600, 0);
    const DAYLIGHT: (i64, i32) = (-7 * 3600, 1);

    set("PST8PDT");
    for (year, start, end) in [
        (1970, 8_157_600, 25_693_200),
        (1971, 39_607_200, 57_747_600),
        (1974, 134_560_800, 152_096_400),
        (1986, 513_165_600, 530_701_200),
        (1988, 576_064_800, 594_205_200),
        (2006, 1_143_972_000, 1_162_112_400),
        (2007, 1_173_607_200, 1_194_166_800),
        (2008, 1_205_056_800, 1_225_616_400),
        (2040, 2_215_072_800, 2_235_632_400),
    ] {
        let around = [start - 1, start, end - 1, end].map(offset);
        assert_eq!(around, [STANDARD, DAYLIGHT, DAYLIGHT, STANDARD], "{year}");
    }
}

fn a_narrow_name_is_in_the_page() {
    set("été5");
    let mut name = [0; 4];
    let western = tchar::Locale::for_code_page(1252).unwrap();
    western.scope(|| tchar::sbcs::_tcsftime(&mut name, b"%Z", &tm::default())).unwrap();
    assert_eq!(&name, b"\xe9t\xe9\0");
}

/// The DLL stops at the year 3001, so this is `tm::local`'s own rule.
fn the_far_ends_are_errors() {
    const LAST_SECOND_OF_9999: i64 = 253_402_300_799;

    set("EST5EDT");
    assert_eq!(local(LAST_SECOND_OF_9999).map(|time| time.tm_hour), Ok(18));
    set("CET-1CES");
    assert_eq!(local(LAST_SECOND_OF_9999), Err(EINVAL));
}
