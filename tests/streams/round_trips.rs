//! What a file is given reads back the same under the same locale.

use std::io::{Seek, SeekFrom};
use std::{fs, process};

use fastrand::Rng;
use tchar::runtime::*;
use tchar::unicode::text;

use crate::pages::PAGES;
use crate::standard::{child, run};
use crate::{Scratch, in_bytes, in_page, native, read_wide, units};

/// In UTF-8 these are the bytes of `目录` in page 936.
const BOTH_WAYS: &str = "Ŀ¼";

fn every_locale() -> impl Iterator<Item = Locale> {
    PAGES.into_iter().map(|page| Locale::for_code_page(page).unwrap())
}

/// Mostly characters of two bytes in UTF-8, since only those can pass for a page's.
fn short_text(rng: &mut Rng) -> String {
    let character = |rng: &mut Rng| match rng.u8(..16) {
        0..4 => ['a', ' ', '=', '\n'][rng.usize(..4)],
        4 => ['表', '€', '😀'][rng.usize(..3)],
        5 => rng.char('\u{80}'..'\u{800}'),
        _ => char::from_u32(rng.u32(2..32) * 64 + rng.u32(0x21..64)).unwrap(),
    };
    (0..rng.usize(1..4)).map(|_| character(rng)).collect()
}

fn write_wide(rng: &mut Rng, text: &str, file: &mut FILE) {
    let wide = units::<u16>(text);
    match rng.u8(..3) {
        0 => fputws(&wide, file),
        1 => wide.as_slice().iter().try_for_each(|&unit| fputwc(unit, file)),
        _ => tchar::unicode::_ftprintf!(file, "%s", &wide).map(drop),
    }
    .unwrap();
}

#[test]
fn any_wide_text_reads_back_in_every_page() {
    let rng = &mut Rng::with_seed(1);
    assert!(every_locale().count() > 40);
    for locale in every_locale() {
        let page = locale.code_page().number();
        let rounds = if [932, 936, 949, 950].contains(&page) { 200 } else { 4 };
        for _ in 0..rounds {
            let (scratch, mut written) = (Scratch::new(), String::new());
            let first = ["w", "w+", "wt", "a"][rng.usize(..4)];
            for mode in [first, ["a", "a+", "r+"][rng.usize(..3)]] {
                locale.scope(|| {
                    let mut file = scratch.open(mode);
                    file.seek(SeekFrom::End(0)).unwrap();
                    for _ in 0..rng.usize(1..3) {
                        let text = short_text(rng);
                        write_wide(rng, &text, &mut file);
                        written += &text;
                    }
                    if rng.bool() {
                        fclose(file).unwrap()
                    } else {
                        drop(file)
                    }
                    assert_eq!(read_wide(&mut scratch.open("r")), written, "{page} {first} {mode}");
                });
            }
        }
    }
}

#[test]
fn any_narrow_text_reads_back_in_every_page() {
    let rng = &mut Rng::with_seed(2);
    for locale in every_locale() {
        locale.scope(|| {
            for _ in 0..4 {
                let characters = std::iter::repeat_with(|| rng.char('\u{a0}'..'\u{9fff}'));
                let held = characters.take(2000).filter_map(|one| one.to_string().parse().ok());
                let text = held.take(3).fold(units::<u8>("."), |text, one: TStringA| text + &one);
                let (scratch, mut line) = (Scratch::new(), [0; 20]);
                fputs(&text, &mut scratch.open("w")).unwrap();
                fgets(&mut line, &mut scratch.open("r")).unwrap();
                assert_eq!(TStringA::from(&line), text, "{locale:?}");
            }
        });
    }
}

#[test]
fn only_text_that_would_be_misread_gets_a_mark() {
    let long = "x".repeat(200_000);
    for (page, text, mark) in [
        (936, BOTH_WAYS.into(), "\u{feff}"),
        (936, format!("{long}\n{BOTH_WAYS}{long}\n表"), "\u{feff}"),
        (936, format!("{BOTH_WAYS} 表"), ""),
        (936, "café".into(), ""),
        (1252, BOTH_WAYS.into(), ""),
    ] {
        let scratch = Scratch::new();
        in_page(page, || {
            let mut file = fopen_s(&scratch.name::<u8>(), b"w").unwrap();
            fputws(&units(&text), &mut file).unwrap();
            fclose(file).unwrap();
            assert!(read_wide(&mut scratch.open("r")) == text);
        });
        assert!(scratch.bytes() == (mark.to_owned() + &native(&text)).as_bytes());
    }
}

#[test]
fn text_reads_back_from_the_middle_of_a_file() {
    let scratch = Scratch::new();
    in_page(936, || {
        fputws(text!("表 Ŀ¼"), &mut scratch.open("w")).unwrap();
        let mut file = scratch.open("r");
        file.seek(SeekFrom::Start(4)).unwrap();
        assert_eq!(read_wide(&mut file), BOTH_WAYS);
    });
}

#[test]
fn a_file_that_is_open_at_exit_reads_back() {
    let scratch = Scratch::new();
    let mut command = child(|| {
        _setmbcp(936).unwrap();
        let path = std::path::PathBuf::from(std::env::var_os("WRITTEN").unwrap());
        let mut file = fopen(&TStringA::try_from(&path).unwrap(), b"w").unwrap();
        fputws(&units(BOTH_WAYS), &mut file).unwrap();
        process::exit(0);
    });
    run(command.env("WRITTEN", &scratch.0), b"");
    assert_eq!(in_page(936, || read_wide(&mut scratch.open("r"))), BOTH_WAYS);
}

#[cfg(unix)]
#[test]
fn another_file_that_has_taken_the_name_is_left_alone() {
    let scratch = Scratch::new();
    let mut file = scratch.open("w");
    in_page(936, || fputws(&units(BOTH_WAYS), &mut file).unwrap());
    fs::rename(&Scratch::holding(BOTH_WAYS).0, &scratch.0).unwrap();
    fclose(file).unwrap();
    assert_eq!(scratch.bytes(), BOTH_WAYS.as_bytes());
}

#[test]
fn an_unmarked_file_that_is_valid_both_ways_opens_as_it_is_stated() {
    let scratch = Scratch::holding(BOTH_WAYS);
    in_page(936, || {
        assert_eq!(read_wide(&mut scratch.open("r")), "目录");
        assert_eq!(read_wide(&mut scratch.open("r, ccs=UTF-8")), BOTH_WAYS);
    });
}

#[test]
fn narrow_text_reads_back_as_wide_where_the_locale_has_another_page() {
    let mut command = child(|| {
        for (locale, page, text) in [
            ("en-US", 932, "表示ソフト"),
            ("en-US", 936, "目录"),
            ("en-US", 1251, "Привет"),
            ("ja-JP", 949, "한글"),
            ("ja-JP", 1252, "cafés"),
        ] {
            setlocale(LC_ALL, locale.as_bytes()).unwrap();
            _setmbcp(page).unwrap();
            // Choosing the same locale again is no new choice.
            setlocale(LC_ALL, locale.as_bytes()).unwrap();
            let scratch = Scratch::new();
            fputs(&units(text), &mut scratch.open("w")).unwrap();
            assert_eq!(read_wide(&mut scratch.open("r")), text);
            assert_eq!(scratch.open("r").guess_code_page().unwrap().number(), page as u32);

            fputws(&units(text), &mut scratch.open("a")).unwrap();
            assert_eq!(scratch.bytes(), in_bytes(page as u32, &text.repeat(2)));
        }
    });
    run(&mut command, b"");
}

#[test]
fn text_in_the_locales_page_still_reads_beside_another_active_page() {
    let mut command = child(|| {
        _setmbcp(932).unwrap();
        setlocale(LC_ALL, b"en-US").unwrap();
        for (page, text) in [(932, "表示"), (1252, "café noir"), (1252, "café")] {
            let scratch = Scratch::holding(in_bytes(page, text));
            assert_eq!(read_wide(&mut scratch.open("r")), text);
            fputws(&units(text), &mut scratch.open("a")).unwrap();
            assert_eq!(scratch.bytes(), in_bytes(page, &text.repeat(2)));
        }

        _setmbcp(1250).unwrap();
        setlocale(LC_ALL, b"Russian").unwrap();
        let scratch = Scratch::new();
        fs::write(&scratch.0, in_bytes(1251, "Привет")).unwrap();
        assert_eq!(read_wide(&mut scratch.open("r")), "Привет");
    });
    run(&mut command, b"");
}
