//! Parts of paths, error messages and time.

use std::time::{Duration, UNIX_EPOCH};

use tchar::tm;

#[test]
fn dates_before_1970_count_backwards() {
    let time = tm::utc(UNIX_EPOCH - Duration::from_millis(500)).unwrap();
    let last_second = tm { tm_sec: 59, tm_min: 59, tm_hour: 23, tm_mday: 31, tm_mon: 11, ..time };
    assert_eq!(time, tm { tm_year: 69, tm_wday: 3, tm_yday: 364, ..last_second });
    assert_eq!(tm::utc(UNIX_EPOCH + Duration::from_secs(253_402_300_799)).unwrap().tm_year, 8099);
    assert_eq!(tm::local(UNIX_EPOCH + Duration::from_secs(253_402_300_800)), Err(tchar::EINVAL));
}

in_every_mode! {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    use crate::{in_page, units};

    #[test]
    fn a_trail_byte_is_no_separator() {
        in_page(932, || {
            let [mut drive, mut dir, mut name, mut ext] = [[0; 16]; 4];
            _tsplitpath(&units(r"C:\表\ソフト.txt"), Some(&mut drive), Some(&mut dir), Some(&mut name), Some(&mut ext));
            let parts = [drive, dir, name, ext].map(|part| TString::from(&part).to_string());
            assert_eq!(parts, ["C:", r"\表\", "ソフト", ".txt"]);

            let mut path = [0; _MAX_PATH];
            _tmakepath(&mut path, &drive, &units("表"), &name, text!(""));
            assert_eq!(TString::from(&path).to_string(), r"C:表\ソフト");
        });
    }

    #[test]
    fn unchecked_routines_panic_before_any_write() {
        let message = |call: &mut dyn FnMut()| {
            *catch_unwind(AssertUnwindSafe(call)).unwrap_err().downcast::<String>().unwrap()
        };
        let (mut dir, mut name) = ([7; 8], [7; 3]);
        let split = message(&mut || _tsplitpath(text!("a/bcd"), None, Some(&mut dir), Some(&mut name), None));
        assert!(split.contains("4 units") && split.contains("_tsplitpath_s"), "{split}");
        let make = message(&mut || _tmakepath(&mut name, text!("C"), text!(""), text!("a"), text!("")));
        assert!(make.contains("4 units") && make.contains("_tmakepath_s"), "{make}");
        assert_eq!((dir, name), ([7; 8], [7; 3]));
    }

    #[test]
    #[tchar]
    fn c_sizes_follow_each_buffer() {
        let (mut name, mut ext) = ([0; _MAX_FNAME], [0; 4]);
        let mut split = |path: &TStr| _tsplitpath_s(path, None, 0, None, 0, Some(&mut name), _MAX_FNAME, Some(&mut ext), 4);
        assert_eq!((split(_T("a.html")), split(_T("b.c"))), (Err(ERANGE), Ok(())));
        let mut path = [0; 8];
        _tmakepath_s(&mut path, path.len(), _T(""), _T("x/"), &name, &ext).unwrap();
        assert_eq!(_tcscmp(&path, _T("x/b.c")), 0);
    }

    #[test]
    fn messages_are_microsofts_on_every_platform() {
        assert_eq!(_tcserror(ENOTEMPTY), text!("Directory not empty"));
        assert_eq!(_tcserror(15), text!("Unknown error"));
        assert_eq!(_tcserror(std::io::Error::from(std::io::ErrorKind::BrokenPipe)), text!("Broken pipe"));
    }

    #[test]
    fn a_time_that_does_not_fit_or_is_wrong_leaves_the_empty_string() {
        let time = tm { tm_year: 121, tm_mday: 2, tm_wday: 6, tm_yday: 1, ..tm::default() };
        let mut stamp = [7; 16];
        in_page(932, || {
            _tcsftime(&mut stamp, &units("%G年W%V"), &time).unwrap();
            assert_eq!(TString::from(&stamp).to_string(), "2020年W53");
        });
        assert_eq!((_tcsftime(&mut stamp, text!("%c"), &time), stamp[0]), (Err(ERANGE), 0));
        assert_eq!(_tcsftime(&mut stamp, text!("100%"), &time), Err(EINVAL));
        assert_eq!(_tcsftime(&mut stamp, text!("%B"), &tm { tm_mon: 12, ..time }), Err(EINVAL));
    }
}
