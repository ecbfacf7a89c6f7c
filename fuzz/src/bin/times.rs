//! Any time in any format and locale: the result is terminated, needs exactly its length, and is
//! the same text in both widths.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar::runtime::{Locale, tm};
use tchar_fuzz::in_both_widths;

const LOCALES: [&str; 6] = ["C", "en-US", "ja-JP", "de-DE.utf8", "ar-SA", "hi-IN"];

fuzz_target!(|input: (u8, [i8; 7], i16, i32, &[u8])| {
    let (locale, small, tm_yday, tm_year, bytes) = input;
    let [tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_wday, tm_isdst] = small.map(i32::from);
    let tm_yday = tm_yday.into();
    let time = tm { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst };
    let locale = Locale::named(LOCALES[usize::from(locale) % LOCALES.len()]).expect("a locale");
    let mut stamps = Vec::new();
    locale.scope(|| {
        in_both_widths!(|units| {
            let format = units(bytes);
            let mut stamp = [1; 400];
            let result = _tcsftime(&mut stamp, &format, &time);
            assert_eq!(_tcslen(&stamp), result.unwrap_or(0));
            if let Ok(len @ 1..) = result {
                stamps.push(TString::from(&stamp).to_string());
                assert_eq!(_tcsftime(&mut stamp[..=len], &format, &time), result);
                assert_eq!(_tcsftime(&mut stamp[..len], &format, &time), Err(ERANGE));
            }
        });
    });
    if let [narrow, wide] = &stamps[..]
        && bytes.is_ascii()
    {
        assert_eq!(narrow, wide);
    }
});
