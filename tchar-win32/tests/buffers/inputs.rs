//! Text with no terminator, and other input that ends at a guard page.

use super::*;

#[test]
fn text_that_c_terminates() {
    as_input(&encoded(&unique_name()), |name| {
        as_input(&encoded(word()), |value| assert!(SetEnvironmentVariable(name, value)));
        assert_eq!(std::env::var(TString::from(name).to_string()).unwrap(), word());
    });
}

#[test]
fn a_name_that_may_be_a_number() {
    let dll = crate::common::resources::Dll::with(word());
    as_input(&encoded(word()), |name| {
        assert!(FindResource(Some(&dll.module), name, RT_RCDATA).is_some())
    });
}

#[test]
fn text_that_c_counts() {
    for (text, order) in
        [("", CSTR_LESS_THAN), (word(), CSTR_EQUAL), (&word().repeat(2), CSTR_GREATER_THAN)]
    {
        as_input(&encoded(text), |text| {
            assert_eq!(CompareString(LOCALE_SYSTEM_DEFAULT, 0, text, &t(word())), order);
        });
    }
}

/// Each start of the word, so also none of it and half a character.
fn each_start(mut check: impl FnMut(&[TCHAR])) {
    let whole = encoded(word());
    (0..=whole.len()).for_each(|len| as_input(&whole[..len], &mut check));
}

#[test]
fn text_to_measure() {
    let screen = GetDC(None).unwrap();
    let measure = |text: &[TCHAR]| {
        let (mut size, mut area) = (SIZE::default(), RECT::default());
        assert!(GetTextExtentPoint32(&screen, text, &mut size));
        (size, DrawText(&screen, text, &mut area, DT_CALCRECT | DT_END_ELLIPSIS), area)
    };
    each_start(|text| assert_eq!(measure(text), measure(&[text, &[0, 65]].concat())));
}

#[test]
fn text_to_draw_and_its_advances() {
    let dc = GetDC(Some(hidden_window(text!("Static"), 0))).unwrap();
    each_start(|text| {
        assert!(TextOut(&dc, 0, 0, text));
        for (options, per_unit) in [(0, 1), (ETO_PDY, 2)] {
            let needed = per_unit * text.len();
            for count in needed.saturating_sub(1)..=needed {
                as_input(&vec![9; count], |advances| {
                    assert_eq!(
                        ExtTextOut(&dc, 0, 0, options, None, text, Some(advances)),
                        count == needed
                    );
                });
            }
        }
    });
}

#[test]
fn a_command_line_to_split() {
    as_input(&Vec::from_iter(format!("app \"{}", word()).encode_utf16()), |line| {
        assert_eq!(CommandLineToArgvW(line).unwrap()[1].as_slice_with_nul(), utf16(word()));
    });
}
