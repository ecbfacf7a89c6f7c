//! Equality in every build, and linguistic order where there is a collator.

in_every_mode! {
    use crate::in_page;

    #[test]
    fn equality_needs_no_feature() {
        let (capital, small) = (text!("River"), text!("river"));
        assert!(lstrcmp(capital, small) != 0 && lstrcmp(capital, capital) == 0);
        assert!(lstrcmpi(capital, small) == 0 && lstrcmpi(capital, text!("rivers")) != 0);
        assert!(StrCmpN(small, text!("rival"), 3) == 0 && StrCmpN(capital, small, 3) != 0);
        assert!(StrIsIntlEqual(false, capital, small, 9) && !StrIsIntlEqual(true, capital, small, 9));
        assert!(lstrcmpi(text!("a-b"), text!("ab")) != 0);
        in_page(932, || {
            assert!(lstrcmpi(japanese!("Ж表"), japanese!("ж表")) == 0);
            assert!(lstrcmpi(japanese!("ア"), japanese!("ヂ")) != 0);
            assert!(lstrcmpi(japanese!("Ａ"), japanese!("A")) != 0);
        });
    }

    #[test]
    fn the_c_locale_and_the_c_forms_order_by_units() {
        in_page(1252, || {
            assert!(_tcscoll(text!("a"), text!("B")) > 0 && _tcsicoll(text!("a"), text!("B")) < 0);
            assert_eq!((_tcsncoll(text!("ab"), text!("ac"), 1), _tcsncicoll(text!("ab"), text!("Ac"), 1)), (0, 0));
            assert!(text!("a").collate(text!("B")) > 0 && text!("a").collate_no_case(text!("A")) == 0);
        });
        assert!(StrCmpC(text!("a"), text!("B")) > 0 && StrCmpIC(text!("_"), text!("A")) < 0);
        assert_eq!((StrCmpNC(text!("ab"), text!("ac"), 1), StrCmpNIC(text!("ab"), text!("Ac"), 1)), (0, 0));
    }

    #[test]
    #[cfg(not(any(windows, feature = "collation")))]
    #[should_panic(expected = "`collation` feature")]
    fn a_named_locale_asks_for_the_feature() {
        let _ = _tcscoll_l(text!("a"), text!("B"), Locale::named("en-US").unwrap());
    }

    #[test]
    fn the_c_locale_needs_no_feature_in_a_double_byte_page() {
        let locale = Locale::for_code_page(932).unwrap();
        assert!(_tcscoll_l(text!("a"), text!("b"), locale) < 0);
        assert!(_tcscoll_l(text!("a"), text!("A"), locale) != 0);
        assert_eq!(_tcsnicoll_l(text!("ab"), text!("AC"), 1, locale), 0);
    }

    #[test]
    #[cfg(any(windows, feature = "collation"))]
    fn words_sort_as_in_a_dictionary() {
        let words = [text!("_x"), text!("9"), text!("a"), text!("A"), text!("B"), text!("coop"), text!("co-op"), text!("cop")];
        Locale::named("en-US").unwrap().scope(|| {
            for pair in words.windows(2) {
                assert!(lstrcmp(pair[0], pair[1]) < 0 && lstrcmp(pair[1], pair[0]) > 0, "{pair:?}");
            }
            assert!(lstrcmpi(text!("a"), text!("B")) < 0 && StrCmpNI(text!("Ab"), text!("aC"), 2) < 0);
            assert!(_tcscoll(text!("a"), text!("B")) < 0 && _tcscoll(text!("co-op"), text!("coop")) < 0);
            assert!(text!("a").collate(text!("B")) < 0 && text!("a").collate_no_case(text!("A")) == 0);
        });
    }

    #[test]
    #[cfg(any(windows, feature = "collation"))]
    fn the_language_decides() {
        let (umlaut, last) = (text!("ä", cp = 1252), text!("z"));
        let [german, swedish] = ["de-DE", "sv-SE"].map(|name| Locale::named(name).unwrap());
        assert!(_tcscoll_l(umlaut, last, german) < 0 && _tcscoll_l(umlaut, last, swedish) > 0);
        assert!(german.scope(|| lstrcmp(umlaut, last)) < 0 && swedish.scope(|| lstrcmp(umlaut, last)) > 0);
    }
}

#[test]
fn different_malformed_texts_are_not_equal() {
    use tchar::mbcs::{lstrcmp, lstrcmpi};
    crate::in_page(65001, || {
        assert!(lstrcmp(b"a\xfe", b"a\xff") != 0 && lstrcmpi(b"a\xfe", b"a\xff") != 0);
        assert!(lstrcmpi(b"a\xff", b"A\xff") == 0);
    });
}

#[test]
#[cfg(any(windows, feature = "collation"))]
fn numbers_sort_by_value() {
    use tchar::unicode::{StrCmpLogicalW, text};
    let names = [
        text!("p"),
        text!("p02"),
        text!("p2"),
        text!("P3"),
        text!("p10"),
        text!("p10a"),
        text!("q1"),
    ];
    for pair in names.windows(2) {
        assert!(StrCmpLogicalW(pair[0], pair[1]) < 0, "{pair:?}");
    }
}

#[test]
#[cfg(any(windows, feature = "collation"))]
fn spellings_of_one_letter_are_equal_and_malformed_text_is_an_error() {
    use tchar::{_NLSCMPERROR, Locale, mbcs, unicode};
    assert_eq!(unicode::lstrcmp(unicode::text!("é"), unicode::text!("e\u{301}")), 0);
    assert_eq!(mbcs::_tcscoll_l(b"a\x95", b"a", Locale::named("ja-JP").unwrap()), _NLSCMPERROR);
}
