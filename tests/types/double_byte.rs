//! `表` and `ソ` end in a byte that looks like `\`, `ア` in an `A`, and `ポ` in a `|`.

in_every_mode! {
    fn japanese(text: &str, test: impl FnOnce(TString) -> TString) -> String {
        crate::in_page(932, || test(text.parse().unwrap()).try_to_string().unwrap())
    }

    #[test]
    fn a_trail_byte_is_never_matched() {
        assert_eq!(japanese("表\\ソ", |text| text.left(text.find('\\').unwrap())), "表");
        assert_eq!(japanese("表\\ソ", |text| text.mid_from(text.reverse_find('\\').unwrap())), "\\ソ");
        assert_eq!(japanese("表\\ソ", |text| text.mid_from(text.find_from('\\', 1).unwrap())), "\\ソ");
        assert_eq!(japanese("ポ|a", |text| text.tokenize(text!("|"), &mut 0).unwrap()), "ポ");
    }

    #[test]
    fn edits_keep_characters_whole() {
        let edit = |text, edit: fn(&mut TString) -> &mut TString| japanese(text, |mut text| edit(&mut text).clone());
        assert_eq!(edit("\\表\\", |text| text.trim_matches('\\')), "表");
        assert_eq!(edit("\u{3000}表 \u{3000}", |text| text.trim()), "表");
        assert_eq!(edit("アA", |text| text.make_lower()), "アa");
        assert_eq!(edit("表aソ", |text| text.make_reverse()), "ソa表");
        assert_eq!(edit("表\\ソ", |text| { text.replace('\\', 'ポ'); text }), "表ポソ");
        assert_eq!(edit("表a", |text| { text.set_at(0, 'b'); text.set_at(1, 'ソ'); text }), "bソ");
    }

    #[test]
    fn a_surrogate_pair_is_one_character() {
        crate::in_page(65001, || {
            let mut text: TString = "😀😁😀".parse().unwrap();
            assert_eq!(text.trim_matches('😀').to_string(), "😁");
        });
    }
}

#[test]
fn a_character_that_the_page_lacks_is_refused_and_found_nowhere() {
    crate::in_page(1252, || {
        let mut text = tchar::TStringA::from(b"?");
        assert!(text.append_char('表').is_err());
        assert_eq!((text.find('表'), text.remove('表'), text.len()), (None, 0, 1));
    });
}
