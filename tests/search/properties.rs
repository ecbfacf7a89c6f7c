//! Every routine beside a model that knows text only as a list of characters.

use fastrand::Rng;

/// The characters of a text, each as its units.
type Model<U> = Vec<Vec<U>>;

/// Checks the routines of the mode in scope on texts made of `$alphabet`, a function from a
/// generator to one character.
macro_rules! agrees_with_the_model {
    ($alphabet:expr) => {{
        let mut rng = Rng::with_seed(3);
        for round in 0..300 {
            let longest = if round % 10 == 0 { 200 } else { 12 };
            let mut draw = |len| (0..rng.usize(..len)).map(|_| $alphabet(&mut rng)).collect();
            let (model, other, few): (Model<TCHAR>, Model<TCHAR>, Model<TCHAR>) =
                (draw(longest), draw(longest), draw(3));
            let text = [model.concat(), vec![0], other.concat()].concat();
            let index = |characters: usize| model[..characters].concat().len();
            let code =
                |units: &[TCHAR]| units.iter().fold(0, |code, &unit| code << 8 | u32::from(unit));

            assert_eq!((_tcslen(&text), _tcsclen(&text)), (index(model.len()), model.len()));
            for (count, character) in model.iter().enumerate().take(12) {
                let (start, end) = (index(count), index(count + 1));
                assert_eq!((_tcsnbcnt(&text, count), _tcsnccnt(&text, end - 1)), (start, count));
                assert_eq!(
                    (_tcsnextc(&text[start..]), _tclen(&text[start..])),
                    (code(character), end - start)
                );
                assert_eq!(_tcsdec(&text, end), Some(start));
            }
            for wanted in &few {
                let is_wanted = |character| character == wanted;
                assert_eq!(
                    _tcschr(&text, code(wanted)),
                    model.iter().position(is_wanted).map(index)
                );
                assert_eq!(
                    _tcsrchr(&text, code(wanted)),
                    model.iter().rposition(is_wanted).map(index)
                );
            }
            for second in [&few[..], &other, &model[model.len() / 2..], &model[..model.len() / 2]] {
                let units = second.concat();
                let place = (0..=model.len()).find(|&at| model[at..].starts_with(second));
                assert_eq!(_tcsstr(&text, &units), place.map(index), "{units:x?} in {text:x?}");
                let inside = model.iter().position(|character| second.contains(character));
                let outside = model.iter().position(|character| !second.contains(character));
                assert_eq!(_tcspbrk(&text, &units), inside.map(index));
                assert_eq!(_tcsspnp(&text, &units), outside.map(index));
                assert_eq!(_tcscspn(&text, &units), index(inside.unwrap_or(model.len())));
                assert_eq!(_tcsspn(&text, &units), index(outside.unwrap_or(model.len())));
                for count in [1, 3, usize::MAX] {
                    let codes = |text: &[Vec<TCHAR>]| {
                        text.iter().take(count).map(|units| code(units)).collect::<Vec<_>>()
                    };
                    assert_eq!(
                        _tcsnccmp(&text, &units, count).cmp(&0),
                        codes(&model).cmp(&codes(second))
                    );
                }
            }
        }
    }};
}

in_every_mode! {
    use super::{Model, Rng};

    #[test]
    fn ascii() {
        agrees_with_the_model!(|rng: &mut Rng| vec![TCHAR::from(rng.u8(b'a'..=b'd'))]);
    }

    #[test]
    fn ascii_without_case() {
        let mut rng = Rng::with_seed(4);
        for _ in 0..2000 {
            let left: Vec<u8> = (0..rng.usize(..80)).map(|_| rng.u8(b'@'..=b'{')).collect();
            let mut right = left.to_ascii_uppercase();
            right.insert(rng.usize(..=left.len()), rng.choice(*b"\0@Z_`z").unwrap());
            let lower = |text: &[u8]| text.split(|&byte| byte == 0).next().unwrap().to_ascii_lowercase();
            let units = |text: &[u8]| text.iter().map(|&byte| TCHAR::from(byte)).collect::<Vec<_>>();
            assert_eq!(_tcsicmp(&units(&left), &units(&right)).cmp(&0), lower(&left).cmp(&lower(&right)));
        }
    }

    /// Whatever the units, no routine panics, and every index lies within the text.
    #[test]
    fn malformed_text() {
        let mut rng = Rng::with_seed(5);
        for locale in ["en-US", "ja-JP", "zh-TW", "en-US.UTF-8"] {
            Locale::named(locale).unwrap().scope(|| {
                for _ in 0..500 {
                    let mut draw = || -> Vec<TCHAR> {
                        let bytes = *b"\0Aa\\\x80\x81\xa9\xc3\xe3\xf0\x9f";
                        (0..rng.usize(..9)).map(|_| TCHAR::from(rng.choice(bytes).unwrap())).collect()
                    };
                    let (text, other, count) = (draw(), draw(), rng.usize(..9));
                    let found = [
                        _tcschr(&text, _tcsnextc(&other)),
                        _tcsrchr(&text, _tcsnextc(&other)),
                        _tcsstr(&text, &other),
                        _tcspbrk(&text, &other),
                        _tcsspnp(&text, &other),
                        _tcsdec(&text, _tcslen(&text)),
                        Some(_tcsninc(&text, count).max(_tcsnccnt(&text, count))),
                    ];
                    assert!(found.iter().flatten().all(|&at| at <= _tcslen(&text)), "{text:x?}");
                    assert_eq!(_tcsicmp(&text, &other).signum(), -_tcsicmp(&other, &text).signum());
                    assert_eq!(_tcsnicmp(&text, &text, count), 0);
                }
            });
        }
    }
}

#[test]
fn double_byte() {
    use tchar::mbcs::*;

    let characters: [&[u8]; 7] =
        [b"\\", b"a", b"\xb1", b"\x83\\", b"\x83\x83", b"\xe0\x83", b"\x83a"];
    Locale::for_code_page(932).unwrap().scope(|| {
        agrees_with_the_model!(|rng: &mut Rng| rng.choice(characters).unwrap().to_vec());
        agrees_with_the_model!(|rng: &mut Rng| vec![rng.u8(0xe0..=0xe2), rng.u8(0x80..=0xfc)]);
    });
}

#[test]
fn utf8() {
    use tchar::mbcs::*;

    // These share their last bytes, and the low bits of their values.
    let characters = ['i', 'é', 'ũ', '\u{10e9}', '\u{20e9}', '\u{100e9}', '\u{200e9}'];
    let bytes = |character: char| character.to_string().into_bytes();
    Locale::for_code_page(65001).unwrap().scope(|| {
        agrees_with_the_model!(|rng: &mut Rng| bytes(rng.choice(characters).unwrap()));
        agrees_with_the_model!(|rng: &mut Rng| bytes(rng.char('\u{ff80}'..'\u{10080}')));
    });
}

#[test]
fn wide() {
    use tchar::unicode::*;

    agrees_with_the_model!(|rng: &mut Rng| vec![rng.u16(..3) * 0x6c00 + rng.u16(1..100)]);
}
