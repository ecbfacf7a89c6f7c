//! `_tcsftime` in every named locale.

use std::ptr;
use std::time::{Duration, UNIX_EPOCH};

use tchar::runtime::{EILSEQ, Errno, LC_TIME, Locale, Unit, strftime, tm, wcsftime};

use super::library::{NO_BEST_FIT, narrowed};
use crate::prelude::*;
use crate::value::Value;

const GREGORIAN: Difference = "dates are Gregorian in every locale";
const OLDER_SPELLING: Difference = "a narrow date is spelt as its language is in that page";

/// C leaves other calendars to the system. Wine's dates are Gregorian in them too, but it adds the
/// era in Thai, and the mark of the genitive in Persian.
const WINES_ADDITIONS: [&str; 2] = ["ค.ศ.ค.ศ. ", "\u{654}"];

const TAGS: &str =
    include_str!("../../../../../tchar-runtime/src/encoding/locale/generated/tags.txt");

/// Names in words, and with other pages. Each has an ANSI page.
const NAMES: &str = "\
    English|English_United Kingdom|english_aus|German|German_Austria|French|French_Canada|Spanish|\
    spanish-mexican|Portuguese|Portuguese_Portugal|Italian|Dutch|Swedish|norwegian-bokmal|Polish|\
    Czech|Romanian|Greek|Turkish|Russian|Russian.866|Russian.20866|Russian.1252|Ukrainian|Hebrew|\
    Vietnamese|Japanese|Korean|Chinese_China|Chinese_Taiwan|Serbian|Lithuanian";

const FORMATS: [&str; 3] =
    ["%a|%A|%b|%B|%h|%p", "%c|%x|%X|%#X|%r|%#r|%Ex|%D|%#D|%F|%R|%T|%e|%I", "%#c|%#x"];
const SIZE: usize = 400;

/// One in each month of 2026, which between them have each weekday, and numbers of one digit and of two.
fn times() -> impl Iterator<Item = tm> {
    const NEW_YEAR: u64 = 1_767_225_600;
    const STEP: u64 = ((32 * 24 + 2) * 60 + 5) * 60 + 5;
    let time = |month| tm::utc(UNIX_EPOCH + Duration::from_secs(NEW_YEAR + month * STEP));
    (0..12).map(move |month| time(month).expect("a year that `tm` can hold"))
}

/// C's text in the locale `name`, from the routine of this width.
fn theirs<U: Unit>(c: &Oracle, name: &str, format: &str, time: &tm) -> Vec<U> {
    let set = |name| c.call_named("_wsetlocale", (LC_TIME, &ascii::<u16>(name))).size() != NULL;
    let routine = if size_of::<U>() == 1 { "strftime" } else { "wcsftime" };
    let mut dest = blank::<U>(SIZE);
    assert!(set(name), "C refuses {name}");
    c.call_named(routine, (&mut dest, SIZE, &ascii::<U>(format), ptr::from_ref(time)));
    set("C");
    content(&dest).to_vec()
}

fn respelt(wide: &[u16]) -> Vec<u16> {
    const NEWER: &str = "\u{202f}ʼțảậủứ";
    const OLDER: [&str; 7] = [" ", "'", "ţ", "a\u{309}", "â\u{323}", "u\u{309}", "ư\u{301}"];
    let replace = |text: String, (newer, older)| text.replace(newer, older);
    NEWER.chars().zip(OLDER).fold(String::from_utf16_lossy(wide), replace).encode_utf16().collect()
}

fn check_locale<U: Unit + Value>(
    case: &mut Case<U>,
    name: &str,
    format_time: impl Fn(&mut [U], &[U], &tm) -> Result<usize, Errno>,
    expected: impl Fn(&Oracle, Locale, &str, &tm) -> Result<Vec<U>, i32>,
) {
    let locale = Locale::named(name).expect("tchar has the locale");
    for (time, format) in times().flat_map(|time| FORMATS.map(|format| (time, format))) {
        let ours = || {
            let mut dest = blank(SIZE);
            let len = locale.scope(|| format_time(&mut dest, &ascii(format), &time));
            len.map(|len| dest[..len].to_vec()).map_err(Errno::code)
        };
        case.check((name, format, time.tm_mon), ours, |c| expected(c, locale, format, &time));
    }
}

pub fn run(suite: &mut Suite) {
    suite.routine("wcsftime", PLAIN, &mut |case| {
        for name in TAGS.lines().chain(NAMES.split('|')) {
            check_locale(case, name, wcsftime, |c, _, format, time| {
                let text = theirs(c, name, format, time);
                let mut plain = String::from_utf16_lossy(&text);
                if format.contains("%#x")
                    && matches!(name.split('-').next(), Some("fa" | "prs" | "th"))
                {
                    WINES_ADDITIONS.iter().for_each(|addition| plain = plain.replace(addition, ""));
                }
                c.deliberately(GREGORIAN, Ok(text), Ok(plain.encode_utf16().collect()))
            });
        }
    });
    suite.routine("strftime", PLAIN, &mut |case| {
        for name in NAMES.split('|') {
            check_locale(case, name, strftime, |c, locale, format, time| {
                let text = theirs(c, name, format, time);
                let wide = theirs(c, name, format, time);
                let in_page = |wide: &[u16]| {
                    let characters = narrowed(c, locale.code_page().number(), wide);
                    Some(characters.into_iter().collect::<Option<Vec<_>>>()?.concat())
                };
                match (in_page(&wide), in_page(&respelt(&wide))) {
                    (Some(_), _) => Ok(text),
                    (None, Some(older)) => c.deliberately(OLDER_SPELLING, Ok(text), Ok(older)),
                    (None, None) => c.deliberately(NO_BEST_FIT, Ok(text), Err(EILSEQ.code())),
                }
            });
        }
    });
}
