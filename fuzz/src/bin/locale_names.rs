//! Any name of a locale: a refused one changes nothing, and the name that is reported brings the
//! same locale back.

#![no_main]

use libfuzzer_sys::fuzz_target;
use tchar::runtime::Locale;
use tchar_fuzz::in_both_widths;

fuzz_target!(|input: (u8, &[u8])| {
    let category = i32::from(input.0 % 7);
    let bytes = input.1;
    let named = str::from_utf8(bytes).ok().map(Locale::named);
    in_both_widths!(|units| {
        let reset = || _tsetlocale(LC_ALL, text!("C")).expect("the first locale");
        // A name in words may stand for `en` or for `en-US`, so this compares what a locale does.
        let habits = || {
            let mut date = [0; 200];
            let mut number = [0; 8];
            let time = tm { tm_year: 100, tm_mon: 2, tm_mday: 4, ..tm::default() };
            _ = _tcsftime(&mut date, text!("%x %B"), &time);
            _stprintf_s!(&mut number, "%.1f", 0.5).expect("room for three units");
            (date, number, _totupper('ü'))
        };
        let first = (reset(), habits());
        let is_taken = _tsetlocale(category, &units(bytes)).is_some();
        let reported = _tsetlocale(LC_ALL, None).expect("a name");
        let chosen = habits();
        if is_taken {
            reset();
            assert_eq!(_tsetlocale(LC_ALL, &reported), Some(reported));
            assert_eq!(habits(), chosen);
            if bytes.is_ascii() && !bytes.contains(&0) && !bytes.starts_with(b"LC_") {
                assert!(matches!(named, Some(Ok(_))));
            }
        } else {
            assert_eq!((reported, chosen), first);
        }
    });
});
