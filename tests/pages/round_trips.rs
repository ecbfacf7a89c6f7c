//! Properties of conversion in every built-in page.

use fastrand::Rng;
use tchar::runtime::*;

use crate::in_page;
use crate::pages::PAGES;

/// The characters that the active page has, of those in the small scripts and some from anywhere.
fn repertoire(rng: &mut Rng) -> Vec<char> {
    let scattered = (0..1000).map(|_| rng.char('\u{2000}'..'\u{11000}'));
    let has = |character: &char| wcstombs(None, &*character.encode_utf16(&mut [0; 2]), 0).is_ok();
    let scripts = ['\u{1}'..'\u{700}', '\u{e00}'..'\u{e60}', '\u{fe70}'..'\u{ff00}'];
    scripts.into_iter().flatten().chain(scattered).filter(has).collect()
}

#[test]
fn text_that_a_page_has_comes_back_the_same() {
    let mut rng = Rng::with_seed(1);
    for page in PAGES {
        in_page(page, || {
            let characters = repertoire(&mut rng);
            assert!(characters.len() > if page == 20127 { 126 } else { 170 }, "{page}");
            for _ in 0..20 {
                let len = rng.usize(1..700);
                let text: String = (0..len).map(|_| rng.choice(&characters).unwrap()).collect();
                let wide: Vec<u16> = text.encode_utf16().collect();

                let mut bytes =
                    vec![0; WideCharToMultiByte(page, 0, &wide, &mut [], None, None).unwrap()];
                assert_eq!(
                    WideCharToMultiByte(page, 0, &wide, &mut bytes, None, None),
                    Ok(bytes.len())
                );
                assert!(page != CP_UTF8 || bytes == text.as_bytes());

                let mut back = vec![0; wide.len()];
                assert_eq!(
                    MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, &bytes, &mut back),
                    Ok(wide.len())
                );
                assert_eq!(back, wide, "{page}");
                assert_eq!(mbstowcs(None, &bytes, 0), Ok(wide.len()));
            }
        });
    }
}

/// Checks that the size query is exact, and that any smaller buffer fails.
fn needs_what_it_says<U: Unit>(
    rng: &mut Rng,
    convert: impl Fn(&mut [U]) -> Result<usize, Win32Error>,
) {
    let needed = convert(&mut []).unwrap();
    let mut dest = vec![U::from(b'~'); needed + 1];
    assert_eq!((convert(&mut dest), dest[needed]), (Ok(needed), U::from(b'~')));
    if needed > 1 {
        assert_eq!(convert(&mut dest[..rng.usize(1..needed)]), Err(ERROR_INSUFFICIENT_BUFFER));
    }
}

#[test]
fn any_input_fills_exactly_the_size_that_was_asked_for() {
    let mut rng = Rng::with_seed(2);
    for page in PAGES.repeat(10) {
        let len = rng.usize(1..600);
        let bytes: Vec<u8> = (0..len).map(|_| rng.u8(..) >> rng.u8(..2)).collect();
        let wide: Vec<u16> = (0..len).map(|_| rng.u16(..) >> rng.u8(..12)).collect();
        let flags = if page == CP_UTF8 { 0 } else { rng.u32(..) };
        let (mb, wc) = (flags & (MB_COMPOSITE | MB_USEGLYPHCHARS), flags & 0x670);
        needs_what_it_says(&mut rng, |dest| MultiByteToWideChar(page, mb, &bytes, dest));
        needs_what_it_says(&mut rng, |dest| WideCharToMultiByte(page, wc, &wide, dest, None, None));
    }
}

#[test]
fn the_checked_routines_leave_a_whole_terminated_string() {
    let mut rng = Rng::with_seed(3);
    for page in [932, 1252, CP_UTF8].repeat(1000) {
        let units = [0x61, 0xe9, 0x8868, 0x30bd, 0xd83d, 0xde00];
        let wide: Vec<u16> = (0..rng.usize(..6)).map(|_| rng.choice(units).unwrap()).collect();
        let count = if rng.bool() { _TRUNCATE } else { rng.usize(..10) };
        let (mut bytes, mut converted) = (vec![b'~'; rng.usize(1..10)], 0);
        in_page(page, || {
            let outcome = wcstombs_s(Some(&mut converted), Some(&mut bytes), &wide, count);
            let len = bytes.iter().position(|&byte| byte == 0).expect("a terminator");
            match outcome {
                Ok(()) | Err(STRUNCATE) => assert_eq!(converted, len + 1),
                Err(_) => assert_eq!((converted, len), (0, 0)),
            }
            let mut back = [1; 10];
            assert_eq!(
                mbstowcs_s(Some(&mut converted), Some(&mut back), &bytes, _TRUNCATE),
                Ok(())
            );
            assert!(wide.starts_with(&back[..converted - 1]));
            assert!(outcome.is_err() || count != _TRUNCATE || converted == wide.len() + 1);
        });
    }
}
