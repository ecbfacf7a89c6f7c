//! More of the guide's tables: walks, C++'s strings, Rust's habits and the cures for the compiler's messages.

in_every_mode! {
    use std::cell::Cell;
    use std::fs;
    use std::process::Command;
    use std::sync::{Mutex, OnceLock};

    type Outcome = Result<(), Box<dyn std::error::Error>>;

    #[tchar]
    #[test]
    fn pointers_that_walk() {
        fn f(out: &mut [TCHAR], size: usize) -> usize { out.len() - size }
        let walk = || {
            let (s, c, mut buf) = (_T("abc=d"), _T('='), [0; 8]);
            let mut p = TextPtr::new(s);
            let (start, end): (TextPtr<&[TCHAR]>, _) = (p, p + 5);
            let mut d = TextPtr::new_mut(&mut buf);
            p += 1;
            assert!(*p == _T('b') && p[-1] == _T('a') && p < end);
            d.put(p.take());
            *d = c;
            p += CharNext(&p);
            p += _tcschr(&p, c)?;
            let distance: isize = p - start;
            assert_eq!((distance, d.position(), p.as_tstr()), (3, 1, _T("=d")));
            _tcscat(&mut d[..], &p);
            let _: TextPtr<&mut [TCHAR]> = d;

            let d: TextPtr<&[Cell<TCHAR>]> = TextPtr::shared(&mut buf) + 1;
            assert!(*d == c && d[-1] > c && *d != d[-1]);
            assert_eq!((d.get(), d[-1].get()), (c, _T('b')));
            (d + 2).set(c);
            d.set(c);
            assert_eq!(_tcscmp(&d.to_tstring(), _T("===")), 0);
            Some(f(&mut buf, _countof(&buf)))
        };
        assert_eq!(walk(), Some(0));
    }

    #[tchar]
    #[test]
    fn what_would_differ() -> Outcome {
        let (translation, version) = (_T("v%s"), _T("18"));
        let mut s = TString::new();
        assert!(s.is_empty());
        s = try_text_format!(translation, version)?;
        assert_eq!(s, "v18");
        let other_width = match_mode! { unicode => { _T("v%S") } _ => { _T("v%ls") } };
        assert!(try_text_format!(other_width, version).is_err());

        let mut filter: MultiString<TCHAR> = [_T("Logs")].into_iter().collect();
        filter.push(_T("*.log"));
        let list: &MultiStr<TCHAR> = &filter;
        let buffer = text_buf!("Logs\0*.log\0");
        assert_eq!(list.as_units(), buffer);
        assert_eq!((TextPtr::new(&buffer) + 5).as_tstr(), "*.log");

        let (mut out, c, n) = (TString::new(), _T('a'), 8);
        append_format!(&mut out, "%c %g %d", c, 0.1 + 0.2, true)?;
        assert_eq!(out, "a 0.3 1");

        let mut buffer = s.get_buffer(n);
        // SAFETY: the buffer has more than one unit.
        unsafe { *buffer.as_mut_ptr() = _T('V') };
        buffer.release_buffer();
        assert_eq!(s, "V18");
        assert!(include_text!(concat!(env!("CARGO_MANIFEST_DIR"), "/rustfmt.toml")).contains('='));
        Ok(())
    }

    #[test]
    fn page_932_sorts_by_characters() {
        use tchar::mbcs::text;

        crate::common::in_page(932, || {
            // One byte, 0xB1, and two that start with 0x88.
            let (a, b) = (text!("ｱ", cp = 932), text!("亜", cp = 932));
            assert!(a > b && a.compare(b) < 0);
            let mut names = [b, a, text!("z")];
            names.sort_by(|a, b| a.compare(b).cmp(&0));
            assert_eq!(names, [text!("z"), a, b]);
        });
    }

    #[tchar]
    #[test]
    fn statics() -> Outcome {
        const N: usize = 8;
        static NAME: Mutex<[TCHAR; N]> = Mutex::new([0; N]);
        static TITLE: OnceLock<TString> = OnceLock::new();
        let mut name = NAME.lock().unwrap();
        _tcscpy_s(&mut *name, N, TITLE.get_or_init(|| text_format!("v%d", 7)))?;
        assert_eq!(name.as_tstr(), "v7");
        Ok(())
    }

    #[tchar]
    #[test]
    fn a_file_or_standard_output() -> Outcome {
        let path = std::env::temp_dir().join(format!("tchar-either-{MODE:?}-{}", std::process::id()));
        let (name, mode) = (&TString::try_from(path.as_path())?, _T("w"));
        for (named, text) in [(false, _T("")), (true, _T("kept"))] {
            let mut out = if named { _tfopen(name, mode)?.into() } else { FileOrStd::Stdout };
            _ftprintf(&mut out, _T("%s"), text)?;
            out.close()?;
        }
        assert_eq!(fs::read(os_path(name)?)?, b"kept");
        let argv = [name.as_tstr(), _T("-v")];
        assert!(Command::new(os_path(name)?).args(os_strings(&argv[1..])?).get_args().eq(["-v"]));
        Ok(fs::remove_file(path)?)
    }

    #[tchar]
    #[test]
    fn strings() -> Outcome {
        let (format, i, n, x) = (_T("x"), 0, 1, _T("b"));
        let mut s = TString::from_number(n);
        assert_eq!(s, "1");
        s = try_text_format!(format, n)?;
        assert!(s == _T('x') && !s.ends_with('\\'));
        assert_eq!((TString::from(_T('x')) + &s).back(), _T('x'));
        s.replace_range(i..i + n, x);
        assert_eq!(match s { _T("a") => 1, _T("b") => 2, _ => 0 }, 2);

        const ROOT: &TStr = text!("a");
        const SUBKEY: &str = "b";
        assert_eq!(_T!(ROOT "\\" SUBKEY), "a\\b");
        let names = [TString::from(_T(" a")), s];
        let s = TString::join(&names, _T(", "));
        assert_eq!(s.as_tstr().trim(), "a, b");
        assert_eq!(s.try_to_string()?.parse(), Ok(String::from(" a, b")));
        Ok(())
    }

    #[tchar]
    #[test]
    fn cures() {
        let (buffer, mut b, mut d) = (text_buf!("a", 4), [0; 2], [0; 2]);
        let s = buffer.as_tstr();
        let p = s.as_ptr();
        // SAFETY: `p` points into `buffer`.
        assert_eq!(unsafe { TStr::from_ptr(p) }, s);
        let n = _countof(&b);
        assert!(_tcscpy_s(&mut b, n, s.as_slice_with_nul()).is_ok());
        assert!(_tcschr(&b, 'a').is_some());
        assert_eq!(i32::from(_T('x')), 120);
        assert_eq!(match Some(s) { Some(s) if s == _T("a") => 1, _ => 0 }, 1);
        let s = _T("long");
        assert!(_sntprintf_s(&mut d, n, _TRUNCATE, _T("%s"), s).is_err());
    }
}
