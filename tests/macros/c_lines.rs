//! Lines of C that compile only because the macros rewrite them.

in_every_mode! {
    use std::ops::Add;
    use std::panic::Location;

    const ROOT: &TStr = text!("Software");
    const PRODUCT: &str = "Demo";

    #[test]
    fn constants_of_both_types_join_with_literals() {
        const KEY: &TStr = _T!(ROOT "\\" PRODUCT);
        assert_eq!(KEY, "Software\\Demo");
        assert_eq!(_T!("<" KEY ">" self::PRODUCT env!("CARGO_PKG_NAME") b"!"), "<Software\\Demo>Demotchar!");
        assert_eq!(_T!("" ROOT _T!("")), ROOT);
        assert_eq!(text_buf!(ROOT, 16), text_buf!("Software", 16));
        assert_eq!(text_buf!(PRODUCT "\0" ROOT "\0"), text_buf!("Demo\0Software\0"));
        assert_eq!(tchar::L!(PRODUCT "表").as_slice()[3..], [0x6f, 0x8868]);
        assert_eq!(tchar::mbcs::text!("表" PRODUCT, cp = 932).as_slice(), b"\x95\x5cDemo");
    }

    #[tchar]
    #[test]
    fn a_match_chooses_among_texts() {
        fn option(name: &(impl Text<TCHAR> + ?Sized), is_first: bool, is_last: bool) -> u8 {
            match name {
                _T("-a") | _T("--all") => 1,
                _T("-b") if is_first || is_last => { 2 }
                | _T("-b") | _T("") if !is_first => 3,
                #[cfg(any())]
                _T("-c") => 4,
                _ => 0,
            }
        }
        assert_eq!(option(_T("--all"), false, false), 1);
        assert_eq!(option(&text_buf!("-a\0x", 8), false, false), 1);
        assert_eq!([option(_T("-b"), false, true), option(_T("-b"), false, false)], [2, 3]);
        assert_eq!([option(_T("-c"), false, true), option(_T("-"), true, true)], [0, 0]);

        let owned = TString::from(_T("b"));
        let text = _T("own");
        let chosen = match owned { _T("a") => _T("first"), _T("b") => text, _ => _T("none") };
        assert!(matches!(owned, _T("a") | _T("b"),) && !matches!(_T("b"), _T("b") if text.is_empty()));
        assert_eq!((chosen, owned.len()), (_T("own"), 1));
    }

    #[tchar]
    #[test]
    fn a_size_may_follow_its_lent_buffer() {
        struct Entry { name: [TCHAR; 6] }
        impl Entry {
            fn fill(&self, out: &mut [TCHAR], size: u32) -> u32 { out.len() as u32 * 100 + size }
        }
        fn sizes(out: &mut [TCHAR], first: usize, second: usize) -> [usize; 3] {
            [out.len(), first, second]
        }
        let mut b = text_buf!("ab", 8);
        let mut entry = Entry { name: [0; 6] };
        assert_eq!(sizes(&mut b, _countof(&b), b.len() - 1), [8, 8, 7]);
        assert_eq!(sizes(&mut b[2..], ARRAYSIZE(&b) - _tcslen(&b), 0), [6, 6, 0]);
        assert_eq!(sizes(&mut entry.name, size_of_val(&entry.name), 0)[1], 6 * size_of::<TCHAR>());
        assert!(entry.fill(&mut b, _countof(&b) as u32) == 808);
        assert_eq!(sizes(&mut b, size_of_val(&b) / size_of_val(&b[0]), 0), [8, 8, 0]);
    }

    #[tchar]
    #[test]
    #[allow(clippy::unit_arg, reason = "an argument changes the buffer")]
    fn what_only_looks_like_such_a_size_keeps_its_place() {
        fn longest(s: &mut [&str], length: impl Fn(&str) -> usize) -> usize {
            s.iter().map(|text| length(text)).max().unwrap()
        }
        let mut s = ["a", "long"];
        assert_eq!(longest(&mut s, |s| s.len()), 4);

        struct Device(String);
        impl Device {
            fn read(&self, _: *mut [u8; 4], size: usize) -> &str { &self.0[..size] }
        }
        fn last(_: *mut Vec<u8>, _: (), size: usize) -> usize { size }
        let mut v = Vec::new();
        assert_eq!(last(&mut v, v.insert(0, 1), v.len()), 1);
        let mut b = [0; 4];
        assert_eq!(Device("abcdef".into()).read(&mut b, b.len()).len(), 4);
    }

    #[tchar]
    #[test]
    fn a_kept_pointer_still_leads_to_its_place() {
        macro_rules! first { ($pair:ident) => { $pair.0 } }
        let mut pair = (vec![1_u8], 0);
        let p = first!(pair).as_mut_ptr();
        assert_eq!(p, pair.0.as_mut_ptr());
        #[deny(dangling_pointers_from_temporaries)]
        let p = text_buf!("a").as_ptr();
        // SAFETY: the array is a constant.
        assert_eq!(unsafe { TStr::from_ptr(p) }, "a");
    }

    #[tchar]
    #[test]
    fn an_operator_beside_a_character_has_its_own_line() {
        struct Line;
        impl Add<TCHAR> for Line {
            type Output = u32;
            #[track_caller]
            fn add(self, _: TCHAR) -> u32 { Location::caller().line() }
        }
        assert_eq!(Line + _T('a'), Line + TCHAR::from(b'a'));
    }

    #[tchar]
    #[test]
    fn a_character_is_still_a_literal_where_one_is_needed() {
        macro_rules! literal { ($unit:literal) => { $unit } }
        fn unit<const FIRST: TCHAR, const SECOND: TCHAR>() -> TCHAR { FIRST + SECOND }
        assert_eq!(literal!(_T('a')), 97);
        assert_eq!(unit::<_T('a'), _T('\x01')>(), _T('b'));
        assert_eq!(match _T('b') { _T('a')..=_T('z') => 1, _ => 0 }, 1);
    }
}
