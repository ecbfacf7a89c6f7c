//! Case, classes and stepping.

use tchar::runtime::{CharNextExA, CharNextW, CharPrevExA, CharPrevW, IsDBCSLeadByteEx};

in_every_mode! {
    use crate::in_page;

    #[test]
    fn case_changes_in_place_without_a_named_locale() {
        in_page(1252, || {
            let mut name = text_buf!("Zürich\0x", cp = 1252);
            CharLower(&mut name);
            assert_eq!(name, text_buf!("zürich\0x", cp = 1252));
            CharUpper(&mut name);
            assert_eq!(name, text_buf!("ZÜRICH\0x", cp = 1252));
            assert_eq!(CharUpperBuff(&mut name, 8), 8);
            assert_eq!(CharLowerBuff(&mut name, 2), 2);
            assert_eq!(name, text_buf!("züRICH\0X", cp = 1252));
        });
        edits!(CharUpper("aヂａ") == (), "AヂＡ");
    }

    #[test]
    #[should_panic(expected = "4 units are needed but the buffer has 3")]
    fn a_count_beyond_the_buffer_panics() {
        CharUpperBuff(&mut text_buf!("ab"), 4);
    }

    #[test]
    fn classes_follow_unicode() {
        in_page(932, || {
            assert!(IsCharAlpha('表') && IsCharUpper('Ж') && IsCharLower('ж') && IsCharAlphaNumeric('１'));
            assert!(!IsCharAlpha('1') && !IsCharAlphaNumeric('_') && !IsCharUpper('a') && !IsCharAlpha('😀'));
            assert!(IsDBCSLeadByte(0x95) && !IsDBCSLeadByte(0xb1) && !IsDBCSLeadByte(0x3095));
        });
    }

    #[test]
    fn steps_stop_at_both_ends() {
        in_page(932, || {
            let text = japanese!("表表");
            let middle = text.len() / 2;
            assert_eq!((CharNext(text), CharNext(&text[text.len()..])), (middle, 0));
            assert_eq!((CharPrev(text, text.len()), CharPrev(text, 0)), (middle, 0));
        });
    }

    #[test]
    fn character_types_can_be_counted() {
        let line = tchar::unicode::text!("12 owls; 1 cat!\n");
        let mut types = [0; 17];
        GetStringTypeW(CT_CTYPE1, line, &mut types).unwrap();
        let counts = |types: &[u16]| {
            [C1_ALPHA, C1_DIGIT, C1_SPACE, C1_PUNCT, C1_CNTRL].map(|bit| types.iter().filter(|&bits| bits & bit != 0).count())
        };
        assert_eq!(counts(&types), [7, 3, 4, 2, 1]);
        GetStringTypeW(CT_CTYPE1, line.as_slice_with_nul(), &mut types).unwrap();
        assert_eq!(counts(&types), [7, 3, 4, 2, 2]);
    }

    #[test]
    fn character_types_of_the_other_kinds_and_their_errors() {
        let (text, mut types) = (tchar::unicode::text!("אカ"), [0; 2]);
        GetStringTypeW(CT_CTYPE2, text, &mut types).unwrap();
        assert_eq!(types, [C2_RIGHTTOLEFT, C2_LEFTTORIGHT]);
        GetStringTypeW(CT_CTYPE3, text, &mut types).unwrap();
        assert_eq!(types.map(|bits| bits & C3_KATAKANA), [0, C3_KATAKANA]);
        assert_eq!(GetStringTypeW(CT_CTYPE1 | CT_CTYPE2, text, &mut types), Err(ERROR_INVALID_FLAGS));
        assert_eq!(GetStringTypeW(CT_CTYPE1, text, &mut types[..1]), Err(ERROR_INVALID_PARAMETER));
    }
}

#[test]
fn a_wide_step_takes_pairs_and_marks() {
    let text = tchar::unicode::text!("e\u{323}\u{302}😀é");
    assert_eq!([0, 3, 5].map(|at| CharNextW(&text[at..])), [3, 2, 1]);
    assert_eq!([3, 5, 6].map(|at| CharPrevW(text, at)), [0, 3, 5]);
}

#[test]
fn the_ex_forms_take_their_page() {
    assert_eq!(
        [932, 1252, 65001, 7].map(|page| CharNextExA(page, b"\xe8\xa1\xa8", 0)),
        [2, 1, 3, 1]
    );
    assert_eq!([932, 1252].map(|page| CharPrevExA(page, b"\x95\x5c", 2, 0)), [0, 1]);
    assert_eq!([932, 1252, 65001].map(|page| IsDBCSLeadByteEx(page, 0xe8)), [true, false, false]);
}
