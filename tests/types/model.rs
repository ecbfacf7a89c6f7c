//! Random edits, beside the same edits of a Rust `String`.

in_every_mode! {
    const ALPHABET: [char; 8] = ['a', 'A', '\\', ' ', '表', 'ソ', 'ア', 'ｱ'];

    fn random(rng: &mut fastrand::Rng, longest: usize) -> String {
        (0..rng.usize(..=longest)).map(|_| ALPHABET[rng.usize(..ALPHABET.len())]).collect()
    }

    fn ours(text: &str) -> TString {
        text.parse().unwrap()
    }

    fn edit(rng: &mut fastrand::Rng, string: &mut TString, model: &mut String) {
        let (first, second) = (random(rng, 2), random(rng, 3));
        let byte = (0..=rng.usize(..=model.len())).rfind(|&at| model.is_char_boundary(at)).unwrap();
        let unit = ours(&model[..byte]).len();
        match rng.u8(..7) {
            0 | 1 => {
                string.insert(unit, ours(&second));
                model.insert_str(byte, &second);
            }
            2 if !first.is_empty() => {
                assert_eq!(string.replace(ours(&first), ours(&second)), model.matches(&first).count());
                *model = model.replace(&first, &second);
            }
            3 => {
                string.trim_matches(ours(&first));
                *model = model.trim_matches(|character| first.contains(character)).into();
            }
            4 => {
                string.make_reverse();
                *model = model.chars().rev().collect();
            }
            5 => {
                let mut position = 0;
                let tokens = std::iter::from_fn(|| string.tokenize(&ours(&first), &mut position));
                let expected = model.split(|character| first.contains(character)).filter(|token| !token.is_empty());
                assert!(tokens.eq(expected.map(ours)), "{model:?} by {first:?}");
            }
            _ => {
                let expected = model[byte..].find(&first).map(|found| ours(&model[..byte + found]).len());
                assert_eq!(string.find_from(ours(&first), unit), expected);
            }
        }
    }

    #[test]
    fn edits_agree_with_a_model() {
        let mut rng = fastrand::Rng::with_seed(1);
        for page in [932, 65001].repeat(100) {
            crate::in_page(page, || {
                let mut model = random(&mut rng, 12);
                let mut string = ours(&model);
                for _ in 0..12 {
                    edit(&mut rng, &mut string, &mut model);
                    assert_eq!(TStr::from_buffer(string.as_slice_with_nul()), Ok(ours(&model).as_tstr()));
                }
            });
        }
    }
}
