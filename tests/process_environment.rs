//! What `TZ` and the locale's variables decide off Windows. Changing them needs a process with one
//! thread, so this is one test.

#![cfg(all(target_os = "linux", target_pointer_width = "64"))]

use std::env;
use std::time::{Duration, UNIX_EPOCH};

use tchar::unicode::*;

const VARIABLES: [&str; 8] =
    ["TZ", "LANG", "LC_ALL", "LC_COLLATE", "LC_CTYPE", "LC_MONETARY", "LC_NUMERIC", "LC_TIME"];

/// Saturday 7 March 2026, at 12:00 UTC.
const NOON: Duration = Duration::from_secs(1_772_884_800);
const CENTRAL_EUROPE: &str = "TZ=CET-1CEST,M3.5.0,M10.5.0/3";

#[test]
fn the_environment_of_the_process() {
    a_change_of_zone_counts_at_once();
    the_season_is_the_one_that_the_time_names();
    each_category_follows_its_own_variable();
    acp_and_ocp_are_the_pages_of_the_users_locale();
}

/// Sets these variables, and clears the others.
fn set(assignments: &str) {
    let assignments = assignments.split_whitespace().map(|pair| pair.split_once('=').unwrap());
    // SAFETY: no other thread of this process reads the environment while its one test runs.
    unsafe {
        VARIABLES.iter().for_each(|name| env::remove_var(name));
        assignments.for_each(|(name, value)| env::set_var(name, value));
    }
}

fn formatted(format: &TStr, time: &tm) -> String {
    let mut stamp = [0; 40];
    _tcsftime(&mut stamp, format, time).unwrap();
    TString::from(&stamp).to_string()
}

fn a_change_of_zone_counts_at_once() {
    for (zone, hour) in [("TZ=UTC0", 12), ("TZ=JST-9", 21), ("TZ=EST5", 7)] {
        set(zone);
        assert_eq!(tm::local(UNIX_EPOCH + NOON).unwrap().tm_hour, hour, "{zone}");
    }
}

fn the_season_is_the_one_that_the_time_names() {
    let winter = tm::utc(UNIX_EPOCH + NOON).unwrap();
    let (summer, undated) = (tm { tm_mon: 6, ..winter }, tm::default());
    for (zone, standard, daylight) in [
        (CENTRAL_EUROPE, "+0100 CET", "+0200 CEST"),
        ("TZ=LHST-10:30LHDT-11,M10.1.0,M4.1.0", "+1030 LHST", "+1100 LHDT"),
        ("TZ=JST-9", "+0900 JST", "+0900 JST"),
    ] {
        set(zone);
        for date in [winter, summer, undated] {
            let zones =
                [0, 1, -1].map(|tm_isdst| formatted(text!("%z %Z"), &tm { tm_isdst, ..date }));
            assert_eq!(zones, [standard, daylight, daylight], "{date:?}");
        }
    }

    // The hour from 02:00 comes twice on 25 October 2026.
    set(CENTRAL_EUROPE);
    for (seconds, expected) in [(1_792_888_200, "02:30 +0200"), (1_792_891_800, "02:30 +0100")] {
        let time = tm::local(UNIX_EPOCH + Duration::from_secs(seconds)).unwrap();
        assert_eq!(formatted(text!("%R %z"), &time), expected);
    }
}

fn each_category_follows_its_own_variable() {
    let time = tm::utc(UNIX_EPOCH + NOON).unwrap();
    let answers = || (_tcstod(text!("1.5")).value, _totupper('é'), formatted(text!("%x"), &time));
    for (variables, number, capital, date) in [
        ("LANG=fr_FR.UTF-8", 1.0, 'É', "07/03/2026"),
        ("LANG=fr_FR.UTF-8 LC_NUMERIC=C", 1.5, 'É', "07/03/2026"),
        ("LANG=fr_FR.UTF-8 LC_NUMERIC= LC_TIME=POSIX LC_CTYPE=C", 1.0, 'é', "03/07/26"),
        ("LANG=en_US LC_NUMERIC=de_DE@euro LC_TIME=en_GB.UTF-8", 1.0, 'É', "07/03/2026"),
        ("LC_ALL=en_US LANG=fr_FR LC_NUMERIC=fr_FR", 1.5, 'É', "3/7/2026"),
        ("LANG=C.UTF-8", 1.5, 'É', "03/07/26"),
        ("LANG=C LC_NUMERIC=sr_RS", 1.0, 'é', "03/07/26"),
        ("", 1.5, 'É', "3/7/2026"),
    ] {
        set(variables);
        let expected = (number, capital, date.into());
        assert_eq!(Locale::named("").unwrap().scope(answers), expected, "{variables}");
        let report = _tsetlocale(LC_ALL, text!("")).unwrap();
        assert_eq!(answers(), expected, "{variables}");

        _tsetlocale(LC_ALL, text!("C")).unwrap();
        _tsetlocale(LC_NUMERIC, text!("")).unwrap();
        assert_eq!(answers(), (number, 'é', "03/07/26".into()), "{variables}");
        assert_eq!(_tsetlocale(LC_ALL, &report).unwrap(), report);
        assert_eq!(answers(), expected, "{variables}");
    }

    set("LANG=C");
    assert_eq!(_tsetlocale(LC_ALL, text!("")).unwrap(), text!("C"));
    assert_eq!(_tsetlocale(LC_ALL, text!(".932")).unwrap(), text!("English_United States.932"));
}

/// The names are those that Microsoft's DLL gives to a user of that locale.
fn acp_and_ocp_are_the_pages_of_the_users_locale() {
    let at_start = Locale::named("C").unwrap().code_page();
    for (variables, words, ansi, oem) in [
        ("LANG=en_US.UTF-8", "English_United States", "1252", "437"),
        ("LANG=ja_JP.UTF-8", "Japanese_Japan", "932", "932"),
        ("LC_ALL=ru_RU LANG=ja_JP", "Russian_Russia", "1251", "866"),
        ("LANG=hi_IN", "Hindi_India", "utf8", "utf8"),
    ] {
        set(variables);
        for (name, page) in [(text!(".ACP"), ansi), (text!(".OCP"), oem)] {
            assert_eq!(_tsetlocale(LC_ALL, name).unwrap().to_string(), format!("{words}.{page}"));
        }
        assert_eq!(Locale::named("").unwrap().code_page(), at_start);
    }
}
