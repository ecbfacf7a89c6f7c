//! `join`, `parse`, and the trims and changes of case that give a copy, beside `str`'s.

use tchar::{TStringA, TStringW};

use crate::in_page;

fn random(rng: &mut fastrand::Rng, alphabet: &str) -> String {
    let alphabet: Vec<char> = alphabet.chars().collect();
    (0..rng.usize(..7)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect()
}

in_every_mode! {
    use std::fmt::Debug;
    use std::net::{IpAddr, SocketAddr};
    use std::num::NonZero;

    use super::random;
    use crate::in_page;

    fn ours(text: &str) -> TString {
        text.parse().unwrap()
    }

    #[test]
    fn any_texts_are_joined() {
        in_page(932, || for model in [&[][..], &[""], &["表"], &["", "表", "", "ソ", ""]] {
            let owned: Vec<TString> = model.iter().copied().map(ours).collect();
            let argv: Vec<&TStr> = owned.iter().map(TString::as_tstr).collect();
            assert_eq!(TString::join(&owned, '\\'), model.join("\\"));
            assert_eq!(TString::join(&argv[..], 'ポ'), model.join("ポ"));
            assert_eq!(TString::join(argv, text!("")), model.concat());
            assert_eq!(TString::join(owned, text!(", ")), model.join(", "));
        });
        let mut buffers = [text_buf!("a-b", 4), text_buf!("c", 4)];
        buffers[0][1] = 0;
        assert_eq!(TString::join(buffers.iter(), text!('+')), "a+c");
    }

    #[test]
    fn parsing_gives_what_str_gives() {
        fn same(ours: impl Debug, theirs: impl Debug) {
            assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
        }
        let samples = [
            "", "0", "+7", "-7", " 7", "7 ", "7表", "７", "99999999999", "99999999999表", "1.5e3",
            "1,5", "nan", "true", "::1", "10.0.0.1:80",
        ];
        in_page(932, || for sample in samples {
            let text = ours(sample);
            assert_eq!(text.parse::<i32>(), sample.parse::<i32>());
            assert_eq!(text.parse::<NonZero<u8>>(), sample.parse());
            assert_eq!(text.parse::<bool>(), sample.parse());
            assert_eq!(text.parse::<IpAddr>(), sample.parse());
            assert_eq!(text.parse::<SocketAddr>(), sample.parse());
            same(text.parse::<f64>(), sample.parse::<f64>());
        });
        // The low byte of U+0131 is that of `1`.
        in_page(65001, || for text in [ours("ı"), ours("1😀").left(2)] {
            assert!(text.parse::<i32>().is_err());
        });
    }

    #[test]
    fn trimming_agrees_with_str() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (page, alphabet) in [(932, " \t\u{3000}\\@表ソ"), (65001, " \n\u{3000}a😀😁")].repeat(300) {
            let model = random(&mut rng, alphabet);
            let set = random(&mut rng, alphabet);
            in_page(page, || {
                let string = ours(&model);
                let text = string.as_tstr();
                assert_eq!(text.trim(), model.trim());
                assert_eq!(text.trim_start(), model.trim_start());
                assert_eq!(text.trim_end(), model.trim_end());
                assert_eq!(text.trim_matches(ours(&set)), model.trim_matches(|c| set.contains(c)));
                assert_eq!(text.trim_matches('\\'), model.trim_matches('\\'));
            });
        }
    }

    #[test]
    fn a_tstring_still_trims_in_place() {
        let mut string = ours(" -a- ");
        string.trim();
        string.trim_matches('-');
        assert_eq!(string, "a");
    }

    #[test]
    fn case_agrees_with_str() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (page, alphabet) in [(932, "aAアヂ表ａＡяЯ"), (65001, "aIßİŉǅΣΣς.' 𐐀𐐨\u{fffd}")].repeat(500) {
            let model = random(&mut rng, alphabet);
            in_page(page, || {
                assert_eq!(ours(&model).to_uppercase(), model.to_uppercase());
                assert_eq!(ours(&model).to_lowercase(), model.to_lowercase());
            });
        }
        in_page(1254, || assert!(ours("i").to_uppercase() == "I" && ours("I").to_lowercase() == "i"));
    }
}

#[test]
fn a_case_that_the_page_lacks_is_not_taken() {
    let narrow = |text: &str| text.parse::<TStringA>().unwrap();
    in_page(1252, || assert_eq!(narrow("aµÿƒ").to_uppercase(), "AµŸƒ"));
    // The lower case of `İ` is an `i` and a combining dot, of which the page has only the first.
    in_page(1254, || assert_eq!(narrow("AİB").to_lowercase(), "aİb"));
    in_page(932, || assert_eq!(narrow("ΟΣ").to_lowercase(), "οσ"));
    in_page(1253, || assert_eq!(narrow("ΟΣ").to_lowercase(), "ος"));
}

#[test]
fn what_keeps_its_case_keeps_its_units() {
    // 0x8790 is a second code for `≒`, and 0xFA4A one for `Ⅰ`. The last byte is half a character.
    let japanese = TStringA::from(b"a\x87\x90\xfa\x4a\x95");
    in_page(932, || assert_eq!(japanese.to_uppercase().as_slice(), b"A\x87\x90\xfa\x4a\x95"));
    let utf8 = TStringA::from(b"A\xffB\xe8\xa1C");
    in_page(65001, || assert_eq!(utf8.to_lowercase().as_slice(), b"a\xffb\xe8\xa1c"));
    assert_eq!(
        TStringW::from(&[0x61, 0xd800, 0x62]).to_uppercase().as_slice(),
        [0x41, 0xd800, 0x42]
    );
}
