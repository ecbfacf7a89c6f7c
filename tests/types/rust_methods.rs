//! The methods that have Rust's names, beside those of `str`.

in_every_mode! {
    use std::collections::HashSet;
    use std::rc::Rc;
    use std::sync::Arc;

    fn string(text: &str) -> TString {
        text.parse().unwrap()
    }

    #[test]
    fn searches_and_splits_agree_with_str() {
        const ALPHABET: [char; 8] = ['A', '\\', ' ', '\r', '\n', '表', 'ア', '\u{3000}'];
        let mut rng = fastrand::Rng::with_seed(2);
        for page in [932, 65001].repeat(500) {
            let mut random = |lens| (0..rng.usize(lens)).map(|_| ALPHABET[rng.usize(..8)]).collect::<String>();
            let (model, pattern) = (random(0..10), random(1..3));
            crate::in_page(page, || {
                let (text, needle, pattern) = (string(&model), string(&pattern), pattern.as_str());
                let units = |bytes: usize| string(&model[..bytes]).len();
                let pair = |(left, right)| (string(left), string(right));
                let ours = (text.starts_with(&needle), text.ends_with(&needle), text.contains(&needle), text.rfind(&needle));
                assert_eq!(ours, (model.starts_with(pattern), model.ends_with(pattern), model.contains(pattern), model.rfind(pattern).map(units)));
                assert_eq!(text.strip_prefix(&needle).map(TString::from), model.strip_prefix(pattern).map(string));
                assert_eq!(text.strip_suffix(&needle), model.strip_suffix(pattern).map(string));
                assert_eq!(text.split_once(&needle).map(|(left, right)| (left, right.into())), model.split_once(pattern).map(pair));
                assert_eq!(text.rsplit_once(&needle).map(|(left, right)| (left, right.into())), model.rsplit_once(pattern).map(pair));
                assert!(text.find_all(&needle).eq(model.match_indices(pattern).map(|(at, _)| units(at))));
                assert!(text.split(&needle).eq(model.split(pattern)) && text.rsplit(&needle).eq(model.rsplit(pattern)));
                assert!((0..4).all(|count| text.splitn(count, &needle).eq(model.splitn(count, pattern))));
                assert!(text.lines().eq(model.lines()), "{model:?}");
                assert!(text.split_whitespace().eq(model.split_whitespace()), "{model:?} in {page}");
            });
        }
    }

    #[test]
    fn empty_text_and_nul_as_what_is_wanted() {
        let (text, empty) = (text!("ab"), text!(""));
        assert!(text.contains(empty) && text.starts_with(empty) && text.ends_with(empty));
        assert!(!text.contains('\0') && !text.ends_with('\0') && !empty.starts_with('\0'));
        assert_eq!((text.rfind(empty), text.rfind('\0'), text.rfind_from(empty, 1)), (Some(2), Some(2), Some(1)));
        assert!(text.split(empty).eq(["ab"]) && text.rsplit(empty).eq(["ab"]) && text.split('\0').eq(["ab"]));
        assert_eq!((text.split_once(empty), text.rsplit_once(empty)), (None, None));
        assert_eq!((text.find_first_of(empty), text.find_last_not_of(empty), empty.find_last_not_of('a')), (None, Some(1), None));
        assert_eq!((text.find_first_of_from('b', 9), text.floor_char_boundary(9), text.is_char_boundary(9)), (None, 2, false));
    }

    #[test]
    fn equality_with_rusts_strings_goes_by_characters() {
        crate::in_page(1252, || {
            let (text, rust) = (string("café"), String::from("café"));
            assert!(text == "café" && text == rust && text.as_tstr() == "café" && text.as_tstr() == rust);
            assert!(text != "caf" && text != "cafés" && text != "café\0");
        });
        crate::in_page(65001, || assert!(string("😀").left(1) != "\u{fffd}"));
    }

    #[test]
    fn characters_are_pushed_and_popped_whole() {
        crate::in_page(65001, || {
            let mut text = TString::with_capacity(20);
            let capacity = text.capacity();
            text.push_str(text!("a"));
            text.push('😀');
            text.push('😁');
            text.truncate_whole(text.len() - 1);
            assert!(capacity >= 20 && text.capacity() == capacity);
            assert_eq!([text.pop(), text.pop(), text.pop()], [Some('😀'), Some('a'), None]);
            assert_eq!(string("😀").left(1).pop(), Some('\u{fffd}'));
        });
        assert_eq!((TString::from(text!('a')), TString::from(text!('\0'))), (string("a"), string("")));
    }

    #[test]
    fn boxes_and_shared_pointers_hold_the_terminator() {
        for text in ["", "ab"].map(string) {
            let (boxed, local, shared) = (Box::<TStr>::from(&*text), Rc::<TStr>::from(&*text), Arc::<TStr>::from(text.clone()));
            for held in [&*boxed, &*boxed.clone(), &*local, &*shared, &*text.clone().into_boxed_tstr()] {
                assert_eq!(held.as_slice_with_nul(), text.as_slice_with_nul());
            }
            assert_eq!((_tcslen(&shared), text_format!("%s", local)), (text.len(), text.clone()));
            assert!(HashSet::from([shared]).contains(text.as_tstr()));
            assert_eq!(TString::from(boxed), text);
        }
        assert!(Box::<TStr>::default().is_empty());
    }

    #[test]
    #[should_panic(expected = "a buffer of 2 units has no terminator")]
    fn a_buffer_without_a_terminator_is_no_string() {
        [text!('a'); 2].as_tstr();
    }

    #[cfg(feature = "serde")]
    #[test]
    fn serde_stores_unicode_text_and_loses_nothing() {
        crate::in_page(932, || {
            assert_eq!(serde_json::to_string(&[string("表\\")]).unwrap(), r#"["表\\"]"#);
            assert_eq!(serde_json::from_str::<TString>(r#""\u8868\n""#).unwrap(), "表\n");
            assert_eq!(&*serde_json::from_str::<Box<TStr>>(r#""a""#).unwrap(), "a");
            assert!(serde_json::from_str::<TString>(r#""a\u0000""#).is_err());
            assert_eq!(serde_json::from_str::<TString>(r#""😀""#).is_ok(), MODE == Mode::Unicode);
        });
        crate::in_page(65001, || assert!(serde_json::to_string(&string("😀").left(1)).is_err()));
    }

    #[cfg(feature = "serde")]
    #[test]
    fn a_buffer_that_one_mode_stored_is_text_to_every_other() {
        #[derive(serde::Serialize, serde::Deserialize)]
        struct Font<U: tchar::runtime::Unit> {
            #[serde(with = "tchar::serde_buffer")]
            name: [U; 4],
        }
        crate::in_page(932, || {
            let json = serde_json::to_string(&Font { name: text_buf!("表", 4, cp = 932) }).unwrap();
            assert_eq!(json, r#"{"name":"表"}"#);
            assert_eq!(serde_json::from_str::<Font<u16>>(&json).unwrap().name, [0x8868, 0, 0, 0]);
            assert_eq!(serde_json::from_str::<Font<u8>>(&json).unwrap().name, *b"\x95\x5c\0\0");
            let read = |json| serde_json::from_str::<Font<TCHAR>>(json).map(drop).map_err(|error| error.to_string());
            assert!(read(r#"{"name":"abcd"}"#).unwrap_err().contains("take 5 units, and the buffer has 4"));
            assert_eq!(read(r#"{"name":"表示"}"#).is_ok(), MODE == Mode::Unicode);
            assert!(serde_json::to_string(&Font { name: [text!('a'); 4] }).is_err());
        });
    }

    #[test]
    fn text_of_either_width_becomes_generic_text_lossily() {
        let is_wide = MODE == Mode::Unicode;
        crate::in_page(932, || {
            assert_eq!(TStr::from_wide_lossy(L!("表é")).to_string(), if is_wide { "表é" } else { "表?" });
            let half = TStr::from_narrow_lossy(tchar::mbcs::text!(b"a\x95"));
            assert_eq!(u32::from(half[1]), if is_wide { 0xfffd } else { 0x95 });
        });
    }
}

#[test]
fn a_char_becomes_a_narrow_string_only_if_the_page_has_it() {
    use tchar::{TStringA, TStringW};
    assert_eq!(TStringW::from('😀').as_slice(), [0xd83d, 0xde00]);
    crate::in_page(1252, || {
        assert_eq!(TStringA::try_from('é').unwrap().as_slice(), [0xe9]);
        assert!(TStringA::try_from('表').is_err());
    });
}

#[test]
fn a_lead_byte_alone_matches_no_half_of_a_character() {
    crate::in_page(932, || {
        let (text, lead) = (tchar::TStringA::from(b"\x95\x5c\x95"), 0x95_u8);
        assert!(!text.starts_with(lead) && text.ends_with(lead));
        assert_eq!((text.find(lead), text.find_first_of(lead)), (Some(2), Some(2)));
    });
}
