//! The methods that come from C++'s `std::basic_string`, and `CString`'s `==` with a character.

use std::panic::{AssertUnwindSafe, catch_unwind};

fn panic_message(act: impl FnOnce()) -> String {
    let panic = catch_unwind(AssertUnwindSafe(act)).unwrap_err();
    panic
        .downcast_ref::<&str>()
        .map_or_else(|| panic.downcast_ref::<String>().unwrap().clone(), |text| text.to_string())
}

in_every_mode! {
    use std::ops::Bound;

    use super::panic_message;
    use crate::in_page;

    fn ours(text: &str) -> TString {
        text.parse().unwrap()
    }

    #[test]
    fn the_ends_are_units() {
        assert_eq!((text!("ab").front(), text!("ab").back()), (text!('a'), text!('b')));
        assert_eq!(TString::new().front(), 0);
        assert!(panic_message(|| _ = TString::new().back()).contains("empty text"));
        let kanji = in_page(932, || ours("表"));
        let expected = if MODE == Mode::Unicode { [0x8868_u32, 0x8868] } else { [0x95, 0x5c] };
        assert_eq!([kanji.front(), kanji.back()].map(u32::from), expected);
    }

    #[test]
    fn a_range_is_replaced_as_in_a_string_but_its_end_is_clamped() {
        let model = "a表\\ソ";
        let cuts = || (0..=model.len()).filter(|&at| model.is_char_boundary(at));
        in_page(932, || for start in cuts() {
            for (end, new) in cuts().filter(|&end| end >= start).flat_map(|end| [(end, ""), (end, "ポx")]) {
                let mut expected = model.to_owned();
                expected.replace_range(start..end, new);
                let excess = if end == model.len() { 9 } else { 0 };
                let mut string = ours(model);
                string.replace_range(ours(&model[..start]).len()..ours(&model[..end]).len() + excess, ours(new));
                assert_eq!(string, expected);
            }
        });
    }

    #[test]
    fn every_kind_of_range_is_taken() {
        let mut string = ours("abcdef");
        string.replace_range(..=1, 'X');
        string.replace_range((Bound::Excluded(0), Bound::Excluded(2)), &text_buf!("YZ", 9));
        string.replace_range(4..=usize::MAX, text!('!'));
        string.replace_range(5.., text!("?"));
        assert_eq!(string, "XYZd!?");
        string.replace_range(.., text!(""));
        assert_eq!(string, TString::new());
    }

    #[test]
    fn a_wrong_replacement_changes_nothing() {
        let mut string = ours("ab");
        assert!(panic_message(|| string.replace_range(3.., 'x')).contains("index 3 is outside"));
        let backwards = (Bound::Included(2), Bound::Excluded(1));
        assert!(panic_message(|| string.replace_range(backwards, 'x')).contains("ends at 1"));
        assert!(panic_message(|| string.replace_range(.., '\0')).contains("cannot take"));
        assert_eq!(string, "ab");
    }

    #[test]
    fn resizing_agrees_with_a_vec() {
        for len in 0..6 {
            let mut string = ours("abc");
            let mut model = string.as_slice().to_vec();
            string.resize(len, '-');
            model.resize(len, text!('-'));
            assert_eq!(string.as_slice(), model);
        }
    }

    #[test]
    fn resizing_adds_no_nul_and_no_half_character() {
        let mut string = ours("abc");
        string.resize(3, 0);
        string.resize(1, 0);
        assert!(panic_message(|| string.resize(2, 0)).contains("get_buffer_set_length"));
        in_page(65001, || assert!(panic_message(|| string.resize(4, '😀')).contains("cannot fill 3")));
        in_page(932, || {
            string.resize(ours("a表表").len(), '表');
            assert_eq!(string, "a表表");
        });
    }

    #[test]
    fn numbers_are_printed_as_by_to_wstring() {
        assert_eq!(TString::from_number(0), "0");
        assert_eq!(TString::from_number(b'a'), "97");
        assert_eq!(TString::from_number(i64::MIN), i64::MIN.to_string());
        assert_eq!(TString::from_number(u128::MAX), u128::MAX.to_string());
        for number in &[23.43, 1e-9, 1e40, -0.0, 123456789.0, f64::MAX, f64::NEG_INFINITY] {
            assert_eq!(TString::from_number(number), format!("{number:.6}"));
        }
        assert_eq!(TString::from_number(0.1_f32), "0.100000");
    }

    #[test]
    fn a_string_equals_only_its_one_character() {
        assert_eq!(ours("a"), text!('a'));
        assert_eq!(ours("a"), 'a');
        for other in ["", "b", "aa"].map(ours) {
            assert!(other != text!('a') && other != 'a' && other != 0 && other != '\0');
        }
        in_page(932, || {
            let kanji = ours("表");
            assert!(kanji == '表' && kanji != '\\' && kanji != text!('\\') && kanji != '😀');
        });
        in_page(65001, || {
            assert_eq!(ours("😀"), '😀');
            assert_ne!(ours("😀").left(1), char::REPLACEMENT_CHARACTER);
        });
    }
}
