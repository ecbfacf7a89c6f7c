//! Copying, printing, trimming, searching and numbers.

in_every_mode! {
    use crate::in_page;

    #[test]
    fn lengths_size_a_buffer_for_joined_parts() {
        let parts = [text!("north"), text!(" by "), text!("west\n")];
        assert_eq!(parts.map(lstrlen), [5, 4, 5]);
        let mut joined = vec![text!('?'); parts.map(lstrlen).iter().sum::<usize>() + 1];
        lstrcpy(&mut joined, parts[0]);
        parts[1..].iter().for_each(|part| lstrcat(&mut joined, part));
        assert_eq!(joined, text_buf!("north by west\n"));
        assert_eq!(StrDup(&joined), text!("north by west\n"));
    }

    #[test]
    fn both_widths_are_there_in_every_mode() {
        assert_eq!(tchar::runtime::lstrlenA(tchar::sbcs::text!("oak")), 3);
        assert_eq!(tchar::runtime::lstrlenW(tchar::unicode::text!("birch")), 5);
    }

    #[test]
    #[should_panic(expected = "StringCchCat")]
    fn overflow_names_the_checked_routine() {
        lstrcat(&mut text_buf!("ab", 4), text!("cd"));
    }

    #[test]
    fn counted_copies_terminate_and_do_not_pad() {
        let mut buffer = text_buf!("?????");
        lstrcpyn(&mut buffer, text!("ab"), 100);
        assert_eq!(buffer, text_buf!("ab\0??"));
        lstrcpyn(&mut buffer, text!("xyz"), 0);
        assert_eq!(buffer, text_buf!("ab\0??"));
        StrCatBuff(&mut buffer, text!("cdefg"));
        assert_eq!(buffer, text_buf!("abcde"));
        in_page(65001, || lstrcpyn(&mut buffer, text!("a😀", cp = 65001), 3));
        assert_eq!(lstrlen(&buffer), 1);
    }

    #[test]
    #[should_panic(expected = "StringCchCopyN")]
    fn a_count_beyond_the_buffer_panics_when_it_is_needed() {
        lstrcpyn(&mut text_buf!("", 4), text!("abcd"), 5);
    }

    #[test]
    fn a_date_prints_from_16_bit_fields() {
        let (day, month, year) = (9_u16, 11_u16, 1989_u16);
        let mut line = text_buf!("", 128);
        assert_eq!(wsprintf!(&mut line, "on %lu.%lu.%lu\n", day, month, year), 13);
        assert_eq!(_tcscmp(&line, text!("on 9.11.1989\n")), 0);
    }

    #[test]
    fn printing_has_user32s_layout_and_limits() {
        let mut line = text_buf!("", 2000);
        wsprintf!(&mut line, "%#x %#04X %.0d %05.3d", 0, 10, 0, -7);
        assert_eq!(_tcscmp(&line, text!("0x0 0X000A 0 -0007")), 0);
        assert_eq!(wsprintf!(&mut line, "%1500d", 1), 1023);
        assert_eq!(lstrlen(&line), 1023);
        assert_eq!(wnsprintf!(&mut line, "%1500d", 1), 1500);
        assert_eq!(wnsprintf!(&mut line[..3], "%s", text!("abc")), -1);
        assert_eq!(_tcscmp(&line, text!("ab")), 0);
        assert_eq!(wnsprintf!(&mut line[..0], ""), -1);

        let faulty: &TStr = text!("a%s");
        assert_eq!((wvsprintf(&mut line, faulty, &[]), line[0]), (0, 0));
    }

    #[test]
    #[should_panic(expected = "StringCchPrintf")]
    fn printing_past_the_buffer_panics() {
        wsprintf!(&mut text_buf!("", 4), "%d", 1234);
    }

    #[test]
    fn trimming_takes_a_set_from_both_ends() {
        edits!(StrTrim("19h2o84", text!("0123456789")) == true, "h2o");
        edits!(StrTrim("h2o", text!("0123456789")) == false, "h2o");
        edits!(StrTrim("1984", text!("0123456789")) == true, "");
        edits!(StrTrim(r"\表\", text!(r"\")) == true, "表");
        edits!(StrTrim("表ソ表", japanese!("表")) == true, "ソ");
    }

    #[test]
    fn decimal_and_hexadecimal_numbers() {
        assert_eq!(StrToIntEx(text!("640"), STIF_DEFAULT), Some(640));
        assert_eq!(StrToIntEx(text!("0xC0DE"), STIF_SUPPORT_HEX), Some(49374));
        assert_eq!(StrToIntEx(text!("0xC0DE"), STIF_DEFAULT), Some(0));
        assert_eq!(StrToIntEx(text!("-0x2"), STIF_SUPPORT_HEX), Some(2));
        assert_eq!(StrToIntEx(text!("0x"), STIF_SUPPORT_HEX), None);
        assert_eq!(StrToInt64Ex(text!("4294967299"), STIF_DEFAULT), Some(4_294_967_299));
        assert_eq!((StrToInt(text!("4294967299")), StrToInt(text!("x"))), (3, 0));
    }

    #[test]
    fn a_search_gives_the_place_of_the_match() {
        let (line, word) = (text!("A cold, cold morning"), text!("cold"));
        let found = StrStr(line, word).unwrap();
        let mut shown = text_buf!("", 16);
        _stprintf_s!(&mut shown, "%.*s@%zu", word.len(), &line[found..], found).unwrap();
        assert_eq!(_tcscmp(&shown, text!("cold@2")), 0);
        assert_eq!([text!("Cold"), text!("warm"), text!("")].map(|word| StrStr(line, word)), [None; 3]);
        assert_eq!((StrChr(line, 0), StrRChr(line, None, 0), StrChrI(line, 0)), (None, None, None));
        assert_eq!((StrRChr(line, Some(8), 'c'), StrRChrI(line, None, 'C')), (Some(2), Some(8)));
    }

    #[test]
    fn searches_that_ignore_case_know_letters_from_trail_bytes() {
        in_page(932, || {
            assert_eq!(StrStrI(japanese!("xＡアb"), japanese!("ａアB")), Some(1));
            assert_eq!(StrStrI(japanese!("ア"), japanese!("ヂ")), None);
            assert_eq!(StrChrI(japanese!("ア"), 'a'), None);
            assert_eq!(StrChr(japanese!("表"), '\\'), None);
        });
        in_page(65001, || assert_eq!(StrChrI(text!("aЖ", cp = 65001), 'ж'), Some(1)));
    }

    #[test]
    fn sizes() {
        let shown = |size| {
            let mut label = text_buf!("", 16);
            assert!(StrFormatByteSize(size, &mut label));
            TStr::from_buffer(&label).unwrap().to_string()
        };
        assert_eq!([1023, 1536, 1_024_000, i64::MAX].map(shown), ["1023 bytes", "1.50 KB", "0.97 MB", "7.99 EB"]);
        let mut short = text_buf!("????");
        assert!(!StrFormatKBSize(1 << 20, &mut short));
        assert_eq!(short, text_buf!("1,02"));
    }
}

#[test]
#[tchar::tchar]
fn c_spelling() {
    let mut line: [TCHAR; 16] = [0; 16];
    wsprintf(&mut line, _T("%s"), _T("ab"));
    StrCatBuff(&mut line, _T("cdef"), 5);
    CharUpperBuff(&mut line, lstrlen(&line));
    assert!(lstrcmp(&line, _T("ABCD")) == 0);
    assert_eq!(wnsprintf(&mut line, 3, _T("%d"), 123), -1);
    StrFormatByteSize(2048, &mut line, line.len());
    assert!(StrCmpI(&line, _T("2.00 kb")) == 0);
}
